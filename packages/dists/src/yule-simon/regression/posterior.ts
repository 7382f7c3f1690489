import type { Matrix } from '@finetti/core';
import { type MatrixData, copyOf, transpose } from '@finetti/core/internal';
import {
  addScaled,
  addToRows,
  backSolve,
  dot,
  factorIdentityPlusGram,
  forwardSolve,
  forwardSolveRows,
  rowSquares,
  inverseTranspose,
  logDetOfFactor,
  multiply,
  multiplyRows,
  scaleColumns,
  times,
  transposeTimes,
} from '@finetti/linalg/internal';
import { LOG_ROOT_TWO_PI } from '../../special/normal.js';
import { curvature, slope, sumLogMasses } from '../likelihood.js';
import type { Model } from './model.js';

/** The posterior in coordinates u that make it nearly standard normal: a = center + spread·u, η = origin + rows·u. */
export interface Posterior extends Pick<Model, 'rows' | 'y' | 'frequencies'> {
  readonly origin: Float64Array;
  readonly center: Float64Array;
  readonly spread: MatrixData;
  readonly logConstant: number;
  /** Whether it has edges too sharp for a gradient to follow. */
  readonly walled: boolean;
}

const MAX_STEPS = 200;
const WALL = 30;

/** Prior times likelihood, up to a constant. */
export function logJoint({ y, frequencies }: Model | Posterior, eta: Float64Array, a: Float64Array): number {
  return sumLogMasses({ values: y, frequencies }, eta) - dot(a, a) / 2;
}

export function affine(matrix: MatrixData, x: Float64Array, shift: Float64Array): Float64Array {
  const out = times(matrix, x);
  addScaled(out, 1, shift);
  return out;
}

/** The factor of I + Σ weights[i]·rowᵢrowᵢᵀ. */
function factorOf(rows: MatrixData, weights: Float64Array): Matrix {
  return factorIdentityPlusGram(scaleColumns(transpose(rows), weights.map(Math.sqrt)));
}

function curvatures({ y, frequencies }: Model, etas: Float64Array): Float64Array {
  return etas.map((eta, i) => frequencies[i] * curvature(y[i], eta));
}

/**
 * A count of 1 only bounds its η from below. If η is uncertain by far more than that bound is wide, the row is a
 * wall: the mode leans on it, and its curvature there says nothing of the posterior's spread.
 */
function frameAt(model: Model, center: Float64Array, origin: Float64Array, hessian: Matrix): Posterior {
  const { rows, y, frequencies } = model;
  const sds = rowSquares(forwardSolveRows(hessian, copyOf(rows))).map(Math.sqrt);
  const isWall = (i: number): boolean => y[i] === 1 && sds[i] > WALL && origin[i] < 4 * sds[i];
  const walled = sds.some((_, i) => isWall(i));
  const factor = walled
    ? factorOf(
        rows,
        curvatures(model, origin).map((w, i) => (isWall(i) ? 0 : w)),
      )
    : hessian;
  const spread = inverseTranspose(factor);
  const logConstant = -logDetOfFactor(factor) / 2 - center.length * LOG_ROOT_TWO_PI;
  return { rows: multiply(rows, spread), origin, y, frequencies, center, spread, logConstant, walled };
}

/** Centres the posterior on its mode and scales it by its curvature, by damped Newton steps. */
export function standardize(model: Model): Posterior {
  const { rows, offset, y, frequencies } = model;
  const solve = (factor: Matrix, b: Float64Array): Float64Array => backSolve(factor, forwardSolve(factor, b));
  const valueAt = (a: Float64Array): number => logJoint(model, affine(rows, a, offset), a);
  // Near η = 0 every row is informative, whatever the scale of the data.
  let center: Float64Array = solve(
    factorOf(
      rows,
      y.map(() => 1),
    ),
    transposeTimes(rows, offset),
  ).map((x) => -x);
  for (let steps = 1; ; steps++) {
    const origin = affine(rows, center, offset);
    const value = logJoint(model, origin, center);
    const factor = factorOf(rows, curvatures(model, origin));
    const gradient = transposeTimes(
      rows,
      origin.map((eta, i) => frequencies[i] * slope(y[i], eta)),
    );
    addScaled(gradient, -1, center);
    const change = solve(factor, gradient.slice());
    const decrement = dot(gradient, change);
    let next: Float64Array | undefined;
    for (let length = 1; decrement > 1e-8 && !next && length > 1e-30; length /= 2) {
      const trial = center.map((x, j) => x + length * change[j]);
      if (valueAt(trial) > value + 1e-4 * length * decrement) next = trial;
    }
    if (!next || steps === MAX_STEPS) {
      return frameAt(model, center, origin, factor);
    }
    center = next;
  }
}

/** Prior times likelihood, as a density in u. Its integral is the evidence. */
export function logDensity(posterior: Posterior, u: Float64Array): number {
  const { rows, origin, spread, center, logConstant } = posterior;
  return logConstant + logJoint(posterior, affine(rows, u, origin), affine(spread, u, center));
}

export function gradientAt(
  { rows, origin, spread, center, y, frequencies }: Posterior,
  u: Float64Array,
): Float64Array {
  const slopes = times(rows, u);
  for (let i = 0; i < y.length; i++) slopes[i] = frequencies[i] * slope(y[i], origin[i] + slopes[i]);
  const gradient = transposeTimes(rows, slopes);
  addScaled(gradient, -1, transposeTimes(spread, affine(spread, u, center)));
  return gradient;
}

/** The a of each row of u. */
export function unstandardize({ spread, center }: Posterior, u: MatrixData): Matrix {
  return addToRows(multiplyRows(u, spread), center);
}
