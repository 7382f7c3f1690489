import { InputError, Matrix } from '@finetti/core';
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
import type { Epoch } from '../grid/epoch.js';
import { type InitialState, toInitialState } from '../recursion/initial.js';
import { toOrder } from '../recursion/orders.js';
import { MASSES } from '../recursion/discrete.js';
import { KERNEL_TYPES, type KernelForm, hasLengthScales } from '../similarity/option.js';
import { countParameters } from '../similarity/similarity.js';
import type { Tuning } from './tuning/choose.js';
import { type WeightsState, toWeightsState } from '../recursion/weights.js';

/** One order of the rows. */
export interface OrderState {
  /** The `scores` of its `Steps`. */
  readonly scores: Float64Array;
  /** Present if any rows were fitted on a grid. */
  readonly epochs?: readonly Epoch[];
  readonly logLikelihood: number;
}

/** One order of the columns, with the orders of the rows that share its bandwidths. */
export interface GroupState {
  /** The column of the data that comes first, second, … Here and in the scores, ρ follows this order. */
  readonly columns: Int32Array;
  readonly rho: Float64Array;
  /** The kernel's, if there is one. */
  readonly parameters?: Float64Array;
  readonly orders: readonly OrderState[];
}

/** A kernel sees each column less its location, over its scale. */
export interface Standards {
  readonly locations: Float64Array;
  readonly scales: Float64Array;
}

export function kernelValues({ locations, scales }: Standards, { rows, columns, data }: Matrix): Matrix {
  return new Matrix(
    rows,
    columns,
    data.map((x, k) => (x - locations[k % columns]) / scales[k % columns]),
  );
}

/** What every fit of the recursion remembers. */
export interface RecursionState extends FitState {
  readonly rows: number;
  readonly initial: readonly InitialState[];
  readonly weights: WeightsState;
  readonly groups: readonly GroupState[];
  readonly kernel?: Standards & { readonly form: KernelForm };
  /** As in `Model`. */
  readonly covariates?: number;
  /** Whether the user ruled out a grid, for later rows too. */
  readonly direct?: boolean;
  /** Absent when the bandwidths were given. */
  readonly tuning?: Tuning;
}

export interface DensityState extends RecursionState {
  /** Whether the data was a vector, as draws then are. */
  readonly vector: boolean;
  /** Whether one ρ serves all columns. */
  readonly sharedRho: boolean;
}

/** The numbers that an order keeps for each row of the data. */
export function rowLength(initial: readonly InitialState[], kernel: KernelForm | undefined): number {
  const states = initial.reduce((sum, { type }) => sum + (type === 'discrete' ? MASSES : 1), 0);
  return states + (initial.length - 1) * (kernel?.outputs ?? 0);
}

function checkList(name: string, list: unknown): void {
  if (!Array.isArray(list) || list.length === 0) throw new InputError(`${name} is missing`);
}

function checkKernel(
  { form, locations, scales }: NonNullable<RecursionState['kernel']>,
  columns: number,
): void {
  checkChoice('kernel.type', form?.type, [...KERNEL_TYPES, 'custom']);
  checkCount('kernel.outputs', form.outputs);
  if (form.type === 'network') checkCount('kernel.hidden', form.hidden);
  checkShape('kernel.locations', locations, [columns]);
  checkShape('kernel.scales', scales, [columns]);
  toVector('kernel.scales', scales, { above: 0 });
}

function checkEpochs(epochs: readonly Epoch[], rows: number): void {
  if (!Array.isArray(epochs)) throw new InputError('epochs is not a list');
  epochs.forEach(({ start, end, origin, spacing, scores, logRatios }, k) => {
    checkNumber('epoch.start', start, { integer: true, min: epochs[k - 1]?.end ?? 0 });
    checkNumber('epoch.end', end, { integer: true, above: start, max: rows });
    checkNumber('epoch.origin', origin);
    checkNumber('epoch.spacing', spacing, { above: 0 });
    checkShape('epoch.logRatios', logRatios, [toVector('epoch.scores', scores).length]);
  });
}

export function checkRecursionState(state: RecursionState): void {
  const { rows, initial, weights, groups, tuning, kernel } = state;
  checkFitState(state);
  checkCount('rows', rows);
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
  if (kernel) checkKernel(kernel, initial.length);
  checkNumber('covariates', state.covariates ?? 0, { integer: true, min: 0, below: initial.length });
  checkList('groups', groups);
  for (const { columns, rho, parameters, orders } of groups) {
    toOrder('columns', columns, initial.length);
    checkShape('rho', rho, [initial.length]);
    toVector('rho', rho, { min: 0, below: 1 });
    if (kernel) {
      checkShape('parameters', parameters, [countParameters(kernel.form, initial.length)]);
      toVector('parameters', parameters, hasLengthScales(kernel.form) ? { above: 0 } : {});
    }
    checkList('orders', orders);
    for (const { scores, epochs, logLikelihood } of orders) {
      if (epochs) checkEpochs(epochs, initial.length === 1 ? rows : 0);
      checkShape('scores', scores, [rows * rowLength(initial, kernel?.form)]);
      toVector('scores', scores);
      checkNumber('logLikelihood', logLikelihood);
    }
  }
}

function check(state: DensityState): void {
  checkRecursionState(state);
  checkBoolean('vector', state.vector);
  checkBoolean('sharedRho', state.sharedRho);
}

export const FORMAT: SavedFormat<DensityState> = { model: 'copula-density', migrations: [], check };
