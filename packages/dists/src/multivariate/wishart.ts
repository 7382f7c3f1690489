import type { Matrix, MatrixLike } from '@finetti/core';
import { checkNumber, copyOf, formatNumber } from '@finetti/core/internal';
import { forwardSolveRows, multiply, rowGram } from '@finetti/linalg/internal';
import { seal } from '../distributions/define.js';
import { checkParameters } from '../distributions/parameters.js';
import { sampleBartlettFactor } from '../random/wishart.js';
import { toEllipse } from './elliptical.js';
import {
  type MatrixDistribution,
  mapEntries,
  matrixDensities,
  matrixSampler,
} from './matrix-distribution.js';
import { type Factored, wishartLogDensity } from './wishart-density.js';

export const WISHART_CURES: Record<string, string> = { 'nu dof v': 'df', 'Sigma sigma S V Psi cov': 'scale' };
export const LARGEST_DF = 1e290;

function toParameters(name: string, parameters: { df: number; scale: MatrixLike }): [number, Factored] {
  checkParameters(name, parameters, ['df', 'scale'], WISHART_CURES);
  const scale = toEllipse('center', 0, 'scale', parameters.scale);
  return [checkNumber('df', parameters.df, { above: scale.matrix.rows - 1, max: LARGEST_DF }), scale];
}

export function describeWishart(name: string, df: number, size: number): string {
  return `${name} on ${size} × ${size} matrices, with df ${formatNumber(df, 6)}`;
}

/** The variance of each entry of an inverse Wishart (Press 1982), where `delta` is df − p + 1 and above 4. */
export function inverseWishartVariance(delta: number, scale: Matrix): Matrix {
  const mean = (i: number, j: number): number => scale.data[i * scale.rows + j] / (delta - 2);
  return mapEntries(
    scale,
    (_, i, j) =>
      ((delta / (delta - 1)) * mean(i, j) ** 2 + ((delta - 2) / (delta - 1)) * mean(i, i) * mean(j, j)) /
      (delta - 4),
  );
}

/**
 * The Wishart distribution of a p × p matrix, with mean df·scale. `df` is any number above p − 1.
 *
 * @throws InputError if `scale` is not symmetric and positive definite.
 * @example
 * wishart({ df: 5, scale: [[2, 1], [1, 2]] }).sample(10, createRng(1));
 */
export function wishart(parameters: { df: number; scale: MatrixLike }): MatrixDistribution {
  const [df, scale] = toParameters('wishart', parameters);
  const { rows: size, data } = scale.matrix;
  return seal(
    {
      dimension: size,
      mean: mapEntries(scale.matrix, (value) => df * value),
      variance: mapEntries(
        scale.matrix,
        (value, i, j) => df * value * value + df * data[i * (size + 1)] * data[j * (size + 1)],
      ),
      ...matrixDensities(size, wishartLogDensity(df, scale, false)),
      sample: matrixSampler(size, (rng) =>
        rowGram(multiply(scale.lower, sampleBartlettFactor(df, size, rng))),
      ),
    },
    () => describeWishart('wishart', df, size),
  );
}

/**
 * The distribution of a p × p matrix whose inverse is Wishart with the inverse scale. `df` is any number above p − 1.
 * The mean, scale/(df − p − 1), needs df > p + 1, and the variance df > p + 3.
 *
 * @throws InputError if `scale` is not symmetric and positive definite.
 * @example
 * inverseWishart({ df: 5, scale: [[2, 1], [1, 2]] }).mean; // half the scale
 */
export function inverseWishart(parameters: { df: number; scale: MatrixLike }): MatrixDistribution<undefined> {
  const [df, scale] = toParameters('inverseWishart', parameters);
  const size = scale.matrix.rows;
  const delta = df - (size - 1);
  return seal(
    {
      dimension: size,
      mean: delta > 2 ? mapEntries(scale.matrix, (value) => value / (delta - 2)) : undefined,
      variance: delta > 4 ? inverseWishartVariance(delta, scale.matrix) : undefined,
      ...matrixDensities(size, wishartLogDensity(df, scale, true)),
      sample: matrixSampler(size, (rng) =>
        rowGram(forwardSolveRows(sampleBartlettFactor(df, size, rng), copyOf(scale.lower))),
      ),
    },
    () => describeWishart('inverseWishart', df, size),
  );
}
