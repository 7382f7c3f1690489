import { InputError } from '@finetti/core';
import {
  type FitState,
  type SavedFormat,
  checkChoice,
  checkCount,
  checkFitState,
  checkShape,
} from '@finetti/core/internal';
import { type DrawsData, type RngState, checkDrawsData } from '@finetti/dists/internal';
import type { SavedKernel } from '../kernels/saved.js';
import type { Chain, Method } from './task.js';

export interface TargetDiagnostics {
  readonly method: Method['method'];
  /** After warm-up, as are all these figures. Undefined for a kernel with no Metropolis step. */
  readonly acceptance?: number;
  /** For NUTS and HMC: paths that became unstable or left the support. */
  readonly divergences?: number;
  /** For NUTS and HMC: paths that `maxDepth` cut short. */
  readonly saturated?: number;
  /** For NUTS and HMC: the mean for a path. */
  readonly leapfrogSteps?: number;
  /** For a `kernel`: its tallies. */
  readonly counts?: Readonly<Record<string, number>>;
  /** The worst over the parameters. */
  readonly rhat?: number;
  readonly essBulk?: number;
  readonly essTail?: number;
}

export interface TargetState extends FitState {
  readonly dimension: number;
  readonly how: Method<SavedKernel>;
  readonly draws: DrawsData;
  readonly thin: number;
  /** Where each chain stopped. */
  readonly states: readonly Chain[];
  readonly streams: readonly RngState[];
  readonly diagnostics: TargetDiagnostics;
}

export const FORMAT: SavedFormat<TargetState> = {
  model: 'target',
  migrations: [],
  check(state) {
    checkFitState(state);
    const { draws, states, streams } = state;
    checkDrawsData('draws', draws, draws?.names?.length);
    checkCount('thin', state.thin);
    for (const { method } of [state.how, state.diagnostics]) {
      checkChoice('method', method, ['nuts', 'hmc', 'mala', 'metropolis', 'kernel']);
    }
    if (states?.length !== draws.chains || streams?.length !== draws.chains) {
      throw new InputError('there must be a state and a stream for each chain');
    }
    states.forEach(({ x }, k) => checkShape(`states[${k}].x`, x, [state.dimension]));
  },
};
