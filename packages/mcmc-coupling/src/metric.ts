// A preconditioner is the lower factor L of a covariance: d numbers if it is diagonal, and else d² by rows.
import { Matrix, type MatrixLike } from '@finetti/core';
import { broadcast, isMatrixLike, toSymmetric } from '@finetti/core/internal';
import { factorChecked, rowGram } from '@finetti/linalg/internal';

/** One variance for all coordinates, a vector of variances, or a covariance matrix. */
export type Covariance = number | ArrayLike<number> | MatrixLike;

export function toFactor(name: string, cov: Covariance, dimension: number): Float64Array {
  if (!isMatrixLike(cov)) return broadcast(name, cov, dimension, { above: 0 }).map(Math.sqrt);
  return factorChecked(name, toSymmetric(name, cov, dimension)).data;
}

/** LLᵀ, as variances if L is diagonal. */
export function toCovariance(factor: Float64Array, dimension: number): Float64Array | Matrix {
  if (factor.length === dimension) return factor.map((sd) => sd * sd);
  return rowGram(new Matrix(dimension, dimension, factor));
}

/** out ← origin + scale·Lv. `out` may be `origin`. */
export function displace(
  factor: Float64Array,
  origin: Float64Array,
  scale: number,
  v: Float64Array,
  out: Float64Array,
): void {
  const d = v.length;
  if (factor.length === d) {
    for (let i = 0; i < d; i++) out[i] = origin[i] + scale * factor[i] * v[i];
    return;
  }
  for (let i = 0; i < d; i++) {
    let sum = 0;
    for (let j = 0, k = i * d; j <= i; j++) sum += factor[k++] * v[j];
    out[i] = origin[i] + scale * sum;
  }
}

/** out ← L⁻¹(a − b)/scale. */
export function whitenGap(
  factor: Float64Array,
  a: Float64Array,
  b: Float64Array,
  scale: number,
  out: Float64Array,
): void {
  const d = out.length;
  if (factor.length === d) {
    for (let i = 0; i < d; i++) out[i] = (a[i] - b[i]) / (scale * factor[i]);
    return;
  }
  for (let i = 0; i < d; i++) {
    let rest = (a[i] - b[i]) / scale;
    for (let j = 0, k = i * d; j < i; j++) rest -= factor[k++] * out[j];
    out[i] = rest / factor[i * (d + 1)];
  }
}

/** g ← Lᵀg: a gradient in the coordinates that L whitens. Returns whether it is finite. */
export function whitenGradient(factor: Float64Array, g: Float64Array): boolean {
  const d = g.length;
  let total = 0;
  if (factor.length === d) {
    for (let i = 0; i < d; i++) total += g[i] *= factor[i];
  } else {
    for (let j = 0; j < d; j++) {
      let sum = 0;
      for (let i = j; i < d; i++) sum += factor[i * d + j] * g[i];
      total += g[j] = sum;
    }
  }
  return Number.isFinite(total);
}
