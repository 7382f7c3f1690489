import { InputError, Matrix, NumericalError } from '@finetti/core';
import { expectClose } from '#testing/close';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lu } from './lu.js';
import { qr } from './qr.js';
import { eigen, svd } from './spectral.js';

const build = (m, n, f) => Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => f(i, j)));
const times = (a, scale) => a.map((row) => row.map((x) => x * scale));
const largest = (a) => Math.max(...a.flat().map(Math.abs));
const scales = [1e-150, 1, 1e150];

/** left · diag(values) · rightᵀ is a, to the backward error of a stable method. */
function expectProduct(a, left, right, values?) {
  const [l, r] = [left.to2DArray(), right.to2DArray()];
  const product = l.flatMap((x) =>
    r.map((y) => x.reduce((s, _, k) => s + x[k] * (values?.[k] ?? 1) * y[k], 0)),
  );
  expectClose(product, a.flat(), { absolute: 16 * (a.length + a[0].length) * Number.EPSILON * largest(a) });
}

function expectOrthonormal(q) {
  expectProduct(Matrix.identity(q.columns).to2DArray(), q.transpose(), q.transpose());
}

function expectAllFactorsOf(a) {
  const { q, r } = qr(a);
  expectOrthonormal(q);
  expectProduct(a, q, r.transpose());
  expect(r.to2DArray().every((row, i) => row[i] >= 0 && row.slice(0, i).every((x) => x === 0))).toBe(true);
  const { u, values, v } = svd(a);
  [u, v].forEach(expectOrthonormal);
  expectProduct(a, u, v, values);
  expect(values.every((x, k) => x >= (values[k + 1] ?? 0))).toBe(true);
  if (a.length !== a[0].length) return;
  const { lower, upper, permutation } = lu(a);
  expectProduct(
    Array.from(permutation, (i) => a[i]),
    lower,
    upper.transpose(),
  );
  const symmetric = a.map((row, i) => row.map((x, j) => x + a[j][i]));
  const spectrum = eigen(symmetric);
  expectOrthonormal(spectrum.vectors);
  expectProduct(symmetric, spectrum.vectors, spectrum.vectors, spectrum.values);
}

test('factors multiply back for every shape, rank and scale', () => {
  const size = fc.integer({ min: 1, max: 5 });
  const matrices = fc.tuple(size, size).chain(([m, n]) => {
    const row = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: n, maxLength: n });
    return fc.array(row, { minLength: m, maxLength: m });
  });
  const property = fc.property(matrices, fc.constantFrom(...scales), (a, scale) =>
    expectAllFactorsOf(times(a, scale)),
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

// Given these as they are, ml-matrix 6.15 returns wrong factors or loops for ever.
test.each([
  [45, 39, () => 1, 1],
  [63, 63, () => 1, 1],
  [55, 77, () => 1, 1],
  [87, 87, (i, j) => (i + j) % 2, 2],
])('a %d × %d matrix of repeated rows has the right factors and rank', (m, n, f, rank) => {
  expectAllFactorsOf(build(m, n, f));
  expect(svd(build(m, n, f)).rank).toBe(rank);
});

test('a matrix graded down to the subnormal numbers has the right factors', () => {
  expectAllFactorsOf(build(76, 76, (i, j) => 10 ** (-4 * (i + j))));
  expectAllFactorsOf(build(51, 51, (i, j) => 10 ** (-4 * (102 - i - j))));
});

test.each([lu, qr, eigen, svd])('%o names bad input and leaves good input alone', (decompose) => {
  expect(() =>
    decompose([
      [1, NaN],
      [NaN, 1],
    ]),
  ).toThrow('row 0, column 1 is NaN');
  expect(() => decompose([])).toThrow('a is empty');
  const a = Matrix.from([
    [2, 1],
    [1, 3],
  ]);
  decompose(a);
  expect([...a.data]).toEqual([2, 1, 1, 3]);
});

describe('lu', () => {
  // By hand: the determinant is −3.
  const a = [
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 10],
  ];

  test.each(scales)('gives the determinant and solutions at scale %d', (scale) => {
    const { logAbsDet, sign, solve } = lu(times(a, scale));
    expect(sign).toBe(-1);
    expectClose(logAbsDet, Math.log(3) + 3 * Math.log(scale), { absolute: 1e-14, relative: 1e-15 });
    expectClose(solve([14, 32, 53]), [1 / scale, 2 / scale, 3 / scale], { relative: 1e-13 });
    const inverse = times(
      [
        [-2, -4, 3],
        [-2, 11, -6],
        [3, -6, 3],
      ],
      1 / (3 * scale),
    );
    expectClose(solve(Matrix.identity(3)).data, inverse.flat(), { relative: 1e-13 });
  });

  test('is not misled by rows or columns in other units', () => {
    expectClose(
      lu([
        [1, 1e150],
        [1, 1],
      ]).solve([1e150, 2]),
      [1, 1],
      { relative: 1e-15 },
    );
    expectClose(
      lu([
        [1e-150, 1e150],
        [2e-150, 1e150],
      ]).solve([2, 3]),
      [1e150, 1e-150],
      { relative: 1e-15 },
    );
  });

  test('counts row exchanges in the sign', () => {
    expect(
      lu([
        [0, 1],
        [1, 0],
      ]).sign,
    ).toBe(-1);
    expect(
      lu([
        [0, 1, 0],
        [0, 0, 1],
        [1, 0, 0],
      ]).sign,
    ).toBe(1);
  });

  test('refuses to solve a singular system, also when rounding hides it', () => {
    expect(
      lu([
        [1, 2],
        [2, 4],
      ]),
    ).toMatchObject({ logAbsDet: -Infinity, sign: 0 });
    expect(() => lu([[0]]).solve([1])).toThrow(NumericalError);
    expect(() => lu(build(3, 3, (i, j) => (3 * i + j + 1) / 10)).solve([1, 0, 0])).toThrow('singular');
  });

  test('solves a system that is merely ill-conditioned', () => {
    // The inverse of the Hilbert matrix has n² in its corner, and the condition number is 1.5e10.
    const x = lu(build(8, 8, (i, j) => 1 / (i + j + 1))).solve([1, 0, 0, 0, 0, 0, 0, 0]);
    expectClose(x[0], 64, { relative: 1.5e10 * Number.EPSILON });
  });

  test('checks shapes and overflow', () => {
    expect(() => lu([[1, 2]])).toThrow('square');
    expect(() => lu(a).solve([1, 2])).toThrow('b must have length 3');
    expect(() => lu(a).solve([[1], [2]])).toThrow('b must have 3 rows');
    expect(() => lu([[1e-300]]).solve([1e300])).toThrow(NumericalError);
  });
});

