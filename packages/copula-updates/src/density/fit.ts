import { InputError, type Matrix, type MatrixLike } from '@finetti/core';
import {
  type Plan,
  defineJob,
  isMatrixLike,
  range,
  select,
  submatrix,
  toObservations,
} from '@finetti/core/internal';
import { createRng } from '@finetti/dists';
import { makeMargins, scoreData } from '../recursion/margins.js';
import { makeOrders } from '../recursion/orders.js';
import { weightSequence } from '../recursion/weights.js';
import { type CopulaDensityOptions, resolveSettings } from './options.js';
import { CopulaDensityFit } from './result.js';
import type { GroupState } from './state.js';
import { orderTask } from './task.js';
import { fitOrders } from './tuning/choose.js';
import { densityWarnings } from './warnings.js';

type Data = ArrayLike<number> | MatrixLike;

function* plan(input: Data, options: CopulaDensityOptions): Plan<CopulaDensityFit> {
  const data = toObservations('data', input);
  if (data.data.length === 0) throw new InputError('data is empty; it needs at least one row and one column');
  const settings = resolveSettings(data, options);
  const { scores, logDensity } = scoreData('data', makeMargins(settings.initial, options.initial), data);
  const weights = weightSequence(settings.weights, options.weights, data.rows);
  const rng = createRng(settings.seed);
  const columnOrders = makeOrders(
    'columnPermutations',
    settings.columnPermutations,
    data.columns,
    rng.split('columns'),
  );

  const groups: GroupState[] = [];
  const tuning = { trials: 0, converged: true };
  for (const [g, columns] of columnOrders.entries()) {
    const problem = {
      scores: submatrix(scores, range(data.rows), columns),
      weights,
      orders: makeOrders('permutations', settings.permutations, data.rows, rng.split('rows').split(g)),
      label: columnOrders.length > 1 ? `, column order ${g + 1} of ${columnOrders.length}` : '',
    };
    const wanted = typeof settings.rho === 'object' ? select(settings.rho, columns) : settings.rho;
    const { rho, fitted, trials, converged } = yield* fitOrders(problem, wanted, settings);
    const orders = fitted.map(({ scores, logRatio }) => ({ scores, logLikelihood: logDensity + logRatio }));
    groups.push({ columns, rho, orders });
    tuning.trials += trials;
    tuning.converged &&= converged;
  }

  const state = {
    seed: settings.seed,
    warnings: densityWarnings(scores, settings, groups, tuning.converged),
    rows: data.rows,
    vector: !isMatrixLike(input),
    initial: settings.initial,
    weights: settings.weights,
    groups,
    sharedRho: settings.rho === 'shared' || typeof settings.rho === 'number',
    tuning: typeof settings.rho === 'string' ? tuning : undefined,
  };
  return new CopulaDensityFit(state, { initial: options.initial, weights: options.weights });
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
