import { Matrix } from '@finetti/core';
import { type MatrixData, diagonal, range, submatrix } from '@finetti/core/internal';
import { dot } from '../dense/vectors.js';
import type { Entries } from './entries.js';

/** A ≈ FFᵀ. The rows of F at the pivots, in their order, are lower triangular. */
export interface PivotedFactor {
  readonly factor: Matrix;
  readonly pivots: Int32Array;
  /** The diagonal of A − FFᵀ. It is clearly negative only if A is indefinite. */
  readonly residual: Float64Array;
}

/** Whether the pivots, falling as fast as they have lately, would be far from the tolerance at `maxRank`. */
function isHopeless(sizes: readonly number[], tolerance: number, maxRank: number): boolean {
  const rank = sizes.length - 1;
  const rate = Math.log(sizes[rank >> 1] / sizes[rank]) / (rank - (rank >> 1));
  return rank >= maxRank / 3 && rank + Math.log(sizes[rank] / tolerance) / rate > 2 * maxRank;
}

/**
 * Cholesky's method with the largest pivot first, until none is above `tolerance` (Harbrecht, Peters and Schneider
 * 2012). It reads only the pivots' rows. Undefined if that takes more than `maxRank` columns.
 */
export function pivotedCholesky(
  entries: Entries,
  variances: Float64Array,
  tolerance: number,
  maxRank: number = variances.length,
): PivotedFactor | undefined {
  const n = variances.length;
  const [all, residual, column] = [range(n), variances.slice(), new Float64Array(n)];
  const work = new Matrix(n, maxRank);
  const [pivots, sizes]: number[][] = [[], []];
  const taken = new Uint8Array(n);
  for (let rank = 0; ; rank++) {
    const pivot = residual.reduce((best, size, i) => (size > residual[best] ? i : best), 0);
    if (!(residual[pivot] > tolerance)) {
      return { factor: submatrix(work, all, range(rank)), pivots: Int32Array.from(pivots), residual };
    }
    sizes.push(residual[pivot]);
    if (rank === maxRank || (maxRank < n && isHopeless(sizes, tolerance, maxRank))) return undefined;
    const root = Math.sqrt(residual[pivot]);
    entries(pivot, all, column, 0);
    pivots.push(pivot);
    taken[pivot] = 1;
    for (let i = 0; i < n; i++) {
      if (taken[i]) continue;
      const value = (column[i] - dot(work.data, work.data, rank, i * maxRank, pivot * maxRank)) / root;
      work.data[i * maxRank + rank] = value;
      residual[i] -= value * value;
    }
    work.data[pivot * maxRank + rank] = root;
    residual[pivot] = 0;
  }
}

/**
 * An F with FFᵀ = A, for a covariance that may be singular. It has as many columns as A has rank.
 *
 * @param scales - The variances against which rounding is judged, where A is what conditioning left of them.
 */
export function semidefiniteRoot(a: MatrixData, scales: Float64Array = diagonal(a)): Matrix {
  const n = a.rows;
  const sds = scales.map((scale) => (scale > 0 ? Math.sqrt(scale) : 1));
  const entries: Entries = (i, _, out) => sds.forEach((sd, j) => (out[j] = a.data[i * n + j] / sds[i] / sd));
  const variances = diagonal(a).map((variance, i) => variance / sds[i] / sds[i]);
  const { factor } = pivotedCholesky(entries, variances, 1e-12)!;
  factor.data.forEach((value, k) => (factor.data[k] = value * sds[Math.floor(k / factor.columns)]));
  return factor;
}
