// Both maps fill a Cholesky factor L, row by row, and give LLᵀ.
import { InputError, Matrix } from '@finetti/core';
import { toSymmetric } from '@finetti/core/internal';
import { dot, factorChecked } from '@finetti/linalg/internal';
import type { Transform } from './transform.js';

/** Writes LLᵀ, and says whether it is still positive definite after rounding. */
function square(n: number, factor: Float64Array, values: Float64Array): boolean {
  let definite = true;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++)
      values[i * n + j] = values[j * n + i] = dot(factor, factor, j + 1, i * n, j * n);
    definite &&= factor[i * (n + 1)] ** 2 > 16 * n * Number.EPSILON * values[i * (n + 1)];
  }
  return definite;
}

/** Element (i, j) of (G + Gᵀ)L: the slope in Lᵢⱼ of a function whose slopes in the elements of LLᵀ are G. */
function slopeInFactor(n: number, factor: Float64Array, slopes: Float64Array, i: number, j: number): number {
  let sum = 0;
  for (let k = j; k < n; k++) sum += (slopes[i * n + k] + slopes[k * n + i]) * factor[k * n + j];
  return sum;
}

function factorOf(name: string, n: number, values: Float64Array): Matrix {
  return factorChecked(name, toSymmetric(name, new Matrix(n, n, values)));
}

/** A positive definite matrix, from its factor with the diagonal in logs. */
export function covarianceTransform(name: string, n: number): Transform {
  const factor = new Float64Array(n * n);
  const dimension = (n * (n + 1)) / 2;
  return {
    dimension,
    length: n * n,
    forward(x, values) {
      let logJacobian = n * Math.LN2;
      for (let i = 0, k = 0; i < n; i++, k++) {
        for (let j = 0; j < i; j++) factor[i * n + j] = x[k++];
        factor[i * (n + 1)] = Math.exp(x[k]);
        logJacobian += (n - i + 1) * x[k];
      }
      return square(n, factor, values) ? logJacobian : -Infinity;
    },
    pullBack(_x, _values, slopes, out) {
      for (let i = 0, k = 0; i < n; i++) {
        for (let j = 0; j < i; j++) out[k++] = slopeInFactor(n, factor, slopes, i, j);
        out[k++] = slopeInFactor(n, factor, slopes, i, i) * factor[i * (n + 1)] + n - i + 1;
      }
    },
    inverse(values) {
      const lower = factorOf(name, n, values);
      const x = new Float64Array(dimension);
      for (let i = 0, k = 0; i < n; i++) {
        for (let j = 0; j <= i; j++) x[k++] = j < i ? lower.get(i, j) : Math.log(lower.get(i, i));
      }
      return x;
    },
  };
}

/** A correlation matrix, from the atanh of its partial correlations (Lewandowski, Kurowicka and Joe 2009). */
export function correlationTransform(name: string, n: number): Transform {
  const factor = new Float64Array(n * n);
  const dimension = (n * (n - 1)) / 2;
  // The derivative of each element of L in its own coordinate.
  const stretch = new Float64Array(dimension);
  return {
    dimension,
    length: n * n,
    forward(x, values) {
      let logJacobian = 0;
      for (let i = 0, k = 0; i < n; i++) {
        let rest = 1;
        for (let j = 0; j < i; j++, k++) {
          const sech = 1 / Math.cosh(x[k]);
          factor[i * n + j] = rest * Math.tanh(x[k]);
          stretch[k] = rest * sech * sech;
          rest *= sech;
          logJacobian += (n - j) * Math.log(sech);
        }
        factor[i * (n + 1)] = rest;
      }
      const definite = square(n, factor, values);
      for (let i = 0; i < n; i++) values[i * (n + 1)] = 1;
      return definite ? logJacobian : -Infinity;
    },
    pullBack(x, _values, slopes, out) {
      for (let i = 1; i < n; i++) {
        let later = slopeInFactor(n, factor, slopes, i, i) * factor[i * (n + 1)];
        for (let j = i - 1, k = (i * (i + 1)) / 2 - 1; j >= 0; j--, k--) {
          const slope = slopeInFactor(n, factor, slopes, i, j);
          out[k] = slope * stretch[k] - Math.tanh(x[k]) * (later + n - j);
          later += slope * factor[i * n + j];
        }
      }
    },
    inverse(values) {
      const lower = factorOf(name, n, values);
      const x = new Float64Array(dimension);
      for (let i = 0; i < n; i++) {
        if (Math.abs(values[i * (n + 1)] - 1) > 1e-8) {
          throw new InputError(
            `${name} must have 1 on its diagonal, but ${name}[${i}][${i}] is ${values[i * (n + 1)]}`,
          );
        }
        for (let j = i - 1, rest = lower.get(i, i); j >= 0; rest = Math.hypot(rest, lower.get(i, j--))) {
          x[(i * (i - 1)) / 2 + j] = Math.asinh(lower.get(i, j) / rest);
        }
      }
      return x;
    },
  };
}
