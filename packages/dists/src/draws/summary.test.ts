import { describe, expect, test } from 'vitest';
import fc from 'fast-check';
import { meanAndSd } from '@finetti/core/internal';
import { expectClose, expectWithinError } from '#testing/close';
import { createRng } from '../random/rng.js';
import { betaOneSigmaBelow } from '../special/beta.js';
import { standardCdf } from '../special/normal.js';
import { autocovariance } from './autocovariance.js';
import { Draws } from './draws.js';
import posterior from './fixtures/posterior.json';
import { OrderStatistics } from './order.js';
import { meanError } from './summary.js';

/** Stationary AR(1) chains with unit variance. */
function autoregression(length, chains, rho, rng) {
  let x;
  return Float64Array.from(
    { length: length * chains },
    (_, i) => (x = i % length ? rho * x + Math.sqrt(1 - rho * rho) * rng.normal() : rng.normal()),
  );
}

const DIAGNOSTICS = ['meanError', 'sdError', 'lowerError', 'upperError', 'rhat', 'essBulk', 'essTail'];

describe.each(Object.entries(posterior))('%s', (_, { chains, values, expected }) => {
  test("agrees with R's posterior", () => {
    const [row] = Draws.from(values, { chains }).summary({ level: 0.9 });
    for (const [key, value] of Object.entries(expected)) {
      expect(row[key], key).toBeCloseTo(value, 10 - Math.log10(Math.abs(value) + 1e-3));
    }
    expect(meanError(Float64Array.from(values), { chains })).toBe(row.meanError);
  });

  test.each([2 ** -600, 2 ** 600])('scales with its units, %d', (unit) => {
    const [plain, scaled] = [1, unit].map(
      (u) =>
        Draws.from(
          values.map((x) => x * u),
          { chains },
        ).summary()[0],
    );
    for (const key of Object.keys(expected)) {
      expectClose(scaled[key], plain[key] * (/rhat|ess/.test(key) ? 1 : unit), { relative: 1e-13 });
    }
  });
});

test.each([
  [0, true],
  [0.7, false],
])('errors match the spread over repeated runs, at autocorrelation %d', (rho, independent) => {
  const rng = createRng(1);
  const runs = 150;
  const rows = Array.from(
    { length: runs },
    () => Draws.from(autoregression(500, 4, rho, rng), { chains: 4, independent }).summary({ level: 0.8 })[0],
  );
  for (const key of ['mean', 'sd', 'lower', 'upper']) {
    const claimed = Math.sqrt(meanAndSd(rows.map((row) => row[`${key}Error`] ** 2)).mean);
    expectWithinError(meanAndSd(rows.map((row) => row[key])).sd, claimed, claimed / Math.sqrt(2 * runs));
  }
});

test('independent draws have the full sample size', () => {
  const [row] = Draws.from([3, 1, 4, 1, 5], { independent: true }).summary();
  expect(row).toMatchObject({ rhat: 1, essBulk: 5, essTail: 5 });
  expectClose(row.meanError, Math.sqrt(3.2 / 5), { relative: 1e-15 });
});

test.each([
  ['constant', Array(100).fill(0.1), {}],
  ['constant independent', Array(100).fill(0.1), { independent: true }],
  ['one', [2], { independent: true }],
  ['few', [1, 5, 2, 4, 3, 7, 6, 9, 8, 0, 2], {}],
])('%s draws have no diagnostics', (_, values, options) => {
  const [row] = Draws.from(values, options).summary();
  for (const key of DIAGNOSTICS) expect(row[key], key).toBeUndefined();
  expect([row.mean, row.sd, row.median, row.lower, row.upper].every(Number.isFinite)).toBe(true);
});

test('chains stuck at different points have an infinite R-hat', () => {
  const [row] = Draws.from([...Array(50).fill(0.1), ...Array(50).fill(0.7)], { chains: 2 }).summary();
  expect(row.rhat).toBe(Infinity);
  expect(row.essBulk).toBeLessThan(4);
});

test('no draws give NaN, or a negative error', () => {
  const value = fc.oneof(fc.integer({ min: 0, max: 1 }), fc.double({ min: -1e300, max: 1e300, noNaN: true }));
  const sample = fc.oneof(
    ...[value, fc.nat(1)].map((x) => fc.array(x, { minLength: 1, maxLength: 60, size: 'max' })),
  );
  fc.assert(
    fc.property(
      sample,
      fc.boolean(),
      fc.constantFrom(1e-9, 0.95, 1 - 1e-15),
      (values, independent, level) => {
        const [row] = Draws.from(values, { independent }).summary({ level });
        return !Object.values(row).includes(NaN) && DIAGNOSTICS.every((key) => !(row[key] < 0));
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test('order statistics, asked for in any order, are those of the sorted sample', () => {
  const sample = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 80, size: 'max' });
  fc.assert(
    fc.property(sample, fc.array(fc.nat()), (values, asked) => {
      const order = new OrderStatistics(Float64Array.from(values));
      const sorted = Float64Array.from(values).sort();
      return asked.every((k) => order.at(k % values.length) === sorted[k % values.length]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('the autocovariance is the sum of lagged products, on both sides of the switch to transforms', () => {
  const x = autoregression(151, 3, 0.9, createRng(2));
  const at = autocovariance(x, 151);
  for (let lag = 0; lag < 151; lag++) {
    const sum = x.reduce((total, value, i) => total + ((i % 151) + lag < 151 ? value * x[i + lag] : 0), 0);
    expectClose(at(lag), sum / x.length, { absolute: 1e-14 });
  }
});

test.each([1, 2.5, 40, 1e6])('the beta quantile inverts the closed-form cdf at shapes 1 and %d', (shape) => {
  const p = standardCdf(-1);
  expectClose(betaOneSigmaBelow(shape, 1), p ** (1 / shape), { relative: 1e-7 });
  expectClose(betaOneSigmaBelow(1, shape), -Math.expm1(Math.log1p(-p) / shape), { relative: 1e-7 });
});
