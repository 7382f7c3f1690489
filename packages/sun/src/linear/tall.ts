// With few coefficients, γ given z has precision I + FᵀF = LLᵀ. That involves no subtraction, so it holds
// under any prior and at any scale of the columns.
import type { Matrix } from '@finetti/core';
import { type MatrixData, copyOf, transpose } from '@finetti/core/internal';
import {
  factorIdentityPlusGram,
  forwardSolveRows,
  inverseTranspose,
  times,
  transposeTimes,
} from '@finetti/linalg/internal';
import type { SquareBasis } from './basis.js';
import { type LinearModel, whiteRows } from './model.js';
import { priorCenter, rootTimes } from './prior.js';

/** γ given r = Fγ + ε is `spread`·(`toState`·r + standard normal noise). */
export function precisionForm(f: MatrixData): { toState: Matrix; spread: Matrix } {
  const factor = factorIdentityPlusGram(transpose(f));
  const solved = forwardSolveRows(factor, copyOf(f));
  return { toState: transpose(solved), spread: inverseTranspose(factor) };
}

export function tallForm(model: LinearModel): { basis: SquareBasis; toState: Matrix } {
  const { toState, spread } = precisionForm(whiteRows(model));
  const loadings = rootTimes(model.prior, spread);
  // The mean at z = 0 is R·Cov(γ | z)·γ₀.
  const offset = times(loadings, transposeTimes(spread, priorCenter(model.prior)));
  return {
    basis: { type: 'square', offset, loadings, noisy: true },
    toState,
  };
}
