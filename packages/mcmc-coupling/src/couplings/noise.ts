// A maximal coupling of two proposals, each a function of standard normal noise, which may fail or be many to one.
import { NumericalError } from '@finetti/core';
import type { Stream } from '@finetti/dists/internal';
import { dot } from '@finetti/linalg/internal';
import { MOST_TRIES } from './rejection.js';

/**
 * Makes the proposal of one chain from `noise`. Returns whether the other chain can propose that point too, with a
 * density above exp(−slack) times this chain's.
 */
export type Shares = (side: 0 | 1, noise: Float64Array, slack: number) => boolean;

/** out ← v reflected along `axis`, or v itself if that is zero or overflows. */
export function reflect(axis: Float64Array, v: Float64Array, out: Float64Array): Float64Array {
  const shift = (-2 * dot(axis, v)) / dot(axis, axis);
  for (let i = 0; i < v.length; i++) out[i] = Number.isFinite(shift) ? v[i] + shift * axis[i] : v[i];
  return out;
}

/**
 * Returns a draw of the coupling: true if both chains take the proposal of side 0, and otherwise each takes the
 * last that `shares` made for it. Proposals that differ have independent noise (Bortolato 2024, Algorithm 19), or
 * with an `axis`, noise that is reflected along it as often as can be (Wang, O'Leary and Jacob 2021).
 */
export function coupleNoise(size: number, shares: Shares): (rng: Stream, axis?: Float64Array) => boolean {
  const [first, second, mirrored] = [0, 1, 2].map(() => new Float64Array(size));
  return (rng, axis) => {
    const slack = rng.exponential();
    if (shares(0, rng.fillNormal(first), slack)) return true;
    if (axis && !shares(1, reflect(axis, first, second), slack)) return false;
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const fresh = rng.exponential();
      if (shares(1, rng.fillNormal(second), fresh)) continue;
      if (!axis) return false;
      // What reflection has not already covered: noise whose mirror image would have been shared.
      if (shares(0, reflect(axis, second, mirrored), fresh)) return shares(0, first, slack);
    }
    throw new NumericalError('a maximal coupling did not finish; the target must be a function of x alone');
  };
}
