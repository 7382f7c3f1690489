// Derivatives by finite differences, of trusted functions.
import { Matrix } from '@finetti/core';

export interface DifferenceOptions {
  /** The function is never called outside these. */
  lower?: ArrayLike<number>;
  upper?: ArrayLike<number>;
  /** The step as a share of max(|xᵢ|, 1). By default ∛ε, which suits a function that is exact to rounding. */
  step?: number;
}

const STEP = 6e-6;
const MAX_SHRINKS = 8;

/**
 * The derivative in coordinate i of each output of f, with an error of second order: central where f is finite
 * on both sides, and one-sided at a limit. It is 0 if the coordinate cannot move at all.
 */
function partial(
  f: (x: Float64Array) => ArrayLike<number>,
  x: Float64Array,
  i: number,
  center: () => ArrayLike<number>,
  { lower, upper, step = STEP }: DifferenceOptions,
): number[] {
  const [least, most] = [lower?.[i] ?? -Infinity, upper?.[i] ?? Infinity];
  const at = (to: number): number[] | undefined => {
    if (to < least || to > most) return undefined;
    const moved = x.slice();
    moved[i] = to;
    const values = Array.from(f(moved));
    return values.every(Number.isFinite) ? values : undefined;
  };
  let wanted = Math.min(step * Math.max(Math.abs(x[i]), 1), (most - least) / 4);
  for (let shrinks = 0; shrinks <= MAX_SHRINKS; shrinks++, wanted /= 16) {
    // A step that x + h holds exactly.
    const h = x[i] + wanted - x[i];
    if (h === 0) break;
    const [above, below] = [at(x[i] + h), at(x[i] - h)];
    if (above && below) return above.map((value, k) => (value - below[k]) / (2 * h));
    const [near, side] = above ? [above, h] : [below, -h];
    // A function often has a pole where it stops being finite, so first try to fit a central step in.
    const walled = x[i] - side >= least && x[i] - side <= most;
    const far = near && (!walled || shrinks >= 2) && at(x[i] + 2 * side);
    if (!near || !far) continue;
    const middle = center();
    return near.map((value, k) => (4 * (value - middle[k]) - (far[k] - middle[k])) / (2 * side));
  }
  return Array.from(center(), () => 0);
}

/** The gradient of f at a point where it is finite, from two evaluations a coordinate. */
export function differenceGradient(
  f: (x: Float64Array) => number,
  x: Float64Array,
  options: DifferenceOptions = {},
): Float64Array {
  let value: number[] | undefined;
  const wrapped = (at: Float64Array): number[] => [f(at)];
  return x.map((_, i) => partial(wrapped, x, i, () => (value ??= wrapped(x.slice())), options)[0]);
}

/** The Hessian, exactly symmetric, from two gradients a coordinate. If those are differences too, use a `step` of 1e-4. */
export function differenceHessian(
  gradient: (x: Float64Array) => ArrayLike<number>,
  x: Float64Array,
  options: DifferenceOptions = {},
): Matrix {
  const n = x.length;
  const hessian = new Matrix(n, n);
  let here: number[] | undefined;
  for (let i = 0; i < n; i++) {
    partial(gradient, x, i, () => (here ??= Array.from(gradient(x.slice()))), options).forEach((value, j) => {
      hessian.data[i * n + j] += value / 2;
      hessian.data[j * n + i] += value / 2;
    });
  }
  return hessian;
}
