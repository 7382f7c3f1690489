import { InputError } from '@finetti/core';
import {
  type FitState,
  type SavedFormat,
  checkBoolean,
  checkChoice,
  checkCount,
  checkFitState,
  checkNumber,
  checkShape,
  toVector,
} from '@finetti/core/internal';
import { type InitialState, toInitialState } from '../recursion/initial.js';
import { toOrder } from '../recursion/orders.js';
import { type WeightsState, toWeightsState } from '../recursion/weights.js';

/** One order of the rows. */
export interface OrderState {
  /** The `scores` of its `Steps`. */
  readonly scores: Float64Array;
  readonly logLikelihood: number;
}

/** One order of the columns, with the orders of the rows that share its bandwidths. */
export interface GroupState {
  /** The column of the data that comes first, second, … Here and in the scores, ρ follows this order. */
  readonly columns: Int32Array;
  readonly rho: Float64Array;
  readonly orders: readonly OrderState[];
}

export interface DensityState extends FitState {
  readonly rows: number;
  /** Whether the data was a vector, as draws then are. */
  readonly vector: boolean;
  readonly initial: readonly InitialState[];
  readonly weights: WeightsState;
  readonly groups: readonly GroupState[];
  /** Whether one ρ serves all columns. */
  readonly sharedRho: boolean;
  /** Absent when ρ was given. */
  readonly tuning?: { readonly trials: number; readonly converged: boolean };
}

function checkList(name: string, list: unknown): void {
  if (!Array.isArray(list) || list.length === 0) throw new InputError(`${name} is missing`);
}

function check(state: DensityState): void {
  const { rows, initial, weights, groups, tuning } = state;
  checkFitState(state);
  checkCount('rows', rows);
  checkBoolean('vector', state.vector);
  checkBoolean('sharedRho', state.sharedRho);
  checkList('initial', initial);
  for (const one of initial) {
    if (one.type !== 'custom') toInitialState('initial', one, () => ({ location: NaN, scale: NaN }));
  }
  if (checkChoice('weights.type', weights.type, ['dirichlet', 'harmonic', 'custom']) === 'harmonic') {
    toWeightsState({ type: 'harmonic', scale: Reflect.get(weights, 'scale') ?? NaN });
  }
  if (tuning) {
    checkCount('trials', tuning.trials, 0);
    checkBoolean('converged', tuning.converged);
  }
  checkList('groups', groups);
  for (const { columns, rho, orders } of groups) {
    toOrder('columns', columns, initial.length);
    checkShape('rho', rho, [initial.length]);
    toVector('rho', rho, { min: 0, below: 1 });
    checkList('orders', orders);
    for (const { scores, logLikelihood } of orders) {
      checkShape('scores', scores, [rows * initial.length]);
      toVector('scores', scores);
      checkNumber('logLikelihood', logLikelihood);
    }
  }
}

export const FORMAT: SavedFormat<DensityState> = { model: 'copula-density', migrations: [], check };
