import { Matrix, type MatrixData } from './matrix.js';

/** A copy of the given rows, in the given order. */
export function selectRows({ columns, data }: MatrixData, indices: ArrayLike<number>): Matrix {
  const out = new Matrix(indices.length, columns);
  for (let i = 0; i < indices.length; i++) {
    out.data.set(data.subarray(indices[i] * columns, (indices[i] + 1) * columns), i * columns);
  }
  return out;
}

/** A copy of the given rows and columns. */
export function submatrix(a: MatrixData, rows: ArrayLike<number>, columns: ArrayLike<number> = rows): Matrix {
  const out = new Matrix(rows.length, columns.length);
  for (let i = 0, k = 0; i < rows.length; i++) {
    const start = rows[i] * a.columns;
    for (let j = 0; j < columns.length; j++) out.data[k++] = a.data[start + columns[j]];
  }
  return out;
}

/** Rows `start` to `end` (excluded, and cut off at the last row), sharing memory with `a`. */
export function rowBlock(a: MatrixData, start: number, end: number): Matrix {
  const stop = Math.min(end, a.rows);
  return new Matrix(stop - start, a.columns, a.data.subarray(start * a.columns, stop * a.columns));
}

export function diagonal({ rows, columns, data }: MatrixData): Float64Array {
  return Float64Array.from({ length: Math.min(rows, columns) }, (_, i) => data[i * (columns + 1)]);
}

/** 0, 1, …, length − 1. */
export function range(length: number): Int32Array {
  const out = new Int32Array(length);
  for (let i = 0; i < length; i++) out[i] = i;
  return out;
}

/** A copy of the given elements, in the given order. */
export function select(values: ArrayLike<number>, indices: ArrayLike<number>): Float64Array {
  const out = new Float64Array(indices.length);
  for (let i = 0; i < out.length; i++) out[i] = values[indices[i]];
  return out;
}
