import { createRng, multivariateNormal, multivariateStudentT } from '@finetti/dists';
import { gram } from '@finetti/linalg';
import { describe, expect, test } from 'vitest';
import { CHI_SQUARE_LIMIT, expectCoverage, ranksOf, worstChiSquare } from '#testing/calibration';
import { expectWithinError } from '#testing/close';
import {
  mvnProbability,
  mvtProbability,
  prepareBox,
  sampleTruncatedNormal,
  sampleTruncatedStudentT,
} from './index.js';
import {
  autoregressive,
  differences,
  equicorrelated,
  identity,
  reference,
  rowsOf,
  simplex,
  square,
} from './testing/cases.js';
import { fittedProbability } from './testing/fitted.js';

const METHODS = ['exact', 'hmc', 'gibbs', 'slice'];
const CUTS = [-Infinity, -1.5, 0, 0.4, Infinity];

/** Draws x, reveals only the cell of a grid that holds it, and ranks it among draws from that cell. */
function calibrate(method, inflation: number) {
  const rng = createRng(1);
  const ranks = Array.from({ length: 3000 }, (_, seed) => {
    const cov = gram(square(6, (i) => rng.normal() / (i + 1)));
    const x = multivariateNormal({ mean: Array(6).fill(0), cov })
      .sample(1, rng)
      .row(0);
    const cells = Array.from(x, (value) => CUTS.findIndex((cut) => cut > value));
    const box = {
      cov: cov.to2DArray().map((row) => row.map((c) => c * inflation)),
      lower: cells.map((k) => CUTS[k - 1]),
      upper: cells.map((k) => CUTS[k]),
    };
    const { draws } = sampleTruncatedNormal(box, {
      method,
      seed,
      draws: 1,
      chains: 9,
      warmup: method === 'gibbs' ? 100 : 10,
    });
    return ranksOf(x, draws.to2DArray(), (z) => [z[0], z[5], z[1] * z[2], Math.hypot(...z)]);
  });
  return worstChiSquare(ranks);
}

test.each(METHODS)('%s is calibrated, and would not be with a wrong covariance', (method) => {
  expect(calibrate(method, 1)).toBeLessThan(CHI_SQUARE_LIMIT);
  expect(calibrate(method, 1.5)).toBeGreaterThan(CHI_SQUARE_LIMIT);
});

/** The same for the cell of `rows` random linear functions of x, or of x itself. The sampler is told `told`. */
function calibrateCells(method, { df, rows }, told: { df?: number; inflation?: number } = {}) {
  const rng = createRng(1);
  const ranks = Array.from({ length: 1500 }, (_, seed) => {
    const scale = gram(square(4, () => rng.normal() / 2));
    const x = multivariateStudentT({ location: [0.5, 0.5, 0.5, 0.5], scale, df })
      .sample(1, rng)
      .row(0);
    const constraints = rows && Array.from({ length: rows }, () => Array.from(x, () => rng.normal() / 4));
    const values = rows
      ? constraints.map((row) => row.reduce((sum, a, j) => sum + a * x[j], 0))
      : Array.from(x);
    const cuts = rows ? [-Infinity, -1, 0.4, Infinity] : CUTS;
    const cells = values.map((value) => cuts.findIndex((cut) => cut > value));
    const [lower, upper] = [cells.map((k) => cuts[k - 1]), cells.map((k) => cuts[k])];
    // Every other problem reveals its first value exactly.
    if (seed % 2) lower[0] = upper[0] = values[0];
    const { draws } = sampleTruncatedStudentT(
      {
        location: 0.5,
        scale: scale.to2DArray().map((row) => row.map((c) => c * (told.inflation ?? 1))),
        df: told.df ?? df,
        constraints,
        lower,
        upper,
      },
      { method, seed, draws: 1, chains: 9, warmup: method === 'gibbs' ? 60 : 15 },
    );
    return ranksOf(x, draws.to2DArray(), (z) => [z[1], z[3], z[1] * z[2], Math.hypot(...z)]);
  });
  return worstChiSquare(ranks);
}

