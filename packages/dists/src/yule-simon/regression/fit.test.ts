import { Matrix, design } from '@finetti/core';
import { differenceGradient } from '@finetti/linalg/internal';
import { expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import { loo } from '../../loo/index.js';
import { toGaussianPrior } from '../../regression/prior.js';
import cases from '../fixtures/cases.json';
import { YuleSimonRegressionFit, fitYuleSimon, fitYuleSimonRegression } from '../index.js';
import { toModel } from './model.js';
import { gradientAt, logDensity, standardize } from './posterior.js';

const { input, expected } = cases['yule-simon-regression'];
const data = { X: input.x.map((x) => [1, x]), y: input.k };
const QUICK = { seed: 1, chains: 2, warmup: 100 };

function expectPosterior(fit: YuleSimonRegressionFit, mean: number[], sd: number[], logEvidence: number) {
  expectWithinError(fit.mean, mean, fit.meanError, 4);
  expectWithinError(
    fit.sd,
    sd,
    fit.summary().map((row) => row.sdError!),
  );
  expectWithinError(fit.logEvidence, logEvidence, fit.logEvidenceError);
}

test.each(['auto', 'hmc', 'slice'] as const)('yule-simon-regression by %s', (method) => {
  const fit = fitYuleSimonRegression(data, { method, seed: 1 });
  expectPosterior(fit, expected.mean, expected.sd, expected.logEvidence);
  expectClose(fit.logEvidence, expected.logEvidence, { absolute: 0.02 });
  expect(fit).toMatchObject({
    warnings: [],
    diagnostics: { method: method === 'auto' ? 'metropolis' : method },
  });
});

test('the gradient matches differences', () => {
  const posterior = standardize(
    toModel(Matrix.from(data.X), Float64Array.from(data.y), toGaussianPrior({ mean: 1 }, 2, 3)),
  );
  const u = Float64Array.of(0.7, -1.3);
  expectClose(
    gradientAt(posterior, u),
    differenceGradient((at) => logDensity(posterior, at), u),
    { relative: 1e-7 },
  );
});

test.each([[[1]], [[1e15]], [[1, 1, 1, 1, 1, 1]], [[3, 1, 1, 1e15, 2, 1]]])(
  'an intercept alone is the scalar fit, for %j',
  (y) => {
    const fit = fitYuleSimonRegression(
      { X: y.map(() => [1]), y },
      { ...QUICK, prior: { mean: 0.5, cov: 4 } },
    );
    const scalar = fitYuleSimon(y, { prior: { type: 'logNormal', logMean: 0.5, logSd: 2 } });
    const [[row], [exact], law] = [fit.summary(), scalar.summary(), scalar.predict()];
    expectWithinError([row.lower, row.upper], [exact.lower, exact.upper].map(Math.log), [
      row.lowerError!,
      row.upperError!,
    ]);
    expectWithinError(fit.logEvidence, scalar.logEvidence, fit.logEvidenceError);
    const prediction = fit.predict([[1]]);
    for (const curve of ['pmf', 'sf'] as const) {
      const { probability, probabilityError } = prediction[curve](3);
      expectWithinError(probability, law[curve](3), probabilityError);
    }
    const [median] = prediction.quantile(0.5);
    expect(prediction.sf(median).probability[0]).toBeLessThanOrEqual(0.5);
    expect(prediction.sf(median - 1).probability[0]).toBeGreaterThan(0.5 - 1e-12);
  },
);

test('more predictors than rows, with a full prior, match the same model padded with rows that say nothing', () => {
  const wide = {
    X: [
      [1, 2, 0, -1],
      [1, 0, 1, 1],
      [2, 4, 0, -2],
    ],
    y: [1, 9, 3],
  };
  const cov = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => 0.6 ** Math.abs(i - j)));
  const options = { ...QUICK, prior: { mean: [0.5, 0, -1, 0], cov } };
  const fit = fitYuleSimonRegression(wide, options);
  // A row of zeros has ρ = 1, where P(1) = 1/2 and P(2) = 1/6.
  const zeros = [0, 0, 0, 0];
  const tall = fitYuleSimonRegression(
    { X: [...wide.X, zeros, zeros], y: [...wide.y, 1, 2] },
    { ...options, seed: 2 },
  );
  const errors = (key: string) => fit.summary().map((row, j) => Math.hypot(row[key], tall.summary()[j][key]));
  expectWithinError(fit.mean, tall.mean, errors('meanError'));
  expectWithinError(fit.sd, tall.sd, errors('sdError'));
  expectWithinError(
    fit.logEvidence - Math.log(12),
    tall.logEvidence,
    Math.hypot(fit.logEvidenceError, tall.logEvidenceError),
  );
});

