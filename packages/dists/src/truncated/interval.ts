import { clamp } from '@finetti/core/internal';
import type { Rng } from '../random/rng.js';
import { standardLogPdf } from '../special/normal.js';
import { armArea, armMoments, armQuantile, fall } from './arm.js';

/**
 * A normal cut to an interval, seen from its mode: the point of the interval that is nearest to the mean.
 * An *offset* is a distance from the mode in sds. Offsets have density ∝ exp(−t(distance + t/2)).
 */
export interface Interval {
  /** In the caller's units. */
  readonly mode: number;
  /** From the mean to the mode, in sds. */
  readonly distance: number;
  /** The offsets of the limits, so low ≤ 0 ≤ high. */
  readonly low: number;
  readonly high: number;
}

/** N(mean + sd·shift, sd²) on [lower, upper]. Kept apart from the mean, the shift is not rounded by it. */
export function toInterval(
  lower: number,
  upper: number,
  mean: number,
  sd: number,
  shift: number = 0,
): Interval {
  const a = (lower - mean) / sd - shift;
  const b = (upper - mean) / sd - shift;
  // From the limits themselves: b − a can have no correct digit.
  const width = (upper - lower) / sd;
  if (a > 0) return { mode: lower, distance: a, low: 0, high: width };
  if (b < 0) return { mode: upper, distance: b, low: -width, high: 0 };
  return {
    mode: mean + sd * shift,
    distance: 0,
    low: Math.max(a, -width),
    high: width < 1 ? Math.max(width + a, 0) : b,
  };
}

/** The normal's mass on the interval, over its density at the mode. */
export function area({ distance, low, high }: Interval): number {
  return armArea(Math.abs(distance), high) + armArea(Math.abs(distance), -low);
}

export function logMass(interval: Interval): number {
  const { distance, low, high } = interval;
  if (distance === 0 && high - low > 2) {
    const outside = (w: number): number => (w > 39 ? 0 : Math.exp(standardLogPdf(w)) * armArea(w, Infinity));
    return 0 + Math.log1p(-outside(-low) - outside(high));
  }
  return Math.log(area(interval)) + standardLogPdf(distance);
}

/** The area, and the mean and variance of the offset. */
export function moments({ distance, low, high }: Interval): {
  area: number;
  offset: number;
  variance: number;
} {
  const left = armMoments(Math.abs(distance), -low);
  const right = armMoments(Math.abs(distance), high);
  const area = left.area + right.area;
  const [p, q] = [left.area / area, right.area / area];
  const offset = q * right.first - p * left.first;
  // About the mode, the squared mean is at most three times the variance, so little cancels.
  return { area, offset, variance: p * left.second + q * right.second - offset * offset };
}

/** The offset with probability p below it. */
export function quantileOffset({ distance, low, high }: Interval, p: number): number {
  const c = Math.abs(distance);
  const [left, right] = [armArea(c, -low), armArea(c, high)];
  const [below, above] = [p * (left + right), (1 - p) * (left + right)];
  const beyondMode = p * right - (1 - p) * left;
  return beyondMode < 0 ? -armQuantile(c, -low, -beyondMode, below) : armQuantile(c, high, beyondMode, above);
}

/** A random offset, by rejection from a uniform, normal or exponential. At least 42% of tries succeed. */
export function drawOffset({ distance, low, high }: Interval, rng: Rng): number {
  const c = Math.abs(distance);
  const sign = high >= -low ? 1 : -1;
  const near = sign > 0 ? low : -high;
  const far = sign > 0 ? high : -low;
  if (fall(c, far) < 1) {
    for (;;) {
      const t = near + (far - near) * rng.uniform();
      if (rng.exponential() > fall(c, t)) return sign * t;
    }
  }
  if (c < 0.25) {
    for (;;) {
      const t = near === 0 ? Math.abs(rng.normal()) - c : rng.normal();
      if (t >= near && t <= far) return sign * t;
    }
  }
  // Robert (1995). Unlike the loops above, this one must end on NaN, which reaches only here.
  const scale = c > 1e8 ? 1 / c : 2 / (c + Math.sqrt(c * c + 4));
  for (;;) {
    const t = scale * rng.exponential();
    if (!(t > far || 2 * rng.exponential() < (t - scale) ** 2)) return sign * t;
  }
}

/** A draw of N(mean, sd²) cut to [lower, upper]. */
export function drawTruncated(lower: number, upper: number, mean: number, sd: number, rng: Rng): number {
  const interval = toInterval(lower, upper, mean, sd);
  return clamp(interval.mode + sd * drawOffset(interval, rng), lower, upper);
}
