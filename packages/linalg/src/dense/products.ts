// Products of trusted matrices.
import { Matrix } from '@finetti/core';
import type { MatrixData } from '@finetti/core/internal';
import { addProduct } from './blocked.js';
import type { ProductShape } from './plain.js';
import { type View, transposed, viewOf } from './view.js';

function product(a: View, b: View, shape: ProductShape): Matrix {
  const out = new Matrix(a.rows, b.rows);
  addProduct(viewOf(out), 1, a, b, shape);
  if (shape !== 'symmetric') return out;
  const { rows: n, data } = out;
  for (let i = 1; i < n; i++) for (let j = 0; j < i; j++) data[j * n + i] = data[i * n + j];
  return out;
}

/** A·B. */
export function multiply(a: MatrixData, b: MatrixData): Matrix {
  return product(viewOf(a), transposed(viewOf(b)), 'full');
}

/** A·Bᵀ. */
export function multiplyRows(a: MatrixData, b: MatrixData): Matrix {
  return product(viewOf(a), viewOf(b), 'full');
}

/** X·Lᵀ: L times each row of X. `lower` must be zero above its diagonal. */
export function lowerTimesRows(lower: MatrixData, x: MatrixData): Matrix {
  return product(viewOf(x), viewOf(lower), 'triangular');
}

/** A·Aᵀ. */
export function rowGram(a: MatrixData): Matrix {
  return product(viewOf(a), viewOf(a), 'symmetric');
}

/** Adds Aᵀ·A to the lower triangle of `out`. What lies above its diagonal is left in no fixed state. */
export function addColumnGram(out: MatrixData, a: MatrixData): void {
  const columns = transposed(viewOf(a));
  addProduct(viewOf(out), 1, columns, columns, 'symmetric');
}

/** Aᵀ·A. */
export function columnGram(a: MatrixData): Matrix {
  const columns = transposed(viewOf(a));
  return product(columns, columns, 'symmetric');
}
