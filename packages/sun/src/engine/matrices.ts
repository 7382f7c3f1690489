// The forms in which the models of the family take their matrices.
import { type Encoding, InputError, Matrix } from '@finetti/core';
import {
  broadcast,
  checkChoice,
  copyMatrix,
  isMatrixLike,
  originalUnits,
  toSymmetric,
} from '@finetti/core/internal';
import { rowGram, scaleRows, semidefiniteRoot } from '@finetti/linalg/internal';
import { applyFunctionals } from '../linear/basis.js';

export function isMatrixList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && isMatrixLike(value[0]);
}

export function isVector(value: unknown): value is ArrayLike<number> {
  return (Array.isArray(value) || ArrayBuffer.isView(value)) && typeof Reflect.get(value, 0) === 'number';
}

/** The values of a single column may be given as a vector. */
export function asRows<T>(X: T): T | number[][] {
  return isVector(X) ? Array.from(X, (x) => [x]) : X;
}

/** A row for each coefficient in the `units` asked for, which combines those of the columns of X. */
export function unitsMatrix(size: number, encoding?: Encoding, units: unknown = 'original'): Matrix {
  if (checkChoice('units', units, ['original', 'design']) === 'design' || !encoding)
    return Matrix.identity(size);
  return applyFunctionals(originalUnits(encoding), Matrix.identity(size));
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
