import { InputError, Matrix, type MatrixLike, NumericalError } from '@finetti/core';
import { diagonal, select } from '@finetti/core/internal';
import { LuDecomposition } from 'ml-matrix';
import { type Solve, solverFor } from '../right-side.js';
import {
  checkFinite,
  columnScales,
  fromForeign,
  isDeficient,
  reciprocals,
  rowScales,
  scaled,
  toFilled,
  toForeign,
} from './adapter.js';

export interface Lu {
  /** Unit lower triangular. */
  readonly lower: Matrix;
  readonly upper: Matrix;
  /** Row i of `lower` × `upper` is row `permutation[i]` of a. */
  readonly permutation: Int32Array;
  /** log |det a|. It is −Infinity if a pivot is exactly 0. */
  readonly logAbsDet: number;
  /** The sign of the determinant: 1, −1 or 0. */
  readonly sign: number;
  /** Solves a x = b. Throws a NumericalError if a is singular to rounding. */
  readonly solve: Solve;
}

/**
 * The LU decomposition of a square matrix. Pivots are chosen after scaling the rows, so units do not matter.
 *
 * @example
 * lu([[0, 2], [3, 1]]).solve([4, 5]); // [1, 2]
 */
export function lu(a: MatrixLike): Lu {
  const matrix = toFilled(a);
  const n = matrix.rows;
  if (matrix.columns !== n) {
    throw new InputError(`a must be square, got ${n} × ${matrix.columns}; for least squares, use qr`);
  }
  const rows = rowScales(matrix);
  const levelled = scaled(matrix, { rows });
  const columns = columnScales(levelled);
  const balanced = scaled(levelled, { columns });
  const factor = new LuDecomposition(toForeign(balanced));

  const permutation = Int32Array.from(factor.pivotPermutationVector);
  const pivoted = select(rows, permutation);
  const lower = scaled(fromForeign(factor.lowerTriangularMatrix), {
    rows: reciprocals(pivoted),
    columns: pivoted,
  });
  const unitUpper = fromForeign(factor.upperTriangularMatrix);
  const upper = scaled(unitUpper, { rows: reciprocals(pivoted), columns: reciprocals(columns) });
  for (const { data } of [lower, upper]) checkFinite('the LU factors', data);

  let [logPivots, exponent, sign] = [0, 0, 1];
  diagonal(unitUpper).forEach((pivot, i) => {
    logPivots += Math.log(Math.abs(pivot));
    exponent += Math.round(Math.log2(rows[i]) + Math.log2(columns[i]));
    sign *= Math.sign(pivot);
    for (let j = 0; j < i; j++) if (permutation[j] > permutation[i]) sign = -sign;
  });

  let singular: boolean | undefined;
  const solve = solverFor(n, (b) => {
    singular ??= factor.isSingular() || isDeficient(balanced, (probes) => factor.solve(probes));
    if (singular) throw new NumericalError('a is singular to rounding; svd(a) gives its rank and null space');
    if (b.columns === 0) return new Matrix(n, 0);
    return scaled(fromForeign(factor.solve(toForeign(scaled(b, { rows })))), { rows: columns });
  });
  const logAbsDet = logPivots - exponent * Math.LN2;
  return Object.freeze({ lower, upper, permutation, logAbsDet, sign: sign || 0, solve });
}
