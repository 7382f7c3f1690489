// From what a user passes to plain data, with what the plan needs to know of it.
import { InputError, Matrix } from '@finetti/core';
import { checkCount, describeValue, toVector } from '@finetti/core/internal';
import { openSequence } from '../conjugate/futures.js';
import type { Fitted } from '../density/fitted.js';
import type { Query } from '../density/points.js';
import { weightFunction } from '../recursion/weights.js';
import { type CustomPredictive, isCustomPredictive } from './custom.js';
import { type WeightAt, omittedShare } from './future.js';
import { OPEN, type Opening, type Request, defaultPoints } from './opening.js';
import { needsValues } from './rows.js';
import type { Source } from './task.js';

export interface Opened {
  source: Source;
  /** Any given columns, and then the value that the cdf is of. */
  points: Matrix;
  /** If the last column takes separate values, the least of them. */
  lowest: number | undefined;
  /** The least bandwidth of the last column, where there is one. */
  rho?: number;
  /** Whether the steps can be taken in batches. */
  batchable?: boolean;
  /** The size of the data, if it is known. */
  rows: number | undefined;
  /** The weights of a copula density, regression or classifier. */
  weightAt?: WeightAt;
  /** The share of the posterior variance that belongs to all later steps, if it is known. */
  omitted(steps: number): number | undefined;
  /** Whether a draw costs the square of its steps. */
  quadratic: boolean;
  /** The operations in a draw. */
  cost(steps: number): number;
}

function openRecursion(fitted: Fitted, query: Query | undefined): Opened {
  const { state, callbacks, predictive, models } = fitted;
  const { columns, covariates, probabilities } = models[0];
  const [first] = state.initial;
  const quantile = (p: number): number =>
    predictive.quantiles({ points: Matrix.from([[p]]), known: 0 }).data[0];
  if (!query && columns > 1)
    throw new InputError(
      `the fit has ${columns} columns, so predictiveResample needs points, with a row for each`,
    );
  const values = query
    ? undefined
    : first.type === 'discrete'
      ? first.values.slice()
      : defaultPoints(quantile);
  const { points, known } = query ?? { points: new Matrix(values!.length, 1, values), known: 0 };
  if (points.columns < columns || known > 0) predictive.unshuffled();
  const quadratic = needsValues(models[0]);
  const labels = covariates > 0 ? state.rows * (probabilities[columns - 1]?.length ?? 0) : 0;
  const past = state.rows * state.groups[0].orders.length;
  const last = state.initial[points.columns - 1];
  const weightAt = weightFunction(state.weights, callbacks.weights);
  return {
    source: { type: 'recursion', state, callbacks, points, known },
    points,
    lowest: last.type === 'discrete' ? last.values.reduce((a, b) => Math.min(a, b)) : undefined,
    rho: Math.min(...state.groups.map((group) => group.rho[group.columns.indexOf(points.columns - 1)])),
    batchable: columns === 1 && models[0].plain,
    rows: state.rows,
    weightAt,
    omitted: (steps) => omittedShare(weightAt, state.rows, steps),
    quadratic,
    cost: (steps) => steps * columns * (10 + points.rows + labels + (quadratic ? 5 * (past + steps) : 0)),
  };
}

function openCustom(predictive: CustomPredictive, { points: given, statistic }: Request): Opened {
  const points = toVector('points', given ?? []).slice();
  const hasCurve = Boolean(predictive.pdf ?? predictive.cdf);
  if (points.length > 0 && !hasCurve)
    throw new InputError('to be read at points, your predictive needs a pdf or a cdf');
  if (points.length === 0 && !statistic)
    throw new InputError('with your own predictive, predictiveResample needs points or a statistic');
  const rows = predictive.rows === undefined ? undefined : checkCount('rows', predictive.rows, 0);
  return {
    source: { type: 'custom', predictive, points },
    points: new Matrix(points.length, 1, points),
    lowest: undefined,
    rows,
    omitted: (steps) => (rows === undefined ? undefined : omittedShare((step) => 1 / step, rows, steps)),
    quadratic: false,
    cost: (steps) => 20 * (steps + points.length),
  };
}

export function open(fit: unknown, request: Request): Opened {
  const opening = Reflect.get(Object(fit), OPEN) as ((request: Request) => Opening) | undefined;
  if (opening) {
    const opened = opening.call(fit, request);
    return 'fitted' in opened
      ? openRecursion(opened.fitted, opened.query)
      : openSequence(opened.sequence, request);
  }
  if (isCustomPredictive(fit)) return openCustom(fit, request);
  throw new InputError(
    `predictiveResample takes a fit from this package, or your own { sample, update }, got ${describeValue(fit)}`,
  );
}
