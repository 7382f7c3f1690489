// Every family of @stdlib/stats-base-dists, on our interface. Nothing that index.ts reaches may import this.
export { arcsine, cosine, kumaraswamy, triangular } from './adapters/bounded.js';
export { degenerate, discreteUniform, geometric, signedRank } from './adapters/counts.js';
export { frechet, gumbel, rayleigh, weibull } from './adapters/extremes.js';
export { hypergeometric } from './adapters/hypergeometric.js';
export { betaPrime, chi, erlang, f, levy, pareto } from './adapters/relatives.js';
export { studentizedRange } from './adapters/studentized-range.js';
export {
  type DiscreteDistribution,
  type Distribution,
  bernoulli,
  beta,
  binomial,
  cauchy,
  chiSquare,
  exponential,
  gamma,
  inverseGamma,
  laplace,
  logNormal,
  logistic,
  negativeBinomial,
  normal,
  poisson,
  studentT,
  uniform,
} from './distributions/index.js';
export { truncatedNormal } from './distributions/truncated-normal.js';
