import { type SavedFormat, checkBoolean, checkCount, checkNumber } from '@finetti/core/internal';
import { type LatentFit, checkLatentFit } from '../engine/product.js';
import { type ProbitData, checkProbitData } from './data.js';

export interface VariationalDiagnostics {
  /** The `type` of the method: `'partiallyFactorized'` or `'meanField'`. */
  readonly method: string;
  /** Sweeps and Newton steps together. */
  readonly iterations: number;
  /** Whether the parameters stopped changing, to the tolerance. */
  readonly converged: boolean;
}

export interface VariationalState extends ProbitData {
  readonly latent: LatentFit;
  readonly elbo: number;
  readonly elboError: number;
  /** How many draws to make, and how many latent values to average over. */
  readonly draws: number;
  readonly samples: number;
  readonly diagnostics: VariationalDiagnostics;
}

export const VARIATIONAL_FORMAT: SavedFormat<VariationalState> = {
  model: 'variational-probit',
  migrations: [],
  check(state) {
    checkProbitData(state);
    checkLatentFit(state.latent, state.model.rows.rows);
    checkNumber('elbo', state.elbo);
    checkNumber('elboError', state.elboError);
    checkCount('draws', state.draws);
    checkCount('samples', state.samples);
    checkBoolean('diagnostics.converged', state.diagnostics.converged);
  },
};
