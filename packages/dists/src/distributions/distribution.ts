import type { Rng } from '../random/rng.js';

/**
 * The distribution of one number. Its functions also work detached, as in `xs.map(d.pdf)`.
 * They take any number but NaN, the infinities and points outside the support included.
 */
export interface Distribution<Moment extends number | undefined = number | undefined> {
  /** Undefined if it does not exist. */
  readonly mean: Moment;
  /** Undefined if the mean does not exist; otherwise it may be Infinity. */
  readonly variance: Moment;
  readonly pdf: (x: number) => number;
  readonly logPdf: (x: number) => number;
  /** P(X ≤ x). */
  readonly cdf: (x: number) => number;
  /** log P(X ≤ x), also where the probability itself would round to 0 or 1. */
  readonly logCdf: (x: number) => number;
  /** The survival function P(X > x), which keeps the digits that `1 - cdf(x)` loses. */
  readonly sf: (x: number) => number;
  readonly logSf: (x: number) => number;
  /** The inverse of `cdf`. At 0 and 1, the ends of the support. */
  readonly quantile: (p: number) => number;
  /** The inverse of `sf`, which keeps the digits that `quantile(1 - p)` loses. */
  readonly inverseSf: (p: number) => number;
  /** The inverse of `logCdf`, for probabilities too small for a double. */
  readonly inverseLogCdf: (logP: number) => number;
  readonly inverseLogSf: (logP: number) => number;
  /** Independent draws. Pass `createRng(seed)` to make them repeatable. */
  readonly sample: (n: number, rng?: Rng) => Float64Array;
}

/**
 * A distribution on the integers. `pdf` and `logPdf` are the mass, which is 0 between integers. `quantile(p)` is the
 * smallest k with cdf(k) ≥ p, and `inverseSf(p)` the smallest with sf(k) ≤ p.
 */
export interface DiscreteDistribution<
  Moment extends number | undefined = number | undefined,
> extends Distribution<Moment> {
  /** P(X = k). */
  readonly pmf: (k: number) => number;
  readonly logPmf: (k: number) => number;
}
