// A base names the kernel of a mixture and the prior of its parameters. What it leaves out comes from the data.
import { InputError, type Matrix, type MatrixLike } from '@finetti/core';
import {
  checkChoice,
  checkNumber,
  checkOptions,
  describeValue,
  isArrayLike,
  isMatrixLike,
  isRecord,
  toSymmetric,
  toVector,
} from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import type { GammaHyperprior } from '../priors/types.js';

/** One number for all the columns, or one for each. */
type Each = number | ArrayLike<number>;
/** A multiple of the identity, a diagonal or a matrix. */
type Square = Each | MatrixLike;

export interface NormalInverseWishart {
  readonly type: 'normalInverseWishart';
  readonly mean?: Each;
  readonly kappa?: number;
  readonly df?: number;
  readonly scale?: Square;
}

export interface NormalInverseGamma {
  readonly type: 'normalInverseGamma';
  readonly mean?: Each;
  readonly kappa?: number;
  readonly shape?: number;
  readonly rate?: Each;
}

export interface IndependentNormalGamma {
  readonly type: 'independentNormalGamma';
  readonly mean?: Each;
  readonly variance?: Each;
  readonly shape?: number;
  readonly rate?: Each | GammaHyperprior | readonly GammaHyperprior[];
}

export interface IndependentNormalWishart {
  readonly type: 'independentNormalWishart';
  readonly mean?: Each;
  readonly cov?: Square;
  readonly df?: number;
  readonly scale?: Square;
}

export interface IndependentLaplace {
  readonly type: 'independentLaplace';
  readonly mean?: Each;
  readonly variance?: Each;
  readonly shape?: number;
  readonly scale?: Each;
}

export type BuiltInBase =
  | NormalInverseWishart
  | NormalInverseGamma
  | IndependentNormalGamma
  | IndependentNormalWishart
  | IndependentLaplace;

/** Your own kernel and prior. The parameters of a cluster are a vector of fixed length. */
export interface CustomBase {
  logDensity(point: Float64Array, parameters: Float64Array): number;
  samplePrior(rng: Rng): Each;
  /** A draw from the posterior given the cluster's rows, or any Markov step that keeps that posterior. */
  update(parameters: Float64Array, members: Matrix, rng: Rng): Each;
  /** A new point. Only `simulate` needs it. */
  sample?(parameters: Float64Array, rng: Rng): Each;
  /** Of one column. Only `cdf` and `cdfBand` need it. */
  cdf?(value: number, parameters: Float64Array, column: number): number;
}

export type MixtureBase = BuiltInBase | CustomBase;

type Check = (name: string, value: unknown) => unknown;

const POSITIVE = { above: 0 };
const positive: Check = (name, value) => checkNumber(name, value, POSITIVE);
const each =
  (rule: object): Check =>
  (name, value) =>
    isArrayLike(value) ? Array.from(toVector(name, value, rule)) : checkNumber(name, value, rule);
const square: Check = (name, value) =>
  isMatrixLike(value) ? toSymmetric(name, value).to2DArray() : each(POSITIVE)(name, value);

function hyperprior(name: string, value: unknown): GammaHyperprior {
  const law = isRecord(value) ? value : {};
  const type = checkChoice(`${name}.type`, law.type, ['gamma']);
  checkOptions(name, law, ['type', 'shape', 'rate']);
  return {
    type,
    shape: checkNumber(`${name}.shape`, law.shape, POSITIVE),
    rate: checkNumber(`${name}.rate`, law.rate, POSITIVE),
  };
}

const randomRate: Check = (name, value) => {
  if (!isArrayLike(value)) return isRecord(value) ? hyperprior(name, value) : positive(name, value);
  if (!isRecord(value[0])) return each(POSITIVE)(name, value);
  return Array.from(value, (law, j) => hyperprior(`${name}[${j}]`, law));
};

