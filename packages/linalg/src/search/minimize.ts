import { InputError } from '@finetti/core';
import {
  broadcast,
  checkCount,
  checkNumber,
  checkOptions,
  clamp,
  describeValue,
  toVector,
} from '@finetti/core/internal';
import { checkFunction, checkSlopes, checkValue } from '../callback.js';
import { differenceGradient } from './differences.js';
import type { Slope } from './line-search.js';
import { quasiNewtonMinimum } from './quasi-newton.js';

export interface MinimizeOptions {
  /** Where to begin. It is moved inside the limits, and f must be finite there. */
  start: ArrayLike<number>;
  /** Called right after f at the same point, if f is finite there. By default, central differences. */
  gradient?: (x: Float64Array) => ArrayLike<number>;
  /** One limit for all coordinates, or one for each. They may be infinite, or equal to fix a coordinate. */
  lower?: number | ArrayLike<number>;
  upper?: number | ArrayLike<number>;
  /** The typical size of each coordinate, 1 by default. Give it if they differ by orders of magnitude. */
  scale?: number | ArrayLike<number>;
  /** The search ends when its steps stay below this share of |xᵢ| or of the scale, whichever is larger. 1e-9 by default. */
  tolerance?: number;
  /** 1000 by default. */
  maxIterations?: number;
}

export interface MinimizeResult {
  x: Float64Array;
  /** f(x). */
  value: number;
  /** At x. It need not vanish in a coordinate that rests on a limit. */
  gradient: Float64Array;
  iterations: number;
  /** Calls of f, with those for differences. */
  evaluations: number;
  /** False if the iterations ran out, f has no lower bound, or no step went down although the gradient said it would. */
  converged: boolean;
}

const OPTIONS = ['start', 'gradient', 'lower', 'upper', 'scale', 'tolerance', 'maxIterations'] as const;

/**
 * A local minimum of a smooth function of a vector, within limits, by L-BFGS-B (Byrd, Lu, Nocedal and Zhu 1995).
 *
 * @param f - Never called outside the limits. It may return Infinity anywhere but at the start.
 * @throws InputError if f or its gradient returns NaN.
 * @example
 * minimize(([a, b]) => (a - 1) ** 2 + (a - b) ** 2, { start: [0, 0], upper: [2, 0.5] }).x; // [0.75, 0.5]
 */
export function minimize(f: (x: Float64Array) => number, options: MinimizeOptions): MinimizeResult {
  checkFunction(f);
  checkOptions('minimize', options, OPTIONS);
  const { gradient } = options;
  if (gradient !== undefined && typeof gradient !== 'function') {
    throw new InputError(`gradient must be a function, got ${describeValue(gradient)}`);
  }
  const start = toVector('start', options.start);
  const n = start.length;
  const lower = broadcast('lower', options.lower ?? -Infinity, n, { infinite: true, below: Infinity });
  const upper = broadcast('upper', options.upper ?? Infinity, n, { infinite: true, above: -Infinity });
  const crossed = lower.findIndex((limit, i) => limit > upper[i]);
  if (crossed >= 0) {
    throw new InputError(
      `lower[${crossed}] (${lower[crossed]}) must not be above upper[${crossed}] (${upper[crossed]})`,
    );
  }
  // Powers of two, so that a limit is met exactly.
  const scale = broadcast('scale', options.scale ?? 1, n, { above: 0 }).map(
    (s) => 2 ** Math.floor(Math.log2(s)),
  );
  const over = (a: Float64Array): Float64Array => a.map((value, i) => value / scale[i]);
  const unscale = (z: Float64Array): Float64Array =>
    z.map((value, i) => clamp(value * scale[i], lower[i], upper[i]));
  const box = { lower: over(lower), upper: over(upper) };

  let evaluations = 0;
  const valueAt = (z: Float64Array): number => {
    evaluations++;
    const x = unscale(z);
    return checkValue(f(x), x);
  };
  const slopeAt = (z: Float64Array): Slope => {
    const value = valueAt(z);
    if (!Number.isFinite(value)) return { value, gradient: new Float64Array(n) };
    if (!gradient) return { value, gradient: differenceGradient(valueAt, z, box) };
    const x = unscale(z);
    return { value, gradient: checkSlopes(gradient(x), x).map((slope, i) => slope * scale[i]) };
  };

  const search = quasiNewtonMinimum({
    start: over(start),
    ...box,
    tolerance: checkNumber('tolerance', options.tolerance ?? 1e-9, { min: 0, below: 1 }),
    patience: 3,
    longestStep: 1e100,
    maxIterations: checkCount('maxIterations', options.maxIterations ?? 1000),
  });
  const first = slopeAt(search.next().value as Float64Array);
  if (!Number.isFinite(first.value) || !first.gradient.every(Number.isFinite)) {
    const fault = Number.isFinite(first.value) ? 'the gradient is infinite' : `f is ${first.value}`;
    throw new InputError(`${fault} at start; begin at a point where it is finite`);
  }
  let step = search.next(first);
  while (!step.done) step = search.next(slopeAt(step.value));
  const { x, value, iterations, converged } = step.value;
  return { x: unscale(x), value, gradient: over(step.value.gradient), iterations, evaluations, converged };
}
