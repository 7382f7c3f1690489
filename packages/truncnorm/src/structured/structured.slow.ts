import { expect, test } from 'vitest';
import { matern } from '@finetti/linalg';
import { expectCoverage } from '#testing/calibration';
import { expectWithinError } from '#testing/close';
import {
  kernelCovariance,
  lowRankCovariance,
  markovCovariance,
  mvnProbability,
  prepareBox,
  sampleTruncatedNormal,
} from '../index.js';
import { autoregressive, rowsOf } from '../testing/cases.js';
import { gridEvidence, scatter } from '../testing/fields.js';

const [, [far, farTruth], [long, longTruth]] = rowsOf('mvn-ar1');
const chain = markovCovariance({ correlations: Array(long.d - 1).fill(long.rho) });

test.each([
  ['Markov', { cov: chain, upper: long.upper }, {}, longTruth.logProbability],
  ['low rank', { cov: lowRankCovariance({ loadings: Array(999).fill(1) }), lower: 0 }, {}, -Math.log(1000)],
  ['tiles', gridEvidence(15), { approximation: 'tileLowRank' }, -156.0479],
  [
    'dense particles',
    { cov: autoregressive(far.d, far.rho), lower: far.lower },
    { method: 'particles' },
    farTruth.logProbability,
  ],
] as const)('errors cover the truth at their stated rate: %s', (_, given, options, truth) => {
  const box = prepareBox(given);
  const results = Array.from({ length: 300 }, (_, seed) =>
    mvnProbability(box, { ...options, tolerance: 0.04, seed }),
  );
  expectCoverage(results.map((result) => (result.logProbability - truth) / result.relativeError));
});

test('the gp-grid recipe at 2500 locations, where the weights alone have collapsed', () => {
  // From importance sampling on the 269 leading eigenvectors of the kernel, ± 0.01.
  const truth = -1521.19;
  const box = prepareBox(gridEvidence(50));
  const results = Array.from({ length: 100 }, (_, seed) => mvnProbability(box, { maxSamples: 3000, seed }));
  expect(results[0].diagnostics).toMatchObject({ method: 'particles', approximation: 'tileLowRank' });
  expectCoverage(results.map((result) => (result.logProbability - truth) / result.relativeError));
});

test.each([0, 1])(
  'the approximations lie within their stated errors of the formed matrix, above %d',
  (lower) => {
    const cov = kernelCovariance({
      kernel: matern({ smoothness: 0.5, lengthScales: 0.1 }),
      locations: scatter(1200),
    });
    const [truth, ...others] = (['none', 'tileLowRank', 'vecchia'] as const).map((approximation) =>
      mvnProbability({ cov, lower }, { approximation, seed: 1 }),
    );
    for (const { logProbability, relativeError, diagnostics } of others) {
      const allowed = 6 * Math.hypot(relativeError, truth.relativeError) + diagnostics.approximationError!;
      expect(Math.abs(logProbability - truth.logProbability)).toBeLessThan(allowed);
    }
  },
);

test('Gibbs on a long chain has the moments of mvn-ar1, and would not with a wrong correlation', () => {
  const moments = (cov) =>
    sampleTruncatedNormal({ cov, upper: long.upper }, { method: 'gibbs', draws: 10_000, seed: 1 })
      .draws.derive((x) => [x[0], x[499], x.reduce((a, b) => a + b) / 1000])
      .summary();
  const [first, middle, all] = moments(chain);
  for (const [row, truth] of [
    [first, longTruth.firstMeanSd],
    [middle, longTruth.middleMeanSd],
  ]) {
    expectWithinError([row.mean, row.sd], truth, [row.meanError, row.sdError]);
  }
  // All but a few coordinates at the ends have the middle one's mean.
  expectWithinError(all.mean, longTruth.middleMeanSd[0], all.meanError!);
  const [, , wrong] = moments(markovCovariance({ correlations: Array(999).fill(0.6) }));
  expect(Math.abs(wrong.mean - longTruth.middleMeanSd[0])).toBeGreaterThan(4.5 * wrong.meanError!);
});
