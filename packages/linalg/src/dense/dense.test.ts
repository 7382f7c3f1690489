import { InputError, Matrix, NumericalError } from '@finetti/core';
import { withBackend } from '@finetti/core/internal';
import fc from 'fast-check';
import { Matrix as MlMatrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { cholesky, gram, matmul, solveTriangular } from './index.js';
import * as dense from './internal.js';

/** Small whole numbers, so that products are exact in any order of summation. */
function integers(rows: number, columns: number, salt = 0) {
  const data = Float64Array.from(
    { length: rows * columns },
    (_, k) => Math.round(4 * Math.sin(salt + 0.37 * k * k)) + 0,
  );
  return new Matrix(rows, columns, data);
}

/** Lower triangular, with a diagonal of powers of 2, so that its factorisation and solves are exact too. */
function triangle(n: number) {
  const out = integers(n, n, 1);
  for (let i = 0; i < n; i++) out.data.fill(0, i * (n + 1), (i + 1) * n)[i * (n + 1)] = 2 ** (i % 3);
  return out;
}

const oracle = (a: Matrix, b: Matrix) =>
  new MlMatrix(a.to2DArray()).mmul(new MlMatrix(b.to2DArray())).to1DArray();
const expectSame = (a: Matrix, b: ArrayLike<number>) => expectClose(a.data, b, {});

describe.each(['wasm', 'javascript'] as const)('%s', (backend) => {
  const size = fc.integer({ min: 1, max: 41 });
  const forSizes = (check: (m: number, n: number, k: number) => void) =>
    withBackend(backend, () => fc.assert(fc.property(size, size, size, check), { seed: 1, numRuns: 60 }));

  test('products agree with ml-matrix at every remainder of the tile', () =>
    forSizes((m, n, k) => {
      const [a, b] = [integers(m, k), integers(k, n, 2)];
      expectSame(matmul(a, b), oracle(a, b));
      expectSame(gram(a), oracle(a.transpose(), a));
      expectSame(gram(a, { of: 'rows' }), oracle(a, a.transpose()));
      expectSame(dense.lowerTimesRows(triangle(k), a), oracle(a, triangle(k).transpose()));
      expectClose(matmul(a, b.column(0)), matmul(a, b).column(0), {});
    }));

  test('Cholesky and the solves undo the products', () =>
    forSizes((n, k) => {
      const [lower, x] = [triangle(n), integers(n, k)];
      const upper = lower.transpose();
      const a = matmul(lower, upper);
      const factor = cholesky(a);
      expectSame(factor.lower, lower.data);
      expectSame(factor.solve(matmul(a, x)), x.data);
      expectClose(factor.solve(matmul(a, x.column(0))), x.column(0), {});
      for (const [t, other] of [
        [lower, upper],
        [upper, lower],
      ]) {
        expectSame(solveTriangular(t, matmul(t, x)), x.data);
        expectSame(solveTriangular(t, matmul(other, x), { transpose: true }), x.data);
      }
      expectSame(dense.backSolveRows(lower, matmul(x.transpose(), lower)), x.transpose().data);
      expectClose(dense.backSolve(lower, matmul(upper, x.column(0))), x.column(0), {});
      expectClose(dense.forwardSolve(lower, matmul(lower, x.column(0))), x.column(0), {});
    }));

  test('the row that is not positive definite is named', () =>
    forSizes((n, k) => {
      const a = gram(triangle(n), { of: 'rows' });
      const row = k % n;
      a.data[row * (n + 1)] -= 4 ** (row % 3);
      expect(() => cholesky(a)).toThrow(new RegExp(`positive definite.*(row ${row},|a\\[${row}\\])`));
    }));
});

test('sizes beyond one block', () => {
  const n = 1303;
  const lower = triangle(n);
  const a = gram(lower, { of: 'rows' });
  const x = integers(n, 5);
  expectSame(matmul(a, x), oracle(lower, new Matrix(n, 5, Float64Array.from(oracle(lower.transpose(), x)))));
  expectSame(dense.lowerTimesRows(lower, x.transpose()), matmul(lower, x).transpose().data);
  const factor = cholesky(a);
  expectSame(factor.lower, lower.data);
  expectSame(factor.solve(matmul(a, x)), x.data);
  a.data[1000 * (n + 1)] -= 5;
  expect(() => cholesky(a)).toThrow('row 1000,');
});

test('the log determinant holds at scales where the determinant does not', () => {
  const n = 200;
  const scale = (i: number) => 10 ** (i % 2 ? -8 : 5);
  const a = Array.from({ length: n }, (_, i) =>
    Array.from({ length: n }, (_, j) => 0.9 ** Math.abs(i - j) * scale(i) * scale(j)),
  );
  // An AR(1) correlation matrix has determinant (1 − ρ²)ⁿ⁻¹.
  expectClose(cholesky(a).logDet, (n - 1) * Math.log(0.19) + n * Math.log(1e-3), { relative: 1e-13 });
});

test('I + FFᵀ keeps its identity beside a column of 1e13', () => {
  const f = Matrix.from([
    [1e13, 1],
    [2e13, 0],
    [-1e13, 3],
  ]);
  // det(I + FFᵀ) = det(I + FᵀF) = (1 + 6e26)·11 − (2e13)².
  expectClose(dense.logDetOfFactor(dense.factorIdentityPlusGram(f)), Math.log(62e26), { absolute: 1e-13 });
  const mild = integers(9, 4);
  const sum = gram(mild, { of: 'rows' }).data.map((x, k) => x + (k % 10 ? 0 : 1));
  expectClose(gram(dense.factorIdentityPlusGram(mild), { of: 'rows' }).data, sum, { absolute: 1e-13 });
});

test('bad input is named', () => {
  expect(() => matmul([[1, 2]], [[1, 2]])).toThrow('a is 1 × 2 and b is 1 × 2');
  expect(() => matmul([[1, NaN]], [1, 2])).toThrow('row 0, column 1');
  expect(() => matmul([[1e200]], [[1e200]])).toThrow(NumericalError);
  expect(() =>
    cholesky([
      [1, 0.5],
      [0.1, 1],
    ]),
  ).toThrow('symmetric');
  expect(() =>
    cholesky([
      [0.1, 0.3],
      [0.3, 0.9],
    ]),
  ).toThrow(InputError);
  expect(() =>
    solveTriangular(
      [
        [1, 2],
        [3, 4],
      ],
      [1, 1],
    ),
  ).toThrow('triangular');
  expect(() =>
    solveTriangular(
      [
        [1, 0],
        [3, 0],
      ],
      [1, 1],
    ),
  ).toThrow('a[1][1] is 0');
});

test('empty matrices are ordinary', () => {
  expect(matmul(new Matrix(2, 0), new Matrix(0, 3)).data).toEqual(new Float64Array(6));
  expect(cholesky([]).logDet).toBe(0);
});
