import { clamp } from '@finetti/core/internal';
import { dot } from '../dense/vectors.js';

/** A function's value and gradient at one point. */
export interface Slope {
  value: number;
  gradient: Float64Array;
}

export interface BoxSearch {
  start: Float64Array;
  /** Limits on every coordinate, which may be infinite. */
  lower: number;
  upper: number;
  /** The search ends when it would move no coordinate by more than this. */
  tolerance: number;
  /** No step moves a coordinate by more than this. */
  longestStep: number;
  /** Each iteration evaluates the function once. */
  maxIterations: number;
}

export interface BoxSearchResult {
  x: Float64Array;
  value: number;
  iterations: number;
  /** False if the iterations ran out, or no step along the gradient went down, as on a rough function. */
  converged: boolean;
}

/** A step, and the change in the gradient over it. */
interface Pair {
  s: Float64Array;
  y: Float64Array;
}

const MEMORY = 20;
const ARMIJO = 1e-4;

const largest = (a: Float64Array): number => a.reduce((most, x) => Math.max(most, Math.abs(x)), 0);

/** −H·g by the two-loop recursion of Nocedal (1980), in the free coordinates. Undefined if no pair curves upwards. */
function newtonDirection(
  pairs: Pair[],
  gradient: Float64Array,
  free: Float64Array,
): Float64Array | undefined {
  const restrict = (a: Float64Array): Float64Array => a.map((x, i) => x * free[i]);
  const usable = pairs
    .map(({ s, y }) => ({ s: restrict(s), y: restrict(y) }))
    .filter(({ s, y }) => dot(s, y) > 1e-8 * Math.sqrt(dot(s, s) * dot(y, y)));
  if (usable.length === 0) return undefined;
  let direction = restrict(gradient).map((g) => -g);
  const amounts = usable.map(({ s, y }) => {
    const amount = dot(s, direction) / dot(s, y);
    direction = direction.map((x, i) => x - amount * y[i]);
    return amount;
  });
  const scale = dot(usable[0].s, usable[0].y) / dot(usable[0].y, usable[0].y);
  return usable.reduceRight(
    (sum, { s, y }, k) => {
      const amount = amounts[k] - dot(y, sum) / dot(s, y);
      return sum.map((x, i) => x + amount * s[i]);
    },
    direction.map((x) => scale * x),
  );
}

/**
 * A local minimum in a box, by limited-memory BFGS with projected steps (Bertsekas 1982). It yields each x and
 * receives the value and gradient there, so that a job can evaluate them. Its input is trusted.
 */
export function* quasiNewtonMinimum(search: BoxSearch): Generator<Float64Array, BoxSearchResult, Slope> {
  const { lower, upper, tolerance, longestStep, maxIterations } = search;
  let x = search.start.map((value) => clamp(value, lower, upper));
  let here = yield x;
  // The newest first.
  let pairs: Pair[] = [];
  let iterations = 0;
  let calm = false;
  const result = (converged: boolean): BoxSearchResult => ({ x, value: here.value, iterations, converged });
  while (iterations < maxIterations) {
    const { value, gradient } = here;
    const free = gradient.map((g, i) => Number(g > 0 ? x[i] > lower : x[i] < upper));
    const downhill = gradient.map((g, i) => -g * free[i]);
    if (largest(downhill) === 0) return result(true);
    const newton = newtonDirection(pairs, gradient, free);
    const direction = newton ?? downhill;
    // One short step can come from a poor model of the curvature, so it takes two in a row.
    const short = newton !== undefined && largest(newton) <= tolerance;
    if (short && calm) return result(true);
    calm = short;

    let length = Math.min(newton ? 1 : Infinity, longestStep / largest(direction));
    let moved = false;
    do {
      const trial = x.map((value, i) => clamp(value + length * direction[i], lower, upper));
      const s = trial.map((value, i) => value - x[i]);
      const slope = dot(s, gradient);
      if (!(slope < 0)) {
        // The limits cut off the part of the step that went down.
        length /= 2;
        continue;
      }
      const there = yield trial;
      iterations++;
      moved = there.value <= value + ARMIJO * slope;
      if (moved) {
        pairs = [{ s, y: there.gradient.map((g, i) => g - gradient[i]) }, ...pairs.slice(0, MEMORY - 1)];
        [x, here] = [trial, there];
      } else {
        length *= Math.max(-slope / (2 * (there.value - value - slope)) || 0, 0.1);
      }
    } while (!moved && iterations < maxIterations && length * largest(direction) > tolerance / 10);

    if (moved) continue;
    if (short || !newton) return result(short);
    pairs = [];
  }
  return result(false);
}
