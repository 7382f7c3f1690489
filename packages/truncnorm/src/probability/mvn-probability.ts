import type { CommonOptions } from '@finetti/core';
import {
  type Plan,
  type Task,
  checkBoolean,
  checkChoice,
  checkOptions,
  defineJob,
  resolveSeed,
} from '@finetti/core/internal';
import { Stream } from '@finetti/dists/internal';
import type { Constrained, NormalBox } from '../box/box.js';
import { type PreparedBox, type Problem, isPolytope, toGeneralProblem } from '../box/prepared.js';
import { importanceWarnings, resolveAccuracy } from '../importance/accuracy.js';
import { filterTask } from '../particles/filter.js';
import { fittedTask } from '../polytope/fitted.js';
import { polytopeProbability } from '../polytope/probability.js';
import { type Approximation, toApproximation } from '../structured/approximation.js';
import { crossTask, structuredComplement } from '../structured/outside.js';
import { approximationWarnings, structuredProbability } from '../structured/probability.js';
import { type Approximated, chooseTreatment, setUpTask } from '../structured/set-up.js';
import type { Estimate } from './estimate.js';
import { boundTask, insideProbability, weighTask } from './inside.js';
import { outsideProbability } from './outside.js';
import { MvnProbability, type ProbabilityState } from './result.js';

export interface MvnProbabilityOptions extends CommonOptions {
  /** The relative standard error to reach: 0.001 by default, and 0.01 under an approximation. */
  tolerance?: number;
  /** The most samples for each independent group of coordinates. By default, a few seconds' worth. */
  maxSamples?: number;
  /**
   * `'auto'` uses quadrature up to three dimensions and where one factor explains all correlation, and moves from
   * `'tilting'` to `'particles'` where the weights would degenerate.
   */
  method?: 'auto' | 'tilting' | 'particles';
  /** For a `kernelCovariance`. `'auto'` forms the matrix up to 1000 locations, and approximates it beyond. */
  approximation?: 'auto' | 'none' | Approximation | Approximation['type'];
  /** Gives the probability of falling outside the box, with a relative error that holds however small it is. */
  complement?: boolean;
}

export const PROBABILITY_TASKS: readonly Task<never, never, unknown>[] = [
  boundTask,
  setUpTask,
  weighTask,
  filterTask,
  fittedTask,
  crossTask,
];

/** The work of both functions. Particles and approximations are the normal's alone. */
export function* findProbability(
  owner: 'mvnProbability' | 'mvtProbability',
  problem: Problem,
  options: MvnProbabilityOptions,
): Plan<ProbabilityState> {
  const normal = owner === 'mvnProbability';
  checkOptions(owner, options, [
    'tolerance',
    'maxSamples',
    'method',
    ...(normal ? (['approximation'] as const) : []),
    'complement',
    'seed',
    'progress',
  ]);
  const method = checkChoice('method', options.method ?? 'auto', [
    'auto',
    'tilting',
    ...(normal ? (['particles'] as const) : []),
  ]);
  const complement = checkBoolean('complement', options.complement ?? false);
  const wanted = toApproximation(options.approximation ?? 'auto');
  const approximation = normal && chooseTreatment(problem, wanted, 'probability');
  const seed = resolveSeed(options.seed);
  const accuracy = resolveAccuracy(options, typeof approximation === 'object' ? 0.01 : 0.001);
  const settings = { rng: Stream.fromSeed(seed), ...accuracy, method };

  let found: Estimate & { approximated?: Approximated };
  if (approximation) {
    found = yield* (complement ? structuredComplement : structuredProbability)(
      problem,
      approximation,
      settings,
    );
  } else if (isPolytope(problem)) {
    found = yield* polytopeProbability(problem, complement, settings);
  } else {
    found = yield* (complement ? outsideProbability : insideProbability)(problem, settings);
  }
  const { samples, ess, particles, fitted, approximated, ...estimate } = found;
  const converged = estimate.relativeError <= settings.tolerance;
  return {
    seed,
    warnings: [
      ...importanceWarnings('log probability', found, settings.tolerance),
      ...(approximated ? approximationWarnings(approximated, estimate.relativeError) : []),
    ],
    ...estimate,
    diagnostics:
      samples > 0
        ? {
            method: particles ? 'particles' : fitted ? 'fitted' : 'tilting',
            samples,
            ess,
            converged,
            ...approximated,
          }
        : { method: 'quadrature', samples, converged },
  };
}

/** `mvnProbability`, for another job to `yield*`. That job lists `PROBABILITY_TASKS`. */
export function* planMvnProbability(
  box: (NormalBox & Constrained) | PreparedBox,
  options: MvnProbabilityOptions,
): Plan<MvnProbability> {
  const problem = toGeneralProblem('mvnProbability', box, 'normal');
  return new MvnProbability(yield* findProbability('mvnProbability', problem, options));
}

/**
 * The probability that a multivariate normal falls in a box, or meets linear constraints, with its error, in any
 * dimension and any tail. Minimax tilting (Botev 2017) on quasi-Monte Carlo points, or quadrature.
 *
 * @throws InputError if `cov` is indefinite, or a lower limit is above its upper one.
 * @example
 * mvnProbability({ cov: [[1, 0.5], [0.5, 1]], lower: 0 }).probability; // 1/3
 */
export const mvnProbability: (
  box: (NormalBox & Constrained) | PreparedBox,
  options?: MvnProbabilityOptions,
) => MvnProbability = /* @__PURE__ */ defineJob({
  id: 'mvnProbability',
  module: '@finetti/truncnorm',
  tasks: PROBABILITY_TASKS,
  plan: planMvnProbability,
});
