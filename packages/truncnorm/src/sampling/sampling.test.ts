import { NumericalError } from '@finetti/core';
import { withBackend } from '@finetti/core/internal';
import { describe, expect, test } from 'vitest';
import { expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import { TruncatedNormalSample, mvnProbability, prepareBox, sampleTruncatedNormal } from '../index.js';
import { expectMean } from '../testing/expect.js';
import { autoregressive, equicorrelated, reference, rowsOf } from '../testing/cases.js';

function expectMoments(sample: TruncatedNormalSample, { mean, cov }) {
  mean.forEach((m, i) => {
    expectMean(sample, (x) => x[i], m);
    for (let j = 0; j <= i; j++) expectMean(sample, (x) => (x[i] - m) * (x[j] - mean[j]), cov[i][j]);
  });
}

const average = (x: Float64Array) => x.reduce((sum, value) => sum + value) / x.length;

describe.each(['exact', 'hmc', 'gibbs', 'slice'] as const)('%s', (method) => {
  test.each(['sample-mixed', 'mvn-trivariate-box'])('%s', (id) => {
    const { input, expected } = reference[id];
    const sample = sampleTruncatedNormal(input, { method, draws: 10000, seed: 1 });
    expect([sample.diagnostics.method, sample.exact, sample.draws.rows]).toEqual([
      method,
      method === 'exact',
      10000,
    ]);
    expectMoments(sample, expected);
  });

  // Slices need far longer chains among so many walls.
  test.skipIf(method === 'slice')('sample-equicorrelated', () => {
    for (const [{ d, rho, lower, upper }, { mean, variance, covariance }] of rowsOf(
      'sample-equicorrelated',
    )) {
      const sample = sampleTruncatedNormal(
        { cov: equicorrelated(d, rho), lower, upper },
        { method, draws: d > 100 ? 500 : 2000, seed: 1 },
      );
      expect(sample.draws.data.every((x) => x >= lower && x <= upper)).toBe(true);
      // Averaging over the coordinates makes the errors small.
      expectMean(sample, average, mean);
      expectMean(sample, (x) => average(x.map((value) => (value - mean) ** 2)), variance);
      expectMean(sample, (x) => (average(x) - mean) ** 2, covariance + (variance - covariance) / d);
    }
  });

  test('sample-pinned', () => {
    const { input, expected } = reference['sample-pinned'];
    const sample = sampleTruncatedNormal(input, { method, seed: 1 });
    expect(new Set(sample.draws.column(1))).toEqual(new Set([1.5]));
    const rows = sample.summary();
    for (const i of [0, 2])
      expectWithinError(
        [rows[i].mean, rows[i].sd],
        [expected.mean[i], expected.sd[i]],
        [rows[i].meanError!, rows[i].sdError!],
      );
  });

  test('a pool gives the same bits', () => {
    const options = { method, draws: 600, chains: 2, seed: 1 };
    const box = { cov: autoregressive(6, 0.6), lower: 1 };
    expect(runScattered(sampleTruncatedNormal, box, options).toJSON()).toEqual(
      sampleTruncatedNormal(box, options).toJSON(),
    );
  });
});

test.each(['wasm', 'javascript'] as const)(
  'mvn-ar1: on %s, draws are accepted at the rate P/exp(ψ*)',
  (backend) => {
    const [{ d, rho, ...limits }, expected] = rowsOf('mvn-ar1')[1];
    const box = { ...limits, cov: autoregressive(d, rho) };
    const draws = backend === 'wasm' ? 4000 : 300;
    const sample = withBackend(backend, () => sampleTruncatedNormal(box, { draws, seed: 1 }));
    const rate = Math.exp(expected.logProbability - mvnProbability(box, { tolerance: 1 }).logUpperBound);
    expectWithinError(sample.diagnostics.acceptance!, rate, rate * Math.sqrt((1 - rate) / draws));
    expectMean(sample, (x) => x[0], expected.firstMeanSd[0]);
    expectMean(sample, (x) => x[d / 2 - 1], expected.middleMeanSd[0]);
  },
);

describe('when acceptance collapses', () => {
  // Far from the ends, a longer series has the moments of the middle of mvn-ar1.
  const [{ rho, lower }, { middleMeanSd }] = rowsOf('mvn-ar1')[1];
  const box = prepareBox({ cov: autoregressive(500, rho), lower });

  test('auto moves to a chain and says so', () => {
    const sample = sampleTruncatedNormal(box, { seed: 1, draws: 300 });
    expect(sample.exact).toBe(false);
    expect(String(sample)).toMatch(/HMC|Gibbs/);
    expectMean(sample, (x) => average(x.subarray(50, 450)), middleMeanSd[0]);
  });

  test('exact refuses at once, with the cost', () => {
    const run = () => sampleTruncatedNormal(box, { method: 'exact', seed: 1 });
    expect(run).toThrow(NumericalError);
    expect(run).toThrow(/4000 draws would take some 10\^\d+/);
  });

  test('HMC gives way to Gibbs in a thin slab', () => {
    const sample = sampleTruncatedNormal(
      { cov: equicorrelated(3, 0.5), lower: 0, upper: [1e-9, 1, 2] },
      { method: 'hmc', seed: 1 },
    );
    expect([sample.diagnostics.method, sample.warnings]).toEqual(['gibbs', []]);
  });
});

test('independent groups, constants and a remote mean', () => {
  const cov = [
    [1, 0, 0.5, 0],
    [0, 0, 0, 0],
    [0.5, 0, 1, 0],
    [0, 0, 0, 4],
  ];
  const sample = sampleTruncatedNormal(
    { cov, mean: [-1e9, 3, 0, 0], lower: [0, 0, -Infinity, 0] },
    { seed: 1 },
  );
  const rows = sample.summary();
  expect([sample.exact, sample.draws.rows, rows[1].mean, rows[1].sd]).toEqual([true, 4000, 3, 0]);
  [
    [0, 1e-9],
    [2, 5e8],
    [3, Math.sqrt(8 / Math.PI)],
  ].forEach(([i, mean]) => expectWithinError(rows[i].mean, mean, rows[i].meanError!));
  expect(() => sampleTruncatedNormal({ cov, lower: 1 })).toThrow('coordinate 1 cannot lie');
  expect(() => sampleTruncatedNormal({ cov }, { draws: 1e9 })).toThrow('GiB');
});

test('a saved sample opens', () => {
  const sample = sampleTruncatedNormal(reference['sample-mixed'].input, { draws: 5, seed: 1 });
  const golden = expectSavedForm(
    TruncatedNormalSample,
    sample,
    new URL('../fixtures/truncated-normal-sample-1.json', import.meta.url),
  );
  expect([golden.draws.rows, golden.mean.length, golden.exact]).toEqual([5, 5, true]);
});
