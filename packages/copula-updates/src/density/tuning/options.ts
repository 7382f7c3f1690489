import { InputError } from '@finetti/core';
import { checkChoice, checkCount, checkNumber } from '@finetti/core/internal';
import type { KernelForm } from '../../similarity/option.js';

export type Optimizer = 'lbfgs' | 'adam';

export interface TuningOptions {
  /** `'lbfgs'` keeps the same orders throughout; `'adam'` draws a new one at each step, and tunes a network. */
  optimizer?: 'auto' | Optimizer;
  /**
   * The most rows in an order while tuning; the fit itself uses all. 1000 for L-BFGS and 256 for Adam, but all the
   * rows in an automatic search for the ρ of a density alone. Fewer rows choose a smoother fit.
   */
  subsample?: number;
  /** Adam's step: 0.05, or 0.02 for a network. */
  learningRate?: number;
  /** The accuracy to which atanh ρ and the log of a length scale are tuned. 0.002 by default. */
  tolerance?: number;
  /** The most iterations of a search: 200, or 1000 for a network. */
  maxIterations?: number;
}

export const TUNING_OPTIONS = [
  'optimizer',
  'subsample',
  'learningRate',
  'tolerance',
  'maxIterations',
] as const;

/** The checked options. What is undefined depends on the search. */
export interface TuningSettings extends TuningOptions {
  optimizer?: Optimizer;
  tolerance: number;
}

export function resolveTuning(options: TuningOptions, kernel: KernelForm | undefined): TuningSettings {
  const { subsample, learningRate, tolerance = 0.002, maxIterations } = options;
  const optimizer = checkChoice('optimizer', options.optimizer ?? 'auto', ['auto', 'lbfgs', 'adam']);
  const isNetwork = kernel?.type === 'network';
  if (isNetwork && optimizer === 'lbfgs') {
    throw new InputError(
      "a network is tuned by Adam, which stops before it overfits; leave out optimizer: 'lbfgs'",
    );
  }
  if (learningRate !== undefined && optimizer !== 'adam' && !isNetwork) {
    throw new InputError("learningRate is Adam's; pass { optimizer: 'adam' } too, or leave it out");
  }
  return {
    optimizer: optimizer === 'auto' ? undefined : optimizer,
    subsample:
      subsample === undefined || subsample === Infinity ? subsample : checkCount('subsample', subsample, 2),
    learningRate:
      learningRate === undefined
        ? undefined
        : checkNumber('learningRate', learningRate, { above: 0, max: 1 }),
    tolerance: checkNumber('tolerance', tolerance, { above: 0, max: 0.1 }),
    maxIterations: maxIterations === undefined ? undefined : checkCount('maxIterations', maxIterations),
  };
}
