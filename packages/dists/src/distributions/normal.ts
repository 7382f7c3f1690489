import { checkNumber } from '@finetti/core/internal';
import { fillNormal } from '../random/rng.js';
import { standardQuantile, standardQuantileOfLog } from '../special/normal-quantile.js';
import { standardCdf, standardLogCdf, standardLogPdf, standardPdf } from '../special/normal.js';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { checkParameters } from './parameters.js';
import { type Symmetric, locationScale } from './symmetric.js';

export const STANDARD_NORMAL: Symmetric = {
  pdf: standardPdf,
  logPdf: standardLogPdf,
  cdf: standardCdf,
  logCdf: standardLogCdf,
  quantile: standardQuantile,
  quantileOfLog: standardQuantileOfLog,
  draw: (rng) => rng.normal(),
};

/**
 * The normal distribution. By default, the standard one.
 *
 * @example
 * normal({ mean: 100, sd: 15 }).sf(130); // 0.02275
 */
export function normal(parameters: { mean?: number; sd?: number } = {}): Distribution<number> {
  checkParameters('normal', parameters, ['mean', 'sd'], {
    'mu loc location': 'mean',
    'sigma scale std stdev': 'sd',
    'variance var': 'pass its square root as sd',
    'precision tau': 'pass 1/√precision as sd',
  });
  const { mean = 0, sd = 1 } = parameters;
  checkNumber('mean', mean);
  checkNumber('sd', sd, { above: 0 });
  return defineDistribution({
    name: 'normal',
    parameters: { mean, sd },
    mean,
    variance: sd * sd,
    ...locationScale(STANDARD_NORMAL, mean, sd),
    fill: (out, rng) => fillNormal(out, rng, mean, sd),
  });
}
