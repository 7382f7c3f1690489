import { type Interval, moments, toInterval } from '@finetti/dists/internal';
import type { Limits } from '../box/box.js';

/** One coordinate's truncated normal. */
export interface Site extends Interval {
  readonly area: number;
  /** Its mean and variance, as an offset. */
  readonly offset: number;
  readonly variance: number;
}

/** A site whose normal is centred `shift` sds from the coordinate's mean. Its own mean is `base + offset` sds from that. */
export interface PlacedSite extends Site {
  readonly shift: number;
  readonly base: number;
}

export function siteAt({ mean, lower, upper }: Limits, k: number, scale: number, shift: number): PlacedSite {
  const interval = toInterval(lower[k], upper[k], mean[k], scale, shift);
  const { mode, distance, low, high } = interval;
  const { area, offset, variance } = moments(interval);
  return {
    mode,
    distance,
    low,
    high,
    area,
    offset,
    variance,
    shift,
    base: distance === 0 ? shift : (mode - mean[k]) / scale,
  };
}

/**
 * The site whose mean lies `move` sds from that of `from`, and still inside the limits. Newton's method starts
 * from the shift `guess`, with steps bent to be exact in an exponential tail.
 */
export function moveSite(
  place: (shift: number) => PlacedSite,
  from: PlacedSite,
  move: number,
  guess: number,
): PlacedSite {
  let [below, above] = move > 0 ? [from.shift, Infinity] : [-Infinity, from.shift];
  let site = place(guess);
  for (let steps = 0; steps < 50; steps++) {
    const { shift, base, offset, variance, distance } = site;
    const short = move - (base - from.base) - (offset - from.offset);
    const rounding = base === from.base ? 0 : 4 * Number.EPSILON * Math.abs(base);
    if (!(Math.abs(short) > 1e-12 * Math.sqrt(variance) + rounding)) break;
    if (short > 0) below = Math.max(below, shift);
    else above = Math.min(above, shift);
    const next = shift + (short / variance) * (Math.abs(distance) > 1 ? offset / (offset + short) : 1);
    const safe = next > below && next < above ? next : (below + above) / 2;
    if (!Number.isFinite(safe) || safe === shift) break;
    site = place(safe);
  }
  return site;
}
