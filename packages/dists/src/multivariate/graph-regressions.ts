// A covariance that is Markov on a decomposable graph is a regression of each vertex on its parents. Under the
// hyper-inverse Wishart these are independent and normal-inverse gamma (Dawid and Lauritzen 1993).
import { Matrix } from '@finetti/core';
import { submatrix } from '@finetti/core/internal';
import { backSolve, factorChecked } from '@finetti/linalg/internal';
import { sampleChiSquare } from '../random/gamma.js';
import type { Rng } from '../random/rng.js';
import type { Visit } from './graph.js';

export interface VertexRegression extends Visit {
  slopes: Float64Array;
  /** The residual variance. */
  noise: number;
}

/** The regression that a scale matrix implies, with the Cholesky factor of the parents' block. */
export interface ScaleRegression extends VertexRegression {
  lower: Matrix;
}

export function regressScale(scale: Matrix, order: readonly Visit[]): ScaleRegression[] {
  return order.map(({ vertex, parents }) => {
    const count = parents.length;
    const factor = factorChecked('scale', submatrix(scale, [...parents, vertex]));
    const lower = submatrix(factor, [...parents.keys()]);
    const last = factor.row(count);
    return {
      vertex,
      parents,
      lower,
      slopes: backSolve(lower, last.slice(0, count)),
      noise: last[count] ** 2,
    };
  });
}

export function sampleRegressions(
  df: number,
  centers: readonly ScaleRegression[],
  rng: Rng,
): VertexRegression[] {
  return centers.map(({ vertex, parents, lower, slopes: mean, noise: residual }) => {
    const noise = residual / sampleChiSquare(df + parents.length, rng);
    const sd = Math.sqrt(noise);
    const slopes = backSolve(
      lower,
      mean.map(() => sd * rng.normal()),
    );
    for (let k = 0; k < slopes.length; k++) slopes[k] += mean[k];
    return { vertex, parents, slopes, noise };
  });
}

export function covarianceOf(regressions: readonly VertexRegression[]): Matrix {
  const size = regressions.length;
  const out = new Matrix(size, size);
  const { data } = out;
  regressions.forEach(({ vertex, parents, slopes, noise }, position) => {
    for (let earlier = 0; earlier <= position; earlier++) {
      const other = regressions[earlier].vertex;
      let sum = other === vertex ? noise : 0;
      for (let k = 0; k < parents.length; k++) sum += slopes[k] * data[other * size + parents[k]];
      data[vertex * size + other] = data[other * size + vertex] = sum;
    }
  });
  return out;
}

/** (I − A)ᵀ·diag(1/noise)·(I − A), where A holds the slopes. It never touches an entry that is not an edge. */
export function precisionOf(regressions: readonly VertexRegression[]): Matrix {
  const size = regressions.length;
  const out = new Matrix(size, size);
  for (const { vertex, parents, slopes, noise } of regressions) {
    const family = [...parents, vertex];
    const row = [...slopes, -1];
    for (let k = 0; k < row.length; k++) {
      for (let l = 0; l < row.length; l++)
        out.data[family[k] * size + family[l]] += (row[k] * row[l]) / noise;
    }
  }
  return out;
}

/** The inverse of one hyper-inverse Wishart draw, given a perfect order of the graph. */
export function sampleGraphPrecision(df: number, scale: Matrix, order: readonly Visit[], rng: Rng): Matrix {
  return precisionOf(sampleRegressions(df, regressScale(scale, order), rng));
}
