// The checks that every distribution of one number must pass. A test file calls `testDistribution` for a few
// ordinary members of a family, and `testFamily` to sweep its parameters.
import { describe, expect, test } from 'vitest';
import fc from 'fast-check';
import { InputError } from '@finetti/core';
import { integrate } from '@finetti/linalg/internal';
import { expectClose } from '#testing/close';
import type { Distribution } from '../distributions/distribution.js';
import { createRng } from '../random/rng.js';
import { expectDistributed, expectFrequencies } from './frequencies.js';

const LEVELS = [1e-30, 1e-9, 1e-3, 0.05, 0.3, 0.5, 0.62, 0.9, 0.999, 1 - 1e-9];
const isDiscrete = (d: Distribution) => 'pmf' in d;

/** The tails add to 1, and each plain form is the exponential of its logarithm. */
export function expectConsistent(d: Distribution, x: number, tolerance = 1e-12) {
  const logs = [d.logPdf(x), d.logCdf(x), d.logSf(x)];
  expectClose([d.pdf(x), d.cdf(x), d.sf(x)], logs.map(Math.exp), { relative: tolerance, absolute: 1e-300 });
  expectClose(d.cdf(x) + d.sf(x), 1, { absolute: tolerance });
}

/** `x` is where a log tail crosses `logP`: within a bracket, since one step between doubles can hold any mass. */
function expectCrossing(
  d: Distribution,
  x: number,
  logP: number,
  upper: boolean,
  tolerance: number,
  noise = 0,
) {
  expect(x).not.toBeNaN();
  const [tail, side] = upper ? [d.logSf, -1] : [d.logCdf, 1];
  const at = Math.max(-Number.MAX_VALUE, Math.min(x, Number.MAX_VALUE));
  const slack = tolerance * Math.abs(at) + 1e-300;
  const step = isDiscrete(d) ? 1 : 0;
  const [outer, inner] = (upper ? [at + slack, at - slack - step] : [at - slack - step, at + slack]).map(
    tail,
  );
  const margin = tolerance * Math.abs(logP) + noise;
  // With a small scale, (x − location)/scale overflows before x does, and a heavy tail ends there.
  if (x === -side * Infinity && inner === -Infinity) return;
  if (x !== -side * Infinity) expect(outer, `beyond ${x}`).toBeLessThanOrEqual(logP + margin);
  if (x !== side * Infinity) expect(inner, `within ${x}`).toBeGreaterThanOrEqual(logP - margin);
}

/** `quantile` and `inverseSf` invert the tails at p, which is strictly between 0 and 1. */
export function expectInverts(d: Distribution, p: number, tolerance = 1e-10) {
  const small = Math.min(p, 1 - p);
  // A discrete quantile searches the rounded cdf, which has few digits next to 1 and among the subnormals.
  const noise = isDiscrete(d) ? (4 * Math.max(Number.EPSILON * p, Number.MIN_VALUE)) / small : 0;
  if (noise > 0.5) return;
  expectCrossing(d, d.quantile(p), Math.log(small), p > 0.5, tolerance, noise);
  expectCrossing(d, d.inverseSf(p), Math.log(small), p <= 0.5, tolerance, noise);
}

/** The limits at the ends of the support and beyond, and the refusal of NaN. */
export function expectEdges(d: Distribution) {
  const [lower, upper] = [d.quantile(0), d.quantile(1)];
  const all = (x: number) => [d.pdf, d.logPdf, d.cdf, d.logCdf, d.sf, d.logSf].map((f) => f(x));
  for (const x of [-Infinity, lower - 1 - Math.abs(lower)])
    expectClose(all(x), [0, -Infinity, 0, -Infinity, 1, 0], {});
  for (const x of [Infinity, upper + 1 + Math.abs(upper)])
    expectClose(all(x), [0, -Infinity, 1, 0, 0, -Infinity], {});
  for (const x of [lower, upper]) expectConsistent(d, x);
  expect([d.inverseSf(1), d.inverseLogCdf(-Infinity), d.inverseLogSf(0)]).toEqual([lower, lower, lower]);
  expect([d.inverseSf(0), d.inverseLogCdf(0), d.inverseLogSf(-Infinity)]).toEqual([upper, upper, upper]);
  for (const f of [d.pdf, d.logCdf, d.sf, d.quantile, d.inverseLogSf])
    expect(() => f(NaN)).toThrow(InputError);
}

/** Σ f(k)·pmf(k) over from < k ≤ to, or the integral of f·pdf. */
function expectation(d: Distribution, f: (x: number) => number, from: number, to: number) {
  if (isDiscrete(d)) {
    let sum = 0;
    for (let k = from + 1; k <= to; k++) sum += f(k) * d.pdf(k);
    return sum;
  }
  const breakpoints = [1e-6, 0.01, 0.25, 0.5, 0.75, 0.99, 1 - 1e-6].map(d.quantile);
  return integrate((x) => f(x) * d.pdf(x), { lower: from, upper: to, breakpoints }).value;
}

/** The density adds up to the cdf between quantiles. */
export function expectIntegrates(d: Distribution, tolerance = 1e-8) {
  const cuts = [0.02, 0.3, 0.7, 0.98].map(d.quantile);
  for (let i = 1; i < cuts.length; i++) {
    const mass = expectation(d, () => 1, cuts[i - 1], cuts[i]);
    expectClose(mass, d.cdf(cuts[i]) - d.cdf(cuts[i - 1]), { relative: tolerance });
  }
}

