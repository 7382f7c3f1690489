import type { CommonOptions } from '@finetti/core';
import {
  type Plan,
  checkBoolean,
  checkChoice,
  checkCount,
  checkNumber,
  checkOptions,
  defineJob,
  formatNumber,
  resolveSeed,
} from '@finetti/core/internal';
import { Stream } from '@finetti/dists/internal';
import type { NormalBox } from '../box/box.js';
import { type PreparedBox, toProblem } from '../box/prepared.js';
import { SETS } from '../tilting/lattice.js';
import { weightWarnings } from '../tilting/weights.js';
import { weighTask } from './estimate.js';
import { insideProbability } from './inside.js';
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
  const { tolerance = 1e-3, maxSamples, method = 'auto', complement = false } = options;
  const seed = resolveSeed(options.seed);
  const settings = {
    rng: Stream.fromSeed(seed),
    tolerance: checkNumber('tolerance', tolerance, { above: 0 }),
    maxSamples: maxSamples === undefined ? undefined : checkCount('maxSamples', maxSamples, SETS),
    shortcuts: checkChoice('method', method, ['auto', 'tilting']) === 'auto',
  };
  const probability = checkBoolean('complement', complement) ? outsideProbability : insideProbability;
  const { samples, ess, ...estimate } = yield* probability(toProblem('mvnProbability', box), settings);
  const converged = estimate.relativeError <= tolerance;
  const missed = `The relative error is ${formatNumber(estimate.relativeError, 2)} after ${samples} samples, above the tolerance of ${tolerance}; raise maxSamples.`;
  return new MvnProbability({
    seed,
    warnings: [...(converged ? [] : [missed]), ...weightWarnings(ess)],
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
