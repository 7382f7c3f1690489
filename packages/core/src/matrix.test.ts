import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { Matrix, isMatrixLike, toMatrix } from './matrix.js';
import { diagonal, range, rowBlock, select, selectRows, submatrix } from './slices.js';

const rows = [
  [1, 2, 3],
  [4, 5, 6],
];
const m = Matrix.from(rows);

test('is row-major, and reads by element, row and column', () => {
  expect({ ...m }).toEqual({ rows: 2, columns: 3, data: Float64Array.of(1, 2, 3, 4, 5, 6) });
  expect([m.get(1, 0), [...m.row(1)], [...m.column(2)]]).toEqual([4, [4, 5, 6], [3, 6]]);
  expect(Matrix.identity(2).to2DArray()).toEqual([
    [1, 0],
    [0, 1],
  ]);
  expect(inspect(m)).toMatch(/^Matrix 2 × 3\n +1 +2 +3\n +4 +5 +6$/);
});

test.each([
  ['typed rows', rows.map((row) => Int32Array.from(row))],
  ['a clone from another thread', structuredClone(m)],
  ['its own JSON', JSON.parse(JSON.stringify(m))],
  ['an ml-matrix matrix', { rows: 2, columns: 3, data: rows, get: (i, j) => rows[i][j] }],
  ['another realm', runInNewContext('({ rows: 2, columns: 3, data: Float64Array.of(1, 2, 3, 4, 5, 6) })')],
])('is made from %s', (_, input) => {
  expect(isMatrixLike(input)).toBe(true);
  expect(Matrix.from(input).to2DArray()).toEqual(rows);
});

test('Matrix.from copies, and toMatrix does not', () => {
  expect(Matrix.from(m).data).not.toBe(m.data);
  expect(toMatrix('X', m).data).toBe(m.data);
});

test.each([
  [() => Matrix.from([[1, 2], [3]]), 'ragged: row 1 has length 1'],
  [() => Matrix.from([[1, '2']]), "row 0, column 1 is '2'"],
  [() => Matrix.from(new Matrix(2, 1, Float64Array.of(0, NaN))), 'row 1, column 0 is NaN'],
  [() => Matrix.from([1, 2]), 'row 0 is 1'],
  [() => Matrix.from(null), 'got null'],
  [() => new Matrix(2, 2, new Float64Array(3)), 'length 2 × 2'],
  [() => new Matrix(1e5, 1e5), 'GiB'],
  [() => m.get(0, 3), 'column must be an integer, at least 0 and below 3'],
])('names bad input (%#)', (make, message) => expect(make).toThrow(message));

test('transposes across its strips', () => {
  const tall = new Matrix(37, 3, Float64Array.from(range(111)));
  expect(tall.transpose().to2DArray()).toEqual([0, 1, 2].map((j) => [...tall.column(j)]));
});

test('slices', () => {
  expect(selectRows(m, [1, 1, 0]).to2DArray()).toEqual([rows[1], rows[1], rows[0]]);
  expect(submatrix(m, [1], [2, 0]).to2DArray()).toEqual([[6, 4]]);
  expect(rowBlock(m, 1, 9).to2DArray()).toEqual([rows[1]]);
  expect([...diagonal(m), ...select([7, 8], [1])]).toEqual([1, 5, 8]);
});
