import { Matrix } from '@finetti/core';
import { type MatrixData, rowBlock, selectRows } from '@finetti/core/internal';
import { applyNormal } from '@finetti/dists/internal';
import { addProduct, dot, viewOf } from '@finetti/linalg/internal';

/** Σ countsᵢ·log Φ(originᵢ + rowsᵢ·u). */
export interface Likelihood {
  readonly rows: MatrixData;
  readonly origin: Float64Array;
  readonly counts: Float64Array;
}

/** The distinct rows, and how often each occurs. */
export function mergeRows(a: MatrixData): { rows: Matrix; counts: Float64Array } {
  const { rows, columns, data } = a;
  const mixer = Float64Array.from({ length: columns }, (_, j) => Math.sin(j + 1));
  const byKey = new Map<number, number>();
  const firsts: number[] = [];
  const counts: number[] = [];
  for (let i = 0; i < rows; i++) {
    const key = dot(data, mixer, columns, i * columns);
    const known = byKey.get(key);
    // Rows that only share a key stay apart, which costs time and nothing else.
    if (
      known !== undefined &&
      mixer.every((_, j) => data[i * columns + j] === data[firsts[known] * columns + j])
    ) {
      counts[known]++;
    } else {
      byKey.set(key, firsts.length);
      firsts.push(i);
      counts.push(1);
    }
  }
  return { rows: selectRows(a, firsts), counts: Float64Array.from(counts) };
}

const TILE = 256;

/** The log likelihood at each row of `points`. */
export function logLikelihoods({ rows, origin, counts }: Likelihood, points: MatrixData): Float64Array {
  const totals = new Float64Array(points.rows);
  const room = new Float64Array(Math.min(TILE, points.rows) * Math.min(TILE, rows.rows));
  for (let first = 0; first < points.rows; first += TILE) {
    const some = rowBlock(points, first, first + TILE);
    for (let start = 0; start < rows.rows; start += TILE) {
      const part = rowBlock(rows, start, start + TILE);
      const n = part.rows;
      const eta = room.subarray(0, some.rows * n);
      for (let i = 0; i < some.rows; i++) eta.set(origin.subarray(start, start + n), i * n);
      addProduct(viewOf(new Matrix(some.rows, n, eta)), 1, viewOf(some), viewOf(part));
      // log Φ(9.9) is −2e-23, and stays on the SIMD path.
      for (let k = 0; k < eta.length; k++) if (eta[k] > 9.9) eta[k] = 9.9;
      applyNormal('logCdf', eta);
      for (let i = 0; i < some.rows; i++) totals[first + i] += dot(eta, counts, n, i * n, start);
    }
  }
  return totals;
}
