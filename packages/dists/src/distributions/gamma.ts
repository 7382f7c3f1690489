import { checkNumber } from '@finetti/core/internal';
import { sampleGamma, sampleLogGamma } from '../random/gamma.js';
import { gammaQuantile } from '../special/gamma-quantile.js';
import { TINY, feelsRounding, gammaLogTail } from '../special/incomplete-gamma.js';
import { relativeProductError } from '../special/product-error.js';
import { gammaLogDensity } from '../special/stirling.js';
import { type Law, defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { checkParameters } from './parameters.js';

export function gammaLaw(shape: number, rate: number): Law<number> {
  const logRate = Math.log(rate);
  const logDensity = gammaLogDensity(shape);
  const logTail = gammaLogTail(shape);
  const quantile = gammaQuantile(shape);
  const logScaled = (x: number): number => (rate * x < TINY ? logRate + Math.log(x) : Math.log(rate * x));
  const lost = (x: number): number => (feelsRounding(shape) ? relativeProductError(rate, x, rate * x) : 0);

  function tail(x: number, upper: boolean): number {
    const { value, slope } = logTail(rate * x, upper, logScaled(x));
    const error = lost(x);
    return error ? value + slope * error : value;
  }

  return {
    support: [0, Infinity],
    mean: shape / rate,
    variance: shape / rate / rate,
    logPdf(x) {
      if (x === 0) return shape === 1 ? logRate : (1 - shape) * Infinity;
      const z = rate * x;
      return z === Infinity ? -Infinity : logDensity(z, logScaled(x)) + logRate + (shape - z) * lost(x);
    },
    logCdf: (x) => tail(x, false),
    logSf: (x) => tail(x, true),
    invert(logP, upper) {
      const { z, logZ } = quantile(logP, upper);
      return logZ === undefined ? z / rate : Math.exp(logZ - logRate);
    },
    // With a tiny shape, a small rate can bring back what would have underflowed.
    draw: (rng) =>
      shape < 0.1 ? Math.exp(sampleLogGamma(shape, rng) - logRate) : sampleGamma(shape, rng) / rate,
  };
}

/**
 * The gamma distribution, with density proportional to x^(shape − 1)·exp(−rate·x) and mean shape/rate.
 *
 * @example
 * gamma({ shape: 3 / 2, rate: 1 / 2 }).quantile(0.95); // 7.815, as for χ² with 3 degrees of freedom
 */
export function gamma(parameters: { shape: number; rate?: number }): Distribution<number> {
  checkParameters('gamma', parameters, ['shape', 'rate'], {
    'alpha a k': 'shape',
    'beta lambda': 'rate',
    'scale theta': 'pass its reciprocal as rate',
  });
  const { shape, rate = 1 } = parameters;
  checkNumber('shape', shape, { above: 0 });
  checkNumber('rate', rate, { above: 0 });
  return defineDistribution({ name: 'gamma', parameters: { shape, rate }, ...gammaLaw(shape, rate) });
}
