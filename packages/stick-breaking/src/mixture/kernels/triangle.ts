// Small lower triangular factors, stored as d × d in a component from `at`, and changed in place.
import type { Rng } from '@finetti/dists';
import { sampleLogGamma } from '@finetti/dists/internal';
import { LEAST_REMAINDER } from './types.js';

/** LLᵀ + sign·vvᵀ. Overwrites v. False if a downdate loses too many digits. */
export function rankOne(l: Float64Array, at: number, d: number, v: Float64Array, sign: number): boolean {
  for (let j = 0; j < d; j++) {
    const pivot = l[at + j * (d + 1)];
    const s = v[j] / pivot;
    const square = 1 + sign * s * s;
    if (!(square > LEAST_REMAINDER)) return false;
    const c = Math.sqrt(square);
    const inverse = 1 / c;
    l[at + j * (d + 1)] = pivot * c;
    for (let i = j + 1, p = at + i * d + j; i < d; i++, p += d) {
      const old = l[p];
      l[p] = (old + sign * s * v[i]) * inverse;
      v[i] = (v[i] - s * old) * inverse;
    }
  }
  return true;
}

/** Replaces v by L⁻¹v, and returns its squared length. */
export function whiten(l: Float64Array, at: number, d: number, v: Float64Array): number {
  let squares = 0;
  for (let i = 0; i < d; i++, at += d) {
    let sum = v[i];
    for (let j = 0; j < i; j++) sum -= l[at + j] * v[j];
    sum /= l[at + i];
    v[i] = sum;
    squares += sum * sum;
  }
  return squares;
}

/** Replaces v by L⁻ᵀv. */
export function solveTransposed(
  l: Float64Array,
  at: number,
  d: number,
  v: Float64Array,
  from: number = 0,
): void {
  for (let i = d - 1; i >= 0; i--) {
    v[from + i] /= l[at + i * (d + 1)];
    for (let j = 0; j < i; j++) v[from + j] -= l[at + i * d + j] * v[from + i];
  }
}

/** log |L|. */
export function logDiagonal(l: Float64Array, at: number, d: number): number {
  let log = 0;
  let product = 1;
  for (let j = 0; j < d; j++) {
    product *= l[at + j * (d + 1)];
    if (product > 1e-100 && product < 1e100) continue;
    log += Math.log(product);
    product = 1;
  }
  return log + Math.log(product);
}

/** The length of row i, which is the root of the i-th variance. */
export function rowLength(l: Float64Array, at: number, d: number, i: number): number {
  let squares = 0;
  for (let j = 0; j <= i; j++) squares += l[at + i * d + j] ** 2;
  return Math.sqrt(squares);
}

/** Adds factor·Lz to the d values of `out` from `from`, for standard normal z. */
export function addNoise(
  l: Float64Array,
  at: number,
  d: number,
  factor: number,
  out: Float64Array,
  from: number,
  rng: Rng,
): void {
  for (let j = 0; j < d; j++) {
    const z = factor * rng.normal();
    for (let i = j; i < d; i++) out[from + i] += l[at + i * d + j] * z;
  }
}

/** The root of a gamma draw, kept from underflow, which a shape near 0 would cause. */
export function sampleRootGamma(shape: number, rng: Rng): number {
  return Math.exp(Math.max(-100, sampleLogGamma(shape, rng) / 2));
}

/** Replaces the factor L of a scale by that of an inverse Wishart draw: LB⁻¹, where BᵀB is a standard Wishart. */
export function toInverseWishart(
  l: Float64Array,
  at: number,
  d: number,
  df: number,
  b: Float64Array,
  rng: Rng,
): void {
  for (let i = 0; i < d; i++) {
    for (let j = 0; j < i; j++) b[i * d + j] = rng.normal();
    b[i * (d + 1)] = Math.SQRT2 * sampleRootGamma((df - d + 1 + i) / 2, rng);
  }
  for (let i = 0; i < d; i++) solveTransposed(b, 0, d, l, at + i * d);
}
