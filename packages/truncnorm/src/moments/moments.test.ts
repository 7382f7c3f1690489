import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectClose, expectWithinError } from '../../../../testing/close.js';
import { runScattered } from '../../../../testing/jobs.js';
import { expectSavedForm } from '../../../../testing/saved.js';
import {
  TruncatedNormalMoments,
  TruncatedStudentTMoments,
  mvnProbability,
  truncatedNormalMoments,
  truncatedStudentTMoments,
} from '../index.js';
import { equicorrelated, reference } from '../testing/cases.js';

const fixture = (name: string) => new URL(`./fixtures/${name}.json`, import.meta.url);

test('truncated-t-moments', () => {
  const { input, expected } = JSON.parse(readFileSync(fixture('reference'), 'utf8'))['truncated-t-moments'];
  for (const [i, { mu, Sigma, nu, lower }] of input.entries()) {
    const got = truncatedStudentTMoments({ location: mu, scale: Sigma, df: nu, lower });
    const { probability, mean, covariance } = expected[i];
    expectClose(
      [got.probability, ...got.mean!, ...got.cov!.data],
      [probability, ...mean, ...covariance.flat()],
      { relative: 1e-6 },
    );
  }
});

test('mvn-trivariate-box', () => {
  const { input, expected } = reference['mvn-trivariate-box'];
  const got = truncatedNormalMoments(input);
  expectClose(
    [got.logProbability, ...got.mean, ...got.cov.data],
    [expected.logProbability, ...expected.mean, ...expected.cov.flat()],
    { absolute: 1e-8 },
  );
});

test('sample-mixed and sample-pinned: free and fixed coordinates', () => {
  const { input, expected } = reference['sample-mixed'];
  const got = truncatedNormalMoments(input, { seed: 1 });
  // The reference has eight digits.
  expectWithinError(
    got.mean,
    expected.mean,
    got.meanError.map((x) => x + 1e-6),
    6,
  );
  expectWithinError(
    got.cov.data,
    expected.cov.flat(),
    got.covError.data.map((x) => x + 1e-8),
    6,
  );
  const pinned = reference['sample-pinned'];
  expectClose(truncatedNormalMoments(pinned.input).mean, pinned.expected.mean, { absolute: 1e-7 });
});

test('mvn-ordered: the largest of ten normals, under constraints', () => {
  const constraints = equicorrelated(10, 0)
    .slice(1)
    .map((row) => row.map((x, j) => x - (row[j + 1] ?? 0)));
  const got = truncatedNormalMoments({ cov: equicorrelated(10, 0), constraints, lower: 0 }, { seed: 1 });
  expectWithinError(got.mean[9], reference['mvn-ordered'].expected[0].meanLargest, got.meanError[9]);
});

test('a thin box is uniform, and a far corner exponential', () => {
  const cov = equicorrelated(3, 0.5);
  expectClose(truncatedNormalMoments({ cov, lower: 1, upper: 1 + 2 ** -30 }).cov.get(0, 0), 2 ** -60 / 12, {
    relative: 1e-8,
  });
  // The rate is the slope of the log density at the corner, 1e4/2.
  expectClose(truncatedNormalMoments({ cov, mean: -1e4, lower: 0 }).mean[1], 2e-4, { relative: 1e-5 });
});

test('a half-t has its closed-form moments, and none that do not exist', () => {
  const half = (df: number) => truncatedStudentTMoments({ scale: [[1]], df, lower: 0 });
  const { mean, cov } = half(2.01);
  expectClose(cov!.data[0] + mean![0] ** 2, 201, { relative: 1e-7 });
  expectClose(half(2).mean!, Math.SQRT2, { relative: 1e-7 });
  expect([half(2).cov, half(1).mean]).toEqual([undefined, undefined]);
});

test('the gradient matches finite differences', () => {
  const box = reference['mvn-trivariate-box'].input;
  const gradient = truncatedNormalMoments(box).gradient!;
  const slope = (change: (h: number) => object) => {
    const [up, down] = [1e-5, -1e-5].map((h) => mvnProbability({ ...box, ...change(h) }).logProbability);
    return (up - down) / 2e-5;
  };
  const nudge = (x: number[], k: number, h: number) => x.map((value, j) => (j === k ? value + h : value));
  for (const k of [0, 1, 2]) {
    for (const name of ['mean', 'lower', 'upper'] as const)
      expectClose(
        gradient[name][k],
        slope((h) => ({ [name]: nudge(box[name], k, h) })),
        { absolute: 1e-7 },
      );
    const change = (h: number) => ({
      cov: box.cov.map((row: number[], i: number) => nudge(row, i === 0 ? k : i === k ? 0 : -1, h)),
    });
    expectClose((k ? 2 : 1) * gradient.cov.get(0, k), slope(change), { absolute: 1e-7 });
  }
});

test('results run as jobs and are saved', () => {
  const [cov, options] = [equicorrelated(4, 0.5), { seed: 1, tolerance: 0.01 }];
  const normal = truncatedNormalMoments({ cov, lower: 0 }, options);
  expect(runScattered(truncatedNormalMoments, { cov, lower: 0 }, options).toJSON()).toEqual(normal.toJSON());
  const student = truncatedStudentTMoments({ scale: cov, df: 5, lower: 0 }, options);
  for (const saved of [
    expectSavedForm(TruncatedNormalMoments, normal, fixture('truncated-normal-moments-1')),
    expectSavedForm(TruncatedStudentTMoments, student, fixture('truncated-student-t-moments-1')),
  ])
    expectWithinError(saved.logProbability, -Math.log(5), saved.relativeError);
});
