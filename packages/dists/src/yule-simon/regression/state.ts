import type { Encoding } from '@finetti/core';
import {
  type FitState,
  type MatrixData,
  type SavedFormat,
  checkChoice,
  checkEncoding,
  checkFitState,
  checkNumber,
  checkShape,
} from '@finetti/core/internal';
import { type DrawsData, checkDrawsData } from '../../draws/data.js';
import { checkCounts } from '../counts.js';

export interface RegressionDiagnostics {
  /** Independence Metropolis, Hamiltonian Monte Carlo or slice sampling. */
  readonly method: 'metropolis' | 'hmc' | 'slice';
  /** The share of proposals that the first two accepted. */
  readonly acceptance?: number;
  /** The worst over the coefficients, or over their combinations that the data see if those are fewer. */
  readonly rhat?: number;
  readonly essBulk?: number;
  readonly essTail?: number;
}

export interface RegressionState extends FitState {
  readonly X: MatrixData;
  readonly y: Float64Array;
  readonly encoding?: Encoding;
  readonly draws: DrawsData;
  readonly logEvidence: number;
  readonly logEvidenceError: number;
  readonly diagnostics: RegressionDiagnostics;
}

export const FORMAT: SavedFormat<RegressionState> = {
  model: 'yule-simon-regression',
  migrations: [],
  check(state) {
    checkFitState(state);
    const { X, y, encoding, draws } = state;
    checkShape('y', y, [X.rows]);
    checkCounts('y', y);
    checkShape('X', X, [y.length, X.columns]);
    if (encoding) checkEncoding(encoding, X.columns);
    checkDrawsData('draws', draws, X.columns);
    checkNumber('logEvidence', state.logEvidence);
    checkNumber('logEvidenceError', state.logEvidenceError);
    checkChoice('diagnostics.method', state.diagnostics.method, ['metropolis', 'hmc', 'slice']);
  },
};
