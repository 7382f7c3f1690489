// The forms in which the models of the family take their matrices.
import { InputError, Matrix } from '@finetti/core';
import { broadcast, copyMatrix, isMatrixLike, toSymmetric } from '@finetti/core/internal';
import { rowGram, scaleRows, semidefiniteRoot } from '@finetti/linalg/internal';

export function isMatrixList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && isMatrixLike(value[0]);
}

export function diagonalMatrix(values: Float64Array): Matrix {
  return scaleRows(Matrix.identity(values.length), values);
}

export function toShaped(name: string, value: unknown, rows: number, columns: number): Matrix {
  const matrix = copyMatrix(name, value);
  if (matrix.rows === rows && matrix.columns === columns) return matrix;
  throw new InputError(`${name} must be ${rows} × ${columns}, got ${matrix.rows} × ${matrix.columns}`);
}

/** A covariance that may be singular, from the matrix, its diagonal, or one variance. */
export function toCovariance(name: string, value: unknown, size: number): Matrix {
  if (!isMatrixLike(value)) return diagonalMatrix(broadcast(name, value, size, { min: 0 }));
  const cov = toSymmetric(name, toShaped(name, value, size, size));
  const sd = (i: number): number => Math.sqrt(cov.get(i, i));
  const agrees = (x: number, k: number): boolean =>
    Math.abs(x - cov.data[k]) <= 1e-8 * sd(k % size) * sd(Math.floor(k / size));
  if (rowGram(semidefiniteRoot(cov)).data.every(agrees)) return cov;
  throw new InputError(`${name} must be a covariance, but it has a negative eigenvalue`);
}
