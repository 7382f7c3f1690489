import { area, quantileOffset, toInterval } from '@finetti/dists/internal';
import type { Site } from './site.js';

/**
 * One coordinate of a proposal, to full precision. The site's centre has moved by `shift`, and `u` is uniform.
 * `deviation` is from the site's mean, and `logWeight` is the coordinate's term, which is never positive.
 * `low` and `high` are offsets that take the place of the site's limits.
 */
export function proposeStep(
  site: Site,
  shift: number,
  u: number,
  low: number = site.low,
  high: number = site.high,
): { deviation: number; logWeight: number } {
  const { distance, offset } = site;
  // In offsets from the old mode, so that a remote limit cancels exactly.
  const moved = toInterval(low, high, shift - distance, 1);
  const slip = moved.mode - shift;
  return {
    deviation: moved.mode + quantileOffset(moved, u) - offset,
    logWeight: Math.log(area(moved) / site.area) - distance * moved.mode - (slip * slip) / 2 - offset * shift,
  };
}
