import { type Encoding, InputError, type Matrix } from '@finetti/core';
import { type FitState, checkEncoding, checkFitState, checkShape, formatList } from '@finetti/core/internal';
import { scaleRows } from '@finetti/linalg/internal';
import type { LinearModel } from '../linear/model.js';

/** Checked data, and the prior. */
export interface Problem {
  /**
   * The rows of X, negated where y is 0, and a Gaussian prior. A unified skew-normal prior adds rows after those of
   * X, and may add columns.
   */
  readonly model: LinearModel;
  readonly y: Float64Array;
  readonly names: readonly string[];
  readonly encoding?: Encoding;
}

/** What every saved probit fit holds. */
export interface ProbitData extends Problem, FitState {}

export function checkLabels(y: Float64Array, encoding: Encoding | undefined): void {
  const levels = encoding?.response.type === 'categorical' ? encoding.response.levels : [];
  if (levels.length > 2) {
    throw new InputError(
      `the response must have two levels, but has ${levels.length}: ${formatList(levels.map(String))}`,
    );
  }
  const row = y.findIndex((label) => label !== 0 && label !== 1);
  if (row >= 0)
    throw new InputError(`y must hold only 0 and 1, but y[${row}] is ${y[row]}; recode the labels`);
}

/** Negates the rows whose y is 0, in place. Doing it twice undoes it. */
export function signRows(rows: Matrix, y: Float64Array): Matrix {
  return scaleRows(
    rows,
    y.map((label) => 2 * label - 1),
  );
}

/** For a format's `check`. */
export function checkProbitData(state: ProbitData): void {
  checkFitState(state);
  const { model, y, names, encoding } = state;
  const [n, p] = [Math.max(y.length, model.rows.rows), model.rows.columns];
  checkShape('y', y, [y.length]);
  // Only a prior's rows bring further columns, one each at most.
  if (p < names.length || p - names.length > n - y.length)
    throw new InputError('names do not match the columns');
  checkShape('model.rows', model.rows, [n, p]);
  checkShape('prior.mean', model.prior.mean, [p]);
  checkShape('prior.root', model.prior.root, 'data' in model.prior.root ? [p, p] : [p]);
  if (encoding) checkEncoding(encoding);
}
