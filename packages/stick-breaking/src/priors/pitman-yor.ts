import type { Rng } from '@finetti/dists';
import { log1pExp, logRising, sampleLogGamma, sampleLogitBeta } from '@finetti/dists/internal';
import { type GibbsForm, type StableForm, gibbsMembers, urnSampler } from './gibbs.js';
import { type Law, type Moments, type Sizes, negligible, normalizeLogs, total } from './law.js';

/** Splits the weight in place `from` among the later places, by sticks Beta(1 − σ, rest(h)) for h = 1, 2, … */
export function breakSticks(
  logWeights: Float64Array,
  from: number,
  discount: number,
  rest: (h: number) => number,
  rng: Rng,
): void {
  for (let j = from; j < logWeights.length - 1; j++) {
    const shape = rest(j - from + 1);
    const logit = shape > 0 ? sampleLogitBeta(1 - discount, shape, rng) : Infinity;
    logWeights[j + 1] = logWeights[j] - log1pExp(logit);
    logWeights[j] -= log1pExp(-logit);
  }
}

/** Dirichlet(n₁ − σ, …, nₖ − σ, rest(0)), of which the last is broken further (Pitman 1996, corollary 20). */
export function conjugateWeights(
  logWeights: Float64Array,
  sizes: Sizes,
  discount: number,
  rest: (h: number) => number,
  rng: Rng,
): void {
  const k = sizes.length;
  for (let j = 0; j < k; j++) logWeights[j] = sampleLogGamma(sizes[j] - discount, rng);
  logWeights[k] = k === 0 ? 0 : rest(0) > 0 ? sampleLogGamma(rest(0), rng) : -Infinity;
  normalizeLogs(logWeights.subarray(0, k + 1));
  breakSticks(logWeights, k, discount, rest, rng);
}

/** The cluster count as a Markov chain, on the stretch of counts that are not negligible. */
function chainPmf(n: number, concentration: number, { discount, newWeight }: GibbsForm): Float64Array {
  const pmf = new Float64Array(n + 1);
  const up = pmf.map((_, k) => newWeight(n, k));
  const floor = negligible(n);
  pmf[1] = 1;
  for (let m = 1, low = 1, high = 1; m < n; m++) {
    const scale = 1 / (concentration + m);
    let carried = 0;
    for (let k = low; k <= high; k++) {
      const share = pmf[k] * scale;
      pmf[k] = share * (m - k * discount) + carried;
      carried = share * up[k];
    }
    if (carried > floor) pmf[++high] = carried;
    while (pmf[low] < floor) pmf[low++] = 0;
  }
  return pmf;
}

/** The urn with weights nⱼ − σ and c + kσ, the second given by `open`, so that it can end at exactly 0. */
function linearUrnLaw(
  c: number,
  discount: number,
  components: number,
  open: (k: number) => number,
  logOpened: (k: number) => number,
): Law & GibbsForm {
  const form: GibbsForm = {
    discount,
    logV: (n, k) => logOpened(k) - logRising(c + 1, n - 1),
    newWeight: (_, k) => open(k),
  };
  return {
    ...gibbsMembers(form),
    components,
    countPmf: (n) => chainPmf(n, c, form),
    countMoments(n: number): Moments {
      let [added, variance] = [0, 0];
      for (let m = 1; m < n; m++) {
        const p = (open(1) + discount * added) / (c + m);
        variance += (2 * discount * variance) / (c + m) + p * (1 - p);
        added += p;
      }
      return { mean: 1 + added, sd: Math.sqrt(Math.max(0, variance)) };
    },
    expectedNew(sizes: Sizes, m: number): number {
      const [start, weight] = [c + total(sizes), open(sizes.length)];
      if (m > 1e6) {
        // (c/σ + k)·((c + n + σ)ₘ/(c + n)ₘ − 1). A tiny σ gives the limit at 0.
        const s = Math.abs(discount) || 1e-100;
        const from = discount < 0 ? start - s : start;
        const sign = discount < 0 ? -1 : 1;
        return (
          weight && (weight / (sign * s)) * Math.expm1(sign * (logRising(from + m, s) - logRising(from, s)))
        );
      }
      let added = 0;
      for (let i = 0; i < m; i++) added += (weight + discount * added) / (start + i);
      return added;
    },
    partitionSampler: () => urnSampler(form),
    weightSampler: (sizes) => (logWeights, rng) =>
      conjugateWeights(logWeights, sizes, discount, (h) => open(sizes.length + h), rng),
  };
}

/** With a discount of 0 this is the Dirichlet process, and has no stable form. */
export function pitmanYorLaw(c: number, discount: number): Law & StableForm {
  const logOpened = (k: number): number =>
    discount <= 1e-30 * c
      ? (k - 1) * Math.log(c)
      : (k - 1) * Math.log(discount) + logRising((c + discount) / discount, k - 1);
  return {
    ...linearUrnLaw(c, discount, Infinity, (k) => c + k * discount, logOpened),
    massSampler: (_, k) => (rng) => sampleLogGamma((c + k * discount) / discount, rng),
  };
}

export function dirichletMultinomialLaw(c: number, components: number): Law & GibbsForm {
  const each = c / components;
  const logOpened = (k: number): number =>
    k > components ? -Infinity : (k - 1) * Math.log(each) + logRising(components - k + 1, k - 1);
  return {
    ...linearUrnLaw(c, -each, components, (k) => each * Math.max(0, components - k), logOpened),
    // The cells keep their own order, where sticks would be in that of their sizes.
    weightSampler: (sizes) => (logWeights, rng) => {
      for (let h = 0; h < components; h++) logWeights[h] = sampleLogGamma(each + (sizes[h] ?? 0), rng);
      logWeights[components] = -Infinity;
      normalizeLogs(logWeights);
    },
  };
}
