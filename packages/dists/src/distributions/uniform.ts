import { InputError } from '@finetti/core';
import { checkNumber } from '@finetti/core/internal';
import { log1pRatio, timesExp } from '../special/log-space.js';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { checkParameters } from './parameters.js';

/**
 * The uniform distribution on an interval, by default [0, 1].
 *
 * @example
 * uniform({ lower: -1, upper: 3 }).cdf(0); // 0.25
 */
export function uniform(parameters: { lower?: number; upper?: number } = {}): Distribution<number> {
  checkParameters('uniform', parameters, ['lower', 'upper'], {
    'a min low': 'lower',
    'b max high': 'upper',
    'loc location scale': 'pass the ends of the interval as lower and upper',
  });
  const { lower = 0, upper = 1 } = parameters;
  checkNumber('lower', lower);
  checkNumber('upper', upper);
  if (lower >= upper) throw new InputError(`lower must be below upper, got ${lower} and ${upper}`);
  // Lengths are counted in twos where they would overflow.
  const unit = upper - lower < Infinity ? 1 : 2;
  const length = (from: number, to: number): number => to / unit - from / unit;
  const width = length(lower, upper);
  const fromEnd = (distance: number, above: boolean): number =>
    above ? upper - unit * distance : lower + unit * distance;
  return defineDistribution({
    name: 'uniform',
    parameters: { lower, upper },
    support: [lower, upper],
    mean: lower / 2 + upper / 2,
    variance: width * (width / 12),
    pdf: () => 1 / unit / width,
    logPdf: () => 0 - Math.log(width) - Math.log(unit),
    cdf: (x) => length(lower, x) / width,
    sf: (x) => length(x, upper) / width,
    logCdf: (x) => -log1pRatio(length(x, upper), length(lower, x)),
    logSf: (x) => -log1pRatio(length(lower, x), length(x, upper)),
    invert: (logP, above) => fromEnd(timesExp(width, logP), above),
    invertPlain: (p, above) => fromEnd(width * p, above),
  });
}
