import { checkNumber } from '@finetti/core/internal';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { checkParameters } from './parameters.js';
import { STANDARD_NORMAL } from './normal.js';
import { locationScale } from './symmetric.js';

/**
 * The distribution of exp(Y), where Y is normal with mean `logMean` and standard deviation `logSd`.
 *
 * @example
 * logNormal({ logMean: 1, logSd: 0.5 }).quantile(0.5); // e
 */
export function logNormal(parameters: { logMean?: number; logSd?: number } = {}): Distribution<number> {
  checkParameters('logNormal', parameters, ['logMean', 'logSd'], {
    'mu meanlog meanLog': 'logMean',
    'sigma sdlog sdLog s': 'logSd',
    'mean sd location scale': 'pass the mean and sd of the logarithm as logMean and logSd',
  });
  const { logMean = 0, logSd = 1 } = parameters;
  checkNumber('logMean', logMean);
  checkNumber('logSd', logSd, { above: 0 });
  const y = locationScale(STANDARD_NORMAL, logMean, logSd);
  const v = logSd * logSd;
  const logSpread = v < 1e-100 ? Math.log(logSd) : Math.log(-Math.expm1(-v)) / 2;
  return defineDistribution({
    name: 'logNormal',
    parameters: { logMean, logSd },
    support: [0, Infinity],
    mean: Math.exp(logMean + v / 2),
    variance: Math.exp(2 * (logMean + v + logSpread)),
    logPdf: (x) => (x === 0 ? -Infinity : y.logPdf(Math.log(x)) - Math.log(x)),
    cdf: (x) => y.cdf(Math.log(x)),
    logCdf: (x) => y.logCdf(Math.log(x)),
    sf: (x) => y.sf(Math.log(x)),
    logSf: (x) => y.logSf(Math.log(x)),
    invert: (logP, upper) => Math.exp(y.invert(logP, upper)),
    invertPlain: (p, upper) => Math.exp(y.invertPlain(p, upper)),
    draw: (rng) => Math.exp(y.draw(rng)),
  });
}
