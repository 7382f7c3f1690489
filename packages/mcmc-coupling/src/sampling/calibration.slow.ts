import { createRng } from '@finetti/dists';
import { expect, test } from 'vitest';
import { CHI_SQUARE_LIMIT, ranksOf, worstChiSquare } from '#testing/calibration';
import { sampleTarget } from './sample.js';

// A normal mean and log sd, each with a normal prior, and three observations: a skewed, funnel-like posterior.
function ranks(method: 'nuts' | 'hmc' | 'mala' | 'metropolis', count: number) {
  const rng = createRng(1);
  return Array.from({ length: 400 }, (_, seed) => {
    const truth = [rng.normal(), 0.5 * rng.normal()];
    const y = [0, 1, 2].map(() => truth[0] + Math.exp(truth[1]) * rng.normal());
    const sums = ([mean, logSd]: Float64Array, power: number) =>
      y.reduce((sum, x) => sum + (x - mean) ** power, 0) * Math.exp(-2 * logSd);
    const target = {
      dimension: 2,
      logDensity: (x: Float64Array) => -count * x[1] - sums(x, 2) / 2 - x[0] ** 2 / 2 - 2 * x[1] ** 2,
      gradient: (x: Float64Array) => [sums(x, 1) - x[0], sums(x, 2) - count - 4 * x[1]],
    };
    const thin = method === 'nuts' || method === 'hmc' ? 8 : 50;
    const { draws } = sampleTarget(target, { method, chains: 1, warmup: 200, draws: 9, thin, seed });
    return ranksOf(truth, draws.to2DArray(), ([a, b]) => [a, b, a * b, Math.abs(a - y[0]) / Math.exp(b)]);
  });
}

test.each(['nuts', 'hmc', 'mala', 'metropolis'] as const)('%s is calibrated', (method) => {
  expect(worstChiSquare(ranks(method, 3))).toBeLessThan(CHI_SQUARE_LIMIT);
});

test('a likelihood that loses two factors of the sd is caught', () => {
  expect(worstChiSquare(ranks('nuts', 1))).toBeGreaterThan(CHI_SQUARE_LIMIT);
});
