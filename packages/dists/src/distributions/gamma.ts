import { InputError } from '@finetti/core';
import { checkNumber, checkOptions, isRecord } from '@finetti/core/internal';
import { sampleGamma, sampleLogGamma } from '../random/gamma.js';
import { TINY, gammaLogTail } from '../special/incomplete-gamma.js';
import { invertTail } from '../special/invert-tail.js';
import { log1mExp } from '../special/log-space.js';
import { standardQuantileOfLog } from '../special/normal-quantile.js';
import { gammaLogDensity } from '../special/stirling.js';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';

// From here on, the cube root is normal to the last digit (Wilson and Hilferty 1931).
const HUGE_SHAPE = 1e14;

/**
 * The gamma distribution, with density proportional to x^(shape − 1)·exp(−rate·x) and mean shape/rate.
 *
 * @example
 * gamma({ shape: 3 / 2, rate: 1 / 2 }).quantile(0.95); // 7.815, as for χ² with 3 degrees of freedom
 */
export function gamma(parameters: { shape: number; rate?: number }): Distribution<number> {
  // The nearest name, which `checkOptions` would suggest, is shape.
  if (isRecord(parameters) && 'scale' in parameters) {
    throw new InputError("gamma has no option 'scale'; pass its reciprocal as rate");
  }
  checkOptions('gamma', parameters, ['shape', 'rate']);
  const { shape, rate = 1 } = parameters;
  checkNumber('shape', shape, { above: 0 });
  checkNumber('rate', rate, { above: 0 });
  const logRate = Math.log(rate);
  const logDensity = gammaLogDensity(shape);
  const logTail = gammaLogTail(shape);
  const logScaled = (x: number): number => (rate * x < TINY ? logRate + Math.log(x) : Math.log(rate * x));

  function logPdf(x: number): number {
    if (x === 0) return shape === 1 ? logRate : (1 - shape) * Infinity;
    return rate * x === Infinity ? -Infinity : logDensity(rate * x, logScaled(x)) + logRate;
  }

  let logTinyProbability: number | undefined;
  function invert(logP: number, upper: boolean): number {
    const logLower = upper ? log1mExp(logP) : logP;
    // P is at most this power of z, and equal to it next to 0.
    logTinyProbability ??= logTail(TINY, false).value;
    const logRatio = (logLower - logTinyProbability) / shape;
    if (logRatio < 0) return Math.exp(logRatio + Math.log(TINY) - logRate);
    const c = 1 / (3 * Math.sqrt(shape));
    const z = (upper ? -1 : 1) * standardQuantileOfLog(logP);
    const cube = shape * (1 + c * (z - c)) ** 3;
    if (shape > HUGE_SHAPE && logP > -1000) return cube / rate;
    const start = upper ? cube : Math.max(cube, Math.exp(logRatio + Math.log(TINY)));
    return invertTail((x) => logTail(x, upper), logP, upper, start > 0 ? start : 1) / rate;
  }

  return defineDistribution({
    name: 'gamma',
    parameters: { shape, rate },
    support: [0, Infinity],
    mean: shape / rate,
    variance: shape / rate / rate,
    logPdf,
    logCdf: (x) => logTail(rate * x, false, logScaled(x)).value,
    logSf: (x) => logTail(rate * x, true, logScaled(x)).value,
    invert,
    // With a tiny shape, a small rate can bring back what would have underflowed.
    draw: (rng) =>
      shape < 0.1 ? Math.exp(sampleLogGamma(shape, rng) - logRate) : sampleGamma(shape, rng) / rate,
  });
}
