// Futures of a copula density, regression or classifier.
import { Matrix } from '@finetti/core';
import { type MatrixData, copyOf, range, submatrix } from '@finetti/core/internal';
import { logMeanExp, standardCdf } from '@finetti/dists/internal';
import { Fitted } from '../density/fitted.js';
import type { Callbacks } from '../density/options.js';
import type { Order } from '../density/predictive.js';
import type { RecursionState } from '../density/state.js';
import { type Margin, initialLogPdf, toScores } from '../recursion/margins.js';
import { Steps } from '../recursion/steps.js';
import { advanceRows } from '../recursion/stretch.js';
import { logRatios } from '../recursion/sweep.js';
import { weightFunction } from '../recursion/weights.js';
import { averageRows } from './average.js';
import { batchedAdvance } from './batches.js';
import { advanceCoarsely } from './coarse.js';
import { futureWeights } from './future.js';
import type { Horizon, Resampler } from './resampler.js';
import { rowSampler } from './rows.js';

/** A fit and its points, as plain data. The first `known` columns of the points are given. */
export interface RecursionSource {
  type: 'recursion';
  state: RecursionState;
  callbacks: Callbacks;
  points: MatrixData;
  known: number;
}

/** Points under the average of some orders, ready for any of its futures. `batched` are the weights to take in batches. */
function prepare(
  orders: readonly Steps[],
  scores: Matrix,
  batched?: Float64Array,
): (future: Steps) => { rows: Float64Array; logs: Float64Array } {
  const { model } = orders[0];
  const encoded = model.encode(scores);
  const each = orders.map((steps) => logRatios(steps, encoded, scores.columns));
  const logs = each[0].map((_, p) => logMeanExp(each.map((order) => order[p])));
  const rows = averageRows(orders, scores);
  if (batched) return batchedAdvance(orders[0].rho[0], batched, rows, logs);
  return (future) => {
    const moved = { rows: rows.slice(), logs: logs.slice() };
    (model.plain && scores.columns === 1 ? advanceCoarsely : advanceRows)(future, moved.rows, moved.logs);
    return moved;
  };
}

/** The futures of the orders that share an order of the columns. */
function groupResampler(
  group: readonly Order[],
  margins: readonly Margin[],
  { points: given, known }: RecursionSource,
  weights: Float64Array,
  batched: boolean,
): Resampler {
  const orders = group.map(({ steps }) => steps);
  const { model, rho } = orders[0];
  const points = copyOf(given);
  const { rows: count, columns } = points;
  const leading = (width: number): Matrix =>
    submatrix(toScores(margins, points), range(count), group[0].columns.slice(0, width));
  const scores = leading(columns);
  const whole = prepare(orders, scores, batched ? weights : undefined);
  const marginal = known > model.covariates ? prepare(orders, leading(known)) : undefined;
  const initial = initialLogPdf(margins, points, known);
  const fill = rowSampler(orders);
  const future = new Steps(rho, weights, undefined, model);
  const [last, stride] = model.starts.subarray(columns - 1);
  const cdfOf = (rows: Float64Array, p: number): number => {
    const at = p * stride + last;
    if (!model.probabilities[columns - 1]) return standardCdf(rows[at]);
    if (scores.get(p, columns - 1) < 0) return 0;
    return (rows[at] + rows[at + 1]) / (rows[at] + rows[at + 1] + rows[at + 2]);
  };
  return (rng) => {
    future.length = 0;
    fill(future, rng);
    const { rows, logs } = whole(future);
    const below = marginal?.(future).logs;
    const cdf = new Float64Array(count);
    for (let p = 0; p < count; p++) {
      cdf[p] = cdfOf(rows, p);
      logs[p] = Math.exp(initial[p] + logs[p] - (below ? below[p] : 0));
    }
    return { pdf: logs, cdf };
  };
}

/** With several orders of the columns, each draw continues one of them, and so has no cdf. */
export function recursionResampler(source: RecursionSource, horizon: Horizon): Resampler {
  const { state, callbacks } = source;
  const { sets, margins } = new Fitted(state, callbacks).predictive;
  const weights = futureWeights(weightFunction(state.weights, callbacks.weights), state.rows, horizon);
  const groups = (state.groups.length > 1 ? sets : [sets.flat()]).map((group) =>
    groupResampler(group, margins, source, weights, horizon.batched),
  );
  if (state.groups.every(({ columns }) => columns.every((j, k) => j === k)) && groups.length === 1)
    return groups[0];
  return (rng) => ({ pdf: groups[rng.integer(groups.length)](rng).pdf, cdf: undefined });
}
