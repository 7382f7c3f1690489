// The weights of the steps to come. To first order, step i adds variance in proportion to αᵢ².
import { InputError } from '@finetti/core';
import type { Horizon } from './resampler.js';

/** The weight of step i = 1, 2, … */
export type WeightAt = (step: number) => number;

/** The steps that stand in for the remainder. */
export const REMAINDER_STEPS = 500;

// Sums go on to this multiple of their first step, in blocks that each grow by GROWTH.
const FURTHEST = 1e9;
const GROWTH = 1.02;

/** Σαᵢ² over the steps after `done`, from the middle of each block. */
function sumOfSquares(weightAt: WeightAt, done: number): number {
  let sum = 0;
  for (let from = done; from < FURTHEST * (done + 1);) {
    const half = Math.floor(((GROWTH - 1) * from) / 2);
    sum += (2 * half + 1) * weightAt(from + half + 1) ** 2;
    from += 2 * half + 1;
  }
  return sum;
}

/** The share of the posterior variance that belongs to the steps after `rows + steps`. */
export function omittedShare(weightAt: WeightAt, rows: number, steps: number): number {
  return Math.min(sumOfSquares(weightAt, rows + steps) / sumOfSquares(weightAt, rows), 1);
}

/** The weights after the first `rows`. Those of a remainder are equal, and have the Σα² of all later steps. */
export function futureWeights(weightAt: WeightAt, rows: number, { steps, remainder }: Horizon): Float64Array {
  const last = remainder ? Math.sqrt(sumOfSquares(weightAt, rows + steps) / REMAINDER_STEPS) : 0;
  if (last >= 0.5)
    throw new InputError('these weights fall too slowly to have a remainder; leave that option out');
  return new Float64Array(steps + (remainder ? REMAINDER_STEPS : 0)).map((_, k) =>
    k < steps ? weightAt(rows + k + 1) : last,
  );
}
