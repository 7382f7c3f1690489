import { NumericalError } from '@finetti/core';
import type { Rng } from '@finetti/dists';

/** What a rejection coupling needs of a law. Two laws may leave out the same factor of their densities. */
export interface Law<T> {
  draw(rng: Rng): T;
  logPdf(value: T): number;
}

// Between proper laws, fewer than one call in 10⁸ takes this long. To stop and return would change the law.
export const MOST_TRIES = 1e8;

/** The partner under q of a draw x from p (Thorisson 2000): x itself, as often as `logLimit` ≤ 0 allows. */
export function partnerOf<T>(x: T, p: Law<T>, q: Law<T>, rng: Rng, logLimit: number = 0): T {
  if (-rng.exponential() <= Math.min(logLimit, logRatio(q, p, x))) return x;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const y = q.draw(rng);
    if (-rng.exponential() > logLimit + logRatio(p, q, y)) return y;
  }
  throw new NumericalError('a maximal coupling did not finish; both log densities must be normalised');
}

/** A draw can round to a point where both densities are infinite or zero. They then count as equal. */
function logRatio<T>(p: Law<T>, q: Law<T>, value: T): number {
  return p.logPdf(value) - q.logPdf(value) || 0;
}
