import { NumericalError } from '@finetti/core';
import { clamp } from '@finetti/core/internal';
import type { Rng } from '../random/rng.js';

/** The support and the tuning of one slice sampler. Plain data, to keep in a chain's state. */
export interface Slice {
  readonly lower: number;
  readonly upper: number;
  width: number;
  /** Steps that have tuned the width. */
  tuned: number;
}

// Both loops are cut short in a way that leaves the density invariant.
const MAX_WIDTHS = 100;
const MAX_SHRINKS = 2000;

export function createSlice(options: { lower?: number; upper?: number; width?: number } = {}): Slice {
  const { lower = -Infinity, upper = Infinity, width = Math.min(1, upper - lower) } = options;
  return { lower, upper, width, tuned: 0 };
}

/**
 * The next x, by stepping out and shrinking (Neal 2003, figures 3 and 5). In warm-up the width follows three
 * times the mean jump, which is about the length of a slice.
 *
 * @param logDensity - Called only strictly between the limits, and last at the point returned. NaN counts as −Infinity.
 * @param current - `logDensity(x)`, if it is known.
 */
export function sliceStep(
  slice: Slice,
  x: number,
  logDensity: (x: number) => number,
  rng: Rng,
  warmupLeft: number,
  current: number = logDensity(x),
): number {
  if (!Number.isFinite(current)) {
    throw new NumericalError(
      `a chain is at ${x}, where its log density is ${current}; start it elsewhere, or rescale the data`,
    );
  }
  const { lower, upper, width } = slice;
  // A difference, so that a huge log density does not round the drop away.
  const drop = -rng.exponential();
  let left = x - width * rng.uniform();
  let right = left + width;
  let leftSteps = rng.integer(MAX_WIDTHS);
  let rightSteps = MAX_WIDTHS - 1 - leftSteps;
  while (leftSteps-- > 0 && left > lower && logDensity(left) - current > drop) left -= width;
  while (rightSteps-- > 0 && right < upper && logDensity(right) - current > drop) right += width;
  left = Math.max(left, lower);
  right = Math.min(right, upper);

  for (let shrinks = 0; shrinks < MAX_SHRINKS; shrinks++) {
    const next = left + (right - left) * rng.uniform();
    if (next > lower && next < upper && logDensity(next) - current > drop) {
      if (warmupLeft > 0) {
        const tuned = width + (3 * Math.abs(next - x) - width) / (++slice.tuned + 1) ** 0.6;
        slice.width = clamp(tuned, 4 * Number.EPSILON * Math.abs(next) + 1e-300, 1e300);
      }
      return next;
    }
    if (next < x) left = next;
    else right = next;
  }
  logDensity(x);
  return x;
}
