import { InputError, Matrix, type MatrixLike, NumericalError } from '@finetti/core';
import { copyMatrix, isMatrixLike, toVector } from '@finetti/core/internal';

/** Solves for one right-hand side, or for each column of a matrix. */
export interface Solve {
  (b: ArrayLike<number>): Float64Array;
  (b: MatrixLike): Matrix;
}

/** A public `solve`. It checks b, and hands `solveMatrix` a fresh copy that it may overwrite. */
export function solverFor(rows: number, solveMatrix: (b: Matrix) => Matrix): Solve {
  const solve = (b: Matrix): Matrix => {
    if (b.rows !== rows) throw new InputError(`b must have ${rows} rows, got ${b.rows}`);
    const x = solveMatrix(b);
    for (let k = 0; k < x.data.length; k++) {
      if (!Number.isFinite(x.data[k])) throw new NumericalError('the solution overflows; rescale b');
    }
    return x;
  };
  return ((b: unknown) =>
    isMatrixLike(b)
      ? solve(copyMatrix('b', b))
      : solve(new Matrix(rows, 1, toVector('b', b, { length: rows }))).data) as Solve;
}
