// The tilted proposal as a particle filter over the coordinates. Centred on the saddle point, each site's term looks
// ahead to the later limits, so resampling on it does not undo the tilt. Until it resamples, this is plain importance
// sampling; once the weights would degenerate, its variance grows with d where theirs grows exponentially.
import { type Plan, type Task, clamp, foldRound, standardError } from '@finetti/core/internal';
import { type RngState, Stream, logAddExp, logSumExp, systematicResample } from '@finetti/dists/internal';
import { SETS, randomLattice } from '../importance/lattice.js';
import { CHEAP } from '../importance/run.js';
import { type MeanWeight, effectiveSize, sumWeights } from '../importance/weights.js';
import type { Settings } from '../probability/estimate.js';
import { boundaries, costOf, rowCount } from '../structured/slopes.js';
import type { SparseProposal } from '../structured/tilt.js';
import { STEP_COST } from '../tilting/layout.js';
import { plainSwarm } from './plain.js';
import { simdSwarm } from './simd.js';
import type { Swarm } from './swarm.js';

/** Systematic resampling in place: survivors stay where they are, and their copies take the places of the rest. */
function resample(swarm: Swarm, logWeights: Float64Array, logSum: number, end: number, rng: Stream): void {
  const size = logWeights.length;
  const counts = new Int32Array(size);
  const weights = logWeights.map((logWeight) => Math.exp(logWeight - logSum));
  for (const i of systematicResample(weights, size, rng)) counts[i]++;
  for (let i = 0, free = 0; i < size; i++) {
    for (let copies = counts[i] - 1; copies > 0; copies--) {
      while (counts[free] > 0) free++;
      swarm.copy(i, free++, end);
    }
  }
  logWeights.fill(0);
}

interface Runs {
  stream: RngState;
  /** The first lattice point, and the number of filters to run one after another. */
  first: number;
  count: number;
}

/** The log of the sum over the filters of size × estimate, the sum of their least ESS, and how often they resampled. */
interface Outcome {
  logSum: number;
  ess: number;
  resamplings: number;
}

export const filterTask: Task<{ tilting: SparseProposal; size: number; threshold: number }, Runs, Outcome> = {
  name: 'particles',
  prepare({ tilting, size, threshold }) {
    const swarm = simdSwarm(tilting, size) ?? plainSwarm(tilting, size);
    const cuts = boundaries(tilting.slopes);
    return ({ stream, first, count }, report) => {
      const lattice = randomLattice(tilting.sites.length, new Stream(stream));
      const outcome = { logSum: -Infinity, ess: 0, resamplings: 0 };
      for (let run = 0; run < count; run++) {
        report(run / count);
        const rng = new Stream(stream).split(first + run * size);
        const logWeights = swarm.start({ lattice, first: first + run * size });
        let [logScale, least] = [0, size];
        for (let block = 0, last = cuts.length - 2; block <= last; block++) {
          swarm.advance(block);
          const sums = sumWeights(logWeights);
          const ess = effectiveSize(sums);
          least = Math.min(least, ess);
          if (block === last) outcome.logSum = logAddExp(outcome.logSum, logScale + sums.logSum);
          if (block === last || !(ess > 0 && ess < threshold * size)) continue;
          logScale += sums.logSum - Math.log(size);
          resample(swarm, logWeights, sums.logSum, cuts[block + 1], rng);
          outcome.resamplings++;
        }
        outcome.ess += least;
      }
      return outcome;
    };
  },
};

const FIRST_SIZE = 64;
const FIRST_MARGIN = 0.5;
// The most particles of one filter, and the most doubles that they may take.
const MAX_SIZE = 4096;
const MAX_DOUBLES = 2 ** 25;

// A relative standard error cannot pass 1, however far the filters disagree. Beyond this, one of them is most of the sum.
const DOMINATED = 0.7;

/** The sd of the filters' logarithms, which is then a better guide to the error of the largest. */
function spreadOf(logSums: Float64Array): number {
  const finite = logSums.filter(Number.isFinite);
  return finite.length > 1 ? standardError(finite) * Math.sqrt(finite.length) : 0;
}

/** The mean weight, from independent filters that grow until the tolerance or the budget is reached. */
export function* filterParticles(
  tilting: SparseProposal,
  { rng, tolerance, maxSamples, method }: Settings,
): Plan<MeanWeight & { resampled: boolean }> {
  const cost = costOf(tilting.slopes) + STEP_COST * tilting.sites.length;
  const limit = Math.max(Math.floor((maxSamples ?? Math.max(CHEAP / cost, 256 * SETS)) / SETS), 4);
  const largest = clamp(MAX_DOUBLES / (2 * rowCount(tilting.slopes)), 16, MAX_SIZE);
  const streams = Array.from({ length: SETS }, (_, set) => rng.split(set).save());
  const logSums = new Float64Array(SETS).fill(-Infinity);
  let [done, ess, resampled] = [0, 0, false];
  for (let [wanted, enough] = [FIRST_SIZE, FIRST_SIZE]; ;) {
    const more = Math.min(wanted, limit - done);
    const count = Math.ceil(more / Math.min(enough, largest));
    const size = 4 * Math.floor(more / count / 4);
    yield* foldRound({
      task: filterTask,
      shared: { tilting, size, threshold: method === 'tilting' ? 0 : 0.5 },
      parts: streams.map((stream) => ({ stream, first: done, count })),
      stage: 'integrating',
      span: [done / limit, (done + size * count) / limit],
      fold(outcome, set) {
        logSums[set] = logAddExp(logSums[set], outcome.logSum);
        ess += outcome.ess;
        resampled ||= outcome.resamplings > 0;
      },
    });
    done += size * count;
    const [logSum, samples] = [logSumExp(logSums), SETS * done];
    // Weights can be alike just because few points have yet met a rare wall, so allow for two more that do.
    const relativeError = Math.hypot(
      SETS * standardError(logSums.map((x) => Math.exp(x - logSum))),
      Math.SQRT2 / samples,
    );
    // The first look was not aimed beyond the goal, so an error that is only just low enough is probably lucky.
    const goal = done <= FIRST_SIZE ? FIRST_MARGIN * tolerance : tolerance;
    if (!(relativeError > goal) || limit - done < Math.max(done / 20, 4)) {
      const error = relativeError > DOMINATED ? Math.max(relativeError, spreadOf(logSums)) : relativeError;
      return { logMean: logSum - Math.log(samples), relativeError: error, ess, samples, resampled };
    }
    // Small filters stay in cache, and lose nothing while each has a relative variance below about 0.05.
    enough = Math.max(20 * samples * relativeError ** 2, FIRST_SIZE);
    // Aiming beyond the goal makes the last look at the error a formality.
    wanted = Math.ceil(done * clamp(1.5 * (relativeError / tolerance) ** 2 - 1, 1, 30));
  }
}
