import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { InputError, Matrix } from '@finetti/core';
import { expectClose, expectWithinError } from '#testing/close';
import { Draws, createRng, multivariateNormal, multivariateStudentT, normal, studentT } from '../index.js';
import { expectDistributed } from '../testing/frequencies.js';

const center = [1, -2, 0.5];
const matrix = [
  [4, 1.2, -0.6],
  [1.2, 1, 0.3],
  [-0.6, 0.3, 2.25],
];
const points = [center, [0, 0, 0], [30, 5, -40]];

// The log densities are scipy's.
describe.each([
  [
    multivariateNormal({ mean: center, cov: matrix }),
    Infinity,
    [-3.520712561310813, -9.345365339088593, -448.75508756131114],
  ],
  [
    multivariateStudentT({ location: center, scale: matrix, df: 4.5 }),
    4.5,
    [-3.3751640219342858, -8.166912718103825, -23.222831789513837],
  ],
])('%s', (d, df, logPdf) => {
  test('has the density, for one point or many', () => {
    expectClose(points.map(d.logPdf), logPdf, { relative: 1e-14 });
    expectClose(d.logPdf(points), logPdf, { relative: 1e-14 });
    expectClose(d.pdf(Matrix.from(points)), logPdf.map(Math.exp), { relative: 1e-12 });
    expect(d.pdf([Infinity, Infinity, 0])).toBe(0);
    expect([d.logPdf([]), d.logPdf(d.sample(0))]).toEqual([new Float64Array(0), new Float64Array(0)]);
  });

  test.each([[[1, 0, 0]], [[0, 0, 1]], [[1, -2, 1]]])('draws have the right projection on %j', (w) => {
    const along = (x) => w.reduce((sum, weight, j) => sum + weight * x[j], 0);
    const expected = studentT({ df, location: along(center), scale: Math.sqrt(along(matrix.map(along))) });
    expectDistributed(
      Float64Array.from(d.sample(20_000, createRng(1)).to2DArray(), along),
      expected.quantile,
    );
  });

  test('draws have the stated moments', () => {
    const draws = Draws.from(d.sample(20_000, createRng(2)), { independent: true });
    const rows = draws.derive(([x, y]) => [x, y, (x - 1) * (y + 2)]).summary();
    expectWithinError(
      rows.map((row) => row.mean),
      [d.mean[0], d.mean[1], d.cov.get(0, 1)],
      rows.map((row) => row.meanError),
    );
  });
});

test('in one dimension, the families are the scalar ones, far into the tails', () => {
  for (const df of [0.1, 3, 1e10, Infinity]) {
    const xs = [-1e200, -40, 0, 1e5];
    const d = multivariateStudentT({ location: 1, scale: [[4]], df });
    expectClose(d.logPdf(xs.map((x) => [x])), xs.map(studentT({ df, location: 1, scale: 2 }).logPdf), {
      relative: 1e-14,
    });
  }
});

test('a huge df is the normal, in many dimensions', () => {
  const [cov, x] = [Matrix.identity(50), Array(50).fill(0.5)];
  expectClose(multivariateStudentT({ scale: cov, df: 1e17 }).logPdf(x), 50 * normal().logPdf(0.5), {
    relative: 1e-14,
  });
});

test('scales may be 16 orders apart', () => {
  const [unit, mixed] = [1, 1e8].map((s) =>
    multivariateNormal({
      cov: [
        [s * s, 0.5],
        [0.5, 1 / s / s],
      ],
    }).logPdf([s, -1 / s]),
  );
  expectClose(mixed, unit, { relative: 1e-14 });
});

test('moments that do not exist are undefined', () => {
  expect(multivariateStudentT({ scale: [[1]], df: 1 })).toMatchObject({ mean: undefined, cov: undefined });
  expect(multivariateStudentT({ scale: [[1]], df: 2 })).toMatchObject({
    mean: Float64Array.of(0),
    cov: undefined,
  });
});

test('shares no memory with the caller', () => {
  const [cov, x] = [Matrix.from(matrix), Matrix.from(points)];
  const d = multivariateNormal({ mean: center, cov });
  const before = d.logPdf(x);
  expect(cov.to2DArray()).toEqual(matrix);
  for (const array of [cov.data, d.mean, d.cov.data]) array.fill(0);
  expect(d.logPdf(x)).toEqual(before);
  expect(inspect(d)).toBe('multivariateNormal, centred at [1, -2, 0.5]');
});

test.each([
  [
    () =>
      multivariateNormal({
        cov: [
          [1, 2],
          [2, 1],
        ],
      }),
    'cov must be positive definite',
  ],
  [
    () =>
      multivariateNormal({
        cov: [
          [1, 0],
          [0.5, 1],
        ],
      }),
    'cov must be symmetric',
  ],
  [() => multivariateNormal({ cov: [] }), 'at least one row'],
  [() => multivariateNormal({ mean: [0, 0], cov: matrix }), 'mean must have length 3'],
  [() => multivariateNormal({ cov: matrix }).pdf([0, 0]), 'x must have length 3'],
  [() => multivariateNormal({ cov: matrix }).pdf([[0, 0]]), 'x must have 3 columns'],
  [() => multivariateNormal({ cov: matrix }).pdf([0, NaN, 0]), 'x[1]'],
  [() => multivariateNormal({ cov: matrix }).sample(1e9), 'GiB'],
  [() => multivariateStudentT({ scale: matrix, df: 0 }), 'df must'],
])('bad input %# names its fault', (action, message) => {
  expect(action).toThrow(InputError);
  expect(action).toThrow(message);
});
