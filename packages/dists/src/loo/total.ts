import { meanAndSd } from '@finetti/core/internal';

/** Leave-one-out cross-validation, however it was computed. Each `…Error` is a Monte Carlo standard error. */
export interface LeaveOneOut {
  /** The sum of `logPredictive`: the expected log predictive density. */
  readonly elpd: number;
  readonly elpdError: number;
  /** The standard error of `elpd` from the sampling of the observations, which is what matters in comparing models. */
  readonly standardError: number;
  /** For each observation, log p(it | all the others). */
  readonly logPredictive: Float64Array;
  readonly logPredictiveError: Float64Array;
  readonly warnings: readonly string[];
}

/** The sum of a score over observations, and its standard error. */
export function sumPointwise(scores: Float64Array): Pick<LeaveOneOut, 'elpd' | 'standardError'> {
  return {
    elpd: scores.reduce((sum, value) => sum + value),
    standardError: meanAndSd(scores).sd * Math.sqrt(scores.length),
  };
}
