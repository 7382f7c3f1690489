import { InputError } from '@finetti/core';
import { checkOptions } from '@finetti/core/internal';
import { checkFunction, checkValue } from '../callback.js';
import { type SearchOptions, type SearchResult, checkSearch } from './interval.js';

// Halving would need a thousand steps to reach a root near 0, so a slow search bisects the exponent.
const PATIENCE = 30;

function middleMagnitude(a: number, b: number): number {
  const sign = Math.sign(a) + Math.sign(b);
  const root = (x: number): number => Math.sqrt(Math.max(Math.abs(x), Number.MIN_VALUE));
  return Math.sign(sign) * root(a) * root(b);
}

/**
 * A point at which f changes sign, by Brent's (1973, chapter 4) method. By default x has full precision.
 *
 * @param f - May return ±Infinity. Its signs at `lower` and `upper` must differ.
 * @throws InputError if they do not, or if f returns NaN.
 * @example
 * findRoot((x) => x * x - 2, { lower: 0, upper: 2 }).x; // 1.41421356…
 */
export function findRoot(f: (x: number) => number, options: SearchOptions): SearchResult {
  checkFunction(f);
  checkOptions('findRoot', options, ['lower', 'upper', 'tolerance', 'maxIterations']);
  const { lower, upper, tolerance, maxIterations } = checkSearch(options, 0);
  // b is the best point, a the one before it, and the root lies between b and c.
  let [a, fa] = [lower, checkValue(f(lower), lower)];
  let [b, fb] = [upper, checkValue(f(upper), upper)];
  if (Math.sign(fa) * Math.sign(fb) > 0) {
    throw new InputError(
      `f must change sign between lower and upper, but f(${a}) is ${fa} and f(${b}) is ${fb}; move the limits`,
    );
  }
  let [c, fc] = [a, fa];
  let step = b - a;
  let earlierStep = step;
  for (let iterations = 0; ; iterations++) {
    if (Math.abs(fc) < Math.abs(fb)) [a, fa, b, fb, c, fc] = [b, fb, c, fc, b, fb];
    const size = Math.abs(b);
    const least = Number.EPSILON * size + (tolerance * Math.min(size, upper - lower)) / 2 + Number.MIN_VALUE;
    const half = c / 2 - b / 2;
    const converged = fb === 0 || Math.abs(half) <= least;
    if (converged || iterations === maxIterations) return { x: b, value: fb, iterations, converged };

    const spansMagnitudes = iterations >= PATIENCE && !(b / c > 0.25 && b / c < 4);
    let trial = NaN;
    if (Math.abs(earlierStep) >= least && Math.abs(fa) > Math.abs(fb) && Number.isFinite(fa - fc)) {
      const [q, r, s] = [fa / fc, fb / fc, fb / fa];
      trial =
        a === c
          ? (2 * half * s) / (s - 1)
          : (s * ((b - a) * (r - 1) - 2 * half * q * (q - r))) / ((q - 1) * (r - 1) * (s - 1));
    }
    const inside = trial / half >= 0 && Math.abs(trial) < 1.5 * Math.abs(half) - least / 2;
    if (!spansMagnitudes && inside && Math.abs(trial) < Math.abs(earlierStep) / 2) {
      [earlierStep, step] = [step, trial];
    } else {
      earlierStep = step = half;
    }

    [a, fa] = [b, fb];
    if (spansMagnitudes) b = middleMagnitude(b, c);
    else b += Math.abs(step) > least ? step : Math.sign(half) * least;
    fb = checkValue(f(b), b);
    if (fb > 0 === fc > 0) {
      [c, fc] = [a, fa];
      earlierStep = step = b - a;
    }
  }
}
