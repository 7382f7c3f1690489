import { type Encoding, InputError } from '@finetti/core';
import { type SavedFormat, checkChoice, checkEncoding, toVector } from '@finetti/core/internal';
import { type RecursionState, checkRecursionState } from '../density/state.js';
import type { CopulaMethod } from './options.js';

/** The recursion's columns are the predictors that are used, and then the response. */
export interface SupervisedState extends RecursionState {
  readonly method: CopulaMethod;
  /** Of all the columns of X. */
  readonly names: readonly string[];
  /** The columns of X that are used. */
  readonly predictors: Int32Array;
  readonly encoding?: Encoding;
}

function check(state: SupervisedState): void {
  const { names, predictors, encoding, initial } = state;
  checkRecursionState(state);
  checkChoice('method', state.method, ['conditional', 'joint']);
  if (!Array.isArray(names)) throw new InputError('names is missing');
  toVector('predictors', predictors, {
    length: initial.length - 1,
    integer: true,
    min: 0,
    below: names.length,
  });
  if (encoding) checkEncoding(encoding, names.length);
}

export const REGRESSION_FORMAT: SavedFormat<SupervisedState> = {
  model: 'copula-regression',
  migrations: [],
  check,
};
export const CLASSIFIER_FORMAT: SavedFormat<SupervisedState> = {
  model: 'copula-classifier',
  migrations: [],
  check,
};
