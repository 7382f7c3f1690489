import { InputError, type Matrix } from '@finetti/core';
import {
  type FitState,
  type SavedFormat,
  checkFitState,
  checkNumber,
  checkShape,
  toVector,
} from '@finetti/core/internal';
import { termsOf } from '@finetti/linalg/internal';
import { type ConjugateCopula, type CustomCopula, conjugateCopula } from './copula.js';

export interface SequenceState extends FitState {
  /** Absent if it holds a user's functions. */
  readonly copula?: ConjugateCopula;
  /** The turn of each datum; for a Gaussian process, its response. */
  readonly turns: Float64Array;
  readonly X?: Matrix;
  readonly logEvidence: number;
}

export function savedCopula(copula: ConjugateCopula | CustomCopula): ConjugateCopula | undefined {
  if (!('type' in copula)) return undefined;
  const isOwn =
    copula.type === 'gaussianProcess' && termsOf(copula.kernel).some((term) => typeof term === 'function');
  return isOwn ? undefined : copula;
}

function check(state: SequenceState): void {
  const { copula, turns, X } = state;
  checkFitState(state);
  if (copula) conjugateCopula(copula);
  checkShape('turns', turns, [toVector('turns', turns).length]);
  if (X) checkShape('X', X, [turns.length, X.columns ?? 1]);
  else if (copula?.type === 'gaussianProcess') throw new InputError('X is missing');
  checkNumber('logEvidence', state.logEvidence);
}

export const FORMAT: SavedFormat<SequenceState> = { model: 'copula-update', migrations: [], check };
