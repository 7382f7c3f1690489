// Centred parameters (Azzalini and Capitanio 1999; Arellano-Valle and Azzalini 2013): moments in place of the direct
// location, scale, shape and df.
import { InputError, Matrix, type MatrixLike } from '@finetti/core';
import {
  broadcast,
  checkBoolean,
  checkNumber,
  checkOptions,
  formatNumber,
  isRecord,
} from '@finetti/core/internal';
import { addScaled, backSolve, dot, findRoot, forwardSolve } from '@finetti/linalg/internal';
import { toEllipse } from '../multivariate/elliptical.js';
import { Student } from '../special/student.js';
import type { MultivariateSkewNormalParameters } from './multivariate.js';
import { multivariateSkewNormal } from './multivariate.js';
import { leanOf } from './selection.js';
import { skewT } from './univariate.js';

export interface CenteredParameters {
  mean: number;
  sd: number;
  skewness: number;
  /** Of a skew-t. A skew-normal's follows from its skewness, and is left out. */
  excessKurtosis?: number;
}

export interface CenteredOptions {
  /** Take the k-th moment at df + k, where it exists for every df. */
  pseudo?: boolean;
}

/** The mean of the standard half-t. */
const halfMean = (df: number): number => (2 * new Student(df).peak) / (1 - 1 / df);

/** The k-th centred parameter of the standard skew-t with the correlation δ, for df > k. */
export function standardMoment(k: number, delta: number, df: number): number {
  const mean = delta * halfMean(df);
  if (k === 1) return mean;
  const [m2, square, third] = [mean * mean, 1 / (1 - 2 / df), (3 - delta * delta) / (1 - 3 / df)];
  const variance = square - m2;
  if (k === 2) return Math.sqrt(variance);
  // The third cumulant, with its terms in 1/df gathered so that a small δ keeps its digits.
  if (k === 3)
    return (mean * (((3 / df) * square - delta * delta) / (1 - 3 / df) + 2 * m2)) / variance ** 1.5;
  return ((3 * square) / (1 - 4 / df) - m2 * (4 * third - 6 * square + 3 * m2)) / variance ** 2 - 3;
}

function isPseudo(owner: string, options: CenteredOptions): boolean {
  checkOptions(owner, options, ['pseudo']);
  return checkBoolean('pseudo', options.pseudo ?? false);
}

/**
 * The mean, sd and skewness of a skew-normal, and with `df` the excess kurtosis of a skew-t too. With a matrix as
 * `scale`, the mean, covariance and each coordinate's skewness of a multivariate skew-normal.
 *
 * @throws InputError if df is at most 4, unless `pseudo` is set.
 * @example
 * centeredParameters({ location: 1, scale: 2, shape: 5 }); // { mean: 2.565, sd: 1.246, skewness: 0.851 }
 */
export function centeredParameters(
  direct: { location?: number; scale?: number; shape?: number; df?: number },
  options?: CenteredOptions,
): CenteredParameters;
export function centeredParameters(direct: Omit<MultivariateSkewNormalParameters, 'extension'>): {
  mean: Float64Array;
  cov: Matrix;
  skewness: Float64Array;
};
export function centeredParameters(direct: Record<string, unknown>, options: CenteredOptions = {}): object {
  const pseudo = isPseudo('centeredParameters', options);
  if (typeof direct?.scale === 'object') {
    checkOptions('centeredParameters with a matrix', direct, ['location', 'scale', 'shape']);
    const { mean, cov, marginal } = multivariateSkewNormal(direct as { scale: MatrixLike });
    return {
      mean,
      cov,
      skewness: mean.map((_, j) => standardMoment(3, leanOf(marginal(j).shape).sine, Infinity)),
    };
  }
  checkOptions('centeredParameters', direct, ['location', 'scale', 'shape', 'df']);
  const { location, scale, shape, df } = skewT({ ...direct, df: (direct.df ?? Infinity) as number });
  if (df <= 4 && !pseudo) {
    throw new InputError(
      `centred parameters need df above 4, got ${df}; pass { pseudo: true } for ones that always exist`,
    );
  }
  const moment = (k: number): number => standardMoment(k, leanOf(shape).sine, pseudo ? df + k : df);
  return {
    mean: location + scale * moment(1),
    sd: scale * moment(2),
    skewness: moment(3),
    ...(direct.df !== undefined && { excessKurtosis: moment(4) }),
  };
}

/** The δ with this skewness, or ±1 if there is none. */
export function deltaOf(skewness: number, df: number): number {
  const miss = (delta: number): number => standardMoment(3, delta, df) - Math.abs(skewness);
  return Math.sign(skewness) * (miss(1) <= 0 ? 1 : findRoot(miss, { lower: 0, upper: 1 }).x);
}

