import { diagonal } from '@finetti/core/internal';
import { logMass, toInterval } from '@finetti/dists/internal';
import { type Box, correlationOf } from '../box/box.js';
import { crossings, logNormalIntegral } from './log-integral.js';

/** The λ with correlations λᵢλⱼ, if there is one. It needs three dimensions. */
function findLoadings({ cov }: Box): Float64Array | undefined {
  const { rows: d, data: r } = correlationOf(cov);
  const first = Math.sqrt((r[1] * r[2]) / r[d + 2]);
  const loadings = Float64Array.from({ length: d }, (_, i) => (i === 0 ? first : r[i] / first));
  if (!loadings.every((loading) => Math.abs(loading) < 1)) return undefined;
  for (let i = 1; i < d; i++) {
    for (let j = 1; j < i; j++)
      if (Math.abs(r[i * d + j] - loadings[i] * loadings[j]) > 1e-14) return undefined;
  }
  return loadings;
}

/**
 * The log probability of a box whose coordinates share one normal factor and are otherwise independent, as
 * equicorrelated ones do: an integral over that factor. Undefined for any other covariance.
 */
export function logOneFactorBox(box: Box): number | undefined {
  const loadings = findLoadings(box);
  if (!loadings) return undefined;
  const { mean, lower, upper } = box;
  const sds = diagonal(box.cov).map(Math.sqrt);
  const slopes = loadings.map((loading, i) => loading * sds[i]);
  const own = loadings.map((loading, i) => Math.sqrt((1 - loading) * (1 + loading)) * sds[i]);
  const given = (factor: number): number =>
    slopes.reduce(
      (sum, slope, i) => sum + logMass(toInterval(lower[i], upper[i], mean[i] + slope * factor, own[i])),
      0,
    );
  const edges = Array.from(slopes, (slope, i) =>
    crossings([lower[i], upper[i]], mean[i], slope, own[i]),
  ).flat();
  return Math.min(logNormalIntegral(toInterval(-Infinity, Infinity, 0, 1), given, edges), 0);
}