test.each([1e-8, 1e8])('predictors of size %s with a prior to match give the same posterior', (scale) => {
  const X = data.X.map(([one, x]) => [one, scale * x]);
  const fit = fitYuleSimonRegression({ X, y: data.y }, { ...QUICK, prior: { cov: [1, scale ** -2] } });
  const rescale = ([a, b]: number[]) => [a, b / scale];
  expectPosterior(fit, rescale(expected.mean), rescale(expected.sd), expected.logEvidence);
});

test('counts of 1 with huge predictors cut the prior to an orthant', () => {
  const X = [0, 1, 2].map((i) => [0, 1, 2, 3].map((j) => (i === j ? 1e8 : 0)));
  const fit = fitYuleSimonRegression({ X, y: [1, 1, 1] }, QUICK);
  const [mean, sd] = [Math.sqrt(2 / Math.PI), Math.sqrt(1 - 2 / Math.PI)];
  expectPosterior(fit, [mean, mean, mean, 0], [sd, sd, sd, 1], Math.log(1 / 8));
  expect(fit).toMatchObject({ warnings: [], diagnostics: { method: 'slice' } });
});

test('a design speaks in its own units, and predicts, simulates and scores raw rows', () => {
  const table = design({ x: input.x.map((x) => 100 * x), count: input.k }, { response: 'count' });
  const fit = fitYuleSimonRegression(table, { ...QUICK, draws: 500 });
  const [intercept, slope] = fit.summary();
  const prediction = fit.predict([{ x: 30 }]);
  expectClose(prediction.logShape, intercept.mean + 30 * slope.mean, { relative: 1e-12 });
  expectClose(
    fit.summary({ units: 'design' }).map((row) => row.mean),
    fit.mean,
    { relative: 1e-12 },
  );
  const [p] = prediction.pmf(1).probability;
  const ones = fit.simulate([{ x: 30 }]).data.filter((k) => k === 1).length;
  expectWithinError(ones / 1000, p, Math.sqrt((p * (1 - p)) / 1000));
  expectClose(fit.loo().logPredictive, loo(fit).logPredictive, { relative: 1e-10 });
});

test('warns of short chains, and names bad input', () => {
  expect(fitYuleSimonRegression({ X: [[0, 0]], y: [2] }, { draws: 1, chains: 1 }).warnings[0]).toContain(
    'too short',
  );
  expect(() => fitYuleSimonRegression({ X: [[1]], y: [0] })).toThrow('y[0] is 0');
  expect(() => fitYuleSimonRegression({ X: [[NaN]], y: [1] })).toThrow('row 0, column 0');
  expect(() => fitYuleSimonRegression({ X: [], y: [] })).toThrow('empty');
  expect(() => fitYuleSimonRegression({ X: [[1e200]], y: [1] })).toThrow('rescale');
  expect(() => fitYuleSimonRegression(data, { prior: { cov: -1 } })).toThrow('prior.cov');
  expect(() => fitYuleSimonRegression(design({ x: [1, 2], y: ['a', 'b'] }, { response: 'y' }))).toThrow(
    'counts',
  );
});

test.each(['metropolis', 'hmc', 'slice'] as const)('%s runs as a job', (method) => {
  const options = { ...QUICK, method, warmup: 10, draws: 12 };
  expect(runScattered(fitYuleSimonRegression, data, options).toJSON()).toEqual(
    fitYuleSimonRegression(data, options).toJSON(),
  );
});

test('a fit is saved', () => {
  const fit = fitYuleSimonRegression(design(input, { response: 'k' }), { ...QUICK, draws: 50 });
  const golden = expectSavedForm(
    YuleSimonRegressionFit,
    fit,
    new URL('../fixtures/regression-v1.json', import.meta.url),
  );
  const [old, now] = [golden, fit].map((each) => each.predict([{ x: 0.9 }]));
  expectWithinError(old.logShape, now.logShape, Math.SQRT2 * now.logShapeError[0]);
  expect(() => YuleSimonRegressionFit.fromJSON({ ...fit.toJSON(), draws: undefined })).toThrow('draws');
});
