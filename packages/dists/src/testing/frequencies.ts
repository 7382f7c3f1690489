import { expect } from 'vitest';
import { gamma } from '../distributions/gamma.js';

/** Pearson's test, on both sides: a fit can also be too good. Its false-alarm rate is about 2e-6. */
export function expectFrequencies(
  counts: ArrayLike<number>,
  probability: (cell: number) => number = () => 1 / counts.length,
) {
  const observed = Array.from(counts);
  const n = observed.reduce((sum, count) => sum + count);
  const statistic = observed.reduce(
    (sum, count, k) => sum + (count - n * probability(k)) ** 2 / (n * probability(k)),
    0,
  );
  const p = gamma({ shape: (observed.length - 1) / 2, rate: 0.5 }).sf(statistic);
  expect(Math.min(p, 1 - p), `χ² = ${statistic} in ${observed.length} cells`).toBeGreaterThan(1e-6);
}

/** Draws follow a quantile function, in `cells` equal cells. The outer two are halved until 20 draws are left. */
export function expectDistributed(draws: Float64Array, quantile: (p: number) => number, cells = 50) {
  const levels = Array.from({ length: cells - 1 }, (_, k) => (k + 1) / cells);
  for (let p = 0.5 / cells; p * draws.length >= 20; p /= 2) levels.push(p, 1 - p);
  // Edges that underflow or overflow cannot be told apart.
  const usable = levels.filter((p) => quantile(p) !== quantile(0) && quantile(p) !== quantile(1));
  usable.sort((a, b) => a - b);
  const edges = Float64Array.from(usable, quantile);
  const counts = new Float64Array(edges.length + 1);
  for (let i = 0; i < draws.length; i++) {
    let low = 0;
    for (let high = edges.length; low < high;) {
      const middle = (low + high) >> 1;
      if (draws[i] > edges[middle]) low = middle + 1;
      else high = middle;
    }
    counts[low]++;
  }
  expect(draws.includes(NaN)).toBe(false);
  expectFrequencies(counts, (k) => (usable[k] ?? 1) - (usable[k - 1] ?? 0));
}
