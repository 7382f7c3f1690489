import { Matrix } from '@finetti/core';
import type { Factorisation } from './slopes.js';

/** The chain at the `kept` coordinates, which ascend. It is a chain too. */
export function factorMarkov(
  correlations: Float64Array,
  variances: Float64Array,
  kept: Int32Array,
): Factorisation {
  const d = kept.length;
  const pivots = new Float64Array(d);
  const coefficients = new Matrix(d, 1);
  pivots[0] = Math.sqrt(variances[kept[0]]);
  for (let k = 1; k < d; k++) {
    let [correlation, unexplained] = [1, 0];
    for (const step of correlations.subarray(kept[k - 1], kept[k])) {
      correlation *= step;
      unexplained = unexplained * step * step + (1 - step) * (1 + step);
    }
    pivots[k] = Math.sqrt(variances[kept[k]] * unexplained);
    coefficients.data[k] = (correlation * pivots[k - 1]) / Math.sqrt(variances[kept[k - 1]] * unexplained);
  }
  const parents = kept.map((_, k) => Math.max(k - 1, 0));
  return { order: kept, pivots, slopes: { type: 'sparse', dimension: d, parents, coefficients } };
}
