import { type Encoding, InputError, type Matrix } from '@finetti/core';
import {
  type FitState,
  type MatrixData,
  type SavedFormat,
  checkBoolean,
  checkChoice,
  checkCount,
  checkEncoding,
  checkFitState,
  checkNumber,
  checkShape,
  toVector,
} from '@finetti/core/internal';
import { scaleRows } from '@finetti/linalg/internal';
import { SETS, type WeightedSample } from '@finetti/truncnorm/internal';
import type { LinearModel } from '../linear/model.js';
import type { SavedBasis } from '../linear/solve.js';

export interface ProbitDiagnostics {
  /** How the draws were made. `'exact'` draws are independent; the others are Markov chains. */
  readonly method: 'exact' | 'hmc' | 'gibbs' | 'metropolis';
  /** The share of proposals that `'exact'` or `'metropolis'` accepted. */
  readonly acceptance?: number;
  /** For chains, the worst over the coefficients, or over the latent values if those are fewer. */
  readonly rhat?: number;
  readonly essBulk?: number;
  readonly essTail?: number;
  /** Where the evidence comes from: weighted latent values (`'tilting'`), or weighted coefficients. */
  readonly evidenceMethod: 'tilting' | 'importance';
  /** How many weighted samples that took, and their effective size. */
  readonly samples: number;
  readonly ess: number;
  /** Whether the error of the log evidence met the tolerance. */
  readonly converged: boolean;
  /** Where moments, intervals and predictions come from: the same samples, or the draws if those say more. */
  readonly summaryMethod: 'tilting' | 'importance' | 'draws';
}

export interface ProbitState extends FitState {
  /** The rows of X, negated where y is 0, and the prior. */
  readonly model: LinearModel;
  readonly y: Float64Array;
  readonly names: readonly string[];
  readonly encoding?: Encoding;
  readonly logEvidence: number;
  readonly logEvidenceError: number;
  readonly sample: WeightedSample & { readonly basis: SavedBasis };
  readonly draws: { readonly states: MatrixData; readonly chains: number; readonly basis: SavedBasis };
  readonly diagnostics: ProbitDiagnostics;
}

/** Negates the rows whose y is 0, in place. Doing it twice undoes it. */
export function signRows(rows: Matrix, y: Float64Array): Matrix {
  return scaleRows(
    rows,
    y.map((label) => 2 * label - 1),
  );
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
    checkFitState(state);
    const { model, y, names, encoding, sample, draws } = state;
    const [n, p] = [y.length, names.length];
    checkShape('y', y, [n]);
    checkShape('model.rows', model.rows, [n, p]);
    checkShape('prior.mean', model.prior.mean, [p]);
    checkShape('prior.root', model.prior.root, 'data' in model.prior.root ? [p, p] : [p]);
    if (encoding) checkEncoding(encoding);
    checkNumber('logEvidence', state.logEvidence);
    checkNumber('logEvidenceError', state.logEvidenceError);
    checkStates('sample', sample.states, sample.basis, model.rows);
    checkShape('sample.weights', sample.weights, [sample.states.rows]);
    checkStates('draws', draws.states, draws.basis, model.rows);
    if (sample.states.rows % SETS || draws.states.rows % checkCount('draws.chains', draws.chains)) {
      throw new InputError('the states do not fall into sets or chains of one size');
    }
    checkChoice('diagnostics.method', state.diagnostics.method, ['exact', 'hmc', 'gibbs', 'metropolis']);
  },
};
