// Far in a tail, most steps put no mass, and only shrink what is there.
import { range, select } from '@finetti/core/internal';
import { standardQuantile } from '@finetti/dists/internal';
import type { Steps } from '../recursion/steps.js';
import { readOut } from '../recursion/stretch.js';
import { TILE, Tile } from '../recursion/tile.js';

// Data more than this many sds of the copula short of a point hold 2e-6 of the mass that the steps put there.
const QUIET_SDS = 4.6;
// The copula density peaks at exp(w²/2)/s, so a datum beyond this score is never skipped.
const LOUD = 3;

/** Takes one tile of points, all on a side of ±1, through the steps. */
function advanceSide(steps: Steps, scores: Float64Array, from: number, to: number, side: number): Tile {
  const tile = Tile.of(scores, 1);
  const { memory, tails } = tile;
  const end = tails + scores.length;
  for (let i = from; i < to;) {
    let widest = 0;
    for (let at = tails; at < end; at++)
      widest = Math.max(widest, side * memory[at] > 0 ? side * memory[at] : 1);
    const quiet = Math.min(-steps.rho[0] * standardQuantile(widest) - QUIET_SDS / steps.gains[0], LOUD);
    let kept = 1;
    for (; i < to && side * steps.scores[i] < quiet; i++) kept *= 1 - steps.weights[i];
    for (let at = tails; at < end; at++) memory[at] *= kept;
    if (i < to) tile.step(steps, i++);
  }
  return tile;
}

/** As `advanceRows` for one plain column, to about 1e-5 in the log density, but faster for scores in the tails. */
export function advanceTails(
  steps: Steps,
  scores: Float64Array,
  logs: Float64Array,
  from: number,
  to: number,
): void {
  const point = new Float64Array(1);
  const sides = [-1, 1].map((side) => ({
    side,
    all: range(scores.length).filter((p) => scores[p] > 0 === side > 0),
  }));
  for (const { side, all } of sides) {
    for (let start = 0; start < all.length; start += TILE) {
      const points = all.subarray(start, start + TILE);
      const tile = advanceSide(steps, select(scores, points), from, to, side);
      points.forEach((p, k) => {
        point[0] = scores[p];
        logs[p] += readOut(tile, k, steps, from, to, point);
        scores[p] = point[0];
      });
    }
  }
}
