import { InputError } from '@finetti/core';
import { createRng, normalCdf } from '@finetti/dists';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { rowsOf } from './testing/cases.js';
import { truncatedNormal } from './index.js';

test.each(['uni-ordinary', 'uni-far-tail', 'uni-remote-mean', 'uni-limit-at-mean', 'uni-narrow'])(
  '%s',
  (id) => {
    for (const [{ x, ...options }, expected] of rowsOf(id)) {
      const d = truncatedNormal(options);
      expectClose(
        [d.logMass, d.mean, d.variance, d.cdf(x), d.sf(x), ...[0.001, 0.5, 0.999].map(d.quantile)],
        [
          expected.logMass,
          expected.mean,
          expected.variance,
          expected.cdf,
          expected.sf,
          ...expected.quantiles,
        ],
        { relative: 1e-10 },
      );
      expect(
        d.sample(1000, createRng(1)).every((draw) => draw >= options.lower && draw <= options.upper),
      ).toBe(true);
    }
  },
);

test.each([
  [-0.3, 0.9],
  [-0.2, 3],
  [-Infinity, 0.7],
  [0.1, Infinity],
  [0.3, 1.9],
  [-5.1, -5],
  [-Infinity, -300],
])('draws on [%d, %d] follow the cdf', (lower, upper) => {
  const d = truncatedNormal({ lower, upper });
  const n = 40000;
  const draws = d.sample(n, createRng(2));
  for (const p of [0.01, 0.2, 0.5, 0.8, 0.99]) {
    const point = d.quantile(p);
    expectWithinError(draws.filter((x) => x < point).length / n, p, Math.sqrt((p * (1 - p)) / n));
  }
});

test('the quantile inverts the cdf, and the density is its slope', () => {
  const power = (min: number, max: number) => fc.double({ min, max, noNaN: true }).map((x) => 10 ** x);
  const start = fc.tuple(power(-3, 6), fc.boolean()).map(([x, negate]) => (negate ? -Math.min(x, 30) : x));
  const property = fc.property(start, power(-9, 3), power(-12, -0.01), (a, upper, p) => {
    const d = truncatedNormal({ mean: -a, lower: 0, upper });
    const x = d.quantile(p);
    // A rounding of x moves the cdf by this much.
    const noise = 1e-14 * Math.max(x, Math.min(-a, upper)) * d.pdf(x) * Number(x > 1e-3);
    expectClose(d.cdf(x), p, { relative: 1e-10, absolute: noise });
    const h = 1e-4 * Math.min(x, upper - x, 1 / (Math.abs(a) + 1));
    expectClose((d.cdf(x + h) - d.cdf(x - h)) / (2 * h), d.pdf(x), { relative: 1e-6 + (1e-15 * x) / h });
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('without limits it is the normal', () => {
  const d = truncatedNormal({ mean: 1, sd: 2 });
  expect([d.logMass, d.mean]).toEqual([0, 1]);
  expectClose([d.variance, d.cdf(-59), d.sf(4)], [4, normalCdf(-30), normalCdf(-1.5)], { relative: 1e-12 });
  expectClose(d.logCdf(21), -normalCdf(-10), { relative: 1e-12 });
  expectClose(d.quantile(normalCdf(-37)), -73, { relative: 1e-13 });
});

test('bad parameters are named', () => {
  expect(() => truncatedNormal({ lower: 2, upper: 1 })).toThrow('lower (2) must be below upper (1)');
  expect(() => truncatedNormal({ sd: 0 })).toThrow('sd');
  expect(() => truncatedNormal({ upper: NaN })).toThrow(InputError);
});
