import { checkNumber } from '@finetti/core/internal';
import type { Rng } from '../random/rng.js';
import { firstInteger } from '../special/first-integer.js';
import { log1mExp } from '../special/log-space.js';
import { standardQuantileOfLog } from '../special/normal-quantile.js';
import { checkPoint, describeCall, sampler, seal } from './define.js';
import type { DiscreteDistribution } from './distribution.js';

/**
 * The mathematics of a distribution on the integers. Masses are asked only at integers of the support, and tails
 * only at those below its upper end. Nothing is asked of a support of one point.
 */
export interface DiscreteDefinition<Moment extends number | undefined> {
  name: string;
  parameters: Record<string, number | Float64Array>;
  support: readonly [lower: number, upper: number];
  mean: Moment;
  variance: Moment;
  logPmf(k: number): number;
  /** log P(X ≤ k), or with `upper` log P(X > k). */
  logTail(k: number, upper: boolean): number;
  /** These two default to the exponential of their logarithm. */
  pmf?(k: number): number;
  tail?(k: number, upper: boolean): number;
  /** Where to start the search for a quantile, given the log of a tail of at most ½. */
  guess(logP: number, upper: boolean): number;
  /** By default, the quantile of a uniform. */
  draw?(rng: Rng): number;
}

/** The Cornish-Fisher guess at a quantile. `lean` is the third central moment over the variance. */
export function cornishFisher(
  mean: number,
  variance: number,
  lean: number,
): DiscreteDefinition<number>['guess'] {
  return (logP, upper) => {
    const z = (upper ? -1 : 1) * standardQuantileOfLog(logP);
    return mean + Math.sqrt(variance) * z + (lean * (z * z - 1)) / 6;
  };
}

/**
 * A probability within rounding of a short decimal becomes that decimal. Otherwise a cdf that is exactly ½ could
 * come out just below it, and move the median by a whole step.
 */
export function tidy(p: number): number {
  const short = Math.round(p * 1e8) / 1e8;
  return Math.abs(p - short) < Math.min(short, 1 - short) * 1e-14 + (short < 1 ? 2e-16 * short : 0)
    ? short
    : p;
}

/** As `defineDistribution`, for the integers. Each inverse searches the very function that it inverts. */
export function defineDiscrete<Moment extends number | undefined>(
  definition: DiscreteDefinition<Moment>,
): DiscreteDistribution<Moment> {
  const {
    support: [lower, upper],
    logPmf,
    logTail,
    guess,
    pmf = (k: number) => Math.exp(logPmf(k)),
    tail = (k: number, above: boolean) => tidy(Math.exp(logTail(k, above))),
    draw = (rng: Rng) => quantile(rng.uniform()),
  } = definition;
  type Curve = (x: number) => number;

  const mass =
    (f: Curve, never: number, surely: number): Curve =>
    (k) => {
      checkPoint(k);
      if (!(k >= lower && k <= upper && Number.isInteger(k))) return never;
      return lower === upper ? surely : Math.min(f(k), surely);
    };
  const probability =
    (f: typeof logTail, above: boolean, never: number, surely: number): Curve =>
    (x) => {
      checkPoint(x);
      if (x < lower || x >= upper) return x < lower === above ? surely : never;
      return Math.min(f(Math.floor(x), above), surely);
    };
  function search(curve: Curve, level: number, logP: number, above: boolean): number {
    if (logP === 0 || logP === -Infinity || lower === upper) return logP < 0 === above ? upper : lower;
    const start = logP > -Math.LN2 ? guess(log1mExp(logP), !above) : guess(logP, above);
    return firstInteger((k) => (above ? curve(k) <= level : curve(k) >= level), start, lower, upper);
  }
  const inverse =
    (curve: Curve, above: boolean): Curve =>
    (p) =>
      search(curve, checkNumber('p', p, { min: 0, max: 1 }), Math.log(p), above);
  const logInverse =
    (curve: Curve, above: boolean): Curve =>
    (logP) =>
      search(curve, checkNumber('logP', logP, { max: 0, infinite: true }), logP, above);

  const [cdf, sf] = [false, true].map((above) => probability(tail, above, 0, 1));
  const [logCdf, logSf] = [false, true].map((above) => probability(logTail, above, -Infinity, 0));
  const [pdf, logPdf] = [mass(pmf, 0, 1), mass(logPmf, -Infinity, 0)];
  const quantile = inverse(cdf, false);
  const distribution = {
    mean: definition.mean,
    variance: definition.variance,
    pmf: pdf,
    logPmf: logPdf,
    pdf,
    logPdf,
    cdf,
    logCdf,
    sf,
    logSf,
    quantile,
    inverseSf: inverse(sf, true),
    inverseLogCdf: logInverse(logCdf, false),
    inverseLogSf: logInverse(logSf, true),
    sample: sampler(lower === upper ? () => lower : draw),
  };
  return seal(distribution, () => describeCall(definition.name, definition.parameters));
}
