// The gamma family, on u = log x less its mean. That has no units and no boundary, and as the density of u is
// exp(Σu) times that of x, it is constant given the sufficient statistics.
import { gamma } from '@finetti/dists';
import { digamma } from '@finetti/dists/internal';
import { findRoot } from '@finetti/linalg/internal';
import type { Hypothesis } from './hypothesis.js';

export const DISTANCES = ['andersonDarling', 'cramerVonMises', 'kolmogorovSmirnov'] as const;

/** A distance from the fitted gamma, or a function of the sample whose large values count against the family. */
export type GammaStatistic = (typeof DISTANCES)[number] | ((x: Float64Array) => number);

export interface GammaSample {
  /** The logs of the data, less `center`, their mean. */
  readonly observed: Float64Array;
  readonly center: number;
  readonly statistic: GammaStatistic;
}

/** The mean of exp(u) − 1 − u, which is the part of the mean of exp(u) that Σu does not fix. */
function meanExcess(u: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += Math.expm1(u[i]) - u[i];
  return sum / u.length;
}

/** The maximum likelihood shape, and the log of the mean of exp(u). Every sample of a test has the same. */
export function fitCentered(u: Float64Array): { shape: number; logMean: number } {
  const logMean = Math.log1p(meanExcess(u));
  // log a − ψ(a) lies between 1/2a and 1/a, and cancels for large a.
  const gap = (a: number): number => (a > 1e3 ? 1 / (2 * a) + 1 / (12 * a * a) : Math.log(a) - digamma(a));
  const { x } = findRoot((t) => gap(t / logMean) - logMean, { lower: 0.4, upper: 1.1 });
  return { shape: x / logMean, logMean };
}

function distanceFromFit(
  name: (typeof DISTANCES)[number],
  observed: Float64Array,
): (u: Float64Array) => number {
  const { shape, logMean } = fitCentered(observed);
  const law = gamma({ shape, rate: shape });
  const n = observed.length;
  return (u) => {
    let total = name === 'andersonDarling' ? -n : name === 'cramerVonMises' ? 1 / (12 * n) : 0;
    u.sort().forEach((value, i) => {
      const [x, middle] = [Math.max(Math.exp(value - logMean), Number.MIN_VALUE), (i + 0.5) / n];
      if (name === 'andersonDarling') total -= 2 * (middle * law.logCdf(x) + (1 - middle) * law.logSf(x));
      else if (name === 'cramerVonMises') total += (law.cdf(x) - middle) ** 2;
      else total = Math.max(total, Math.abs(law.cdf(x) - middle) + 0.5 / n);
    });
    return total;
  };
}

export function gammaHypothesis({ observed, center, statistic }: GammaSample): Hypothesis {
  const n = observed.length;
  const [values, slopes, excess] = [2, 2 * n, n].map((length) => new Float64Array(length));
  const at = new Float64Array(n).fill(NaN);
  slopes.fill(1, 0, n);
  let mean = 0;

  /** Newton's method asks for the values and the slopes at each point, and they share the exponentials. */
  function expand(u: Float64Array): void {
    let sum = 0;
    for (let i = 0; i < n; i++) {
      if (at[i] !== u[i]) excess[i] = Math.expm1((at[i] = u[i]));
      sum += excess[i] - u[i];
    }
    mean = sum / n;
  }

  return {
    observed,
    sufficient(u) {
      expand(u);
      values[0] = 0;
      for (let i = 0; i < n; i++) values[0] += u[i];
      // Its log bends less, which helps Newton's method.
      values[1] = Math.log(mean);
      return values;
    },
    jacobian(u) {
      expand(u);
      for (let i = 0; i < n; i++) slopes[n + i] = excess[i] / (n * mean);
      return slopes;
    },
    statistic:
      typeof statistic === 'function'
        ? (u) => statistic(u.map((value) => Math.exp(value + center)))
        : distanceFromFit(statistic, observed),
  };
}
