// What the multinomial and the Dirichlet have in common: both densities are a multinomial term with real counts.
import { InputError, Matrix } from '@finetti/core';
import { copyMatrix, isArrayLike, isMatrixLike, toVector } from '@finetti/core/internal';
import { checkSampleSize } from '../distributions/define.js';
import { type Rng, resolveRng } from '../random/rng.js';
import { poissonLogMass } from '../special/count-masses.js';
import { productError } from '../special/product-error.js';
import { logGamma } from '../stdlib/log-gamma.js';
import type { Density, MultivariateDistribution } from './elliptical.js';

/** A sum, and what rounding took from it (Neumaier 1974). */
export function exactSum(values: Float64Array): [sum: number, error: number] {
  let sum = 0;
  let error = 0;
  for (const x of values) {
    const next = sum + x;
    error += sum >= x ? sum - next + x : x - next + sum;
    sum = next;
  }
  return [sum + error, sum - (sum + error) + error];
}

/** For each value, the sum of all the others, without the cancellation of a subtraction. */
export function otherSums(values: Float64Array): Float64Array {
  const out = new Float64Array(values.length);
  for (let j = 1; j < out.length; j++) out[j] = out[j - 1] + values[j - 1];
  for (let j = out.length - 1, after = 0; j >= 0; after += values[j--]) out[j] += after;
  return out;
}

/**
 * log(n!·Π pᵏ/k!), where n sums the counts k, and p is the weights over their sum, which must be near 1. It is a ratio
 * of Poisson masses (Loader 2000), in which each np − k is found in twice the usual precision.
 */
export function logMultinomialTerm(counts: Float64Array, weights: Float64Array): number {
  const [n, nError] = exactSum(counts);
  const [total, totalError] = exactSum(weights);
  let sum = -poissonLogMass(n, n);
  for (let j = 0; j < counts.length; j++) {
    const k = counts[j];
    const w = weights[j];
    const mean = (n * w) / total;
    if (k > 0 && mean < 1e-290 * Math.max(k, 1)) {
      sum += k * (Math.log(n) + Math.log(w) - Math.log(total)) - mean - logGamma(k + 1);
      continue;
    }
    const error = productError(n, w) - productError(k, total) + nError * w - k * totalError;
    sum += poissonLogMass(k, mean, (n * w - k * total + error) / total);
  }
  return sum;
}

/** factor·(diag(p) − ppᵀ), where p is the weights over their sum. */
export function shareCovariance(weights: Float64Array, factor: number): Matrix {
  const size = weights.length;
  const [total] = exactSum(weights);
  const others = otherSums(weights);
  const cov = new Matrix(size, size);
  for (let i = 0; i < size; i++) {
    const scaled = factor * (weights[i] / total);
    for (let j = 0; j < i; j++)
      cov.data[i * size + j] = cov.data[j * size + i] = 0 - scaled * (weights[j] / total);
    cov.data[i * (size + 1)] = scaled * (others[i] / total);
  }
  return cov;
}

/** A density of one point or of each row, from `logPdfAt`, which may overwrite its point. */
export function rowDensities(
  dimension: number,
  logPdfAt: (x: Float64Array) => number,
): { pdf: Density; logPdf: Density } {
  const density = (at: (x: Float64Array) => number): Density =>
    ((x: unknown) => {
      if (isArrayLike(x) && x.length === 0) return new Float64Array(0);
      if (!isMatrixLike(x)) return at(toVector('x', x, { length: dimension, infinite: true }));
      const { rows, columns, data } = copyMatrix('x', x);
      if (columns !== dimension) {
        throw new InputError(`x must have ${dimension} columns, with a point in each row, got ${columns}`);
      }
      return new Float64Array(rows).map((_, i) => at(data.subarray(i * columns, (i + 1) * columns)));
    }) as Density;
  return { pdf: density((x) => Math.exp(logPdfAt(x))), logPdf: density(logPdfAt) };
}

/** A `sample` from a function that fills one row. */
export function rowSampler(
  dimension: number,
  draw: (rng: Rng, out: Float64Array) => void,
): MultivariateDistribution['sample'] {
  return (n, rng) => {
    const out = new Matrix(checkSampleSize(n, dimension), dimension);
    const stream = resolveRng(rng);
    const row = new Float64Array(dimension);
    for (let i = 0; i < n; i++) {
      draw(stream, row);
      out.data.set(row, i * dimension);
    }
    return out;
  };
}
