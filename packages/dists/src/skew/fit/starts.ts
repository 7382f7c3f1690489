import { Matrix } from '@finetti/core';
import { clamp } from '@finetti/core/internal';
import { addScaled, dot, inverseTranspose, transposeTimes, tryFactor } from '@finetti/linalg/internal';
import { lengthOf } from '../../multivariate/elliptical.js';
import type { Rng } from '../../random/rng.js';
import { deltaOf } from '../centered.js';
import { leanOf } from '../selection.js';
import { layoutOf, tailOf } from './likelihood.js';
import type { Problem } from './problem.js';

/** A slant, and its unit direction among the whitened residuals. */
export interface Start {
  readonly direction: Float64Array;
  readonly slant: number;
}

/** A slant this large starts from the edge of the data. */
export const STEEP = 20;
const START_DF = 5;

const unit = (v: Float64Array): Float64Array =>
  v.map((x, j) => (lengthOf(v) > 0 ? x / lengthOf(v) : Number(j === 0)));

/**
 * The mean of u·(u·direction)² over the residuals u, or without a direction of u·|u|². For a skew-normal both point
 * along the slant.
 */
function thirdMoment(problem: Problem, direction?: Float64Array): Float64Array {
  const { rows, weights, total, predictors: p, responses: d, df } = problem;
  const sum = new Float64Array(d);
  for (let i = 0, at = p; i < rows.rows; i++, at += p + d) {
    const square = dot(rows.data, rows.data, d, at, at);
    // Under heavy tails no one point may decide.
    const size = df === Infinity ? 1 : 1 + square / (3 * d + 6);
    const factor = direction ? dot(direction, rows.data, d, 0, at) ** 2 : square;
    addScaled(sum, ((weights[i] / total) * factor) / (size * Math.sqrt(size)), rows.data, d, 0, at);
  }
  return sum;
}

/** The directions in which the skewness peaks, highest first, by the shifted power method from each axis. */
function skewDirections(problem: Problem): Float64Array[] {
  const { responses: d } = problem;
  const peaks = Array.from({ length: 2 * d }, (_, k) => {
    let direction: Float64Array = new Float64Array(d).map((_, j) => (j === k >> 1 ? (-1) ** k : 0));
    let skewness = 0;
    for (let step = 0; step < 8; step++) {
      const moment = thirdMoment(problem, direction);
      skewness = dot(moment, direction);
      addScaled(moment, Math.abs(skewness), direction);
      direction = unit(moment);
    }
    return { direction, skewness };
  });
  return peaks.sort((a, b) => b.skewness - a.skewness).map(({ direction }) => direction);
}

const opposite = ({ direction, slant }: Start): Start => ({ direction: direction.map((x) => -x), slant });

/** The moment estimate, and then other directions. A slant of 0 is never one: a skew-normal is stationary there. */
export function momentStarts(problem: Problem): Start[] {
  const { shape, responses: d } = problem;
  if (shape !== undefined)
    return [{ direction: unit(new Float64Array(d).fill(shape)), slant: Math.abs(shape) }];
  const skewness = thirdMoment(problem);
  const delta = deltaOf(clamp(lengthOf(skewness), 0.1, 0.95), Infinity);
  const starts = [{ direction: unit(skewness), slant: Math.min(delta / Math.sqrt(1 - delta * delta), 3) }];
  for (const direction of d > 1 ? skewDirections(problem) : []) {
    const fresh = starts.every((start) => dot(start.direction, direction) < 0.9);
    if (fresh && starts.length <= d) starts.push({ direction, slant: 2 });
  }
  return starts.length > 1 ? starts : [starts[0], opposite({ ...starts[0], slant: 2 })];
}

/** How far the residuals reach against a direction. */
function reachOf({ rows, predictors: p, responses: d }: Problem, direction: Float64Array): number {
  let reach = 0;
  for (let i = 0; i < rows.rows; i++)
    reach = Math.max(reach, -dot(direction, rows.data, d, 0, i * (p + d) + p));
  return reach;
}

// A half-normal ends 1.32 sd from its mean.
const ABRUPT = 1.5;

/**
 * The likelihood often has a second peak, or its supremum, at a large slant. One response has two ways to go there.
 * Several have one for each face of the data's convex hull. These are the faces at which a single response ends
 * abruptly, as an amount does at 0; only random starts explore the rest.
 */
export function steepStarts(problem: Problem): Start[] {
  const { lower, total, predictors: p, responses: d, shape, penalized } = problem;
  if (shape !== undefined || penalized) return [];
  const slant = clamp(2 * total, 2 * STEEP, 2000);
  return Array.from({ length: d }, (_, j) => {
    const end = (p + j + 1) * (p + d);
    return { direction: unit(lower.data.subarray(end - d, end)), slant };
  })
    .flatMap((start) => [start, opposite(start)])
    .filter(({ direction }) => d === 1 || reachOf(problem, direction) < ABRUPT);
}

export function randomStart({ responses }: Problem, rng: Rng): Start {
  return {
    direction: unit(new Float64Array(responses).map(() => rng.normal())),
    slant: Math.exp(4 * rng.uniform()),
  };
}

/** The θ that keeps the mean and variance of the residuals, or at a steep slant puts all of them on the long side. */
export function startingPoint(problem: Problem, { direction, slant }: Start): Float64Array {
  const { constant, predictors: p, responses: d } = problem;
  const mean = Math.sqrt(2 / Math.PI) * leanOf(slant).sine;
  const shift =
    slant >= STEEP
      ? Math.min(reachOf(problem, direction) * (1 + 1 / slant), 1e4)
      : mean / Math.sqrt(1 - mean * mean);
  const lower = Matrix.identity(d);
  direction.forEach((x, j) => addScaled(lower.data, shift * shift * x, direction, d, j * d));
  tryFactor(lower);
  const inverse = inverseTranspose(lower).transpose();

  const layout = layoutOf(problem);
  const theta = new Float64Array(layout.size);
  for (let j = 0; j < d; j++) {
    addScaled(theta, shift * dot(inverse.data, direction, d, j * d), constant, p, layout.starts[j]);
    theta.set(inverse.row(j).subarray(0, j + 1), layout.starts[j] + p);
  }
  addScaled(theta, slant, unit(transposeTimes(lower, direction)), d, layout.slant);
  theta[layout.tail] = tailOf(problem.df ?? START_DF);
  return theta;
}
