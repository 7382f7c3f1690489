import { expect, test } from 'vitest';
import { defineTarget } from '@finetti/dists';
import { expectClose, expectWithinError } from '../../../../testing/close.js';
import { runScattered } from '../../../../testing/jobs.js';
import { expectSavedForm } from '../../../../testing/saved.js';
import { type SampleTargetOptions, TargetFit, hmcKernel, sampleTarget } from '../index.js';
import { expectMeans } from '../testing/manifolds.js';
import { logGammas, normals, pump, withoutGradient } from '../testing/models.js';

const seed = 1;
const METHODS = ['nuts', 'hmc', 'mala', 'metropolis'] as const;

test.each(METHODS)('%s has the moments of log-gammas', (method) => {
  const fit = sampleTarget(logGammas, { method, seed });
  expectMeans(fit, ([a, b]) => [Math.exp(a), Math.exp(b), Math.exp(2 * a)], [2, 5, 6]);
  expect(fit.diagnostics.essBulk).toBeGreaterThan(800);
});

test.each(METHODS)('%s learns scales of 1e-8 and 1e8', (method) => {
  const fit = sampleTarget(normals([1e-8, 1e8]), { method, chains: 2, seed });
  expectMeans(fit, ([a, b]) => [(a * 1e8) ** 2, (b / 1e8) ** 2], [1, 1]);
  expect(fit.diagnostics.essBulk).toBeGreaterThan(400);
});

test("divergences are reported on Neal's funnel", () => {
  const funnel = {
    dimension: 2,
    logDensity: (x: Float64Array) => -(x[1] ** 2) / 18 - x[1] / 2 - (x[0] ** 2 * Math.exp(-x[1])) / 2,
    gradient: (x: Float64Array) => [
      -x[0] * Math.exp(-x[1]),
      -x[1] / 9 - 0.5 + (x[0] ** 2 * Math.exp(-x[1])) / 2,
    ],
  };
  const { diagnostics, warnings } = sampleTarget(funnel, { seed });
  expect(diagnostics.divergences).toBeGreaterThan(0);
  expect(warnings[0]).toMatch('diverged');
});

test.each(METHODS)('%s rejects NaN at a proposal, and refuses it at the start', (method) => {
  const target = {
    dimension: 1,
    logDensity: (x: Float64Array) => 2 * Math.log(x[0]) - x[0],
    gradient: (x: Float64Array) => [2 / x[0] - 1],
  };
  const fit = sampleTarget(target, { method, chains: 2, seed });
  expectWithinError(fit.mean, [3], fit.meanError);
  expect(() => sampleTarget(target, { method, init: [-1] })).toThrow('returned NaN');
  expect(() => sampleTarget(target, { method, init: [0] })).toThrow('-Infinity at init');
});

test('draws of named parameters are on their own scale', () => {
  const target = defineTarget({
    parameters: { p: { type: 'bounded', lower: 0, upper: 1 } },
    logDensity: ({ p }) => Math.log(p),
  });
  const [row] = sampleTarget(target, { chains: 1, seed }).summary();
  expect(row.parameter).toBe('p');
  expectWithinError(row.mean, 2 / 3, row.meanError!);
});

test.each<[object, SampleTargetOptions]>([
  ...METHODS.map((method): [object, SampleTargetOptions] => [logGammas, { method }]),
  [logGammas, { metric: 'dense' }],
  [logGammas, { kernel: hmcKernel() }],
  [pump, { init: new Array(11).fill(1) }],
])('a saved fit resumes with the bits of one longer run (%#)', (given, options) => {
  const target = given as typeof logGammas;
  const short = { ...options, warmup: 100, chains: 2, seed };
  const saved = TargetFit.fromJSON(JSON.stringify(sampleTarget(target, { ...short, draws: 10 })));
  const resumed = runScattered(sampleTarget, target, { resume: saved, draws: 15 });
  expect(resumed.toJSON()).toEqual(sampleTarget(target, { ...short, draws: 25 }).toJSON());
});

test('the saved form opens, and resumes', () => {
  const fit = sampleTarget(logGammas, { draws: 5, chains: 2, seed });
  const opened = expectSavedForm(TargetFit, fit, new URL('fixtures/target-v1.json', import.meta.url));
  expect(sampleTarget(logGammas, { resume: opened, draws: 1 }).draws.rows).toBe(12);
  expect(() => sampleTarget(normals([1]), { resume: opened })).toThrow('another target');
  expect(() => sampleTarget(logGammas, { resume: opened, chains: 3 })).toThrow('chains does not apply');
});

test('keeps a given metric and step size, and refuses what does not apply', () => {
  const [{ stepSize, cov }] = sampleTarget(logGammas, {
    metric: [4, 1],
    stepSize: 0.1,
    draws: 1,
    warmup: 50,
  }).tuning;
  expectClose([stepSize, ...(cov as Float64Array)], [0.1, 4, 1], {});
  expect(() => sampleTarget(withoutGradient(logGammas), { maxDepth: 5 })).toThrow("'metropolis'");
  expect(() => sampleTarget({ ...logGammas, gradient: () => [0, NaN] })).toThrow('gradient is not finite');
  expect(() => sampleTarget({ dimension: 1, logDensity: () => -Infinity })).toThrow('give init');
});
