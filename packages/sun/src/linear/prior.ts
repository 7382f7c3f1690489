import type { Matrix, MatrixLike } from '@finetti/core';
import {
  type MatrixData,
  broadcast,
  checkOptions,
  copyOf,
  isMatrixLike,
  toSymmetric,
} from '@finetti/core/internal';
import {
  factorChecked,
  forwardSolve,
  lowerTimesRows,
  multiply,
  scaleColumns,
  scaleRows,
} from '@finetti/linalg/internal';

/** A Gaussian prior on the coefficients. */
export interface GaussianPrior {
  /** A number for all coefficients, or a vector. 0 by default. */
  mean?: number | ArrayLike<number>;
  /** A variance for all, a vector of variances, or a covariance matrix. 25 by default. */
  cov?: number | ArrayLike<number> | MatrixLike;
}

/** β = mean + Rγ, with γ standard normal. A diagonal R is kept as a vector, so that wide models stay small. */
export interface Prior {
  readonly mean: Float64Array;
  readonly root: Float64Array | MatrixData;
}

// With predictors of sd 0.5, as `design` makes them (Fasano 2021, section 2.3).
const DEFAULT_VARIANCE = 25;

export function toPrior(prior: GaussianPrior, size: number): Prior {
  checkOptions('prior', prior, ['mean', 'cov']);
  const { mean = 0, cov = DEFAULT_VARIANCE } = prior;
  return {
    mean: broadcast('prior.mean', mean, size),
    root: isMatrixLike(cov)
      ? factorChecked('prior.cov', toSymmetric('prior.cov', cov, size))
      : broadcast('prior.cov', cov, size, { above: 0 }).map(Math.sqrt),
  };
}

/** A·R: functionals of β, as functionals of γ. */
export function timesRoot(a: MatrixData, { root }: Prior): Matrix {
  return 'data' in root ? multiply(a, root) : scaleColumns(copyOf(a), root);
}

/** R·A: a map to γ, as a map to β. */
export function rootTimes({ root }: Prior, a: MatrixData): Matrix {
  return 'data' in root ? multiply(root, a) : scaleRows(copyOf(a), root);
}

/** R times each row of `gammas`, which it may overwrite. */
export function rootTimesRows({ root }: Prior, gammas: Matrix): Matrix {
  return 'data' in root ? lowerTimesRows(root, gammas) : scaleColumns(gammas, root);
}

/** The γ of a β. */
export function whiten({ mean, root }: Prior, beta: Float64Array): Float64Array {
  const centered = beta.map((x, j) => x - mean[j]);
  return 'data' in root ? forwardSolve(root, centered) : centered.map((x, j) => x / root[j]);
}

/** γ₀ = R⁻¹·mean. */
export function priorCenter(prior: Prior): Float64Array {
  return whiten({ ...prior, mean: prior.mean.map(() => 0) }, prior.mean);
}
