import { Matrix, type MatrixLike, NumericalError } from '@finetti/core';
import { diagonal, range, submatrix } from '@finetti/core/internal';
import { QrDecomposition } from 'ml-matrix';
import { type Solve, solverFor } from '../right-side.js';
import {
  checkFinite,
  columnScales,
  fromForeign,
  isDeficient,
  reciprocals,
  scaled,
  toDithered,
  toFilled,
  toForeign,
} from './adapter.js';

/** For an m × n matrix, with k = min(m, n). */
export interface Qr {
  /** m × k, with orthonormal columns. */
  readonly q: Matrix;
  /** k × n and upper triangular, with no negative number on its diagonal. */
  readonly r: Matrix;
  /**
   * The least-squares solution of a x = b, or for a wide matrix the shortest solution.
   * Throws a NumericalError if the rank of a is below k.
   */
  readonly solve: Solve;
}

/** A tall or square matrix, factored with its columns brought to one size. */
class Householder {
  readonly scales: Float64Array;
  readonly balanced: Matrix;
  readonly factor: QrDecomposition;

  constructor(a: Matrix) {
    this.scales = columnScales(a);
    this.balanced = scaled(a, { columns: this.scales });
    this.factor = new QrDecomposition(toDithered(this.balanced));
  }

  checkRank(line: 'column' | 'row'): this {
    const { factor } = this;
    if (factor.isFullRank() && !isDeficient(this.balanced, (probes) => factor.solve(probes))) return this;
    const pivots = diagonal(fromForeign(factor.upperTriangularMatrix)).map(Math.abs);
    const least = pivots.reduce((x, y) => Math.min(x, y));
    const index = pivots.findIndex((pivot) => pivot <= Math.max(least, 1e-13));
    throw new NumericalError(
      `a is rank deficient: ${line} ${index} is zero or a combination of those before it; remove it, or use svd`,
    );
  }
}

function leastSquares(tall: Householder): (b: Matrix) => Matrix {
  const { factor, scales } = tall.checkRank('column');
  return (b) => scaled(fromForeign(factor.solve(toForeign(b))), { rows: scales });
}

/** With aᵀ = QR, x = Q R⁻ᵀ b. Back substitution on Qᵀ gives the transpose of that map. */
function shortestSolution(a: Matrix): (b: Matrix) => Matrix {
  const { factor, scales } = new Householder(a.transpose()).checkRank('row');
  const map = new QrDecomposition(factor.upperTriangularMatrix)
    .solve(factor.orthogonalMatrix.transpose())
    .transpose();
  return (b) => fromForeign(map.mmul(toForeign(scaled(b, { rows: scales }))));
}

/**
 * The thin QR decomposition, without pivoting.
 *
 * @example
 * qr([[1, 0], [1, 1], [1, 2]]).solve([1, 3, 5]); // [1, 2]
 */
export function qr(a: MatrixLike): Qr {
  const matrix = Matrix.from(toFilled(a));
  const { rows: m, columns: n } = matrix;
  // ml-matrix fails on a wide matrix, but its first m columns fix Q, and then R is QᵀA.
  const leading = new Householder(n > m ? submatrix(matrix, range(m)) : matrix);
  const { orthogonalMatrix, upperTriangularMatrix } = leading.factor;
  const triangle = fromForeign(upperTriangularMatrix);
  const signs = diagonal(triangle).map((pivot) => (pivot < 0 ? -1 : 1));
  const q = scaled(fromForeign(orthogonalMatrix), { columns: signs });
  let r = scaled(triangle, { rows: signs, columns: reciprocals(leading.scales) });
  if (n > m) {
    const square = r;
    r = fromForeign(toForeign(q.transpose()).mmul(toForeign(matrix)));
    for (let i = 0; i < m; i++) r.data.set(square.row(i), i * n);
  }
  checkFinite('the elements of R', r.data);
  // Adding 0 turns −0 into 0.
  for (let k = 0; k < r.data.length; k++) r.data[k] += 0;

  let solver: ((b: Matrix) => Matrix) | undefined;
  const solve = solverFor(m, (b) => {
    solver ??= n > m ? shortestSolution(matrix) : leastSquares(leading);
    return b.columns === 0 ? new Matrix(n, 0) : solver(b);
  });
  return Object.freeze({ q, r, solve });
}
