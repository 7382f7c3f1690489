import { Matrix, NumericalError } from '@finetti/core';
import { type MatrixData, selectRows } from '@finetti/core/internal';
import {
  addScaled,
  addToRows,
  dot,
  multiply,
  multiplyRows,
  rowSquares,
  times,
} from '@finetti/linalg/internal';
import type { Stream } from '../../random/rng.js';
import { type Prior, rootTimesRows, timesRoot } from '../../regression/prior.js';

/** η = offset + rows·a, where a is standard normal under the prior. Equal observations are merged. */
export interface Model {
  readonly rows: MatrixData;
  readonly offset: Float64Array;
  readonly y: Float64Array;
  readonly frequencies: Float64Array;
  /** With more predictors than rows, the orthonormal directions of γ that the data see. Then a is γ along them. */
  readonly basis?: MatrixData;
}

/** Orthonormal rows that span those of f, by Gram-Schmidt, twice over. */
function rowBasis(f: Matrix): Matrix {
  const p = f.columns;
  const basis = new Float64Array(f.rows * p);
  let rank = 0;
  for (let i = 0; i < f.rows; i++) {
    const row = f.row(i);
    const before = dot(row, row);
    for (let k = 0; k < 2 * rank; k++) {
      const at = (k % rank) * p;
      addScaled(row, -dot(row, basis, p, 0, at), basis, p, 0, at);
    }
    const after = dot(row, row);
    if (after > 1e-28 * before) addScaled(basis, 1 / Math.sqrt(after), row, p, p * rank++);
  }
  // Rows of zeros see nothing, so any direction will do.
  if (rank === 0) basis[0] = rank = 1;
  return new Matrix(rank, p, basis.slice(0, rank * p));
}

export function toModel(X: Matrix, y: Float64Array, prior: Prior): Model {
  const groups = new Map<string, { row: number; count: number }>();
  y.forEach((k, row) => {
    const key = `${k} ${X.row(row).join()}`;
    if (groups.has(key)) groups.get(key)!.count++;
    else groups.set(key, { row, count: 1 });
  });
  // In order of their counts, the likelihood's branches are easy to predict.
  const sorted = [...groups.values()].sort((a, b) => y[a.row] - y[b.row]);
  const kept = Int32Array.from(sorted, (group) => group.row);
  const distinct = selectRows(X, kept);
  const [white, offset] = [timesRoot(distinct, prior), times(distinct, prior.mean)];
  const huge = rowSquares(white).findIndex((variance, i) => !(variance + offset[i] ** 2 < 1e100));
  if (huge >= 0)
    throw new NumericalError(
      `under the prior, row ${kept[huge]} of X·β exceeds 1e50; rescale X or the prior`,
    );
  const basis = white.columns > white.rows ? rowBasis(white) : undefined;
  return {
    rows: basis ? multiplyRows(white, basis) : white,
    offset,
    y: Float64Array.from(kept, (row) => y[row]),
    frequencies: Float64Array.from(sorted, (group) => group.count),
    basis,
  };
}

/** A row of β for each row of a, which it overwrites. What the data do not see is drawn from the prior. */
export function toCoefficients({ basis }: Model, prior: Prior, a: Matrix, rng: Stream): Matrix {
  let gamma = a;
  if (basis) {
    gamma = new Matrix(a.rows, basis.columns);
    rng.fillNormal(gamma.data);
    addScaled(a.data, -1, multiplyRows(gamma, basis).data);
    addScaled(gamma.data, 1, multiply(a, basis).data);
  }
  return addToRows(rootTimesRows(prior, gamma), prior.mean);
}
