import type { CommonOptions } from '@finetti/core';
import {
  type Plan,
  checkBoolean,
  checkChoice,
  checkOptions,
  defineJob,
  resolveSeed,
} from '@finetti/core/internal';
import { Stream } from '@finetti/dists/internal';
import type { NormalBox } from '../box/box.js';
import { type PreparedBox, toProblem } from '../box/prepared.js';
import { importanceWarnings, resolveAccuracy } from '../importance/accuracy.js';
import { insideProbability, weighTask } from './inside.js';
import { outsideProbability } from './outside.js';
import { MvnProbability } from './result.js';

export interface MvnProbabilityOptions extends CommonOptions {
  /** The relative standard error to reach, 0.001 by default. */
  tolerance?: number;
  /** The most samples for each independent group of coordinates. By default, a few seconds' worth. */
  maxSamples?: number;
  /** `'auto'` uses quadrature up to three dimensions, and where one factor explains all correlation. */
  method?: 'auto' | 'tilting';
  /** Gives the probability of falling outside the box, with a relative error that holds however small it is. */
  complement?: boolean;
}

function* plan(box: NormalBox | PreparedBox, options: MvnProbabilityOptions): Plan<MvnProbability> {
  checkOptions('mvnProbability', options, [
    'tolerance',
    'maxSamples',
    'method',
    'complement',
    'seed',
    'progress',
  ]);
  const { method = 'auto', complement = false } = options;
  const seed = resolveSeed(options.seed);
  const settings = {
    rng: Stream.fromSeed(seed),
    ...resolveAccuracy(options, 1e-3),
    shortcuts: checkChoice('method', method, ['auto', 'tilting']) === 'auto',
  };
  const probability = checkBoolean('complement', complement) ? outsideProbability : insideProbability;
  const { samples, ess, ...estimate } = yield* probability(toProblem('mvnProbability', box), settings);
  const converged = estimate.relativeError <= settings.tolerance;
  return new MvnProbability({
    seed,
    warnings: importanceWarnings('log probability', { ...estimate, samples, ess }, settings.tolerance),
    ...estimate,
    diagnostics:
      samples > 0
        ? { method: 'tilting', samples, ess, converged }
        : { method: 'quadrature', samples, converged },
  });
}

/**
 * The probability that a multivariate normal falls in a box, with its error, in any dimension and any tail.
 * Minimax tilting (Botev 2017) on quasi-Monte Carlo points, or quadrature where that is possible.
 *
 * @throws InputError if `cov` is indefinite or singular, or a lower limit is above its upper one.
 * @example
 * mvnProbability({ cov: [[1, 0.5], [0.5, 1]], lower: 0 }).probability; // 1/3
 */
export const mvnProbability: (
  box: NormalBox | PreparedBox,
  options?: MvnProbabilityOptions,
) => MvnProbability = /* @__PURE__ */ defineJob({
  id: 'mvnProbability',
  module: '@finetti/truncnorm',
  tasks: [weighTask],
  plan,
});
