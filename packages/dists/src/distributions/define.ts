import {
  INSPECT,
  checkAllocation,
  checkCount,
  checkNumber,
  clamp,
  formatNumber,
} from '@finetti/core/internal';
import { type Rng, resolveRng } from '../random/rng.js';
import type { Distribution } from './distribution.js';

/**
 * The mathematics of a continuous distribution. Densities are asked only at finite points of the support, its
 * ends included; probabilities only strictly inside it; and quantiles only strictly between 0 and 1.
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
  quantile(p: number): number;
  /** These three default to the exponential of their logarithm, which costs a few digits far into a tail. */
  pdf?(x: number): number;
  cdf?(x: number): number;
  sf?(x: number): number;
  /** By default, the quantile of a uniform. */
  draw?(rng: Rng): number;
}

type Curve = (x: number) => number;

function checkPoint(x: number): void {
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
    pdf = (x: number) => Math.exp(logPdf(x)),
    cdf = (x: number) => Math.exp(logCdf(x)),
    sf = (x: number) => Math.exp(logSf(x)),
    draw = (rng: Rng) => quantile(rng.uniform()),
  } = definition;

  const density =
    (f: Curve, outside: number): Curve =>
    (x) => {
      checkPoint(x);
      return x >= lower && x <= upper && Number.isFinite(x) ? f(x) : outside;
    };
  // Here and in `quantile`, rounding may not carry a result out of its range.
  const probability =
    (f: Curve, below: number, above: number): Curve =>
    (x) => {
      checkPoint(x);
      return x >= upper ? above : x <= lower ? below : Math.min(f(x), Math.max(below, above));
    };
  function quantile(p: number): number {
    if (typeof p === 'number' && p > 0 && p < 1) {
      return clamp(definition.quantile(p), lower, upper);
    }
    return checkNumber('p', p, { min: 0, max: 1 }) === 0 ? lower : upper;
  }
  function sample(n: number, rng?: Rng): Float64Array {
    const out = new Float64Array(checkSampleSize(n));
    const stream = resolveRng(rng);
    for (let i = 0; i < n; i++) out[i] = draw(stream);
    return out;
  }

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
    sample,
  };
  return seal(distribution, () => {
    const fields = Object.entries(parameters).map(([key, value]) => `${key}: ${formatNumber(value, 6)}`);
    return `${name}({ ${fields.join(', ')} })`;
  });
}
