// Cholesky factors of trusted matrices, and solves with them. All work in place.
import { InputError, Matrix } from '@finetti/core';
import { type MatrixData, diagonal, transpose } from '@finetti/core/internal';
import { factorTriangle, solveRows } from './blocked.js';
import { rowGram } from './products.js';
import { addScaled, dot } from './vectors.js';
import { reversed, transposed, viewOf } from './view.js';

/** Replaces a symmetric matrix by its lower factor. Returns the first row whose pivot is not positive, or −1. */
export function tryFactor(a: MatrixData): number {
  const failed = factorTriangle(viewOf(a));
  for (let i = 0; i < a.rows; i++) a.data.fill(0, i * a.rows + i + 1, (i + 1) * a.rows);
  return failed;
}

/** As `tryFactor`, for a user's matrix called `name`, which must be positive definite beyond rounding. */
export function factorChecked(name: string, a: Matrix): Matrix {
  const variances = diagonal(a);
  const failed = tryFactor(a);
  const row = variances.findIndex(
    (variance, i) => i === failed || !(a.data[i * (a.rows + 1)] ** 2 > (i + 1) * Number.EPSILON * variance),
  );
  if (row < 0) return a;
  const reason =
    variances[row] > 0
      ? `its first ${row + 1} rows and columns are singular or indefinite; check row ${row}, or add a little to the diagonal`
      : `${name}[${row}][${row}] is ${variances[row]}`;
  throw new InputError(`${name} must be positive definite, but ${reason}`);
}

/** Adds xxᵀ to RᵀR by Givens rotations, for an upper triangular R. Overwrites x. */
function rotateIn({ rows: n, data: r }: MatrixData, x: Float64Array): void {
  for (let k = 0; k < n; k++) {
    if (x[k] === 0) continue;
    const length = Math.hypot(r[k * n + k], x[k]);
    const [c, s] = [r[k * n + k] / length, x[k] / length];
    for (let j = k, at = k * n + k; j < n; j++, at++) {
      const before = r[at];
      r[at] = c * before + s * x[j];
      x[j] = c * x[j] - s * before;
    }
  }
}

/**
 * The lower factor of I + FFᵀ, at any scale of F. Where forming the sum rounds away more than half the
 * digits of a pivot, it is rebuilt from F by rotations, which are slower and never form it.
 */
export function factorIdentityPlusGram(f: MatrixData): Matrix {
  const n = f.rows;
  const a = rowGram(f);
  for (let i = 0; i < n; i++) a.data[i * (n + 1)] += 1;
  const sums = diagonal(a);
  if (tryFactor(a) < 0 && diagonal(a).every((pivot, i) => pivot * pivot > 1e-8 * sums[i])) return a;
  const upper = Matrix.identity(n);
  const columns = transpose(f);
  for (let k = 0; k < f.columns; k++) rotateIn(upper, columns.row(k));
  return transpose(upper);
}

/** log det(LLᵀ). */
export function logDetOfFactor(lower: MatrixData): number {
  return 2 * diagonal(lower).reduce((sum, pivot) => sum + Math.log(pivot), 0);
}

/** x ← L⁻¹x. */
export function forwardSolve({ rows: n, data }: MatrixData, x: Float64Array): Float64Array {
  for (let i = 0; i < n; i++) x[i] = (x[i] - dot(data, x, i, i * n)) / data[i * (n + 1)];
  return x;
}

/** x ← L⁻ᵀx. */
export function backSolve({ rows: n, data }: MatrixData, x: Float64Array): Float64Array {
  for (let i = n - 1; i >= 0; i--) addScaled(x, -(x[i] /= data[i * (n + 1)]), data, i, 0, i * n);
  return x;
}

/** Replaces each row of x by L⁻¹ times it. */
export function forwardSolveRows<T extends MatrixData>(lower: MatrixData, x: T): T {
  solveRows(viewOf(lower), viewOf(x));
  return x;
}

/** Replaces each row of x by L⁻ᵀ times it. */
export function backSolveRows<T extends MatrixData>(lower: MatrixData, x: T): T {
  solveRows(reversed(transposed(viewOf(lower))), reversed(viewOf(x)));
  return x;
}

/** L⁻ᵀ, which times its own transpose is the inverse of LLᵀ. */
export function inverseTranspose(lower: MatrixData): Matrix {
  return forwardSolveRows(lower, Matrix.identity(lower.rows));
}
