import { type MatrixData, lazyKernel, rowBlock } from '@finetti/core/internal';
import { TABLES_END, installNormalTables, standardLogCdf } from '@finetti/dists/internal';
import { dot, pack, padded, viewOf } from '@finetti/linalg/internal';
import { WASM } from '../wasm.generated.js';

/** Σ countsᵢ·log Φ(originᵢ + rowsᵢ·u). */
export interface Likelihood {
  readonly rows: MatrixData;
  readonly origin: Float64Array;
  readonly counts: Float64Array;
}

interface Exports {
  addLogLikelihoods(
    rows: number,
    origin: number,
    counts: number,
    length: number,
    points: number,
    size: number,
    depth: number,
    totals: number,
    work: number,
  ): void;
}

const getKernel = /* @__PURE__ */ lazyKernel<Exports>(WASM, { initialize: installNormalTables });

const ROWS = 512;
const POINTS = 64;

/** The twin of kernels/index.ts. */
function plainLogLikelihoods(
  { rows, origin, counts }: Likelihood,
  { rows: count, columns: p, data }: MatrixData,
): Float64Array {
  return Float64Array.from({ length: count }, (_, k) =>
    counts.reduce(
      (sum, times, i) => sum + times * standardLogCdf(origin[i] + dot(rows.data, data, p, i * p, k * p)),
      0,
    ),
  );
}

/** The log likelihood at each row of `points`. */
export function logLikelihoods(likelihood: Likelihood, points: MatrixData): Float64Array {
  const kernel = getKernel();
  if (!kernel) return plainLogLikelihoods(likelihood, points);
  const [depth, size] = [points.columns, padded(points.rows)];
  const work = TABLES_END;
  const origin = work + 12 * POINTS;
  const counts = origin + ROWS;
  const totals = counts + ROWS;
  const packed = totals + size;
  const rows = packed + size * depth;
  const memory = kernel.reserve(rows + ROWS * depth).fill(0, totals, packed);
  pack(viewOf(points), memory, packed, depth);
  for (let start = 0; start < likelihood.rows.rows; start += ROWS) {
    const part = rowBlock(likelihood.rows, start, start + ROWS);
    pack(viewOf(part), memory, rows, depth);
    // Padding rows count 0 times.
    memory.fill(0, origin, totals).set(likelihood.origin.subarray(start, start + ROWS), origin);
    memory.set(likelihood.counts.subarray(start, start + ROWS), counts);
    for (let i = 0; i < size; i += POINTS) {
      const [some, sums] = [packed + i * depth, totals + i];
      kernel.exports.addLogLikelihoods(
        8 * rows,
        8 * origin,
        8 * counts,
        part.rows,
        8 * some,
        Math.min(POINTS, size - i),
        depth,
        8 * sums,
        8 * work,
      );
    }
  }
  return memory.slice(totals, totals + points.rows);
}
