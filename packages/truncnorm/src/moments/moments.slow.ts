import { describe, expect, test } from 'vitest';
import { expectCoverage } from '#testing/calibration';
import { expectClose } from '#testing/close';
import { truncatedNormalMoments, truncatedStudentTMoments } from '../index.js';
import { autoregressive, equicorrelated, rowsOf } from '../testing/cases.js';
import { oneFactorMoments } from '../testing/one-factor.js';

/** Within six errors, which have 11 degrees of freedom, of references that have eight digits. */
function expectNear(rows: number[][]) {
  for (const [got, error, truth] of rows) expectClose(got, truth, { absolute: 6 * error, relative: 1e-7 });
}

const exchangeable = ({ mean, meanError, cov, covError }, truth) => [
  [mean[1], meanError[1], truth.mean],
  [cov.get(1, 1), covError.get(1, 1), truth.variance],
  [cov.get(0, 2), covError.get(0, 2), truth.covariance],
];

test.each(rowsOf('mvn-ar1'))('mvn-ar1: %j', ({ d, rho, lower, upper }, expected) => {
  const options = { seed: 1, maxSamples: 12_000 };
  const got = truncatedNormalMoments({ cov: autoregressive(d, rho), lower, upper }, options);
  const rows = got.summary();
  expectNear([[got.logProbability, got.relativeError, expected.logProbability]]);
  for (const [row, [mean, sd]] of [
    [rows[0], expected.firstMeanSd],
    [rows[d / 2], expected.middleMeanSd],
  ])
    expectNear([
      [row.mean, row.meanError, mean],
      [row.sd, row.sdError, sd],
    ]);
});

test.each(rowsOf('sample-equicorrelated'))(
  'sample-equicorrelated: %j',
  ({ d, rho, lower, upper }, expected) => {
    const options = { seed: 1, maxSamples: 50_000 };
    expectNear(
      exchangeable(truncatedNormalMoments({ cov: equicorrelated(d, rho), lower, upper }, options), expected),
    );
  },
);

test.each(rowsOf('mvt-equicorrelated'))('mvt-equicorrelated: %j', (input, expected) => {
  const { d, rho, ...rest } = input;
  const got = truncatedStudentTMoments(
    { scale: equicorrelated(d, rho), ...rest },
    { seed: 1, tolerance: 0.003 },
  );
  const truth = oneFactorMoments(input);
  expectNear([
    [truth.logProbability, 0, expected.logProbability],
    [got.logProbability, got.relativeError, expected.logProbability],
    ...exchangeable(got, truth),
  ]);
});

const seeds = Array.from({ length: 150 }, (_, seed) => ({ seed, tolerance: 0.01 }));

function expectAllCovered(runs: number[][][]) {
  runs[0].forEach((_, k) => expectCoverage(runs.map((run) => (run[k][0] - run[k][2]) / run[k][1])));
}

describe.each([
  { d: 4, rho: 0.5, lower: 0, upper: Infinity },
  { d: 8, rho: 0.7, lower: 1, upper: 3 },
])('errors cover the truth: %j', (input) => {
  const { d, rho, ...limits } = input;
  const cov = equicorrelated(d, rho);

  test('the moments and gradient of a normal', () => {
    const truth = oneFactorMoments(input);
    const slope = (name: string) => {
      const [up, down] = [1e-4, -1e-4].map((h) => oneFactorMoments({ ...input, [name]: input[name] + h }));
      return (up.logProbability - down.logProbability) / 2e-4;
    };
    // Each of these moves d, or d(d − 1), equal derivatives at once.
    const [lower, upper, pair] = [slope('lower') / d, slope('upper') / d, slope('rho') / (d * (d - 1))];
    expectAllCovered(
      seeds.map((options) => {
        const got = truncatedNormalMoments({ cov, ...limits }, options);
        const [g, e] = [got.gradient!, got.gradientError!];
        expect(got.diagnostics.method).toBe('tilting');
        return [
          ...exchangeable(got, truth),
          [g.mean[1], e.mean[1], -lower - upper],
          [g.lower[1], e.lower[1], lower],
          [g.cov.get(0, 2), e.cov.get(0, 2), pair],
        ];
      }),
    );
  });

  test('the moments of a Student-t', () => {
    const truth = oneFactorMoments({ ...input, df: 4 });
    expectAllCovered(
      seeds.map((options) =>
        exchangeable(truncatedStudentTMoments({ scale: cov, df: 4, ...limits }, options), truth),
      ),
    );
  });
});
