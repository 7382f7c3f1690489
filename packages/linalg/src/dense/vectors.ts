// Work that memory bounds, where SIMD would not repay the copy.
import type { MatrixData } from '@finetti/core/internal';

/** The sum of a[i + k]·b[j + k] over k below `length`. */
export function dot(
  a: Float64Array,
  b: Float64Array,
  length: number = a.length,
  i: number = 0,
  j: number = 0,
): number {
  let [even, odd] = [0, 0];
  const end = i + length;
  for (; i + 1 < end; i += 2, j += 2) {
    even += a[i] * b[j];
    odd += a[i + 1] * b[j + 1];
  }
  return even + odd + (i < end ? a[i] * b[j] : 0);
}

/** y[i + k] += scale·x[j + k] for k below `length`. */
export function addScaled(
  y: Float64Array,
  scale: number,
  x: Float64Array,
  length: number = y.length,
  i: number = 0,
  j: number = 0,
): void {
  for (const end = i + length; i < end; i++, j++) y[i] += scale * x[j];
}

/** A·x. With `lower`, only the lower triangle of A is read. */
export function times(
  { rows, columns, data }: MatrixData,
  x: Float64Array,
  lower: boolean = false,
): Float64Array {
  const out = new Float64Array(rows);
  for (let i = 0; i < rows; i++) out[i] = dot(data, x, lower ? i + 1 : columns, i * columns);
  return out;
}

/** Aᵀ·x. With `lower`, only the lower triangle of A is read. */
export function transposeTimes(
  { rows, columns, data }: MatrixData,
  x: Float64Array,
  lower: boolean = false,
): Float64Array {
  const out = new Float64Array(columns);
  for (let i = 0; i < rows; i++) addScaled(out, x[i], data, lower ? i + 1 : columns, 0, i * columns);
  return out;
}

/** The sum of squares of each row. */
export function rowSquares({ rows, columns, data }: MatrixData): Float64Array {
  return Float64Array.from({ length: rows }, (_, i) => dot(data, data, columns, i * columns, i * columns));
}

/** Multiplies row i by factors[i], in place. */
export function scaleRows<T extends MatrixData>(a: T, factors: ArrayLike<number>): T {
  const { rows, columns, data } = a;
  for (let i = 0, k = 0; i < rows; i++) for (let j = 0; j < columns; j++) data[k++] *= factors[i];
  return a;
}

/** Multiplies column j by factors[j], in place. */
export function scaleColumns<T extends MatrixData>(a: T, factors: ArrayLike<number>): T {
  const { rows, columns, data } = a;
  for (let i = 0, k = 0; i < rows; i++) for (let j = 0; j < columns; j++) data[k++] *= factors[j];
  return a;
}

/** Adds `scale` times a vector to every row, in place. */
export function addToRows<T extends MatrixData>(a: T, vector: Float64Array, scale: number = 1): T {
  for (let i = 0; i < a.rows; i++) addScaled(a.data, scale, vector, a.columns, i * a.columns);
  return a;
}