/** Each finite moment is that of the density. Sums stop at tails of 1e-25, so these must not be too heavy. */
export function expectMoments(d: Distribution, tolerance = 1e-8) {
  const { mean, variance } = d;
  if (mean === undefined || !Number.isFinite(mean)) return expect(variance ?? Infinity).toBe(Infinity);
  const [from, to] = isDiscrete(d)
    ? [d.quantile(1e-25) - 1, d.inverseSf(1e-25)]
    : [d.quantile(0), d.quantile(1)];
  const absolute = tolerance * (d.quantile(0.9) - d.quantile(0.1));
  expectClose(
    expectation(d, (x) => x, from, to),
    mean,
    { relative: tolerance, absolute },
  );
  if (variance === Infinity) return;
  expectClose(
    expectation(d, (x) => (x - mean) ** 2, from, to),
    variance,
    { relative: tolerance },
  );
}

/** Draws follow the distribution, by Pearson's test on cells that reach into both tails. */
export function expectFollows(draws: Float64Array, d: Distribution) {
  if (!isDiscrete(d)) return expectDistributed(draws, d.quantile);
  expect(draws.every((k) => k === Infinity || d.logPdf(k) > -Infinity)).toBe(true);
  const levels = Array.from({ length: 49 }, (_, k) => (k + 1) / 50);
  for (let p = 0.01; p * draws.length >= 20; p /= 2) levels.push(p, 1 - p);
  const edges = [...new Set(levels.map(d.quantile))]
    .filter((k) => d.sf(k) * draws.length >= 10)
    .sort((a, b) => a - b);
  const counts = new Float64Array(edges.length + 1);
  const sorted = draws.slice().sort();
  for (let i = 0, cell = 0; i < sorted.length; counts[cell]++, i++) while (sorted[i] > edges[cell]) cell++;
  expectFrequencies(counts, (k) => d.cdf(edges[k] ?? Infinity) - d.cdf(edges[k - 1] ?? -Infinity));
}

/** The whole battery, for a distribution ordinary enough to integrate or sum. */
export function testDistribution(
  d: Distribution,
  { draws = 10_000, tolerance = 1e-10, moments = true } = {},
) {
  describe(String(d), () => {
    test('has logs, plain forms and inverses that agree', () => {
      for (const p of LEVELS) {
        expectInverts(d, p, tolerance);
        for (const x of [d.quantile(p), d.inverseSf(p)]) expectConsistent(d, x, tolerance / 100);
        if (!isDiscrete(d)) continue;
        const k = d.quantile(Math.min(p, 0.999));
        expect([d.quantile(d.cdf(k)), d.inverseLogCdf(d.logCdf(k))]).toEqual([k, k]);
        expect([d.inverseLogSf(d.logSf(k)), d.cdf(k + 0.5), d.pdf(k + 0.5)]).toEqual([k, d.cdf(k), 0]);
      }
    });
    test('has the right limits', () => expectEdges(d));
    test('has the cdf and moments of its density', () => {
      expectIntegrates(d, 100 * tolerance);
      if (moments) expectMoments(d, 100 * tolerance);
    });
    test('has draws that follow it', () => expectFollows(d.sample(draws, createRng(1).split(String(d))), d));
  });
}

/** Powers of ten, from 10^low to 10^high. */
export const magnitude = (low: number, high: number) =>
  fc.integer({ min: 100 * low, max: 100 * high }).map((k) => 10 ** (k / 100));
export const positive = fc.oneof(magnitude(-2, 2), magnitude(-20, 20), magnitude(-300, 300));
export const real = fc.tuple(positive, fc.constantFrom(-1, 0, 1)).map(([x, sign]) => x * sign);
export const probability = fc.oneof(
  magnitude(-2, 0),
  magnitude(-320, 0),
  magnitude(-16, 0).map((p) => 1 - p),
  magnitude(-16, -1).map((p) => 0.5 - p),
);

/** Sweeps a family over `parameters`, which has a fast-check arbitrary for each. */
export function testFamily<P>(
  name: string,
  make: (parameters: P) => Distribution,
  parameters: { [K in keyof P]: fc.Arbitrary<P[K]> },
  { runs = 100, tolerance = 1e-10 } = {},
) {
  const sweep = <T>(value: fc.Arbitrary<T>, check: (d: Distribution, value: T) => void) =>
    fc.assert(
      fc.property(fc.record(parameters), value, (given, x) => void check(make(given as P), x)),
      { seed: 1, numRuns: runs },
    );

  describe(`${name}, at any parameters`, () => {
    test('gives no NaN, and tails that add to 1', () => {
      const rng = createRng(1);
      sweep(real, (d, x) => {
        const draws = d.sample(2, rng);
        expect([d.mean, d.variance, ...draws].some(Number.isNaN)).toBe(false);
        expect(draws.every((draw) => draw >= d.quantile(0) && draw <= d.quantile(1))).toBe(true);
        for (const at of [x, draws[0]]) expectConsistent(d, at, tolerance / 100);
      });
    });
    test('has quantiles that invert the cdf', () => {
      sweep(probability, (d, p) => p > 0 && p < 1 && expectInverts(d, p, tolerance));
    });
    test('has inverses of its log tails', () => {
      sweep(fc.tuple(fc.oneof(magnitude(0, 4), magnitude(0, 300)), fc.boolean()), (d, [size, upper]) =>
        expectCrossing(d, (upper ? d.inverseLogSf : d.inverseLogCdf)(-size), -size, upper, tolerance),
      );
    });
  });
}
