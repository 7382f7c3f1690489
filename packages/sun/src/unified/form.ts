// The selection form behind every unified skew distribution, and the operations that keep to it.
import { InputError, Matrix } from '@finetti/core';
import {
  type MatrixData,
  copyOf,
  diagonal,
  range,
  selectRows,
  submatrix,
  transpose,
} from '@finetti/core/internal';
import {
  addScaled,
  backSolveRows,
  dot,
  factorChecked,
  forwardSolve,
  multiply,
  multiplyRows,
  orthonormalize,
  rowGram,
  times,
} from '@finetti/linalg/internal';

/**
 * location + lower·Z, given that U = slant·Z + ε is above −truncation. Z is spherical, ε has the scale matrix
 * `noise`, and the two are uncorrelated and jointly normal or Student-t. In these terms no operation subtracts
 * variances, and the independent noise of a probit model stays independent.
 */
export interface SelectionForm {
  readonly location: Float64Array;
  /** The Cholesky factor of the scale matrix. */
  readonly lower: MatrixData;
  /** A row for each latent coordinate. */
  readonly slant: MatrixData;
  readonly truncation: Float64Array;
  readonly noise: MatrixData;
  /** Infinity for a normal. */
  readonly df: number;
}

/** β ~ N(mean, cov), given that design·β + offset + ε > 0 for an independent ε ~ N(0, noise). */
export interface LatentRegression {
  readonly mean: Float64Array;
  readonly cov: MatrixData;
  readonly design: MatrixData;
  readonly offset: Float64Array;
  readonly noise: MatrixData;
}

export function formOfRegression({ mean, cov, design, offset, noise }: LatentRegression): SelectionForm {
  const lower = factorChecked('cov', copyOf(cov));
  const truncation = times(design, mean).map((x, i) => x + offset[i]);
  return { location: mean, lower, slant: multiply(design, lower), truncation, noise, df: Infinity };
}

/** The inverse of `formOfRegression`, for a normal form. */
export function regressionOfForm({
  location,
  lower,
  slant,
  truncation,
  noise,
}: SelectionForm): LatentRegression {
  const design = backSolveRows(lower, copyOf(slant));
  const offset = times(design, location).map((x, i) => truncation[i] - x);
  return { mean: location, cov: rowGram(lower), design, offset, noise };
}

/** Zeroes the covariances that are only rounding beside these variances, so that independence is seen. */
export function dropRounding<T extends MatrixData>(cov: T, variances: Float64Array, terms: number): T {
  const level = 8 * Math.sqrt(terms + 4) * Number.EPSILON;
  const sds = variances.map(Math.sqrt);
  for (let i = 0, at = 0; i < cov.rows; i++)
    for (let j = 0; j < cov.rows; j++, at++)
      if (i !== j && Math.abs(cov.data[at]) < level * sds[i] * sds[j]) cov.data[at] = 0;
  return cov;
}

/** noise + slant·slantᵀ: the scale matrix of U. */
export function latentScale({ slant, noise }: Pick<SelectionForm, 'slant' | 'noise'>): Matrix {
  const sum = rowGram(slant);
  addScaled(sum.data, 1, noise.data);

  return dropRounding(sum, diagonal(sum), slant.columns);
}

/** The form of matrix·Y. */
export function mapForm(form: SelectionForm, matrix: MatrixData): SelectionForm {
  const d = form.location.length;
  const ones = new Float64Array(d).fill(1);
  const { basis, lower, dependent } = orthonormalize(transpose(multiply(matrix, form.lower)), ones);
  if (dependent >= 0 || matrix.rows > d) {
    throw new InputError(
      `matrix must have full row rank, but row ${dependent >= 0 ? dependent : d} depends on the earlier ones`,
    );
  }
  const slant = multiply(form.slant, basis);
  const mapped = { ...form, location: times(matrix, form.location), lower, slant };
  if (matrix.rows === d) return mapped;
  // The part of the slant that is mapped away becomes noise.
  const lost = multiplyRows(slant, basis);
  addScaled(lost.data, -1, form.slant.data);
  return { ...mapped, noise: latentScale({ slant: lost, noise: form.noise }) };
}

/** The form of some coordinates, in the given order. */
export function pickForm(form: SelectionForm, indices: ArrayLike<number>): SelectionForm {
  return mapForm(form, selectRows(Matrix.identity(form.location.length), indices));
}

/** By what a Student-t's scale grows, given `count` spherical coordinates of this length. */
export function stretchGiven(df: number, length: number, count: number): number {
  return df === Infinity ? 1 : Math.hypot(Math.sqrt(df), length) / Math.sqrt(df + count);
}

/** The form of the later coordinates, given the values of the leading ones. */
export function conditionForm(form: SelectionForm, values: Float64Array): SelectionForm {
  const { location, lower, slant, truncation, df } = form;
  const [head, tail] = [range(values.length), range(lower.rows).subarray(values.length)];
  const latents = range(slant.rows);
  const z = forwardSolve(
    submatrix(lower, head),
    values.map((x, j) => x - location[j]),
  );
  if (!Number.isFinite(dot(z, z))) throw new InputError('values are too far from the location for a double');
  const stretch = stretchGiven(df, Math.sqrt(dot(z, z)), z.length);
  const rest = submatrix(lower, tail);
  return {
    location: times(submatrix(lower, tail, head), z).map((x, j) => x + location[tail[j]]),
    lower: new Matrix(
      rest.rows,
      rest.rows,
      rest.data.map((x) => x * stretch),
    ),
    slant: submatrix(slant, latents, tail),
    truncation: times(submatrix(slant, latents, head), z).map((x, i) => (x + truncation[i]) / stretch),
    noise: form.noise,
    df: df + z.length,
  };
}

export function concatenate(a: Float64Array, b: Float64Array): Float64Array {
  const both = new Float64Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}

function blockDiagonal(a: MatrixData, b: MatrixData): Matrix {
  const out = new Matrix(a.rows + b.rows, a.columns + b.columns);
  const place = ({ rows, columns, data }: MatrixData, corner: number): void => {
    for (let i = 0; i < rows; i++)
      out.data.set(data.subarray(i * columns, (i + 1) * columns), corner + i * out.columns);
  };
  place(a, 0);
  place(b, a.rows * out.columns + a.columns);
  return out;
}

/**
 * Selects also on some coordinates being above their limits, or with a `sign` of −1 below. Its noise is singular
 * until those coordinates are mapped away.
 */
export function restrictForm(
  form: SelectionForm,
  indices: readonly number[],
  limits: ArrayLike<number>,
  sign: 1 | -1,
): SelectionForm {
  const { location, lower, slant, truncation, noise } = form;
  const rows = selectRows(lower, indices).data.map((x) => sign * x);
  return {
    ...form,
    slant: new Matrix(slant.rows + indices.length, slant.columns, concatenate(slant.data, rows)),
    truncation: concatenate(
      truncation,
      Float64Array.from(indices, (j, k) => sign * (location[j] - limits[k])),
    ),
    noise: blockDiagonal(noise, new Matrix(indices.length, indices.length)),
  };
}

/** The joint form of two independent normal forms. */
export function stackForms(a: SelectionForm, b: SelectionForm): SelectionForm {
  return {
    location: concatenate(a.location, b.location),
    lower: blockDiagonal(a.lower, b.lower),
    slant: blockDiagonal(a.slant, b.slant),
    truncation: concatenate(a.truncation, b.truncation),
    noise: blockDiagonal(a.noise, b.noise),
    df: Infinity,
  };
}
