import { InputError } from '@finetti/core';
import {
  type MatrixData,
  type SavedFormat,
  checkBoolean,
  checkChoice,
  checkCount,
  checkNumber,
  checkShape,
  toVector,
} from '@finetti/core/internal';
import { SETS, type WeightedSample } from '@finetti/truncnorm/internal';
import { DRAW_METHODS, type DrawMethod } from '../engine/posterior.js';
import type { SavedBasis } from '../linear/solve.js';
import { type ProbitData, checkProbitData } from './data.js';

export interface ProbitDiagnostics {
  /** How the draws were made. `'exact'` draws are independent; the others are Markov chains. */
  readonly method: DrawMethod;
  /** The share of proposals that `'exact'`, `'metropolis'` or `'coefficientHmc'` accepted. */
  readonly acceptance?: number;
  /** For chains, the worst over the coefficients, or over the latent values if those are fewer. */
  readonly rhat?: number;
  readonly essBulk?: number;
  readonly essTail?: number;
  /** Where the evidence comes from: weighted latent values (`'tilting'`) or coefficients, or a `'bridge'` to the draws. */
  readonly evidenceMethod: 'tilting' | 'importance' | 'bridge';
  /** How many weighted samples were taken, and their effective size. */
  readonly samples: number;
  readonly ess: number;
  /** Whether the error of the log evidence met the tolerance. */
  readonly converged: boolean;
  /** Where moments, intervals and predictions come from: the same samples, or the draws if those say more. */
  readonly summaryMethod: 'tilting' | 'importance' | 'draws';
}

export interface ProbitState extends ProbitData {
  readonly logEvidence: number;
  readonly logEvidenceError: number;
  readonly sample: WeightedSample & { readonly basis: SavedBasis };
  readonly draws: { readonly states: MatrixData; readonly chains: number; readonly basis: SavedBasis };
  readonly diagnostics: ProbitDiagnostics;
}

function checkStates(
  name: string,
  states: MatrixData,
  basis: SavedBasis,
  { rows: n, columns: p }: MatrixData,
): void {
  checkChoice(`${name}.basis.type`, basis.type, ['square', 'wide']);
  if (basis.type === 'wide')
    toVector(`${name}.basis.heavy`, basis.heavy, { integer: true, min: 0, below: p });
  else {
    checkShape(`${name}.basis.offset`, basis.offset, [p]);
    checkShape(`${name}.basis.loadings`, basis.loadings, [p, p]);
    checkBoolean(`${name}.basis.noisy`, basis.noisy);
  }
  checkShape(`${name}.states`, states, [
    checkCount(`${name}.states.rows`, states.rows),
    basis.type === 'wide' ? n + basis.heavy.length : p,
  ]);
}

export const FORMAT: SavedFormat<ProbitState> = {
  model: 'probit',
  migrations: [],
  check(state) {
    checkProbitData(state);
    const { model, sample, draws } = state;
    checkNumber('logEvidence', state.logEvidence);
    checkNumber('logEvidenceError', state.logEvidenceError);
    checkStates('sample', sample.states, sample.basis, model.rows);
    checkShape('sample.weights', sample.weights, [sample.states.rows]);
    checkStates('draws', draws.states, draws.basis, model.rows);
    if (sample.states.rows % SETS || draws.states.rows % checkCount('draws.chains', draws.chains)) {
      throw new InputError('the states do not fall into sets or chains of one size');
    }
    checkChoice('diagnostics.method', state.diagnostics.method, DRAW_METHODS);
  },
};
