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
import { type Prior, timesRoot } from '@finetti/dists/internal';
import {
  factorIdentityPlusGram,
  forwardSolve,
  rowGram,
  rowSquares,
  scaleColumns,
  times,
} from '@finetti/linalg/internal';
import { type Ordering, orderAndFactor } from '@finetti/truncnorm/internal';
import type { LatentNormal } from '../engine/latent.js';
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

/** Refuses rows whose variances would overflow. */
export function checkMagnitude(model: LinearModel): void {
  const mean = latentMean(model);
  const row = rowSquares(whiteRows(model)).findIndex((variance, i) => !(variance + mean[i] ** 2 < 1e200));
  if (row >= 0)
    throw new NumericalError(`under the prior, row ${row} of X·β exceeds 1e100; rescale X or the prior`);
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
  // As m = Fγ₀, a last row γ₀ under F gives L⁻¹m as the last row of the factor.
  const { rows: n, columns: p } = f;
  const extended = new Matrix(n + 1, p);
  extended.data.set(selectRows(whiteRows(model), order).data);
  extended.data.set(priorCenter(model.prior), n * p);
  const factor = factorIdentityPlusGram(extended);
  return { order, factor: submatrix(factor, range(n)), mean, whiteMean: factor.row(n).slice(0, n) };
}
