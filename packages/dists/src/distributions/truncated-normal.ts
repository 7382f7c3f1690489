import { InputError, NumericalError } from '@finetti/core';
import { checkNumber, checkOptions, clamp } from '@finetti/core/internal';
import { invertCurves } from '../special/invert-tail.js';
import { fall, isShort, shortDistance } from '../truncated/arm.js';
import { area, drawOffset, logMass, moments, quantileOffset, toInterval } from '../truncated/interval.js';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';

export interface TruncatedNormalOptions {
  /** Of the normal before truncation: 0 and 1 by default. */
  mean?: number;
  sd?: number;
  /** ±Infinity by default. */
  lower?: number;
  upper?: number;
}

export interface TruncatedNormal extends Distribution<number> {
  /** The log probability that the normal gives to the interval. */
  readonly logMass: number;
}

/**
 * A normal distribution cut to an interval. It keeps full precision in any tail and on any width.
 *
 * @example
 * truncatedNormal({ lower: 40 }).mean; // 40.02496…
 */
export function truncatedNormal(options: TruncatedNormalOptions = {}): TruncatedNormal {
  checkOptions('truncatedNormal', options, ['mean', 'sd', 'lower', 'upper']);
  const { mean = 0, sd = 1, lower = -Infinity, upper = Infinity } = options;
  checkNumber('mean', mean);
  checkNumber('sd', sd, { above: 0 });
  if (!(checkNumber('lower', lower, { infinite: true }) < checkNumber('upper', upper, { infinite: true }))) {
    throw new InputError(`lower (${lower}) must be below upper (${upper})`);
  }
  const whole = toInterval(lower, upper, mean, sd);
  const { mode, distance } = whole;
  const { area: total, offset, variance } = moments(whole);
  if (!(total > 0))
    throw new NumericalError('in units of sd, the interval is too narrow or too far for a double');

  const fallAt = (x: number): number => fall(distance, (x - mode) / sd);
  const logShare = (from: number, to: number): number => {
    const part = toInterval(from, to, mean, sd);
    return Math.log(area(part) / total) - fallAt(part.mode);
  };
  // The smaller side is a ratio of two masses, and the larger follows from it without loss.
  const logSide = (side: number, other: () => number): number =>
    side < -0.5 ? side : 0 + Math.log1p(-Math.exp(other()));
  const curves = {
    logPdf: (x: number): number => -fallAt(x) - Math.log(total) - Math.log(sd),
    logCdf: (x: number): number =>
      x <= lower ? -Infinity : x >= upper ? 0 : logSide(logShare(lower, x), () => logShare(x, upper)),
    logSf: (x: number): number =>
      x >= upper ? -Infinity : x <= lower ? 0 : logSide(logShare(x, upper), () => logShare(lower, x)),
  };
  const mirrored = { mode, distance: -distance, low: -whole.high, high: -whole.low };

  function invertPlain(p: number, above: boolean, logP: number = -Infinity): number {
    const [limit, inwards] = above ? [upper, -1] : [lower, 1];
    // Next to a limit, a quantile is measured from that limit, which may be far finer than the mode.
    const c = (inwards * (limit - mean)) / sd;
    const stretch = p > 0 ? p * total * Math.exp(fallAt(limit)) : total * Math.exp(logP + fallAt(limit));
    if (isShort(c, stretch)) return limit + inwards * sd * shortDistance(c, stretch);
    const x = mode + inwards * sd * quantileOffset(above ? mirrored : whole, p || 1e-300);
    return p > 0 ? x : invertCurves(curves, logP, above, x, sd);
  }

  const distribution = defineDistribution({
    name: 'truncatedNormal',
    parameters: { mean, sd, lower, upper },
    support: [lower, upper],
    mean: clamp(mode + sd * offset, lower, upper),
    variance: sd * variance * sd,
    ...curves,
    invert: (logP, above) => invertPlain(logP > -700 ? Math.exp(logP) : 0, above, logP),
    invertPlain,
    draw: (rng) => clamp(mode + sd * drawOffset(whole, rng), lower, upper),
  });
  const extended = Object.defineProperties(
    { logMass: logMass(whole) },
    Object.getOwnPropertyDescriptors(distribution),
  );
  return Object.freeze(extended as TruncatedNormal);
}
