import { InputError, type Matrix, type MatrixLike, NumericalError } from '@finetti/core';
import {
  checkChoice,
  checkOptions,
  isArrayLike,
  isMatrixLike,
  toMatrix,
  toVector,
} from '@finetti/core/internal';
import { columnGram, multiply, rowGram } from './products.js';
import { times } from './vectors.js';

function checkFinite(values: Float64Array): void {
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i]))
      throw new NumericalError('the product overflows; scale the matrices down');
  }
}

/**
 * The product of a matrix with a matrix or a vector.
 *
 * @example
 * matmul([[1, 2], [3, 4]], [1, 1]); // Float64Array [3, 7]
 */
export function matmul(a: MatrixLike, b: ArrayLike<number>): Float64Array;
export function matmul(a: MatrixLike, b: MatrixLike): Matrix;
export function matmul(a: MatrixLike, b: MatrixLike | ArrayLike<number>): Matrix | Float64Array {
  const left = toMatrix('a', a);
  if (isArrayLike(b) && !isMatrixLike(b)) {
    const out = times(left, toVector('b', b, { length: left.columns }));
    checkFinite(out);
    return out;
  }
  const right = toMatrix('b', b);
  if (left.columns !== right.rows) {
    throw new InputError(
      `b must have a row for each column of a, but a is ${left.rows} × ${left.columns} and b is ${right.rows} × ${right.columns}`,
    );
  }
  const out = multiply(left, right);
  checkFinite(out.data);
  return out;
}

/**
 * The symmetric product AᵀA, or AAᵀ with `{ of: 'rows' }`, in half the time of `matmul` and exactly symmetric.
 */
export function gram(a: MatrixLike, options: { of?: 'columns' | 'rows' } = {}): Matrix {
  checkOptions('gram', options, ['of']);
  const rows = checkChoice('of', options.of ?? 'columns', ['columns', 'rows']) === 'rows';
  const out = (rows ? rowGram : columnGram)(toMatrix('a', a));
  checkFinite(out.data);
  return out;
}
