// Seeded inputs.
import { Matrix, type RegressionData } from '@finetti/core';
import { createRng, normal } from '@finetti/dists';
import { gram, matmul } from '@finetti/linalg';

/** A zero-mean normal, and upper limits. */
export interface Box {
  cov: Matrix;
  upper: Float64Array;
}

export function gaussianMatrix(rows: number, columns: number, sd: number = 1): Matrix {
  return new Matrix(rows, columns, normal({ mean: 0, sd }).sample(rows * columns, createRng(1)));
}

function square(size: number, entry: (i: number, j: number) => number): Matrix {
  const data = new Float64Array(size * size).map((_, k) => entry(Math.floor(k / size), k % size));
  return new Matrix(size, size, data);
}

/** The sample correlation, about 0, of 2d independent normal vectors: dense, of full rank and of both signs. */
export function randomCorrelation(d: number): Matrix {
  const { data } = gram(gaussianMatrix(2 * d, d));
  return square(d, (i, j) => data[i * d + j] / Math.sqrt(data[i * d + i] * data[j * d + j]));
}

/** exp(−distance/0.3) between random sites in the unit square. */
export function spatialCorrelation(d: number): Matrix {
  const rng = createRng(1);
  const [x, y] = [0, 1].map(() => Float64Array.from({ length: d }, () => rng.uniform()));
  return square(d, (i, j) => Math.exp(-Math.hypot(x[i] - x[j], y[i] - y[j]) / 0.3));
}

/** Upper limits between 0 and 2 sd, so that each alone cuts off from 2% to 50%. */
export function boxOf(cov: Matrix): Box {
  const rng = createRng(2);
  return { cov, upper: Float64Array.from({ length: cov.rows }, () => 2 * rng.uniform()) };
}

/** Predictors of sd 0.5, and labels from a probit model whose linear predictor has an sd near 1. */
export function probitData(rows: number, columns: number): RegressionData {
  const rng = createRng(2);
  const X = gaussianMatrix(rows, columns, 0.5);
  const beta = normal({ mean: 0, sd: 2 / Math.sqrt(columns) }).sample(columns, rng);
  return { X, y: matmul(X, beta).map((score) => Number(score > rng.normal())) };
}

/** y and then X, as the R peers read a regression. */
export function labelled({ X, y }: RegressionData): Matrix {
  return Matrix.from(
    Matrix.from(X)
      .to2DArray()
      .map((row, i) => [Number(y[i]), ...row]),
  );
}

/** Draws from 0.3 N(−4, 1) + 0.3 N(0, 1) + 0.4 N(5, 1). */
export function threeNormals(n: number): Float64Array {
  return gaussianMatrix(n, 1).data.map((z, i) => z + (i % 10 < 3 ? -4 : i % 10 < 6 ? 0 : 5));
}
