import type { Matrix } from '@finetti/core';
import { clamp, diagonal, range, select, submatrix } from '@finetti/core/internal';
import {
  addScaled,
  backSolve,
  dot,
  forwardSolve,
  scaleColumns,
  scaleRows,
  tryFactor,
} from '@finetti/linalg/internal';
import { lengthOf } from '../../multivariate/elliptical.js';
import { type Likelihood, TAIL_STEP, layoutOf, tailOf } from './likelihood.js';
import type { Problem } from './problem.js';
import { STEEP } from './starts.js';

export interface ClimbSettings {
  /** The gain in log likelihood that is no longer worth a step. */
  readonly tolerance: number;
  readonly maxIterations: number;
  /** The best value so far. A climb that cannot reach it is given up. */
  readonly rival: number;
}

export interface Summit {
  readonly theta: Float64Array;
  readonly value: number;
  readonly iterations: number;
  readonly outcome: 'converged' | 'unfinished' | 'beaten' | 'collapsed';
}

/** The least tail parameter, a df of 5000, that leaves room for its differences. */
export const LEAST_TAIL = 2 * TAIL_STEP;
// At this slant the likelihood is within about n·1e-9 of its limit, and the Hessian is about to lose its digits.
const STEEPEST = 1e9;
// A scale this far below that of the symmetric fit is shrinking onto a few points.
const COLLAPSED = 1e9;

/** The indices of the parameters that are not fixed. */
export function freeParameters(problem: Problem): Int32Array {
  const { slant, tail, size } = layoutOf(problem);
  return range(size).filter((k) => k < slant || (k < tail ? problem.shape : problem.df) === undefined);
}

/** The factor of −H on the given parameters, after scaling it by `units` to a unit diagonal and adding `shift`. */
export function factorInformation(
  hessian: Matrix,
  free: Int32Array,
  shift: number,
): { lower: Matrix; units: Float64Array } | undefined {
  const lower = submatrix(hessian, free);
  const units = diagonal(lower).map((x) => 1 / Math.sqrt(Math.abs(x) + 1e-30));
  scaleColumns(
    scaleRows(
      lower,
      units.map((unit) => -unit),
    ),
    units,
  );
  for (let k = 0; k < free.length; k++) lower.data[k * (free.length + 1)] += shift;
  return tryFactor(lower) < 0 ? { lower, units } : undefined;
}

/** Newton's step, bent towards the gradient where the Hessian is not negative definite. */
function newtonStep(
  hessian: Matrix,
  gradient: Float64Array,
  free: Int32Array,
  lastShift: number,
): { step: Float64Array; shift: number } | undefined {
  for (let shift = 0; shift < 1e12; shift = shift ? 4 * shift : Math.max(lastShift / 64, 1e-10)) {
    let factor = factorInformation(hessian, free, shift);
    // Twice the shift that only just works keeps the step from being huge.
    if (factor && shift > 0) factor = factorInformation(hessian, free, 2 * shift);
    if (!factor) continue;
    const { lower, units } = factor;
    const solved = backSolve(
      lower,
      forwardSolve(
        lower,
        select(gradient, free).map((g, k) => g * units[k]),
      ),
    );
    const step = new Float64Array(gradient.length);
    free.forEach((index, k) => (step[index] = solved[k] * units[k]));
    return { step, shift };
  }
  return undefined;
}

/**
 * θ + step, bent so that s = γ·W·u changes linearly. At a steep slant the likelihood has a wall at s = 0, which a
 * straight step would hit at once.
 */
function advance(problem: Problem, theta: Float64Array, step: Float64Array): Float64Array {
  const { predictors: p, responses: d } = problem;
  const { starts, slant } = layoutOf(problem);
  const next = theta.map((x, k) => x + step[k]);
  if (problem.shape !== undefined || lengthOf(theta, slant, d) < STEEP) return next;
  const excess = new Float64Array(p + d);
  for (let j = 0; j < d; j++) addScaled(excess, step[slant + j], step, p + j + 1, 0, starts[j]);
  for (let j = d - 1; j >= 0; j--) {
    const change = -excess[p + j] / next[starts[j + 1] - 1];
    next[slant + j] += change;
    addScaled(excess, change, next, p + j + 1, 0, starts[j]);
  }
  const square = dot(next, next, d, slant, slant);
  for (let j = 0; j < d; j++) addScaled(next, -next[slant + j] / square, excess, p, starts[j]);
  return next;
}

/** A local maximum, by Newton's method. Towards an infinite slant it gains a fixed share of what is left each step. */
export function climb(
  problem: Problem,
  likelihood: Likelihood,
  start: Float64Array,
  settings: ClimbSettings,
): Summit {
  const { starts, slant, tail } = layoutOf(problem);
  const all = freeParameters(problem);
  const [least, most] = problem.df === undefined ? [LEAST_TAIL, tailOf(problem.leastDf)] : [0, Infinity];
  let theta: Float64Array = start.slice();
  theta[tail] = clamp(theta[tail], least, most);
  for (let iterations = 0, lastShift = 0.1; ; iterations++) {
    const { value, gradient, hessian } = likelihood.expand(theta);
    const end = (outcome: Summit['outcome']): Summit => ({ theta, value, iterations, outcome });
    if (starts.some((next, j) => j > 0 && theta[next - 1] > COLLAPSED)) return end('collapsed');
    if (problem.shape === undefined && lengthOf(theta, slant, tail - slant) > STEEPEST)
      return end('converged');

    const blocked = (direction: number): boolean =>
      direction < 0 ? theta[tail] <= least : theta[tail] >= most;
    let newton = newtonStep(hessian, gradient, all, lastShift);
    if (newton && problem.df === undefined && (blocked(gradient[tail]) || blocked(newton.step[tail]))) {
      newton = newtonStep(hessian, gradient, all.subarray(0, -1), lastShift);
    }
    if (!newton) return end('unfinished');
    const { step, shift } = newton;
    lastShift = shift || lastShift;
    const decrement = dot(step, gradient);
    const rounding = 1e-14 * (Math.abs(value) + problem.total);
    if (decrement < settings.tolerance + rounding) return end('converged');
    if (shift === 0 && value + 10 * decrement + 2 < settings.rival) return end('beaten');
    if (iterations === settings.maxIterations) return end('unfinished');

    const from = theta;
    for (let length = Math.min(1, 0.5 / Math.abs(step[tail])); theta === from; length /= 2) {
      if (!(length > 1e-10)) return end(decrement < 1e-5 + 1e4 * rounding ? 'converged' : 'unfinished');
      const trial = advance(
        problem,
        from,
        step.map((x) => length * x),
      );
      trial[tail] = clamp(trial[tail], least, most);
      if (likelihood.value(trial) > value + 1e-4 * length * decrement) theta = trial;
    }
  }
}
