// Exact Hamiltonian Monte Carlo (Pakman and Paninski 2014): x(t) = x cos t + v sin t, reflected at the walls.
// Time is measured by τ = tan(t/2), in which meeting a wall is a quadratic and needs no trigonometry.
import { type ChainTask, type Stream, chainTask } from '@finetti/dists/internal';
import { rowGram, times } from '@finetti/linalg/internal';
import type { Tilting } from '../tilting/tilt.js';
import { type StandardBox, standardBox } from './standard-box.js';

/** The most bounces in a move. Thin slabs and far tails can need any number, and Gibbs suits those. */
export function bounceLimit(dimension: number): number {
  return 200 * dimension + 2000;
}

/** When x, at speed v, leaves through the lower wall, if that is before `soonest`; otherwise `soonest`. */
function exitTime(x: number, v: number, wall: number, soonest: number): number {
  // (x(t) − wall)(1 + τ²) = gap + 2vτ − pull·τ².
  const gap = x - wall;
  const pull = x + wall;
  if (gap + soonest * (2 * v - pull * soonest) >= 0 && (v >= 0 || v <= pull * soonest)) return soonest;
  const room = Math.max(gap, 0);
  const root = Math.sqrt(v * v + room * pull);
  // Only the outward root, so the wall just left is not met again at once. NaN means that it is never met.
  const time = v < 0 ? room / (root - v) : pull > 0 ? (v + root) / pull : Infinity;
  return time < soonest ? time : soonest;
}

/** Makes a function that moves `position` and counts the bounces. At `limit` it gives up, and moves nothing. */
export function createMover({
  factor,
  lower,
  upper,
}: StandardBox): (position: Float64Array, rng: Stream, limit: number) => number {
  const d = lower.length;
  const correlation = rowGram(factor).data;
  const x = new Float64Array(d);
  return (position, rng, limit) => {
    const v = times(factor, rng.fillNormal(x), true);
    x.set(position);
    // A quarter turn, after which a free path has forgotten its start.
    let left = 1;
    for (let bounces = 0, hit = 0, time = 0, kick = 0; bounces < limit; bounces++) {
      const cos = (1 - time * time) / (1 + time * time);
      const sin = (2 * time) / (1 + time * time);
      const row = hit * d;
      [hit, time] = [-1, left];
      // One pass finishes the last stretch, reflects, and finds the next wall.
      for (let j = 0; j < d; j++) {
        const xj = x[j] * cos + v[j] * sin;
        const vj = v[j] * cos - x[j] * sin - kick * correlation[row + j];
        x[j] = xj;
        v[j] = vj;
        let soonest = time;
        if (lower[j] > -Infinity) soonest = exitTime(xj, vj, lower[j], soonest);
        if (upper[j] < Infinity) soonest = exitTime(-xj, -vj, -upper[j], soonest);
        if (soonest < time) {
          time = soonest;
          hit = j;
        }
      }
      if (hit < 0) {
        for (let j = 0; j < d; j++)
          position[j] = (x[j] * (1 - left * left) + 2 * v[j] * left) / (1 + left * left);
        return bounces;
      }
      kick = (2 * (v[hit] * (1 - time * time) - 2 * x[hit] * time)) / (1 + time * time);
      left = (left - time) / (1 + left * time);
    }
    return limit;
  };
}

export const hmcTask: ChainTask<Tilting, Float64Array> = /* @__PURE__ */ chainTask({
  name: 'hmc',
  prepare(tilting) {
    const box = standardBox(tilting);
    const move = createMover(box);
    const limit = bounceLimit(box.lower.length);
    return { init: box.start, step: (x, rng) => void move(x, rng, limit), record: box.restore };
  },
});
