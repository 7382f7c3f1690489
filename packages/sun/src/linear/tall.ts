// With few coefficients, γ given z has precision I + FᵀF = LLᵀ. That involves no subtraction, so it holds
// under any prior and at any scale of the columns.
import { Matrix } from '@finetti/core';
import { type MatrixData, copyOf, diagonal, transpose } from '@finetti/core/internal';
import {
  addScaled,
  dot,
  factorIdentityPlusGram,
  forwardSolveRows,
  inverseTranspose,
  rowSquares,
  times,
  transposeTimes,
} from '@finetti/linalg/internal';
import type { SquareBasis } from './basis.js';
import { type LinearModel, whiteRows } from './model.js';
import { priorCenter, rootTimes } from './prior.js';

/** γ given r = Fγ + ε is `spread`·(`toState`·r + standard normal noise). */
interface PrecisionForm {
  readonly toState: Matrix;
  readonly spread: Matrix;
}

/** L⁻¹[Fᵀ I] has orthonormal rows, so Gram-Schmidt finds it without a solve. The second pass clears the rounding. */
function orthogonalForm(columns: MatrixData): PrecisionForm {
  const { rows: p, columns: n } = columns;
  const [toState, inverse] = [copyOf(columns), Matrix.identity(p)];
  const [a, b] = [toState.data, inverse.data];
  const inner = (j: number, k: number): number => dot(a, a, n, j * n, k * n) + dot(b, b, k + 1, j * p, k * p);
  for (let j = 0; j < p; j++) {
    for (let pass = 0; pass < 2; pass++) {
      for (let k = 0; k < j; k++) {
        const overlap = inner(j, k);
        addScaled(a, -overlap, a, n, j * n, k * n);
        addScaled(b, -overlap, b, k + 1, j * p, k * p);
      }
    }
    const length = Math.sqrt(inner(j, j));
    for (let i = 0; i < n; i++) a[j * n + i] /= length;
    for (let i = 0; i <= j; i++) b[j * p + i] /= length;
  }
  return { toState, spread: transpose(inverse) };
}

export function precisionForm(f: MatrixData): PrecisionForm {
  const columns = transpose(f);
  const factor = factorIdentityPlusGram(columns);
  const squares = rowSquares(columns);
  // With large collinear columns a solve errs by ε‖F‖, which a z as large as F would multiply.
  if (diagonal(factor).some((pivot, j) => pivot * pivot < 1e-8 * squares[j])) return orthogonalForm(columns);
  const solved = forwardSolveRows(factor, copyOf(f));
  return { toState: transpose(solved), spread: inverseTranspose(factor) };
}

export function tallForm(model: LinearModel): { basis: SquareBasis; toState: Matrix } {
  const { toState, spread } = precisionForm(whiteRows(model));
  const loadings = rootTimes(model.prior, spread);
  // The mean at z = 0 is R·Cov(γ | z)·γ₀.
  const offset = times(loadings, transposeTimes(spread, priorCenter(model.prior)));
  return {
    basis: { type: 'square', offset, loadings, noisy: true },
    toState,
  };
}
