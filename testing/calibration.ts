import { expect } from 'vitest';

/**
 * Simulation-based calibration (Talts et al. 2018). Each row of `ranks` holds, for some quantities, how many of
 * nine draws fell below the truth. Returns the largest χ² on 9 degrees of freedom against uniformity.
 */
export function worstChiSquare(ranks: number[][]) {
  const expected = ranks.length / 10;
  const chiSquare = (k: number) =>
    Array.from({ length: 10 }, (_, rank) => ranks.filter((row) => row[k] === rank).length).reduce(
      (sum, count) => sum + (count - expected) ** 2 / expected,
      0,
    );
  return Math.max(...ranks[0].map((_, k) => chiSquare(k)));
}

/** χ² on 9 degrees of freedom exceeds this with probability 1e-5. */
export const CHI_SQUARE_LIMIT = 39.3;

/** The rank of the truth among the draws, in each of the quantities. */
export function ranksOf(truth: ArrayLike<number>, draws: number[][], quantities: (x: number[]) => number[]) {
  const drawn = draws.map(quantities);
  return quantities(Array.from(truth)).map((value, k) => drawn.filter((row) => row[k] < value).length);
}

/** Misses, in units of errors with 11 degrees of freedom, stay within ±2.2 at least 95% of the time. */
export function expectCoverage(misses: number[]) {
  const covered = misses.filter((miss) => Math.abs(miss) < 2.201).length / misses.length;
  expect(covered).toBeGreaterThan(0.95 - 4 * Math.sqrt((0.95 * 0.05) / misses.length));
  // Nor are the errors inflated: at twice the truth, only half of all misses would exceed 0.35 of them.
  expect(misses.filter((miss) => Math.abs(miss) > 0.35).length / misses.length).toBeGreaterThan(0.5);
}
