import type { Matrix, MatrixLike } from '@finetti/core';
import type { MultivariateSkewDistribution, Rng } from '@finetti/dists';
import type { SkewDensity } from './density.js';
import type { SkewDrawOptions, SkewDraws } from './draws.js';
import type { SkewMgf, SkewMoments, SkewProbability } from './integrals.js';
import type { Standardized, UnifiedSkewNormalParameters, UnifiedSkewTParameters } from './parameters.js';
import type { SkewEstimateOptions } from './probability.js';

/** In one dimension, a point may be a number. */
type Point = number | ArrayLike<number>;

/** A number for one point, and a vector for a matrix with a point in each row. */
interface Density {
  (point: Point): number;
  (points: MatrixLike): Float64Array;
}

/**
 * What the unified skew-normal and skew-t share. Up to three dependent latent coordinates, the density and moments
 * are deterministic, except that a skew-t with three samples its density in far tails. Where they are sampled,
 * `logPdf`, `pdf`, `mean` and `cov` are what `density` and `moments` give with `seed: 0`; call those for the errors.
 */
interface UnifiedSkew<Self, Missing extends undefined> extends Standardized {
  readonly dimension: number;
  readonly latentDimension: number;
  /** Infinity for a skew-normal. */
  readonly df: number;
  /** Computed on first use. */
  readonly mean: Float64Array | Missing;
  readonly cov: Matrix | Missing;
  readonly pdf: Density;
  readonly logPdf: Density;
  /** The density at one point or at the rows of a matrix, with errors. All points share one denominator. */
  readonly density: (x: Point | MatrixLike, options?: SkewEstimateOptions) => SkewDensity;
  /** The probability that every coordinate is at most its element of `x`, with its error. */
  readonly cdf: (x: Point, options?: SkewEstimateOptions) => SkewProbability;
  /** The mean and covariance, with errors. */
  readonly moments: (options?: SkewEstimateOptions) => SkewMoments<Missing>;
  /** Independent, exact draws, one in each row. It throws at once if that is hopeless; `draw` then serves. */
  readonly sample: (n: number, rng?: Rng) => Matrix;
  /** Exact draws while they are affordable, and otherwise a Markov chain. The result says which. */
  readonly draw: (options?: SkewDrawOptions) => SkewDraws;
  /** The distribution of one coordinate, or of several in the given order. */
  readonly marginal: (indices: Point) => Self;
  /** The distribution of the other coordinates, in their order, given the values of some. */
  readonly conditional: (indices: Point, values: Point) => Self;
  /** The same, given that those coordinates are above these limits. Each adds a latent coordinate. */
  readonly conditionalAbove: (indices: Point, limits: Point) => Self;
  /** The distribution of matrix·X + offset. The rows of `matrix` must be linearly independent. */
  readonly affine: (matrix: MatrixLike, offset?: Point) => Self;
}

export interface UnifiedSkewNormal extends UnifiedSkew<UnifiedSkewNormal, never> {
  /** The moment generating function, E exp(t·X), with its error. */
  readonly mgf: (t: Point, options?: SkewEstimateOptions) => SkewMgf;
  /** The joint distribution of this vector followed by an independent one. */
  readonly stack: (other: UnifiedSkewNormal | MultivariateSkewDistribution) => UnifiedSkewNormal;
  /** The distribution of the sum with an independent vector. */
  readonly add: (other: UnifiedSkewNormal | MultivariateSkewDistribution) => UnifiedSkewNormal;
  /** Parameters that `unifiedSkewNormal` makes it from again. */
  toJSON(): UnifiedSkewNormalParameters;
}

/** Its mean is undefined up to `df` = 1, and its covariance up to `df` = 2. */
export interface UnifiedSkewT extends UnifiedSkew<UnifiedSkewT, undefined> {
  /** Parameters that `unifiedSkewT` makes it from again, or `unifiedSkewNormal` if `df` is Infinity. */
  toJSON(): UnifiedSkewTParameters;
}
