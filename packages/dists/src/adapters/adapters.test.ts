import { describe, expect, test } from 'vitest';
import fc from 'fast-check';
import stdlib from '@stdlib/stats-base-dists';
import { InputError } from '@finetti/core';
import { expectClose } from '#testing/close';
import { createRng, studentT } from '../index.js';
import * as adapted from '../stdlib.js';
import {
  expectFollows,
  magnitude,
  positive,
  probability,
  real,
  testDistribution,
  testFamily,
} from '../testing/battery.js';
import cases from './fixtures/oracle.json';

const RENAMED = {
  betaprime: 'betaPrime',
  chisquare: 'chiSquare',
  invgamma: 'inverseGamma',
  lognormal: 'logNormal',
  pareto1: 'pareto',
  signrank: 'signedRank',
  t: 'studentT',
  tukey: 'studentizedRange',
};

test('every family of stdlib is adapted', () => {
  expect(Object.keys(adapted).sort()).toEqual(
    Object.keys(stdlib)
      .map((name) => RENAMED[name] ?? name)
      .sort(),
  );
});

describe.each(cases)('$family $parameters', ({ family, parameters, points }) => {
  const d = adapted[family](parameters);
  test('agrees with scipy', () => {
    // scipy asks its own quadrature of the studentised range for 1e-11, absolutely.
    const absolute = family === 'studentizedRange' ? 1e-10 : 0;
    for (const [x, ...expected] of points)
      expectClose([d.pdf(x), d.cdf(x), d.sf(x)], expected, { relative: 1e-10, absolute });
  });
  if (family !== 'studentizedRange')
    testDistribution(d, { draws: 4000, moments: family !== 'arcsine', tolerance: 1e-9 });
});

testDistribution(adapted.signedRank({ size: 14 }));

test('the signed rank law agrees with psignrank, dsignrank and qsignrank of R', () => {
  const [small, large] = [10, 200].map((size) => adapted.signedRank({ size }));
  expectClose(
    [small.cdf(30), large.cdf(5000), large.pmf(10_000)],
    [0.615234375, 1.131299119812405e-10, 4.847887445911429e-4],
    { relative: 1e-12 },
  );
  expect(adapted.signedRank({ size: 25 }).quantile(0.025)).toBe(90);
});

test.each([1, 5.5, Infinity])('the studentised range of two groups is √2·|T|, with df %d', (df) => {
  const [d, t] = [adapted.studentizedRange({ groups: 2, df }), studentT({ df, scale: Math.SQRT2 })];
  for (const q of [0.01, 2, 12])
    expectClose([d.sf(q), d.pdf(q)], [2 * t.sf(q), 2 * t.pdf(q)], { relative: 1e-7 });
  expectClose([d.pdf(0), d.inverseSf(1e-6)], [2 * t.pdf(0), t.inverseSf(5e-7)], { relative: 1e-8 });
  if (df > 2) expectClose(d.variance + d.mean ** 2, t.variance, { relative: 1e-8 });
});

test('draws of the studentised range follow its cdf', () => {
  const d = adapted.studentizedRange({ groups: 5, df: 8 });
  const draws = d.sample(20_000, createRng(1));
  for (const q of [0.8, 2, 3, 7]) {
    const p = d.cdf(q);
    expectClose(draws.filter((x) => x <= q).length / draws.length, p, {
      absolute: 4.5 * Math.sqrt((p * (1 - p)) / draws.length),
    });
  }
});

test('the faults of stdlib that docs/stdlib.md lists do not come through', () => {
  // Closed forms, and scipy for the last.
  expectClose(
    [
      adapted.weibull({ shape: 1e8 }).variance,
      adapted.triangular({ lower: 1e9, upper: 1e9 + 1 }).variance,
      adapted.chi({ df: 1e9 }).variance,
      adapted.kumaraswamy({ a: 1, b: 2 }).pdf(0),
      adapted.cosine().cdf(-1 + 2 ** -30),
      adapted.hypergeometric({ population: 1e12, successes: 5e11, draws: 10 }).pmf(5),
      adapted.studentizedRange({ groups: 3, df: 2 }).cdf(1000),
    ],
    [(Math.PI ** 2 / 6) * 1e-16, 1 / 24, 0.5, 2, (Math.PI ** 2 / 12) * 2 ** -90, 252 / 1024, 0.99999635],
    { relative: 1e-7 },
  );
  expect([adapted.frechet({ shape: 1 }).mean, adapted.f({ df1: 3, df2: 3 }).variance]).toEqual([
    undefined,
    Infinity,
  ]);
  expectClose([adapted.arcsine().mean, adapted.arcsine().variance], [1 / 2, 1 / 8], {});
});

test('hypergeometric draws are right in a large population', () => {
  const d = adapted.hypergeometric({ population: 1e9, successes: 3e8, draws: 1e5 });
  expectFollows(d.sample(5000, createRng(1)), d);
});

test('a degenerate law has one value, whole or not', () => {
  const d = adapted.degenerate({ value: 2.5 });
  expect([
    d.pmf(2.5),
    d.pmf(2),
    d.cdf(2.4),
    d.cdf(2.5),
    d.logSf(2.5),
    d.quantile(0.3),
    d.inverseLogSf(-9),
    ...d.sample(1),
  ]).toEqual([1, 0, 0, 1, -Infinity, 2.5, 2.5, 2.5]);
});

const moderate = magnitude(-8, 8);
const share = fc.nat(10).map((k) => k / 10);
const SWEEPS = {
  arcsine: { lower: positive.map((x) => -x), upper: positive },
  betaPrime: { a: positive, b: positive },
  chi: { df: positive },
  cosine: { location: fc.integer({ min: -3, max: 3 }), scale: moderate },
  discreteUniform: { lower: fc.integer({ max: 0 }), upper: fc.nat() },
  f: { df1: magnitude(-100, 100), df2: magnitude(-100, 100) },
  frechet: { shape: positive, scale: positive, location: fc.oneof(fc.constant(0), positive) },
  geometric: { p: probability.filter((p) => p > 0) },
  gumbel: { location: real, scale: positive },
  hypergeometric: {
    population: fc.integer({ min: 900, max: 2000 }),
    successes: fc.nat(900),
    draws: fc.nat(900),
  },
  kumaraswamy: { a: magnitude(-100, 100), b: magnitude(-100, 100) },
  levy: { location: real, scale: positive },
  pareto: { shape: positive, scale: positive },
  rayleigh: { scale: positive },
  triangular: { lower: fc.constantFrom(0, -1e-9, -1e200), upper: fc.constantFrom(1, 3, 1e200), mode: share },
  weibull: { shape: positive, scale: positive },
};
const runs = Number(process.env.FINETTI_SWEEP_RUNS ?? 25);
for (const [family, ranges] of Object.entries(SWEEPS))
  testFamily(family, adapted[family], ranges, { runs, tolerance: 1e-9 });

test.each(cases)('$family refuses NaN for each parameter, by name', ({ family, parameters }) => {
  for (const name of Object.keys(parameters)) {
    const make = () => adapted[family]({ ...parameters, [name]: NaN });
    expect(make).toThrow(InputError);
    expect(make).toThrow(`${name} must`);
  }
});
