// The chance of crossing any of many rare walls (Owen, Maximov and Chertkov 2019). Draw a wall by its mass, and a point
// beyond it. The sum of the masses, over the number of walls that the point has crossed, is unbiased.
import { type Plan, type Task, clamp, foldRound, range } from '@finetti/core/internal';
import { type RngState, Stream, drawTruncated, logSumExp, standardLogCdf } from '@finetti/dists/internal';
import { addScaled, dot, gatherEntries } from '@finetti/linalg/internal';
import type { Problem } from '../box/prepared.js';
import { SETS } from '../importance/lattice.js';
import { CHEAP } from '../importance/run.js';
import type { Estimate, Settings } from '../probability/estimate.js';
import { complementOf } from '../probability/outside.js';
import { STEP_COST } from '../tilting/layout.js';
import { entriesOf } from './covariance.js';
import { boundOutside, structuredProbability } from './probability.js';
import { type Approximated, type Treatment, setUp } from './set-up.js';
import { type Slopes, costOf, sweep, sweepBack } from './slopes.js';

/** Entries 2k and 2k + 1 of the last three are of the lower and upper wall of the k-th coordinate in the order. */
interface Walls {
  readonly slopes: Slopes;
  readonly scales: Float64Array;
  /** From the mean, in the box's units and in sds. */
  readonly gaps: Float64Array;
  readonly depths: Float64Array;
  /** The running sum of their shares of the mass. */
  readonly shares: Float64Array;
}

/** Gives the sum of the weights, and of their squares. */
export const crossTask: Task<Walls, { stream: RngState; count: number }, [number, number]> = {
  name: 'crossWalls',
  prepare({ slopes, scales, gaps, depths, shares }) {
    const [white, normal] = [0, 1].map(() => new Float64Array(scales.length));
    return ({ stream, count }) => {
      const rng = new Stream(stream);
      let [sum, squares] = [0, 0];
      for (let draw = 0; draw < count; draw++) {
        const share = rng.uniform() * shares[shares.length - 1];
        const wall = shares.findIndex((reached) => reached > share);
        const own = wall >> 1;
        sweepBack(slopes, (k, pull) => ((normal[k] = pull + Number(k === own)), Number(k === own)));
        const length = Math.sqrt(dot(normal, normal)) * Math.sign(scales[own]) * (wall % 2 ? 1 : -1);
        const depth = drawTruncated(depths[wall], Infinity, 0, 1, rng);
        rng.fillNormal(white);
        addScaled(white, (depth - dot(normal, white) / length) / length, normal);
        let crossed = 1;
        sweep(slopes, (k, shift) => {
          const x = scales[k] * (shift + white[k]);
          if (k !== own && (-x > gaps[2 * k] || x > gaps[2 * k + 1])) crossed++;
          return white[k];
        });
        sum += 1 / crossed;
        squares += 1 / crossed ** 2;
      }
      return [sum, squares];
    };
  },
};

const FIRST_COUNT = 50;
// These sweeps have no SIMD kernel, so that each operation takes about this many times as long.
const SLOWER = 20;

export function* structuredComplement(
  problem: Problem,
  treatment: Treatment,
  settings: Settings,
): Plan<Estimate & { approximated?: Approximated }> {
  const { mean, lower, upper } = problem.limits;
  const entries = entriesOf(problem.structure!);
  const sds = mean.map((_, i) => Math.sqrt(gatherEntries(entries, Int32Array.of(i)).data[0]));
  const gapsOf = (order: Int32Array): Float64Array =>
    Float64Array.from(Array.from(order).flatMap((i) => [mean[i] - lower[i], upper[i] - mean[i]]));
  const depthsOf = (order: Int32Array): Float64Array =>
    gapsOf(order).map((gap, w) => gap / sds[order[w >> 1]]);
  const kept = range(mean.length).filter((i) => lower[i] > -Infinity || upper[i] < Infinity);
  const logMasses = depthsOf(kept).map((depth) => standardLogCdf(-depth));
  const logUpperBound = kept.length > 0 ? logSumExp(logMasses) : -Infinity;
  if (!(logUpperBound < 0 && logUpperBound > -Infinity)) {
    const tolerance = settings.tolerance / 10;
    const inside = yield* structuredProbability(problem, treatment, { ...settings, tolerance });
    return boundOutside(problem, complementOf(inside));
  }

  const { tilting, approximated } = yield* setUp(problem, kept, treatment, 'probability');
  const { slopes, scales, order } = tilting;
  const depths = depthsOf(order);
  let reached = 0;
  const shares = depths.map((depth) => (reached += Math.exp(standardLogCdf(-depth) - logUpperBound)));
  const cost = SLOWER * (2 * costOf(slopes) + STEP_COST * kept.length);
  const limit = Math.floor((settings.maxSamples ?? Math.max(CHEAP / cost, FIRST_COUNT * SETS)) / SETS);
  let [sum, squares, done] = [0, 0, 0];
  for (let wanted = FIRST_COUNT; ;) {
    const count = Math.min(wanted, limit - done);
    yield* foldRound({
      task: crossTask,
      shared: { slopes, scales, gaps: gapsOf(order), depths, shares },
      parts: Array.from(range(SETS), (set) => ({
        stream: settings.rng.split(set).split(done).save(),
        count,
      })),
      stage: 'integrating',
      span: [done / limit, (done + count) / limit],
      fold(sums) {
        sum += sums[0];
        squares += sums[1];
      },
    });
    done += count;
    const [samples, ess] = [SETS * done, (sum * sum) / squares];
    const relativeError = Math.max(Math.sqrt(Math.max(1 / ess - 1 / samples, 0)), 0.5 / samples);
    if (relativeError <= settings.tolerance || done === limit) {
      const logLowerBound = logMasses.reduce((most, logMass) => Math.max(most, logMass));
      const logProbability = Math.max(logUpperBound + Math.log(sum / samples), logLowerBound);
      return { logProbability, relativeError, logLowerBound, logUpperBound, samples, ess, approximated };
    }
    wanted = Math.ceil(done * clamp(1.5 * (relativeError / settings.tolerance) ** 2 - 1, 1, 30));
  }
}
