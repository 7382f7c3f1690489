import { expect } from 'vitest';
import { createRng } from '@finetti/dists';
import type { BoundKernel } from '../index.js';

/** The two-sample Kolmogorov-Smirnov statistic, scaled so that it exceeds `KS_LIMIT` with probability 1e-6. */
export function ksStatistic(first: ArrayLike<number>, second: ArrayLike<number>) {
  const [a, b] = [first, second].map((values) => Float64Array.from(values).sort());
  let worst = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const at = Math.min(a[i], b[j]);
    if (Number.isNaN(at)) return Infinity;
    while (a[i] <= at) i++;
    while (b[j] <= at) j++;
    worst = Math.max(worst, Math.abs(i / a.length - j / b.length));
  }
  return worst * Math.sqrt((a.length * b.length) / (a.length + b.length));
}

export const KS_LIMIT = Math.sqrt(-Math.log(1e-6 / 2) / 2);

/**
 * Compares each half of many coupled steps from (x, y) with single steps from the same point: in each coordinate,
 * along the gap, and in the length of the move. Returns the worst statistic, and the share of pairs that met.
 */
export function compareFromPair(kernel: BoundKernel, x: number[], y: number[], draws = 3000) {
  const rng = createRng(1);
  const pairs = Array.from({ length: draws }, () => kernel.coupledStep(x, y, rng));
  const statistics = (['x', 'y'] as const).flatMap((half) => {
    const start = { x, y }[half];
    const single = Array.from({ length: draws }, () => kernel.step(start, rng));
    const views = [
      ...start.map((_, j) => (point: Float64Array) => point[j]),
      (point: Float64Array) => point.reduce((sum, value, j) => sum + value * (x[j] - y[j]), 0),
      (point: Float64Array) => point.reduce((sum, value, j) => sum + (value - start[j]) ** 2, 0),
    ];
    return views.map((view) =>
      ksStatistic(
        pairs.map((pair) => view(pair[half])),
        single.map(view),
      ),
    );
  });
  return { worst: Math.max(...statistics), met: pairs.filter(({ met }) => met).length / draws };
}

/** Each half of the coupled step has the law of the single step. Returns the share of pairs that met. */
export function expectFaithful(kernel: BoundKernel, x: number[], y: number[], draws?: number) {
  const { worst, met } = compareFromPair(kernel, x, y, draws);
  expect(worst).toBeLessThan(KS_LIMIT);
  return met;
}
