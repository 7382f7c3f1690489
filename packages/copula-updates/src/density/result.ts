import type { Matrix, SavedFit } from '@finetti/core';
import {
  Fit,
  type NumberRule,
  checkAllocation,
  checkCount,
  checkLevel,
  checkOptions,
  formatCount,
  formatEstimate,
  formatList,
  formatNumber,
  range,
  standardError,
  stateFromBytes,
  stateFromJSON,
  submatrix,
} from '@finetti/core/internal';
import { type Rng, createRng } from '@finetti/dists';
import { checkSampleSize, resolveRng, standardCdf, standardLogCdf } from '@finetti/dists/internal';
import { makeMargins, scoreData } from '../recursion/margins.js';
import { Steps } from '../recursion/steps.js';
import { extend } from '../recursion/sweep.js';
import { weightSequence } from '../recursion/weights.js';
import type { CopulaDensityOptions } from './options.js';
import {
  type ConditionalOptions,
  type PerPoint,
  type Points,
  type Query,
  type Shaped,
  perPoint,
  shaped,
  toLeadingPoints,
  toPoints,
  toQuery,
} from './points.js';
import { type DensityPrediction, Predictive } from './predictive.js';
import { average, independentSets } from './sets.js';
import { type DensityState, FORMAT } from './state.js';
import { type DensitySummary, summarize } from './summary.js';

/** The options that may hold a user's functions, which cannot be saved. */
type Callbacks = Pick<CopulaDensityOptions, 'initial' | 'weights'>;

export interface CopulaDensityDiagnostics {
  /** How many orders the fit averages. */
  readonly orders: number;
  /** The prequential log likelihood of each. */
  readonly logLikelihoods: Float64Array;
  /** How many values of ρ were tried on all the orders; 0 if it was given. */
  readonly trials: number;
  readonly converged: boolean;
}

const ANYWHERE = { infinite: true };

/**
 * The predictive distribution of a new observation, from `fitCopulaDensity`. All of it is in the units of the data.
 *
 * With several columns, `cdf`, `sf`, their logarithms and `quantile` are those of each column given the earlier
 * ones, and answer in the shape of their argument. `Sample` is the form of the data, and so of draws.
 */
export class CopulaDensityFit<Sample extends Float64Array | Matrix = Float64Array | Matrix> extends Fit {
  /** The size of the data, with any rows that `update` added. */
  readonly rows: number;
  readonly columns: number;
  /** The bandwidth, or that of each column. With `columnPermutations`, its mean over them. */
  readonly rho: number | Float64Array;
  /** The prequential log likelihood, Σ log p(xᵢ | earlier rows), averaged over the orders. */
  readonly logLikelihood: number;
  /** Undefined for one order. */
  readonly logLikelihoodError: number | undefined;
  readonly diagnostics: CopulaDensityDiagnostics;
  readonly #state: DensityState;
  readonly #callbacks: Callbacks;
  readonly #predictive: Predictive;

  /** @internal */
  constructor(state: DensityState, { initial, weights }: Callbacks) {
    super(FORMAT, state);
    const { rows, groups, tuning } = state;
    this.#state = state;
    this.#callbacks = { initial: Array.isArray(initial) ? [...initial] : initial, weights };
    const margins = makeMargins(state.initial, initial);
    this.#predictive = new Predictive(margins, groups, weightSequence(state.weights, weights, rows));
    this.rows = rows;
    this.columns = margins.length;
    const rho = margins.map((_, j) => average(groups.map((group) => group.rho[group.columns.indexOf(j)])));
    this.rho = state.sharedRho ? rho[0] : Float64Array.from(rho);
    const sets = independentSets(groups.map(({ orders }) => orders.map((order) => order.logLikelihood)));
    const logLikelihoods = sets.flat();
    this.logLikelihood = average(logLikelihoods);
    this.logLikelihoodError = sets.length > 1 ? standardError(sets.map(average)) : undefined;
    this.diagnostics = Object.freeze({
      orders: logLikelihoods.length,
      logLikelihoods: Float64Array.from(logLikelihoods),
      trials: tuning?.trials ?? 0,
      converged: tuning?.converged ?? true,
    });
    Object.freeze(this);
  }

  /** Opens what `JSON.stringify` wrote. Pass again any `initial` or `weights` that held your own functions. */
  static fromJSON(json: string | SavedFit, callbacks: Callbacks = {}): CopulaDensityFit {
    checkOptions('fromJSON', callbacks, ['initial', 'weights']);
    return new CopulaDensityFit(stateFromJSON(FORMAT, json), callbacks);
  }

  /** Opens what `toBytes` wrote, as `fromJSON` does. */
  static fromBytes(bytes: Uint8Array | ArrayBuffer, callbacks: Callbacks = {}): CopulaDensityFit {
    checkOptions('fromBytes', callbacks, ['initial', 'weights']);
    return new CopulaDensityFit(stateFromBytes(FORMAT, bytes), callbacks);
  }

