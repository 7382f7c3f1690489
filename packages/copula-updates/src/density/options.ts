import { type CommonOptions, InputError, type Matrix } from '@finetti/core';
import {
  checkAllocation,
  checkBoolean,
  checkChoice,
  checkCount,
  checkNumber,
  checkOptions,
  isArrayLike,
  meanAndSd,
  resolveSeed,
  toVector,
} from '@finetti/core/internal';
import { type Initial, type InitialState, initialsByColumn, toInitialState } from '../recursion/initial.js';
import { type Permutations, countOrders } from '../recursion/orders.js';
import { type Weights, type WeightsState, toWeightsState } from '../recursion/weights.js';

export interface CopulaDensityOptions extends CommonOptions {
  /**
   * The bandwidth, in [0, 1): nearer to 1 is less smooth. Give one number, or one for each column; or have the
   * prequential log likelihood choose one for all columns (`'shared'`, the default) or one for each (`'perColumn'`).
   */
  rho?: number | ArrayLike<number> | 'shared' | 'perColumn';
  /** The orders of the rows to average over. 10 random ones by default. */
  permutations?: Permutations;
  /**
   * Orders of the columns to average over too, each with its own tuning and its own `permutations`. The default is 0,
   * the given order. Any other leaves a joint density only, with no cdf, quantile or marginal.
   */
  columnPermutations?: Permutations;
  /** Whether the initial distribution takes each column's mean and sd (the default), or 0 and 1. */
  standardize?: boolean;
  /** The first guess, for all columns or for each. Normal by default. */
  initial?: Initial | readonly Initial[];
  /** `{ type: 'dirichlet' }` by default. */
  weights?: Weights;
  /** The accuracy to which atanh ρ is tuned. 0.002 by default. */
  tolerance?: number;
  /** The most trials of a search for ρ. 200 by default. */
  maxIterations?: number;
}

/** The checked options. */
export interface Settings {
  seed: number;
  rho: number | Float64Array | 'shared' | 'perColumn';
  permutations: Permutations;
  columnPermutations: Permutations;
  initial: InitialState[];
  weights: WeightsState;
  tolerance: number;
  maxIterations: number;
}

function checkRho(rho: unknown, columns: number): Settings['rho'] {
  if (typeof rho === 'string') return checkChoice('rho', rho, ['shared', 'perColumn']);
  const rule = { min: 0, below: 1 };
  return isArrayLike(rho)
    ? toVector('rho', rho, { ...rule, length: columns })
    : checkNumber('rho', rho, rule);
}

function resolveInitial(data: Matrix, options: CopulaDensityOptions): InitialState[] {
  const { initial = { type: 'normal' }, standardize = true } = options;
  checkBoolean('standardize', standardize);
  return initialsByColumn(initial, data.columns).map((one, j) => {
    const { mean, sd } = meanAndSd(data.column(j));
    if (sd === 0 && data.rows > 1) {
      throw new InputError(`column ${j} of data is constant (${mean}), so it has no density; remove it`);
    }
    return toInitialState(Array.isArray(initial) ? `initial[${j}]` : 'initial', one, () => {
      if (!standardize) return { location: 0, scale: 1 };
      if (sd > 0) return { location: mean, scale: sd };
      throw new InputError(
        'data has one row, which cannot be standardized; give initial a location and a scale, or pass { standardize: false }',
      );
    });
  });
}

export function resolveSettings(data: Matrix, options: CopulaDensityOptions): Settings {
  checkOptions('fitCopulaDensity', options, [
    'rho',
    'permutations',
    'columnPermutations',
    'standardize',
    'initial',
    'weights',
    'tolerance',
    'maxIterations',
    'seed',
    'progress',
  ]);
  const { rho = 'shared', permutations = 10, columnPermutations = 0, tolerance = 0.002 } = options;
  const orders =
    countOrders('permutations', permutations) * countOrders('columnPermutations', columnPermutations);
  // An order also holds three numbers a row, and its arrays have a cost of their own.
  const doubles = orders * (data.rows * (2 * data.columns + 3) + 200);
  checkAllocation(`${orders} orders of ${data.rows} rows`, doubles, 'use fewer permutations');
  return {
    seed: resolveSeed(options.seed),
    rho: checkRho(rho, data.columns),
    permutations,
    columnPermutations,
    initial: resolveInitial(data, options),
    weights: toWeightsState(options.weights),
    tolerance: checkNumber('tolerance', tolerance, { above: 0, max: 0.1 }),
    maxIterations: checkCount('maxIterations', options.maxIterations ?? 200),
  };
}
