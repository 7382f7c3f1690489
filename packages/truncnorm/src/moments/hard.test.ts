import { Matrix } from '@finetti/core';
import { expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { mvnProbability, truncatedNormalMoments, truncatedStudentTMoments } from '../index.js';
import { equicorrelated, identity, square } from '../testing/cases.js';
import { oneFactorMoments } from '../testing/one-factor.js';
import { limitedMoments } from './layout.js';
import { scaleNodes } from './scales.js';
import { studentFormulaMoments } from './student-formulas.js';

const QUICK = { seed: 1, tolerance: 0.01 };
// Errors have 11 degrees of freedom, so this is a false alarm once in 11,000.
const ERRORS = 6;

const momentsOf = (cov: number[][], df: number, limits: object) =>
  df === Infinity
    ? truncatedNormalMoments({ cov, ...limits }, QUICK)
    : truncatedStudentTMoments({ scale: cov, df, ...limits }, QUICK);

const SHAPES = [
  [2, Infinity],
  [3, 5],
  [5, Infinity],
  [5, 5],
];

test.each(SHAPES)('scales of 1e±8 only change the units: d = %d, df = %d', (d, df) => {
  const units = [1e8, 1e-8, 1, 1e-8, 1e8].slice(0, d);
  const cov = square(d, (i, j) => (i === j ? 1 : 0.4) * units[i] * units[j]);
  const got = momentsOf(cov, df, { lower: units.map((unit) => unit / 2) });
  const truth = oneFactorMoments({ d, rho: 0.4, lower: 0.5, upper: Infinity, df });
  const pick = (mean: Float64Array, cov: Matrix) => [
    mean[0] / 1e8,
    mean[1] / 1e-8,
    cov.get(1, 1) / 1e-16,
    cov.get(0, 1),
  ];
  expectClose(pick(got.mean!, got.cov!), [truth.mean, truth.mean, truth.variance, truth.covariance], {
    absolute: pick(got.meanError!, got.covError!).map((error) => ERRORS * error + 1e-7),
  });
});

test.each(SHAPES)('a thin box is uniform: d = %d, df = %d', (d, df) => {
  const width = 2 ** -30;
  const got = momentsOf(equicorrelated(d, 0.5), df, { lower: 3, upper: 3 + width });
  expectClose(got.mean![1], 3 + width / 2, { absolute: ERRORS * got.meanError![1] + 1e-15 });
  expectClose(got.cov!.get(1, 1), width ** 2 / 12, {
    absolute: ERRORS * got.covError!.get(1, 1),
    relative: 1e-7,
  });
});

test.each([2, 3, 5])('a far corner of a normal is exponential: d = %d', (d) => {
  // The rate is the slope of the log density at the corner.
  const rate = 1e5 / (1 + (d - 1) / 2);
  const got = truncatedNormalMoments({ cov: equicorrelated(d, 0.5), mean: -1e5, lower: 0 }, QUICK);
  expectClose([got.mean[1], got.cov.get(1, 1), got.gradient!.mean[1]], [1 / rate, rate ** -2, rate], {
    absolute: [got.meanError[1], got.covError.get(1, 1), got.gradientError!.mean[1]].map((x) => ERRORS * x),
    relative: 1e-6,
  });
});

test.each([1, 2, 3, 5])('a far corner of a Student-t has the tail of a Pareto: d = %d', (d) => {
  const [near, far] = [1e6, 1e12].map((lower) => momentsOf(equicorrelated(d, 0.5), 5, { lower }));
  expectClose(far.logProbability, near.logProbability - 5 * Math.log(1e6), {
    absolute: ERRORS * Math.hypot(near.relativeError, far.relativeError) + 1e-8,
  });
  expectClose(far.mean![0] / 1e12, near.mean![0] / 1e6, {
    absolute: ERRORS * Math.hypot(near.meanError![0] / 1e6, far.meanError![0] / 1e12) + 1e-8,
  });
  if (d === 1) expectClose(far.mean![0], 1.25e12, { relative: 1e-9 });
});

const SCALE = [
  [1, 0.6, -0.3],
  [0.6, 2, 0.4],
  [-0.3, 0.4, 1.5],
];

/** The second coordinate has an upper limit, and the others a lower one. */
const orthant = (location: number[]) => ({
  mean: Float64Array.from(location),
  cov: Matrix.from(square(location.length, (i, j) => SCALE[i][j])),
  lower: Float64Array.from(location, (_, i) => (i === 1 ? -Infinity : 0)),
  upper: Float64Array.from(location, (_, i) => (i === 1 ? 0 : Infinity)),
});

test.each([
  [[-40], 2.01],
  [[0.5, 1], 2.5],
  [[-3, 2], 1e6],
  [[0.5, -1, 0.2], 2.1],
  [[0, 1e-7, 0], 30],
])('the Student-t formulas agree with the integral over the scale: %j, df = %d', (location, df) => {
  const box = orthant(location);
  const nodes = scaleNodes(box, df, { sampled: false, reorder: false });
  const [got, wanted] = [studentFormulaMoments(box, df)!, limitedMoments(nodes, 0, () => expect.fail())].map(
    ({ logProbability, mean, cov }) => [logProbability, ...mean, ...cov.data],
  );
  expectClose(got, wanted, { absolute: 1e-8, relative: 1e-8 });
});

test.each([[[-1e3]], [[-1e3, 1e3]], [[-10, 10, -10]], [[-1e4, 0, 1]]])(
  'the Student-t formulas stand aside where they cancel: %j',
  (location) => expect(studentFormulaMoments(orthant(location), 1e7)).toBeUndefined(),
);

test('a nearly singular Student-t has the moments of its two real dimensions', () => {
  // The third coordinate is the sum of the others, but for a variance of 1e-12, so its limit never binds.
  const rows = [
    [1, 0],
    [0.3, 0.7],
    [1.3, 0.7],
  ];
  const scale = square(
    3,
    (i, j) => rows[i][0] * rows[j][0] + rows[i][1] * rows[j][1] + (i + j === 4 ? 1e-12 : 0),
  );
  const [limited, free] = [-0.2, -Infinity].map((last) =>
    truncatedStudentTMoments({ scale, df: 2.3, lower: [0.2, -0.1, last] }),
  );
  // So close to singular, quadrature keeps about seven digits, and the formulas can keep fewer than six.
  expectClose(limited.cov!.data, free.cov!.data, { relative: 1e-7 });
  expect(studentFormulaMoments({ ...orthant([0, 0, 0]), cov: Matrix.from(scale) }, 2.3)).toBeUndefined();
});

/** Compares each kind of derivative with a central difference of a log probability that has no Monte Carlo error. */
function expectGradient(box, logProbability: (box) => number, options = {}) {
  const { gradient, gradientError, diagnostics } = truncatedNormalMoments(box, options);
  const slope = (change: (h: number) => object) =>
    (logProbability({ ...box, ...change(1e-4) }) - logProbability({ ...box, ...change(-1e-4) })) / 2e-4;
  for (const name of ['mean', 'lower', 'upper'] as const) {
    const slopes = box[name].map((_, k) =>
      slope((h) => ({ [name]: box[name].map((x, j) => (j === k ? x + h : x)) })),
    );
    expectWithinError(
      gradient![name],
      slopes,
      gradientError![name].map((x) => x + 1e-7),
      ERRORS,
    );
  }
  return { gradient: gradient!, gradientError: gradientError!, method: diagnostics.method, slope };
}

test('a sampled gradient matches finite differences', () => {
  const box = {
    mean: [0.3, -0.2, 0, 1, 0.5],
    cov: equicorrelated(5, 0.4),
    lower: [0, -1, -Infinity, 0.5, -Infinity],
    upper: [Infinity, 0.5, 1, 2, Infinity],
  };
  // Equicorrelation is one factor, whose probability is found by quadrature.
  const exact = (changed) => {
    const { logProbability, relativeError } = mvnProbability(changed);
    expect(relativeError).toBe(0);
    return logProbability;
  };
  const { gradient, gradientError, method, slope } = expectGradient(box, exact, { seed: 1 });
  expect(method).toBe('tilting');
  const variance = slope((h) => ({ cov: square(5, (i, j) => box.cov[i][j] + (i === 1 && j === 1 ? h : 0)) }));
  expectWithinError(gradient.cov.get(1, 1), variance, gradientError.cov.get(1, 1), ERRORS);
});

test('the gradient under constraints matches finite differences', () => {
  const constraints = [
    [1, -2, 0.5],
    [0, 1, 1],
  ];
  const box = { mean: [0.5, -1, 0.2], cov: SCALE, constraints, lower: [0, -1], upper: [Infinity, 0.7] };
  const exact = (changed) => mvnProbability(changed).logProbability;
  const { gradient, slope } = expectGradient(box, exact);
  const unit = identity(3);
  const slopes = square(3, (a, b) =>
    slope((h) => ({
      cov: square(3, (i, j) => SCALE[i][j] + (h / 2) * (unit[a][i] * unit[b][j] + unit[a][j] * unit[b][i])),
    })),
  );
  expectClose(gradient.cov.data, slopes.flat(), { absolute: 1e-6 });
});
