import { InputError, Matrix, type MatrixLike, NumericalError } from '@finetti/core';
import {
  broadcast,
  checkOptions,
  describeValue,
  formatNumber,
  isArrayLike,
  isMatrixLike,
  isRecord,
  range,
  toIndices,
  toMatrix,
} from '@finetti/core/internal';
import type { MultivariateSkewDistribution } from '@finetti/dists';
import { seal, toSkewForm } from '@finetti/dists/internal';
import { addScaled } from '@finetti/linalg/internal';
import { createDensity, toPoint, toPoints } from './density.js';
import { createSampler } from './draws.js';
import { type SelectionForm, conditionForm, mapForm, pickForm, restrictForm, stackForms } from './form.js';
import { type SkewProbability, cdfOf, mgfOf, momentsOf } from './integrals.js';
import { type Law, lawOf, once } from './law.js';
import {
  PARAMETER_NAMES,
  type Standardized,
  type UnifiedSkewNormalParameters,
  type UnifiedSkewTParameters,
  type UnrestrictedSkewTParameters,
  fromStandardized,
  fromUnrestricted,
  toStandardized,
} from './parameters.js';
import { type SkewEstimateOptions, toSettings } from './probability.js';
import type { UnifiedSkewNormal, UnifiedSkewT } from './types.js';

export type { UnifiedSkewNormal, UnifiedSkewT } from './types.js';

const FORM = /* @__PURE__ */ Symbol.for('finetti.selection');
// A shorthand has no place for an error, so it refuses one above this.
const WORST_ERROR = 0.1;
const FIXED: SkewEstimateOptions = { seed: 0, progress: false };

/** The form behind a unified skew distribution; undefined for any other value. */
export function formOf(value: unknown): SelectionForm | undefined {
  return isRecord(value) ? (Reflect.get(value, FORM) as SelectionForm | undefined) : undefined;
}

/** The form of any multivariate skew distribution, of this package or of dists. */
function toForm(name: string, value: unknown): SelectionForm {
  const own = formOf(value);
  if (own) return own;
  if (!(isRecord(value) && isMatrixLike(value.scale) && isArrayLike(value.shape) && 'df' in value)) {
    throw new InputError(
      `${name} must be a multivariate skew distribution, as from multivariateSkewNormal or unifiedSkewNormal, got ${describeValue(value)}`,
    );
  }
  const { location, lower, slant, extension, df } = toSkewForm(
    value as unknown as MultivariateSkewDistribution,
  );
  // Scaled so that the latent variance is 1, which no slant can overflow.
  const secant = slant.reduce((length, x) => Math.hypot(length, x), 1);
  const row = new Matrix(
    1,
    slant.length,
    slant.map((x) => x / secant),
  );
  return {
    location,
    lower,
    slant: row,
    truncation: Float64Array.of(extension),
    noise: Matrix.from([[secant ** -2]]),
    df,
  };
}

function refuseRough(error: number, shorthand: string, full: string): void {
  if (!(error > WORST_ERROR)) return;
  throw new NumericalError(
    `${shorthand} would have a relative error of ${formatNumber(error, 2)}; call ${full}, which reports it and takes maxSamples`,
  );
}

/** The verbs that give another distribution of the family. */
function transformsOf(
  form: SelectionForm,
): Pick<UnifiedSkewT, 'marginal' | 'conditional' | 'conditionalAbove' | 'affine'> {
  const d = form.location.length;
  const toList = (indices: unknown): number[] =>
    toIndices(typeof indices === 'number' ? [indices] : indices, d);
  function split(indices: unknown): [given: number[], rest: number[]] {
    const given = toList(indices);
    if (given.length === d) throw new InputError('indices must leave at least one coordinate free');
    return [given, [...range(d)].filter((j) => !given.includes(j))];
  }
  return {
    marginal(indices) {
      const list = toList(indices);
      if (list.length === 0) throw new InputError('indices must name at least one coordinate');
      return define(pickForm(form, list));
    },
    conditional(indices, values) {
      const [given, rest] = split(indices);
      return define(
        conditionForm(pickForm(form, [...given, ...rest]), toPoint('values', values, given.length, false)),
      );
    },
    conditionalAbove(indices, limits) {
      const [given, rest] = split(indices);
      return define(pickForm(restrictForm(form, given, broadcast('limits', limits, given.length), 1), rest));
    },
    affine(matrix: MatrixLike, offset = 0) {
      const a = toMatrix('matrix', matrix);
      if (a.rows === 0 || a.columns !== d) {
        throw new InputError(`matrix must have ${d} columns and a row or more, got ${a.rows} × ${a.columns}`);
      }
      const mapped = mapForm(form, a);
      addScaled(mapped.location, 1, broadcast('offset', offset, a.rows));
      return define(mapped);
    },
  };
}

/** The verbs that only a normal has. */
function normalVerbsOf(law: Law): Pick<UnifiedSkewNormal, 'mgf' | 'stack' | 'add'> {
  const d = law.form.location.length;
  function beside(other: unknown): SelectionForm {
    const form = toForm('other', other);
    if (form.df === Infinity) return stackForms(law.form, form);
    throw new InputError(`other must be a skew-normal, but its df is ${form.df}`);
  }
  return {
    mgf: (t, options = {}) => mgfOf(law, t, options),
    stack: (other) => defineSun(beside(other)),
    add(other) {
      const both = beside(other);
      if (both.location.length !== 2 * d) {
        throw new InputError(`other must have dimension ${d}, got ${both.location.length - d}`);
      }
      const sum = new Matrix(d, 2 * d);
      for (let j = 0; j < d; j++) sum.data[j * 2 * d + j] = sum.data[j * 2 * d + d + j] = 1;
      return defineSun(mapForm(both, sum));
    },
  };
}

