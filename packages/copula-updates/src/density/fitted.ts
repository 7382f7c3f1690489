import type { Matrix } from '@finetti/core';
import {
  formatEstimate,
  formatList,
  formatNumber,
  range,
  standardError,
  submatrix,
} from '@finetti/core/internal';
import { extendOnGrid, suitsGrid } from '../grid/extend.js';
import { makeMargins, scoreData } from '../recursion/margins.js';
import { Model } from '../recursion/model.js';
import { Steps } from '../recursion/steps.js';
import { extend } from '../recursion/sweep.js';
import { weightSequence } from '../recursion/weights.js';
import { hasLengthScales } from '../similarity/option.js';
import { makeSimilarity } from '../similarity/similarity.js';
import type { Callbacks } from './options.js';
import { Predictive } from './predictive.js';
import { average, independentSets } from './sets.js';
import { type RecursionState, kernelValues } from './state.js';

export interface CopulaDiagnostics {
  /** `'grid'` if the rows of one column were interpolated, in linear time. */
  readonly method: 'direct' | 'grid';
  /** How many orders the fit averages. */
  readonly orders: number;
  /** The prequential log likelihood of each. */
  readonly logLikelihoods: Float64Array;
  /** How many bandwidths were tried, apart from first scans; 0 if they were given. */
  readonly trials: number;
  readonly converged: boolean;
  /** The search, and the rows in each of its orders. Undefined if there was none. */
  readonly optimizer: 'brent' | 'lbfgs' | 'adam' | undefined;
  readonly subsample: number | undefined;
}

/** A kernel's type, and any length scales and shape, as given or tuned. */
export interface FittedKernel {
  readonly type: 'rbf' | 'rationalQuadratic' | 'network' | 'embedding' | 'custom';
  readonly lengthScales?: Float64Array;
  readonly shape?: number;
}

/** A state made ready for use: what the results of densities, regressions and classifiers have in common. */
export class Fitted<State extends RecursionState = RecursionState> {
  readonly callbacks: Callbacks;
  readonly predictive: Predictive;
  /** The model of each order of the columns. */
  readonly models: readonly Model[];
  /** Each column's, averaged over the orders of the columns. */
  readonly rho: Float64Array;
  readonly logLikelihood: number;
  readonly logLikelihoodError: number | undefined;
  readonly diagnostics: CopulaDiagnostics;

  constructor(
    readonly state: State,
    { initial, weights, kernel: given }: Callbacks,
  ) {
    const { rows, groups, tuning, kernel, covariates } = state;
    this.callbacks = { initial: Array.isArray(initial) ? [...initial] : initial, weights, kernel: given };
    const margins = makeMargins(state.initial, initial);
    this.models = groups.map(
      ({ columns, parameters }) =>
        new Model(columns.length, {
          covariates,
          probabilities: Array.from(columns, (j) => margins[j].probabilities),
          kernel: kernel && makeSimilarity(kernel.form, columns.length, parameters!, given),
          toValue:
            kernel &&
            ((k, z) =>
              (margins[columns[k]].fromScore(z) - kernel.locations[columns[k]]) / kernel.scales[columns[k]]),
        }),
    );
    this.predictive = new Predictive(
      margins,
      groups,
      this.models,
      weightSequence(state.weights, weights, rows),
    );
    this.rho = Float64Array.from(margins, (_, j) =>
      average(groups.map(({ rho, columns }) => rho[columns.indexOf(j)])),
    );
    const sets = independentSets(groups.map(({ orders }) => orders.map((order) => order.logLikelihood)));
    const logLikelihoods = sets.flat();
    this.logLikelihood = average(logLikelihoods);
    this.logLikelihoodError = sets.length > 1 ? standardError(sets.map(average)) : undefined;
    this.diagnostics = Object.freeze({
      method: groups.some(({ orders }) => orders.some(({ epochs }) => epochs)) ? 'grid' : 'direct',
      orders: logLikelihoods.length,
      logLikelihoods: Float64Array.from(logLikelihoods),
      trials: tuning?.trials ?? 0,
      converged: tuning?.converged ?? true,
      optimizer: tuning?.optimizer,
      subsample: tuning?.rows,
    });
  }

  /** A column that comes last in every order has no length scale, so those of shuffled columns are left out. */
  kernel(): FittedKernel | undefined {
    const { kernel, groups } = this.state;
    if (!kernel) return undefined;
    const { type } = kernel.form;
    const [{ columns, parameters }] = groups;
    if (!hasLengthScales(kernel.form) || groups.length > 1 || columns.some((j, k) => j !== k))
      return Object.freeze({ type });
    const seen = columns.length - 1;
    return Object.freeze({
      type,
      lengthScales: parameters!.slice(0, seen),
      ...(type !== 'rbf' && { shape: parameters![seen] }),
    });
  }

  /** The state after these rows too, which go last in every order. */
  updated(name: string, data: Matrix): State {
    const { state } = this;
    const { scores, logDensity } = scoreData(name, this.predictive.margins, data, state.covariates);
    const values = state.kernel && kernelValues(state.kernel, data);
    const weights = weightSequence(state.weights, this.callbacks.weights, state.rows + data.rows);
    const groups = state.groups.map((group, g) => {
      const inOrder = (matrix: Matrix): Matrix => submatrix(matrix, range(data.rows), group.columns);
      const added = this.models[g].encode(inOrder(scores), values && inOrder(values));
      const orders = group.orders.map((order) => {
        const steps = new Steps(group.rho, weights, order.scores, this.models[g], order.epochs);
        const onGrid = !state.direct && suitsGrid(steps.model, data.rows);
        const logLikelihood =
          order.logLikelihood + logDensity + (onGrid ? extendOnGrid : extend)(steps, added);
        return {
          scores: steps.scores,
          ...((onGrid || order.epochs) && { epochs: steps.epochs }),
          logLikelihood,
        };
      });
      return { ...group, orders };
    });
    return { ...state, rows: weights.length, groups };
  }

  /** Lines about the named bandwidths, the kernel and the likelihood. */
  describe(bandwidths: Record<string, number | Float64Array>): string[] {
    const list = (values: number | Float64Array): string =>
      formatList(Array.from(typeof values === 'number' ? [values] : values, (x) => formatNumber(x, 3)));
    const kernel = this.kernel();
    const scales = kernel?.lengthScales?.length ? `, length scales ${list(kernel.lengthScales)}` : '';
    const tuned = this.diagnostics.trials > 0 && !kernel && !this.state.covariates ? ' (tuned)' : '';
    return [
      ...Object.entries(bandwidths).map(([name, values]) => `${name}${tuned}: ${list(values)}`),
      ...(kernel ? [`kernel: ${kernel.type}${scales}`] : []),
      `prequential log likelihood: ${formatEstimate(this.logLikelihood, this.logLikelihoodError)}`,
    ];
  }
}
