import {
  type SavedFormat,
  checkBoolean,
  checkCount,
  checkNumber,
  checkShape,
  toVector,
} from '@finetti/core/internal';
import type { LatentFit } from '../linear/approximate.js';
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
    const n = state.model.rows.rows;
    const { mean, product } = state.latent;
    checkShape('latent.mean', mean, [n]);
    if (product) {
      for (const key of ['centers', 'scales', 'sds'] as const) checkShape(`latent.${key}`, product[key], [n]);
      for (const { indices, cov, spread } of product.blocks) {
        const { length } = toVector('the indices of a block', indices, { integer: true, min: 0, below: n });
        checkShape('the cov of a block', cov, [length, length]);
        checkShape('the spread of a block', spread, [length, length]);
      }
    }
    checkNumber('elbo', state.elbo);
    checkNumber('elboError', state.elboError);
    checkCount('draws', state.draws);
    checkCount('samples', state.samples);
    checkBoolean('diagnostics.converged', state.diagnostics.converged);
  },
};