function define(form: SelectionForm, parameters: Standardized = toStandardized(form)): UnifiedSkewT {
  const { df } = form;
  const [dimension, latentDimension] = [form.location.length, form.truncation.length];
  const law = lawOf(form);
  const densityAt = once(() => createDensity(law));
  const density: UnifiedSkewT['density'] = (x, options = {}) =>
    densityAt()(toPoints(x, dimension), toSettings('density', options, latentDimension));
  const shorthand = (name: 'pdf' | 'logPdf'): UnifiedSkewT['pdf'] =>
    ((x: ArrayLike<number>): number | Float64Array => {
      const found = density(x, FIXED);
      for (const error of found.relativeError) refuseRough(error, name, 'density');
      return isMatrixLike(x) || found.pdf.length === 0 ? found[name] : found[name][0];
    }) as UnifiedSkewT['pdf'];
  const fixedMoments = once(() => {
    const found = momentsOf(law, FIXED);
    const { meanError, cov } = found;
    if (cov)
      meanError?.forEach((error, j) =>
        refuseRough(error / Math.sqrt(cov.get(j, j)), 'mean or cov', 'moments'),
      );
    return found;
  });

  const distribution = {
    dimension,
    latentDimension,
    ...parameters,
    df,
    pdf: shorthand('pdf'),
    logPdf: shorthand('logPdf'),
    density,
    cdf: (x: unknown, options: SkewEstimateOptions = {}) => cdfOf(law, x, options),
    moments: (options: SkewEstimateOptions = {}) => momentsOf(law, options),
    ...createSampler(law),
    ...transformsOf(form),
    ...(df === Infinity && normalVerbsOf(law)),
    toJSON: () => ({
      location: Array.from(parameters.location),
      scale: parameters.scale.to2DArray(),
      skewness: parameters.skewness.to2DArray(),
      truncation: Array.from(parameters.truncation),
      latentCov: parameters.latentCov.to2DArray(),
      ...(df < Infinity && { df }),
    }),
  };
  // Not enumerable, so that copying or comparing a distribution starts no integral.
  Object.defineProperties(distribution, {
    [FORM]: { value: form },
    mean: { get: () => fixedMoments().mean },
    cov: { get: () => fixedMoments().cov },
  });
  const family = df === Infinity ? 'skew-normal' : `skew-t with ${formatNumber(df)} degrees of freedom,`;
  return seal(
    distribution,
    () => `Unified ${family} of dimension ${dimension} and latent dimension ${latentDimension}`,
  ) as unknown as UnifiedSkewT;
}

/** The distribution of a normal form, which it keeps. */
export function defineSun(form: SelectionForm, parameters?: Standardized): UnifiedSkewNormal {
  return define(form, parameters) as unknown as UnifiedSkewNormal;
}

/**
 * The unified skew-normal (SUN) of Arellano-Valle and Azzalini (2006), in the standardised parameters ξ, Ω, Δ, τ and Γ
 * of R's sn. It is location + X given U + truncation > 0, for a normal (X, U) in which X has the covariance `scale`,
 * U the correlation matrix `latentCov`, and `skewness` holds the correlations between the two.
 *
 * @throws InputError if the correlations of (X, U) are not positive definite.
 * @example
 * unifiedSkewNormal({ scale: [[2, 1], [1, 2]], skewness: [[0.5, 0.1], [0.2, 0.6]] }).logPdf([1, 1]);
 */
export function unifiedSkewNormal(given: UnifiedSkewNormalParameters): UnifiedSkewNormal {
  checkOptions('unifiedSkewNormal', given, PARAMETER_NAMES);
  const { form, parameters } = fromStandardized(given, Infinity);
  return defineSun(form, parameters);
}

/** The unified skew-t (Arellano-Valle and Genton 2010): as `unifiedSkewNormal`, for a Student-t (X, U). */
export function unifiedSkewT(given: UnifiedSkewTParameters): UnifiedSkewT {
  checkOptions('unifiedSkewT', given, [...PARAMETER_NAMES, 'df']);
  const { form, parameters } = fromStandardized(given, given.df);
  return define(form, parameters);
}

/**
 * The unrestricted skew-t of Sahu, Dey and Branco (2003), as Lee and McLachlan (2014) use it: location + skewness·|U| + X,
 * for a Student-t (X, U) with the scale matrices `scale` and the identity. The result is a unified skew-t, and shows
 * the parameters of one.
 *
 * @example
 * unrestrictedSkewT({ scale: [[1, 0.3], [0.3, 1]], skewness: [2, -1], df: 5 }).mean;
 */
export function unrestrictedSkewT(given: UnrestrictedSkewTParameters): UnifiedSkewT {
  checkOptions('unrestrictedSkewT', given, ['location', 'scale', 'skewness', 'df']);
  return define(fromUnrestricted(given));
}

/**
 * The probability that every coordinate is at most its element of `x`, with its error, for a
 * `multivariateSkewNormal` or `multivariateSkewT`, extended or not, or a unified skew distribution.
 *
 * @example
 * skewCdf(multivariateSkewT({ scale: [[2, 1], [1, 2]], shape: [3, -1], df: 4 }), [1, 0]).probability;
 */
export function skewCdf(
  distribution: MultivariateSkewDistribution | UnifiedSkewNormal | UnifiedSkewT,
  x: number | ArrayLike<number>,
  options: SkewEstimateOptions = {},
): SkewProbability {
  return cdfOf(lawOf(toForm('distribution', distribution)), x, options);
}
