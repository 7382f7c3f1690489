import { InputError, Matrix } from '@finetti/core';
import { type MatrixData, range } from '@finetti/core/internal';
import { dot, orthonormalize, transposeTimes } from '@finetti/linalg/internal';
import type { SkewData } from './data.js';

/** What is estimated. An undefined `shape` or `df` is free. */
export interface SkewModel {
  readonly shape?: number;
  readonly df?: number;
  readonly penalized: boolean;
}

/**
 * The data in units that suit a search, whatever their own: [X y] = rows·lowerᵀ, where the columns of `rows` are
 * orthonormal. So its last columns are the whitened residuals of a symmetric fit.
 */
export interface Problem extends SkewModel {
  readonly rows: MatrixData;
  readonly lower: MatrixData;
  /** Frequencies, all positive, and their sum. */
  readonly weights: Float64Array;
  readonly total: number;
  readonly predictors: number;
  readonly responses: number;
  /** The combination of the first columns of `rows` that is nearest to 1. */
  readonly constant: Float64Array;
  /** The least df to consider. Not far below it, the likelihood is unbounded. */
  readonly leastDf: number;
}

const LEAST_DF = 0.05;
const ROBUST_ROUNDS = 200;

/** The largest total weight of the rows that agree from column `from` on. */
function heaviestTie({ columns, data }: MatrixData, weights: Float64Array, from: number): number {
  const totals = new Map<string | number, number>();
  let most = 0;
  weights.forEach((weight, i) => {
    const cells = data.subarray(i * columns + from, (i + 1) * columns);
    const key = cells.length === 1 ? cells[0] : cells.join();
    const total = (totals.get(key) ?? 0) + weight;
    totals.set(key, total);
    most = Math.max(most, total);
  });
  return most;
}

/** If k of n points can be fitted exactly, a vanishing scale wins once df < dk/(n − k) (Fernández and Steel 1999). */
function leastDfOf(joined: MatrixData, weights: Float64Array, total: number, p: number): number {
  const others = weights
    .slice()
    .sort()
    .subarray(weights.length - p + 1)
    .reduce((sum, weight) => sum + weight, 0);
  const exact = Math.max(heaviestTie(joined, weights, p), heaviestTie(joined, weights, 0) + others);
  return Math.min(
    Math.max((1.2 * (joined.columns - p) * exact) / Math.max(total - exact, 0), LEAST_DF),
    1000,
  );
}

function refuseDependent({ names, y }: SkewData, column: number, p: number): never {
  if (column < p) {
    throw new InputError(
      `column ${column} of X ('${names?.[column]}') is a combination of the earlier ones; leave it out`,
    );
  }
  const what = y.columns > 1 ? `column ${column - p} of the response` : 'the response';
  const cause = [...(names ? ['X'] : []), ...(column > p ? ['the earlier columns'] : [])].join(' and ');
  throw new InputError(
    `${what} is ${cause ? `fitted exactly by ${cause}` : 'constant'}, so it has no scale to estimate`,
  );
}

export function toProblem(data: SkewData, model: SkewModel): Problem {
  const [p, d] = [data.X.columns, data.y.columns];
  const kept = range(data.y.rows).filter((i) => data.weights[i] > 0);
  if (kept.length < p + d) {
    throw new InputError(`this model needs at least ${p + d} rows of positive weight, got ${kept.length}`);
  }
  const joined = new Matrix(kept.length, p + d);
  kept.forEach((i, k) => {
    joined.data.set(data.X.data.subarray(i * p, (i + 1) * p), k * (p + d));
    joined.data.set(data.y.data.subarray(i * d, (i + 1) * d), k * (p + d) + p);
  });
  const weights = Float64Array.from(kept, (i) => data.weights[i]);
  const total = weights.reduce((sum, weight) => sum + weight);
  let shares = weights.map((weight) => weight / total);
  let frame = orthonormalize(joined, shares);
  if (frame.dependent >= 0) refuseDependent(data, frame.dependent, p);

  const leastDf = model.df === Infinity ? 0 : leastDfOf(joined, weights, total, p);
  // An outlier would set the units of least squares, so for heavy tails they come from EM steps for a Student-t.
  const df = Math.max(Math.min(model.df ?? 3, 3), 2 * leastDf);
  for (let round = 0, moving = model.df !== Infinity; moving && round < ROBUST_ROUNDS; round++) {
    const u = frame.basis.data;
    const next = weights.map((weight, i) => weight / (df + dot(u, u, d, i * (p + d) + p, i * (p + d) + p)));
    const sum = next.reduce((sum, share) => sum + share);
    const proposed = next.map((share) => share / sum);
    const better = orthonormalize(joined, proposed);
    if (better.dependent >= 0) break;
    moving = proposed.some((share, i) => Math.abs(share / shares[i] - 1) > 0.2);
    [frame, shares] = [better, proposed];
  }
  const constant = transposeTimes(frame.basis, shares).slice(0, p);
  return {
    ...model,
    rows: frame.basis,
    lower: frame.lower,
    weights,
    total,
    predictors: p,
    responses: d,
    constant,
    leastDf,
  };
}
