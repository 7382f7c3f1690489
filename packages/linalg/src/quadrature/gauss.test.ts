import { test } from 'vitest';
import { expectClose } from '#testing/close';
import { gaussRule } from './gauss.js';
import { logConcaveIntegral } from './log-concave.js';

test.each([1, 2, 7, 60])('the %d-point Gauss-Hermite rule has the moments of the normal', (n) => {
  const { nodes, weights } = gaussRule(
    new Float64Array(n),
    new Float64Array(n).map((_, k) => Math.sqrt(k + 1)),
  );
  const moments = [1, 0, 1, 0, 3, 0, 15, 0, 105].slice(0, 2 * n);
  expectClose(
    moments.map((_, k) => nodes.reduce((sum, x, i) => sum + weights[i] * x ** k, 0)),
    moments,
    { absolute: 1e-12 },
  );
});

test.each([1e-100, 1e-6, 1])('a log-concave integral finds a peak of width %d', (sd) => {
  const value = logConcaveIntegral(
    (x) => -5000 - (x / sd) ** 2 / 2,
    { lower: -50, peak: 0, upper: 50 },
    1e-12,
  );
  expectClose(value, -5000 + Math.log(sd * Math.sqrt(2 * Math.PI)), { absolute: 1e-10 });
});
