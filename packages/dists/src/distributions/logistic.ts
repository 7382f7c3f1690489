import { checkNumber } from '@finetti/core/internal';
import { sampleLogistic } from '../random/logistic-variance.js';
import { log1mExp, log1pExp } from '../special/log-space.js';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { checkParameters } from './parameters.js';
import { type Symmetric, locationScale } from './symmetric.js';

const STANDARD_LOGISTIC: Symmetric = {
  pdf: (z) => Math.exp(-Math.abs(z)) / (1 + Math.exp(-Math.abs(z))) ** 2,
  logPdf: (z) => -Math.abs(z) - 2 * log1pExp(-Math.abs(z)),
  cdf: (z) => (z < -40 ? Math.exp(z) : 1 / (1 + Math.exp(-z))),
  logCdf: (z) => -log1pExp(-z),
  quantile: (p) => (p < 0.25 ? Math.log(p / (1 - p)) : 2 * Math.atanh(2 * p - 1)),
  quantileOfLog: (logP) => logP - log1mExp(logP),
  draw: sampleLogistic,
};

/**
 * The logistic distribution, with cdf 1/(1 + exp(−z)) at z = (x − location)/scale.
 *
 * @example
 * logistic().quantile(0.75); // log 3
 */
export function logistic(parameters: { location?: number; scale?: number } = {}): Distribution<number> {
  checkParameters('logistic', parameters, ['location', 'scale'], {
    'mean mu': 'location',
    s: 'scale',
    sd: 'pass sd·√3/π as scale',
  });
  const { location = 0, scale = 1 } = parameters;
  checkNumber('location', location);
  checkNumber('scale', scale, { above: 0 });
  return defineDistribution({
    name: 'logistic',
    parameters: { location, scale },
    mean: location,
    variance: (Math.PI * scale) ** 2 / 3,
    ...locationScale(STANDARD_LOGISTIC, location, scale),
  });
}