function checkSkewness(name: string, skewness: number, df: number, context: string): number {
  const most = standardMoment(3, 1, df);
  if (Math.abs(skewness) <= most * (1 + 1e-12)) return deltaOf(skewness, df);
  throw new InputError(`${name} must be within ±${formatNumber(most, 6)} ${context}, got ${skewness}`);
}

/** At a given skewness the kurtosis rises with x = 1/(df − 4), and is at least 6x. */
function dfOf(skewness: number, excessKurtosis: number, pseudo: boolean): number {
  const kurtosis = (x: number): number =>
    standardMoment(4, deltaOf(skewness, (pseudo ? 3 : 4) + 1 / x), 4 + 1 / x);
  const least = kurtosis(0);
  if (excessKurtosis < least - 1e-14) {
    throw new InputError(
      `excessKurtosis must be at least ${formatNumber(least, 6)}, the skew-normal's at that skewness, got ${excessKurtosis}`,
    );
  }
  if (excessKurtosis < least + 1e-14) return Infinity;
  const { x } = findRoot((t) => kurtosis(t) - excessKurtosis, { lower: 0, upper: excessKurtosis / 5 });
  return (pseudo ? 0 : 4) + 1 / x;
}

function multivariateDirect(centered: Record<string, unknown>): object {
  checkOptions('directParameters with a matrix', centered, ['mean', 'cov', 'skewness']);
  const { center, matrix, lower } = toEllipse('mean', centered.mean ?? 0, 'cov', centered.cov);
  const d = center.length;
  const b = halfMean(Infinity);
  const shift = broadcast('skewness', centered.skewness ?? 0, d).map((skewness, j) => {
    const mean = b * checkSkewness(`skewness[${j}]`, skewness, Infinity, 'for a skew-normal');
    return mean * Math.sqrt(matrix.get(j, j) / (1 - mean * mean));
  });
  // With q = shiftᵀ·cov⁻¹·shift, the slant has the sine √(q/(1 + q))/b.
  const white = forwardSolve(lower, shift.slice());
  const q = dot(white, white);
  const room = b * b * (1 + q) - q;
  if (!(room > 0))
    throw new InputError('no skew-normal has this skewness with this cov; bring skewness nearer to 0');
  shift.forEach((x, i) => addScaled(matrix.data, x, shift, d, i * d));
  return {
    location: center.map((x, j) => x - shift[j]),
    scale: matrix,
    shape: backSolve(lower, white).map((x, j) => x * Math.sqrt(matrix.get(j, j) / (room * (1 + q)))),
  };
}

/**
 * The inverse of `centeredParameters`: what `skewNormal`, `skewT` or `multivariateSkewNormal` takes.
 *
 * @throws InputError if no member of the family has these moments.
 * @example
 * skewNormal(directParameters({ mean: 0, sd: 1, skewness: 0.5 }));
 */
export function directParameters(
  centered: Partial<CenteredParameters> & { excessKurtosis: number },
  options?: CenteredOptions,
): { location: number; scale: number; shape: number; df: number };
export function directParameters(
  centered: Partial<CenteredParameters>,
  options?: CenteredOptions,
): { location: number; scale: number; shape: number };
export function directParameters(centered: {
  mean?: number | ArrayLike<number>;
  cov: MatrixLike;
  skewness?: number | ArrayLike<number>;
}): { location: Float64Array; scale: Matrix; shape: Float64Array };
export function directParameters(centered: Record<string, unknown>, options: CenteredOptions = {}): object {
  const pseudo = isPseudo('directParameters', options);
  if (isRecord(centered) && 'cov' in centered) return multivariateDirect(centered);
  checkOptions('directParameters', centered, ['mean', 'sd', 'skewness', 'excessKurtosis']);
  const mean = checkNumber('mean', centered.mean ?? 0);
  const sd = checkNumber('sd', centered.sd ?? 1, { above: 0 });
  const skewness = checkNumber('skewness', centered.skewness ?? 0);
  const student = centered.excessKurtosis !== undefined;
  const df = student
    ? dfOf(skewness, checkNumber('excessKurtosis', centered.excessKurtosis, { max: 1e12 }), pseudo)
    : Infinity;
  const at = (k: number): number => (pseudo ? df + k : df);
  const delta = checkSkewness(
    'skewness',
    skewness,
    at(3),
    student ? 'at that excessKurtosis' : 'for a skew-normal',
  );
  const scale = sd / standardMoment(2, delta, at(2));
  return {
    location: mean - scale * standardMoment(1, delta, at(1)),
    scale,
    shape: delta / Math.sqrt((1 - delta) * (1 + delta)),
    ...(student && { df }),
  };
}
