// Exact quantities of a prior. `counts` are always the sizes of the clusters seen so far, in any order.
import { InputError } from '@finetti/core';
import { checkAllocation, checkCount, toVector } from '@finetti/core/internal';
import { toFixedPrior } from './factories.js';
import { type Law, type Moments, type Sizes, total } from './law.js';
import { countMoments, joinProbabilities, lawOf, logProbability } from './resolve.js';
import type { DiscretePrior, Fixed } from './types.js';

export function toCounts(counts: unknown): number[] {
  return Array.from(toVector('counts', counts, { integer: true, min: 0 }));
}

export function occupied(counts: Sizes): number[] {
  return counts.filter((count) => count > 0);
}

/** The law for the items counted and `further` more, which must be able to give these counts. */
export function lawGiven(prior: Fixed, sizes: Sizes, further: number): Law {
  const n = total(sizes) + further;
  if (prior.type === 'quasiBernoulli' && prior.epsilon === undefined && total(sizes) === 0 && further === 0) {
    throw new InputError(
      'the default epsilon depends on the number of items, and there are none; give prior.epsilon',
    );
  }
  const law = lawOf(prior, n);
  if (sizes.length <= law.components) return law;
  throw new InputError(
    `counts has ${sizes.length} clusters, but the prior has only ${law.components} components`,
  );
}

/**
 * The prior law of the number K of clusters among n items: element k is P(K = k), for k = 0…n.
 *
 * @example
 * clusterCountPmf(dirichletProcess({ concentration: 1 }), 3); // 0, 1/3, 1/2, 1/6
 */
export function clusterCountPmf(prior: DiscretePrior, n: number): Float64Array {
  const law = lawOf(toFixedPrior('clusterCountPmf', prior), checkCount('n', n, 0));
  checkAllocation(`the law of ${n} items`, n + 1, 'use a smaller n');
  return n === 0 ? Float64Array.of(1) : law.countPmf(n);
}

/** The prior mean and standard deviation of the number of clusters among n items. */
export function clusterCountMoments(prior: DiscretePrior, n: number): Moments {
  const law = lawOf(toFixedPrior('clusterCountMoments', prior), checkCount('n', n, 0));
  checkAllocation(`the law of ${n} items`, n + 1, 'use a smaller n, or expectedNewClusters');
  return countMoments(law, n);
}

/** The log probability of one particular partition whose clusters have these sizes: the EPPF. Zeros are ignored. */
export function partitionLogProbability(prior: DiscretePrior, counts: ArrayLike<number>): number {
  const sizes = occupied(toCounts(counts));
  return logProbability(lawOf(toFixedPrior('partitionLogProbability', prior), total(sizes)), sizes);
}

/** The chance that the next item joins each cluster and, in one more place, that it opens a new one. */
export function urnProbabilities(prior: DiscretePrior, counts: ArrayLike<number>): Float64Array {
  const all = toCounts(counts);
  const sizes = occupied(all);
  const law = lawGiven(toFixedPrior('urnProbabilities', prior), sizes, 1);
  const urn = joinProbabilities(law, sizes, 1);
  let j = 0;
  return Float64Array.from([...all, 1], (count) => (count > 0 ? urn[j++] : 0));
}

/**
 * The chance that two items share a cluster. For sets of base probability P, the random measure p has
 * cov(p(A), p(B)) = (P(A ∩ B) − P(A)·P(B)) times this (Rigon 2020, proposition 3.1).
 */
export function tieProbability(prior: DiscretePrior): number {
  return Math.exp(lawGiven(toFixedPrior('tieProbability', prior), [], 0).logProbability([2]));
}

/** The expected number of new clusters, or species, among `further` more items. */
export function expectedNewClusters(
  prior: DiscretePrior,
  counts: ArrayLike<number>,
  further: number,
): number {
  const sizes = occupied(toCounts(counts));
  const law = lawGiven(
    toFixedPrior('expectedNewClusters', prior),
    sizes,
    checkCount('further', further, 0) || 1,
  );
  if (further === 0 || sizes.length === law.components) return 0;
  if (!law.countMoments) checkAllocation(`the law of ${further} items`, further, 'ask about fewer');
  if (sizes.length > 0) return law.expectedNew(sizes, further);
  return law.countMoments ? 1 + law.expectedNew([1], further - 1) : countMoments(law, further).mean;
}

/** The chance that `further` more items open at least one new cluster. */
export function newClusterProbability(
  prior: DiscretePrior,
  counts: ArrayLike<number>,
  further: number = 1,
): number {
  const sizes = occupied(toCounts(counts));
  const law = lawGiven(
    toFixedPrior('newClusterProbability', prior),
    sizes,
    checkCount('further', further, 0) || 1,
  );
  if (further === 0 || sizes.length === law.components) return 0;
  if (sizes.length === 0) return 1;
  if (further === 1 && law.urn) return law.urn(sizes)[sizes.length];
  return Math.max(0, -Math.expm1(law.logNoNew(sizes, further)));
}
