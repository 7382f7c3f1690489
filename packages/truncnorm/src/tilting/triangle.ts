import { Matrix } from '@finetti/core';
import { type MatrixData, transpose } from '@finetti/core/internal';
import {
  addScaled,
  backSolve,
  conjugateGradients,
  dot,
  factorIdentityPlusGram,
  forwardSolve,
  scaleRows,
  times,
  transposeTimes,
} from '@finetti/linalg/internal';

/** What the search for the saddle point needs of the lower triangular C. */
export interface Triangle {
  times(x: Float64Array): Float64Array;
  transposeTimes(x: Float64Array): Float64Array;
  /** C⁻¹(y − mean), and C⁻ᵀr. They may overwrite their argument. */
  whiten(y: Float64Array): Float64Array;
  solveTransposed(r: Float64Array): Float64Array;
  /** Goes through the coordinates. `choose` gets each one's mean given the earlier ones, and returns how far it is from that. */
  sweep(choose: (k: number, shift: number) => number): void;
  /** Solves (I + CᵀWC)δ = r for a diagonal W ≥ 0. `stiff` says that some of W is huge. A dense C also adds BᵀB. */
  newton(w: Float64Array, r: Float64Array, stiff: boolean, b?: MatrixData): Float64Array;
}

/** (I + CᵀWC)·x. */
export function curvatureTimes(
  c: Pick<Triangle, 'times' | 'transposeTimes'>,
  w: Float64Array,
  x: Float64Array,
): Float64Array {
  const y = c.times(x);
  for (let k = 0; k < y.length; k++) y[k] *= w[k];
  const image = c.transposeTimes(y);
  addScaled(image, 1, x);
  return image;
}

const GRADIENTS_FROM = 90;

/** @param origin - C⁻¹ times the mean. */
export function denseTriangle(c: MatrixData, origin: Float64Array = new Float64Array(c.rows)): Triangle {
  const { rows: d, data } = c;
  let iterative = d >= GRADIENTS_FROM;
  const triangle: Triangle = {
    times: (x) => times(c, x, true),
    transposeTimes: (x) => transposeTimes(c, x, true),
    whiten(y) {
      addScaled(forwardSolve(c, y), -1, origin);
      return y;
    },
    solveTransposed: (r) => backSolve(c, r),
    sweep(choose) {
      const x = origin.slice();
      for (let k = 0; k < d; k++) x[k] += choose(k, dot(data, x, k + 1, k * d)) / data[k * (d + 1)];
    },
    newton(w, r, stiff, b) {
      // Conjugate gradients are given up for good once they would take longer than the factorisation.
      if ((iterative &&= !stiff && !b)) {
        const limits = { tolerance: 1e-8, maxIterations: d / 10 };
        const { x, converged } = conjugateGradients((x) => curvatureTimes(triangle, w, x), r, limits);
        if ((iterative = converged)) return x;
      }
      const rows = new Matrix(d + (b?.rows ?? 0), d);
      rows.data.set(data);
      scaleRows({ rows: d, columns: d, data: rows.data }, w.map(Math.sqrt));
      if (b) rows.data.set(b.data, d * d);
      const factor = factorIdentityPlusGram(transpose(rows));
      return backSolve(factor, forwardSolve(factor, r.slice()));
    },
  };
  return triangle;
}
