import { NumericalError } from '@finetti/core';
import { createRng } from '@finetti/dists';
import { describe, expect, test } from 'vitest';
import { expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { ProbitFit, fitProbit } from '../index.js';
import { problemOf, reference } from '../testing/cases.js';

function expectDraws(fit: ProbitFit, mean: number[], sd: number[]) {
  const rows = fit.draws.summary();
  mean.forEach((_, j) => {
    expectWithinError(rows[j].mean, mean[j], rows[j].meanError!);
    expectWithinError(rows[j].sd, sd[j], rows[j].sdError!);
  });
}

describe.each(['gibbs', 'coefficientHmc'] as const)('%s', (method) => {
  test.each(['probit-cushings', 'probit-informative-prior', 'probit-prior-conflict', 'probit-unscaled'])(
    '%s',
    (id) => {
      const { data, prior } = problemOf(id);
      const draws = method === 'gibbs' ? 4000 : 600;
      const fit = fitProbit(data, { prior, method, seed: 1, draws, chains: 2, tolerance: 0.05 });
      expect(fit.diagnostics.method).toBe(method);
      expectDraws(fit, reference[id].expected.mean, reference[id].expected.sd);
    },
  );

  test('a pool gives the same bits, and the fit can be saved', () => {
    const { data, prior } = problemOf('probit-informative-prior');
    const options = { prior, method, seed: 2, draws: 50, chains: 2, maxSamples: 120 };
    const copy = ProbitFit.fromJSON(JSON.stringify(runScattered(fitProbit, data, options)));
    expect(copy.draws.data).toEqual(fitProbit(data, options).draws.data);
  });
});

test('Gibbs on wide data with a prior mean: empty columns leave probit-informative-prior as it was', () => {
  const { data, prior } = problemOf('probit-informative-prior');
  const pad = (row: number[], one = -1) => Array.from({ length: 10 }, (_, j) => row[j] ?? Number(j === one));
  const wide = { mean: pad(prior.mean), cov: pad([]).map((_, i) => pad(prior.cov[i] ?? [], i)) };
  const options = { prior: wide, method: 'gibbs', seed: 1, tolerance: 0.05 } as const;
  const { mean, sd } = reference['probit-informative-prior'].expected;
  expectDraws(fitProbit({ X: data.X.map((row) => pad(row)), y: data.y }, options), mean, sd);
});

test('Gibbs owns up to its poor mixing under separation', () => {
  const { data, prior } = problemOf('probit-separated');
  const fit = fitProbit(data, { prior, method: 'gibbs', seed: 1, tolerance: 0.05 });
  expect(fit.warnings).toContainEqual(expect.stringContaining('effective sample size'));
});

test.each([
  [100_000, 3],
  [3000, 60],
])('exact draws for %d × %d are refused before any set-up, with their cost', (n, p) => {
  const rng = createRng(1);
  const X = Array.from({ length: n }, () => Array.from({ length: p }, () => rng.normal()));
  const attempt = () => fitProbit({ X, y: X.map(() => rng.integer(2)) }, { method: 'exact', seed: 1 });
  expect(attempt).toThrow(NumericalError);
  expect(attempt).toThrow(/over 10\^\d+ operations/);
});

test('probit-cushings: when the weights are too few, a bridge to the draws gives the evidence', () => {
  const { data, prior } = problemOf('probit-cushings');
  const fit = fitProbit(data, { prior, method: 'coefficientHmc', seed: 1, maxSamples: 24 });
  expect(fit.diagnostics).toMatchObject({ evidenceMethod: 'bridge', summaryMethod: 'draws' });
  expectWithinError(fit.logEvidence, reference['probit-cushings'].expected.logEvidence, fit.logEvidenceError);
  expect(fit.warnings).toEqual([expect.stringContaining('raise draws')]);
});
