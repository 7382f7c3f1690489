// The weights of the steps to come. To first order, step i adds variance in proportion to αᵢ².
import { InputError } from '@finetti/core';
import type { Horizon } from './resampler.js';

/** The weight of step i = 1, 2, … */
export type WeightAt = (step: number) => number;

/** The most steps that stand in for the remainder. */
export const REMAINDER_STEPS = 500;

// Sums go on to this multiple of their first step, in blocks that each grow by GROWTH.
const FURTHEST = 1e9;
const GROWTH = 1.02;

/** The sum of a power of αᵢ over the steps after `done`, from the middle of each block. */
function sumOfPowers(weightAt: WeightAt, done: number, power: number = 2): number {
  let sum = 0;
  for (let from = done; from < FURTHEST * (done + 1);) {
    const half = Math.floor(((GROWTH - 1) * from) / 2);
    const term = (2 * half + 1) * weightAt(from + half + 1) ** power;
    // Weights that fall fast would underflow further on.
    if (term <= Number.EPSILON * sum) break;
    sum += term;
    from += 2 * half + 1;
  }
  return sum;
}

/** The share of the posterior variance that belongs to the steps after `rows + steps`. */
export function omittedShare(weightAt: WeightAt, rows: number, steps: number): number {
  return Math.min(sumOfPowers(weightAt, rows + steps) / sumOfPowers(weightAt, rows), 1) || 0;
}

/** Equal weights with the Σα² of all the steps after `done`, and with their Σα³ too if few enough can. */
function remainderWeights(weightAt: WeightAt, done: number): Float64Array {
  const [squares, cubes] = [2, 3].map((power) => sumOfPowers(weightAt, done, power));
  const count = Math.min(Math.ceil(squares * (squares / cubes) ** 2), REMAINDER_STEPS) || 0;
  const weight = Math.sqrt(squares / count);
  if (weight >= 0.5)
    throw new InputError('these weights fall too slowly to have a remainder; leave that option out');
  return new Float64Array(count).fill(weight);
}

/** The weights after the first `rows`. */
export function futureWeights(weightAt: WeightAt, rows: number, { steps, remainder }: Horizon): Float64Array {
  const last = remainder ? remainderWeights(weightAt, rows + steps) : [];
  return new Float64Array(steps + last.length).map((_, k) =>
    k < steps ? weightAt(rows + k + 1) : last[k - steps],
  );
}
