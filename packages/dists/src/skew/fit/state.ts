import {
  type FitState,
  type SavedFormat,
  checkBoolean,
  checkChoice,
  checkCount,
  checkEncoding,
  checkFitState,
  checkNumber,
  checkShape,
} from '@finetti/core/internal';
import type { SkewData } from './data.js';
import type { Estimate } from './estimate.js';
import type { SkewModel } from './problem.js';

export interface SkewDiagnostics {
  readonly converged: boolean;
  /** Newton steps from the best start, and how many starts were tried. */
  readonly iterations: number;
  readonly starts: number;
}

export interface SkewState extends FitState {
  readonly family: 'normal' | 't';
  readonly data: SkewData;
  readonly model: SkewModel;
  readonly estimate: Estimate;
  readonly diagnostics: SkewDiagnostics;
}

export const FORMAT: SavedFormat<SkewState> = {
  model: 'skew',
  migrations: [],
  check(state) {
    checkFitState(state);
    const { data, model, estimate, diagnostics } = state;
    checkChoice('family', state.family, ['normal', 't']);
    const [n, p, d] = [data.weights.length, data.names?.length ?? 1, checkCount('y.columns', data.y.columns)];
    checkShape('X', data.X, [n, p]);
    checkShape('y', data.y, [n, checkBoolean('multivariate', data.multivariate) ? d : 1]);
    if (data.encoding) checkEncoding(data.encoding, p);
    checkBoolean('penalized', model.penalized);
    checkShape('coefficients', estimate.coefficients, [p, d]);
    checkShape('lower', estimate.lower, [d, d]);
    checkShape('slant', estimate.slant, [d]);
    checkNumber('df', estimate.df, { above: 0, infinite: true });
    checkNumber('logLikelihood', estimate.logLikelihood);
    checkNumber('penalty', estimate.penalty);
    checkBoolean('boundary', estimate.boundary);
    if (estimate.errors) checkShape('errors', estimate.errors, [estimate.errors.rows, (p + d + 1) * d + 1]);
    checkBoolean('converged', diagnostics.converged);
  },
};
