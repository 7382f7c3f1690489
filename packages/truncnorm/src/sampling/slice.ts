// Linear elliptical slice sampling (Gessner, Kanjilal and Hennig 2020). On the ellipse x cos t + v sin t each wall
// forbids one arc, and t is drawn uniformly from what remains, so there is no rejection and nothing to tune.
import type { ChainTask } from '@finetti/dists/internal';
import type { Tilting } from '../tilting/tilt.js';
import { boxChain } from './chain.js';

const TURN = 2 * Math.PI;
// Steps shrink as walls multiply, so one move takes several.
const ELLIPSES = 10;

/** The angle at which x, at speed v, leaves through a lower wall: twice the arctangent of HMC's `exitTime`. */
function exitAngle(gap: number, pull: number, v: number, root: number): number {
  return 2 * (v < 0 ? Math.atan2(gap, root - v) : Math.atan2(v + root, pull));
}

/** An angle outside all arcs, from a uniform. It sorts their starts and their ends apart, which keeps their union. */
function freeAngle(starts: Float64Array, ends: Float64Array, u: number): number {
  starts.sort();
  ends.sort();
  const from = (i: number): number => (i > 0 ? ends[i - 1] : 0);
  const gap = (i: number): number => Math.max((i < starts.length ? starts[i] : TURN) - from(i), 0);
  let left = 0;
  for (let i = 0; i <= starts.length; i++) left += u * gap(i);
  for (let i = 0; i <= starts.length; left -= gap(i++)) if (left < gap(i)) return from(i) + left;
  return 0;
}

export const sliceTask: ChainTask<Tilting, Float64Array> = /* @__PURE__ */ boxChain('slice', (box) => {
  const { lower, upper } = box;
  const m = lower.length;
  const [starts, ends] = [new Float64Array(2 * m), new Float64Array(2 * m)];
  let arcs = 0;

  function forbid(x: number, v: number, wall: number): void {
    const gap = Math.max(x - wall, 0);
    const pull = x + wall;
    const square = v * v + gap * pull;
    if (!(square > 0)) return;
    starts[arcs] = exitAngle(gap, pull, v, Math.sqrt(square));
    ends[arcs++] = TURN - exitAngle(gap, pull, -v, Math.sqrt(square));
  }

  return (x, spread, rng) => {
    for (let ellipse = 0; ellipse < ELLIPSES; ellipse++) {
      const v = box.velocity(rng, spread);
      arcs = 0;
      for (let j = 0; j < m; j++) {
        forbid(x[j], v[j], lower[j]);
        forbid(-x[j], -v[j], -upper[j]);
      }
      const angle = freeAngle(starts.subarray(0, arcs), ends.subarray(0, arcs), rng.uniform());
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      for (let j = 0; j < m; j++) x[j] = x[j] * cos + v[j] * sin;
    }
  };
});
