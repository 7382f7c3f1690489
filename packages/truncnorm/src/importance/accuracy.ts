import { checkCount, checkNumber, formatNumber } from '@finetti/core/internal';
import { SETS } from './lattice.js';
import { MIN_ESS, type MeanWeight } from './weights.js';

export interface Accuracy {
  /** For the relative error of the mean weight, and for the typical error of a state's mean, in sds. */
  readonly tolerance: number;
  /** By default, as many as are cheap. */
  readonly maxSamples: number | undefined;
}

/** The caller's `tolerance` and `maxSamples`, checked. */
export function resolveAccuracy(options: Partial<Accuracy>, defaultTolerance: number): Accuracy {
  const { tolerance = defaultTolerance, maxSamples } = options;
  return {
    tolerance: checkNumber('tolerance', tolerance, { above: 0 }),
    maxSamples: maxSamples === undefined ? undefined : checkCount('maxSamples', maxSamples, SETS),
  };
}

/** Reasons not to trust an importance sampler's estimate of `what`. */
export function importanceWarnings(
  what: string,
  { relativeError, ess, samples }: Omit<MeanWeight, 'logMean'>,
  tolerance: number,
): string[] {
  const missed = `The error of the ${what} is ${formatNumber(relativeError, 2)} after ${samples} samples, above the tolerance of ${tolerance}; raise maxSamples.`;
  const degenerate = `The importance weights have an effective sample size of only ${formatNumber(ess, 2)}, so that error is probably understated.`;
  return [...(relativeError > tolerance ? [missed] : []), ...(ess < MIN_ESS ? [degenerate] : [])];
}
