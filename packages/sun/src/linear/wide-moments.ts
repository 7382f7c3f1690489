// Under independent priors, the moments of a wide fit need no p × n map from z to the coefficients. With dⱼ the
// j-th column of D and ωⱼ the prior variance, E βⱼ = ξⱼ + ωⱼdⱼᵀQ(E z − m) and Var βⱼ = ωⱼ − ωⱼ²dⱼᵀ(Q − Q·Cov z·Q)dⱼ.
import { Matrix } from '@finetti/core';
import { type MatrixData, copyOf } from '@finetti/core/internal';
import {
  addProduct,
  addScaled,
  block,
  rowGram,
  transposeTimes,
  transposed,
  viewOf,
} from '@finetti/linalg/internal';
import type { DenseLaw } from '../engine/approximation.js';
import { stateSpread } from '../engine/product.js';
import type { LatentFit } from '../engine/product.js';
import { type LinearModel, isWide } from './model.js';

// Rounding moves a variance by ε times the square of its column's sum of squares.
const LIGHT = 1e5;

// Not a power of two, which would put a whole column in one line of the cache.
const STRIP = 504;

/** Whether these forms apply, and keep their digits. */
export function hasWideMoments(model: LinearModel): boolean {
  const { rows, columns, data } = model.rows;
  const { root } = model.prior;
  if (!isWide(model) || 'data' in root) return false;
  const squares = new Float64Array(columns);
  for (let i = 0, k = 0; i < rows; i++)
    for (let j = 0; j < columns; j++, k++) squares[j] += data[k] * data[k];
  return squares.every((square, j) => square * root[j] ** 2 <= LIGHT);
}

export function wideMeans({ rows, prior }: LinearModel, law: DenseLaw, { mean }: LatentFit): Float64Array {
  const sds = prior.root as Float64Array;
  return transposeTimes(rows, law.pull(mean).slopes).map((sum, j) => prior.mean[j] + sds[j] ** 2 * sum);
}

/** dᵀ·M·d for each column d. M is symmetric, so its lower triangle does the work of the whole. */
function quadraticForms(d: MatrixData, m: MatrixData): Float64Array {
  const { rows: n, columns: p, data } = d;
  const lower = copyOf(m);
  for (let i = 0; i < n; i++) {
    lower.data.fill(0, i * n + i + 1, (i + 1) * n);
    lower.data[i * (n + 1)] /= 2;
  }
  const out = new Float64Array(p);
  const image = new Matrix(n, STRIP);
  for (let start = 0; start < p; start += STRIP) {
    const strip = block(transposed(viewOf(d)), start, 0, STRIP);
    const products = image.data.fill(0);
    addProduct(block(transposed(viewOf(image)), 0, 0, strip.rows), 2, strip, viewOf(lower), 'triangular');
    for (let i = 0; i < n; i++) {
      for (let j = 0, at = i * p + start; j < strip.rows; j++)
        out[start + j] += products[i * STRIP + j] * data[at + j];
    }
  }
  return out;
}

export function wideSds(
  { rows, prior }: LinearModel,
  { precision }: DenseLaw,
  { product }: LatentFit,
): Float64Array {
  const sds = prior.root as Float64Array;
  const explained = copyOf(precision);
  if (product) addScaled(explained.data, -1, rowGram(stateSpread(product, precision)).data);
  return quadraticForms(rows, explained).map((form, j) => sds[j] * Math.sqrt(1 - sds[j] ** 2 * form));
}
