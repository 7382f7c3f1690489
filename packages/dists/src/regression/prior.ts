import type { Matrix, MatrixLike } from '@finetti/core';
import {
  type MatrixData,
  broadcast,
  checkOptions,
  copyOf,
  isMatrixLike,
  toSymmetric,
} from '@finetti/core/internal';
import { factorChecked, lowerTimesRows, multiply, scaleColumns } from '@finetti/linalg/internal';

/** A Gaussian prior on the coefficients. */
export interface GaussianPrior {
  /** A number for all coefficients, or a vector. 0 by default. */
  mean?: number | ArrayLike<number>;
  /** A variance for all, a vector of variances, or a covariance matrix. Each model has its own default. */
  cov?: number | ArrayLike<number> | MatrixLike;
}

/** β = mean + Rγ, with γ standard normal. A diagonal R is kept as a vector, so that wide models stay small. */
export interface Prior {
  readonly mean: Float64Array;
  readonly root: Float64Array | MatrixData;
}

export function toGaussianPrior(prior: GaussianPrior, size: number, defaultVariance: number): Prior {
  checkOptions('prior', prior, ['mean', 'cov']);
  const { mean = 0, cov = defaultVariance } = prior;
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

/** R times each row of `gammas`, which it may overwrite. */
export function rootTimesRows({ root }: Prior, gammas: Matrix): Matrix {
  return 'data' in root ? lowerTimesRows(root, gammas) : scaleColumns(gammas, root);
}
