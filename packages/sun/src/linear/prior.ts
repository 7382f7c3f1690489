import type { Matrix } from '@finetti/core';
import { type MatrixData, copyOf } from '@finetti/core/internal';
import type { GaussianPrior } from '@finetti/dists';
import { type Prior, toGaussianPrior } from '@finetti/dists/internal';
import { forwardSolve, multiply, scaleRows } from '@finetti/linalg/internal';

// With predictors of sd 0.5, as `design` makes them (Fasano 2021, section 2.3).
const DEFAULT_VARIANCE = 25;

export function toPrior(prior: GaussianPrior, size: number): Prior {
  return toGaussianPrior(prior, size, DEFAULT_VARIANCE);
}

/** R·A: a map to γ, as a map to β. */
export function rootTimes({ root }: Prior, a: MatrixData): Matrix {
  return 'data' in root ? multiply(root, a) : scaleRows(copyOf(a), root);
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
