import { formatNumber, meanAndSd } from '@finetti/core/internal';
import { logAddExp, logSumExp } from '@finetti/dists/internal';

/** The logarithms of the sum of some importance weights, and of the sum of their squares. */
export interface WeightSums {
  readonly logSum: number;
  readonly logSquares: number;
}

/** Below this effective sample size, an estimate of the error is itself unreliable, and too small. */
export const MIN_ESS = 100;

export const NO_WEIGHTS: WeightSums = { logSum: -Infinity, logSquares: -Infinity };

export function sumWeights(logWeights: Float64Array): WeightSums {
  let [top, sum, squares] = [-Infinity, 0, 0];
  for (let i = 0; i < logWeights.length; i++) if (logWeights[i] > top) top = logWeights[i];
  if (top === -Infinity) return NO_WEIGHTS;
  for (let i = 0; i < logWeights.length; i++) {
    const weight = Math.exp(logWeights[i] - top);
    sum += weight;
    squares += weight * weight;
  }
  return { logSum: top + Math.log(sum), logSquares: 2 * top + Math.log(squares) };
}

export function addWeights(a: WeightSums, b: WeightSums): WeightSums {
  return { logSum: logAddExp(a.logSum, b.logSum), logSquares: logAddExp(a.logSquares, b.logSquares) };
}

export interface MeanWeight {
  readonly logMean: number;
  readonly relativeError: number;
  /** The effective sample size (Σw)²/Σw². */
  readonly ess: number;
  readonly samples: number;
}

/** The mean weight of independent sets of `size` points each, with the error that their spread shows. */
export function meanWeight(sets: readonly WeightSums[], size: number): MeanWeight {
  const logTotal = logSumExp(sets.map((set) => set.logSum));
  const samples = size * sets.length;
  const shares = sets.map((set) => Math.exp(set.logSum - logTotal));
  return {
    logMean: logTotal - Math.log(samples),
    relativeError: meanAndSd(shares).sd * Math.sqrt(sets.length),
    ess: Math.exp(2 * logTotal - logSumExp(sets.map((set) => set.logSquares))),
    samples,
  };
}

/**
 * The size to raise sets to, when their error is `shortfall` times the goal. Aiming beyond the goal makes the
 * last look at the error a formality, so stopping does not favour errors that are low by luck.
 */
export function nextSize(size: number, shortfall: number, limit: number): number {
  const growth = Math.min(Math.max(1.4 * shortfall ** 1.7, 2), 8);
  return Math.min(4 * Math.ceil((size * growth) / 4), limit);
}

export function weightWarnings(ess: number | undefined): string[] {
  if (ess === undefined || ess >= MIN_ESS) return [];
  return [
    `The importance weights have an effective sample size of only ${formatNumber(ess, 2)}, so the errors are probably understated; raise maxSamples.`,
  ];
}
