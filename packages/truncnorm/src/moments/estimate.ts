// Independent randomisations of the lattice points, whose spread gives an error to every moment.
import { Matrix } from '@finetti/core';
import { type Plan, type Task, clamp, mapRound } from '@finetti/core/internal';
import { type RngState, Stream } from '@finetti/dists/internal';
import type { Accuracy } from '../importance/accuracy.js';
import { SETS } from '../importance/lattice.js';
import { CHEAP } from '../importance/run.js';
import { errorsOf } from '../importance/sample.js';
import { MIN_ESS } from '../importance/weights.js';
import { proposalCost } from '../tilting/proposals.js';
import { type Layout, limitedMoments } from './layout.js';
import { type Moments, mixMoments, sharesOf, weighted } from './moments.js';
import type { ScaleNode } from './scales.js';

export const momentsTask: Task<readonly ScaleNode[], { stream: RngState; size: number }, Moments> = {
  name: 'moments',
  prepare:
    (nodes) =>
    ({ stream, size }) => {
      const rng = new Stream(stream);
      return limitedMoments(nodes, size, () => rng);
    },
};

const FIRST_SIZE = 256;

/** The estimate from all sets together. */
export function pool(sets: readonly Moments[]): Moments {
  return sets.length === 1 ? sets[0] : weighted(mixMoments(sets), -Math.log(sets.length));
}

/** The errors of an expectation, from each set's own estimate of it. One set is exact. */
export function errorsOver(sets: readonly Moments[], estimates: readonly Float64Array[]): Float64Array {
  const length = estimates[0].length;
  if (sets.length === 1) return new Float64Array(length);
  const shares = sharesOf(sets.map((set) => set.logProbability));
  const deviations = new Matrix(SETS, length);
  for (let j = 0; j < length; j++) {
    let mean = 0;
    for (let k = 0; k < SETS; k++) mean += shares[k] * (estimates[k][j] - estimates[0][j]);
    for (let k = 0; k < SETS; k++)
      deviations.data[k * length + j] = shares[k] * (estimates[k][j] - estimates[0][j] - mean);
  }
  return errorsOf(deviations);
}

export interface Estimated {
  /** Of the limited coordinates: `SETS` independent estimates, or one that is exact. */
  readonly sets: readonly Moments[];
  readonly samples: number;
  readonly relativeError: number;
  /** The root mean square, over the coordinates, of the error of the mean in sds. */
  readonly typicalError: number;
}

function assess(sets: readonly Moments[], samples: number, spread: boolean): Estimated {
  const shares = sharesOf(sets.map((set) => set.logProbability));
  const seen = Math.hypot(...shares.map((share) => share - 1 / SETS)) * Math.sqrt(SETS / (SETS - 1));
  const errors = errorsOver(
    sets,
    sets.map((set) => set.mean),
  );
  const d = errors.length;
  const squares = errors.reduce(
    (sum, error, j) =>
      sum + (error && error ** 2 / sets.reduce((v, { cov }, k) => v + shares[k] * cov.data[j * (d + 1)], 0)),
    0,
  );
  // Weights can all be alike just because no point has yet met a rare wall.
  return {
    sets,
    samples,
    relativeError: Math.max(seen, 0.5 / samples),
    typicalError: spread ? Math.sqrt(squares / d) : 0,
  };
}

/** Each round starts afresh, so stopping does not favour the errors that are low by luck. */
export function* estimateMoments(
  layout: Layout,
  { tolerance, maxSamples }: Accuracy,
  rng: Stream,
): Plan<Estimated> {
  const { nodes, sampled, tailIndex } = layout;
  if (!sampled)
    return { sets: [limitedMoments(nodes, 0, () => rng)], samples: 0, relativeError: 0, typicalError: 0 };
  const cost = nodes[0].groups.reduce(
    (sum, { indices, tilting }) => sum + (tilting ? 2 * proposalCost(indices.length) : 0),
    0,
  );
  const limit = Math.floor((maxSamples ?? Math.max(CHEAP / cost, 1000 * SETS)) / SETS);
  for (let [round, size] = [0, Math.min(FIRST_SIZE, limit)]; ; round++) {
    const sets = yield* mapRound({
      task: momentsTask,
      shared: nodes,
      parts: Array.from({ length: SETS }, (_, set) => ({ stream: rng.split(round).split(set).save(), size })),
      stage: 'integrating',
      span: [0, size / limit],
    });
    const found = assess(sets, size * SETS, tailIndex > 2);
    const error = Math.max(found.relativeError, found.typicalError);
    const shortfall = Math.max(error / tolerance, Math.sqrt(MIN_ESS / pool(sets).ess!));
    if (!(shortfall > 1) || size === limit) return found;
    size = Math.min(Math.ceil(size * clamp(1.5 * shortfall ** 1.8, 2, 32)), limit);
  }
}
