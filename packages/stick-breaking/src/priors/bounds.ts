// How far a finite or cut-off prior is from the one that it approximates.
import { InputError } from '@finetti/core';
import { checkCount, checkNumber } from '@finetti/core/internal';
import { logRising, logSumExp } from '@finetti/dists/internal';
import { toFixedPrior } from './factories.js';
import type { Law } from './law.js';
import { logArrangements } from './multinomial.js';
import { defaultEpsilon } from './quasi-bernoulli.js';
import { lawGiven, occupied, toCounts } from './queries.js';
import { lawOf, logProbability, stableLaw } from './resolve.js';
import type { DiscretePrior, Fixed } from './types.js';

export interface RatioBounds {
  lower: number;
  /** Infinity if it is beyond the range of a double. */
  upper: number;
}

/**
 * A bound on the total variation distance, for n items, from `truncatedSticks` to the whole process (Ishwaran and
 * James 2001, theorem 2), or from `quasiBernoulli` to its limit at epsilon 0 (Zeng 2025, theorem 2-3).
 */
export function truncationBound(prior: DiscretePrior, n: number): number {
  const fixed = toFixedPrior('truncationBound', prior);
  checkCount('n', n);
  if (fixed.type === 'quasiBernoulli') {
    const { concentration: c, epsilon = defaultEpsilon(c, n) } = fixed;
    return n * epsilon > 1 ? 1 : Math.min(1, Math.sqrt((c * n * epsilon) / (2 * (c + 1 - c * n * epsilon))));
  }
  if (fixed.type !== 'truncatedSticks') {
    throw new InputError(`truncationBound takes truncatedSticks or quasiBernoulli, got ${fixed.type}`);
  }
  const { concentration: c, discount, components } = fixed;
  const logLast =
    discount < 1e-8
      ? -(components - 1) * Math.log1p(1 / (c + components * discount))
      : logRising(c / discount + 1, 1 / discount - 1) -
        logRising(c / discount + components, 1 / discount - 1);
  return Math.min(1, -2 * Math.expm1(n * Math.log1p(-Math.exp(logLast))));
}

/** The limit of a multinomial prior as its components grow in number. */
function limitOf(owner: string, prior: Fixed): Law {
  if (prior.type === 'pitmanYorMultinomial' || prior.type === 'nggMultinomial') return stableLaw(prior);
  if (prior.type === 'dirichletMultinomial') return lawOf({ ...prior, type: 'dirichletProcess' }, 0);
  if (prior.type === 'nidm' && prior.components) return lawOf({ ...prior, components: undefined }, 0);
  throw new InputError(`${owner} takes a multinomial prior with finitely many components, got ${prior.type}`);
}

/** H!/(Hᵏ(H − k)!): the chance that k tables fall into different cells. */
const logApart = (components: number, k: number): number =>
  logArrangements(components, k) - k * Math.log(components);

/** Bounds on a partition's probability under a multinomial prior, over that under its limit (Rigon 2020, theorem 3.3). */
export function partitionRatioBounds(prior: DiscretePrior, counts: ArrayLike<number>): RatioBounds {
  const [fixed, sizes] = [toFixedPrior('partitionRatioBounds', prior), occupied(toCounts(counts))];
  const limit = limitOf('partitionRatioBounds', fixed);
  const law = lawGiven(fixed, sizes, 0);
  const log = logApart(law.components, sizes.length);
  return {
    lower: Math.exp(log),
    upper: Math.exp(logProbability(law, sizes) - logProbability(limit, sizes) - log),
  };
}

/** The same for the probability of k clusters among n items (theorem 3.5). */
export function clusterCountRatioBounds(prior: DiscretePrior, n: number, k: number): RatioBounds {
  const fixed = toFixedPrior('clusterCountRatioBounds', prior);
  const limit = limitOf('clusterCountRatioBounds', fixed);
  const { components } = lawOf(fixed, checkCount('n', n));
  checkNumber('k', k, { integer: true, min: 1, max: Math.min(n, components) });
  const pmf = limit.countPmf(n);
  const log = logApart(components, k);
  if (pmf[k] === 0) return { lower: Math.exp(log), upper: Infinity };
  const terms = pmf
    .subarray(k)
    .map(
      (p, l) =>
        Math.log(l ? p / 2 : p) + l * Math.log(k / components) + logRising(k + 1, l) - logRising(1, l),
    );
  return { lower: Math.exp(log), upper: Math.exp(log + logSumExp(terms) - Math.log(pmf[k])) };
}
