import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { InputError } from '@finetti/core';
import { expectClose } from '#testing/close';
import { cauchy, createRng, gamma, normal, studentT } from '../index.js';
import { expectDistributed } from '../testing/frequencies.js';
import { defineDistribution } from './define.js';

// The density 2x on [0, 1], with nothing that has a default.
const ramp = defineDistribution({
  name: 'ramp',
  parameters: { top: 1 },
  support: [0, 1],
  mean: 2 / 3,
  variance: 1 / 18,
  logPdf: (x) => Math.log(2 * x),
  logCdf: (x) => 2 * Math.log(x),
  logSf: (x) => Math.log1p(-x * x),
  invert: (logP, upper) => Math.sqrt(upper ? -Math.expm1(logP) : Math.exp(logP)),
});

test('derives the plain forms, the limits and the draws', () => {
  const xs = [-Infinity, -1, 0, 0.5, 1, 2, Infinity];
  expectClose(xs.map(ramp.pdf), [0, 0, 0, 1, 2, 0, 0], { relative: 1e-15 });
  expectClose(xs.map(ramp.cdf), [0, 0, 0, 0.25, 1, 1, 1], { relative: 1e-15 });
  expectClose(xs.map(ramp.sf), [1, 1, 1, 0.75, 0, 0, 0], { relative: 1e-15 });
  expect([-1, 2].flatMap((x) => [ramp.logPdf(x), ramp.logCdf(x), ramp.logSf(x)])).toEqual([
    -Infinity,
    -Infinity,
    0,
    -Infinity,
    0,
    -Infinity,
  ]);
  expect([0, 0.25, 1].map(ramp.quantile)).toEqual([0, 0.5, 1]);
  expect([0, 0.75, 1].map(ramp.inverseSf)).toEqual([1, 0.5, 0]);
  expectClose([-Infinity, -1000, 0].map(ramp.inverseLogSf), [1, 1, 0], {});
  expectClose([-Infinity, -40, -1e-3, 0].map(ramp.inverseLogCdf), [0, Math.exp(-20), Math.exp(-5e-4), 1], {
    relative: 1e-15,
  });
  expectDistributed(ramp.sample(10_000, createRng(1)), Math.sqrt);
});

test('is frozen and readable, and samples with or without a stream', () => {
  expect(Object.isFrozen(ramp)).toBe(true);
  expect(inspect(normal({ sd: 2 }))).toBe('normal({ mean: 0, sd: 2 })');
  expect(ramp.sample(0)).toEqual(new Float64Array(0));
  expect(ramp.sample(2)).not.toEqual(ramp.sample(2));
  expect(ramp.sample(2, createRng(1))).toEqual(ramp.sample(2, createRng(1)));
});

test('the gamma cdf avoids the fault of gammainc 0.3.1, which gives 0.1237', () => {
  // mpmath.
  expectClose(gamma({ shape: 1200 }).cdf(1165), 0.15607756753899474, { relative: 1e-13 });
});

test('the gamma density at 0 depends on the shape', () => {
  expect([0.5, 1, 2].map((shape) => gamma({ shape, rate: 2 }).pdf(0))).toEqual([Infinity, 2, 0]);
});

test('a Student-t gains its moments with df, and ends as the normal', () => {
  const moments = [1, 2, 4, Infinity]
    .map((df) => studentT({ df, location: 5, scale: 3 }))
    .map((d) => [d.mean, d.variance]);
  expect(moments).toEqual([
    [undefined, undefined],
    [5, Infinity],
    [5, 18],
    [5, 9],
  ]);
  for (const df of [1e18, 1e20, Infinity]) {
    for (const f of ['logPdf', 'logCdf', 'quantile']) {
      const xs = f === 'quantile' ? [1e-200, 1e-4, 0.499, 0.5, 0.9] : [-50, -3, 0, 2, 7];
      expectClose(xs.map(studentT({ df })[f]), xs.map(normal()[f]), { relative: 1e-12 });
    }
  }
});

test.each([1, 3, 4e10])('a Student-t with df %d is linear next to its centre, where stdlib is not', (df) => {
  const d = studentT({ df });
  expectClose(d.cdf(1e-7), 0.5 + 1e-7 * d.pdf(0), { relative: 1e-15 });
  expectClose(d.quantile(0.5 + 2 ** -30), 2 ** -30 / d.pdf(0), { relative: 1e-15 });
});

test.each([
  [() => ramp.pdf(NaN), 'x must be a number, got NaN'],
  [() => ramp.logSf('1'), "got '1'"],
  [() => ramp.quantile(1.5), 'p must'],
  [() => ramp.quantile('0.5'), 'p must'],
  [() => ramp.sample(2.5), 'n must'],
  [() => ramp.sample(1e10), 'GiB'],
  [() => ramp.sample(1, 42), 'createRng(seed)'],
  [() => normal({ sd: 0 }), 'sd must'],
  [() => normal(0, 1), 'takes an object { mean, sd }'],
  [() => cauchy({ loc: 1 }), "did you mean 'location'"],
  [() => studentT({}), 'df must'],
  [() => gamma({ shape: 1, scale: 2 }), "no option 'scale'"],
  [() => gamma({ shape: Infinity }), 'shape must'],
])('bad input %# names its fault', (action, message) => {
  expect(action).toThrow(InputError);
  expect(action).toThrow(message);
});

test('a gamma given a scale points to rate, not to shape', () => {
  expect(() => gamma({ shape: 2, scale: 3 } as never)).toThrow('reciprocal as rate');
});
