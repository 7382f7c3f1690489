// One step of each filter. A particle is a Gaussian, and all share one covariance: the Rao-Blackwellised filter keeps
// it, the optimal one draws from it after the update (Fasano 2021, Algorithm 5), and the bootstrap filter before.
import { Matrix } from '@finetti/core';
import { type MatrixData, copyOf, diagonal, rowBlock, transpose } from '@finetti/core/internal';
import { type Stream, applyNormal, drawTruncated, systematicResample } from '@finetti/dists/internal';
import {
  addScaled,
  dot,
  multiply,
  multiplyRows,
  semidefiniteRoot,
  times,
  transposeTimes,
} from '@finetti/linalg/internal';
import { average, boxMoments } from '@finetti/truncnorm/internal';
import { propagateCov } from '../engine/noise.js';
import { checkFinite } from './growth.js';
import { gainOf, predictCov } from './kalman.js';
import { addNoise } from './paths.js';
import { type Observation, type Step, isIdentity, observe } from './system.js';

export const FILTER_METHODS = ['raoBlackwellized', 'optimal', 'bootstrap', 'extendedKalman'] as const;
export type FilterMethod = (typeof FILTER_METHODS)[number];

/** Gaussians of equal weight. Resampling keeps their order, so neighbours are relatives. */
export interface Cloud {
  /** A row for each. */
  readonly means: Matrix;
  readonly cov: Matrix;
}

export interface Update {
  readonly cloud: Cloud;
  /** Of this time's outcomes, given the earlier ones, and its relative error. */
  readonly logProbability: number;
  readonly relativeError: number;
  /** The least effective size of the weights. */
  readonly ess: number;
  /** The particle from which each is descended, unless none was resampled. */
  readonly parents?: Int32Array;
}

/** Points from the Gaussians. `scales` are the variances against which their covariance may be mere rounding. */
export function collapse({ means, cov }: Cloud, rng: Stream, scales?: Float64Array): Cloud {
  return {
    means: addNoise(copyOf(means), semidefiniteRoot(cov, scales), rng),
    cov: new Matrix(cov.rows, cov.rows),
  };
}

export function predictCloud(step: Step, { means, cov }: Cloud): Cloud {
  if (isIdentity(step.transition)) return { means, cov: predictCov(step, cov) };
  const next = { means: multiplyRows(means, step.transition), cov: predictCov(step, cov) };
  checkFinite(next.means.data, next.cov);
  return next;
}

/** The rows `parents` of `from`, each plus its own `white` times `slopes`. */
function descend(from: MatrixData, parents: Int32Array, white: Float64Array, slopes: Float64Array): Matrix {
  const { columns, data } = from;
  const out = new Matrix(from.rows, columns);
  for (let i = 0, k = 0; i < parents.length; i++)
    for (let j = 0, at = parents[i] * columns; j < columns; j++)
      out.data[k++] = data[at + j] + white[i] * slopes[j];
  return out;
}

/**
 * Takes in a time's latent values one by one. The weight of each does not depend on its own draw, so resampling comes
 * first, and only univariate normals are needed however many series there are.
 */
function absorb({ rows, noise }: Observation, cloud: Cloud, rng: Stream): Update {
  const [count, m] = [cloud.means.rows, rows.rows];
  const { factor, gain, cov } = gainOf(rows, noise.cov, cloud.cov);
  const even = new Float64Array(count).fill(1 / count);
  let [means, centers] = [cloud.means, multiplyRows(cloud.means, rows)];
  let [logProbability, variance, ess] = [0, 0, count];
  let lineage: Int32Array | undefined;
  for (let k = 0; k < m; k++) {
    const [margins, sd] = [centers.column(k), factor.get(k, k)];
    for (let i = 0; i < count; i++) margins[i] /= sd;
    const weights = applyNormal('logCdf', margins.slice());
    const top = weights.reduce((most, x) => (x > most ? x : most));
    for (let i = 0; i < count; i++) weights[i] = Math.exp(weights[i] - top);
    const { value, error } = average(even, weights);
    logProbability += top + Math.log(value);
    variance += (error / value) ** 2;
    ess = Math.min(ess, (count * value) ** 2 / dot(weights, weights));

    const parents = systematicResample(weights, count, rng);
    const white = new Float64Array(count);
    const slopes = gain.column(k);
    if (k < m - 1 || slopes.some((x) => x !== 0))
      for (let i = 0; i < count; i++) white[i] = drawTruncated(-margins[parents[i]], Infinity, 0, 1, rng);
    means = descend(means, parents, white, slopes);
    if (k < m - 1) centers = descend(centers, parents, white, factor.column(k));
    const earlier: Int32Array | undefined = lineage;
    lineage = earlier ? parents.map((i) => earlier[i]) : parents;
  }
  return { cloud: { means, cov }, logProbability, relativeError: Math.sqrt(variance), ess, parents: lineage };
}

/** One Newton step on the log likelihood, from the predicted mean. Its derivatives are moments of the cut noise. */
function linearize({ rows, noise }: Observation, { means, cov: before }: Cloud): Update {
  const center = times(rows, means.data);
  const orthant = { mean: center, lower: center.map(() => 0), upper: center.map(() => Infinity) };
  const cut = boxMoments({ ...orthant, cov: noise.cov });
  addScaled(cut.mean, -1, center);
  const curvature = copyOf(noise.precision);
  addScaled(curvature.data, -1, multiply(multiply(noise.precision, cut.cov), noise.precision).data);
  const root = transpose(semidefiniteRoot(curvature, diagonal(noise.precision)));
  const { cov } = gainOf(multiply(root, rows), Matrix.identity(root.rows), before);
  const mean = copyOf(rowBlock(means, 0, 1));
  addScaled(mean.data, 1, times(cov, transposeTimes(rows, times(noise.precision, cut.mean))));
  const { logProbability } = boxMoments({ ...orthant, cov: propagateCov(rows, before, noise.cov) });
  return { cloud: { means: mean, cov }, logProbability, relativeError: 0, ess: 1 };
}

export function filterStep(method: FilterMethod, step: Step, cloud: Cloud, rng: Stream): Update {
  const [observation, predicted] = [observe(step), predictCloud(step, cloud)];
  if (method === 'extendedKalman' && observation.rows.rows > 0) return linearize(observation, predicted);
  const update = absorb(observation, method === 'bootstrap' ? collapse(predicted, rng) : predicted, rng);
  return method === 'optimal'
    ? { ...update, cloud: collapse(update.cloud, rng, diagonal(predicted.cov)) }
    : update;
}
