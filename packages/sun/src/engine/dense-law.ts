import { type MatrixData, diagonal, submatrix } from '@finetti/core/internal';
import {
  addScaled,
  backSolve,
  dot,
  forwardSolve,
  inverseTranspose,
  logDetOfFactor,
  rowGram,
  times,
} from '@finetti/linalg/internal';
import type { DenseLaw } from './approximation.js';

/** The law of z = L·(whiteMean + standard normal noise), for the lower triangular `factor` L. */
export function denseLaw(factor: MatrixData, whiteMean: Float64Array): DenseLaw {
  const precision = rowGram(inverseTranspose(factor));
  return {
    type: 'dense',
    size: factor.rows,
    observed: factor.rows,
    factor,
    whiteMean,
    precision,
    logDeterminant: logDetOfFactor(factor),
    precisions: diagonal(precision),
    pull(z) {
      const white = forwardSolve(factor, z.slice());
      addScaled(white, -1, whiteMean);
      return { square: dot(white, white), slopes: backSolve(factor, white) };
    },
    precisionTimes: (x) => times(precision, x),
    precisionBlock: (indices) => submatrix(precision, indices),
  };
}
