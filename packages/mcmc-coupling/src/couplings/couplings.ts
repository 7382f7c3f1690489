import { InputError } from '@finetti/core';
import {
  checkNumber,
  checkOptions,
  describeValue,
  isArrayLike,
  isRecord,
  toVector,
} from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { LOG_ROOT_TWO_PI, resolveRng, sampleCategorical } from '@finetti/dists/internal';
import { type Covariance, displace, toFactor, whitenGap } from '../metric.js';
import { type ScalarLaw, type VectorLaw, scalarLaw, vectorLaw } from './laws.js';
import { reflectOrMeet } from './reflection.js';
import { type Law, partnerOf } from './rejection.js';

/** A draw of a pair. Each half has its own law, and `met` says that they are one value. */
export interface Pair<T> {
  x: T;
  y: T;
  met: boolean;
}

export interface MaximalCouplingOptions {
  /** Below 1, it bounds the variance of the cost, and lowers the chance of meeting by at most this factor. */
  limit?: number;
}

/**
 * Draws x from p and y from q, equal with the greatest possible probability, 1 − TV(p, q). It takes two draws on
 * average. The densities must be normalised, and both continuous or both discrete.
 *
 * @example
 * const { x, y, met } = maximalCoupling(gamma({ shape: 2 }), gamma({ shape: 3 }), rng);
 */
export function maximalCoupling(
  p: VectorLaw,
  q: VectorLaw,
  rng?: Rng,
  options?: MaximalCouplingOptions,
): Pair<Float64Array>;
export function maximalCoupling(
  p: ScalarLaw,
  q: ScalarLaw,
  rng?: Rng,
  options?: MaximalCouplingOptions,
): Pair<number>;
export function maximalCoupling(
  p: ScalarLaw | VectorLaw,
  q: ScalarLaw | VectorLaw,
  rng?: Rng,
  options: MaximalCouplingOptions = {},
): Pair<number> | Pair<Float64Array> {
  checkOptions('maximalCoupling', options, ['limit']);
  const logLimit = Math.log(checkNumber('limit', options.limit ?? 1, { above: 0, max: 1 }));
  const stream = resolveRng(rng);
  const couple = <T>(first: Law<T>, second: Law<T>): Pair<T> => {
    const x = first.draw(stream);
    const y = partnerOf(x, first, second, stream, logLimit);
    return { x, y, met: x === y };
  };
  if (isRecord(p) && 'dimension' in p) {
    const { dimension } = p as VectorLaw;
    const pair = couple(vectorLaw('p', p as VectorLaw, dimension), vectorLaw('q', q as VectorLaw, dimension));
    return { ...pair, y: pair.y.slice() };
  }
  const laws = [scalarLaw('p', p as ScalarLaw), scalarLaw('q', q as ScalarLaw)] as const;
  if ('pmf' in p !== 'pmf' in q && 'cdf' in p && 'cdf' in q) {
    throw new InputError('p and q must be both discrete or both continuous');
  }
  return couple(...laws);
}

type ScalarNormal = { mean: number; variance: number };
type VectorNormal = { mean: ArrayLike<number>; cov: Covariance };

function toNormal(name: string, law: ScalarNormal | VectorNormal): [mean: Float64Array, Float64Array] {
  const given: unknown = law;
  if (!isRecord(given)) throw new InputError(`${name} must be a normal law, got ${describeValue(law)}`);
  const scalar = typeof law.mean === 'number';
  const mean = toVector(`${name}.mean`, scalar ? [law.mean] : law.mean);
  const key = scalar ? 'variance' : 'cov';
  const factor = toFactor(`${name}.${key}`, given[key] as Covariance, mean.length);
  if (typeof given.logPdf === 'function') {
    // Other families have a mean and a variance too, but not this density there.
    const stride = factor.length === mean.length ? 1 : mean.length + 1;
    const peak = mean.reduce((sum, _, i) => sum - Math.log(factor[i * stride]) - LOG_ROOT_TWO_PI, 0);
    if (!(Math.abs(given.logPdf(law.mean) - peak) < 1e-8 * (1 + Math.abs(peak)))) {
      throw new InputError(`${name} is not normal; use maximalCoupling`);
    }
  }
  return [mean, factor];
}

/**
 * The maximal coupling of two normal laws with one covariance, at a fixed cost. Draws that do not meet are mirror
 * images, so they differ only along the line between the means.
 *
 * @example
 * reflectionCoupling(normal({ mean: 0 }), normal({ mean: 1 }), rng);
 * reflectionCoupling({ mean: x, cov: 0.25 }, { mean: y, cov: 0.25 }, rng);
 */
export function reflectionCoupling(p: ScalarNormal, q: ScalarNormal, rng?: Rng): Pair<number>;
export function reflectionCoupling(p: VectorNormal, q: VectorNormal, rng?: Rng): Pair<Float64Array>;
export function reflectionCoupling(
  p: ScalarNormal | VectorNormal,
  q: ScalarNormal | VectorNormal,
  rng?: Rng,
): Pair<number> | Pair<Float64Array> {
  const [[x, factor], [y, other]] = [toNormal('p', p), toNormal('q', q)];
  if (x.length !== y.length || factor.length !== other.length || factor.some((v, k) => v !== other[k])) {
    throw new InputError('p and q must have the same dimension and covariance; else use maximalCoupling');
  }
  const stream = resolveRng(rng);
  const [gap, mirrored, noise] = [x.slice(), x.slice(), x.map(() => stream.normal())];
  whitenGap(factor, x, y, 1, gap);
  const met = reflectOrMeet(gap, noise, mirrored, stream);
  displace(factor, x, 1, noise, x);
  if (met) y.set(x);
  else displace(factor, y, 1, mirrored, y);
  return typeof p.mean === 'number' ? { x: x[0], y: y[0], met } : { x, y, met };
}

const total = (weights: Float64Array): number => weights.reduce((sum, weight) => sum + weight, 0);

function toProbabilities(name: string, given: unknown): Float64Array {
  const weights = toVector(name, given, { min: 0 });
  const sum = checkNumber(`the sum of ${name}`, total(weights), { above: 0 });
  return weights.map((weight) => weight / sum);
}

/**
 * The maximal coupling of two discrete laws: distributions, or weights for the values 0, 1, 2, …
 *
 * @example
 * discreteCoupling([0.5, 0.5, 0], [0.2, 0.4, 0.4], rng); // meets with probability 0.6
 */
export function discreteCoupling(
  p: ArrayLike<number> | ScalarLaw,
  q: ArrayLike<number> | ScalarLaw,
  rng?: Rng,
): Pair<number> {
  if (!isArrayLike(p) && !isArrayLike(q)) return maximalCoupling(p, q, rng);
  const [first, second] = [toProbabilities('p', p), toProbabilities('q', q)];
  if (first.length !== second.length) {
    throw new InputError(`q must have the length of p, ${first.length}, got length ${second.length}`);
  }
  const stream = resolveRng(rng);
  const common = first.map((mass, k) => Math.min(mass, second[k]));
  const rests = [first, second].map((masses) => masses.map((mass, k) => mass - common[k]));
  // Rounding can leave a chance of parting with nothing to part to.
  const met = stream.uniform() < total(common) || rests.some((rest) => total(rest) === 0);
  const x = sampleCategorical(met ? common : rests[0], stream);
  return { x, y: met ? x : sampleCategorical(rests[1], stream), met };
}
