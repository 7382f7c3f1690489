import { clamp } from '@finetti/core/internal';
import { dot } from '../dense/vectors.js';
import { type Box, boxStep, room } from './box-step.js';
import { Curvature } from './curvature.js';
import { type Point, type Slope, roundingIn, searchLine } from './line-search.js';

export interface BoxSearch extends Box {
  start: Float64Array;
  /** A step is short if it moves no coordinate by more than this share of its size, or of 1 if that is more. */
  tolerance: number;
  /** The search ends when this many steps in a row were short or gained only rounding, and so would the next. */
  patience: number;
  /** No step moves a coordinate by more than this. */
  longestStep: number;
  /** Each iteration searches one line, which mostly takes one evaluation. */
  maxIterations: number;
}

export interface BoxSearchResult extends Point {
  iterations: number;
  /** False if the iterations ran out, or no step along the gradient went down, as on a rough function. */
  converged: boolean;
}

// When no step goes down, one that was to be this short, or to gain this share of the value, was lost in noise.
const NOISY_STEP = 1e-6;
const NOISY_GAIN = 1e-11;

const largest = (a: Float64Array): number => a.reduce((most, x) => Math.max(most, Math.abs(x)), 0);

/**
 * A local minimum in a box, by L-BFGS-B (Byrd, Lu, Nocedal and Zhu 1995). It yields each x and receives the
 * value and gradient there, so that a job can evaluate them. It keeps both arrays, and trusts its input.
 */
export function* quasiNewtonMinimum(search: BoxSearch): Generator<Float64Array, BoxSearchResult, Slope> {
  const { lower, upper, tolerance, patience, longestStep, maxIterations } = search;
  const start = search.start.map((value, i) => clamp(value, lower[i], upper[i]));
  let here: Point = { ...(yield start), x: start };
  const curvature = new Curvature();
  let iterations = 0;
  let calm = 0;
  let inNoise = false;
  const result = (converged: boolean): BoxSearchResult => {
    const { x, value, gradient } = here;
    return { x, value, gradient, iterations, converged };
  };
  while (Number.isFinite(here.value)) {
    const { x, value, gradient } = here;
    const relative = (step: Float64Array): number =>
      largest(step.map((d, i) => d / Math.max(Math.abs(x[i]), 1)));
    const steepest = largest(gradient.map((g, i) => (room(search, x[i], -g, i) > 0 ? g : 0)));
    if (steepest === 0) return result(true);
    const informed = curvature.known;
    if (!informed) curvature.reset(steepest / Math.min(longestStep, 1));
    const direction = boxStep(curvature, x, gradient, search);
    const gain = -dot(direction, gradient);
    if (!(gain > 0 && gain < Infinity)) {
      if (!informed) return result(gain === 0);
      curvature.reset(1);
      continue;
    }
    const size = relative(direction);
    if (calm >= patience && (size <= tolerance || gain <= roundingIn(value))) return result(true);
    if (iterations === maxIterations) break;

    iterations++;
    const { to, settled } = yield* searchLine({
      from: here,
      direction,
      box: search,
      longest: longestStep / largest(direction),
      shortest: Math.max(tolerance / 10, Number.EPSILON) / size,
    });
    const s = to.x.map((moved, i) => moved - x[i]);
    const slight = relative(s) <= tolerance || value - to.value <= roundingIn(value);
    here = to;
    if (slight && (!settled || largest(s) === 0)) {
      if (!informed) return result(settled || inNoise);
      inNoise = size <= Math.max(tolerance, NOISY_STEP) || gain <= NOISY_GAIN * Math.abs(value);
      if (inNoise && calm >= patience - 1) return result(true);
      curvature.reset(1);
      continue;
    }
    calm = slight ? calm + 1 : 0;
    inNoise &&= slight;
    curvature.add(
      s,
      to.gradient.map((g, i) => g - gradient[i]),
    );
  }
  return result(false);
}
