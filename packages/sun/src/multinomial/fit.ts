import { InputError, Matrix, type MatrixLike } from '@finetti/core';
import { type Plan, checkAllocation, defineJob, range } from '@finetti/core/internal';
import type { GaussianPrior } from '@finetti/dists';
import { tryLatentFactor } from '../engine/conditioner.js';
import { DENSE_TASKS, checkDenseSize, solveDense } from '../engine/dense.js';
import { sampleGroups } from '../engine/groups.js';
import { toCovariance } from '../engine/matrices.js';
import { noisePrecisionsOf } from '../engine/noise.js';
import { type ExactOptions, type Request, type VariationalOptions, toRequest } from '../engine/request.js';
import type { Solution } from '../engine/solution.js';
import { toPrior } from '../linear/prior.js';
import { type ChoiceModel, type Label, type MultinomialProbitData, toChoiceData } from './data.js';
import { ChoiceDesign } from './design.js';
import { MultinomialProbitFit } from './result.js';
import { type MultinomialProbitState, coefficientNames } from './state.js';
import { TALL_TASKS, sampleTall } from './tall.js';

/** The model of `fitMultinomialProbit`. */
export interface MultinomialProbitOptions {
  /**
   * `'classEffects'` gives each class but the last its own coefficients, and is the default for a matrix X.
   * `'attributes'` has one set, for predictors that differ by class. `'sequential'` meets the classes in order, and
   * stops at one.
   */
  model?: ChoiceModel;
  /** All the labels, in order, with any that y lacks. By default, those of y, sorted. */
  classes?: readonly Label[];
  /** The covariance of the errors of the classes' utilities, its diagonal, or one variance. The identity by default. */
  noise?: number | ArrayLike<number> | MatrixLike;
  /** On all the coefficients, class after class. N(0, 25·I) by default. */
  prior?: GaussianPrior;
}

/** Whether a chain on the coefficients is the better way. Tilting suffers from many latent values for each. */
const isTall = (latent: number, coefficients: number): boolean =>
  latent > Math.max(100, 8 * coefficients) || latent > Math.max(300, 3 * coefficients);

/** Under a diagonal prior, each step of a sequential choice is a binary probit of its own. */
function groupsOf({ problem, units, size, width }: ChoiceDesign): Int32Array[] {
  if (problem.model !== 'sequential' || 'data' in problem.prior.root) return [range(size)];
  const steps = Array.from(range(width), (k) =>
    Int32Array.from(
      units.filter((own) => k < own.length),
      (own) => own[k],
    ),
  );
  return steps.filter((indices) => indices.length > 0);
}

function* solve(
  design: ChoiceDesign,
  request: Request,
): Plan<Solution & Pick<MultinomialProbitState, 'space'>> {
  const { problem, units, size, choices } = design;
  const [names, groups] = [coefficientNames(problem), groupsOf(design)];
  const mayChain =
    request.type === 'exact' && ['auto', 'gibbs'].includes(request.method) && names.length <= size;
  const tall = request.method === 'gibbs' || isTall(groups[0].length, names.length / groups.length);
  if (!(mayChain && tall)) {
    checkDenseSize(size, "use method: 'auto' with fewer coefficients than units");
    const latent = design.latent();
    if (request.type === 'variational') {
      const noisePrecisions = noisePrecisionsOf(Array.from(problem.chosen, (l) => choices[l].noise));
      return {
        ...(yield* solveDense(latent, request, { units, noisePrecisions, parameters: names.length })),
        space: 'latent',
      };
    }
    // A prior too vague for the latent values is no trouble on the coefficients.
    if (!mayChain || tryLatentFactor(latent.cov))
      return { ...(yield* sampleGroups(latent, groups, request)), space: 'latent' };
  }
  checkAllocation(
    `the precision of ${names.length} coefficients`,
    4 * names.length ** 2,
    'use fewer columns',
  );
  return {
    ...(yield* sampleTall(design, names, request as Request & { type: 'exact' })),
    space: 'coefficients',
  };
}

function* plan(
  data: MultinomialProbitData,
  options: MultinomialProbitOptions & (ExactOptions | VariationalOptions),
): Plan<MultinomialProbitFit<boolean>> {
  const request = toRequest('fitMultinomialProbit', options, ['model', 'classes', 'noise', 'prior'], {
    tolerance: 0.01,
    draws: 4000,
  });
  const checked = toChoiceData(data, options.model, options.classes);
  if (checked.model === 'sequential' && options.noise !== undefined)
    throw new InputError(
      "model 'sequential' has independent steps with noise of variance 1; leave noise out",
    );
  const count = checked.classes.length;
  const problem = {
    ...checked,
    noise: options.noise === undefined ? Matrix.identity(count) : toCovariance('noise', options.noise, count),
    prior: toPrior(options.prior ?? {}, coefficientNames(checked).length),
  };
  return new MultinomialProbitFit({
    seed: request.seed,
    problem,
    ...(yield* solve(new ChoiceDesign(problem), request)),
  });
}

/**
 * Bayesian multinomial probit regression with a known covariance of the errors. The posterior is a unified skew-normal
 * (Fasano 2021, chapter 4), so draws can be exact and independent, also with far more coefficients than units.
 * `method: partiallyFactorized()` gives a quicker approximation with a block for each unit.
 *
 * @example
 * const fit = fitMultinomialProbit({ X: [[1, -1], [1, 0], [1, 2]], y: ['bus', 'car', 'train'] }, { seed: 1 });
 * fit.predict([[1, 1]]).probability;
 */
export const fitMultinomialProbit = /* @__PURE__ */ defineJob({
  id: 'fitMultinomialProbit',
  module: '@finetti/sun',
  tasks: /* @__PURE__ */ DENSE_TASKS.concat(TALL_TASKS),
  plan,
}) as {
  (
    data: MultinomialProbitData,
    options: MultinomialProbitOptions & VariationalOptions,
  ): MultinomialProbitFit<false>;
  (data: MultinomialProbitData, options?: MultinomialProbitOptions & ExactOptions): MultinomialProbitFit;
};
