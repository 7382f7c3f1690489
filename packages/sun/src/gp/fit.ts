import { InputError, type MatrixLike, type RegressionData } from '@finetti/core';
import { type Plan, type Task, checkChoice, defineJob, isRecord, toRegression } from '@finetti/core/internal';
import { type Kernel, toKernel } from '@finetti/linalg/internal';
import type { TileLowRank } from '@finetti/truncnorm';
import {
  type CheckedApproximation,
  type StructuredFactor,
  toApproximation,
} from '@finetti/truncnorm/internal';
import { DENSE_TASKS, checkDenseSize, solveDense } from '../engine/dense.js';
import { asRows } from '../engine/matrices.js';
import { type ExactOptions, type Request, type VariationalOptions, toRequest } from '../engine/request.js';
import type { Findings } from '../engine/solution.js';
import { LINEAR_TASKS } from '../linear/solve.js';
import { checkLabels } from '../probit/data.js';
import { featuresTask, solveLowRank } from './low-rank.js';
import { type MeanFunction, type Process, checkKernel, latentOf, toMean } from './process.js';
import { ProbitGpFit } from './result.js';
import { type Form, type ProbitGpDiagnostics, savedProcess } from './state.js';
import { TILE_TASKS, solveTiles } from './tiles.js';
import { TUNING_TASKS, defaultKernel, toTune, tuneKernel } from './tuning.js';

/** Regression data whose rows are locations. Points on a line may be given as a vector. */
export interface ProbitGpData extends Omit<RegressionData, 'X'> {
  X: MatrixLike | ArrayLike<number>;
}

/** The model of `fitProbitGp`. */
export interface ProbitGpOptions {
  /** From `@finetti/linalg`, or your own function. By default, a tuned `rbf` with a length scale for each column. */
  kernel?: Kernel;
  /** 0 by default. */
  mean?: MeanFunction;
  /**
   * `true` maximises the evidence over the kernel's variances and length scales, and a list of kernels is searched for
   * the best. By default, only a kernel that you did not give is tuned.
   */
  tune?: boolean | readonly Kernel[];
  /** How to hold the kernel matrix. `'auto'` takes `'lowRank'` for a smooth kernel, and else tiles beyond 1000 rows. */
  approximation?: 'auto' | 'none' | 'lowRank' | 'tileLowRank' | TileLowRank;
}

type Wanted = 'auto' | 'none' | 'lowRank' | CheckedApproximation;

// Up to the first size tilting is quick and sharp, and beyond the second its weights collapse.
const [FEW_ROWS, MANY_ROWS] = [400, 1000];
const MAX_RANK = 1500;

function toWanted(given: unknown = 'auto'): Wanted {
  const name = checkChoice('approximation', isRecord(given) ? given.type : given, [
    'auto',
    'none',
    'lowRank',
    'tileLowRank',
  ]);
  return name === 'tileLowRank' ? toApproximation(given) : name;
}

type Solved = Findings & { form: Form; diagnostics: ProbitGpDiagnostics; factor?: StructuredFactor };

function* solve(process: Process, wanted: Wanted, request: Request): Plan<Solved> {
  const n = process.X.rows;
  if (wanted === 'lowRank' || (wanted === 'auto' && n > FEW_ROWS)) {
    const maxRank =
      wanted === 'lowRank'
        ? Math.min(n, Math.floor(2 ** 28 / n))
        : Math.min(Math.floor(0.6 * n), MAX_RANK, Math.floor(2 ** 27 / n));
    const found = yield* solveLowRank(process, maxRank, request);
    if (found)
      return {
        ...found,
        diagnostics: { ...found.diagnostics, approximation: 'lowRank', rank: found.form.pivots.length },
      };
    if (wanted === 'lowRank')
      throw new InputError(`the kernel has a rank above ${maxRank} on these rows; leave approximation out`);
  }
  const sampled = request.type === 'exact';
  const large = wanted === 'auto' && n > MANY_ROWS && sampled && ['auto', 'gibbs'].includes(request.method);
  if (typeof wanted === 'object' || large) {
    if (!sampled)
      throw new InputError(
        'a variational method needs the kernel matrix whole or at a low rank; leave approximation out',
      );
    const approximation = (large ? toApproximation('tileLowRank') : wanted) as CheckedApproximation;
    const { states, approximationError, ...found } = yield* solveTiles(process, approximation, request);
    const diagnostics = { ...found.diagnostics, approximation: 'tileLowRank', approximationError } as const;
    return { ...found, diagnostics, form: { type: 'tiles', states, approximation } };
  }
  checkDenseSize(n, "use method: 'auto' and approximation: 'auto'");
  const { states, ...found } = yield* solveDense(latentOf(process), request);
  return {
    ...found,
    diagnostics: { ...found.diagnostics, approximation: 'none' },
    form: { type: 'dense', states },
  };
}

