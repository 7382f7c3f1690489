import { type Encoding, InputError, type Matrix } from '@finetti/core';
import {
  type FitState,
  type SavedFormat,
  checkChoice,
  checkEncoding,
  checkFitState,
  checkOptions,
  checkShape,
  toVector,
} from '@finetti/core/internal';
import { type Kernel, toKernel } from '@finetti/linalg/internal';
import { type CheckedApproximation, toApproximation } from '@finetti/truncnorm/internal';
import {
  type FamilyDiagnostics,
  type Findings,
  type States,
  checkFindings,
  checkStates,
} from '../engine/solution.js';
import type { Tuning } from '../engine/tune.js';
import { FORMAT as PROBIT_FORMAT } from '../probit/state.js';
import { VARIATIONAL_FORMAT } from '../probit/variational-state.js';
import type { LowRankForm } from './low-rank.js';
import { type Process, hasCallback, toMean } from './process.js';

export interface ProbitGpDiagnostics extends FamilyDiagnostics {
  /** How the kernel matrix was held. */
  readonly approximation: 'none' | 'lowRank' | 'tileLowRank';
  /** For `'lowRank'`. */
  readonly rank?: number;
  /** For `'tileLowRank'`: how far the log evidence may be moved, which its Monte Carlo error does not include. */
  readonly approximationError?: number;
  readonly tuning?: Tuning;
}

export type Form =
  | { readonly type: 'dense'; readonly states: States }
  | { readonly type: 'tiles'; readonly states: States; readonly approximation: CheckedApproximation }
  | LowRankForm;

/** A saved state has no kernel, or no mean, where that was or held a function. */
export interface ProbitGpState extends FitState, Findings {
  readonly X: Matrix;
  readonly signs: Float64Array;
  readonly kernel?: Kernel;
  readonly mean?: Process['mean'];
  readonly names: readonly string[];
  readonly encoding?: Encoding;
  readonly form: Form;
  readonly diagnostics: ProbitGpDiagnostics;
}

/** The functions that a fit was given, which a file cannot hold. */
export interface ProbitGpCallbacks {
  kernel?: Kernel;
  mean?: (x: Float64Array) => number;
}

export function savedProcess({ X, signs, kernel, mean }: Process): Pick<ProbitGpState, keyof Process> {
  return {
    X,
    signs,
    kernel: hasCallback(kernel) ? undefined : kernel,
    mean: typeof mean === 'function' ? undefined : mean,
  };
}

export function openProcess(
  { X, signs, kernel, mean }: ProbitGpState,
  callbacks: ProbitGpCallbacks,
): Process {
  checkOptions('the second argument', callbacks, ['kernel', 'mean']);
  const need = (name: keyof ProbitGpCallbacks): unknown => {
    if (callbacks[name] !== undefined) return callbacks[name];
    throw new InputError(
      `this fit had a function in its ${name}; pass it again, as fromJSON(json, { ${name} })`,
    );
  };
  return {
    X,
    signs,
    kernel: kernel ?? toKernel(need('kernel')),
    mean: mean ?? toMean(need('mean'), X.columns),
  };
}

export const FORMAT: SavedFormat<ProbitGpState> = {
  model: 'probit-gp',
  migrations: [],
  check(state) {
    checkFitState(state);
    checkFindings(state);
    const { X, signs, kernel, mean, names, encoding, form } = state;
    checkShape('X', X, [signs.length, names.length]);
    checkShape('signs', signs, [X.rows]);
    if (kernel) toKernel(kernel);
    if (mean !== undefined) toMean(mean, X.columns);
    if (encoding) checkEncoding(encoding);
    checkChoice('form.type', form.type, ['dense', 'tiles', 'lowRank']);
    if (form.type === 'tiles') toApproximation(form.approximation);
    if (form.type !== 'lowRank') return checkStates(form.states, X.rows);
    toVector('form.pivots', form.pivots, { integer: true, min: 0, below: X.rows });
    if ('latent' in form.regression) VARIATIONAL_FORMAT.check(form.regression);
    else PROBIT_FORMAT.check(form.regression);
  },
};
