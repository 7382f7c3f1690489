import type { CommonOptions } from '@finetti/core';
import {
  type Plan,
  checkAllocation,
  checkCount,
  checkOptions,
  clamp,
  resolveSeed,
} from '@finetti/core/internal';
import { Stream } from '@finetti/dists/internal';
import { SETS } from '@finetti/truncnorm/internal';
import {
  type DenseLaw,
  type VariationalMethod,
  variationalWarnings,
  approximatorOf,
  resolveStopping,
} from '../engine/approximation.js';
import { DEFAULT_TOLERANCE } from '../engine/posterior.js';
import { latentLaw } from '../linear/law.js';
import type { Problem } from './data.js';
import { type ProbitPrior, priorMass } from './problem.js';
import type { VariationalState } from './variational-state.js';

export interface VariationalProbitOptions extends CommonOptions {
  /** As for an exact fit. */
  prior?: ProbitPrior;
  /** `partiallyFactorized()` or `meanField()`, from `@finetti/variational`. */
  method: VariationalMethod;
  /** The change in the parameters at which to stop, 1e-8 by default. */
  tolerance?: number;
  /** 500 by default. */
  maxIterations?: number;
  /** How many independent draws `fit.draws` holds, 4000 by default. */
  draws?: number;
  /** How many latent values intervals, predictions and densities average over. By default 3000 to 12,000. */
  samples?: number;
}

export function checkVariationalOptions(options: VariationalProbitOptions): void {
  const known = [
    'prior',
    'method',
    'tolerance',
    'maxIterations',
    'draws',
    'samples',
    'seed',
    'progress',
  ] as const;
  checkOptions('a variational fitProbit', options, known);
}

export function* solveVariationally(
  problem: Problem,
  options: VariationalProbitOptions,
): Plan<[VariationalState, DenseLaw | undefined]> {
  const { model, y, names } = problem;
  const approximate = approximatorOf(options.method);
  const stopping = resolveStopping(options);
  const width = Math.min(model.rows.rows, model.rows.columns);
  const draws = checkCount('draws', options.draws ?? 4000);
  const samples = checkCount(
    'samples',
    options.samples ?? clamp(Math.floor(2 ** 21 / width), 3000, 12000),
    SETS,
  );
  checkAllocation(
    `${draws} draws of ${names.length} coefficients`,
    draws * names.length,
    'ask for fewer draws',
  );
  checkAllocation(`${samples} samples of ${width} values`, samples * width, 'ask for fewer samples');
  const seed = resolveSeed(options.seed);

  const law = { ...latentLaw(model), observed: y.length, parameters: names.length };
  const found = approximate(law, options.method, stopping);
  const { mean, product, elbo, elboError = 0, iterations, converged } = found;
  const rng = Stream.fromSeed(seed);
  const mass = yield* priorMass(problem, {
    tolerance: DEFAULT_TOLERANCE,
    maxSamples: undefined,
    chains: {},
    rng,
  });
  const state = {
    seed,
    warnings: [...variationalWarnings(found, stopping), ...mass.warnings],
    ...problem,
    latent: { mean, product },
    elbo: Math.min(elbo - mass.logMass, 0),
    elboError: Math.hypot(elboError, mass.error),
    draws,
    samples,
    diagnostics: { method: options.method.type, iterations, converged },
  };
  return [state, law.type === 'dense' ? law : undefined];
}
