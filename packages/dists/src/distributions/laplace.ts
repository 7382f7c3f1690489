import { checkNumber } from '@finetti/core/internal';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { checkParameters } from './parameters.js';
import { type Symmetric, locationScale } from './symmetric.js';

const quantile = (p: number): number => Math.log(2 * p);

const STANDARD_LAPLACE: Symmetric = {
  pdf: (z) => Math.exp(-Math.abs(z)) / 2,
  logPdf: (z) => -Math.abs(z) - Math.LN2,
  cdf: (z) => (z > 0 ? 1 - Math.exp(-z) / 2 : Math.exp(z) / 2),
  logCdf: (z) => (z > 0 ? Math.log1p(-Math.exp(-z) / 2) : z - Math.LN2),
  quantile,
  quantileOfLog: (logP) => logP + Math.LN2,
  draw: (rng) => (rng.uniform() < 0.5 ? -1 : 1) * rng.exponential(),
};

/**
 * The Laplace or double exponential distribution, with density exp(−|x − location|/scale)/(2·scale).
 *
 * @example
 * laplace({ scale: 2 }).variance; // 8
 */
export function laplace(parameters: { location?: number; scale?: number } = {}): Distribution<number> {
  checkParameters('laplace', parameters, ['location', 'scale'], {
    'mean mu': 'location',
    b: 'scale',
    'rate lambda': 'pass its reciprocal as scale',
    sd: 'pass sd/√2 as scale',
  });
  const { location = 0, scale = 1 } = parameters;
  checkNumber('location', location);
  checkNumber('scale', scale, { above: 0 });
  return defineDistribution({
    name: 'laplace',
    parameters: { location, scale },
    mean: location,
    variance: 2 * scale * scale,
    ...locationScale(STANDARD_LAPLACE, location, scale),
  });
}
