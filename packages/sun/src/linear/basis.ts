import { Matrix } from '@finetti/core';
import { type Combination, type MatrixData } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { addScaled, addToRows, multiply, multiplyRows, rowSquares } from '@finetti/linalg/internal';
import type { Projection } from '../engine/projection.js';

/** The Gaussian law of the coefficients given a state. */
export interface Basis {
  /** Its mean is offset + loadings·state. */
  readonly offset: Float64Array;
  readonly loadings: MatrixData;
  /** The variance of each functional, from its own loadings and the functionals themselves. */
  variance(loadings: MatrixData, functionals: Functionals): Float64Array;
  /** A draw for each row of states. */
  draw(states: MatrixData, rng: Stream): Matrix;
}

/** Linear functions of the coefficients: dense rows, or sparse ones. */
export type Functionals = MatrixData | readonly Combination[];

/** Functionals times a matrix that has a row for each coefficient. */
export function applyFunctionals(functionals: Functionals, a: MatrixData): Matrix {
  if ('data' in functionals) return multiply(functionals, a);
  const out = new Matrix(functionals.length, a.columns);
  functionals.forEach(({ indices, weights }, i) =>
    indices.forEach((j, k) =>
      addScaled(out.data, weights[k], a.data, a.columns, i * a.columns, j * a.columns),
    ),
  );
  return out;
}

export function project(basis: Basis, functionals: Functionals): Projection {
  const loadings = applyFunctionals(functionals, basis.loadings);
  const offset = applyFunctionals(functionals, new Matrix(basis.offset.length, 1, basis.offset)).data;
  return { offset, loadings, variance: basis.variance(loadings, functionals) };
}

/** The coefficients themselves. */
export function coordinates(size: number): Combination[] {
  return Array.from({ length: size }, (_, j) => ({ indices: [j], weights: [1] }));
}

export function projectCoefficients({ offset, loadings, variance }: Basis): Projection {
  return { offset, loadings, variance: variance(loadings, coordinates(offset.length)) };
}

/** β = offset + loadings·(state + noise), with standard normal noise, or none. It is plain data. */
export interface SquareBasis {
  readonly type: 'square';
  readonly offset: Float64Array;
  readonly loadings: MatrixData;
  readonly noisy: boolean;
}

export function openSquare({ offset, loadings, noisy }: SquareBasis): Basis {
  return {
    offset,
    loadings,
    variance: (own) => (noisy ? rowSquares(own) : new Float64Array(own.rows)),
    draw(states, rng) {
      const points = new Matrix(states.rows, states.columns);
      addScaled(noisy ? rng.fillNormal(points.data) : points.data, 1, states.data);
      return addToRows(multiplyRows(points, loadings), offset);
    },
  };
}
