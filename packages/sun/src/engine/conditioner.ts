import { type Matrix, NumericalError } from '@finetti/core';
import { type MatrixData, copyOf, diagonal } from '@finetti/core/internal';
import {
  addScaled,
  backSolveRows,
  forwardSolveRows,
  rowSquares,
  times,
  tryFactor,
} from '@finetti/linalg/internal';
import type { Projection } from './projection.js';

/** z ~ N(mean, cov), before it is cut to z > 0. `cov` is at least the identity. */
export interface LatentMoments {
  readonly mean: Float64Array;
  readonly cov: MatrixData;
}

/** Solves with the covariance LLᵀ of z. Both functions may overwrite their rows. */
export interface Conditioner {
  readonly mean: Float64Array;
  /** L⁻¹ times each row. */
  whiten(rows: Matrix): Matrix;
  /** L⁻ᵀ times each row. */
  weigh(rows: Matrix): Matrix;
}

/** Gaussian quantities under the prior. `cross` has a row for each, and their covariance with each latent value. */
export interface Quantities {
  readonly mean: Float64Array;
  readonly variance: Float64Array;
  readonly cross: Matrix;
}

// A pivot that is a smaller share of its variance has fewer than five digits.
export const CANCELLED = 1e-11;

/** The lower factor, unless forming `cov` has rounded the noise away. */
export function tryLatentFactor(cov: MatrixData): Matrix | undefined {
  const [factor, variances] = [copyOf(cov), diagonal(cov)];
  if (tryFactor(factor) >= 0) return undefined;
  return diagonal(factor).every((pivot, i) => pivot * pivot > CANCELLED * variances[i]) ? factor : undefined;
}

export function refuseVague(): never {
  throw new NumericalError(
    'under the prior, the signal is too many orders of magnitude above the noise for double precision; tighten the prior, or scale X down',
  );
}

export function denseConditioner({ mean, cov }: LatentMoments): Conditioner {
  const factor = tryLatentFactor(cov) ?? refuseVague();
  return {
    mean,
    whiten: (rows) => forwardSolveRows(factor, rows),
    weigh: (rows) => backSolveRows(factor, rows),
  };
}

/**
 * The quantities given z, with z as the state (Cao, Durante and Genton 2022, equation 7, without inverting their Ω).
 * `explained` times its transpose is what z takes from their covariance. It takes over `cross`.
 */
export function condition(
  { mean: center, whiten, weigh }: Conditioner,
  { mean, variance, cross }: Quantities,
): Projection & { explained: Matrix } {
  const explained = whiten(cross);
  const loadings = weigh(copyOf(explained));
  const offset = mean.slice();
  addScaled(offset, -1, times(loadings, center));
  return {
    offset,
    loadings,
    explained,
    variance: rowSquares(explained).map((x, j) => Math.max(variance[j] - x, 0)),
  };
}
