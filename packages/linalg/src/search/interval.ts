import { InputError } from '@finetti/core';
import { checkCount, checkNumber } from '@finetti/core/internal';

export interface SearchOptions {
  lower: number;
  upper: number;
  /** The accuracy of x, as a share of |x| or of the interval's width, whichever is smaller. */
  tolerance?: number;
  /** 500 by default. Each iteration evaluates f once. */
  maxIterations?: number;
}

export interface SearchResult {
  x: number;
  /** f(x). */
  value: number;
  iterations: number;
  converged: boolean;
}

/** The checked options that both searches take, with their defaults. */
export function checkSearch(options: SearchOptions, defaultTolerance: number): Required<SearchOptions> {
  const lower = checkNumber('lower', options.lower);
  const upper = checkNumber('upper', options.upper);
  if (lower > upper) throw new InputError(`lower (${lower}) must not be above upper (${upper})`);
  return {
    lower,
    upper,
    tolerance: checkNumber('tolerance', options.tolerance ?? defaultTolerance, { min: 0, below: 1 }),
    maxIterations: checkCount('maxIterations', options.maxIterations ?? 500),
  };
}
