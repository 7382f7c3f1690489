import { range } from '@finetti/core/internal';

/**
 * What the particles' ancestry says of their error. The relative variance of the likelihood over a stretch of time is
 * that of the shares of descendants (Chan and Lai 2013). A stretch ends while it has enough ancestors to tell.
 */
export interface Lineage {
  /** Each particle's ancestor at the start of this stretch, and at the very start. Both ascend. */
  readonly recent: Int32Array;
  readonly founders: Int32Array;
  /** Of the log likelihood, over the stretches that have ended. */
  readonly variance: number;
}

const FEW_ANCESTORS = 40;

export function startLineage(count: number): Lineage {
  return { recent: range(count), founders: range(count), variance: 0 };
}

/** The sum of the squared shares of the ancestors, which is the reciprocal of their effective number. */
export function concentration(ancestors: Int32Array): number {
  let [sum, run] = [0, 0];
  for (let i = 0; i < ancestors.length; i++) {
    run = i > 0 && ancestors[i] === ancestors[i - 1] ? run + 1 : 1;
    sum += 2 * run - 1;
  }
  return sum / ancestors.length ** 2;
}

export function likelihoodVariance({ recent, variance }: Lineage): number {
  return variance + Math.max(concentration(recent) - 1 / recent.length, 0);
}

export function inherit({ recent, founders, variance }: Lineage, parents: Int32Array): Lineage {
  const next = { recent: new Int32Array(parents.length), founders: new Int32Array(parents.length), variance };
  for (let i = 0; i < parents.length; i++) {
    next.recent[i] = recent[parents[i]];
    next.founders[i] = founders[parents[i]];
  }
  if (concentration(next.recent) * Math.min(FEW_ANCESTORS, parents.length / 4) < 1) return next;
  return { ...next, recent: range(parents.length), variance: likelihoodVariance(next) };
}
