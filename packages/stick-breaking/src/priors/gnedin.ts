// Gnedin (2010): uniform Dirichlet weights on H components, where P(H = h) = γ(1 − γ)_(h − 1)/h!.
import { logRising, sampleLogGamma, samplePoisson } from '@finetti/dists/internal';
import { type GibbsForm, gibbsMembers, urnSampler } from './gibbs.js';
import { type Law, momentsOf, total } from './law.js';
import { conjugateWeights } from './pitman-yor.js';

export function gnedinLaw(gamma: number): Law & GibbsForm {
  const form: GibbsForm = {
    discount: -1,
    logV: (n, k) =>
      logRising(gamma, n - k) +
      logRising(1 - gamma, k - 1) -
      logRising(k, n - k) -
      logRising(1 + gamma, n - 1),
    newWeight: (n, k) => (k * (k - gamma)) / (n - k + gamma),
  };

  /** The law of the number j of new clusters: V(n + m, k + j)/V(n, k)·C(m, j)·(n + k + j)_(m − j), by its ratios. */
  function newPmf(n: number, k: number, m: number): Float64Array {
    const pmf = new Float64Array(m + 1);
    let top = 0;
    for (let j = 0; j < m; j++) {
      pmf[j + 1] = pmf[j] + Math.log((form.newWeight(n + m - 1, k + j) * (m - j)) / ((j + 1) * (n + k + j)));
      top = Math.max(top, pmf[j + 1]);
    }
    const sum = pmf.reduce((sum, log) => sum + Math.exp(log - top), 0);
    return pmf.map((log) => Math.exp(log - top) / sum);
  }

  return {
    ...gibbsMembers(form),
    components: Infinity,
    countPmf(n: number): Float64Array {
      const pmf = new Float64Array(n + 1);
      pmf.set(newPmf(1, 1, n - 1), 1);
      return pmf;
    },
    expectedNew: (sizes, m) => momentsOf(newPmf(total(sizes), sizes.length, m)).mean,
    partitionSampler: () => urnSampler(form),
    weightSampler(sizes) {
      // One item says nothing about H. Given more, H − k is beta negative binomial.
      const [n, k] = [total(sizes) || 1, sizes.length || 1];
      return (logWeights, rng) => {
        const logMean =
          sampleLogGamma(k, rng) + sampleLogGamma(k - gamma, rng) - sampleLogGamma(n - k + gamma, rng);
        const mean = Math.exp(Math.min(logMean, 690));
        const empty = k - sizes.length + (mean > 1e15 ? mean : samplePoisson(mean, rng));
        conjugateWeights(logWeights, sizes, -1, (h) => empty - h, rng);
      };
    },
  };
}
