// Zeng (2025), chapter 2: 1 − v = b·β, where β ~ Beta(α, 1), and b is 1 with probability p and otherwise ε.
import type { Rng } from '@finetti/dists';
import { IncompleteBeta, log1mExp, logAddExp, logBeta, sampleLogitBeta } from '@finetti/dists/internal';
import { findRoot } from '@finetti/linalg/internal';
import { type Law, checkWork, negligible } from './law.js';
import { type Sticks, orderedLaw } from './ordered.js';

/** Small enough for the cluster count to be consistent (theorem 2-4). */
export function defaultEpsilon(concentration: number, n: number): number {
  return n ** -(1.1 + Math.ceil(concentration));
}

function logIncompleteBeta(a: number, b: number, logX: number): number {
  const at = { x: Math.exp(logX), y: -Math.expm1(logX), logX, logY: log1mExp(logX) };
  return logX === 0 ? 0 : new IncompleteBeta(a, b).logTail(at, false).value;
}

/** The log of a Beta(a, n + 1) draw that is cut to below ε. */
function sampleLogCutBeta(a: number, n: number, logEpsilon: number, rng: Rng): number {
  // Each try succeeds with probability at least (1 − ε)ⁿ.
  for (let tries = 0; tries < 20; tries++) {
    const logX = logEpsilon - rng.exponential() / a;
    if (n === 0 || n * log1mExp(logX) > -rng.exponential()) return logX;
  }
  const level = logIncompleteBeta(a, n + 1, logEpsilon) - rng.exponential();
  // The cdf is at most xᵃ/(a·B).
  const lower = (level + Math.log(a) + logBeta(a, n + 1)) / a - 1;
  return findRoot((logX) => logIncompleteBeta(a, n + 1, logX) - level, { lower, upper: logEpsilon }).x;
}

export interface QuasiBernoulliSticks extends Required<Sticks> {
  /** log M(n, m) less that of a plain Beta(1, α) stick, times p. It rises with n and falls to 0 with m. */
  logExcess(n: number, m: number): number;
}

/** Clusters in stick order have probability ∏ G(gⱼ)·M(nⱼ, gⱼ₊₁), for gⱼ = nⱼ + nⱼ₊₁ + …: `logSkip` and `logMoment`. */
export function quasiBernoulliSticks(p: number, alpha: number, epsilon: number): QuasiBernoulliSticks {
  const [logP, logQ, logEpsilon] = [Math.log(p), Math.log1p(-p), Math.log(epsilon)];

  /** The log odds that b = ε, given n items at the stick and m beyond it. */
  function logOdds(n: number, m: number, logB: number): number {
    const bound = logQ - logP + (m && m * logEpsilon) - Math.log(m + alpha) - logB;
    // The bound leaves out a factor between (1 − ε)ⁿ and 1.
    if (bound < -45 || n * epsilon < 1e-17) return bound;
    return logQ - logP - alpha * logEpsilon + logIncompleteBeta(m + alpha, n + 1, logEpsilon);
  }

  return {
    components: Infinity,
    logMoment(_, n, m) {
      const logB = logBeta(m + alpha, n + 1);
      return Math.log(alpha) + logP + logB + logAddExp(0, logOdds(n, m, logB));
    },
    logExcess: (n, m) => logAddExp(0, logOdds(n, m, logBeta(m + alpha, n + 1))),
    logSkip: (g) => Math.log((g + alpha) / (g + alpha * (1 - p) * (1 - epsilon ** g))),
    sampleLogit(_, n, m, rng) {
      const odds = Math.exp(logOdds(n, m, logBeta(m + alpha, n + 1)));
      if (rng.uniform() * (1 + odds) < 1) return sampleLogitBeta(n + 1, m + alpha, rng);
      const logLeft = sampleLogCutBeta(m + alpha, n, logEpsilon, rng);
      return log1mExp(logLeft) - logLeft;
    },
  };
}

/** E values[I] for I ~ Binomial(g, ε), summed outwards from the mode. */
function binomialMean(
  values: Float64Array,
  g: number,
  epsilon: number,
  inverse: Float64Array,
  floor: number,
): number {
  if (epsilon === 1) return values[g];
  const mode = Math.min(g, Math.floor((g + 1) * epsilon));
  const odds = epsilon / (1 - epsilon);
  const against = 1 / odds;
  let sum = values[mode];
  let mass = 1;
  for (let i = mode + 1, weight = 1; i <= g && weight > floor; i++) {
    weight *= odds * (g - i + 1) * inverse[i];
    sum += weight * values[i];
    mass += weight;
  }
  for (let i = mode - 1, weight = 1; i >= 0 && weight > floor; i--) {
    weight *= against * (i + 1) * inverse[g - i];
    sum += weight * values[i];
    mass += weight;
  }
  return sum / mass;
}

/**
 * By the recursion on the first occupied stick. The items that pass it are a binomial thinning by b, then one by β,
 * and the second is a running mean over their number. So each count costs about n steps, not n².
 */
function countPmf(
  n: number,
  p: number,
  alpha: number,
  epsilon: number,
  sticks: Required<Sticks>,
): Float64Array {
  const floor = Math.max(negligible(n), n > 200 ? 1e-30 : 0);
  const window = 2 + 16 * Math.sqrt(n * epsilon * (1 - epsilon));
  const counts = Math.min(n, 30 + 2 * Math.min(alpha * Math.log1p(n / alpha), 70 / (1 - p) / (1 - epsilon)));
  checkWork(`the cluster count of ${n} items`, n * window * counts, 'lower epsilon or the concentration');
  const pmf = new Float64Array(n + 1);
  const skip = pmf.map((_, g) => g && Math.exp(sticks.logSkip(g)));
  const inverse = pmf.map((_, i) => 1 / i);
  const means = new Float64Array(n + 1);
  // P(t clusters among g items), for each g.
  const chance = new Float64Array(n + 1);
  chance[0] = 1;
  for (let t = 1, mass = 0; t <= n && (mass < 0.999 || pmf[t - 1] > floor); mass += pmf[t++]) {
    means[0] = chance[0];
    chance[0] = 0;
    for (let g = 1; g <= n; g++) {
      const before = chance[g];
      // Until the stick is known to be occupied, all g items may not pass it.
      means[g] = (means[g - 1] * g) / (g + alpha);
      chance[g] = skip[g] * (p * means[g] + (1 - p) * binomialMean(means, g, epsilon, inverse, floor));
      means[g] += (before * alpha) / (g + alpha);
    }
    pmf[t] = chance[n];
  }
  return pmf;
}

export function quasiBernoulliLaw(p: number, alpha: number, epsilon: number): Law {
  const sticks = quasiBernoulliSticks(p, alpha, epsilon);
  return orderedLaw(sticks, (n) => countPmf(n, p, alpha, epsilon, sticks));
}
