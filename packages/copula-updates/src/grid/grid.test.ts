import { createRng } from '@finetti/dists';
import { expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { CopulaDensityFit, fitCopulaDensity } from '../index.js';
import { clusters } from '../testing/data.js';

const rng = createRng(1);
const values = clusters(2200, 1).flat();
const points = [-1e6, -30, ...Array.from({ length: 60 }, (_, k) => k / 3 - 10), 50];
const GOOD = { absolute: 3e-7, relative: 1e-12 };

test.each([
  ['two modes', values, 0.99],
  ['no updates', values, 0],
  ['sorted rows', [...values].sort((a, b) => a - b), 0.9],
  ['heavy tails', values.map(() => rng.normal() / rng.normal()), 0.8],
  ['ties', values.map((x) => Math.round(4 * x)), 0.95],
])('the grid agrees with the recursion itself: %s', (_, data, rho) => {
  const [grid, direct] = (['auto', 'direct'] as const).map((method) =>
    fitCopulaDensity(data, { rho, permutations: 0, method }),
  );
  expect([grid.diagnostics.method, direct.diagnostics.method]).toEqual(['grid', 'direct']);
  expectClose(grid.logPdf(points), direct.logPdf(points), GOOD);
  expectClose(grid.logSf(points), direct.logSf(points), GOOD);
  expectClose(grid.quantile([1e-9, 0.3]), direct.quantile([1e-9, 0.3]), GOOD);
  expectClose(grid.logLikelihood / data.length, direct.logLikelihood / data.length, GOOD);
  expect(grid.cdf([-Infinity, Infinity])).toEqual(Float64Array.of(0, 1));
});

test('streaming equals refitting, and the tables are saved', () => {
  const options = { rho: 0.9, permutations: 0, standardize: false };
  const streamed = fitCopulaDensity(values, options).update([0.1, 9, -2]).update(values);
  const whole = fitCopulaDensity([...values, 0.1, 9, -2, ...values], { ...options, method: 'direct' });
  expectClose(streamed.logPdf(points), whole.logPdf(points), GOOD);
  expectClose(streamed.logLikelihood, whole.logLikelihood, { absolute: 1e-5 });
  expect(CopulaDensityFit.fromBytes(streamed.toBytes()).logPdf(points)).toEqual(streamed.logPdf(points));
  expect(whole.update(values).diagnostics.method).toBe('direct');
});
