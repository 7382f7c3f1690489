import { VaryingTile } from '../varying/tile.js';
import { advanceInLogs } from './log-path.js';
import type { Steps } from './steps.js';
import { TILE, Tile } from './tile.js';

/** A tile of the rows in `scores`, taken through all the steps so far. */
function advance(steps: Steps, scores: Float64Array, columns: number): Tile {
  const tile = steps.model.plain ? Tile.of(scores, columns) : new VaryingTile(steps, scores, 0, columns);
  for (let i = 0; i < steps.length; i++) tile.step(steps, i);
  return tile;
}

/** log(pₙ/p₀) at each row from `Model.encode`, which may hold only the leading `columns`. */
export function logRatios(steps: Steps, scores: Float64Array, columns: number): Float64Array {
  const stride = steps.model.starts[columns];
  const out = new Float64Array(scores.length / stride);
  for (let start = 0; start < out.length; start += TILE) {
    const end = Math.min(start + TILE, out.length);
    const tile = advance(steps, scores.subarray(start * stride, end * stride), columns);
    for (let k = start; k < end; k++) {
      out[k] = tile.isFar(k - start)
        ? advanceInLogs(steps, steps.length, scores.slice(k * stride, (k + 1) * stride))
        : tile.logRatio(steps, k - start);
    }
  }
  return out;
}

/**
 * Adds a step for each row from `Model.encode`, in turn. Fitting is this, from no steps.
 *
 * @returns The sum of log(pᵢ₋₁/p₀) over those rows.
 */
export function extend(steps: Steps, scores: Float64Array, report?: (fraction: number) => void): number {
  const { columns, stride } = steps;
  const rows = scores.length / stride;
  const w = new Float64Array(stride);
  let total = 0;
  for (let start = 0; start < rows; start += TILE) {
    const count = Math.min(TILE, rows - start);
    const tile = advance(steps, scores.subarray(start * stride, (start + count) * stride), columns);
    for (let p = 0; p < count; p++) {
      if (tile.isFar(p)) {
        w.set(scores.subarray((start + p) * stride, (start + p + 1) * stride));
        total += advanceInLogs(steps, steps.length, w);
      } else {
        tile.read(p, w);
        total += tile.logRatio(steps, p);
      }
      steps.push(w);
      if (p + 1 < count) tile.step(steps, steps.length - 1, (p + 1) & ~1);
    }
    report?.(((start + count) / rows) ** 2);
  }
  return total;
}