describe.each(METHODS)('%s', (method) => {
  test.each([
    [{ df: 0.7, rows: undefined }, { df: 3 }],
    [{ df: 2.5, rows: 7 }, { df: 30 }],
    [{ df: Infinity, rows: 7 }, { inflation: 2.5 }],
  ])('is calibrated for %o, and would not be with %o', (truth, wrong) => {
    expect(calibrateCells(method, truth)).toBeLessThan(CHI_SQUARE_LIMIT);
    expect(calibrateCells(method, truth, wrong)).toBeGreaterThan(CHI_SQUARE_LIMIT);
  });
});

function expectErrorsCover(estimate, box, truth: number, options, seeds = 400) {
  const prepared = prepareBox(box);
  const results = Array.from({ length: seeds }, (_, seed) => estimate(prepared, { ...options, seed }));
  expectCoverage(results.map((result) => (result.logProbability - truth) / result.relativeError));
}

test.each(rowsOf('mvt-equicorrelated'))(
  'mvt-equicorrelated: errors cover the truth for %o',
  ({ d, rho, ...rest }, { logProbability }) =>
    expectErrorsCover(mvtProbability, { ...rest, scale: equicorrelated(d, rho) }, logProbability, {}),
);

test('errors cover the truth below one degree of freedom', () => {
  const box = { scale: autoregressive(3, 0.7), df: 0.3, lower: [-1, 2, -Infinity], upper: [3, Infinity, 5] };
  expectErrorsCover(mvtProbability, box, mvtProbability(box).logProbability, { method: 'tilting' });
});

test('errors cover the truth in polytopes: mvn-singular-range, and a simplex', () => {
  const range = { cov: identity(6), constraints: differences(6), lower: -3, upper: 3 };
  expectErrorsCover(mvnProbability, range, reference['mvn-singular-range'].expected.logProbability, {});
  // So wide a normal is flat on the simplex, whose volume is 1/5!.
  const flat = -Math.log(120) - 5 * Math.log(1e6 * Math.sqrt(2 * Math.PI));
  expectErrorsCover(mvnProbability, { cov: identity(5, 1e12), ...simplex(5) }, flat, { tolerance: 0.005 });
});

test('mvn-singular-range: errors cover the truth with a fitted proposal', () => {
  const range = { scale: identity(6), df: Infinity, constraints: differences(6), lower: -3, upper: 3 };
  expectErrorsCover(fittedProbability, range, reference['mvn-singular-range'].expected.logProbability, {
    tolerance: 0.01,
  });
});

test.each([
  [5, 0.5, 0, Infinity, 1e-4],
  [20, 0.8, 3, Infinity, 1e-3],
  [40, 0.3, -2.5, 2.5, 1e-3],
  [100, 0.5, 0, Infinity, 5e-3],
])('errors cover the truth at their stated rate: d = %d, rho = %d', (d, rho, lower, upper, tolerance) => {
  const box = prepareBox({ cov: equicorrelated(d, rho), lower, upper });
  const truth = mvnProbability(box).logProbability;
  const results = Array.from({ length: 600 }, (_, seed) =>
    mvnProbability(box, { method: 'tilting', tolerance, seed }),
  );
  expectCoverage(results.map((result) => (result.logProbability - truth) / result.relativeError));
});

test('mvn-ar1 in a thousand dimensions', () => {
  const [{ d, rho, ...limits }, expected] = rowsOf('mvn-ar1')[2];
  const box = prepareBox({ ...limits, cov: autoregressive(d, rho) });
  const result = mvnProbability(box, { seed: 1 });
  expectWithinError(result.logProbability, expected.logProbability, result.relativeError, 6);
  const rows = sampleTruncatedNormal(box, { seed: 1 }).summary();
  for (const [row, truth] of [
    [rows[0], expected.firstMeanSd],
    [rows[d / 2 - 1], expected.middleMeanSd],
  ]) {
    expectWithinError([row.mean, row.sd], truth, [row.meanError, row.sdError]);
  }
});
