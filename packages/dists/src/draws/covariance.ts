import { Matrix } from '@finetti/core';
import type { MatrixData } from '@finetti/core/internal';
import { addToRows, columnGram } from '@finetti/linalg/internal';

/** The sample covariance of the columns (divisor n − 1; zero for one row), given their means. */
export function covariance({ rows, columns, data }: MatrixData, mean: Float64Array): Matrix {
  const cov = columnGram(addToRows(new Matrix(rows, columns, data.slice()), mean, -1));
  for (let k = 0; k < cov.data.length; k++) cov.data[k] /= Math.max(rows - 1, 1);
  return cov;
}
