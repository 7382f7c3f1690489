// The no-U-turn sampler (Hoffman and Gelman 2014), in the multinomial form of Betancourt (2017).
import type { CheckedTarget, Stream } from '@finetti/dists/internal';
import { DIVERGENCE, type Particle, copyParticle, createParticle, energyOf, leapfrog } from './leapfrog.js';

/** What one transition did. */
export interface Outcome {
  /** The mean chance of acceptance along the path. */
  chance: number;
  steps: number;
  diverged: boolean;
  /** Whether the limit on its length, and not a turn, ended the path. */
  saturated: boolean;
}

/** Moves the particle in place. The outcome is overwritten by the next call. */
export type Move = (particle: Particle, factor: Float64Array, stepSize: number, rng: Stream) => Outcome;

/** A stretch of path: the sum of its momenta, and the first of them. */
interface Span {
  readonly sum: Float64Array;
  readonly first: Float64Array;
}

/**
 * Adds the span `next`, which ends in the momentum `last`, to one that runs from `first` to `middle`. Returns false
 * if the whole turns back, or either half does with the nearest state of the other.
 */
function join(
  sum: Float64Array,
  first: Float64Array,
  middle: Float64Array,
  next: Span,
  last: Float64Array,
): boolean {
  const { sum: added, first: after } = next;
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let e = 0;
  let f = 0;
  for (let i = 0; i < sum.length; i++) {
    const left = sum[i] + after[i];
    const right = added[i] + middle[i];
    const whole = (sum[i] += added[i]);
    a += whole * first[i];
    b += whole * last[i];
    c += left * first[i];
    d += left * after[i];
    e += right * middle[i];
    f += right * last[i];
  }
  return a > 0 && b > 0 && c > 0 && d > 0 && e > 0 && f > 0;
}

export function createNuts(target: CheckedTarget, maxDepth: number): Move {
  const vector = (): Float64Array => new Float64Array(target.dimension);
  // Level k holds the second half of a tree of depth k + 1, and the last momentum of its first half.
  const levels = Array.from({ length: maxDepth }, () => ({
    sum: vector(),
    first: vector(),
    middle: vector(),
  }));
  const ends = [0, 1].map(() => ({ particle: createParticle(target.dimension), momentum: vector() }));
  const [pick, sum] = [createParticle(target.dimension), vector()];
  const outcome: Outcome = { chance: 0.5, steps: 0, diverged: false, saturated: false };
  // Weights are exp(floor − energy), where floor is the least energy so far, so that none overflows.
  const path = { stepSize: 0.5, energy: 0.5, floor: 0.5, oldWeight: 0.5, newWeight: 0.5 };

  function grow(depth: number, side: number, out: Span, factor: Float64Array, rng: Stream): boolean {
    const { particle, momentum } = ends[side];
    if (depth > 0) {
      const level = levels[depth - 1];
      if (!grow(depth - 1, side, out, factor, rng)) return false;
      level.middle.set(momentum);
      return (
        grow(depth - 1, side, level, factor, rng) && join(out.sum, out.first, level.middle, level, momentum)
      );
    }
    const energy = leapfrog(target, factor, particle, momentum, path.stepSize);
    outcome.steps++;
    if (!(energy - path.energy < DIVERGENCE)) {
      outcome.diverged = true;
      return false;
    }
    outcome.chance += energy > path.energy ? Math.exp(path.energy - energy) : 1;
    if (energy < path.floor) {
      const shrink = Math.exp(energy - path.floor);
      path.oldWeight *= shrink;
      path.newWeight *= shrink;
      path.floor = energy;
    }
    // Taking each state in proportion to the weight so far picks among them all in proportion to weight.
    const weight = Math.exp(path.floor - energy);
    path.newWeight += weight;
    if (rng.uniform() * path.newWeight < weight) copyParticle(particle, pick);
    out.sum.set(momentum);
    out.first.set(momentum);
    return true;
  }

  return (particle, factor, stepSize, rng) => {
    sum.set(rng.fillNormal(ends[0].momentum));
    ends[1].momentum.set(sum);
    copyParticle(particle, ends[0].particle);
    copyParticle(particle, ends[1].particle);
    path.energy = path.floor = energyOf(particle, sum);
    path.oldWeight = 1;
    outcome.chance = outcome.steps = 0;
    outcome.diverged = false;
    let depth = 0;
    for (; depth < maxDepth; depth++) {
      const side = rng.bits() >>> 31;
      const level = levels[depth];
      level.middle.set(ends[side].momentum);
      path.stepSize = side ? stepSize : -stepSize;
      path.newWeight = 0;
      if (!grow(depth, side, level, factor, rng)) break;
      if (rng.uniform() * path.oldWeight < path.newWeight) copyParticle(pick, particle);
      path.oldWeight += path.newWeight;
      if (!join(sum, ends[1 - side].momentum, level.middle, level, ends[side].momentum)) break;
    }
    outcome.saturated = depth === maxDepth;
    outcome.chance /= outcome.steps;
    return outcome;
  };
}
