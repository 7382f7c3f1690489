// HMC whose second chain is aimed at the first one's proposal (Bortolato 2024, section 4.4). The end of a path need
// not be one to one in the momentum: a draw is shared only if aiming at its end finds that momentum again.
import type { CheckedTarget, Stream } from '@finetti/dists/internal';
import { dot } from '@finetti/linalg/internal';
import { coupleNoise } from '../couplings/noise.js';
import { eliminate, logDeterminant } from '../elimination.js';
import { whitenGap } from '../metric.js';
import { type Particle, copyParticle, createParticle, followPath } from './leapfrog.js';

/** Where a chain would go, and the log of its Metropolis ratio. */
export interface Shot {
  readonly end: Particle;
  logRatio: number;
}

const MOST_STEPS = 20;
// In units of momentum, which has variance 1.
const [HIT, SAME, FORWARD, CENTRAL] = [1e-8, 1e-5, 1e-7, 1e-5];
// Beyond √dimension + this, a momentum is never drawn.
const FARTHEST = 20;

/** Returns a draw of both proposals, which the next draw overwrites. */
export function createShooting(
  target: CheckedTarget,
  factor: Float64Array,
  steps: number,
): (a: Particle, b: Particle, stepSize: number, rng: Stream) => readonly Shot[] {
  const d = target.dimension;
  const shots = [0, 1].map(() => ({ end: createParticle(d), logRatio: -Infinity }));
  const [probe, ...pair] = [0, 1, 2].map(() => createParticle(d));
  const [momentum, aimed, again, miss, nudged, other, change] = Array.from(
    { length: 7 },
    () => new Float64Array(d),
  );
  const [slopes, system] = [new Float64Array(d * d), new Float64Array(d * d)];
  const common = new Float64Array(d);
  let size = 0.5;

  function fly(from: Particle, v: Float64Array, end: Particle): number {
    momentum.set(v);
    return followPath(target, factor, from, end, momentum, size, steps);
  }

  /** By how much the path with momentum v + nudge·eⱼ misses `goal`. Returns whether it ends at all. */
  function missBy(
    from: Particle,
    v: Float64Array,
    j: number,
    nudge: number,
    goal: Particle,
    out: Float64Array,
  ): boolean {
    nudged.set(v);
    nudged[j] += nudge;
    if (fly(from, nudged, probe) === -Infinity) return false;
    whitenGap(factor, probe.x, goal.x, 1, out);
    return true;
  }

  /** The slopes of the end in the momentum, by central differences or forward from `miss`. */
  function differentiate(from: Particle, v: Float64Array, goal: Particle, central: boolean): boolean {
    for (let j = 0; j < d; j++) {
      if (!missBy(from, v, j, central ? CENTRAL : FORWARD, goal, other)) return false;
      if (central && !missBy(from, v, j, -CENTRAL, goal, miss)) return false;
      for (let i = 0; i < d; i++)
        slopes[i * d + j] = (other[i] - miss[i]) / (central ? 2 * CENTRAL : FORWARD);
    }
    return true;
  }

  /** Newton's method from a momentum of 0, so that the answer depends on the two points alone. */
  function aim(from: Particle, goal: Particle, v: Float64Array): boolean {
    v.fill(0);
    for (let step = 0, last = Infinity; step < MOST_STEPS; step++) {
      if (!missBy(from, v, 0, 0, goal, miss)) return false;
      // Close to the root, the last slopes are good enough.
      if (last > 1e-3 && !differentiate(from, v, goal, false)) return false;
      system.set(slopes);
      change.set(miss);
      if (!eliminate(system, change)) return false;
      for (let i = 0; i < d; i++) v[i] -= change[i];
      last = Math.sqrt(dot(change, change));
      if (last < HIT) return true;
      if (!(Math.sqrt(dot(v, v)) < Math.sqrt(d) + FARTHEST)) return false;
    }
    return false;
  }

  /** The log density of the proposal `goal`, which the momentum v hits. NaN if it has none. */
  function logProposal(from: Particle, v: Float64Array, goal: Particle): number {
    const logVolume = differentiate(from, v, goal, true) ? logDeterminant(slopes, other) : -Infinity;
    return logVolume > -Infinity ? -dot(v, v) / 2 - logVolume : NaN;
  }

  const couple = coupleNoise(d, (side, v, slack) => {
    const own = pair[side];
    const partner = pair[1 - side];
    const { end } = shots[side];
    shots[side].logRatio = fly(own, v, end);
    if (shots[side].logRatio === -Infinity || !aim(partner, end, aimed)) return false;
    if (!(logProposal(partner, aimed, end) - logProposal(own, v, end) + slack > 0)) return false;
    if (!aim(own, end, again)) return false;
    for (let i = 0; i < d; i++) if (!(Math.abs(again[i] - v[i]) < SAME)) return false;
    return true;
  });

  return (a, b, stepSize, rng) => {
    pair[0] = a;
    pair[1] = b;
    size = stepSize;
    // To reflect along a zero axis is to share the momentum, which draws chains together when they cannot meet.
    if (couple(rng, common)) {
      shots[1].logRatio = fly(b, aimed, probe);
      copyParticle(shots[0].end, shots[1].end);
    }
    return shots;
  };
}
