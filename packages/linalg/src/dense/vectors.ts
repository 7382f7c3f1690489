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
  let even = 0;
  let odd = 0;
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

/** A·x. `lower` says that A is zero above its diagonal. */
export function times(
  { rows, columns, data }: MatrixData,
  x: Float64Array,
  lower: boolean = false,
): Float64Array {
  const out = new Float64Array(rows);
  let i = 0;
  // Four rows at a time share each load of x, and their sums do not wait for each other.
  for (; i + 3 < rows; i += 4) {
    let a = 0, b = 0, c = 0, d = 0; // prettier-ignore
    for (let j = 0, at = i * columns, end = lower ? i + 4 : columns; j < end; j++, at++) {
      a += data[at] * x[j];
      b += data[at + columns] * x[j];
      c += data[at + 2 * columns] * x[j];
      d += data[at + 3 * columns] * x[j];
    }
    out[i] = a;
    out[i + 1] = b;
    out[i + 2] = c;
    out[i + 3] = d;
  }
  for (; i < rows; i++) out[i] = dot(data, x, columns, i * columns);
  return out;
}

/** Aᵀ·x. `lower` says that A is zero above its diagonal. */
export function transposeTimes(
  { rows, columns, data }: MatrixData,
  x: Float64Array,
  lower: boolean = false,
): Float64Array {
  const out = new Float64Array(columns);
  let i = 0;
  for (; i + 3 < rows; i += 4) {
    const a = x[i], b = x[i + 1], c = x[i + 2], d = x[i + 3]; // prettier-ignore
    for (let j = 0, at = i * columns, end = lower ? i + 4 : columns; j < end; j++, at++) {
      out[j] +=
        a * data[at] + b * data[at + columns] + (c * data[at + 2 * columns] + d * data[at + 3 * columns]);
    }
  }
  for (; i < rows; i++) addScaled(out, x[i], data, columns, 0, i * columns);
  return out;
}

/** |A|·x, which bounds what rounding can do to A·x. */
export function absoluteTimes({ rows, columns, data }: MatrixData, x: Float64Array): Float64Array {
  const out = new Float64Array(rows);
  for (let i = 0, k = 0; i < rows; i++)
    for (let j = 0; j < columns; j++) out[i] += Math.abs(data[k++]) * x[j];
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
