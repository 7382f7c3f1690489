// A linear model's posterior is a unified skew-normal (Durante 2019, Theorem 1), and any unified skew-normal is
// the posterior of some linear model. So such a prior is only more rows.
import { Matrix, NumericalError } from '@finetti/core';
import { type MatrixData, checkAllocation, copyOf, diagonal, range, submatrix } from '@finetti/core/internal';
import type { Prior } from '@finetti/dists/internal';
import {
  backSolveRows,
  forwardSolve,
  rowGram,
  scaleColumns,
  scaleRows,
  times,
  tryFactor,
} from '@finetti/linalg/internal';
import type { SelectionForm } from '../unified/form.js';
import { type LinearModel, latentMean, whiteRows, withColumns } from './model.js';

// Correlations and offsets of the noise that are this small are what rounding left of zeros.
const NEGLIGIBLE = 1e-9;

function isDiagonal({ rows, data }: MatrixData, limit: number): boolean {
  return data.every((x, k) => k % (rows + 1) === 0 || Math.abs(x) <= limit);
}

/** C = share·I + EEᵀ, with nearly as large a share as keeps E well away from singular. */
function splitNoise(correlation: MatrixData): { share: number; root: Matrix } {
  const less = (share: number): Matrix => {
    const rest = copyOf(correlation);
    for (let i = 0; i < rest.rows; i++) rest.data[i * (rest.rows + 1)] -= share;
    return rest;
  };
  for (let share = 0.99; share > Number.EPSILON; share /= 2) {
    const root = less(share);
    if (tryFactor(less(1.005 * share)) < 0 && tryFactor(root) < 0) return { share, root };
  }
  throw new NumericalError('the latent values of the prior are too nearly dependent; lower its skewness');
}

/** The prior with further independent coefficients of variance 1. */
function extendPrior({ mean, root }: Prior, means: Float64Array): Prior {
  const [p, size] = [mean.length, mean.length + means.length];
  const all = Float64Array.from(range(size), (j) => (j < p ? mean[j] : means[j - p]));
  if (!('data' in root)) return { mean: all, root: all.map((_, j) => (j < p ? root[j] : 1)) };
  const extended = Matrix.identity(size);
  extended.data.set(withColumns(root, size).data);
  return { mean: all, root: extended };
}

/**
 * The model whose first coefficients have this law. Noise that is dependent, or has a mean, goes into further
 * coefficients, one a row, and leaves the independent standard noise that the solvers expect.
 */
export function modelOfForm({ location, lower, slant, truncation, noise }: SelectionForm): LinearModel {
  const prior = { mean: location, root: isDiagonal(lower, 0) ? diagonal(lower) : lower };
  const rates = diagonal(noise).map((variance) => 1 / Math.sqrt(variance));
  const rows = scaleRows(backSolveRows(lower, copyOf(slant)), rates);
  const correlation = scaleColumns(scaleRows(copyOf(noise), rates), rates);
  const offset = times(rows, location).map((x, i) => truncation[i] * rates[i] - x);
  if (isDiagonal(correlation, NEGLIGIBLE) && offset.every((x) => Math.abs(x) <= NEGLIGIBLE))
    return { rows, prior };
  const { share, root } = splitNoise(correlation);
  const extended = withColumns(rows, rows.columns + rows.rows);
  for (let i = 0; i < rows.rows; i++) extended.data.set(root.row(i), i * extended.columns + rows.columns);
  return {
    rows: scaleRows(
      extended,
      rates.map(() => 1 / Math.sqrt(share)),
    ),
    prior: extendPrior(prior, forwardSolve(root, offset)),
  };
}

/** The law of the first `size` coefficients, where any others came from `modelOfForm`. */
export function formOfModel(model: LinearModel, size: number): SelectionForm {
  const { rows: n, columns } = model.rows;
  const { mean, root } = model.prior;
  checkAllocation(
    `the parameters of a posterior of ${n} rows and ${size} coefficients`,
    2 * (n + size) ** 2,
    'use the summaries and draws of the fit; the posterior still serves as a prior',
  );
  const f = whiteRows(model);
  const noise =
    columns > size ? rowGram(submatrix(f, range(n), range(columns).subarray(size))) : new Matrix(n, n);
  for (let i = 0; i < n; i++) noise.data[i * (n + 1)] += 1;
  return {
    location: mean.slice(0, size),
    lower: 'data' in root ? submatrix(root, range(size)) : scaleRows(Matrix.identity(size), root),
    slant: withColumns(f, size),
    truncation: latentMean(model),
    noise,
    df: Infinity,
  };
}

/** The model with these rows before its own. */
export function stackRows(first: MatrixData, { rows, prior }: LinearModel): LinearModel {
  const all = new Matrix(first.rows + rows.rows, rows.columns);
  all.data.set(withColumns(first, rows.columns).data);
  all.data.set(rows.data, first.rows * rows.columns);
  return { rows: all, prior };
}
