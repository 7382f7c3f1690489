import { type MatrixData, type Task, selectRows } from '@finetti/core/internal';
import { rhoGradient } from '../recursion/gradient.js';
import { Steps } from '../recursion/steps.js';
import { extend } from '../recursion/sweep.js';

export interface Trial {
  /** The initial scores of the data. */
  scores: MatrixData;
  weights: Float64Array;
  rho: Float64Array;
  gradient: boolean;
}

export interface FittedOrder {
  scores: Float64Array;
  /** The prequential log likelihood, less that of the initial distribution. */
  logRatio: number;
  gradient?: Float64Array;
}

// The part of the time of a fit with its gradient that the fit takes.
const FIT_SHARE = 0.3;

/** Runs the recursion over one order of the rows. */
export const orderTask: Task<Trial, Int32Array, FittedOrder> = {
  name: 'order',
  prepare: (trial) => (order, report) => {
    const { data } = selectRows(trial.scores, order);
    const steps = new Steps(trial.rho, trial.weights);
    const share = trial.gradient ? FIT_SHARE : 1;
    const logRatio = extend(steps, data, (fraction) => report(share * fraction));
    const gradient = trial.gradient
      ? rhoGradient(steps, data, (fraction) => report(share + (1 - share) * fraction))
      : undefined;
    return { scores: steps.scores, logRatio, gradient };
  },
};
