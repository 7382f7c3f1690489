import { Matrix, NumericalError } from '@finetti/core';
import {
  type MatrixData,
  diagonal,
  range,
  select,
  selectRows,
  submatrix,
  transpose,
} from '@finetti/core/internal';
import { type Prior, type Stream, timesRoot } from '@finetti/dists/internal';
import {
  dot,
  factorIdentityPlusGram,
  forwardSolve,
  rowGram,
  rowSquares,
  scaleColumns,
  times,
  tryFactor,
} from '@finetti/linalg/internal';
import { type Ordering, orderAndFactor } from '@finetti/truncnorm/internal';
import { type Latent, type LatentNormal, tiltLatent } from '../engine/latent.js';
import { priorCenter } from './prior.js';

/**
 * z = Dβ + ε with standard normal ε and a Gaussian prior on β, given z > 0. In terms of the whitened
 * coefficients, z = m + Fγ + ε, so z ~ N(m, S) with S = I + FFᵀ (Durante 2019, Theorem 1).
 */
export interface LinearModel {
  /** D. */
  readonly rows: MatrixData;
  readonly prior: Prior;
}

/** m. */
export function latentMean({ rows, prior }: LinearModel): Float64Array {
  return times(rows, prior.mean);
}

/** F. */
export function whiteRows({ rows, prior }: LinearModel): MatrixData {
  return timesRoot(rows, prior);
}

/** Whether the latent values are fewer than the coefficients. */
export function isWide({ rows }: LinearModel): boolean {
  return rows.columns > rows.rows;
}

/** `a` with its columns cut off at `count`, or filled up to it with zeros. */
export function withColumns(a: MatrixData, count: number): Matrix {
  if (a.columns === count) return new Matrix(a.rows, count, a.data);
  const out = new Matrix(a.rows, count);
  const kept = Math.min(count, a.columns);
  for (let i = 0; i < a.rows; i++)
    out.data.set(a.data.subarray(i * a.columns, i * a.columns + kept), i * count);
  return out;
}

/** Refuses rows whose variances would overflow. */
export function checkMagnitude(model: LinearModel): void {
  const squares = (x: Float64Array | MatrixData): number => ('data' in x ? dot(x.data, x.data) : dot(x, x));
  // By Cauchy-Schwarz, which spares ordinary data a copy.
  if (squares(model.rows) * (squares(model.prior.root) + squares(model.prior.mean)) < 1e200) return;
  const mean = latentMean(model);
  const row = rowSquares(whiteRows(model)).findIndex((variance, i) => !(variance + mean[i] ** 2 < 1e200));
  if (row >= 0)
    throw new NumericalError(`under the prior, row ${row} of X·β exceeds 1e100; rescale X or the prior`);
}

/** Under one variance for all, the L of S needs no scaled copy of the rows. Undefined if a pivot loses half its digits. */
function plainFactor({ rows, prior: { root } }: LinearModel): Matrix | undefined {
  if ('data' in root || root.some((sd) => sd !== root[0])) return undefined;
  const s = rowGram(rows);
  for (let k = 0; k < s.data.length; k++) s.data[k] *= root[0] * root[0];
  for (let i = 0; i < s.rows; i++) s.data[i * (s.rows + 1)] += 1;
  const sums = diagonal(s);
  return tryFactor(s) < 0 && diagonal(s).every((pivot, i) => pivot * pivot > 1e-8 * sums[i]) ? s : undefined;
}

/** The L of S in the order of the rows, and L⁻¹m, at any scale. */
export function latentFactor(model: LinearModel): { factor: Matrix; whiteMean: Float64Array } {
  const { rows: n, columns: p } = model.rows;
  const center = priorCenter(model.prior);
  if (center.every((x) => x === 0)) {
    const factor = plainFactor(model) ?? factorIdentityPlusGram(whiteRows(model));
    return { factor, whiteMean: new Float64Array(n) };
  }
  // As m = Fγ₀, a last row γ₀ under F gives L⁻¹m as the last row of the factor.
  const extended = new Matrix(n + 1, p);
  extended.data.set(whiteRows(model).data);
  extended.data.set(center, n * p);
  const factor = factorIdentityPlusGram(extended);
  return { factor: submatrix(factor, range(n)), whiteMean: factor.row(n).slice(0, n) };
}

/** The law of z, in a good order for tilting. */
export function latentNormal(model: LinearModel): LatentNormal {
  const mean = latentMean(model);
  const f = whiteRows(model);
  const attempt = (center: Float64Array): Ordering | undefined => {
    const cov = rowGram(f);
    for (let i = 0; i < cov.rows; i++) cov.data[i * (cov.rows + 1)] += 1;
    const ordering = orderAndFactor({
      mean: center,
      cov,
      lower: mean.map(() => 0),
      upper: mean.map(() => Infinity),
    });
    const accurate =
      ordering &&
      diagonal(ordering.factor).every(
        (pivot, k) => pivot * pivot > 1e-8 * cov.get(ordering.order[k], ordering.order[k]),
      );
    return accurate ? ordering : undefined;
  };
  const direct = attempt(mean);
  if (direct) return { ...direct, mean, whiteMean: forwardSolve(direct.factor, select(mean, direct.order)) };
  // Forming S has rounded its identity away. Any order is valid, so take that of milder scales.
  const squares = rowSquares(transpose(f));
  scaleColumns(
    f,
    squares.map((sum) => Math.min(Math.sqrt(1e6 / Math.min(f.rows, f.columns) / sum), 1)),
  );
  const order = attempt(mean.map(() => 0))?.order ?? range(mean.length);
  return { order, mean, ...latentFactor({ ...model, rows: selectRows(model.rows, order) }) };
}

/** The tilted law of z, unless double precision cannot hold it. */
export function tryLatent(model: LinearModel, rng: Stream): Latent | undefined {
  try {
    return tiltLatent(latentNormal(model), rng);
  } catch (error) {
    if (error instanceof NumericalError) return undefined;
    throw error;
  }
}
