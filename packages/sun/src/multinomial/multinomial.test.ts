import { InputError, Matrix, design } from '@finetti/core';
import { Stream } from '@finetti/dists/internal';
import { mvnProbability } from '@finetti/truncnorm';
import { describe, expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import { createOrthant } from '../engine/orthant.js';
import { fitProbit } from '../probit/fit.js';
import { multinomialCase } from '#testing/probit-family';
import { MultinomialProbitFit, fitMultinomialProbit } from './index.js';

const hypot = (a: ArrayLike<number>, b: ArrayLike<number>) => Array.from(a, (x, i) => Math.hypot(x, b[i]));

describe.each(['multinomial-attributes', 'multinomial-class-effects', 'multinomial-sequential'] as const)(
  "'%s'",
  (id) => {
    const { data, model, units, expected } = multinomialCase(id);

    test.each(['exact', 'gibbs'] as const)('by %s', (method) => {
      const fit = fitMultinomialProbit(data, { ...model, method, seed: 1, draws: 3000 });
      expectWithinError(fit.logEvidence, expected.logEvidence, fit.logEvidenceError);
      expectWithinError(fit.mean, expected.mean, fit.meanError);
      expectClose(fit.sd, expected.sd, { relative: 0.03 });
      const { probability } = fit.predict(units);
      expectClose(probability.data, expected.predictive, { absolute: 0.005 });
      expect(probability.data.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
      const rows = fit.draws.summary();
      expectWithinError(
        rows.map((row) => row.mean),
        expected.mean,
        rows.map((row) => row.meanError!),
      );
      // The draws are worth at least 1000.
      expectWithinError(
        rows.map((row) => row.sd),
        expected.sd,
        expected.sd.map((sd) => sd / Math.sqrt(2000)),
      );
      const chosen = fit.simulate(units).data;
      const shares = [0, 1, 2].map((l) => chosen.filter((each) => each === l).length / 3000);
      expectWithinError(
        shares,
        expected.predictive,
        expected.predictive.map((p) => Math.sqrt((p * (1 - p)) / 1000)),
      );
    });
  },
);

const table = {
  age: [20, 25, 31, 38, 44, 52, 60, 67, 33],
  mode: ['bike', 'bus', 'bike', 'car', 'bus', 'car', 'car', 'bus', 'car'],
};
const trips = design(table, { response: 'mode' });

test('two classes are binary probit with a noise of variance 2', () => {
  const y = table.mode.map((mode) => mode !== 'car');
  const ours = fitMultinomialProbit(
    { X: trips.X, y },
    { classes: [true, false], prior: { cov: 8 }, seed: 1 },
  );
  const theirs = fitProbit({ X: trips.X, y }, { prior: { cov: 4 }, seed: 2 });
  expectWithinError(
    ours.logEvidence,
    theirs.logEvidence,
    Math.hypot(ours.logEvidenceError, theirs.logEvidenceError),
  );
  expectWithinError(
    ours.mean.map((x) => x / Math.SQRT2),
    theirs.mean,
    hypot(ours.meanError, theirs.meanError),
  );
  const logs = ours.pointwiseLogLikelihood();
  expect([logs.rows, logs.columns, logs.data.every((x) => x <= 0)]).toEqual([4000, 9, true]);
});

test('under a diagonal prior, the steps of a sequential choice are separate probits', () => {
  const ours = fitMultinomialProbit(trips, { model: 'sequential', seed: 1 });
  const later = [...table.mode.keys()].filter((i) => table.mode[i] !== 'bike');
  const steps = [
    fitProbit({ ...trips, y: table.mode.map((mode) => mode === 'bike'), encoding: undefined }, { seed: 2 }),
    fitProbit(
      { X: later.map((i) => trips.X.row(i)), y: later.map((i) => table.mode[i] === 'bus') },
      { seed: 3 },
    ),
  ];
  const error = Math.hypot(ours.logEvidenceError, ...steps.map((step) => step.logEvidenceError));
  expectWithinError(ours.logEvidence, steps[0].logEvidence + steps[1].logEvidence, error);
  const join = (key: 'mean' | 'meanError') => steps.flatMap((step) => [...step[key]]);
  expectWithinError(ours.mean, join('mean'), hypot(ours.meanError, join('meanError')));
});

test('string labels, raw rows, original units and a class that nobody chose', () => {
  const classes = ['car', 'bike', 'walk', 'bus'];
  const fits = (['exact', 'gibbs'] as const).map((method) =>
    fitMultinomialProbit(trips, { classes, method, prior: { cov: 4 }, seed: 1, draws: 1200 }),
  );
  const [a, b] = fits.map((fit) => fit.predict([{ age: 22 }, { age: 60 }]));
  expect([fits[0].classes, fits[0].names.slice(2, 4), a.label]).toEqual([
    classes,
    ['(Intercept)[bike]', 'age[bike]'],
    ['bike', 'car'],
  ]);
  expectWithinError(
    a.probability.data,
    b.probability.data,
    hypot(a.probabilityError.data, b.probabilityError.data),
  );
  expect(a.probability.get(0, 2)).toBeLessThan(0.15);
  const sd = (trips.encoding.variables[0] as { scale: number }).scale;
  expect(fits[0].summary()[3].mean).toBeCloseTo(fits[0].mean[3] / sd, 10);
});

test('far more coefficients than units need no Kronecker design, and agree with their dense prior', () => {
  const X = Array.from({ length: 6 }, (_, i) =>
    Array.from({ length: 20 }, (_, j) => Math.sin(7 * i + j * j)),
  );
  const variances = Array.from({ length: 40 }, (_, j) => 0.2 + j / 40);
  const fit = (cov: number[] | number[][]) =>
    fitMultinomialProbit({ X, y: [0, 1, 2, 2, 1, 0] }, { prior: { mean: 0.1, cov }, seed: 1, draws: 12 });
  const [diagonal, dense] = [
    fit(variances),
    fit(variances.map((v, i) => variances.map((_, j) => (i === j ? v : 0)))),
  ];
  expectClose([...diagonal.mean, ...diagonal.sd], [...dense.mean, ...dense.sd], { absolute: 1e-8 });
});

test('a prior too vague for the latent values moves to the coefficients, and says so', () => {
  const X = table.age.map((age) => [1, 1e8 * age]);
  const fit = fitMultinomialProbit({ X, y: table.mode }, { seed: 1 });
  const plain = fitMultinomialProbit(
    { X: table.age.map((age) => [1, age]), y: table.mode },
    { prior: { cov: [25, 1e4, 25, 1e4] }, method: 'gibbs', seed: 2 },
  );
  expect(fit.diagnostics.method).toBe('gibbs');
  expectWithinError(1e8 * fit.mean[1], plain.mean[1], Math.hypot(1e8 * fit.meanError[1], plain.meanError[1]));
});

test.each([
  [
    'independent utilities',
    [
      [2, 1, 1, 1],
      [1, 3, 1, 1],
      [1, 1, 1.5, 1],
      [1, 1, 1, 2],
    ],
  ],
  [
    'any others',
    [
      [2, 1, 0.2, -0.3],
      [1, 3, 1, 0],
      [0.2, 1, 1.5, 0.4],
      [-0.3, 0, 0.4, 2],
    ],
  ],
])('the probability of a choice among %s, in the tail too', (_, cov) => {
  const orthant = createOrthant(Matrix.from(cov), 500);
  for (const mean of [Float64Array.of(0.3, -1, 2, 0), Float64Array.of(-12, -9, 1, -11)]) {
    const values = Array.from({ length: 12 }, (_, seed) =>
      orthant.logProbability(mean, Stream.fromSeed(seed)),
    );
    const truth = mvnProbability({ mean, cov, lower: 0 }, { seed: 1 });
    const center = values.reduce((a, b) => a + b) / 12;
    const error = Math.hypot(...values.map((value) => value - center)) / Math.sqrt(132);
    expectWithinError(center, truth.logProbability, Math.hypot(error, truth.relativeError, 1e-6));
  }
});

test.each(['exact', 'gibbs'] as const)('saves and runs scattered by %s', (method) => {
  const options = {
    model: 'sequential',
    method,
    seed: 1,
    draws: 24,
    warmup: 20,
    maxSamples: 48,
    tolerance: 0.5,
  } as const;
  const fit = fitMultinomialProbit(trips, { ...options, prior: { cov: Matrix.identity(4) } });
  const golden = expectSavedForm(
    MultinomialProbitFit,
    fit,
    new URL(`./fixtures/multinomial-probit-${method}-1.json`, import.meta.url),
  );
  expect(golden.predict([{ age: 70 }]).label).toEqual(['car']);
  expect(runScattered(fitMultinomialProbit, trips, options).toJSON()).toEqual(
    fitMultinomialProbit(trips, options).toJSON(),
  );
});

const X = [[1], [2]];
const pairs = [X, X];
test.each([
  [{ X: [], y: [] }, {}, 'empty'],
  [{ X, y: ['a', 'a'] }, {}, 'two classes or more'],
  [{ X, y: ['a', NaN] }, {}, 'y[1]'],
  [{ X, y: ['a', 'c'] }, { classes: ['a', 'b'] }, 'y[1] is'],
  [{ X, y: ['a'] }, {}, 'y has 1 labels'],
  [{ X: pairs, y: ['a', 'b'] }, {}, 'give classes'],
  [{ X: [X, [[1]]], y: [0, 1] }, {}, 'X[1] must be 2 × 1'],
  [{ X, y: [0, 1] }, { model: 'attributes' }, 'a list with a matrix'],
  [
    { X, y: [0, 1] },
    {
      noise: [
        [1, 1],
        [1, 1],
      ],
    },
    'noise',
  ],
  [{ X, y: [0, 1] }, { noise: 2, model: 'sequential' }, 'leave noise out'],
])('refuses bad input %#', (given, options, message) => {
  expect(() => fitMultinomialProbit(given, options as never)).toThrow(InputError);
  expect(() => fitMultinomialProbit(given, options as never)).toThrow(message);
});

test('the evidence of a Gibbs fit does not suffer from asking for few draws', () => {
  const X = Array.from({ length: 24 }, (_, i) => [1, 0.5 + ((7 * i) % 40) / 40]);
  const data = { X, y: X.map((_, i) => i % 5 === 0) };
  const exact = fitMultinomialProbit(data, { draws: 1, seed: 1 });
  for (const seed of [1, 2, 3]) {
    const fit = fitMultinomialProbit(data, { method: 'gibbs', draws: 1, maxSamples: 1200, seed });
    expect(fit.diagnostics.ess).toBeGreaterThan(0.7 * fit.diagnostics.samples!);
    expectWithinError(
      fit.logEvidence,
      exact.logEvidence,
      Math.hypot(fit.logEvidenceError, exact.logEvidenceError),
    );
  }
});
