import {
  INSPECT,
  checkAllocation,
  checkCount,
  checkNumber,
  clamp,
  formatNumber,
} from '@finetti/core/internal';
import { type Rng, resolveRng } from '../random/rng.js';
import { log1mExp } from '../special/log-space.js';
import type { Distribution } from './distribution.js';

/**
 * The mathematics of a continuous distribution. Densities are asked only at finite points of the support, its
 * ends included; probabilities only strictly inside it; and quantiles only of a positive probability.
 */
export interface Definition<Moment extends number | undefined> {
  /** The factory and its checked arguments, for `console.log`. */
  name: string;
  parameters: Record<string, number>;
  /** The whole line by default. */
  support?: readonly [lower: number, upper: number];
  mean: Moment;
  variance: Moment;
  logPdf(x: number): number;
  logCdf(x: number): number;
  logSf(x: number): number;
  /** The x whose lower or `upper` tail has the probability exp(logP), which is at most ½. See `invertCurves`. */
  invert(logP: number, upper: boolean): number;
  /** The same from the probability itself, where that is quicker or keeps more digits next to the median. */
  invertPlain?(p: number, upper: boolean): number;
  /** These three default to the exponential of their logarithm, which costs a few digits far into a tail. */
  pdf?(x: number): number;
  cdf?(x: number): number;
  sf?(x: number): number;
  /** By default, the quantile of a uniform. */
  draw?(rng: Rng): number;
  /** Many draws at once, where that is quicker. */
  fill?(out: Float64Array, rng: Rng): Float64Array;
}

/** A definition that more than one family shares. */
export type Law<Moment extends number | undefined> = Omit<Definition<Moment>, 'name' | 'parameters'>;

type Curve = (x: number) => number;

export function checkPoint(x: number): void {
  if (typeof x !== 'number' || Number.isNaN(x)) checkNumber('x', x, { infinite: true });
}

/** Checks the size of a sample of `n` points with `dimension` coordinates each. */
export function checkSampleSize(n: number, dimension: number = 1): number {
  checkAllocation(`${checkCount('n', n, 0)} draws`, n * dimension, 'draw fewer at a time');
  return n;
}

/** Freezes a distribution, and gives it a readable form. */
export function seal<T extends object>(distribution: T, describe: () => string): T {
  return Object.freeze(
    Object.defineProperties(distribution, { toString: { value: describe }, [INSPECT]: { value: describe } }),
  );
}

/** The call that makes a distribution, with long vectors cut short. */
export function describeCall(name: string, parameters: Record<string, number | Float64Array>): string {
  const show = (value: number | Float64Array): string =>
    typeof value === 'number'
      ? formatNumber(value, 6)
      : `[${Array.from(value.subarray(0, 8), show).join(', ')}${value.length > 8 ? ', …' : ''}]`;
  const fields = Object.entries(parameters).map(([key, value]) => `${key}: ${show(value)}`);
  return fields.length ? `${name}({ ${fields.join(', ')} })` : `${name}()`;
}

/** The `sample` of a distribution, from one draw. */
export function sampler(draw: (rng: Rng) => number): Distribution['sample'] {
  return (n, rng) => {
    const out = new Float64Array(checkSampleSize(n));
    const stream = resolveRng(rng);
    for (let i = 0; i < n; i++) out[i] = draw(stream);
    return out;
  };
}

/** Adds to the mathematics all that distributions share: checks, limits, defaults and a readable form. */
export function defineDistribution<Moment extends number | undefined>(
  definition: Definition<Moment>,
): Distribution<Moment> {
  const {
    name,
    parameters,
    support: [lower, upper] = [-Infinity, Infinity],
    logPdf,
    logCdf,
    logSf,
    invert,
    invertPlain = (p: number, above: boolean) => invert(Math.log(p), above),
    pdf = (x: number) => Math.exp(logPdf(x)),
    cdf = (x: number) => Math.exp(logCdf(x)),
    sf = (x: number) => Math.exp(logSf(x)),
    draw = (rng: Rng) => quantile(rng.uniform()),
    fill,
  } = definition;

  const density =
    (f: Curve, outside: number): Curve =>
    (x) => {
      checkPoint(x);
      return x >= lower && x <= upper && Number.isFinite(x) ? f(x) : outside;
    };
  // Here and in the inverses, rounding may not carry a result out of its range.
  const probability =
    (f: Curve, below: number, above: number): Curve =>
    (x) => {
      checkPoint(x);
      return x >= upper ? above : x <= lower ? below : Math.min(f(x), Math.max(below, above));
    };
  // Both inverses work from the smaller tail.
  const inverse =
    (above: boolean): Curve =>
    (p) => {
      if (typeof p === 'number' && p > 0 && p < 1) {
        return clamp(p > 0.5 ? invertPlain(1 - p, !above) : invertPlain(p, above), lower, upper);
      }
      return (checkNumber('p', p, { min: 0, max: 1 }) === 0) === above ? upper : lower;
    };
  const logInverse =
    (above: boolean): Curve =>
    (logP) => {
      checkNumber('logP', logP, { max: 0, infinite: true });
      if (logP === 0 || logP === -Infinity) return logP < 0 === above ? upper : lower;
      return clamp(logP > -Math.LN2 ? invert(log1mExp(logP), !above) : invert(logP, above), lower, upper);
    };
  const quantile = inverse(false);

  const distribution = {
    mean: definition.mean,
    variance: definition.variance,
    pdf: density(pdf, 0),
    logPdf: density(logPdf, -Infinity),
    cdf: probability(cdf, 0, 1),
    logCdf: probability(logCdf, -Infinity, 0),
    sf: probability(sf, 1, 0),
    logSf: probability(logSf, 0, -Infinity),
    quantile,
    inverseSf: inverse(true),
    inverseLogCdf: logInverse(false),
    inverseLogSf: logInverse(true),
    sample: fill
      ? (n: number, rng?: Rng) => fill(new Float64Array(checkSampleSize(n)), resolveRng(rng))
      : sampler(draw),
  };
  return seal(distribution, () => describeCall(name, parameters));
}