function checksOf(type: BuiltInBase['type']): Record<string, Check> {
  const [mean, positives] = [each({}), each(POSITIVE)];
  return {
    normalInverseWishart: { mean, kappa: positive, df: positive, scale: square },
    normalInverseGamma: { mean, kappa: positive, shape: positive, rate: positives },
    independentNormalGamma: { mean, variance: positives, shape: positive, rate: randomRate },
    independentNormalWishart: { mean, cov: square, df: positive, scale: square },
    independentLaplace: { mean, variance: positives, shape: positive, scale: positives },
  }[type];
}

function build<B extends BuiltInBase>(type: B['type'], parameters: object): B {
  const checks = checksOf(type);
  checkOptions(type, parameters as Record<string, unknown>, Object.keys(checks));
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
  return {
    type,
    ...Object.fromEntries(given.map(([name, value]) => [name, checks[name](name, value)])),
  } as B;
}

/**
 * Normal clusters with covariance Σ ~ inverse Wishart(df, scale) and mean N(mean, Σ/kappa). For d columns the
 * defaults are the sample mean, 0.05, d + 2, and a diagonal of the sample variances over 9^(1/d).
 */
export function normalInverseWishart(
  parameters: Omit<NormalInverseWishart, 'type'> = {},
): NormalInverseWishart {
  return build('normalInverseWishart', parameters);
}

/**
 * Normal clusters with independent columns, each with precision τ ~ gamma(shape, rate) and mean N(mean, 1/(kappa·τ)).
 * The defaults give each column the same prior as those of `normalInverseWishart`.
 */
export function normalInverseGamma(parameters: Omit<NormalInverseGamma, 'type'> = {}): NormalInverseGamma {
  return build('normalInverseGamma', parameters);
}

/**
 * Normal clusters with independent columns, each with mean N(mean, variance) and, apart from it, precision
 * gamma(shape, rate). For a column of range R the defaults are its midrange, R², 2, and a rate that is itself
 * gamma(0.2, 10/R²) (Richardson and Green 1997).
 */
export function independentNormalGamma(
  parameters: Omit<IndependentNormalGamma, 'type'> = {},
): IndependentNormalGamma {
  return build('independentNormalGamma', parameters);
}

/**
 * Normal clusters with mean N(mean, cov) and, apart from it, covariance inverse Wishart(df, scale). For d columns the
 * defaults are the sample mean, the sample covariance C, d and d·C (Zeng 2025). A singular C gives way to its diagonal.
 */
export function independentNormalWishart(
  parameters: Omit<IndependentNormalWishart, 'type'> = {},
): IndependentNormalWishart {
  return build('independentNormalWishart', parameters);
}

/**
 * Laplace clusters with independent columns, each with location N(mean, variance) and a scale that is inverse
 * gamma(shape, scale). For a column of range R the defaults are its midrange, R², 2 and R/30.
 */
export function independentLaplace(parameters: Omit<IndependentLaplace, 'type'> = {}): IndependentLaplace {
  return build('independentLaplace', parameters);
}

export function isCustom(base: object): base is CustomBase {
  return 'logDensity' in base;
}

/** A checked copy of a built-in base, or the user's own as it is. */
export function toBase(value: unknown): MixtureBase {
  if (!isRecord(value))
    throw new InputError(`base must be one such as normalInverseWishart(), got ${describeValue(value)}`);
  if (['logDensity', 'samplePrior', 'update'].some((name) => name in value)) {
    for (const name of ['logDensity', 'samplePrior', 'update', 'sample', 'cdf']) {
      const optional = name === 'sample' || name === 'cdf';
      if (typeof value[name] === 'function' || (optional && value[name] === undefined)) continue;
      throw new InputError(`base.${name} must be a function, got ${describeValue(value[name])}`);
    }
    return value as unknown as CustomBase;
  }
  const { type, ...parameters } = value;
  const types = [
    'normalInverseWishart',
    'normalInverseGamma',
    'independentNormalGamma',
    'independentNormalWishart',
    'independentLaplace',
  ] as const;
  return build(checkChoice('base.type', type, types), parameters);
}