function* plan(
  data: ProbitGpData,
  options: ProbitGpOptions & (ExactOptions | VariationalOptions),
): Plan<ProbitGpFit<boolean>> {
  const request = toRequest('fitProbitGp', options, ['kernel', 'mean', 'tune', 'approximation'], {
    tolerance: 0.02,
    draws: 1200,
  });
  const regression = isRecord(data) ? { ...data, X: asRows(data.X) } : data;
  const { X, y, names, encoding } = toRegression('fitProbitGp', regression as RegressionData);
  checkLabels(y, encoding);
  const wanted = toWanted(options.approximation);
  const kernel = options.kernel === undefined ? defaultKernel(X) : toKernel(options.kernel);
  const tune = toTune(options.tune ?? options.kernel === undefined, kernel);
  const given = {
    X,
    signs: y.map((label) => 2 * label - 1),
    kernel,
    mean: toMean(options.mean ?? 0, X.columns),
  };
  for (const each of Array.isArray(tune) ? tune : [kernel]) checkKernel({ ...given, kernel: each });

  const tuned = tune ? yield* tuneKernel(given, tune, request.rng.split('tune')) : undefined;
  const process = { ...given, kernel: tuned?.kernel ?? kernel };
  const { factor, diagnostics, warnings, ...found } = yield* solve(process, wanted, request);
  const unsettled =
    'The search for the kernel stopped short of a maximum; start it from another kernel, or give tune a list.';
  const state = {
    seed: request.seed,
    warnings: [...(tuned?.tuning.converged === false ? [unsettled] : []), ...warnings],
    ...savedProcess(process),
    names,
    encoding,
    ...found,
    diagnostics: { ...diagnostics, ...(tuned && { tuning: tuned.tuning }) },
  };
  return new ProbitGpFit(state, process, factor);
}

const listTasks = (): Task<never, never, unknown>[] => [
  ...new Set([...DENSE_TASKS, ...LINEAR_TASKS, ...TILE_TASKS, ...TUNING_TASKS, featuresTask]),
];

/**
 * Gaussian process classification, P(y = 1) = Φ(f(x)), with exact predictions, draws of f and the evidence (Cao, Durante
 * and Genton 2022). Repeated locations and data of one class are ordinary input. A `method` from
 * `@finetti/variational` gives a quicker approximation, with an `elbo` in place of `logEvidence`.
 *
 * @example
 * const fit = fitProbitGp({ X: [0, 1, 2, 3], y: [0, 1, 1, 0] }, { kernel: rbf({ variance: 4 }), seed: 1 });
 * fit.predict([1.5]).probability;
 */
export const fitProbitGp = /* @__PURE__ */ defineJob({
  id: 'fitProbitGp',
  module: '@finetti/sun',
  tasks: /* @__PURE__ */ listTasks(),
  plan,
}) as {
  (data: ProbitGpData, options: ProbitGpOptions & VariationalOptions): ProbitGpFit<false>;
  (data: ProbitGpData, options?: ProbitGpOptions & ExactOptions): ProbitGpFit;
};
