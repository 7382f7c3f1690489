import type { Encoding } from '@finetti/core';
import { type FitState, type SavedFormat, checkEncoding, checkFitState } from '@finetti/core/internal';
import { type FamilyDiagnostics, type Solution, checkFindings, checkStates } from '../engine/solution.js';
import type { Tuning } from '../engine/tune.js';
import { type Series, checkSeries } from './series.js';

export interface DynamicProbitDiagnostics extends FamilyDiagnostics {
  /** If the state's noise was estimated. */
  readonly tuning?: Tuning;
}

export interface DynamicProbitState extends FitState, Solution {
  readonly series: Series;
  readonly names: readonly string[];
  readonly encoding?: Encoding;
  readonly diagnostics: DynamicProbitDiagnostics;
}

/** How many outcomes are not missing, and so how many latent values there are. */
export const countObserved = ({ signs }: Pick<Series, 'signs'>): number => signs.data.filter(Boolean).length;

export const FORMAT: SavedFormat<DynamicProbitState> = {
  model: 'dynamic-probit',
  migrations: [],
  check(state) {
    checkFitState(state);
    checkFindings(state);
    checkSeries(state.series, state.names.length);
    checkStates(state.states, countObserved(state.series));
    if (state.encoding) checkEncoding(state.encoding);
  },
};
