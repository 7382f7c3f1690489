import { type Plan, type Task, foldRound } from '@finetti/core/internal';
import { type RngState, Stream } from '@finetti/dists/internal';
import { SETS, randomLattice } from '../tilting/lattice.js';
import { createWeigher, proposalCost } from '../tilting/proposals.js';
import type { Tilting } from '../tilting/tilt.js';
import {
  MIN_ESS,
  type MeanWeight,
  NO_WEIGHTS,
  type WeightSums,
  addWeights,
  meanWeight,
  nextSize,
  sumWeights,
} from '../tilting/weights.js';

/** Points `from` to `to` of the lattice that `stream` randomises. */
export interface Stretch {
  stream: RngState;
  from: number;
  to: number;
}

const ROUNDING = 1e-12;
const CHUNK = 4096;
const FIRST_SIZE = 256;
// In multiplications: a few seconds.
const BUDGET = 3e10;

export const weighTask: Task<Tilting, Stretch, WeightSums> = {
  name: 'weigh',
  prepare(tilting) {
    const weigh = createWeigher(tilting);
    return ({ stream, from, to }, report) => {
      const lattice = randomLattice(tilting.sites.length, new Stream(stream));
      let sums = NO_WEIGHTS;
      for (let first = from; first < to; first += CHUNK) {
        report((first - from) / (to - from));
        sums = addWeights(sums, sumWeights(weigh(lattice, first, Math.min(CHUNK, to - first))));
      }
      return sums;
    };
  },
};

/** How many samples, each of `cost` multiplications, an estimate may take by default. */
export function affordableSamples(cost: number): number {
  return Math.max(Math.floor(BUDGET / cost), 1000 * SETS);
}

/**
 * The mean weight of the tilted proposal, to a relative error of `tolerance` if `maxSamples` allows.
 *
 * @param slack - The distance between the bounds on its logarithm.
 */
export function* estimateWeight(
  tilting: Tilting,
  slack: number,
  rng: Stream,
  tolerance: number,
  maxSamples: number = affordableSamples(proposalCost(tilting.sites.length)),
): Plan<MeanWeight> {
  const limit = Math.floor(maxSamples / SETS);
  const streams = Array.from({ length: SETS }, (_, set) => rng.split(set).save());
  const sets = streams.map(() => NO_WEIGHTS);
  for (let [from, to] = [0, Math.min(FIRST_SIZE, limit)]; ;) {
    yield* foldRound({
      task: weighTask,
      shared: tilting,
      parts: streams.map((stream) => ({ stream, from, to })),
      stage: 'integrating',
      span: [from / limit, to / limit],
      fold: (sums, set) => void (sets[set] = addWeights(sets[set], sums)),
    });
    const seen = meanWeight(sets, to);
    // Weights can all be alike just because no point has yet met a rare wall.
    const unseen = Math.min(0.5 / seen.samples, slack);
    const estimate = { ...seen, relativeError: Math.max(seen.relativeError, unseen, ROUNDING) };
    const shortfall = Math.max(estimate.relativeError / tolerance, Math.sqrt(MIN_ESS / estimate.ess));
    if (shortfall <= 1 || to === limit) return estimate;
    [from, to] = [to, nextSize(to, shortfall, limit)];
  }
}
