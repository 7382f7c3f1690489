import { InputError } from '../errors.js';
import { describeValue } from '../format.js';
import { Matrix, copyMatrix, isMatrixLike } from '../matrix.js';
import { isArrayLike, toVector } from './arrays.js';
import { isRecord } from './options.js';

/** A checked copy of a matrix, or of a vector as one column. */
export function toObservations(name: string, value: unknown): Matrix {
  if (isMatrixLike(value)) return copyMatrix(name, value);
  if (isArrayLike(value) && !isRecord(value[0])) return new Matrix(value.length, 1, toVector(name, value));
  const got = isArrayLike(value) ? 'row objects; map each to an array of its numbers' : describeValue(value);
  throw new InputError(`${name} must be a vector or a matrix of numbers, got ${got}`);
}
