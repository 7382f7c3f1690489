import { type MatrixData, rowBlock } from '@finetti/core/internal';
import { applyNormal } from '@finetti/dists/internal';
import { absoluteTimes, addScaled, dot, multiplyRows, times } from '@finetti/linalg/internal';
import {
  type Average,
  type WeightedSample,
  average,
  errorsOf,
  stateCovariance,
  stateMeans,
} from '@finetti/truncnorm/internal';

/** Quantities that, given the state s, are Gaussian with mean offset + loadings·s. Each has a row. */
export interface Projection {
  readonly offset: Float64Array;
  readonly loadings: MatrixData;
  /** Given the state. */
  readonly variance: Float64Array;
}

/** The posterior of one quantity: a mixture of normals with a common variance. */
export interface Mixture {
  readonly weights: Float64Array;
  readonly means: Float64Array;
  readonly variance: number;
}

// The doubles that the mixtures of one block of quantities may take.
const BLOCK = 2 ** 21;

/** Applies `f` to the mixture of each quantity. It may overwrite the means. */
export function mapMixtures<T>(
  { states, weights }: WeightedSample,
  { offset, loadings, variance }: Projection,
  f: (mixture: Mixture, index: number) => T,
): T[] {
  const results: T[] = [];
  const size = Math.max(4 * Math.floor(BLOCK / states.rows / 4), 4);
  while (results.length < loadings.rows) {
    const block = multiplyRows(rowBlock(loadings, results.length, results.length + size), states);
    for (let at = 0; at < block.data.length; at += states.rows) {
      const index = results.length;
      const means = block.data.subarray(at, at + states.rows);
      for (let i = 0; i < means.length; i++) means[i] += offset[index];
      results.push(f({ weights, means, variance: variance[index] }, index));
    }
  }
  return results;
}

/** P(quantity + noise > 0), where the noise is an independent centred normal of variance `noise`. */
export function probabilityPositive({ weights, means, variance }: Mixture, noise: number): Average {
  const scale = 1 / Math.sqrt(variance + noise);
  for (let i = 0; i < means.length; i++) means[i] *= scale;
  const { value, error } = average(weights, applyNormal('cdf', means));
  return { value: Math.min(value, 1), error };
}

/** Means and sds, from the moments of the states. The Gaussian noise drops out, and adds no error. */
export function projectMoments(
  sample: WeightedSample,
  { offset, loadings, variance }: Projection,
): { mean: Float64Array; meanError: Float64Array; sd: Float64Array } {
  const states = stateMeans(sample);
  const mean = times(loadings, states.mean);
  addScaled(mean, 1, offset);
  const spread = multiplyRows(loadings, stateCovariance(sample, states.mean)).data;
  const k = loadings.columns;
  const sizes = absoluteTimes(loadings, states.variance.map(Math.sqrt));
  const sd = variance.map((own, j) => {
    const total = own + dot(spread, loadings.data, k, j * k, j * k);
    if (total > 1e-9 * sizes[j] ** 2) return Math.sqrt(total);
    // The quadratic form has cancelled, so take the squares after the sum.
    const values = times(sample.states, rowBlock(loadings, j, j + 1).data);
    return Math.sqrt(
      own +
        dot(
          sample.weights,
          values.map((value) => (value + offset[j] - mean[j]) ** 2),
        ),
    );
  });
  return { mean, meanError: errorsOf(multiplyRows(states.deviations, loadings)), sd };
}
