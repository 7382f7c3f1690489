import { describe, expect, test } from 'vitest';
import { CHI_SQUARE_LIMIT, expectCoverage, ranksOf, worstChiSquare } from '#testing/calibration';
import { yuleSimon } from '../../distributions/yule-simon.js';
import { createRng } from '../../random/rng.js';
import cases from '../fixtures/cases.json';
import { fitYuleSimonRegression } from '../index.js';

const dot = (a: number[], b: number[]) => a.reduce((sum, x, j) => sum + x * b[j], 0);

/** With `cov` other than 1, the sampler's prior is not the one that made the data. */
function misfit(method: 'metropolis' | 'hmc' | 'slice', rows: number, columns: number, cov: number) {
  const rng = createRng(1);
  const normals = () => Array.from({ length: columns }, () => rng.normal());
  const X = Array.from({ length: rows }, () => normals().map((x) => x / 2));
  const ranks = Array.from({ length: 500 }, (_, seed) => {
    const beta = normals();
    const y = X.map((x) => Math.min(yuleSimon({ shape: Math.exp(dot(x, beta)) }).sample(1, rng)[0], 1e300));
    const options = { method, seed, prior: { cov }, chains: 1, warmup: 50, draws: 9, thin: 10 };
    const { draws } = fitYuleSimonRegression({ X, y }, options);
    return ranksOf(beta, draws.to2DArray(), (b) => [...b, dot(b, b), dot(b, X[0])]);
  });
  return worstChiSquare(ranks);
}

describe.each(['metropolis', 'hmc', 'slice'] as const)('%s', (method) => {
  test.each([
    [8, 2],
    [2, 4],
  ])('is calibrated at %i × %i', (rows, columns) => {
    expect(misfit(method, rows, columns, 1)).toBeLessThan(CHI_SQUARE_LIMIT);
  });

  test('is not with the wrong prior variance', () => {
    expect(misfit(method, 8, 2, 0.4)).toBeGreaterThan(CHI_SQUARE_LIMIT);
  });

  test('gives errors that cover yule-simon-regression', () => {
    const { input, expected } = cases['yule-simon-regression'];
    const data = { X: input.x.map((x) => [1, x]), y: input.k };
    const fits = Array.from({ length: 100 }, (_, seed) =>
      fitYuleSimonRegression(data, { method, seed, chains: 2, draws: 500 }),
    );
    expectCoverage(fits.map((fit) => (fit.logEvidence - expected.logEvidence) / fit.logEvidenceError));
    expectCoverage(fits.map((fit) => (fit.mean[1] - expected.mean[1]) / fit.meanError[1]));
  });
});
