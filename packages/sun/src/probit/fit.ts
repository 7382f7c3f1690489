import { type CommonOptions, type RegressionData } from '@finetti/core';
import {
  type Plan,
  checkAllocation,
  checkChoice,
  checkOptions,
  defineJob,
  formatNumber,
  isRecord,
  resolveSeed,
  rowBlock,
} from '@finetti/core/internal';
import type { ChainOptions } from '@finetti/dists';
import { CHAIN_OPTIONS, Draws, Stream, diagnoseChains } from '@finetti/dists/internal';
import { multiplyRows } from '@finetti/linalg/internal';
import { importanceWarnings, resolveAccuracy, resolveDrawOptions } from '@finetti/truncnorm/internal';
import { refuseMethodName } from '../engine/approximation.js';
import { DEFAULT_TOLERANCE, type Integration, type StateDraws, betterSample } from '../engine/posterior.js';
import type { Basis } from '../linear/basis.js';
import { METHODS } from '../linear/route.js';
import { type Form, LINEAR_TASKS, createSolver, solve } from '../linear/solve.js';
import type { Problem } from './data.js';
import { type ProbitPrior, priorMass, toProblem } from './problem.js';
import { ProbitFit } from './result.js';
import type { ProbitState } from './state.js';
import { VariationalProbitFit } from './variational-result.js';
import { type VariationalProbitOptions, checkVariationalOptions, solveVariationally } from './variational.js';

export interface ProbitOptions extends CommonOptions, ChainOptions {
  /**
   * A Gaussian, a `unifiedSkewNormal`, or the `posterior` of an earlier fit. N(0, 25·I) by default, which suits the
   * predictors of sd 0.5 that `design` makes.
   */
  prior?: ProbitPrior;
  /**
   * How to draw. `'auto'`, the default, is `'exact'` while that takes a few seconds at most, and a Markov chain
   * beyond. `'gibbs'` is that of Albert and Chib (1993). `diagnostics.method` says which ran.
   */
  method?: 'auto' | 'exact' | 'hmc' | 'coefficientHmc' | 'metropolis' | 'gibbs';
  /** The Monte Carlo error to reach in the log evidence, and in a typical mean, in posterior sds. 0.003 by default. */
  tolerance?: number;
  /** The most weighted samples to spend on that. By default, a few seconds' worth. */
  maxSamples?: number;
}

/** Tilted weights are bounded. Those of the coefficients are not, and when they collapse they can miss most of the mass. */
function missWarnings({ method, ess, samples }: Integration): string[] {
  if (method === 'tilting' || ess > 0.01 * samples) return [];
  return [
    'No proposal fits this posterior, so the evidence and moments may be off by far more than their errors; tighten the prior, or scale X down.',
  ];
}

function evidenceWarnings(integration: Integration, tolerance: number): string[] {
  if (!integration.bridged)
    return [...importanceWarnings('log evidence', integration, tolerance), ...missWarnings(integration)];
  const error = integration.relativeError;
  return error > tolerance
    ? [
        `The error of the log evidence is ${formatNumber(error, 2)}, above the tolerance of ${tolerance}; raise draws.`,
      ]
    : [];
}

/** Judges the chains on the coefficients' conditional means, or on the states if those are fewer. */
function judgeChains(
  { method, states, chains, basis }: StateDraws & Form,
  names: readonly string[],
): Partial<ReturnType<typeof diagnoseChains>> {
  if (method === 'exact') return {};
  if (states.columns >= names.length)
    return diagnoseChains(
      new Draws(multiplyRows(states, rowBlock(basis.loadings, 0, names.length)), { chains, names }),
    );
  return diagnoseChains(
    new Draws(states, { chains, names: Array.from({ length: states.columns }, (_, i) => `latent[${i}]`) }),
  );
}

