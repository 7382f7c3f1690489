// Between the selection form and the parameters that people write.
import { InputError, Matrix, type MatrixLike } from '@finetti/core';
import {
  broadcast,
  checkNumber,
  copyMatrix,
  copyOf,
  diagonal,
  isMatrixLike,
  toSymmetric,
  toVector,
  transpose,
} from '@finetti/core/internal';
import { toEllipse } from '@finetti/dists/internal';
import {
  addScaled,
  factorChecked,
  factorIdentityPlusGram,
  forwardSolveRows,
  inverseTranspose,
  multiplyRows,
  rowGram,
  scaleColumns,
  scaleRows,
  tryFactor,
} from '@finetti/linalg/internal';
import { type SelectionForm, dropRounding, latentScale } from './form.js';

/** The standardised parameters of Arellano-Valle and Azzalini (2006), as in R's sn. */
export interface UnifiedSkewNormalParameters {
  /** ξ: a vector, or one number for every coordinate; 0 by default. */
  location?: number | ArrayLike<number>;
  /** Ω: a positive definite d × d matrix. */
  scale: MatrixLike;
  /** Δ: the d × m correlations of the coordinates with the latent ones. A vector is one column. */
  skewness: MatrixLike | ArrayLike<number>;
  /** τ: the latent coordinates are kept above −τ; 0 by default. */
  truncation?: number | ArrayLike<number>;
  /** Γ: the m × m correlation matrix of the latent coordinates; the identity by default. */
  latentCov?: MatrixLike;
}

export interface UnifiedSkewTParameters extends UnifiedSkewNormalParameters {
  df: number;
}

/** The parameters of Sahu, Dey and Branco (2003). */
export interface UnrestrictedSkewTParameters {
  /** μ: a vector, or one number for every coordinate; 0 by default. */
  location?: number | ArrayLike<number>;
  /** Σ: the positive definite scale matrix of the symmetric part. */
  scale: MatrixLike;
  /** δ: each coordinate's loading on its own half-t, in its own units; or a d × m matrix of loadings on m of them. */
  skewness: number | ArrayLike<number> | MatrixLike;
  /** Infinity gives the unrestricted skew-normal. */
  df: number;
}

export interface Standardized {
  readonly location: Float64Array;
  readonly scale: Matrix;
  readonly skewness: Matrix;
  readonly truncation: Float64Array;
  readonly latentCov: Matrix;
}

export const PARAMETER_NAMES = ['location', 'scale', 'skewness', 'truncation', 'latentCov'] as const;

function toLoadings(value: unknown, d: number): Matrix {
  const loadings = isMatrixLike(value)
    ? copyMatrix('skewness', value)
    : new Matrix(d, 1, toVector('skewness', value, { length: d }));
  if (loadings.rows === d && loadings.columns > 0) return loadings;
  throw new InputError(
    `skewness must have ${d} rows, as scale has, and a column for each latent coordinate, got ${loadings.rows} × ${loadings.columns}`,
  );
}

function toLatentCov(value: unknown, m: number): Matrix {
  if (value === undefined) return Matrix.identity(m);
  const latentCov = toSymmetric('latentCov', value);
  if (latentCov.rows !== m) {
    throw new InputError(
      `latentCov must have ${m} rows, one for each column of skewness, got ${latentCov.rows}`,
    );
  }
  const i = diagonal(latentCov).findIndex((variance) => Math.abs(variance - 1) > 1e-8);
  if (i >= 0) {
    throw new InputError(
      `latentCov must be a correlation matrix, but latentCov[${i}][${i}] is ${latentCov.get(i, i)}; divide it, truncation and the columns of skewness by the latent sds`,
    );
  }
  factorChecked('latentCov', copyOf(latentCov));
  return latentCov;
}

/** Checked copies of the parameters, and their form. */
export function fromStandardized(
  given: UnifiedSkewNormalParameters,
  df: number,
): { form: SelectionForm; parameters: Standardized } {
  checkNumber('df', df, { above: 0, infinite: true });
  const {
    center: location,
    matrix: scale,
    lower,
  } = toEllipse('location', given.location ?? 0, 'scale', given.scale);
  const skewness = toLoadings(given.skewness, scale.rows);
  const latentCov = toLatentCov(given.latentCov, skewness.columns);
  const truncation = broadcast('truncation', given.truncation ?? 0, skewness.columns);
  const slant = forwardSolveRows(lower, scaleColumns(transpose(skewness), diagonal(scale).map(Math.sqrt)));
  const noise = copyOf(latentCov);
  addScaled(noise.data, -1, rowGram(slant).data);
  const column = tryFactor(copyOf(dropRounding(noise, diagonal(latentCov), scale.rows)));
  if (column >= 0) {
    throw new InputError(
      `skewness is too large from column ${column}: with latentCov and the correlations of scale, it must make a positive definite matrix`,
    );
  }
  return {
    form: { location: location.slice(), lower, slant, truncation: truncation.slice(), noise, df },
    parameters: { location, scale, skewness, truncation, latentCov },
  };
}

export function toStandardized(form: SelectionForm): Standardized {
  const [scale, latentCov] = [rowGram(form.lower), latentScale(form)];
  const [rates, latentRates] = [scale, latentCov].map((a) => diagonal(a).map((x) => 1 / Math.sqrt(x)));
  const m = latentCov.rows;
  for (let i = 0, at = 0; i < m; i++)
    for (let j = 0; j < m; j++, at++)
      latentCov.data[at] = i === j ? 1 : latentCov.data[at] * (latentRates[i] * latentRates[j]);
  return {
    location: form.location.slice(),
    scale,
    skewness: scaleColumns(scaleRows(multiplyRows(form.lower, form.slant), rates), latentRates),
    truncation: form.truncation.map((x, i) => x * latentRates[i]),
    latentCov,
  };
}

/** With loadings Δ, the scale is Σ + ΔΔᵀ and the noise (I + ΔᵀΣ⁻¹Δ)⁻¹. */
export function fromUnrestricted(given: UnrestrictedSkewTParameters): SelectionForm {
  const df = checkNumber('df', given.df, { above: 0, infinite: true });
  const {
    center,
    matrix: scale,
    lower: root,
  } = toEllipse('location', given.location ?? 0, 'scale', given.scale);
  const d = scale.rows;
  const loadings = isMatrixLike(given.skewness)
    ? toLoadings(given.skewness, d)
    : scaleRows(Matrix.identity(d), broadcast('skewness', given.skewness, d));
  addScaled(scale.data, 1, rowGram(loadings).data);
  const lower = factorChecked('scale', scale);
  return {
    location: center,
    lower,
    slant: forwardSolveRows(lower, transpose(loadings)),
    truncation: new Float64Array(loadings.columns),
    noise: rowGram(inverseTranspose(factorIdentityPlusGram(forwardSolveRows(root, transpose(loadings))))),
    df,
  };
}
