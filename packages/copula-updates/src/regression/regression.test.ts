import { InputError, design } from '@finetti/core';
import { meanAndSd, standardError, withBackend } from '@finetti/core/internal';
import { createRng, gamma } from '@finetti/dists';
import { describe, expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import {
  CopulaClassifierFit,
  CopulaRegressionFit,
  fitCopulaClassifier,
  fitCopulaDensity,
  fitCopulaRegression,
} from '../index.js';
import { AS_GIVEN, clusters } from '../testing/data.js';
import reference from './fixtures/reference.json';

const LOGS = { absolute: 1e-9, relative: 1e-9 };

function caseOf(id: keyof typeof reference, kind: 'plain' | 'autoregressive') {
  const { x, y, rhoX, rhoY, lengthScales } = reference[id].input;
  const kernel = kind === 'plain' ? undefined : ({ type: 'rbf', lengthScales } as const);
  return [
    { X: x, y },
    { ...AS_GIVEN, rhoX, rho: rhoY, kernel },
  ] as const;
}

describe.each(['wasm', 'javascript'] as const)('on %s', (backend) => {
  test.each(['plain', 'autoregressive'] as const)("'regression' and 'classification', %s", (kind) =>
    withBackend(backend, () => {
      const { input, expected } = reference.regression;
      const fit = fitCopulaRegression(...caseOf('regression', kind));
      const cases = { X: input.newX, y: input.newY };
      expectClose(fit.logLikelihood, expected[kind].prequentialLogLik, LOGS);
      expectClose(fit.logPdf(cases), expected[kind].logPdf, LOGS);
      expectClose(fit.cdf(cases), expected[kind].cdf, { relative: 1e-9 });
      const quantiles = fit.quantile(input.newX, expected[kind].cdf);
      expectClose(
        input.newY.map((_, i) => quantiles.get(i, i)),
        input.newY,
        { absolute: 1e-8 },
      );

      const { prequentialLogLik, probabilityOfOne } = reference.classification.expected[kind];
      const classifier = fitCopulaClassifier(...caseOf('classification', kind));
      expectClose(classifier.logLikelihood, prequentialLogLik, LOGS);
      expectClose(classifier.predict(input.newX).probability, probabilityOfOne, LOGS);
      expectClose(
        classifier.logPdf({ X: input.newX, y: [true, true, true, true] }),
        probabilityOfOne.map(Math.log),
        LOGS,
      );
    }),
  );
});

test('saved fits keep opening', () => {
  const { input, expected } = reference.regression;
  const golden = (name: string) => new URL(`fixtures/${name}-v1.json`, import.meta.url);
  const fit = expectSavedForm(
    CopulaRegressionFit,
    fitCopulaRegression(...caseOf('regression', 'autoregressive')),
    golden('regression'),
  );
  expectClose(fit.logPdf({ X: input.newX, y: input.newY }), expected.autoregressive.logPdf, LOGS);
  const classifier = expectSavedForm(
    CopulaClassifierFit,
    fitCopulaClassifier(...caseOf('classification', 'plain')),
    golden('classifier'),
  );
  expectClose(
    classifier.predict(input.newX).probability,
    reference.classification.expected.plain.probabilityOfOne,
    LOGS,
  );
});

test('streaming equals fitting all the rows', () => {
  for (const [fit, id] of [
    [fitCopulaRegression, 'regression'],
    [fitCopulaClassifier, 'classification'],
  ] as const) {
    const [{ X, y }, options] = caseOf(id, 'autoregressive');
    const streamed = fit({ X: X.slice(0, 1), y: y.slice(0, 1) }, options).update({
      X: X.slice(1),
      y: y.slice(1),
    });
    expectClose(streamed.logLikelihood, reference[id].expected.autoregressive.prequentialLogLik, LOGS);
    expect(streamed.logPdf({ X, y })).toEqual(fit({ X, y }, options).logPdf({ X, y }));
  }
});

const rows = clusters(40, 3);
const data = { X: rows.map((row) => row.slice(0, 2)), y: rows.map((row) => row[2]) };
const FIXED = { rho: 0.9, rhoX: 0.8, permutations: 3, seed: 1 };

test('the joint method conditions the joint density', () => {
  const fit = fitCopulaRegression(data, { ...FIXED, method: 'joint' });
  const joint = fitCopulaDensity(rows, { rho: [0.8, 0.8, 0.9], permutations: 3, seed: 1 });
  expect(fit.logPdf(data)).toEqual(joint.logPdf(data.y, { given: data.X }));
  expect(fit.cdf(data)).toEqual(joint.cdf(data.y, { given: data.X }));
});

test.each([
  ['conditional', {}],
  ['joint', { method: 'joint' }],
  ['narrow', { rho: 0.995, kernel: { type: 'rbf', lengthScales: 3 } }],
  ['from a gamma', { initial: gamma({ shape: 25, rate: 5 }) }],
] as const)('the mean and the sd are integrals of the density: %s', (_, options) => {
  const fit = fitCopulaRegression({ ...data, y: data.y.map((y) => y + 5) }, { ...FIXED, ...options });
  const X = [data.X[1]];
  const y = Array.from({ length: 3000 }, (_, k) => (k + 0.5) / 200);
  const density = fit.pdf({ X, y });
  const moment = (f: (y: number) => number) =>
    y.reduce((sum, value, k) => sum + (f(value) * density[k]) / 200, 0);
  const mean = moment((value) => value);
  const sd = Math.sqrt(moment((value) => (value - mean) ** 2));
  const predicted = fit.predict(X, { level: 0.8 });
  expectClose(
    moment(() => 1),
    1,
    { absolute: 1e-6 },
  );
  expectClose([predicted.mean![0], predicted.sd![0]], [mean, sd], { absolute: 1e-3 * sd });
  const ends = [predicted.lower[0], predicted.median[0], predicted.upper[0]];
  expectClose(fit.cdf({ X, y: ends }), [0.1, 0.5, 0.9], { absolute: 1e-9 });
});

test('errors are those of the average over orders', () => {
  const orders = [0, 1, 2, 3].map((m) => rows.map((_, i) => (7 * i + 9 * m) % 40));
  const X = [data.X[0]];
  const labelled = { ...data, y: data.y.map((y) => y > 0) };
  const means = orders.map(
    (order) => fitCopulaRegression(data, { ...FIXED, permutations: [order] }).predict(X).mean![0],
  );
  expectClose(
    fitCopulaRegression(data, { ...FIXED, permutations: orders }).predict(X).meanError!,
    [standardError(means)],
    { absolute: 1e-3 },
  );
  const at = (permutations: number[][]) =>
    fitCopulaClassifier(labelled, { ...FIXED, permutations }).predict(X);
  expectClose(
    at(orders).probabilityError!,
    [standardError(orders.map((order) => at([order]).probability[0]))],
    LOGS,
  );
  expect(at([orders[0]]).probabilityError).toBeUndefined();
});

test('a discrete response has sums for moments, and draws follow them', () => {
  const values = [-2, -1, 0, 1, 2];
  const fit = fitCopulaRegression(
    { ...data, y: data.y.map(Math.round) },
    { ...FIXED, initial: { type: 'discrete', values } },
  );
  const { mean, sd } = fit.predict([data.X[0]]);
  expectClose(
    mean!,
    [fit.pdf({ X: [data.X[0]], y: values }).reduce((sum, mass, k) => sum + mass * values[k], 0)],
    LOGS,
  );
  const draws = fit.sample(new Array(500).fill(data.X[0]), createRng(1));
  expectClose(meanAndSd(draws).mean, mean![0], { absolute: (4 * sd![0]) / Math.sqrt(500) });
});

describe('on a design', () => {
  const rng = createRng(1);
  const table = Array.from({ length: 120 }, (_, i) => {
    const [dose, site] = [1e8 * (i / 120), i % 2 ? 'north' : 'south'];
    const size = 3 * (i % 2) + (0.1 + i / 100) * rng.normal();
    return { dose, site, noise: rng.normal(), size, large: size > 1.5 ? 'yes' : 'no' };
  });
  const predictors = ['dose', 'site', 'noise'];
  const options = { permutations: 3, seed: 1 };

  test.each(['conditional', 'joint'] as const)(
    'the %s method finds the mean and the growing spread',
    (method) => {
      const sizes = design(table, { response: 'size', predictors });
      const fit = fitCopulaRegression(sizes, { ...options, method });
      expect(fit.warnings).toEqual([]);
      expect(fit.summary().map(({ parameter }) => parameter)).toEqual([
        'dose',
        'site[south]',
        'noise',
        'size',
      ]);
      const { median, lower, upper } = fit.predict(
        [1e7, 9e7].map((dose) => ({ dose, site: 'north', noise: 0 })),
      );
      expectClose(median[0], 3, { absolute: 0.3 });
      expect(upper[1] - lower[1]).toBeGreaterThan(upper[0] - lower[0]);
      expect(fit.rhoX[2]).toBeLessThan(fit.rhoX[0]);
      expect(fit.update(table.slice(0, 2)).logPdf(table)).toEqual(
        fit.update(table.slice(0, 2)).logPdf(sizes),
      );
      expect(() => fit.logPdf(design(table.slice(9), { response: 'size', predictors }))).toThrow('raw rows');
    },
  );

  test('a classifier takes named classes, and gives the same bits on a pool', () => {
    const classes = design(table, { response: 'large', predictors });
    const settings = { ...options, kernel: { type: 'rbf' } } as const;
    const fit = fitCopulaClassifier(classes, settings);
    const [north, south] = fit.predict(
      ['north', 'south'].map((site) => ({ dose: 2e7, site, noise: 0 })),
    ).probability;
    expect([north > 0.9, south < 0.1, fit.warnings]).toEqual([true, true, []]);
    expect(fit.logPdf(table)).toEqual(fit.logPdf(classes));
    expect(runScattered(fitCopulaClassifier, classes, settings).toJSON()).toEqual(fit.toJSON());
  });
});

test('tuning finds a weak signal among many predictors, and not the plateau where no row has neighbours', () => {
  const rng = createRng(1);
  const X = Array.from({ length: 150 }, () => Array.from({ length: 12 }, () => rng.normal()));
  const weak = { X, y: X.map(([x]) => x + rng.normal()) };
  const options = { permutations: 2, seed: 1 };
  const byHand = fitCopulaRegression(weak, { ...options, rho: 0.6, rhoX: X[0].map((_, j) => (j ? 0 : 0.6)) });
  for (const kernel of [undefined, { type: 'rbf' }] as const) {
    expect(fitCopulaRegression(weak, { ...options, kernel }).logLikelihood).toBeGreaterThan(
      byHand.logLikelihood,
    );
  }
});

test('hard input: no predictor, p > n, remote rows, one class and ties', () => {
  const alone = fitCopulaRegression({ X: data.y.map(() => [1, 7]), y: data.y }, FIXED);
  expect(alone.logPdf({ X: [[1, 7]], y: [0] })).toEqual(
    fitCopulaDensity(data.y, { rho: 0.9, permutations: 3, seed: 1 }).logPdf([0]),
  );
  expect(alone.warnings).toEqual([expect.stringContaining("'x1'")]);

  const X = clusters(8, 400);
  const wide = fitCopulaRegression({ X, y: data.y.slice(0, 8) }, { ...FIXED, rhoX: 0.99 });
  const { mean, sd } = meanAndSd(data.y.slice(0, 8));
  // At a row of the data the odds are beyond the range of doubles; far away they are below it.
  const predicted = wide.predict([X[0], X[0].map(() => 1e200)]);
  expectClose(predicted.mean!, [mean + 0.9 * (data.y[0] - mean), mean], { absolute: 1e-3 * sd });
  expectClose(
    wide.logPdf({ X: [X[0]], y: [predicted.median[0]] }),
    [-Math.log(sd * Math.sqrt(2 * Math.PI * 0.19))],
    { absolute: 1e-6 },
  );

  expect(fitCopulaClassifier({ ...data, y: data.y.map(() => 1) }, FIXED).warnings).toEqual([
    expect.stringContaining('Every y is 1'),
  ]);
  expect(
    fitCopulaRegression({ ...data, y: data.y.map(Math.round) }, { permutations: 2, seed: 1 }).warnings,
  ).toContainEqual(expect.stringContaining("'y'"));
});

const fit = fitCopulaRegression(data, FIXED);

test.each([
  ['y is constant', () => fitCopulaRegression({ ...data, y: data.y.map(() => 2) })],
  ['y[0]', () => fitCopulaRegression({ X: [[1], [2]], y: [NaN, 1] })],
  ['X is empty', () => fitCopulaRegression({ X: [], y: [] })],
  ['only 0 and 1', () => fitCopulaClassifier(data)],
  ['rhoX must have length 2', () => fitCopulaRegression(data, { rhoX: [0.5] })],
  ['rhoX[1]', () => fitCopulaRegression(data, { rhoX: [0.5, 1] })],
  ['rho must be', () => fitCopulaRegression(data, { rho: 1 })],
  ['has no option', () => fitCopulaRegression(data, { rhoY: 0.5 } as never)],
  [
    'use fitCopulaClassifier',
    () => fitCopulaRegression(design({ a: ['u', 'v'], b: [1, 2] }, { response: 'a' })),
  ],
  ['takes { X, y }', () => fit.logPdf(data.X as never)],
  ['y has 1 values', () => fit.cdf({ X: data.X, y: [1] })],
  ['the 2 columns', () => fit.predict([[1]])],
  ['p must be', () => fit.quantile(data.X, 2)],
  ['the new data', () => fit.update({ X: [[0, 0]], y: [Infinity] })],
])('bad input: %s', (message, action) => {
  expect(action).toThrow(InputError);
  expect(action).toThrow(message);
});
