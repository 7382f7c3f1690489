import { InputError, type Matrix, type MatrixLike } from '@finetti/core';
import { type Plan, defineJob, isArrayLike, isMatrixLike, toObservations } from '@finetti/core/internal';
import { learn } from './learn.js';
import { type CopulaDensityOptions, resolveSettings } from './options.js';
import { CopulaDensityFit } from './result.js';
import { orderTask } from './task.js';
import { BY_NUMBER } from './warnings.js';

type Data = ArrayLike<number> | MatrixLike;

function* plan(input: Data, options: CopulaDensityOptions): Plan<CopulaDensityFit> {
  const data = toObservations('data', input);
  if (data.data.length === 0) throw new InputError('data is empty; it needs at least one row and one column');
  const state = yield* learn(data, resolveSettings(data, options), options, BY_NUMBER);
  const sharedRho = options.rho !== 'perColumn' && (options.rho === 'shared' || !isArrayLike(options.rho));
  return new CopulaDensityFit({ ...state, vector: !isMatrixLike(input), sharedRho }, options);
}

/**
 * A Bayesian estimate of a density in any dimension, with no MCMC: the predictive is updated by a Gaussian copula
 * for each row in turn (Hahn, Martin and Walker 2018; Fong, Holmes and Walker 2023), and averaged over orders.
 *
 * @param data - A vector, or a matrix with a row for each observation.
 * @throws InputError for a value that is not finite, ragged rows or a constant column.
 * @example
 * const fit = fitCopulaDensity([9.2, 19.5, 20.2, 20.8, 22.9, 23.7, 32.8], { seed: 1 });
 * fit.pdf([10, 20, 30]);
 * fit.quantile(0.5);
 */
export const fitCopulaDensity = /* @__PURE__ */ defineJob({
  id: 'fitCopulaDensity',
  module: '@finetti/copula-updates',
  tasks: [orderTask],
  plan,
}) as {
  (data: ArrayLike<number>, options?: CopulaDensityOptions): CopulaDensityFit<Float64Array>;
  (data: MatrixLike, options?: CopulaDensityOptions): CopulaDensityFit<Matrix>;
  (data: Data, options?: CopulaDensityOptions): CopulaDensityFit;
};
