import { InputError } from '@finetti/core';
import { formatNumber } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { logSumExp } from '@finetti/dists/internal';

/** The sizes of the clusters of a partition: whole, positive, and no more of them than `components`. */
export type Sizes = readonly number[];

export interface Moments {
  mean: number;
  sd: number;
}

/** What a prior with fixed parameters can compute. Nothing here checks its arguments. */
export interface Law {
  /** The most clusters that there can be, perhaps Infinity. */
  readonly components: number;
  /** Of one partition with these sizes, of which there is at least one. */
  logProbability(sizes: Sizes): number;
  /** The chances that the next item joins each cluster, then a new one, where there is a shorter way than ratios. */
  urn?(sizes: Sizes): Float64Array;
  /** P(K = k) for k = 0…n, where n ≥ 1. */
  countPmf(n: number): Float64Array;
  /** Where there is a shorter way than `countPmf`. */
  countMoments?(n: number): Moments;
  /** The expected number of new clusters among m ≥ 1 more items, after at least one. */
  expectedNew(sizes: Sizes, m: number): number;
  /** The log probability that there is none. */
  logNoNew(sizes: Sizes, m: number): number;
  /** Fills n labels, each below n, in no particular numbering. */
  partitionSampler(n: number): (labels: Int32Array, rng: Rng) => void;
  /**
   * Independent draws given the sizes, of which there may be none. Fills the log weights of the clusters, then of
   * unoccupied atoms, and in the last place that of all the rest. Finite multinomials need `components` + 1 places.
   */
  weightSampler(sizes: Sizes): (logWeights: Float64Array, rng: Rng) => void;
}

export function total(values: Sizes): number {
  return values.reduce((sum, value) => sum + value, 0);
}

export function normalizeLogs(logWeights: Float64Array): void {
  const logTotal = logSumExp(logWeights);
  for (let j = 0; j < logWeights.length; j++) logWeights[j] -= logTotal;
}

export function momentsOf(pmf: Float64Array): Moments {
  const mean = pmf.reduce((sum, p, k) => sum + p * k, 0);
  return { mean, sd: Math.sqrt(pmf.reduce((sum, p, k) => sum + p * (k - mean) ** 2, 0)) };
}

/** Probabilities of a cluster count below this are dropped, which keeps the work well below n². */
export function negligible(n: number): number {
  return n <= 5000 ? 1e-300 : 1e-40;
}

/** Refuses work that would take minutes. A step is about one multiplication. */
export function checkWork(what: string, steps: number, cure: string): void {
  if (steps > 3e10) throw new InputError(`${what} would take ${formatNumber(steps, 2)} steps; ${cure}`);
}

/** The first terms, at most `length`, of the product of two power series whose coefficients are in logs. */
export function logConvolve(a: Float64Array, b: Float64Array, length: number): Float64Array {
  const out = new Float64Array(Math.min(length, a.length + b.length - 1));
  for (let k = 0; k < out.length; k++) {
    const from = Math.max(0, k - b.length + 1);
    const to = Math.min(k, a.length - 1);
    let top = -Infinity;
    for (let i = from; i <= to; i++) if (a[i] + b[k - i] > top) top = a[i] + b[k - i];
    let sum = 0;
    for (let i = from; i <= to; i++) {
      const drop = a[i] + b[k - i] - top;
      if (drop > -45) sum += Math.exp(drop);
    }
    out[k] = top + Math.log(sum);
  }
  return out;
}
