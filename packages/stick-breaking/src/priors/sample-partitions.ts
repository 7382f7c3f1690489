import { Matrix } from '@finetti/core';
import { checkCount, checkOptions, resolveSeed } from '@finetti/core/internal';
import { createRng } from '@finetti/dists';
import { renumber } from '../partitions/labels.js';
import { toFixedPrior } from './factories.js';
import { lawOf } from './resolve.js';
import type { DiscretePrior } from './types.js';

export interface PartitionDraws {
  /** One partition a row, with clusters numbered from 0 in order of appearance. */
  labels: Matrix;
  /** The number of clusters in each. */
  clusters: Float64Array;
  seed: number;
}

/** Exact, independent partitions of n items from the prior; 1000 by default. */
export function samplePartitions(
  prior: DiscretePrior,
  n: number,
  options: { draws?: number; seed?: number } = {},
): PartitionDraws {
  checkOptions('samplePartitions', options, ['draws', 'seed']);
  const law = lawOf(toFixedPrior('samplePartitions', prior), checkCount('n', n));
  const { draws = 1000 } = options;
  const seed = resolveSeed(options.seed);
  const labels = new Matrix(checkCount('draws', draws), n);
  const [clusters, drawn, row] = [new Float64Array(draws), new Int32Array(n), new Int32Array(n)];
  const [sample, rng] = [law.partitionSampler(n), createRng(seed)];
  for (let i = 0; i < draws; i++) {
    sample(drawn, rng);
    clusters[i] = renumber('labels', drawn, row);
    labels.data.set(row, i * n);
  }
  return { labels, clusters, seed };
}
