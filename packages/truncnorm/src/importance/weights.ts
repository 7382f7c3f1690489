import { meanAndSd } from '@finetti/core/internal';
import { logAddExp } from '@finetti/dists/internal';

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

/** (Σw)²/Σw². */
export function effectiveSize({ logSum, logSquares }: WeightSums): number {
  return logSum === -Infinity ? 0 : Math.exp(2 * logSum - logSquares);
}

export interface MeanWeight {
  readonly logMean: number;
  readonly relativeError: number;
  readonly ess: number;
  readonly samples: number;
}

/** The mean weight of independent sets of `size` points each, with the error that their spread shows. */
export function meanWeight(sets: readonly WeightSums[], size: number): MeanWeight {
  const total = sets.reduce(addWeights);
  const samples = size * sets.length;
  const shares = sets.map((set) => Math.exp(set.logSum - total.logSum));
  return {
    logMean: total.logSum - Math.log(samples),
    relativeError: total.logSum === -Infinity ? Infinity : meanAndSd(shares).sd * Math.sqrt(sets.length),
    ess: effectiveSize(total),
    samples,
  };
}
