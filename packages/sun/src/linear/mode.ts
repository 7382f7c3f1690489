import { Matrix } from '@finetti/core';
import { type MatrixData, transpose } from '@finetti/core/internal';
import { rootTimesRows } from '@finetti/dists/internal';
import {
  addScaled,
  backSolve,
  dot,
  factorIdentityPlusGram,
  forwardSolve,
  times,
} from '@finetti/linalg/internal';
import { type LinearModel, whiteRows } from './model.js';
import { whiten } from './prior.js';

/** A sum of concave functions, one of each ηᵢ: its value, their slopes, and minus their second derivatives. */
export interface RowTerms {
  readonly value: number;
  readonly slopes: Float64Array;
  readonly curvatures: Float64Array;
}

export interface Mode {
  readonly beta: Float64Array;
  readonly eta: Float64Array;
  /** The sum, less |γ|²/2. */
  readonly value: number;
  /** The lower factor of the curvature in γ. */
  readonly factor: MatrixData;
  readonly iterations: number;
  readonly converged: boolean;
}

// A step that has stopped shrinking is rounding. One this small still counts as convergence.
const ROUNDING = 1e-6;

/** The lower factor of I + FᵀWF, from Fᵀ and the diagonal of W. `work` has the shape of Fᵀ. */
export function curvatureFactor(columns: MatrixData, curvatures: Float64Array, work: MatrixData): Matrix {
  const [roots, from, to] = [curvatures.map(Math.sqrt), columns.data, work.data];
  for (let k = 0; k < from.length;) for (let i = 0; i < roots.length; i++, k++) to[k] = from[k] * roots[i];
  return factorIdentityPlusGram(work);
}

/** Maximises a concave function of η = Dβ plus the log prior, by damped Newton steps that cost np² each. */
export function findMode(
  model: LinearModel,
  termsAt: (eta: Float64Array) => RowTerms,
  { tolerance, maxIterations }: { tolerance: number; maxIterations: number },
): Mode {
  const { rows, prior } = model;
  const columns = transpose(whiteRows(model));
  const work = new Matrix(columns.rows, columns.columns);
  const evaluate = (beta: Float64Array): RowTerms & Record<'beta' | 'gamma' | 'eta', Float64Array> => {
    const [gamma, eta] = [whiten(prior, beta), times(rows, beta)];
    const terms = termsAt(eta);
    return { ...terms, beta, gamma, eta, value: terms.value - dot(gamma, gamma) / 2 };
  };
  // At 0 every row is informative, whatever the scale of the data.
  let point = evaluate(new Float64Array(rows.columns));
  for (let iterations = 0, before = Infinity; ; iterations++) {
    const { beta, gamma, eta, value, slopes, curvatures } = point;
    const factor = curvatureFactor(columns, curvatures, work);
    const half = times(columns, slopes);
    addScaled(half, -1, gamma);
    const decrement = dot(forwardSolve(factor, half), half);
    const step = rootTimesRows(prior, new Matrix(1, half.length, backSolve(factor, half))).data;
    // Under separation the value is flat long before the mode, so only the step can tell.
    const change = times(rows, step).reduce(
      (most, x, i) => Math.max(most, Math.abs(x) / (1 + Math.abs(eta[i]))),
      0,
    );
    const size = Math.max(change, Math.sqrt(decrement / (1 + dot(gamma, gamma))));
    // Close to the top, rounding hides the gain, and the full step is safe.
    const hidden = decrement < 1e-11 * Math.abs(value) && size < 0.3;
    const stalled = hidden && size >= before && size < 1e-3;
    let gained = false;
    if (size > tolerance && !stalled && iterations < maxIterations) {
      for (let length = 1; !gained && length > 1e-9; length /= 2) {
        point = evaluate(beta.map((x, j) => x + length * step[j]));
        gained = point.value > value + (hidden ? -1e-11 * Math.abs(value) : 1e-4 * length * decrement);
      }
    }
    if (!gained) {
      const converged = size <= tolerance || (iterations < maxIterations && size < ROUNDING);
      return { beta, eta, value, factor, iterations, converged };
    }
    before = size;
  }
}
