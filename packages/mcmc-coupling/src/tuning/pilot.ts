// Kernels are tuned in a pilot run that is then thrown away, so that every replicate uses one fixed kernel.
import { clamp } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { type Kernel, bindMover } from '../kernels/kernel.js';
import { type Model, takeCounts } from '../kernels/model.js';
import { isSame } from '../kernels/mover.js';
import { type Exploration, PILOT_CHAINS, explore } from './explore.js';

/** By default, the next of the points. */
type Start = (rng: Stream) => Float64Array;

/** What a family may use to tune a kernel. Nothing runs until it is asked for. */
export interface Pilot {
  readonly model: Model;
  readonly rng: Stream;
  /** Points and a covariance from adaptive chains on the target. */
  explore(): Exploration;
  /** Points that the whole kernel reaches from `init` with its default settings. */
  settle(): readonly Float64Array[];
  /** Where chains from `points` are after so many steps. */
  advance(kernel: Kernel, points: readonly Float64Array[], steps: number): readonly Float64Array[];
  /** The scale at which `make(scale)` accepts the share `goal` of its proposals, in chains from `points`. */
  tuneScale(
    make: (scale: number) => Kernel,
    guess: number,
    goal: number,
    points: readonly Float64Array[],
  ): number;
  /** The kernel under which chains from `drawStart` meet chains at `points` most cheaply; the first, if under none. */
  cheapest<K extends Kernel>(candidates: readonly K[], points: readonly Float64Array[], drawStart?: Start): K;
}

const SETTLING = 1000;
const [ROUNDS, STEPS] = [30, 25];
const PAIRS = 24;
const MOST_WORK = 2 ** 21;

export function createPilot(model: Model, whole: Kernel, rng: Stream): Pilot {
  let explored: Exploration | undefined;
  let settled: Float64Array[] | undefined;

  function advance(kernel: Kernel, points: readonly Float64Array[], steps: number): Float64Array[] {
    const mover = bindMover(kernel, model);
    return points.map((x) => {
      const state = mover.create();
      mover.load(state, x, true);
      for (let k = 0; k < steps; k++) mover.step(state, rng);
      return state.x;
    });
  }

  /** The work until every pair has met, or Infinity if that is above `budget`. */
  function meetingWork(
    kernel: Kernel,
    points: readonly Float64Array[],
    budget: number,
    drawStart?: Start,
  ): number {
    const mover = bindMover(kernel, model);
    const [a, b] = [mover.create(), mover.create()];
    let work = 0;
    for (let pair = 0; pair < PAIRS; pair++) {
      mover.load(a, drawStart?.(rng) ?? points[(pair + 1) % points.length], true);
      mover.load(b, points[pair % points.length], true);
      for (; !isSame(a.x, b.x); mover.coupledStep(a, b, rng)) {
        if ((work += mover.cost) > budget) return Infinity;
      }
    }
    return work;
  }

  return {
    model,
    rng,
    advance,
    explore: () => (explored ??= explore(model, rng)),
    settle() {
      const starts = (): Float64Array[] => Array.from({ length: PILOT_CHAINS }, () => model.drawStart(rng));
      return (settled ??= advance(whole, starts(), SETTLING));
    },
    tuneScale(make, guess, goal, points) {
      let [scale, side, crossings] = [guess, 0, 0];
      // As in acceptAndTune, the gain falls only when the rate crosses the goal, and only such rounds count.
      for (let round = 0; round < 5 * ROUNDS && (round < ROUNDS || crossings < 6); round++) {
        takeCounts(model);
        points = advance(make(scale), points, STEPS);
        const { accepted, proposed } = takeCounts(model);
        const excess = accepted / Math.max(proposed, 1) - goal;
        if (Math.sign(excess) !== side) [side, crossings] = [Math.sign(excess), crossings + 1];
        scale = clamp(scale * Math.exp((2 * excess) / Math.max(crossings, 1) ** 0.75), 1e-150, 1e150);
      }
      return scale;
    },
    cheapest(candidates, points, drawStart) {
      for (let budget = MOST_WORK / 4 ** 4; candidates.length > 1 && budget <= MOST_WORK; budget *= 4) {
        let [best, least] = [-1, budget];
        candidates.forEach((kernel, k) => {
          const work = meetingWork(kernel, points, least, drawStart);
          if (work < least) [best, least] = [k, work];
        });
        if (best >= 0) return candidates[best];
      }
      return candidates[0];
    },
  };
}
