import { Matrix } from '@finetti/core';
import { createRng, yuleSimon } from '@finetti/dists';

/** Yule-Simon counts, on an intercept and normal predictors whose coefficients are all 0.2. */
export function countData(rows: number, columns: number): { X: Matrix; y: Float64Array } {
  const rng = createRng(1);
  const X = new Matrix(rows, columns);
  X.data.forEach((_, k) => (X.data[k] = k % columns ? rng.normal() : 1));
  const y = new Float64Array(rows).map((_, i) => {
    const shape = Math.exp(0.2 * X.row(i).reduce((a, b) => a + b));
    return yuleSimon({ shape }).sample(1, rng)[0];
  });
  return { X, y };
}
