import type { Target } from '@finetti/dists';
import { type UnbiasedOptions, randomWalkKernel } from '@finetti/mcmc-coupling';

/** From 0.01 to 100, evenly in their logs. */
export function spreadScales(dimension: number): Float64Array {
  return Float64Array.from({ length: dimension }, (_, i) => 10 ** (-2 + (4 * i) / (dimension - 1)));
}

export function independentNormals(sds: Float64Array): Target {
  const precisions = sds.map((sd) => sd ** -2);
  const slopes = sds.slice();
  return {
    dimension: sds.length,
    logDensity(x) {
      let sum = 0;
      for (let i = 0; i < x.length; i++) sum += precisions[i] * x[i] * x[i];
      return -sum / 2;
    },
    gradient(x) {
      for (let i = 0; i < x.length; i++) slopes[i] = -precisions[i] * x[i];
      return slopes;
    },
  };
}

export const WALK_TARGET: Target = independentNormals(new Float64Array(10).fill(1));

/** Random walks from N(1, I), with k = 100 and m = 1000. */
export const WALK_RUN = {
  kernel: randomWalkKernel({ scale: 2.38 / Math.sqrt(10) }),
  init: (rng) => Array.from({ length: 10 }, () => 1 + rng.normal()),
  lag: 100,
  warmup: 100,
  draws: 901,
} satisfies UnbiasedOptions;
