import { Matrix } from '@finetti/core';
import { standardLogCdf } from '@finetti/dists/internal';
import { test } from 'vitest';
import { expectClose } from '#testing/close';
import { mvnProbability } from '../probability/mvn-probability.js';
import { propagate } from './propagation.js';

const signs = [1, -1, 1, 1, -1, 1, 1, -1];
const mean = Float64Array.from(signs, (sign, i) => sign * (0.5 - i / 8));
const signal = (range: number, noise = 0) =>
  Matrix.from(
    signs.map((a, i) =>
      signs.map((b, j) => 2 * a * b * Math.exp(-Math.abs(i - j) / range) + noise * Number(i === j)),
    ),
  );

test('is exact for independent coordinates, in the tails too', () => {
  const far = Float64Array.of(-40, 0.3, 40);
  const truth = far.reduce((sum, m) => sum + standardLogCdf(m / Math.SQRT2), 0);
  expectClose(propagate(far, Matrix.identity(3)).logProbability, truth, { absolute: 1e-9 });
});

test('is close to the probability, and its gradient matches differences', () => {
  const found = propagate(mean, signal(3));
  const { logProbability } = mvnProbability({ mean, cov: signal(3, 1), lower: 0 }, { seed: 1 });
  expectClose(found.logProbability, logProbability, { absolute: 0.02 });
  const [below, above] = [signal(2.99), signal(3.01)];
  const change = found
    .gradient()
    .data.reduce((sum, slope, k) => sum + slope * (above.data[k] - below.data[k]), 0);
  const [low, high] = [below, above].map((each) => propagate(mean, each, found.sites).logProbability);
  expectClose(change, high - low, { relative: 0.005 });
});