  /** The log of the joint density at each point, or with `given`, of the conditional density of one column. */
  logPdf<Input extends Points>(points: Input, options: ConditionalOptions = {}): PerPoint<Input> {
    return perPoint(points, this.#logPdf('logPdf', points, options));
  }

  pdf<Input extends Points>(points: Input, options: ConditionalOptions = {}): PerPoint<Input> {
    return perPoint(points, this.#logPdf('pdf', points, options).map(Math.exp));
  }

  #logPdf(method: string, points: Points, options: ConditionalOptions): Float64Array {
    return this.#predictive.logPdf(this.#query(method, 'points', points, options));
  }

  #query(
    method: string,
    name: string,
    value: unknown,
    options: ConditionalOptions,
    rule: NumberRule = ANYWHERE,
  ): Query {
    return this.#predictive.checkGiven(toQuery(method, name, value, options, this.columns, rule));
  }

  /** The log density of the leading columns, as many as `points` has. A vector holds values of the first. */
  marginalLogPdf<Input extends Points>(points: Input): PerPoint<Input> {
    return perPoint(
      points,
      this.#predictive.logPdf({ points: toLeadingPoints(points, this.columns), known: 0 }),
    );
  }

  /** The density at each point, with its Monte Carlo error. */
  predict(points: Points): DensityPrediction {
    return this.#predictive.predict(toPoints('points', points, this.columns, ANYWHERE));
  }

  cdf<Input extends Points>(points: Input, options: ConditionalOptions = {}): Shaped<Input> {
    return this.#probability('cdf', points, options, standardCdf);
  }

  logCdf<Input extends Points>(points: Input, options: ConditionalOptions = {}): Shaped<Input> {
    return this.#probability('logCdf', points, options, standardLogCdf);
  }

  /** The survival function, which keeps the digits that `1 - cdf` loses. */
  sf<Input extends Points>(points: Input, options: ConditionalOptions = {}): Shaped<Input> {
    return this.#probability('sf', points, options, (z) => standardCdf(-z));
  }

  logSf<Input extends Points>(points: Input, options: ConditionalOptions = {}): Shaped<Input> {
    return this.#probability('logSf', points, options, (z) => standardLogCdf(-z));
  }

  #probability<Input>(
    method: string,
    input: Input,
    options: ConditionalOptions,
    ofScore: (z: number) => number,
  ): Shaped<Input> {
    const { points, known } = this.#query(method, 'points', input, options);
    const answers = this.#predictive.scores(points);
    answers.data.set(answers.data.map(ofScore));
    return shaped(input, answers, known);
  }

  /** The inverse of `cdf`. */
  quantile<Input extends Points>(p: Input, options: ConditionalOptions = {}): Shaped<Input> {
    const query = this.#query('quantile', 'p', p, options, { min: 0, max: 1 });
    return shaped(p, this.#predictive.quantiles(query), query.known);
  }

  /** Exact, independent draws of a new observation. Pass `createRng(seed)` to make them repeatable. */
  sample(n: number, rng?: Rng): Sample {
    const draws = this.#predictive.sample(checkSampleSize(n, this.columns), resolveRng(rng));
    return (this.#state.vector ? draws.data : draws) as Sample;
  }

  /**
   * A new fit that has also seen these rows, last in every order. ρ and the initial distribution stay as they are.
   * A row costs as much as the density at one point.
   */
  update(rows: Points): CopulaDensityFit<Sample> {
    const state = this.#state;
    const data = toPoints('rows', rows, this.columns, {});
    const { scores, logDensity } = scoreData('rows', this.#predictive.margins, data);
    const weights = weightSequence(state.weights, this.#callbacks.weights, state.rows + data.rows);
    const groups = state.groups.map(({ columns, rho, orders }) => {
      const added = submatrix(scores, range(data.rows), columns).data;
      const extended = orders.map((order) => {
        const steps = new Steps(rho, weights, order.scores);
        const logLikelihood = order.logLikelihood + logDensity + extend(steps, added);
        return { scores: steps.scores, logLikelihood };
      });
      return { columns, rho, orders: extended };
    });
    return new CopulaDensityFit({ ...state, rows: weights.length, groups }, this.#callbacks);
  }

  /** The predictive distribution of each column, from `draws` (4000 by default) that the fit's seed decides. */
  summary(options: { level?: number; draws?: number } = {}): DensitySummary[] {
    checkOptions('summary', options, ['level', 'draws']);
    const draws = checkCount('draws', options.draws ?? 4000);
    checkAllocation(`${draws} draws`, 4 * draws * this.columns, 'ask for fewer');
    return summarize(
      this.#predictive,
      checkLevel(options.level),
      draws,
      createRng(this.seed).split('summary'),
    );
  }

  protected describe(): string {
    const { rows, columns, rho, logLikelihood, logLikelihoodError: error } = this;
    const { orders, trials } = this.diagnostics;
    const bandwidths = Array.from(typeof rho === 'number' ? [rho] : rho, (r) => formatNumber(r, 3));
    return [
      `Copula density of ${rows} × ${columns} values, over ${formatCount(orders, 'order')}`,
      `rho${trials > 0 ? ' (tuned)' : ''}: ${formatList(bandwidths)}`,
      `prequential log likelihood: ${formatEstimate(logLikelihood, error)}`,
    ].join('\n');
  }
}
