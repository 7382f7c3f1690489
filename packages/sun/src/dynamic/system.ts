// The state-space model of Fasano (2021, equations 3.3 to 3.5): β ← Gβ + N(0, W), and then y = 1(Fβ + N(0, V) > 0).
import { InputError, type Matrix, type MatrixLike } from '@finetti/core';
import {
  type MatrixData,
  broadcast,
  copyOf,
  describeValue,
  isArrayLike,
  isMatrixLike,
  selectRows,
  submatrix,
} from '@finetti/core/internal';
import type { GaussianPrior } from '@finetti/dists';
import { factorChecked, rowGram, scaleColumns, scaleRows } from '@finetti/linalg/internal';
import { diagonalMatrix, toCovariance, toShaped } from '../engine/matrices.js';
import { type Noise, standardizeNoise } from '../engine/noise.js';
import { toPrior } from '../linear/prior.js';

/** A matrix, its diagonal, or one number for all of that. */
export type SquareLike = number | ArrayLike<number> | MatrixLike;

/** The matrices of one time. */
export interface SystemMatrices {
  /** G, which moves the state on. The identity by default. */
  transition?: SquareLike;
  /** W, the covariance of the state's steps. It may be singular, for coefficients that do not change. */
  stateNoise?: SquareLike;
  /** V, the covariance of the noise behind y. The identity by default. */
  noise?: SquareLike;
}

export const SYSTEM_MATRICES = ['transition', 'stateNoise', 'noise'] as const;
export type MatrixName = (typeof SYSTEM_MATRICES)[number];

/** An outcome: 0 or 1, or null if it is missing. */
export type Outcome = number | boolean | null | undefined;

/** Checked outcomes have this sign where they are missing, and else ±1. */
export const MISSING = 0;

/** One time, checked. */
export interface Step extends Record<MatrixName, Matrix> {
  /** F, with a row for each series. */
  readonly design: Matrix;
  readonly signs: Float64Array;
}

export interface Gaussian {
  readonly mean: Float64Array;
  readonly cov: Matrix;
}

/** The law of the state before the first time. */
export function toInitial(prior: GaussianPrior | undefined, size: number): Gaussian {
  const { mean, root } = toPrior(prior ?? {}, size);
  return { mean, cov: rowGram('data' in root ? root : diagonalMatrix(root)) };
}

/** @param name - What errors call it, which has its time if it has one. */
export function toSquare(kind: MatrixName, name: string, value: unknown, size: number): Matrix {
  if (kind === 'transition')
    return isMatrixLike(value)
      ? toShaped(name, value, size, size)
      : diagonalMatrix(broadcast(name, value, size));
  const cov = toCovariance(name, value, size);
  if (kind === 'noise') factorChecked(name, copyOf(cov));
  return cov;
}

/** The signs of one time's outcomes. */
export function toSigns(name: string, y: unknown): Float64Array {
  const signOf = (value: unknown, at: string): number => {
    if (value === null || value === undefined) return MISSING;
    if ([0, 1, false, true].includes(value as number)) return value ? 1 : -1;
    throw new InputError(`${name}${at} must be 0, 1, or null if it is missing, got ${describeValue(value)}`);
  };
  return isArrayLike(y)
    ? Float64Array.from(y, (value, i) => signOf(value, `[${i}]`))
    : Float64Array.of(signOf(y, ''));
}

/** One time's latent values: `rows`·β plus noise, which are known to be positive. A missing outcome has none. */
export interface Observation {
  readonly rows: Matrix;
  readonly noise: Noise;
}

export function observe({
  design,
  signs,
  noise: cov,
}: Pick<Step, 'design' | 'signs' | 'noise'>): Observation {
  const seen = [...signs.keys()].filter((i) => signs[i] !== MISSING);
  const own = seen.map((i) => signs[i]);
  const noise = standardizeNoise('noise', scaleColumns(scaleRows(submatrix(cov, seen), own), own));
  return { rows: scaleRows(scaleRows(selectRows(design, seen), own), noise.rates), noise };
}

export function isIdentity({ rows, data }: MatrixData): boolean {
  return data.every((x, k) => x === Number(k % (rows + 1) === 0));
}
