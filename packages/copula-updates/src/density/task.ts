import { type MatrixData, type Task, selectRows } from '@finetti/core/internal';
import type { Epoch } from '../grid/epoch.js';
import { extendOnGrid, suitsGrid } from '../grid/extend.js';
import { differentiate } from '../recursion/gradient.js';
import { Model } from '../recursion/model.js';
import { Steps } from '../recursion/steps.js';
import { extend, logRatios } from '../recursion/sweep.js';
import type { CopulaKernel, KernelForm } from '../similarity/option.js';
import { makeSimilarity } from '../similarity/similarity.js';

/** The data in one order of the columns, with all of the model that is not tuned. */
export interface Setup {
  /** The initial scores of the data. */
  scores: MatrixData;
  weights: Float64Array;
  covariates: number;
  /** Whether a grid may stand in for the rows of one column. */
  mayInterpolate: boolean;
  probabilities: (Float64Array | undefined)[];
  /** `values` are the data as the kernel sees them, and `given` is the user's option if it holds a function. */
  kernel?: { form: KernelForm; values: MatrixData; given?: CopulaKernel };
}

export interface Bandwidths {
  rho: Float64Array;
  /** The kernel's. */
  parameters: Float64Array;
}

export interface Trial extends Bandwidths {
  setup: Setup;
  gradient: boolean;
  /** Rows to score each fit on. */
  heldOut?: Int32Array;
}

export interface FittedOrder {
  scores: Float64Array;
  /** Undefined unless it ran on a grid. */
  epochs: Epoch[] | undefined;
  /** The prequential log likelihood, less that of the initial distribution. */
  logRatio: number;
  gradient?: Bandwidths;
  /** The log density of each held-out row, less that of the initial distribution. */
  heldOut?: Float64Array;
}

/** The time of a fit with its gradient, in fits. */
export const GRADIENT_COST = 3.5;

/** Runs the recursion over some of the rows, in one order. */
export const orderTask: Task<Trial, Int32Array, FittedOrder> = {
  name: 'order',
  prepare({ setup, rho, parameters, gradient, heldOut }) {
    const { scores, kernel, covariates, probabilities } = setup;
    const similarity = kernel && makeSimilarity(kernel.form, scores.columns, parameters, kernel.given);
    const model = new Model(scores.columns, { covariates, probabilities, kernel: similarity });
    const encode = (rows: Int32Array): Float64Array =>
      model.encode(selectRows(scores, rows), kernel && selectRows(kernel.values, rows));
    return (order, report) => {
      const rows = encode(order);
      const steps = new Steps(rho, setup.weights.subarray(0, order.length), undefined, model);
      const share = gradient ? 1 / GRADIENT_COST : 1;
      const onGrid = setup.mayInterpolate && !gradient && suitsGrid(model, order.length);
      const logRatio = (onGrid ? extendOnGrid : extend)(steps, rows, (fraction) => report(share * fraction));
      const fitted: FittedOrder = {
        scores: steps.scores,
        epochs: onGrid ? steps.epochs : undefined,
        logRatio,
      };
      if (heldOut) fitted.heldOut = logRatios(steps, encode(heldOut), scores.columns);
      if (!gradient) return fitted;
      const sum = differentiate(steps, rows, (fraction) => report(share + (1 - share) * fraction));
      const byKernel =
        kernel && model.kernelGradient(selectRows(kernel.values, order), sum.scores, sum.shape);
      return { ...fitted, gradient: { rho: sum.rho, parameters: byKernel ?? new Float64Array() } };
    };
  },
};
