import { InputError, design } from '@finetti/core';
import { standardCdf } from '@finetti/dists/internal';
import { linearKernel, matern, rbf, sumKernel } from '@finetti/linalg';
import { tileLowRank } from '@finetti/truncnorm';
import { describe, expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import { fitProbit } from '../probit/fit.js';
import { gpGrid, gpSmall } from '#testing/probit-family';
import { ProbitGpFit, fitProbitGp, linearMean } from './index.js';

const FORMS = ['none', 'lowRank', 'tileLowRank'] as const;
const { data, model, points, expected } = gpSmall;
const QUICK = { seed: 1, draws: 24, warmup: 5, maxSamples: 48 };
const hypot = (a: Float64Array, b: Float64Array) => a.map((x, i) => Math.hypot(x, b[i]));

describe.each(FORMS)("with approximation '%s'", (approximation) => {
  const fit = fitProbitGp(data, { ...model, approximation, seed: 1, draws: 3000, tolerance: 0.001 });

  test("matches 'gp-small', which repeats a location", () => {
    expectClose(fit.logEvidence, expected.logEvidence, { absolute: 0.005 });
    expectClose(fit.predict(points).probability, expected.predictive, { absolute: 0.003 });
    expect([fit.diagnostics.approximation, fit.warnings]).toEqual([approximation, []]);
  });

  test('joint draws have the predicted moments, and one value at one place', () => {
    const [at, draws] = [[...points, points[0]], fit.latentDraws([...points, points[0]])];
    const [{ mean, sd }, rows] = [fit.predict(at), draws.summary()];
    expectWithinError(
      rows.map((row) => row.mean),
      mean,
      rows.map((row) => row.meanError!),
    );
    // The sd of 3000 draws that are worth at least 1000.
    expectWithinError(
      rows.map((row) => row.sd),
      sd,
      sd.map((x) => x / Math.sqrt(2000)),
    );
    expectClose(draws.column(3), draws.column(0), { absolute: 1e-5 });
    const labels = fit.simulate(points).column(1);
    expectWithinError(labels.reduce((a, b) => a + b) / 3000, expected.predictive[1], Math.sqrt(0.15 / 1000));
  });

  test('saves, asks again for its mean function, and runs scattered', () => {
    const options = { ...model, approximation, ...QUICK };
    const own = fitProbitGp(data, options);
    const loader = {
      fromJSON: (json: string) => ProbitGpFit.fromJSON(json, { mean: model.mean }),
      fromBytes: (bytes: Uint8Array) => ProbitGpFit.fromBytes(bytes, { mean: model.mean }),
    };
    const golden = expectSavedForm(
      loader,
      own,
      new URL(`./fixtures/probit-gp-${approximation}-1.json`, import.meta.url),
    );
    expectClose(golden.predict(points).probability, expected.predictive, { absolute: 0.1 });
    expect(loader.fromBytes(own.toBytes()).predict(points)).toEqual(own.predict(points));
    expect(() => ProbitGpFit.fromJSON(JSON.stringify(own))).toThrow('fromJSON(json, { mean })');
    expect(runScattered(fitProbitGp, data, options).toJSON()).toEqual(own.toJSON());
  });
});

test("matches 'gp-grid'; tiles approach the dense answer as their tolerance falls", () => {
  const grid = gpGrid();
  const fit = (approximation: 'none' | ReturnType<typeof tileLowRank>) =>
    fitProbitGp(grid.data, { ...grid.model, approximation, seed: 2, tolerance: 0.01, draws: 12, warmup: 0 });
  const [dense, coarse, fine] = [
    'none' as const,
    tileLowRank({ tolerance: 0.2 }),
    tileLowRank({ tolerance: 1e-6 }),
  ].map(fit);
  const miss = (each: ProbitGpFit) =>
    Math.max(
      ...each.predict(grid.points).probability.map((p, i) => Math.abs(p - grid.expected.predictive[i])),
    );
  for (const each of [dense, fine]) {
    expectClose(each.logEvidence, grid.expected.logEvidence, { absolute: 0.03 });
    expect(miss(each)).toBeLessThan(0.006);
  }
  expect(miss(coarse)).toBeGreaterThan(miss(fine));
  expect(coarse.warnings.join()).toContain('approximate covariance');
});

describe('a linear process is probit regression', () => {
  const table = { dose: [1, 2, 3, 4, 5, 6, 7, 8], cured: [0, 0, 1, 0, 1, 0, 1, 1] };
  const trial = design(table, { response: 'cured' });
  const regression = fitProbit(trial, { prior: { mean: [0.3, -1], cov: [4, 9] }, seed: 1 });
  const rows = [{ dose: 0 }, { dose: 6.5 }];

  test.each(FORMS)('as a mean, held as %s', (approximation) => {
    const mean = linearMean({ mean: [0.3, -1], variance: [4, 9] });
    const fit = fitProbitGp(trial, { kernel: () => 0, mean, approximation, seed: 2 });
    expectWithinError(
      fit.logEvidence,
      regression.logEvidence,
      Math.hypot(fit.logEvidenceError, regression.logEvidenceError),
    );
    const [ours, theirs] = [fit.coefficients(), regression.summary()];
    for (const key of ['mean', 'sd', 'upper'] as const) {
      const errors = ours.map((row, j) => Math.hypot(row[`${key}Error`], theirs[j][`${key}Error`]));
      expectWithinError(
        ours.map((row) => row[key]),
        theirs.map((row) => row[key]),
        errors,
      );
    }
  });

  test('as a kernel, or a sum of them', () => {
    const kernel = sumKernel([linearKernel({ variance: [4, 0] }), (a, b) => 9 * a[1] * b[1]]);
    const ours = fitProbitGp(trial, { kernel, mean: (x) => 0.3 - x[1], seed: 3 }).predict(rows);
    const theirs = regression.predict(rows);
    expectWithinError(
      ours.probability,
      theirs.probability,
      hypot(ours.probabilityError, theirs.probabilityError),
    );
  });
});

test('one row has the skew-normal posterior', () => {
  const fit = fitProbitGp({ X: [0], y: [1] }, { kernel: matern({ smoothness: 0.5, variance: 3 }), seed: 1 });
  const [row] = fit.summary();
  expectClose(fit.logEvidence, Math.log(0.5), { absolute: 1e-12 });
  expectWithinError(row.mean, 1.5 * Math.sqrt(2 / Math.PI), row.meanError);
  expect(fit.pointwiseLogLikelihood().data.every((x) => x <= 0)).toBe(true);
});

test('tuning finds the column that matters, whatever the units, and beats its neighbours', () => {
  const X = Array.from({ length: 60 }, (_, i) => [(i * 0.618) % 1, (i * 0.414) % 1, 7]);
  const y = X.map(([a], i) => standardCdf(2 * Math.sin(9 * a)) > (i * 0.7548) % 1);
  const fit = fitProbitGp({ X, y }, { seed: 1, draws: 12 });
  const kernel = fit.kernel as { variance: number; lengthScales: number[] };
  expect(kernel.lengthScales[1]).toBeGreaterThan(5 * kernel.lengthScales[0]);
  const scaled = fitProbitGp({ X: X.map(([a, b, c]) => [1e8 * a, 1e-8 * b, c]), y }, { seed: 1, draws: 12 });
  expectWithinError(scaled.logEvidence, fit.logEvidence, Math.SQRT2 * fit.logEvidenceError);
  const near = [0.5, 1, 2].map((factor) =>
    rbf({ variance: kernel.variance, lengthScales: kernel.lengthScales.map((x) => factor * x) }),
  );
  expect(runScattered(fitProbitGp, { X, y }, { tune: near, ...QUICK }).kernel).toEqual(near[1]);
});

test('data of one class, and one location many times over, are ordinary', () => {
  const ones = fitProbitGp({ X: [0, 1, 2, 3], y: [1, 1, 1, 1] }, { seed: 1, draws: 12 });
  expect(ones.predict([1.5]).probability[0]).toBeGreaterThan(0.8);
  // Under a standard normal f, Φ(f) is uniform, so this is Laplace's rule of succession.
  const y = Array.from({ length: 500 }, (_, i) => i % 5 === 0);
  const same = fitProbitGp({ X: y.map(() => 2), y }, { kernel: rbf(), seed: 1, draws: 12 });
  const { probability, probabilityError } = same.predict([2]);
  expect(same.diagnostics.rank).toBe(1);
  expectWithinError(probability, [101 / 502], probabilityError);
});

test.each([
  [{ X: [], y: [] }, {}, 'empty'],
  [{ X: [0, NaN], y: [0, 1] }, {}, 'row 1'],
  [{ X: [0, 1], y: [0, 2] }, {}, 'y[1]'],
  [data, { kernel: (a: Float64Array, b: Float64Array) => (a[0] === b[0] ? 0.1 : -0.1) }, 'not a covariance'],
  [
    data,
    { kernel: (a: Float64Array, b: Float64Array) => Math.exp(-((a[0] - 2 * b[0]) ** 2)) },
    'not a covariance',
  ],
  [data, { kernel: rbf({ lengthScales: [1, 2] }) }, 'lengthScales'],
  [data, { kernel: () => 1, tune: true }, 'no parameters'],
  [data, { mean: () => NaN }, 'mean(x) for row 0'],
  [data, { approximation: 'vecchia' }, 'approximation'],
  [data, { method: 'pfm' }, 'partiallyFactorized()'],
  [data, { kernal: rbf() }, "did you mean 'kernel'?"],
])('refuses bad input %#', (given, options, message) => {
  expect(() => fitProbitGp(given, options as never)).toThrow(InputError);
  expect(() => fitProbitGp(given, options as never)).toThrow(message);
});

test('a bad location in a vector is named', () => {
  expect(() => fitProbitGp({ X: [1, NaN], y: [0, 1] })).toThrow(/^X must hold finite numbers, but row 1/);
});
