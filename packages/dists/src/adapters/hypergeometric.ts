import { checkNumber, clamp } from '@finetti/core/internal';
import stdlib from '@stdlib/stats-base-dists';
import { cornishFisher, defineDiscrete } from '../distributions/discrete.js';
import type { DiscreteDistribution } from '../distributions/distribution.js';
import { checkParameters } from '../distributions/parameters.js';
import type { Rng } from '../random/rng.js';
import { binomialLogMass } from '../special/count-masses.js';
import { proportion } from '../special/incomplete-beta.js';
import { log1mExp } from '../special/log-space.js';

// A tail is a sum over about eight standard deviations, which is two million terms here.
const MAX_POPULATION = 1e12;

/** The number of successes in `draws` without replacement, from a `population` that holds `successes` of them. */
export function hypergeometric(parameters: {
  population: number;
  successes: number;
  draws: number;
}): DiscreteDistribution<number> {
  checkParameters('hypergeometric', parameters, ['population', 'successes', 'draws'], {
    'N K n M m k':
      'pass the size of the population, the successes in it and the number of draws by those names',
  });
  const population = checkNumber('population', parameters.population, {
    integer: true,
    min: 0,
    max: MAX_POPULATION,
  });
  const successes = checkNumber('successes', parameters.successes, {
    integer: true,
    min: 0,
    max: population,
  });
  const draws = checkNumber('draws', parameters.draws, { integer: true, min: 0, max: population });
  const failures = population - successes;
  const [lower, upper] = [Math.max(0, draws - failures), Math.min(draws, successes)];
  const mode = clamp(Math.floor(((draws + 1) * (successes + 1)) / (population + 2)), lower, upper);

  // A ratio of binomial masses, as stdlib's differences of log factorials cancel in a large population.
  const p = proportion(draws / population);
  const logWhole = binomialLogMass(draws, population, p);
  const logPmf = (k: number): number =>
    binomialLogMass(k, successes, p) + binomialLogMass(draws - k, failures, p) - logWhole;
  /** The mass at k + 1 over that at k. */
  const growth = (k: number): number =>
    ((successes - k) * (draws - k)) / ((k + 1) * (failures - draws + k + 1));

  function logTail(k: number, above: boolean): number {
    // The sum runs away from the mean, where the tail is the smaller one, or nearly.
    const up = k + 0.5 > mean;
    const first = up ? k + 1 : k;
    let sum = 1;
    for (let j = first, term = 1; term > 1e-18 * sum && j !== (up ? upper : lower); sum += term) {
      term *= up ? growth(j++) : 1 / growth(--j);
    }
    const value = logPmf(first) + Math.log(sum);
    return up === above ? value : log1mExp(value);
  }

  /** The generator of Devroye (1987) for any log-concave mass. It needs at most five tries on average. */
  function draw(rng: Rng): number {
    const logTop = logPmf(mode);
    const top = Math.exp(logTop);
    const w = 1 + top / 2;
    for (;;) {
      const e = rng.uniform() * (1 + w) < w ? 0 : rng.exponential();
      const k = mode + (rng.uniform() < 0.5 ? -1 : 1) * Math.round((e ? w + e : rng.uniform() * w) / top);
      if (k >= lower && k <= upper && rng.exponential() + e >= logTop - logPmf(k)) return k;
    }
  }

  const mean = lower === upper ? lower : stdlib.hypergeometric.mean(population, successes, draws);
  const variance = lower === upper ? 0 : stdlib.hypergeometric.variance(population, successes, draws);
  return defineDiscrete({
    name: 'hypergeometric',
    parameters: { population, successes, draws },
    support: [lower, upper],
    mean,
    variance,
    logPmf,
    logTail,
    guess: cornishFisher(mean, variance, (1 - (2 * successes) / population) * (1 - 2 * p.x)),
    draw,
  });
}
