import { checkNumber, checkOptions, clamp } from '@finetti/core/internal';
import { checkFunction, checkValue } from '../callback.js';
import { type SearchOptions, type SearchResult, checkSearch } from './interval.js';

export interface MinimizeScalarOptions extends SearchOptions {
  /** The first point to try. */
  start?: number;
}

const GOLDEN = 0.3819660112501051;
// About √ε: nearer to a smooth minimum than this, f is constant to rounding.
const TOLERANCE = 1.5e-8;

/** Brent's (1973, chapter 5) search. It yields each x and receives f(x), so that a job can evaluate f. */
export function* brentMinimum(options: MinimizeScalarOptions): Generator<number, SearchResult, number> {
  checkOptions('minimizeScalar', options, ['lower', 'upper', 'start', 'tolerance', 'maxIterations']);
  const { lower, upper, tolerance, maxIterations } = checkSearch(options, TOLERANCE);
  const width = checkNumber('upper − lower', upper - lower);
  let [a, b] = [lower, upper];
  // x is the best point, w the second best, and v the w before it.
  let x = checkNumber('start', options.start ?? a + GOLDEN * width, { min: lower, max: upper });
  let fx = checkValue(yield x, x);
  let [w, fw, v, fv] = [x, fx, x, fx];
  let step = 0;
  let earlierStep = 0;
  // A minimum at 0 has no size of its own.
  const smallest = Math.max(tolerance, TOLERANCE) * width;
  for (let iterations = 0; ; iterations++) {
    const size = clamp(Math.abs(x), smallest, width);
    const least = (tolerance * size) / 2 + Number.EPSILON * Math.max(Math.abs(x), size);
    const narrow = Math.max(x - a, b - x) <= 2 * least;
    if (narrow || iterations === maxIterations) {
      return { x, value: fx, iterations, converged: narrow && fx < Infinity };
    }

    // The step to the vertex of the parabola through x, w and v, in a form that cannot overflow.
    // Repeated points and infinite values make it NaN, which fails the test below.
    const ratio = ((x - w) / (x - v)) * ((fx - fv) / (fx - fw));
    const trial = ((x - w) * ratio - (x - v)) / (2 * (1 - ratio));
    const farEnd = x - a > b - x ? a : b;
    const shrinks = Math.abs(earlierStep) > least && Math.abs(trial) < Math.abs(earlierStep) / 2;
    if (shrinks && x + trial > a && x + trial < b) {
      const nearEnd = Math.min(x + trial - a, b - x - trial) < 2 * least;
      [earlierStep, step] = [step, nearEnd ? Math.sign(farEnd - x) * least : trial];
    } else {
      earlierStep = farEnd - x;
      step = GOLDEN * earlierStep;
    }

    const u = x + (Math.abs(step) >= least ? step : Math.sign(step || farEnd - x) * least);
    const fu = checkValue(yield u, u);
    if (fu <= fx) {
      if (u < x) b = x;
      else a = x;
      [v, fv, w, fw, x, fx] = [w, fw, x, fx, u, fu];
    } else {
      if (u < x) a = u;
      else b = u;
      if (fu <= fw || w === x) [v, fv, w, fw] = [w, fw, u, fu];
      else if (fu <= fv || v === x || v === w) [v, fv] = [u, fu];
    }
  }
}

/**
 * A local minimum of f between two limits, by Brent's method. The default tolerance is 1.5e-8.
 * Near 0, x is resolved only to about 2e-16 of the interval's width.
 *
 * @param f - May return Infinity; then give a `start` at which it does not.
 * @throws InputError if f returns NaN.
 * @example
 * minimizeScalar((x) => x * Math.log(x), { lower: 0, upper: 1 }).x; // 1/e
 */
export function minimizeScalar(f: (x: number) => number, options: MinimizeScalarOptions): SearchResult {
  checkFunction(f);
  const search = brentMinimum(options);
  let step = search.next();
  while (!step.done) step = search.next(f(step.value));
  return step.value;
}
