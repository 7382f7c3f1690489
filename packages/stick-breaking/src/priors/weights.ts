import { InputError, Matrix } from '@finetti/core';
import { checkAllocation, checkCount, checkOptions, resolveSeed } from '@finetti/core/internal';
import { createRng } from '@finetti/dists';
import { toFixedPrior } from './factories.js';
import type { Law, Sizes } from './law.js';
import { lawGiven, occupied, toCounts } from './queries.js';
import { joinProbabilities } from './resolve.js';
import type { DiscretePrior, Fixed } from './types.js';

export interface WeightOptions {
  /** The sizes of the clusters seen. Without them, the draws are from the prior. */
  counts?: ArrayLike<number>;
  /** How many unoccupied atoms to show if there may be infinitely many; 100 by default. */
  atoms?: number;
  /** 1000 by default. */
  draws?: number;
  seed?: number;
}

export interface WeightDraws {
  /** One draw a row: a weight for each count, then those of unoccupied atoms. */
  weights: Matrix;
  /** For each draw, the weight of all the atoms not shown. */
  remainder: Float64Array;
  seed: number;
}

/** Whether the prior has finitely many cells that are alike, so that an empty one can be named. */
function hasCells(prior: Fixed, law: Law): boolean {
  return law.components < Infinity && prior.type !== 'truncatedSticks';
}

/** For each of `columns`, its place in a list that has the occupied clusters first. */
function places(prior: Fixed, law: Law, counts: Sizes, columns: number): number[] {
  if (counts.length > law.components) {
    throw new InputError(
      `counts has length ${counts.length}, but the prior has only ${law.components} components`,
    );
  }
  if (counts.includes(0) && !hasCells(prior, law)) {
    throw new InputError(
      `counts[${counts.indexOf(0)}] is 0, but only a multinomial prior has empty cells; leave it out`,
    );
  }
  checkAllocation(`${columns} weights`, columns, 'use fewer components or atoms');
  let [seen, empty] = [0, occupied(counts).length];
  return Array.from({ length: columns }, (_, j) => (counts[j] > 0 ? seen++ : empty++));
}

/**
 * Exact, independent draws of the weights, from the prior or given the counts of a sample.
 *
 * @example
 * sampleWeights(pitmanYorMultinomial({ components: 5 }), { counts: [6, 3, 1], seed: 1 }).weights; // 1000 × 5
 */
export function sampleWeights(prior: DiscretePrior, options: WeightOptions = {}): WeightDraws {
  checkOptions('sampleWeights', options, ['counts', 'atoms', 'draws', 'seed']);
  const { counts: given = [], atoms = 100, draws = 1000 } = options;
  const [fixed, counts, seed] = [
    toFixedPrior('sampleWeights', prior),
    toCounts(given),
    resolveSeed(options.seed),
  ];
  const sizes = occupied(counts);
  const law = lawGiven(fixed, sizes, 0);
  checkCount('atoms', atoms, 0);
  const columns = law.components < Infinity ? law.components : counts.length + atoms;
  const weights = new Matrix(checkCount('draws', draws), columns);
  const order = places(fixed, law, counts, columns);
  const [remainder, logWeights] = [new Float64Array(draws), new Float64Array(columns + 1)];
  const [sample, rng] = [law.weightSampler(sizes), createRng(seed)];
  for (let i = 0; i < draws; i++) {
    sample(logWeights, rng);
    for (let j = 0; j < columns; j++) weights.data[i * columns + j] = Math.exp(logWeights[order[j]]);
    remainder[i] = Math.exp(logWeights[columns]);
  }
  return { weights, remainder, seed };
}

/** The exact posterior mean and sd of the weight of each cluster, and under a multinomial prior of every cell. */
export function weightMoments(
  prior: DiscretePrior,
  counts: ArrayLike<number> = [],
): { mean: Float64Array; sd: Float64Array } {
  const [fixed, all] = [toFixedPrior('weightMoments', prior), toCounts(counts)];
  const sizes = occupied(all);
  const law = lawGiven(fixed, sizes, 0);
  const order = places(fixed, law, all, hasCells(fixed, law) ? law.components : all.length);
  const k = sizes.length;
  const [mean, square] = [1, 2].map((power) => {
    const joins = joinProbabilities(law, sizes, power);
    return Float64Array.from(order, (j) => (j < k ? joins[j] : joins[k] / (law.components - k)));
  });
  return { mean, sd: square.map((value, j) => Math.sqrt(Math.max(0, value - mean[j] ** 2))) };
}
