import { checkNumber } from '@finetti/core/internal';
import { log1pSquare } from '../special/log-space.js';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { checkParameters } from './parameters.js';
import { type Symmetric, locationScale } from './symmetric.js';

const cdf = (z: number): number => Math.atan2(1, -z) / Math.PI;

/** Each branch keeps the tangent away from its pole, where the rounding of π would show. */
function quantile(p: number): number {
  if (p < 0.25) return -1 / Math.tan(Math.PI * p);
  return p > 0.75 ? 1 / Math.tan(Math.PI * (1 - p)) : Math.tan(Math.PI * (p - 0.5));
}

export const STANDARD_CAUCHY: Symmetric = {
  pdf: (z) => 1 / (Math.PI * (1 + z * z)),
  logPdf: (z) => -Math.log(Math.PI) - log1pSquare(z),
  cdf,
  logCdf: (z) => (z > 0 ? Math.log1p(-cdf(-z)) : Math.log(cdf(z))),
  quantile,
  quantileOfLog: (logP) => quantile(Math.exp(logP)),
  draw: (rng) => quantile(rng.uniform()),
};

/**
 * The Cauchy distribution, with density 1/(π·scale·(1 + z²)) at z = (x − location)/scale. It has no mean.
 *
 * @example
 * cauchy({ scale: 2.5 }).quantile(0.75); // 2.5
 */
export function cauchy(parameters: { location?: number; scale?: number } = {}): Distribution<undefined> {
  checkParameters('cauchy', parameters, ['location', 'scale'], {
    'x0 median mean': 'location',
    'gamma sd': 'scale',
  });
  const { location = 0, scale = 1 } = parameters;
  checkNumber('location', location);
  checkNumber('scale', scale, { above: 0 });
  return defineDistribution({
    name: 'cauchy',
    parameters: { location, scale },
    mean: undefined,
    variance: undefined,
    ...locationScale(STANDARD_CAUCHY, location, scale),
  });
}
