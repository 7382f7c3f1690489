import { type CommonOptions, InputError, type RegressionData } from '@finetti/core';
import {
  type Plan,
  checkAllocation,
  checkChoice,
  checkOptions,
  defineJob,
  formatList,
  resolveSeed,
  toRegression,
} from '@finetti/core/internal';
import type { ChainOptions, GaussianPrior } from '@finetti/dists';
import { CHAIN_OPTIONS, Draws, Stream, diagnoseChains } from '@finetti/dists/internal';
import { multiplyRows } from '@finetti/linalg/internal';
import { importanceWarnings, resolveAccuracy, resolveDrawOptions } from '@finetti/truncnorm/internal';
import { DEFAULT_TOLERANCE, type Integration, type StateDraws, betterSample } from '../engine/posterior.js';
import { checkMagnitude } from '../linear/model.js';
import { toPrior } from '../linear/prior.js';
import { METHODS } from '../linear/route.js';
import { type Form, LINEAR_TASKS, createSolver } from '../linear/solve.js';
import { ProbitFit } from './result.js';
import { signRows } from './state.js';

export interface ProbitOptions extends CommonOptions, ChainOptions {
  /** N(0, 25·I) by default, which suits the predictors of sd 0.5 that `design` makes. */
  prior?: GaussianPrior;
  /**
   * How to draw. `'auto'`, the default, is `'exact'` while that takes a few seconds at most; beyond, it is
   * `'metropolis'` for tall data and `'hmc'` for wide. `diagnostics.method` says which ran.
   */
  method?: 'auto' | 'exact' | 'hmc' | 'metropolis';
  /** The Monte Carlo error to reach in the log evidence, and in a typical mean, in posterior sds. 0.003 by default. */
  tolerance?: number;
  /** The most weighted samples to spend on that. By default, a few seconds' worth. */
  maxSamples?: number;
}

function checkLabels(y: Float64Array, levels: readonly unknown[] | undefined): void {
  if (levels && levels.length > 2) {
    throw new InputError(
      `the response must have two levels, but has ${levels.length}: ${formatList(levels.map(String))}`,
    );
  }
  const row = y.findIndex((label) => label !== 0 && label !== 1);
  if (row >= 0)
    throw new InputError(`y must hold only 0 and 1, but y[${row}] is ${y[row]}; recode the labels`);
}

/** Tilted weights are bounded. Those of the coefficients are not, and when they collapse they can miss most of the mass. */
function missWarnings({ method, ess, samples }: Integration): string[] {
  if (method === 'tilting' || ess > 0.01 * samples) return [];
  return [
    'No proposal fits this posterior, so the evidence and moments may be off by far more than their errors; tighten the prior, or scale X down.',
  ];
}

/** Judges the chains on the coefficients' conditional means, or on the states if those are fewer. */
function judgeChains(
  { method, states, chains, basis }: StateDraws & Form,
  names: readonly string[],
): Partial<ReturnType<typeof diagnoseChains>> {
  if (method === 'exact') return {};
  if (states.columns === names.length)
    return diagnoseChains(new Draws(multiplyRows(states, basis.loadings), { chains, names }));
  return diagnoseChains(
    new Draws(states, { chains, names: Array.from({ length: states.columns }, (_, i) => `latent[${i}]`) }),
  );
}

function* plan(data: RegressionData, options: ProbitOptions): Plan<ProbitFit> {
  const { X, y, names, encoding } = toRegression('fitProbit', data);
  checkOptions('fitProbit', options, [
    'prior',
    'method',
    'tolerance',
    'maxSamples',
    ...CHAIN_OPTIONS,
    'seed',
    'progress',
  ]);
  checkLabels(y, encoding?.response.type === 'categorical' ? encoding.response.levels : undefined);
  const { prior = {}, method = 'auto' } = options;
  const model = { rows: signRows(X, y), prior: toPrior(prior, X.columns) };
  checkMagnitude(model);
  const wanted = resolveDrawOptions(options, 'exact');
  const count = wanted.chains * wanted.draws;
  checkAllocation(`${count} draws of ${X.columns} coefficients`, count * X.columns, 'ask for fewer draws');
  const seed = resolveSeed(options.seed);
  const settings = {
    ...resolveAccuracy(options, DEFAULT_TOLERANCE),
    chains: options,
    rng: Stream.fromSeed(seed),
  };

  const solver = createSolver(model, checkChoice('method', method, METHODS), settings);
  const integration = yield* solver.integrate();
  const drawn = yield* solver.draw();
  const sample = betterSample(integration.sample, drawn, solver.route.rough);
  const weighted = sample === integration.sample;
  const form = weighted ? integration : drawn;
  const { warnings = [], ...mixing } = judgeChains(drawn, names);
  const state = {
    seed,
    warnings: [
      ...importanceWarnings('log evidence', integration, settings.tolerance),
      ...missWarnings(integration),
      ...solver.route.warnings,
      ...warnings,
    ],
    model,
    y,
    names,
    encoding,
    logEvidence: Math.min(integration.logEvidence, 0),
    logEvidenceError: integration.relativeError,
    sample: { ...sample, basis: form.saved },
    draws: { states: drawn.states, chains: drawn.chains, basis: drawn.saved },
    diagnostics: {
      method: drawn.method,
      ...(drawn.acceptance === undefined ? {} : { acceptance: drawn.acceptance }),
      ...mixing,
      evidenceMethod: integration.method,
      samples: integration.samples,
      ess: integration.ess,
      converged: integration.relativeError <= settings.tolerance,
      summaryMethod: weighted ? integration.method : ('draws' as const),
    },
  };
  return new ProbitFit(state, form.basis);
}

/**
 * Bayesian probit regression, P(y = 1) = Φ(x·β), with a Gaussian prior. The posterior is a unified skew-normal
 * (Durante 2019), so draws can be exact and independent. Separation, collinearity and p > n are ordinary input.
 *
 * @throws InputError for a label other than 0 and 1, a NaN, or a prior that is not positive definite.
 * @example
 * const fit = fitProbit({ X: [[1, -1], [1, 0], [1, 2]], y: [0, 1, 1] }, { seed: 1 });
 * fit.predict([[1, 1]]).probability;
 */
export const fitProbit: (data: RegressionData, options?: ProbitOptions) => ProbitFit =
  /* @__PURE__ */ defineJob({
    id: 'fitProbit',
    module: '@finetti/sun',
    tasks: LINEAR_TASKS,
    plan,
  });
