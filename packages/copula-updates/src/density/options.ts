import { type CommonOptions, InputError, type Matrix } from '@finetti/core';
import {
  broadcast,
  checkAllocation,
  checkBoolean,
  checkChoice,
  checkNumber,
  checkOptions,
  isArrayLike,
  meanAndSd,
  range,
  resolveSeed,
  toVector,
} from '@finetti/core/internal';
import { type Initial, type InitialState, initialsByColumn, toInitialState } from '../recursion/initial.js';
import { type Permutations, countOrders } from '../recursion/orders.js';
import { type Weights, type WeightsState, toWeightsState } from '../recursion/weights.js';
import { type CopulaKernel, type KernelSettings, resolveKernel } from '../similarity/option.js';
import { type Standards, rowLength } from './state.js';
import { UNTUNED_RHO } from './tuning/choose.js';
import { TUNING_OPTIONS, type TuningOptions, type TuningSettings, resolveTuning } from './tuning/options.js';

/** The options of every fit of the recursion. */
export interface RecursionOptions extends CommonOptions, TuningOptions {
  /** Makes each bandwidth depend on the earlier columns. None by default. */
  kernel?: CopulaKernel;
  /** The orders of the rows to average over. 10 random ones by default. */
  permutations?: Permutations;
  /** Whether initial distributions and the kernel take each column's mean and sd (the default), or 0 and 1. */
  standardize?: boolean;
  /** `{ type: 'dirichlet' }` by default. */
  weights?: Weights;
}

export const RECURSION_OPTIONS = [
  'kernel',
  'permutations',
  'standardize',
  'weights',
  ...TUNING_OPTIONS,
  'seed',
  'progress',
] as const;

export type Rho = number | ArrayLike<number> | 'shared' | 'perColumn';

export interface CopulaDensityOptions extends RecursionOptions {
  /**
   * The bandwidth, in [0, 1): nearer to 1 is less smooth. Give one number, or one for each column; or have the
   * prequential log likelihood choose one for all columns (`'shared'`, the default) or one for each (`'perColumn'`).
   */
  rho?: Rho;
  /**
   * Orders of the columns to average over too, each with its own tuning and its own `permutations`. The default is 0,
   * the given order. Any other leaves a joint density only, with no cdf, quantile or marginal.
   */
  columnPermutations?: Permutations;
  /** The first guess, for all columns or for each. Normal by default. */
  initial?: Initial | readonly Initial[];
  /** Columns that take only the values seen in the data, at first with equal probabilities, whatever `initial` says. */
  discrete?: ArrayLike<number>;
  /** `'auto'` fits one long column in linear time, on a grid, with log densities good to about 1e-7; `'direct'` never does. */
  method?: 'auto' | 'direct';
}

/** The options that may hold a user's functions, which cannot be saved. */
export type Callbacks = Pick<CopulaDensityOptions, 'initial' | 'weights' | 'kernel'>;
export const CALLBACKS = ['initial', 'weights', 'kernel'] as const;

/** Each column's ρ, and which are tuned, as in `Wanted`. */
export interface RhoSettings {
  rho: Float64Array;
  ties: Int32Array;
}

/** What each model settles for itself. */
export interface ColumnSettings extends RhoSettings {
  initial: InitialState[];
  covariates: number;
  columnPermutations: Permutations;
  /** Whether the user has ruled out a grid. */
  direct?: boolean;
}

/** The checked options. */
export interface Settings extends ColumnSettings {
  seed: number;
  permutations: Permutations;
  weights: WeightsState;
  kernel: KernelSettings | undefined;
  standards: Standards;
  tuning: TuningSettings;
}

export function resolveRho(name: string, rho: unknown, columns: number): RhoSettings {
  if (typeof rho === 'string') {
    const shared = checkChoice(name, rho, ['shared', 'perColumn']) === 'shared';
    return {
      rho: new Float64Array(columns).fill(UNTUNED_RHO),
      ties: shared ? new Int32Array(columns) : range(columns),
    };
  }
  const rule = { min: 0, below: 1 };
  const given = isArrayLike(rho)
    ? toVector(name, rho, { ...rule, length: columns })
    : checkNumber(name, rho, rule);
  return { rho: broadcast(name, given, columns), ties: new Int32Array(columns).fill(-1) };
}

