import { follow } from '../grid/epoch.js';
import { advanceInLogs } from './log-path.js';
import type { Steps } from './steps.js';
import { readOut, tileOf } from './stretch.js';
import { TILE, type Tile } from './tile.js';

/** A tile of the rows in `scores`, taken through all the steps so far. */
function advance(steps: Steps, scores: Float64Array, columns: number, from: number = 0): Tile {
  const tile = tileOf(steps, scores, columns);
  for (let i = from; i < steps.length; i++) tile.step(steps, i);
  return tile;
}

/** log(pₙ/p₀) at each row from `Model.encode`, which may hold only the leading `columns`. */
export function logRatios(steps: Steps, scores: Float64Array, columns: number): Float64Array {
  if (steps.epochs.length > 0) return follow(steps, scores).logRatios;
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
  // Rows that join a tabulated fit cross its epochs, and take only the new steps one by one.
  const reached = steps.epochs.length > 0 ? steps.length : 0;
  if (reached > 0) {
    const crossed = follow(steps, scores);
    scores = crossed.scores;
    total = crossed.logRatios.reduce((sum, log) => sum + log, 0);
  }
  for (let start = 0; start < rows; start += TILE) {
    const count = Math.min(TILE, rows - start);
    const tile = advance(steps, scores.subarray(start * stride, (start + count) * stride), columns, reached);
    for (let p = 0; p < count; p++) {
      for (let k = 0; k < stride; k++) w[k] = scores[(start + p) * stride + k];
      total += readOut(tile, p, steps, reached, steps.length, w);
      steps.push(w);
      if (p + 1 < count) tile.step(steps, steps.length - 1, (p + 1) & ~1);
    }
    report?.(((start + count) / rows) ** 2);
  }
  return total;
}
