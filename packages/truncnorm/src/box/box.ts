import { InputError, type Matrix, type MatrixLike } from '@finetti/core';
import {
  type MatrixData,
  broadcast,
  copyOf,
  diagonal,
  select,
  submatrix,
  toSymmetric,
} from '@finetti/core/internal';
import { scaleColumns, scaleRows, tryFactor } from '@finetti/linalg/internal';
import type { StructuredCovariance } from '../structured/covariance.js';

/** A multivariate normal and a box. A number stands for the same value in every coordinate. */
export interface NormalBox {
  /** 0 by default. */
  mean?: number | ArrayLike<number>;
  /** A matrix, or a description from `kernelCovariance`, `lowRankCovariance` or `markovCovariance`. */
  cov: MatrixLike | StructuredCovariance;
  /** ±Infinity by default. */
  lower?: number | ArrayLike<number>;
  upper?: number | ArrayLike<number>;
}

export interface Limits {
  readonly mean: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** A checked `NormalBox`. */
export interface Box extends Limits {
  readonly cov: MatrixData;
}

/** The share of a variance below which what is left of it after conditioning is rounding. */
export function roundingLevel(dimension: number): number {
  return 100 * dimension * Number.EPSILON;
}

/** A coordinate of variance 0 gets a row of zeros. */
export function correlationOf(cov: MatrixData): Matrix {
  const inverseSd = diagonal(cov).map((variance) => (variance > 0 ? 1 / Math.sqrt(variance) : 0));
  return scaleColumns(scaleRows(copyOf(cov), inverseSd), inverseSd);
}

function checkSemidefinite(cov: Matrix): void {
  const d = cov.rows;
  diagonal(cov).forEach((variance, i) => {
    if (variance < 0)
      throw new InputError(`cov[${i}][${i}] is a variance and cannot be negative, got ${variance}`);
    const j = variance === 0 ? cov.row(i).findIndex((x) => x !== 0) : -1;
    if (j >= 0)
      throw new InputError(
        `cov is not positive semi-definite: cov[${i}][${i}] is 0, but cov[${i}][${j}] is not`,
      );
  });
  const padded = correlationOf(cov);
  for (let i = 0; i < d; i++) padded.data[i * (d + 1)] = 1 + roundingLevel(d);
  const row = tryFactor(padded);
  if (row >= 0) {
    throw new InputError(
      `cov is not positive semi-definite: no variable can have the covariances of row ${row} with the rows before it`,
    );
  }
}

export function toLimits(box: Omit<NormalBox, 'cov'>, d: number): Limits {
  const { mean = 0, lower: from = -Infinity, upper: to = Infinity } = box;
  const lower = broadcast('lower', from, d, { infinite: true });
  const upper = broadcast('upper', to, d, { infinite: true });
  const crossed = lower.findIndex((limit, i) => limit > upper[i]);
  if (crossed >= 0) {
    throw new InputError(
      `lower[${crossed}] (${lower[crossed]}) is above upper[${crossed}] (${upper[crossed]})`,
    );
  }
  return { mean: broadcast('mean', mean, d), lower, upper };
}

/** A checked copy of a box whose covariance is a matrix. */
export function toBox(box: NormalBox): Box {
  const cov = toSymmetric('cov', box.cov);
  if (cov.rows === 0) throw new InputError('cov is empty');
  const limits = toLimits(box, cov.rows);
  checkSemidefinite(cov);
  return { ...limits, cov };
}

export function selectLimits({ mean, lower, upper }: Limits, indices: ArrayLike<number>): Limits {
  return { mean: select(mean, indices), lower: select(lower, indices), upper: select(upper, indices) };
}

/** The marginal box of some coordinates. */
export function subBox(box: Box, indices: ArrayLike<number>): Box {
  return { ...selectLimits(box, indices), cov: submatrix(box.cov, indices) };
}

/** The groups of `indices` that are independent of each other, each in ascending order. */
export function independentGroups({ columns, data }: MatrixData, indices: readonly number[]): number[][] {
  const groups: number[][] = [];
  for (let rest = indices; rest.length > 0;) {
    const group = [rest[0]];
    rest = rest.slice(1);
    for (const i of group) {
      rest = rest.filter((j) => data[i * columns + j] === 0 || !group.push(j));
    }
    groups.push(group.sort((a, b) => a - b));
  }
  return groups;
}

export function refuseSingular(): never {
  throw new InputError(
    'cov is singular: some coordinates are linear functions of others; leave those out, or add a little to the diagonal',
  );
}
