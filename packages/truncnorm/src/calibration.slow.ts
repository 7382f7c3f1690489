import { createRng, multivariateNormal } from '@finetti/dists';
import { gram } from '@finetti/linalg';
import { expect, test } from 'vitest';
import { CHI_SQUARE_LIMIT, expectCoverage, ranksOf, worstChiSquare } from '#testing/calibration';
import { expectWithinError } from '#testing/close';
import { mvnProbability, prepareBox, sampleTruncatedNormal } from './index.js';
import { autoregressive, equicorrelated, rowsOf, square } from './testing/cases.js';

/** Draws x, reveals only the cell of a grid that holds it, and ranks it among draws from that cell. */
function calibrate(method, inflation: number) {
  const rng = createRng(1);
  const cuts = [-Infinity, -1.5, 0, 0.4, Infinity];
  const ranks = Array.from({ length: 3000 }, (_, seed) => {
    const cov = gram(square(6, (i) => rng.normal() / (i + 1)));
    const x = multivariateNormal({ mean: Array(6).fill(0), cov })
      .sample(1, rng)
      .row(0);
    const cells = Array.from(x, (value) => cuts.findIndex((cut) => cut > value));
    const box = {
      cov: cov.to2DArray().map((row) => row.map((c) => c * inflation)),
      lower: cells.map((k) => cuts[k - 1]),
      upper: cells.map((k) => cuts[k]),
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

test.each(['exact', 'hmc', 'gibbs'])(
  '%s is calibrated, and would not be with a wrong covariance',
  (method) => {
    expect(calibrate(method, 1)).toBeLessThan(CHI_SQUARE_LIMIT);
    expect(calibrate(method, 1.5)).toBeGreaterThan(CHI_SQUARE_LIMIT);
  },
);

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