/** The initial distribution that gives each value of a column the same probability. */
export function observedValues(column: Float64Array): Initial {
  return { type: 'discrete', values: Float64Array.from(new Set(column)).sort() };
}

/** The state of the option `name`, for a column that messages call `label`. */
export function resolveInitial(
  name: string,
  initial: Initial,
  column: Float64Array,
  label: string,
  standardize: unknown = true,
): InitialState {
  const { mean, sd } = meanAndSd(column);
  const isStandardized = checkBoolean('standardize', standardize);
  if (sd === 0 && column.length > 1 && Reflect.get(Object(initial), 'type') !== 'discrete') {
    throw new InputError(`${label} is constant (${mean}), so it has no density; remove it`);
  }
  return toInitialState(name, initial, () => {
    if (!isStandardized) return { location: 0, scale: 1 };
    if (sd > 0) return { location: mean, scale: sd };
    throw new InputError(
      'data has one row, which cannot be standardized; give initial a location and a scale, or pass { standardize: false }',
    );
  });
}

/** @param lengthScalesOf - Turns the user's length scales into one for each column. */
export function completeSettings(
  data: Matrix,
  options: RecursionOptions,
  own: ColumnSettings,
  lengthScalesOf: (given: Float64Array) => Float64Array,
): Settings {
  const { permutations = 10, standardize = true } = options;
  const moments = own.initial.map((_, j) => (standardize ? meanAndSd(data.column(j)) : { mean: 0, sd: 1 }));
  const standards = {
    locations: Float64Array.from(moments, ({ mean }) => mean),
    scales: Float64Array.from(moments, ({ sd }) => sd || 1),
  };
  const row = standards.scales.map((scale, j) => (data.data[j] - standards.locations[j]) / scale);
  const kernel =
    options.kernel === undefined ? undefined : resolveKernel(options.kernel, row, lengthScalesOf);
  const orders =
    countOrders('permutations', permutations) * countOrders('columnPermutations', own.columnPermutations);
  // An order also holds up to three numbers a row, and its arrays have a cost of their own.
  const doubles = orders * (data.rows * (2 * rowLength(own.initial, kernel?.form) + 3) + 200);
  checkAllocation(`${orders} orders of ${data.rows} rows`, doubles, 'use fewer permutations');
  const { hidden = 0, outputs = 0 } = kernel?.form ?? {};
  checkAllocation('the network', hidden * data.columns * (data.rows + 8 * outputs), 'use fewer hidden units');
  return {
    ...own,
    seed: resolveSeed(options.seed),
    permutations,
    weights: toWeightsState(options.weights),
    kernel,
    standards,
    tuning: resolveTuning(options, kernel?.form),
  };
}

export function resolveSettings(data: Matrix, options: CopulaDensityOptions): Settings {
  checkOptions('fitCopulaDensity', options, [
    'rho',
    'columnPermutations',
    'initial',
    'discrete',
    'method',
    ...RECURSION_OPTIONS,
  ]);
  const { columns } = data;
  const { rho = 'shared', columnPermutations = 0, initial: given = { type: 'normal' } } = options;
  const discrete = toVector('discrete', options.discrete ?? [], { integer: true, min: 0, below: columns });
  const initial = initialsByColumn(given, columns).map((one, j) => {
    const column = data.column(j);
    const name = Array.isArray(given) ? `initial[${j}]` : 'initial';
    return resolveInitial(
      name,
      discrete.includes(j) ? observedValues(column) : one,
      column,
      `column ${j} of data`,
      options.standardize,
    );
  });
  const direct = checkChoice('method', options.method ?? 'auto', ['auto', 'direct']) === 'direct';
  const own = { ...resolveRho('rho', rho, columns), initial, covariates: 0, columnPermutations, direct };
  return completeSettings(data, options, own, (scales) => {
    if (scales.length === columns) return scales;
    if (scales.length === columns - 1 && columnPermutations === 0) return Float64Array.of(...scales, 1);
    const wanted =
      columnPermutations === 0
        ? `${columns - 1}, one for each column but the last`
        : `${columns}, one for each column`;
    throw new InputError(`kernel.lengthScales must have length ${wanted}, got ${scales.length}`);
  });
}
