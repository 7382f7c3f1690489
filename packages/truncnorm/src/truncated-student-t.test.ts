import { createRng } from '@finetti/dists';
import { expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { truncatedNormal, truncatedStudentT } from './index.js';

test.each([
  [-1, 3],
  [1e6, 1e9],
  [-7, -7 + 2 ** -30],
])('a Cauchy on [%d, %d] has its closed forms', (a, b) => {
  const angle = (x: number) => Math.atan2(x - a, 1 + a * x);
  const mean = Math.log1p(((b - a) * (b + a)) / (1 + a * a)) / 2 / angle(b);
  const t = truncatedStudentT({ df: 1, location: 2, scale: 4, lower: 2 + 4 * a, upper: 2 + 4 * b });
  const x = a + (b - a) / 4;
  const variance = b - a < 1e-6 ? (b - a) ** 2 / 12 : (b - a) / angle(b) - 1 - mean * mean;
  expectClose(
    [t.logMass, t.cdf(2 + 4 * x), t.pdf(2 + 4 * x), t.quantile(angle(x) / angle(b)), t.mean!, t.variance!],
    [
      Math.log(angle(b) / Math.PI),
      angle(x) / angle(b),
      1 / (4 * (1 + x * x) * angle(b)),
      2 + 4 * x,
      2 + 4 * mean,
      16 * variance,
    ],
    { relative: 1e-10 },
  );
});

test('with one limit, moments exist as far as df allows', () => {
  const moments = (df: number) => {
    const { mean, variance } = truncatedStudentT({ df, upper: 0 });
    return [mean, variance];
  };
  expectClose(moments(3), [-Math.sqrt(12) / Math.PI, 3 - 12 / Math.PI ** 2], { relative: 1e-13 });
  expect([moments(2)[1], moments(1), truncatedStudentT({ df: 1 }).mean]).toEqual([
    Infinity,
    [-Infinity, undefined],
    undefined,
  ]);
});

test('quantiles invert the tails, and draws follow them', () => {
  for (const options of [
    { df: 0.3, lower: -1, upper: 1e8 },
    { df: 1e6, lower: 100 },
    { df: 2, upper: -1e100 },
  ]) {
    const t = truncatedStudentT(options);
    for (const p of [1e-3, 0.3, 0.9])
      expectClose([t.cdf(t.quantile(p)), t.sf(t.inverseSf(p))], [p, p], { relative: 1e-7 });
    const below = t.sample(1000, createRng(1)).filter((x) => t.cdf(x) < 0.3).length;
    expectWithinError(below, 300, Math.sqrt(210));
  }
});

test('an infinite df is the normal, and bad input is named', () => {
  expect(truncatedStudentT({ df: Infinity, lower: 40 }).mean).toBe(truncatedNormal({ lower: 40 }).mean);
  expect(() => truncatedStudentT({ df: 3, lower: 1, upper: 1 })).toThrow('lower');
  expect(() => truncatedStudentT({ df: -1 })).toThrow('df');
});
