import { design } from '@finetti/core';
import { expect, test } from 'vitest';
import { expectWithinError } from '#testing/close';
import { fitProbit } from '../index.js';
import { exampleRows, gridPosterior, problemOf } from '../testing/cases.js';

// Errors have 11 degrees of freedom, so this many give a false alarm once in 11,000 comparisons.
const ERRORS = 6;

test.each([
  ['probit-informative-prior', 4],
  ['probit-separated', 100],
])('the data of %s, against quadrature', (id, variance) => {
  const { X, y } = problemOf(id).data;
  const reach = 7 * Math.sqrt(variance);
  const grid = gridPosterior(
    X,
    y,
    [variance, variance],
    [
      [-reach, reach],
      [-reach, reach],
    ],
    400,
  );
  const truth = y.map((_, i) => grid.logPredictive(i));
  const loo = fitProbit({ X, y }, { prior: { cov: variance }, seed: 1 }).loo();
  expectWithinError(loo.logPredictive, truth, loo.logPredictiveError, ERRORS);
  expectWithinError(
    loo.elpd,
    truth.reduce((sum, value) => sum + value),
    loo.elpdError,
    ERRORS,
  );
  expect(loo.warnings).toEqual([]);
  loo.probability.forEach((p, i) => expect(y[i] ? p : 1 - p).toBeCloseTo(Math.exp(loo.logPredictive[i]), 12));
});

test('wide and tall data need few refits, and agree with fits that leave the row out', () => {
  const { X, y } = design(exampleRows('pima').slice(0, 300), { response: 'diabetes' });
  for (const { data, prior } of [
    problemOf('probit-wide'),
    { data: { X: X.to2DArray(), y: [...y] }, prior: {} },
  ]) {
    const loo = fitProbit(data, { prior, seed: 1, draws: 1 }).loo({ maxRefits: 0 });
    for (const i of [1, 2]) {
      const without = (values) => values.filter((_, k) => k !== i);
      const { probability, probabilityError } = fitProbit(
        { X: without(data.X), y: without(data.y) },
        { prior, seed: 2, draws: 1 },
      ).predict([data.X[i]]);
      expectWithinError(
        loo.probability[i],
        probability,
        Math.hypot(probabilityError[0], loo.logPredictiveError[i]),
        ERRORS,
      );
    }
  }
});

test('influential rows beyond maxRefits are named', () => {
  const { data, prior } = problemOf('probit-separated');
  expect(fitProbit(data, { prior, seed: 1 }).loo({ maxRefits: 0 }).warnings).toEqual([
    expect.stringContaining('maxRefits'),
  ]);
});

test('one row is predicted by the prior', () => {
  expect(fitProbit({ X: [[2]], y: [0] }, { seed: 1 }).loo().probability[0]).toBeCloseTo(0.5, 12);
});
