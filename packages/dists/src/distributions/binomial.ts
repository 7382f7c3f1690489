import { InputError } from '@finetti/core';
import { checkNumber } from '@finetti/core/internal';
import { sampleBinomial } from '../random/binomial.js';
import { binomialLogMass } from '../special/count-masses.js';
import { IncompleteBeta, proportion } from '../special/incomplete-beta.js';
import { cornishFisher, defineDiscrete } from './discrete.js';
import type { DiscreteDistribution } from './distribution.js';
import { checkParameters } from './parameters.js';

/**
 * The number of successes in independent trials that each succeed with probability p.
 *
 * @example
 * binomial({ trials: 10, p: 0.5 }).sf(7); // 0.0547, the chance of 8 or more
 */
export function binomial(parameters: { trials: number; p: number }): DiscreteDistribution<number> {
  checkParameters('binomial', parameters, ['trials', 'p'], { 'n N size': 'trials', 'prob probability': 'p' });
  const trials = checkNumber('trials', parameters.trials, { min: 0, max: 2 ** 53 });
  if (!Number.isInteger(trials)) throw new InputError(`trials must be an integer, got ${trials}`);
  const p = checkNumber('p', parameters.p, { min: 0, max: 1 });
  const at = proportion(p);
  const mean = trials * p;
  const variance = mean * (1 - p);
  return defineDiscrete({
    name: 'binomial',
    parameters: { trials, p },
    support: [p === 1 ? trials : 0, p === 0 ? 0 : trials],
    mean,
    variance,
    logPmf: (k) => binomialLogMass(k, trials, at),
    logTail: (k, upper) => new IncompleteBeta(k + 1, trials - k).logTail(at, !upper).value,
    guess: cornishFisher(mean, variance, 1 - 2 * p),
    draw: (rng) => sampleBinomial(trials, p, rng),
  });
}
