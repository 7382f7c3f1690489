// The law of one state, in the forms that a fit hands on.
import { Matrix } from '@finetti/core';
import { copyOf, diagonal, transpose } from '@finetti/core/internal';
import { type Stream, systematicResample } from '@finetti/dists/internal';
import { addScaled, rowGram, scaleColumns, scaleRows } from '@finetti/linalg/internal';
import { type Conditioner, type LatentMoments, condition } from '../engine/conditioner.js';
import { type Posterior, momentsOf } from '../engine/solution.js';
import { type UnifiedSkewNormal, unifiedSkewNormal } from '../unified/distribution.js';
import { type StatePrior, quantitiesOf } from './joint.js';
import type { Cloud } from './particles.js';

/** The state given that the latent values are positive (Fasano 2021, Theorem 3.2). */
export function skewLaw({ mean, cov, cross }: StatePrior, latent: LatentMoments): UnifiedSkewNormal {
  const [own, rates] = [cov, latent.cov].map((each) =>
    diagonal(each).map((variance) => 1 / Math.sqrt(variance)),
  );
  const latentCov = scaleColumns(scaleRows(copyOf(latent.cov), rates), rates);
  return unifiedSkewNormal({
    location: mean,
    scale: cov,
    skewness: scaleColumns(scaleRows(transpose(cross), own), rates),
    truncation: latent.mean.map((m, i) => m * rates[i]),
    latentCov,
  });
}

/** `count` particles of the state, each its Gaussian given one sample of the latent values. One is its best Gaussian. */
export function cloudOf(
  state: StatePrior,
  conditioner: Conditioner,
  posterior: Posterior,
  count: number,
  rng: Stream,
): Cloud {
  const p = state.mean.length;
  const { explained, ...projection } = condition(conditioner, quantitiesOf(Matrix.identity(p), state));
  const cov = copyOf(state.cov);
  addScaled(cov.data, -1, rowGram(explained).data);
  const mixtures = posterior.mapMixtures(projection, ({ weights, means }) => ({
    weights,
    means: means.slice(),
  }));
  const { weights } = mixtures[0];
  if (count > 1) {
    const picks = systematicResample(weights, count, rng);
    return { means: Matrix.from(Array.from(picks, (i) => mixtures.map(({ means }) => means[i]))), cov };
  }
  const { mean } = momentsOf(posterior, projection);
  const spread = Matrix.from(
    mixtures.map(({ means }, j) => means.map((x, i) => (x - mean[j]) * Math.sqrt(weights[i]))),
  );
  addScaled(cov.data, 1, rowGram(spread).data);
  return { means: new Matrix(1, p, mean), cov };
}
