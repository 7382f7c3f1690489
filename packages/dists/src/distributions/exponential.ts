import { checkNumber } from '@finetti/core/internal';
import { log1mExp, timesExp } from '../special/log-space.js';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { checkParameters } from './parameters.js';

/**
 * The exponential distribution, with density rate·exp(−rate·x) and mean 1/rate.
 *
 * @example
 * exponential({ rate: 2 }).quantile(0.5); // log(2)/2
 */
export function exponential(parameters: { rate?: number } = {}): Distribution<number> {
  checkParameters('exponential', parameters, ['rate'], {
    lambda: 'rate',
    'scale mean': 'pass its reciprocal as rate',
  });
  const { rate = 1 } = parameters;
  const logRate = Math.log(checkNumber('rate', rate, { above: 0 }));
  return defineDistribution({
    name: 'exponential',
    parameters: { rate },
    support: [0, Infinity],
    mean: 1 / rate,
    variance: 1 / rate / rate,
    pdf: (x) => timesExp(rate, -rate * x),
    logPdf: (x) => logRate - rate * x,
    cdf: (x) => -Math.expm1(-rate * x),
    logCdf: (x) => (rate * x < 1e-300 ? logRate + Math.log(x) : log1mExp(-rate * x)),
    logSf: (x) => -rate * x,
    invert: (logP, upper) =>
      upper ? -logP / rate : logP < -700 ? Math.exp(logP - logRate) : -log1mExp(logP) / rate,
    invertPlain: (p, upper) => -(upper ? Math.log(p) : Math.log1p(-p)) / rate,
    draw: (rng) => rng.exponential() / rate,
  });
}
