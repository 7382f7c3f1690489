import type { CommonOptions } from '@finetti/core';
import {
  type Plan,
  checkChoice,
  checkCount,
  checkOptions,
  clamp,
  defineJob,
  foldRound,
  meanAndSd,
  range,
  resolveSeed,
} from '@finetti/core/internal';
import { type PartitionLoss, distanceFrom } from './distances.js';
import { type LabelDraws, readDraws, toPartition } from './labels.js';
import { type Found, searchTask } from './search.js';
import { packDraws } from './tables.js';

export interface EstimatePartitionOptions extends CommonOptions {
  /** 'vi' by default. */
  loss?: PartitionLoss;
  /** Independent searches: 16 by default, falling to 3 as items × distinct draws passes ten million. */
  starts?: number;
  /** By default there is no limit up to 1000 items, and beyond that twice the most clusters of any draw. */
  maxClusters?: number;
}

export interface PartitionEstimate {
  /** Numbered from 0 in order of appearance. */
  labels: Float64Array;
  clusters: number;
  /** The mean distance to the draws, in bits or in pairs. */
  expectedLoss: number;
  /** Its standard error if the draws are independent; undefined for one draw. */
  expectedLossError: number | undefined;
  diagnostics: { loss: PartitionLoss; starts: number; startsAtBest: number; converged: boolean };
  warnings: string[];
  seed: number;
}

function* plan(data: LabelDraws, options: EstimatePartitionOptions): Plan<PartitionEstimate> {
  checkOptions('estimatePartition', options, ['loss', 'starts', 'maxClusters', 'seed', 'progress']);
  const [loss, seed] = [
    checkChoice('loss', options.loss ?? 'vi', ['vi', 'binder']),
    resolveSeed(options.seed),
  ];
  const reader = readDraws(data);
  const draws = packDraws(reader);
  const { n } = draws;
  const starts = checkCount('starts', options.starts ?? clamp(Math.round(3e7 / draws.labels.length), 3, 16));
  const limit = options.maxClusters ?? (n <= 1000 ? n : 2 * draws.mostClusters);
  const maxClusters = Math.min(n, checkCount('maxClusters', limit));

  let best: Found | undefined;
  const objectives: number[] = [];
  yield* foldRound({
    task: searchTask,
    shared: { draws, loss, maxClusters, seed },
    parts: Array.from(range(starts)),
    stage: 'searching',
    fold(found: Found): void {
      objectives.push(found.objective);
      if (!best || found.objective < best.objective) best = found;
    },
  });

  const { objective, converged } = best!;
  const partition = toPartition('labels', best!.labels);
  const distanceTo = distanceFrom(partition, loss);
  const { mean, sd } = meanAndSd(
    Float64Array.from({ length: reader.count }, (_, b) => distanceTo(reader.read(b))),
  );
  const startsAtBest = objectives.filter(
    (value) => value - objective <= 1e-10 * (1 + Math.abs(objective)),
  ).length;
  const warnings = converged ? [] : ['The best search was still improving when it stopped; raise starts.'];
  if (options.maxClusters === undefined && partition.clusters === maxClusters && maxClusters < n) {
    warnings.push(
      `The estimate has all the ${maxClusters} clusters allowed; a larger maxClusters may lower the loss.`,
    );
  }
  return {
    labels: Float64Array.from(partition.labels),
    clusters: partition.clusters,
    expectedLoss: mean,
    expectedLossError: reader.count > 1 ? sd / Math.sqrt(reader.count) : undefined,
    diagnostics: { loss, starts, startsAtBest, converged },
    warnings,
    seed,
  };
}

/**
 * The partition with the least mean distance to the draws, as far as a greedy search from several starts can find.
 * It need not be one of the draws.
 *
 * @example
 * estimatePartition([[0, 0, 1, 1], [0, 0, 0, 1], [5, 5, 2, 2]]).labels; // 0, 0, 1, 1
 */
export const estimatePartition = /* @__PURE__ */ defineJob({
  id: 'estimatePartition',
  module: '@finetti/stick-breaking',
  tasks: [searchTask],
  plan,
});
