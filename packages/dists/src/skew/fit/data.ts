import { type Encoding, InputError, Matrix, type MatrixLike, type RegressionData } from '@finetti/core';
import {
  type MatrixData,
  isArrayLike,
  isMatrixLike,
  isRecord,
  toObservations,
  toRegression,
  toVector,
} from '@finetti/core/internal';

/** A regression with a matrix of responses, which has a row for each row of X. */
export interface MultivariateRegressionData extends Omit<RegressionData, 'y'> {
  y: MatrixLike;
}

export interface SkewData {
  /** One column of ones, if there are no predictors. */
  readonly X: MatrixData;
  readonly y: MatrixData;
  readonly weights: Float64Array;
  /** Of the columns of X; undefined if there are no predictors. */
  readonly names?: readonly string[];
  readonly encoding?: Encoding;
  /** Whether y came as a matrix, so that the results are vectors and matrices too. */
  readonly multivariate: boolean;
}

export function isRegression(data: unknown): data is RegressionData | MultivariateRegressionData {
  return isRecord(data) && !isMatrixLike(data) && !isArrayLike(data);
}

function onesColumn(rows: number): Matrix {
  return new Matrix(rows, 1, new Float64Array(rows).fill(1));
}

export function toSkewData(owner: string, data: unknown, frequencies: unknown): SkewData {
  const response = isRegression(data) ? data.y : data;
  const y = toObservations(isRegression(data) ? 'y' : 'data', response);
  if (y.rows === 0 || y.columns === 0) throw new InputError(`${owner} needs data, but it is empty`);
  const weights =
    frequencies === undefined
      ? onesColumn(y.rows).data
      : toVector('weights', frequencies, { min: 0, length: y.rows });
  const common = { y, weights, multivariate: isMatrixLike(response) };
  if (!isRegression(data)) return { X: onesColumn(y.rows), ...common };
  const { X, names, encoding } = toRegression(owner, { ...data, y: y.column(0) });
  if (encoding?.response.type === 'categorical') {
    throw new InputError(`the response must be numeric, but '${encoding.response.name}' has levels`);
  }
  return { X, names, encoding, ...common };
}
