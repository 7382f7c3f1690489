import type { Matrix } from '@finetti/core';
import { type MatrixData, copyOf, meanAndSd } from '@finetti/core/internal';
import { addToRows, columnGram } from '@finetti/linalg/internal';
import { mapColumns } from './columns.js';

export function columnMoments(values: MatrixData): { mean: Float64Array; sd: Float64Array } {
  const moments = mapColumns(values, meanAndSd);
  return { mean: Float64Array.from(moments, (m) => m.mean), sd: Float64Array.from(moments, (m) => m.sd) };
}

/** The sample covariance of the columns (divisor n − 1; zero for one row). */
export function covariance(values: MatrixData): Matrix {
  const { rows, columns } = values;
  const { mean, sd } = columnMoments(values);
  // Powers of two add no rounding, and keep a sum from meeting infinities of both signs.
  const units = sd.map((x) => (x > 0 ? 2 ** Math.floor(Math.log2(x)) : 1));
  const z = addToRows(copyOf(values), mean, -1);
  for (let k = 0; k < z.data.length; k++) z.data[k] /= units[k % columns];
  const cov = columnGram(z);
  for (let i = 0, k = 0; i < columns; i++) {
    for (let j = 0; j < columns; j++, k++) cov.data[k] &&= (cov.data[k] / (rows - 1)) * (units[i] * units[j]);
  }
  return cov;
}
