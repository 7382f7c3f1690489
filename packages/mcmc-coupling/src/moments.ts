import { Matrix } from '@finetti/core';
import { tryFactor } from '@finetti/linalg/internal';

/** The running mean of some vectors, and their sums of squares about it (Welford 1962). Plain data. */
export interface Moments {
  count: number;
  readonly mean: Float64Array;
  readonly squares: Float64Array;
  /** The sums of products below the diagonal, by rows of a full matrix. Empty unless they were asked for. */
  readonly products: Float64Array;
}

export function createMoments(size: number, dense: boolean = false): Moments {
  const [mean, squares] = [new Float64Array(size), new Float64Array(size)];
  return { count: 0, mean, squares, products: new Float64Array(dense ? size * size : 0) };
}

export function clearMoments(moments: Moments): void {
  moments.count = 0;
  for (const sums of [moments.mean, moments.squares, moments.products]) sums.fill(0);
}

export function addPoint(moments: Moments, x: Float64Array): void {
  const { mean, squares, products } = moments;
  const d = mean.length;
  const count = ++moments.count;
  for (let i = 0; i < d; i++) {
    const change = x[i] - mean[i];
    mean[i] += change / count;
    squares[i] += change * (x[i] - mean[i]);
    if (products.length > 0) for (let j = 0; j < i; j++) products[i * d + j] += change * (x[j] - mean[j]);
  }
}

/** Adds the means and squares of another sample (Chan, Golub and LeVeque 1983). */
export function mergeMoments(moments: Moments, other: Moments): void {
  const share = other.count / (moments.count + other.count);
  other.mean.forEach((mean, i) => {
    const gap = mean - moments.mean[i];
    moments.squares[i] += other.squares[i] + gap * moments.count * share * gap;
    moments.mean[i] += gap * share;
  });
  moments.count += other.count;
}

export function standardErrors({ count, squares }: Moments): Float64Array {
  return squares.map((sum) => Math.sqrt(sum / (count - 1) / count));
}

/** The factor of the sample covariance, shrunk towards its diagonal by the share `shrinkage`, if there is one. */
export function covarianceFactor(moments: Moments, shrinkage: number): Float64Array | undefined {
  const { count, squares, products } = moments;
  const d = squares.length;
  const cov = new Matrix(d, d);
  for (let i = 0; i < d; i++) {
    cov.data[i * (d + 1)] = squares[i] / (count - 1);
    for (let j = 0; j < i; j++) {
      cov.data[i * d + j] = cov.data[j * d + i] = ((1 - shrinkage) * products[i * d + j]) / (count - 1);
    }
  }
  return tryFactor(cov) < 0 && cov.data.every(Number.isFinite) ? cov.data : undefined;
}
