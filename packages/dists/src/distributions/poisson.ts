import { checkNumber } from '@finetti/core/internal';
import { samplePoisson } from '../random/poisson.js';
import { poissonLogMass } from '../special/count-masses.js';
import { gammaLogTail } from '../special/incomplete-gamma.js';
import { logAddExp } from '../special/log-space.js';
import { cornishFisher, defineDiscrete } from './discrete.js';
import type { DiscreteDistribution } from './distribution.js';
import { checkParameters } from './parameters.js';

/**
 * The Poisson distribution, with mass exp(−mean)·meanᵏ/k! on 0, 1, ….
 *
 * @example
 * poisson({ mean: 3 }).cdf(2); // 0.4232
 */
export function poisson(parameters: { mean: number }): DiscreteDistribution<number> {
  checkParameters('poisson', parameters, ['mean'], { 'lambda rate mu': 'mean' });
  const mean = checkNumber('mean', parameters.mean, { min: 0 });

  function logTail(k: number, upper: boolean): number {
    if (k < 2 ** 53) return gammaLogTail(k + 1)(mean, !upper).value;
    // k + 1 is not a double, so the mass at k is moved across by hand.
    const { value } = gammaLogTail(k)(mean, !upper);
    const logMass = poissonLogMass(k, mean);
    if (!upper) return logAddExp(value, logMass);
    return value > -1e6 ? value + Math.log1p(-Math.exp(logMass - value)) : value + Math.log(mean / k);
  }

  return defineDiscrete({
    name: 'poisson',
    parameters: { mean },
    support: [0, mean === 0 ? 0 : Infinity],
    mean,
    variance: mean,
    logPmf: (k) => poissonLogMass(k, mean),
    logTail,
    guess: cornishFisher(mean, mean, 1),
    draw: (rng) => samplePoisson(mean, rng),
  });
}
