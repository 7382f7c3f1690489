// Gibbs-type priors: a partition has probability V(n, k)·∏(1 − σ)_(nⱼ − 1) (Gnedin and Pitman 2006).
import type { Rng } from '@finetti/dists';
import { logRising } from '@finetti/dists/internal';
import { type Law, type Sizes, total } from './law.js';

export interface GibbsForm {
  /** σ, which is negative if the components are finitely many. */
  readonly discount: number;
  /** log V(n, k), for 1 ≤ k ≤ n. */
  logV(n: number, k: number): number;
  /** V(n + 1, k + 1)/V(n + 1, k): the weight of a new cluster beside the nⱼ − σ of the k that hold n items. */
  newWeight(n: number, k: number): number;
}

/** A Gibbs-type law with 0 < σ < 1, as normalised tilted stable jumps. */
export interface StableForm extends GibbsForm {
  /**
   * Draws of log v given n items in k clusters. Given v, a cluster has a jump Ga(nⱼ − σ), and the unoccupied atoms
   * together have a tilted stable one with tilt 1 and mass v.
   */
  massSampler(n: number, k: number): (rng: Rng) => number;
}

/** The members of a law that follow from its form alone. */
export function gibbsMembers(form: GibbsForm): GibbsForm & Pick<Law, 'logProbability' | 'urn' | 'logNoNew'> {
  const { discount, logV, newWeight } = form;
  return {
    ...form,
    logProbability: (sizes) =>
      sizes.reduce((sum, size) => sum + logRising(1 - discount, size - 1), logV(total(sizes), sizes.length)),
    urn(sizes: Sizes): Float64Array {
      const weights = [...sizes.map((size) => size - discount), newWeight(total(sizes), sizes.length)];
      const sum = total(weights);
      return Float64Array.from(weights, (weight) => weight / sum);
    },
    logNoNew(sizes: Sizes, m: number): number {
      const [n, k] = [total(sizes), sizes.length];
      return logV(n + m, k) - logV(n, k) + logRising(n - k * discount, m);
    },
  };
}

/** Seats the items in turn, in constant time each. `opens` says whether the item after n in k clusters is new. */
export function seatItems(
  labels: Int32Array,
  discount: number,
  opens: (n: number, k: number) => boolean,
  rng: Rng,
): void {
  // nⱼ − σ is 1 for each item that joined the cluster, and 1 − σ for the one that opened it.
  const joined = new Int32Array(labels.length);
  labels[0] = 0;
  for (let n = 1, k = 1; n < labels.length; n++) {
    if (opens(n, k)) labels[n] = k++;
    else {
      const follows = rng.uniform() * (n - k * discount) < n - k;
      labels[n] = joined[n - k] = follows ? joined[rng.integer(n - k)] : rng.integer(k);
    }
  }
}

/** Draws partitions by the urn. */
export function urnSampler({ discount, newWeight }: GibbsForm): (labels: Int32Array, rng: Rng) => void {
  return (labels, rng) => {
    const opens = (n: number, k: number): boolean => {
      const weight = newWeight(n, k);
      return rng.uniform() * (n - k * discount + weight) < weight;
    };
    seatItems(labels, discount, opens, rng);
  };
}
