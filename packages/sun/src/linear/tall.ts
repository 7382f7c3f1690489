// With few coefficients, γ given z has precision I + FᵀF = LLᵀ. That involves no subtraction, so it holds
// under any prior and at any scale of the columns.
import type { Matrix } from '@finetti/core';
import { type MatrixData, transpose } from '@finetti/core/internal';
import {
  addScaled,
  factorIdentityPlusGram,
  forwardSolveRows,
  inverseTranspose,
  times,
} from '@finetti/linalg/internal';
import type { SquareBasis } from './basis.js';
import { type LinearModel, latentMean, whiteRows } from './model.js';
import { rootTimes } from './prior.js';

/** γ given r = Fγ + ε is `spread`·(`toState`·r + standard normal noise). */
export function precisionForm(f: MatrixData): { toState: Matrix; spread: Matrix } {
  const factor = factorIdentityPlusGram(transpose(f));
  const solved = forwardSolveRows(factor, { rows: f.rows, columns: f.columns, data: f.data.slice() });
  return { toState: transpose(solved), spread: inverseTranspose(factor) };
}

/** The mean of β at state 0, where the state is `toState`·z. */
export function offsetOf(model: LinearModel, loadings: MatrixData, toState: MatrixData): Float64Array {
  const offset = model.prior.mean.slice();
  addScaled(offset, -1, times(loadings, times(toState, latentMean(model))));
  return offset;
}

export function tallForm(model: LinearModel): { basis: SquareBasis; toState: Matrix } {
  const { toState, spread } = precisionForm(whiteRows(model));
  const loadings = rootTimes(model.prior, spread);
  return {
    basis: { type: 'square', offset: offsetOf(model, loadings, toState), loadings, noisy: true },
    toState,
  };
}
