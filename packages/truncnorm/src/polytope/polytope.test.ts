import { InputError } from '@finetti/core';
import { withBackend } from '@finetti/core/internal';
import { createRng, multivariateStudentT, normalLogCdf } from '@finetti/dists';
import { gram } from '@finetti/linalg';
import { describe, expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { mvnProbability, mvtProbability, sampleTruncatedNormal, sampleTruncatedStudentT } from '../index.js';
import { differences, identity, reference, rowsOf, simplex, square } from '../testing/cases.js';
import { expectLogProbability, expectMean } from '../testing/expect.js';
import { fittedProbability } from '../testing/fitted.js';

const logFactorial = (n: number): number => (n ? Math.log(n) + logFactorial(n - 1) : 0);
const ROUGH = { seed: 1, tolerance: 0.01, maxSamples: 1e5 };

describe('probabilities', () => {
  test('mvn-singular-sum', () => {
    const { input, expected } = reference['mvn-singular-sum'];
    expectLogProbability(mvnProbability(input, { seed: 1 }), expected.logProbability);
  });

  test('mvn-singular-copies', () => {
    const { boxes, ...normal } = reference['mvn-singular-copies'].input;
    const found = boxes.map((box) => mvnProbability({ ...normal, ...box }).probability);
    expectClose(found, reference['mvn-singular-copies'].expected.probability, { absolute: 1e-10 });
  });

  test('mvn-singular-range, its complement, and the same from a singular covariance', () => {
    const { input, expected } = reference['mvn-singular-range'];
    const [constraints, limits] = [differences(input.n), { lower: -input.width, upper: input.width }];
    const box = { cov: identity(input.n), constraints, ...limits };
    expectLogProbability(mvnProbability(box, { seed: 1 }), expected.logProbability);
    const outside = Math.log(-Math.expm1(expected.logProbability));
    expectLogProbability(mvnProbability(box, { ...ROUGH, complement: true }), outside);
    const cov = gram(identity(input.n).map((_, j) => constraints.map((row) => row[j])));
    expectLogProbability(mvnProbability({ cov, ...limits }, { seed: 1 }), expected.logProbability);
    // So far out, only one difference is ever too large.
    const far = mvnProbability({ ...box, lower: -40, upper: 40 }, { ...ROUGH, complement: true });
    expectLogProbability(far, Math.log(30) + normalLogCdf(-40 / Math.SQRT2));
  });

  test('mvn-ordered, with and without redundant rows', () => {
    for (const [{ d }, { logProbability, meanLargest }] of rowsOf('mvn-ordered')) {
      for (const reach of [1, 2]) {
        const box = { cov: identity(d + 1), constraints: differences(d + 1, reach), lower: 0 };
        expectLogProbability(mvnProbability(box, ROUGH), logProbability, 6);
        expectMean(sampleTruncatedNormal(box, { seed: 1, draws: 1000 }), (x) => x[d], meanLargest);
      }
    }
  });

  test('a simplex that is tiny beside the sds has the density times its volume', () => {
    const logFlat = -logFactorial(20) - 20 * Math.log(1e8 * Math.sqrt(2 * Math.PI));
    expectLogProbability(mvnProbability({ cov: identity(20, 1e16), ...simplex(20) }, ROUGH), logFlat);
    const t = { scale: identity(6, 1e16), location: Array(6).fill(1e8), df: 3 };
    const logDensity = multivariateStudentT(t).logPdf(Array(6).fill(0));
    expectLogProbability(mvtProbability({ ...t, ...simplex(6) }, ROUGH), logDensity - logFactorial(6));
  });

  test('a wedge of angle 1e-8', () => {
    const constraints = [
      [0, 1],
      [1e-8, -1],
      [1, 0],
    ];
    const result = mvnProbability({ cov: identity(2), constraints, lower: [0, 0, 1] }, { seed: 1 });
    expectLogProbability(result, Math.log(1e-8 / (2 * Math.PI)) - 0.5);
  });

  test('a fitted proposal finds the probability of a triangle', () => {
    const options = { seed: 1, tolerance: 0.005 };
    const normal = fittedProbability(
      { scale: identity(2), df: Infinity, ...simplex(2), upper: [9, 9, 1.5] },
      options,
    );
    expectLogProbability(normal, reference['mvn-singular-sum'].expected.logProbability);
    // The third row never binds.
    const t = { scale: identity(2), df: 3, lower: [2, 1] };
    const found = fittedProbability({ ...t, constraints: simplex(2).constraints, lower: [2, 1, 0] }, options);
    expectLogProbability(found, mvtProbability(t).logProbability);
  });

  test('it takes over where too few tilted proposals pass the walls', () => {
    const rng = createRng(1);
    const constraints = Array.from({ length: 200 }, () =>
      Array.from({ length: 10 }, (_, j) => (j ? rng.normal() : Math.abs(rng.normal()))),
    );
    const cone = { cov: identity(10), constraints, lower: 0 };
    const [fitted, tilted] = [
      runScattered(mvnProbability, cone, { seed: 1, tolerance: 0.1 }),
      mvnProbability(cone, { ...ROUGH, method: 'tilting' }),
    ];
    expect(fitted.diagnostics.method).toBe('fitted');
    expectWithinError(
      fitted.logProbability,
      tilted.logProbability,
      Math.hypot(fitted.relativeError, tilted.relativeError),
      6,
    );
  });

  test('the kernel agrees with its twin', () => {
    const box = {
      scale: identity(6),
      location: [0, 1, 0, 2, 0, 9],
      df: 5,
      constraints: differences(6),
      lower: -1,
      upper: 2,
    };
    const run = () => mvtProbability(box, { seed: 1, maxSamples: 606, method: 'tilting' }).logProbability;
    expectClose(run(), withBackend('javascript', run), { absolute: 1e-9 });
  });

  test('random polytopes agree with counting, for any rank and df', () => {
    const [rng, size] = [createRng(1), 4000];
    for (let trial = 0; trial < 30; trial++) {
      const [d, df] = [2 + rng.integer(4), [Infinity, 3, 0.8][trial % 3]];
      const root = square(d, () => rng.normal()).slice(rng.integer(2));
      const constraints = Array.from({ length: 1 + rng.integer(8) }, () =>
        root[0].map(() => rng.integer(3) - 1),
      );
      const lower = constraints.map(() => (rng.uniform() < 0.3 ? -Infinity : 2 * rng.normal() - 3));
      const upper = lower.map((limit) => (rng.uniform() < 0.5 ? Infinity : Math.max(limit, -4) + 6));
      const loadings = constraints.map((row) =>
        root.map((factor) => factor.reduce((sum, a, j) => sum + a * row[j], 0)),
      );
      const hits = multivariateStudentT({ location: root.map(() => 0), scale: identity(root.length), df })
        .sample(size, rng)
        .to2DArray()
        .filter((z) =>
          loadings.every((row, i) => {
            const value = row.reduce((sum, a, j) => sum + a * z[j], 0);
            return value >= lower[i] && value <= upper[i];
          }),
        ).length;
      const { probability: p, relativeError } = mvtProbability(
        { scale: gram(root), df, constraints, lower, upper },
        ROUGH,
      );
      expectWithinError(
        hits / size,
        p,
        Math.hypot(Math.sqrt((p * (1 - p)) / size), p * relativeError, 1 / size),
      );
    }
  });
});

describe('draws', () => {
  test.each(['exact', 'hmc', 'gibbs', 'slice'] as const)('%s is flat on shares that sum to 1', (method) => {
    const { constraints, upper } = simplex(4);
    // In a spherical normal, the density on the plane falls with the square, here by less than 1e-3.
    const box = { cov: identity(4, 400), constraints, lower: [0, 0, 0, 0, 1], upper };
    const sample = sampleTruncatedNormal(box, { method, draws: 3000, seed: 1 });
    expect(sample.diagnostics.method).toBe(method);
    expect(sample.draws.data.every((x) => x >= 0)).toBe(true);
    expectClose(
      sample.draws.to2DArray().map((x) => x[0] + x[1] + x[2] + x[3]),
      Array(3000).fill(1),
      { absolute: 1e-13 },
    );
    for (const j of [0, 3]) expectMean(sample, (x) => +(x[j] > 0.25), 0.75 ** 3);
  });

  test('a singular covariance keeps its dependence', () => {
    const { input } = reference['mvn-singular-sum'];
    const sample = sampleTruncatedNormal(input, { seed: 1 });
    expect(sample.draws.to2DArray().every(([a, b, sum]) => Math.abs(a + b - sum) < 1e-14)).toBe(true);
    const share = mvnProbability({ ...input, upper: [Infinity, Infinity, 1] }, { seed: 1 }).probability;
    expectMean(
      sample,
      (x) => +(x[2] < 1),
      share / Math.exp(reference['mvn-singular-sum'].expected.logProbability),
    );
  });

  test('directions without limits share the radius of a Student-t', () => {
    const t = { scale: identity(3), df: 2 };
    const sample = sampleTruncatedStudentT({ ...t, constraints: [[1, 0, 0]], lower: 5 }, { seed: 1 });
    const [part, whole] = [4, -Infinity].map(
      (limit) => mvtProbability({ ...t, lower: [5, limit, -Infinity] }).probability,
    );
    expectMean(sample, (x) => +(x[1] > 4), part / whole);
  });

  test('equalities that repeat each other, or leave one point', () => {
    const limits = [3, 1, 4];
    const box = {
      cov: identity(2),
      constraints: [
        [1, 1],
        [1, -1],
        [2, 0],
      ],
      lower: limits,
      upper: limits,
    };
    expectClose(sampleTruncatedNormal(box, { draws: 2 }).draws.data, [2, 1, 2, 1], { absolute: 1e-14 });
    expect(mvnProbability(box).probability).toBe(0);
    expect(() => sampleTruncatedNormal({ ...box, lower: [3, 1, 5], upper: [3, 1, 5] })).toThrow('empty');
  });
});

test.each([
  [
    'empty',
    [
      [1, 0, 0],
      [0, 1, 0],
      [-1, -1, 0],
    ],
    [0, 0, 1e-9],
  ],
  [
    'empty',
    [
      [1, 1, 0],
      [-2, -2, 0],
    ],
    [1, -1],
  ],
  ['empty', [[0, 0, 0]], 1],
  [
    'no interior',
    [
      [1, -1, 0],
      [0, 1, -1],
      [-1, 0, 1],
    ],
    0,
  ],
])('a region that is %s has probability 0 and no draws', (fault, constraints, lower) => {
  const [normal, t] = [
    { cov: identity(3), constraints, lower },
    { scale: identity(3), df: 2, constraints, lower },
  ];
  for (const result of [mvnProbability(normal), mvtProbability(t)])
    expect([result.probability, result.logProbability, result.warnings]).toEqual([0, -Infinity, []]);
  expect(mvnProbability(normal, { complement: true }).probability).toBe(1);
  expect(() => sampleTruncatedNormal(normal)).toThrow(InputError);
  expect(() => sampleTruncatedStudentT(t)).toThrow(fault);
});

test('bad constraints are named', () => {
  const cov = identity(2);
  expect(() => mvnProbability({ cov, constraints: [[1, 2, 3]] })).toThrow('constraints has 3 columns');
  expect(() => mvnProbability({ cov, constraints: [[1, NaN]] })).toThrow('constraints');
  expect(() => mvnProbability({ cov, constraints: [[1, 1]], lower: [0, 0] })).toThrow('lower');
  expect(mvnProbability({ cov, constraints: [], lower: 0 }).probability).toBe(1);
});
