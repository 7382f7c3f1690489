import { InputError, NumericalError } from '@finetti/core';
import { checkCount, checkNumber, checkOptions, toVector } from '@finetti/core/internal';
import { checkFunction, checkValue } from '../callback.js';
import { type Estimate, KRONROD_POINTS, kronrod } from './kronrod.js';
import { type Piece, bisect, firstPieces } from './pieces.js';

export interface IntegrateOptions {
  /** Either limit may be infinite. If `lower` is above `upper`, the sign changes. */
  lower: number;
  upper: number;
  /** The relative error to reach, 1e-10 by default. */
  tolerance?: number;
  /** An absolute error that is also enough, 0 by default. */
  absoluteTolerance?: number;
  /** Where f jumps, is singular or has a narrow peak. Those outside the limits are ignored. */
  breakpoints?: ArrayLike<number>;
  /** The most bisections, 1000 by default. Each evaluates f 42 times. */
  maxIterations?: number;
}

export interface Integral {
  value: number;
  /** An estimate of the absolute error. */
  error: number;
  evaluations: number;
  /**
   * Whether the error met a tolerance, or fell to the level of rounding. False if f was 0 at every node, since
   * that is also how a missed peak looks.
   */
  converged: boolean;
}

function estimate(f: (x: number) => number, piece: Piece): Estimate & { piece: Piece } {
  const { place, weigh } = piece.substitution;
  const integrand = (t: number): number => {
    const x = place(t);
    const value = checkValue(f(x), x);
    if (Number.isFinite(value)) return weigh(value, t, x);
    throw new InputError(`f(${x}) is ${value}; if f is singular there, list that point in breakpoints`);
  };
  const { value, error, rounding } = kronrod(integrand, piece.from, piece.to);
  if (!Number.isFinite(value + error))
    throw new NumericalError('the integral diverges or overflows; rescale f');
  return { value, error, rounding, piece };
}

/**
 * The integral of f, by globally adaptive Gauss-Kronrod quadrature. Like any such rule, it can miss a peak
 * that is far narrower than the interval: put `breakpoints` around it.
 *
 * @throws InputError if f returns NaN or an infinity, giving x.
 * @example
 * integrate((x) => Math.exp(-x * x), { lower: -Infinity, upper: Infinity }).value; // √π
 */
export function integrate(f: (x: number) => number, options: IntegrateOptions): Integral {
  checkFunction(f);
  checkOptions('integrate', options, [
    'lower',
    'upper',
    'tolerance',
    'absoluteTolerance',
    'breakpoints',
    'maxIterations',
  ]);
  const lower = checkNumber('lower', options.lower, { infinite: true });
  const upper = checkNumber('upper', options.upper, { infinite: true });
  const tolerance = checkNumber('tolerance', options.tolerance ?? 1e-10, { min: 0 });
  const absoluteTolerance = checkNumber('absoluteTolerance', options.absoluteTolerance ?? 0, { min: 0 });
  const breakpoints = toVector('breakpoints', options.breakpoints ?? [], { infinite: true });
  const maxIterations = checkCount('maxIterations', options.maxIterations ?? 1000, 0);
  if (lower === upper) return { value: 0, error: 0, evaluations: 0, converged: true };

  const [from, to] = lower < upper ? [lower, upper] : [upper, lower];
  const cuts = [from, ...new Set(breakpoints.filter((x) => x > from && x < to).sort()), to];
  const parts = firstPieces(cuts).map((piece) => estimate(f, piece));
  for (let iterations = 0; ; iterations++) {
    // Fresh sums, because running ones would keep the rounding of large early errors.
    let [value, error, rounding, worst] = [0, 0, 0, 0];
    for (let i = 0; i < parts.length; i++) {
      value += parts[i].value;
      error += parts[i].error;
      rounding += parts[i].rounding;
      if (parts[i].error > parts[worst].error) worst = i;
    }
    const converged = error <= Math.max(absoluteTolerance, tolerance * Math.abs(value), 2 * rounding);
    const halves = converged || iterations === maxIterations ? undefined : bisect(parts[worst].piece, cuts);
    if (!halves) {
      const evaluations = KRONROD_POINTS * (parts.length + iterations);
      const seen = rounding > 0 || value !== 0;
      return { value: lower < upper ? value : -value, error, evaluations, converged: converged && seen };
    }
    parts[worst] = estimate(f, halves[0]);
    parts.push(estimate(f, halves[1]));
  }
}