/** @param watched - How many of the first coefficients a chain is judged on. */
export function* solveExactly(
  problem: Problem,
  options: ProbitOptions,
  watched: number = Infinity,
): Plan<[ProbitState, Basis]> {
  const { model, names } = problem;
  const { method = 'auto' } = options;
  const wanted = resolveDrawOptions(options, 'exact');
  const count = wanted.chains * wanted.draws;
  checkAllocation(
    `${count} draws of ${names.length} coefficients`,
    count * names.length,
    'ask for fewer draws',
  );
  const seed = resolveSeed(options.seed);
  const settings = {
    ...resolveAccuracy(options, DEFAULT_TOLERANCE),
    chains: options,
    rng: Stream.fromSeed(seed),
  };

  const solver = yield* createSolver(model, checkChoice('method', method, METHODS), settings);
  const { integration, drawn } = yield* solve(solver, settings);
  const mass = yield* priorMass(problem, settings);
  const sample = betterSample(integration.sample, drawn, solver.route.rough);
  const weighted = sample === integration.sample;
  const form = weighted ? integration : drawn;
  const { warnings = [], ...mixing } = judgeChains(drawn, names.slice(0, watched));
  const state = {
    seed,
    warnings: [
      ...evidenceWarnings(integration, settings.tolerance),
      ...mass.warnings,
      ...solver.route.warnings,
      ...warnings,
    ],
    ...problem,
    logEvidence: Math.min(integration.logEvidence - mass.logMass, 0),
    logEvidenceError: Math.hypot(integration.relativeError, mass.error),
    sample: { ...sample, basis: form.saved },
    draws: { states: drawn.states, chains: drawn.chains, basis: drawn.saved },
    diagnostics: {
      method: drawn.method,
      ...(drawn.acceptance === undefined ? {} : { acceptance: drawn.acceptance }),
      ...mixing,
      evidenceMethod: integration.bridged ? ('bridge' as const) : integration.method,
      samples: integration.samples,
      ess: integration.ess,
      converged: Math.max(integration.relativeError, mass.error) <= settings.tolerance,
      summaryMethod: weighted ? integration.method : ('draws' as const),
    },
  };
  return [state, form.basis];
}

function isVariational(
  options: ProbitOptions | VariationalProbitOptions,
): options is VariationalProbitOptions {
  return isRecord(options?.method);
}

function* plan(
  data: RegressionData,
  options: ProbitOptions | VariationalProbitOptions,
): Plan<ProbitFit | VariationalProbitFit> {
  refuseMethodName(options?.method);
  if (isVariational(options)) {
    checkVariationalOptions(options);
    return new VariationalProbitFit(...(yield* solveVariationally(toProblem(data, options.prior), options)));
  }
  checkOptions('fitProbit', options, [
    'prior',
    'method',
    'tolerance',
    'maxSamples',
    ...CHAIN_OPTIONS,
    'seed',
    'progress',
  ]);
  return new ProbitFit(...(yield* solveExactly(toProblem(data, options.prior), options)));
}

/**
 * Bayesian probit regression, P(y = 1) = Φ(x·β), with a Gaussian prior. The posterior is a unified skew-normal
 * (Durante 2019), so draws can be exact and independent. Separation, collinearity and p > n are ordinary input.
 * A `method` from `@finetti/variational` gives a quicker approximation, with an `elbo` in place of `logEvidence`.
 *
 * @throws InputError for a label other than 0 and 1, a NaN, or a prior that is not positive definite.
 * @example
 * const fit = fitProbit({ X: [[1, -1], [1, 0], [1, 2]], y: [0, 1, 1] }, { seed: 1 });
 * fit.predict([[1, 1]]).probability;
 */
export const fitProbit = /* @__PURE__ */ defineJob({
  id: 'fitProbit',
  module: '@finetti/sun',
  tasks: LINEAR_TASKS,
  plan,
}) as {
  (data: RegressionData, options: VariationalProbitOptions): VariationalProbitFit;
  (data: RegressionData, options?: ProbitOptions): ProbitFit;
  (data: RegressionData, options: ProbitOptions | VariationalProbitOptions): ProbitFit | VariationalProbitFit;
  // Again, because a function that is handed this one, such as a pool's, sees only the last signature.
  (data: RegressionData, options?: ProbitOptions): ProbitFit;
};
