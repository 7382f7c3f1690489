// Solves (I + CᵀWC)δ = r, for a lower triangular C and a diagonal W ≥ 0.
import { type MatrixData, transpose } from '@finetti/core/internal';
import {
  addScaled,
  backSolve,
  dot,
  factorIdentityPlusGram,
  forwardSolve,
  scaleColumns,
  times,
  transposeTimes,
} from '@finetti/linalg/internal';

export function solveByCholesky(c: MatrixData, w: Float64Array, r: Float64Array): Float64Array {
  const factor = factorIdentityPlusGram(scaleColumns(transpose(c), w.map(Math.sqrt)));
  return backSolve(factor, forwardSolve(factor, r.slice()));
}

/** By conjugate gradients. Undefined if they would take longer than the factorisation. */
export function solveByGradients(c: MatrixData, w: Float64Array, r: Float64Array): Float64Array | undefined {
  const step = new Float64Array(r.length);
  const residual = r.slice();
  const direction = r.slice();
  let size = dot(r, r);
  const goal = 1e-8 * size;
  for (let iteration = 0; size > goal; iteration++) {
    if (iteration > r.length / 10) return undefined;
    const image = transposeTimes(
      c,
      times(c, direction, true).map((x, k) => x * w[k]),
      true,
    );
    addScaled(image, 1, direction);
    const length = size / dot(direction, image);
    addScaled(step, length, direction);
    addScaled(residual, -length, image);
    const before = size;
    size = dot(residual, residual);
    for (let k = 0; k < r.length; k++) direction[k] = residual[k] + (size / before) * direction[k];
  }
  return Number.isFinite(size) ? step : undefined;
}
