import { InputError } from '@finetti/core';
import { checkNumber } from '@finetti/core/internal';
import stdlib from '@stdlib/stats-base-dists';
import { checkPoint, describeCall, sampler, seal } from '../distributions/define.js';
import { cornishFisher, defineDiscrete } from '../distributions/discrete.js';
import type { DiscreteDistribution } from '../distributions/distribution.js';
import { checkParameters } from '../distributions/parameters.js';
import { log1mExp, log1pRatio } from '../special/log-space.js';

/** All the mass at one value, which need not be whole. `pdf` is that mass, where stdlib's is Infinity. */
export function degenerate(parameters: { value: number }): DiscreteDistribution<number> {
  checkParameters('degenerate', parameters, ['value'], { 'mu mean location': 'value' });
  const value = checkNumber('value', parameters.value);
  type Curve = (x: number) => number;
  const checked =
    (f: Curve): Curve =>
    (x) => {
      checkPoint(x);
      return f(x);
    };
  const pmf = checked((x) => stdlib.degenerate.pmf(x, value));
  const cdf = checked((x) => stdlib.degenerate.cdf(x, value));
  const logPmf: Curve = (x) => Math.log(pmf(x));
  const inverse: Curve = (p) => stdlib.degenerate.quantile(checkNumber('p', p, { min: 0, max: 1 }), value);
  const logInverse: Curve = (logP) =>
    inverse(Math.exp(checkNumber('logP', logP, { max: 0, infinite: true })));
  const distribution: DiscreteDistribution<number> = {
    mean: value,
    variance: 0,
    pmf,
    logPmf,
    pdf: pmf,
    logPdf: logPmf,
    cdf,
    logCdf: (x) => Math.log(cdf(x)),
    sf: (x) => 1 - cdf(x),
    logSf: (x) => Math.log(1 - cdf(x)),
    quantile: inverse,
    inverseSf: inverse,
    inverseLogCdf: logInverse,
    inverseLogSf: logInverse,
    sample: sampler(() => value),
  };
  return seal(distribution, () => describeCall('degenerate', { value }));
}

/** The uniform distribution on the integers from `lower` to `upper`, both included. */
export function discreteUniform(parameters: { lower: number; upper: number }): DiscreteDistribution<number> {
  checkParameters('discreteUniform', parameters, ['lower', 'upper'], { 'a min': 'lower', 'b max': 'upper' });
  const lower = checkNumber('lower', parameters.lower, { integer: true });
  const upper = checkNumber('upper', parameters.upper, { integer: true, min: lower });
  const count = upper - lower + 1;
  if (count > 2 ** 52) throw new InputError(`lower and upper may span at most 2^52 integers, got ${count}`);
  const held = (k: number, above: boolean): number => (above ? upper - k : k - lower + 1);
  return defineDiscrete({
    name: 'discreteUniform',
    parameters: { lower, upper },
    support: [lower, upper],
    mean: stdlib.discreteUniform.mean(lower, upper),
    variance: stdlib.discreteUniform.variance(lower, upper),
    pmf: (k) => stdlib.discreteUniform.pmf(k, lower, upper),
    logPmf: (k) => stdlib.discreteUniform.logpmf(k, lower, upper),
    tail: (k, above) => held(k, above) / count,
    logTail: (k, above) => -log1pRatio(held(k, !above), held(k, above)),
    guess: (logP, above) => (above ? upper - count * Math.exp(logP) : lower + count * Math.exp(logP)),
    draw: (rng) => lower + rng.integer(count),
  });
}

/** The number of failures before the first success, in trials that each succeed with probability p. */
export function geometric(parameters: { p: number }): DiscreteDistribution<number> {
  checkParameters('geometric', parameters, ['p'], { 'prob probability': 'p' });
  const p = checkNumber('p', parameters.p, { above: 0, max: 1 });
  const logFailure = Math.log1p(-p);
  return defineDiscrete({
    name: 'geometric',
    parameters: { p },
    support: [0, p === 1 ? 0 : Infinity],
    mean: (1 - p) / p,
    variance: (1 - p) / p / p,
    logPmf: (k) => Math.log(p) + k * logFailure,
    logTail: (k, upper) => (upper ? (k + 1) * logFailure : log1mExp((k + 1) * logFailure)),
    guess: (logP, upper) => (upper ? logP : log1mExp(logP)) / logFailure,
    draw: (rng) => Math.floor(rng.exponential() / -logFailure),
  });
}

// Beyond this size, the least mass 2⁻ⁿ underflows.
const MAX_RANKS = 1000;

/** Wilcoxon's signed rank statistic of `size` observations: the sum of a random subset of 1, …, size. */
export function signedRank(parameters: { size: number }): DiscreteDistribution<number> {
  checkParameters('signedRank', parameters, ['size'], { n: 'size' });
  const size = checkNumber('size', parameters.size, { integer: true, min: 1, max: MAX_RANKS });
  const top = (size * (size + 1)) / 2;
  const variance = (top * (2 * size + 1)) / 12;
  let table: { masses: Float64Array; sums: Float64Array } | undefined;

  /** The lower half of the law, by counting subsets. stdlib's recursion takes seconds from a size of 200. */
  function tabulate(): NonNullable<typeof table> {
    const masses = new Float64Array(Math.floor(top / 2) + 1);
    masses[0] = 2 ** -size;
    for (let rank = 1; rank <= size; rank++) {
      const last = Math.min((rank * (rank + 1)) / 2, masses.length - 1);
      for (let k = last; k >= rank; k--) masses[k] += masses[k - rank];
    }
    let sum = 0;
    return { masses, sums: masses.map((mass) => (sum += mass)) };
  }

  const pmf = (k: number): number => (table ??= tabulate()).masses[Math.min(k, top - k)];
  const half = (k: number): number => (2 * k + 1 === top ? 0.5 : (table ??= tabulate()).sums[k]);
  const cdf = (k: number): number => (2 * k < top ? half(k) : 1 - half(top - 1 - k));
  const logCdf = (k: number): number => (2 * k < top ? Math.log(half(k)) : Math.log1p(-half(top - 1 - k)));
  return defineDiscrete({
    name: 'signedRank',
    parameters: { size },
    support: [0, top],
    mean: top / 2,
    variance,
    pmf,
    logPmf: (k) => Math.log(pmf(k)),
    tail: (k, upper) => cdf(upper ? top - 1 - k : k),
    logTail: (k, upper) => logCdf(upper ? top - 1 - k : k),
    guess: cornishFisher(top / 2, variance, 0),
  });
}
