import { Matrix } from '@finetti/core';
import { type Plan, clamp, foldRound } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import type { Accuracy } from './accuracy.js';
import { SETS } from './lattice.js';
import { type WeightedSample, errorsOf, normalize, stateMeans } from './sample.js';
import type { ImportanceTask, Proposed } from './task.js';
import { MIN_ESS, type MeanWeight, NO_WEIGHTS, addWeights, meanWeight } from './weights.js';

/** In multiplications of a large matrix product: a few seconds. */
export const CHEAP = 3e10;
const FIRST_SIZE = 256;
const ROUNDING = 1e-12;

export interface ImportanceSettings extends Accuracy {
  readonly rng: Stream;
  /** Of one sample, in multiplications. */
  readonly cost: number;
  /** The most states to keep. Later samples only sharpen the mean weight. */
  readonly keep?: number;
  /** The distance between known bounds on the log of the mean weight. */
  readonly slack?: number;
}

function join(sets: readonly Proposed[][]): WeightedSample {
  const chunks = sets.flat();
  const logWeights = new Float64Array(chunks.reduce((sum, chunk) => sum + chunk.logWeights.length, 0));
  const states = new Matrix(logWeights.length, chunks[0].states!.columns);
  let row = 0;
  for (const chunk of chunks) {
    logWeights.set(chunk.logWeights, row);
    states.data.set(chunk.states!.data, row * states.columns);
    row += chunk.logWeights.length;
  }
  return { states, weights: normalize(logWeights) };
}

/** The root mean square, over the states, of the error of the mean in sds. */
function typicalError(sample: WeightedSample): number {
  const { variance, deviations } = stateMeans(sample);
  const squares = errorsOf(deviations).reduce(
    (sum, error, j) => sum + (error && (error * error) / variance[j]),
    0,
  );
  return Math.sqrt(squares / variance.length);
}

/**
 * The size to raise sets to, when their error is `shortfall` times the goal. Aiming beyond the goal makes the
 * last look at the error a formality, so stopping does not favour errors that are low by luck.
 */
function nextSize(size: number, shortfall: number): number {
  return 4 * Math.ceil((size * clamp(1.4 * shortfall ** 1.7, 2, 8)) / 4);
}

/** Importance sampling on randomised lattices, which grow until the tolerance or the budget is reached. */
export function* sampleImportance<Shared>(
  task: ImportanceTask<Shared>,
  shared: Shared,
  {
    rng,
    cost,
    tolerance,
    maxSamples = Math.max(CHEAP / cost, 1000 * SETS),
    keep = 0,
    slack = Infinity,
  }: ImportanceSettings,
): Plan<MeanWeight & { sample?: WeightedSample }> {
  const limit = Math.floor(maxSamples / SETS);
  const room = Math.min(Math.floor(keep / SETS), limit);
  const streams = Array.from({ length: SETS }, (_, set) => rng.split(set).save());
  const sums = streams.map(() => NO_WEIGHTS);
  const kept = streams.map((): Proposed[] => []);
  let sample: WeightedSample | undefined;
  for (let [from, goal] = [0, FIRST_SIZE]; ;) {
    const keeping = from < room;
    const to = Math.min(goal, keeping ? room : limit);
    yield* foldRound({
      task,
      shared,
      parts: streams.map((stream) => ({ stream, from, to, keep: keeping })),
      stage: 'integrating',
      span: [from / limit, to / limit],
      fold(result, set) {
        sums[set] = addWeights(sums[set], result.sums);
        kept[set].push(...result.kept);
      },
    });
    if (keeping) sample = join(kept);
    const seen = meanWeight(sums, to);
    // Weights can all be alike just because no point has yet met a rare wall.
    const relativeError = Math.max(seen.relativeError, Math.min(0.5 / seen.samples, slack), ROUNDING);
    const error = Math.max(relativeError, sample && to < room ? typicalError(sample) : 0);
    const shortfall = Math.max(error / tolerance, Math.sqrt(MIN_ESS / seen.ess));
    if (!(shortfall > 1) || to === limit) return { ...seen, relativeError, sample };
    [from, goal] = [to, nextSize(to, shortfall)];
  }
}
