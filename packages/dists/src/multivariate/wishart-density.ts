// The Wishart's and inverse Wishart's log densities, as a constant, a divergence and a log determinant. Unlike the
// terms of the usual formula, none of these grows with df in the body of the distribution.
import type { Matrix } from '@finetti/core';
import { copyOf, transpose } from '@finetti/core/internal';
import { dot, forwardSolveRows, logDetOfFactor, tryFactor } from '@finetti/linalg/internal';
import { poissonLogMass } from '../special/count-masses.js';
import { logRising } from '../special/log-beta.js';
import { log1pMinus, logRatio } from '../special/log-space.js';
import { productError } from '../special/product-error.js';
import { mapEntries } from './matrix-distribution.js';

/** A positive definite matrix with its Cholesky factor. */
export interface Factored {
  matrix: Matrix;
  lower: Matrix;
}

/** p(h log h − h) − log Γₚ(h), at h = df/2. */
function logConstant(df: number, size: number): number {
  const h = df / 2;
  let sum = size * (poissonLogMass(h, h) + Math.log(h) - ((size - 1) / 4) * Math.log(Math.PI));
  for (let i = 1; i < size; i++) sum += logRising((df - i) / 2, i / 2);
  return sum;
}

/** tr E − log det(I + E) for a small E, which is overwritten. Elimination keeps each pivot apart from its 1. */
function smallDivergence({ rows: size, data: e }: Matrix): number {
  let sum = 0;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      e[i * size + j] = (e[i * size + j] - dot(e, e, j, i * size, j * size)) / e[j * (size + 1)];
    }
    const square = dot(e, e, i, i * size, i * size);
    const excess = e[i * (size + 1)] - square;
    sum += square - log1pMinus(excess);
    e[i * (size + 1)] = Math.sqrt(1 + excess);
  }
  return sum;
}

/** df·(tr M − log det M − p), for M = B⁻¹A/df. */
function divergence(a: Factored, b: Factored, df: number): number {
  const size = a.matrix.rows;
  const { data: t } = forwardSolveRows(b.lower, transpose(a.lower));
  let sum = dot(t, t);
  for (let k = 0; k < t.length; k += size + 1) {
    sum -= df * (1 + 2 * logRatio(a.lower.data[k], b.lower.data[k]) - Math.log(df));
  }
  // A NaN can only be the mark of an overflow.
  if (!(sum < df / 2)) return Number.isNaN(sum) ? Infinity : sum;
  // M is near I, and that sum has cancelled. A − df·B can be found exactly.
  const gap = mapEntries(a.matrix, (value, i, j) => {
    const other = b.matrix.data[i * size + j];
    return (value - df * other - productError(other, df)) / df;
  });
  return df * smallDivergence(forwardSolveRows(b.lower, transpose(forwardSolveRows(b.lower, gap))));
}

/** The log density at a symmetric matrix of the Wishart, or else of the `inverse` Wishart. */
export function wishartLogDensity(df: number, scale: Factored, inverse: boolean): (x: Matrix) => number {
  const size = scale.matrix.rows;
  const constant = logConstant(df, size);
  return (matrix) => {
    const x = { matrix, lower: copyOf(matrix) };
    if (tryFactor(x.lower) >= 0) return -Infinity;
    const distance = inverse ? divergence(scale, x, df) : divergence(x, scale, df);
    return constant - distance / 2 - ((size + 1) / 2) * logDetOfFactor(x.lower);
  };
}
