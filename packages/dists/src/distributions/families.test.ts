// One battery for every family. A new one needs cases in fixtures/families.py, and a line in `SWEEPS`.
import { describe, expect, test } from 'vitest';
import fc from 'fast-check';
import { integrate } from '@finetti/linalg/internal';
import { expectClose } from '#testing/close';
import * as dists from '../index.js';
import { expectDistributed } from '../testing/frequencies.js';
import cases from './fixtures/families.json';

// The accuracy that docs/distributions.md states.
const RELATIVE = 1e-12;
const SUBNORMAL = 1e-320;

const named = cases.map((entry) => [String(dists[entry.family](entry.parameters)), entry]);

describe.each(named)('%s', (_, { family, parameters, points, quantiles }) => {
  const d = dists[family](parameters);
  const [xs, logPdf, logCdf, logSf] = [0, 1, 2, 3].map((j) => points.map((point) => point[j]));

  test('logs agree with mpmath', () => {
    expectClose(xs.map(d.logPdf), logPdf, { relative: RELATIVE, absolute: 1e-14 });
    expectClose(xs.map(d.logCdf), logCdf, { relative: RELATIVE, absolute: SUBNORMAL });
    expectClose(xs.map(d.logSf), logSf, { relative: RELATIVE, absolute: SUBNORMAL });
  });

  test('plain forms agree with mpmath', () => {
    expectClose(xs.map(d.pdf), logPdf.map(Math.exp), { relative: RELATIVE, absolute: SUBNORMAL });
    expectClose(xs.map(d.cdf), logCdf.map(Math.exp), { relative: RELATIVE, absolute: SUBNORMAL });
    expectClose(xs.map(d.sf), logSf.map(Math.exp), { relative: RELATIVE, absolute: SUBNORMAL });
  });

  test('quantiles agree with mpmath', () => {
    const [ps, expected] = [0, 1].map((j) => quantiles.map((pair) => pair[j]));
    expectClose(ps.map(d.quantile), expected, { relative: RELATIVE, absolute: SUBNORMAL });
  });

  test('draws follow the quantiles', () => {
    expectDistributed(d.sample(30_000, dists.createRng(1).split(String(d))), d.quantile);
  });
});

test.each([
  dists.normal({ mean: -3, sd: 2 }),
  dists.studentT({ df: 6.5, location: 1, scale: 3 }),
  dists.gamma({ shape: 2.5, rate: 4 }),
])('the moments of %s are those of its density', (d) => {
  const range = { lower: d.quantile(0), upper: d.quantile(1) };
  const moment = (f) => integrate((x) => f(x) * d.pdf(x), range).value;
  expectClose([moment((x) => x), moment((x) => (x - d.mean) ** 2)], [d.mean, d.variance], { relative: 1e-8 });
});

const magnitude = (low, high) => fc.integer({ min: 100 * low, max: 100 * high }).map((k) => 10 ** (k / 100));
const positive = fc.oneof(magnitude(-2, 2), magnitude(-20, 20), magnitude(-300, 300));
const real = fc.tuple(positive, fc.constantFrom(-1, 0, 1)).map(([x, sign]) => x * sign);
const probability = fc.oneof(
  magnitude(-2, 0),
  magnitude(-320, 0),
  magnitude(-16, 0).map((p) => 1 - p),
  magnitude(-16, -1).map((p) => 0.5 - p),
);

const SWEEPS = {
  normal: { mean: real, sd: positive },
  cauchy: { location: real, scale: positive },
  studentT: { df: positive, location: real, scale: positive },
  gamma: { shape: positive, rate: positive },
};

describe.each(Object.entries(SWEEPS))('%s, at any parameters', (family, parameters) => {
  const sweep = (value, check) =>
    fc.assert(
      fc.property(fc.record(parameters), value, (given, x) => check(dists[family](given), x)),
      { seed: 1, numRuns: 400 },
    );

  test('gives no NaN, and tails that add to 1', () => {
    sweep(real, (d, x) => {
      expect([
        d.pdf(x),
        d.logPdf(x),
        d.logCdf(x),
        d.logSf(x),
        ...d.sample(3, dists.createRng(1)),
      ]).not.toContain(NaN);
      expectClose(d.cdf(x) + d.sf(x), 1, { absolute: 1e-13 });
    });
  });

  test('has quantiles that invert the cdf', () => {
    sweep(probability, (d, p) => {
      const x = d.quantile(p);
      expect(x).not.toBeNaN();
      if (!Number.isFinite(x)) return;
      // Within a bracket, since one step between doubles can hold any probability.
      const slack = 1e-10 * Math.abs(x) + 1e-300;
      const [tail, level, side] = p < 0.5 ? [d.logCdf, p, 1] : [d.logSf, 1 - p, -1];
      expect(tail(x - side * slack)).toBeLessThanOrEqual(Math.log(level) + 1e-10);
      expect(tail(x + side * slack)).toBeGreaterThanOrEqual(Math.log(level) - 1e-10);
    });
  });

  test('has inverses of its log tails', () => {
    sweep(fc.tuple(fc.oneof(magnitude(0, 4), magnitude(0, 300)), fc.boolean()), (d, [size, upper]) => {
      const [tail, inverse, side] = upper ? [d.logSf, d.inverseLogSf, -1] : [d.logCdf, d.inverseLogCdf, 1];
      const x = inverse(-size);
      expect(x).not.toBeNaN();
      if (!Number.isFinite(x)) return;
      const slack = 1e-10 * Math.abs(x) + 1e-300;
      expect(tail(x - side * slack)).toBeLessThanOrEqual(-size * (1 - 1e-10));
      expect(tail(x + side * slack)).toBeGreaterThanOrEqual(-size * (1 + 1e-10));
    });
  });
});
