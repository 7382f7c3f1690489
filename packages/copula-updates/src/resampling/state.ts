import { InputError, type Matrix } from '@finetti/core';
import {
  type FitState,
  type SavedFormat,
  checkBoolean,
  checkCount,
  checkFitState,
  checkNumber,
  checkShape,
} from '@finetti/core/internal';

export interface PosteriorState extends FitState {
  readonly draws: number;
  readonly steps: number;
  readonly remainder: boolean;
  readonly points: Matrix;
  readonly discrete: boolean;
  /** The least value of a discrete last column. */
  readonly lowest?: number;
  readonly omittedVariance?: number;
  /** Present if the steps were taken in batches. */
  readonly batchError?: number;
  /** Each has a row for each draw. */
  pdf?: Matrix;
  cdf?: Matrix;
  statistics?: Matrix;
  names?: string[];
}

function check(state: PosteriorState): void {
  const { draws, points, statistics, names } = state;
  checkFitState(state);
  checkCount('draws', draws);
  checkCount('steps', state.steps, 0);
  checkBoolean('remainder', state.remainder);
  checkBoolean('discrete', state.discrete);
  checkNumber('omittedVariance', state.omittedVariance ?? 0, { min: 0, max: 1 });
  checkNumber('lowest', state.lowest ?? 0);
  checkNumber('batchError', state.batchError ?? 0, { min: 0 });
  checkShape('points', points, [points?.rows, points?.columns ?? 1]);
  if (!state.pdf && !state.cdf && !statistics) throw new InputError('the draws are missing');
  for (const name of ['pdf', 'cdf'] as const)
    if (state[name]) checkShape(name, state[name], [draws, points.rows]);
  if (statistics) checkShape('statistics', statistics, [draws, names?.length ?? 0]);
}

export const FORMAT: SavedFormat<PosteriorState> = { model: 'martingale-posterior', migrations: [], check };
