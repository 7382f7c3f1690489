import { Matrix } from '@finetti/core';
import { type MatrixData, transpose } from '@finetti/core/internal';
import { addScaled, dot } from './vectors.js';

/**
 * A = U·Lᵀ, where the columns of U are orthonormal under the row `weights` and L is lower triangular. Each column is
 * orthogonalised twice, which leaves only rounding. `dependent` is the first column that the earlier ones explain to
 * within rounding, where the work stops; or −1.
 */
export function orthonormalize(
  a: MatrixData,
  weights: Float64Array,
): { basis: Matrix; lower: Matrix; dependent: number } {
  const { rows: n, columns: p } = a;
  const columns = transpose(a);
  const lower = new Matrix(p, p);
  const lengthOf = (v: Float64Array): number => {
    const top = v.reduce((most, x) => Math.max(most, Math.abs(x)), Number.MIN_VALUE);
    return top * Math.sqrt(v.reduce((sum, x, i) => sum + weights[i] * (x / top) ** 2, 0));
  };
  const weighted = new Float64Array(n);
  for (let j = 0; j < p; j++) {
    const v = columns.data.subarray(j * n, (j + 1) * n);
    const before = lengthOf(v);
    for (let pass = 0; pass < 2; pass++) {
      for (let i = 0; i < n; i++) weighted[i] = weights[i] * v[i];
      for (let k = 0; k < j; k++) {
        const share = dot(weighted, columns.data, n, 0, k * n);
        lower.data[j * p + k] += share;
        addScaled(v, -share, columns.data, n, 0, k * n);
      }
    }
    const length = (lower.data[j * (p + 1)] = lengthOf(v));
    if (!(length > 64 * Number.EPSILON * before)) return { basis: transpose(columns), lower, dependent: j };
    for (let i = 0; i < n; i++) v[i] /= length;
  }
  return { basis: transpose(columns), lower, dependent: -1 };
}