describe('qr', () => {
  test.each(scales)('fits a line whose predictor has scale %d', (scale) => {
    // By hand: y = (6, 5, 7, 10) on x = 1…4 has intercept 3.5 and slope 1.4.
    const { solve } = qr([1, 2, 3, 4].map((x) => [1, x * scale]));
    expectClose(solve([6, 5, 7, 10]), [3.5, 1.4 / scale], { relative: 1e-14 });
  });

  test.each(scales)('gives the shortest solution of a wide system at scale %d', (scale) => {
    // By hand: aᵀ(aaᵀ)⁻¹b.
    const { solve } = qr(
      times(
        [
          [0, 1, 1, 0],
          [0, 0, 1, 1],
        ],
        scale,
      ),
    );
    expectClose(solve([3 * scale, 0]), [0, 2, 1, -1], { absolute: 1e-14 });
  });

  test('names a dependent column or row', () => {
    const a = build(50, 4, (i, j) => [1, i / 10, 0.3 + i / 7, i * i][j]);
    expect(() => qr(a).solve(new Float64Array(50))).toThrow('column 2');
    expect(() =>
      qr([
        [1, 2, 3],
        [2, 4, 6],
      ]).solve([1, 2]),
    ).toThrow('row 1');
  });
});

describe('eigen and svd', () => {
  test.each(scales)('find the spectrum of the second difference at scale %d', (scale) => {
    const n = 20;
    const a = build(n, n, (i, j) => scale * ([2, -1][Math.abs(i - j)] ?? 0));
    const truth = a.map((_, k) => scale * (2 + 2 * Math.cos(((k + 1) * Math.PI) / (n + 1))));
    expectClose(eigen(a).values, truth, { absolute: 1e-14 * scale });
    expectClose(svd(a).values, truth, { absolute: 1e-14 * scale });
  });

  test('eigen sorts by value, not size, and fixes the signs', () => {
    const { values, vectors } = eigen([
      [-7, 6],
      [6, 2],
    ]);
    expectClose(values, [5, -10], { relative: 1e-15 });
    expectClose(
      vectors.data,
      [1, 2, 2, -1].map((x) => x / Math.sqrt(5)),
      { relative: 1e-15 },
    );
  });

  test('eigen refuses an asymmetric matrix, but not rounding', () => {
    expect(() =>
      eigen([
        [1, 2],
        [3, 1],
      ]),
    ).toThrow(InputError);
    expectClose(
      eigen([
        [1, 0.1 + 0.2],
        [0.3, 1],
      ]).values,
      [1.3, 0.7],
      { relative: 1e-15 },
    );
  });

  test('svd gives the rank at any scale', () => {
    for (const scale of scales) expect(svd(build(4, 7, (i, j) => scale * (i + j))).rank).toBe(2);
    expect(svd([[0, 0]]).rank).toBe(0);
  });
});
