// Exact Hamiltonian Monte Carlo (Pakman and Paninski 2014): x(t) = x cos t + v sin t, reflected at the walls.
// Time is measured by τ = tan(t/2), in which meeting a wall is a quadratic and needs no trigonometry.
import { checkAllocation, range } from '@finetti/core/internal';
import type { ChainTask, Stream } from '@finetti/dists/internal';
import { rowGram } from '@finetti/linalg/internal';
import type { Tilting } from '../tilting/tilt.js';
import { boxChain } from './chain.js';
import type { StandardBox } from './standard-box.js';

/** The most bounces in a move. Thin slabs and far tails can need any number, and Gibbs suits those. */
export function bounceLimit(dimension: number): number {
  return 200 * dimension + 2000;
}

/** When x, at speed v, leaves through a lower wall. Infinity or NaN if it never does. */
function exitTime(x: number, v: number, wall: number): number {
  // (x(t) − wall)(1 + τ²) = gap + 2vτ − pull·τ². Only the outward root, so the wall just left is not met again.
  const gap = Math.max(x - wall, 0);
  const pull = x + wall;
  const root = Math.sqrt(v * v + gap * pull);
  return v < 0 ? gap / (root - v) : pull > 0 ? (v + root) / pull : Infinity;
}

/** A path, and the next wall that it meets: that of coordinate `hit`, after `time`. */
interface Path {
  readonly x: Float64Array;
  readonly v: Float64Array;
  hit: number;
  time: number;
}

/** Looks for an earlier hit among the lower walls, or with `sign` −1 among the upper ones. */
function findWall(path: Path, walls: Float64Array, bounded: Int32Array, sign: number): void {
  const { x, v } = path;
  let soonest = path.time;
  for (let k = 0; k < bounded.length; k++) {
    const j = bounded[k];
    const later = v[j] - (x[j] + walls[j]) * soonest;
    // Nearly always, x is still inside at that time and has not turned before it.
    if (sign * (x[j] - walls[j] + soonest * (v[j] + later)) >= 0 && v[j] * later >= 0) continue;
    const time = exitTime(sign * x[j], sign * v[j], sign * walls[j]);
    if (time < soonest) {
      path.hit = j;
      path.time = soonest = time;
    }
  }
}

/** Follows the path to its wall, and reflects it there. */
function bounce({ x, v, hit, time }: Path, correlation: Float64Array): void {
  const cos = (1 - time * time) / (1 + time * time);
  const sin = (2 * time) / (1 + time * time);
  const kick = 2 * (v[hit] * cos - x[hit] * sin);
  for (let j = 0, at = hit * x.length; j < x.length; j++, at++) {
    const before = x[j];
    x[j] = before * cos + v[j] * sin;
    v[j] = v[j] * cos - before * sin - kick * correlation[at];
  }
}

/** Makes a function that moves `position` and counts the bounces. At `limit` it gives up, and moves nothing. */
export function createMover({
  loadings,
  velocity,
  lower,
  upper,
}: StandardBox): (position: Float64Array, spread: number, rng: Stream, limit: number) => number {
  const d = lower.length;
  checkAllocation(`the correlations of ${d} limits`, d * d, "use method: 'gibbs' or 'slice'");
  const correlation = rowGram(loadings).data;
  const [below, above] = [lower, upper].map((walls) => range(d).filter((j) => Number.isFinite(walls[j])));
  const x = new Float64Array(d);
  return (position, spread, rng, limit) => {
    const v = velocity(rng, spread);
    x.set(position);
    const path: Path = { x, v, hit: -1, time: Infinity };
    // A quarter turn, after which a free path has forgotten its start.
    for (let bounces = 0, left = 1; bounces < limit; bounces++) {
      path.hit = -1;
      path.time = left;
      findWall(path, lower, below, 1);
      findWall(path, upper, above, -1);
      if (path.hit < 0) {
        for (let j = 0; j < d; j++)
          position[j] = (x[j] * (1 - left * left) + 2 * v[j] * left) / (1 + left * left);
        return bounces;
      }
      bounce(path, correlation);
      left = (left - path.time) / (1 + left * path.time);
    }
    return limit;
  };
}

export const hmcTask: ChainTask<Tilting, Float64Array> = /* @__PURE__ */ boxChain('hmc', (box) => {
  const move = createMover(box);
  const limit = bounceLimit(box.factor.rows);
  return (x, spread, rng) => void move(x, spread, rng, limit);
});
