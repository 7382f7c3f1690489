// Runs of steps that need not be all of them.
import { VaryingTile } from '../varying/tile.js';
import { advanceInLogs } from './log-path.js';
import type { Steps } from './steps.js';
import { TILE, Tile } from './tile.js';

/** A tile of rows from `Model.encode`, which hold the leading `columns`. */
export function tileOf(steps: Steps, rows: Float64Array, columns: number): Tile {
  return steps.model.plain ? Tile.of(rows, columns) : new VaryingTile(steps, rows, 0, columns);
}

/** Moves `row`, which is point p of a tile that has had the steps `from` to `to`, and gives log(p_to/p_from). */
export function readOut(
  tile: Tile,
  p: number,
  steps: Steps,
  from: number,
  to: number,
  row: Float64Array,
): number {
  if (tile.isFar(p)) return advanceInLogs(steps, to, row, undefined, from);
  tile.read(p, row);
  const { logKept, length, model } = steps;
  return tile.logRatio(steps, p) + (model.covariates > 0 ? 0 : logKept[to] - logKept[length] - logKept[from]);
}

/** Takes rows through the steps `from` to `to` in place, and adds log(p_to/p_from) to their `logs`. */
export function advanceRows(
  steps: Steps,
  rows: Float64Array,
  logs: Float64Array,
  from: number = 0,
  to: number = steps.length,
): void {
  const stride = rows.length / logs.length;
  const columns = steps.model.starts.indexOf(stride);
  const row = new Float64Array(logs.length && stride);
  for (let start = 0; start < logs.length && from < to; start += TILE) {
    const end = Math.min(start + TILE, logs.length);
    const tile = tileOf(steps, rows.subarray(start * stride, end * stride), columns);
    for (let i = from; i < to; i++) tile.step(steps, i);
    for (let p = start; p < end; p++) {
      for (let k = 0; k < stride; k++) row[k] = rows[p * stride + k];
      logs[p] += readOut(tile, p - start, steps, from, to, row);
      for (let k = 0; k < stride; k++) rows[p * stride + k] = row[k];
    }
  }
}
