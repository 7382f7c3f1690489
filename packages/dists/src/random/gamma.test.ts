import { expect, test } from 'vitest';
import { gamma } from '../distributions/gamma.js';
import { expectDistributed } from '../testing/frequencies.js';
import { gammaSampler, sampleChiSquare, sampleLogGamma } from './gamma.js';
import { Stream, createRng } from './rng.js';

function draws(sample, parameter) {
  const rng = createRng(1);
  return new Float64Array(200_000).map(() => sample(parameter, rng));
}

test.each([1, 2, 7, 1e18])('chi-square draws with df %d', (df) => {
  expectDistributed(draws(sampleChiSquare, df), gamma({ shape: df / 2, rate: 0.5 }).quantile);
});

test.each([0.3, 4])('log-gamma draws with shape %d', (shape) => {
  const { quantile } = gamma({ shape });
  expectDistributed(draws(sampleLogGamma, shape), (p) => Math.log(quantile(p)));
});

test('log-gamma draws stay finite at a tiny shape, where P(X ≤ x) is x to that power', () => {
  const logs = draws(sampleLogGamma, 1e-12);
  expect(logs.every(Number.isFinite)).toBe(true);
  expectDistributed(logs, (p) => Math.log(p) / 1e-12);
});

test('gamma draws of several shapes at once', () => {
  const shapes = Float64Array.of(0.4, 1, 6.8);
  const [draw, rng] = [gammaSampler(shapes), Stream.fromSeed(1)];
  const rows = Array.from({ length: 200_000 }, () => [...draw(rng)]);
  shapes.forEach((shape, j) =>
    expectDistributed(
      Float64Array.from(rows, (row) => row[j]),
      gamma({ shape }).quantile,
    ),
  );
});
