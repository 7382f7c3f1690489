import { InputError, Matrix } from '@finetti/core';
import {
  type Regression,
  checkChoice,
  checkNumber,
  isArrayLike,
  range,
  select,
  toVector,
} from '@finetti/core/internal';
import {
  type RecursionOptions,
  type Rho,
  type Settings,
  completeSettings,
  observedValues,
  resolveInitial,
  resolveRho,
} from '../density/options.js';
import type { Initial } from '../recursion/initial.js';

export type CopulaMethod = 'conditional' | 'joint';

export interface CopulaClassifierOptions extends RecursionOptions {
  /** Whether to model y given the predictors (the default), or to fit their joint density and condition on them. */
  method?: CopulaMethod;
  /** The bandwidth of the response, in [0, 1). Tuned by default. */
  rho?: number;
  /** That of the predictors: a number, one for each, or tuned as `'perColumn'` (the default) or `'shared'`. */
  rhoX?: Rho;
}

export interface CopulaRegressionOptions extends CopulaClassifierOptions {
  /** The first guess for the response, to which predictions return far from the data. Normal by default. */
  initial?: Initial;
}

/** The columns of X that say something. One row says nothing about that, so it loses only a design's intercept. */
export function varyingColumns({ X, encoding }: Regression, standardize: unknown): Int32Array {
  return range(X.columns).filter((j) => {
    if (X.rows === 1 && standardize === false) return encoding?.columns[j].length !== 0;
    return X.column(j).some((x) => x !== X.data[j]);
  });
}

/** The predictors that are used, and then y. A single row of X serves every y. */
export function joinColumns(X: Matrix, predictors: Int32Array, y: Float64Array): Matrix {
  const out = new Matrix(y.length, predictors.length + 1);
  for (let i = 0, k = 0; i < y.length; i++) {
    for (const j of predictors) out.data[k++] = X.data[(X.rows === 1 ? 0 : i * X.columns) + j];
    out.data[k++] = y[i];
  }
  return out;
}

/** @param data - From `joinColumns`. */
export function resolveSupervised(
  data: Matrix,
  { X }: Regression,
  predictors: Int32Array,
  options: CopulaClassifierOptions,
  response: Initial,
): Settings & { method: CopulaMethod } {
  const count = predictors.length;
  const { rho, rhoX = 'perColumn', standardize } = options;
  const method = checkChoice('method', options.method ?? 'conditional', ['conditional', 'joint']);
  const ofPredictors = (name: string, values: Float64Array): Float64Array => {
    if (values.length === count) return values;
    if (values.length === X.columns) return select(values, predictors);
    throw new InputError(
      `${name} must have length ${count}, one for each column of X that is not constant, got ${values.length}`,
    );
  };
  const isList = typeof rhoX !== 'string' && isArrayLike(rhoX);
  const x = resolveRho('rhoX', isList ? ofPredictors('rhoX', toVector('rhoX', rhoX)) : rhoX, count);
  const y = resolveRho('rho', rho === undefined ? 'shared' : checkNumber('rho', rho), 1);
  const initial = Array.from(predictors, (j, k) => {
    const column = data.column(k);
    // A dummy has no density.
    const isDummy = method === 'joint' && data.rows > 2 && new Set(column).size === 2;
    return resolveInitial(
      'initial',
      isDummy ? observedValues(column) : { type: 'normal' },
      column,
      `column ${j} of X`,
      standardize,
    );
  });
  initial.push(resolveInitial('initial', response, data.column(count), 'y', standardize));
  const own = {
    rho: Float64Array.of(...x.rho, ...y.rho),
    ties: Int32Array.of(...x.ties, rho === undefined ? count : -1),
    initial,
    covariates: method === 'joint' ? 0 : count,
    columnPermutations: 0,
  };
  const lengthScalesOf = (scales: Float64Array): Float64Array =>
    Float64Array.of(...ofPredictors('kernel.lengthScales', scales), 1);
  return { ...completeSettings(data, options, own, lengthScalesOf), method };
}
