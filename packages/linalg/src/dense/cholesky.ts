import { InputError, type Matrix, type MatrixLike, NumericalError } from '@finetti/core';
import { checkBoolean, checkOptions, diagonal, toMatrix, toSymmetric } from '@finetti/core/internal';
import { type Solve, solverFor } from '../right-side.js';
import { solveRows } from './blocked.js';
import { factorChecked, logDetOfFactor } from './factors.js';
import { type View, reversed, transposed, viewOf } from './view.js';

/** A = LLᵀ. */
export interface Cholesky {
  /** L. */
  readonly lower: Matrix;
  /** log det A. */
  readonly logDet: number;
  /** A⁻¹b, for a vector or a matrix b. */
  readonly solve: Solve;
}

/** b ← T⁻¹b. */
function solveColumns(triangle: View, isLower: boolean, b: Matrix): Matrix {
  const columns = transposed(viewOf(b));
  if (isLower) solveRows(triangle, columns);
  else solveRows(reversed(triangle), reversed(columns));
  return b;
}

/**
 * Factorises a symmetric positive definite matrix.
 *
 * @throws InputError if it is not one, naming the row where that shows.
 * @example
 * cholesky([[4, 2], [2, 2]]).solve([2, 0]); // Float64Array [1, -1]
 */
export function cholesky(a: MatrixLike): Cholesky {
  const lower = factorChecked('a', toSymmetric('a', a));
  const l = viewOf(lower);
  const solve = solverFor(lower.rows, (b) => solveColumns(transposed(l), false, solveColumns(l, true, b)));
  return Object.freeze({ lower, logDet: logDetOfFactor(lower), solve });
}

/** The first element above the diagonal that is not zero. */
function findAbove({ rows, data, rowStride, columnStride }: View): [number, number] | undefined {
  for (let i = 0; i < rows; i++) {
    for (let j = i + 1; j < rows; j++) if (data[i * rowStride + j * columnStride] !== 0) return [i, j];
  }
  return undefined;
}

/** A⁻¹b for a lower or upper triangular A, or A⁻ᵀb with `{ transpose: true }`. b is a vector or a matrix. */
export function solveTriangular(
  a: MatrixLike,
  b: ArrayLike<number>,
  options?: { transpose?: boolean },
): Float64Array;
export function solveTriangular(a: MatrixLike, b: MatrixLike, options?: { transpose?: boolean }): Matrix;
export function solveTriangular(
  a: MatrixLike,
  b: MatrixLike | ArrayLike<number>,
  options: { transpose?: boolean } = {},
): Matrix | Float64Array {
  checkOptions('solveTriangular', options, ['transpose']);
  const flip = checkBoolean('transpose', options.transpose ?? false);
  const matrix = toMatrix('a', a);
  if (matrix.rows !== matrix.columns)
    throw new InputError(`a must be square, got ${matrix.rows} × ${matrix.columns}`);
  const given = viewOf(matrix);
  const above = findAbove(given);
  const below = above && findAbove(transposed(given));
  if (above && below) {
    throw new InputError(
      `a must be triangular, but neither a[${above[0]}][${above[1]}] nor a[${below[1]}][${below[0]}] is 0`,
    );
  }
  const zero = diagonal(matrix).indexOf(0);
  if (zero >= 0) throw new NumericalError(`a is singular, since a[${zero}][${zero}] is 0`);
  return solverFor(matrix.rows, (x) => solveColumns(flip ? transposed(given) : given, !above !== flip, x))(
    b as MatrixLike,
  );
}
