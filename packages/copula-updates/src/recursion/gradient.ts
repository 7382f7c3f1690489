import { clamp } from '@finetti/core/internal';
import { standardPdf } from '@finetti/dists/internal';
import { reverseVaryingTile } from '../varying/gradient.js';
import { VaryingTile } from '../varying/tile.js';
import { Adjoints } from './adjoints.js';
import { ODDS, RECORD } from './layout.js';
import { reverseInLogs } from './log-path.js';
import { recordOffset } from './passes.js';
import type { Steps } from './steps.js';
import { TILE, Tile } from './tile.js';

// A tile's tape holds all its steps, so long fits take narrow tiles. Memory stays O(nd).
const TAPE_DOUBLES = 2 ** 20;
const VARYING_TAPE_DOUBLES = 2 ** 22;
const NARROWEST = 8;

/** Replays data `start` to `end` with a tape, and runs it backwards. All later data must be done. */
function reverseTile(sum: Adjoints, scores: Float64Array, start: number, end: number): void {
  const { steps } = sum;
  const { columns } = steps;
  const width = end - start + ((end - start) & 1);
  const perColumn = width * RECORD;
  const room = width * (columns + 1) + 4 + (end - 1) * columns * perColumn;
  const tile = Tile.of(scores.subarray(start * columns, end * columns), columns, room);
  const { memory, passes } = tile;
  const adjoints = tile.extra;
  const shares = adjoints + width * columns;
  const sums = shares + width;
  const tapeOf = (i: number): number => sums + 4 + i * columns * perColumn;
  const firstPair = (i: number): number => Math.max(i + 1 - start, 0) & ~1;
  for (let i = 0; i < end - 1; i++) tile.step(steps, i, firstPair(i), tapeOf(i));

  // A point whose adjoints and share are 0 adds nothing.
  passes.fill(adjoints, width * columns, 0);
  const joined = new Uint8Array(width);
  for (let i = end - 2; i >= 0; i--) {
    // Datum i + 1 joins here, when every step that read its scores has been undone.
    const k = i + 1;
    if (k >= start) {
      const [first, last] = [k * columns, (k + 1) * columns];
      if (tile.isFar(k - start)) {
        reverseInLogs(sum, k, scores.subarray(first, last));
      } else {
        joined[k - start] = 1;
        for (let j = 0; j < columns; j++) {
          memory[adjoints + j * width + k - start] =
            sum.scores[first + j] / standardPdf(steps.scores[first + j]);
        }
      }
    }
    const from = firstPair(i);
    const tape = tapeOf(i);
    for (let p = from; p < width; p++) {
      const odds = memory[tape + (columns - 1) * perColumn + recordOffset(p) + ODDS];
      memory[shares + p] = (joined[p] * odds) / (1 + odds);
      // The tile's own records stand in for a column before the first.
      memory[tile.records + recordOffset(p) + ODDS] = steps.odds[i];
    }
    for (let j = columns - 1; j >= 0; j--) {
      const records = tape + j * perColumn + from * RECORD;
      passes.reverse(
        tile.tails + j * width + from,
        adjoints + j * width + from,
        shares + from,
        records,
        j > 0 ? records - perColumn : tile.records + from * RECORD,
        width - from,
        steps.shift(i, j),
        steps.gains[j],
        sums,
      );
      sum.add(i, j, memory[sums], memory[sums + 1], memory[sums + 2]);
    }
  }
}

/**
 * The exact derivatives of the prequential log likelihood, by reverse-mode differentiation: in each column's ρ,
 * which it follows through the data's own scores too, and in what `Model.kernelGradient` needs.
 *
 * @param scores - The rows from which `steps` were made.
 */
export function differentiate(
  steps: Steps,
  scores: Float64Array,
  report?: (fraction: number) => void,
): Adjoints {
  const { model, length, columns } = steps;
  const sum = new Adjoints(steps);
  const fitting = model.plain
    ? TAPE_DOUBLES / (RECORD * scores.length)
    : VARYING_TAPE_DOUBLES / (VaryingTile.pageParts(model)[columns] * length);
  const width = clamp(fitting, NARROWEST, model.plain ? TILE : TILE / 4) & ~1;
  for (let end = length; end > 0; end -= width) {
    report?.(1 - (end / length) ** 2);
    (model.plain ? reverseTile : reverseVaryingTile)(sum, scores, Math.max(end - width, 0), end);
  }
  return sum;
}
