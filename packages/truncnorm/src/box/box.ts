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

export interface Constrained {
  /** A matrix A with any number of rows. The limits are then one pair a row: lower ≤ Ax ≤ upper. */
  constraints?: MatrixLike;
}

/** A multivariate Student-t and a box. */
export interface StudentBox extends Pick<NormalBox, 'lower' | 'upper'>, Constrained {
  /** 0 by default. */
  location?: number | ArrayLike<number>;
  /** The scale matrix, which is the covariance times (df − 2)/df. */
  scale: NormalBox['cov'];
  /** Any positive number. Infinity gives the normal. */
  df: number;
}

/** What the user calls the two parameters. */
export interface Names {
  readonly mean: string;
  readonly cov: string;
}

export const NORMAL_NAMES: Names = { mean: 'mean', cov: 'cov' };

export interface Limits {
  readonly mean: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** A checked `NormalBox`. */
export interface Box extends Limits {
  readonly cov: MatrixData;
  /** Whether some coordinates that vary are linear functions of others. Only `toBox` looks. */
  readonly singular?: boolean;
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

/** The first row that fails when the correlation matrix is factorised with `ridge` added to its diagonal, or −1. */
function failingRow(cov: MatrixData, ridge: number): number {
  const padded = correlationOf(cov);
  for (let i = 0; i < cov.rows; i++) padded.data[i * (cov.rows + 1)] = 1 + ridge;
  return tryFactor(padded);
}

/** Whether all eigenvalues of the correlation matrix are above `least`. Coordinates of variance 0 do not count. */
export function isDefinite(cov: MatrixData, least: number): boolean {
  return failingRow(cov, -least) < 0;
}

/** Returns whether it is singular. */
function checkSemidefinite(name: string, cov: Matrix): boolean {
  const level = roundingLevel(cov.rows);
  diagonal(cov).forEach((variance, i) => {
    if (variance < 0)
      throw new InputError(`${name}[${i}][${i}] is a variance and cannot be negative, got ${variance}`);
    const j = variance === 0 ? cov.row(i).findIndex((x) => x !== 0) : -1;
    if (j >= 0)
      throw new InputError(
        `${name} is not positive semi-definite: ${name}[${i}][${i}] is 0, but ${name}[${i}][${j}] is not`,
      );
  });
  if (isDefinite(cov, 2 * level)) return false;
  const row = failingRow(cov, level);
  if (row >= 0) {
    throw new InputError(
      `${name} is not positive semi-definite: no variable can have the covariances of row ${row} with the rows before it`,
    );
  }
  return true;
}

export function toLimits(box: Omit<NormalBox, 'cov'>, d: number, names: Names = NORMAL_NAMES): Limits {
  const { mean = 0, lower: from = -Infinity, upper: to = Infinity } = box;
  const lower = broadcast('lower', from, d, { infinite: true });
  const upper = broadcast('upper', to, d, { infinite: true });
  const crossed = lower.findIndex((limit, i) => limit > upper[i]);
  if (crossed >= 0) {
    throw new InputError(
      `lower[${crossed}] (${lower[crossed]}) is above upper[${crossed}] (${upper[crossed]})`,
    );
  }
  return { mean: broadcast(names.mean, mean, d), lower, upper };
}

/** A checked copy of a box whose covariance is a matrix. */
export function toBox(box: NormalBox, names: Names = NORMAL_NAMES): Box {
  const cov = toSymmetric(names.cov, box.cov);
  if (cov.rows === 0) throw new InputError(`${names.cov} is empty`);
  return { ...toLimits(box, cov.rows, names), cov, singular: checkSemidefinite(names.cov, cov) };
}

export function selectLimits({ mean, lower, upper }: Limits, indices: ArrayLike<number>): Limits {
  return { mean: select(mean, indices), lower: select(lower, indices), upper: select(upper, indices) };
}

/** The marginal box of some coordinates. */
export function subBox(box: Box, indices: ArrayLike<number>): Box {
  return { ...selectLimits(box, indices), cov: submatrix(box.cov, indices) };
}

/** The groups of `indices` that are independent of each other, each in ascending order. A Student-t has only one. */
export function independentGroups(
  { columns, data }: MatrixData,
  indices: readonly number[],
  df: number = Infinity,
): number[][] {
  if (df < Infinity && indices.length > 0) return [[...indices]];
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
