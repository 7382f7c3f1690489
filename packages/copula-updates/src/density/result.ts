import type { Matrix, SavedFit } from '@finetti/core';
import {
  Fit,
  type NumberRule,
  checkAllocation,
  checkCount,
  checkLevel,
  checkOptions,
  formatCount,
  stateFromBytes,
  stateFromJSON,
} from '@finetti/core/internal';
import { type Rng, createRng } from '@finetti/dists';
import { checkSampleSize, resolveRng, standardCdf, standardLogCdf } from '@finetti/dists/internal';
import { OPEN, type Opening, type Request } from '../resampling/opening.js';
import { type CopulaDiagnostics, Fitted, type FittedKernel } from './fitted.js';
import { CALLBACKS, type Callbacks } from './options.js';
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
import { type ParticleOptions, type ParticleSample, sampleParticles } from './particles.js';
import type { DensityPrediction, Predictive } from './predictive.js';
import { type DensityState, FORMAT } from './state.js';
import { type DensitySummary, summarize } from './summary.js';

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
  /** Its length scales are those of all columns but the last; with `columnPermutations` they are left out. */
  readonly kernel: FittedKernel | undefined;
  /** The prequential log likelihood, Σ log p(xᵢ | earlier rows), averaged over the orders. */
  readonly logLikelihood: number;
  /** Undefined for one order. */
  readonly logLikelihoodError: number | undefined;
  readonly diagnostics: CopulaDiagnostics;
  readonly #fitted: Fitted<DensityState>;
  readonly #predictive: Predictive;

  /** @internal */
  constructor(state: DensityState, callbacks: Callbacks) {
    super(FORMAT, state);
    const fitted = (this.#fitted = new Fitted(state, callbacks));
    this.#predictive = fitted.predictive;
    this.rows = state.rows;
    this.columns = state.initial.length;
    this.rho = state.sharedRho ? fitted.rho[0] : fitted.rho;
    this.kernel = fitted.kernel();
    this.logLikelihood = fitted.logLikelihood;
    this.logLikelihoodError = fitted.logLikelihoodError;
    this.diagnostics = fitted.diagnostics;
    Object.freeze(this);
  }

  /** Opens what `JSON.stringify` wrote. Pass again any `initial`, `weights` or `kernel` that held your own functions. */
  static fromJSON(json: string | SavedFit, callbacks: Callbacks = {}): CopulaDensityFit {
    checkOptions('fromJSON', callbacks, CALLBACKS);
    return new CopulaDensityFit(stateFromJSON(FORMAT, json), callbacks);
  }

  /** Opens what `toBytes` wrote, as `fromJSON` does. */
  static fromBytes(bytes: Uint8Array | ArrayBuffer, callbacks: Callbacks = {}): CopulaDensityFit {
    checkOptions('fromBytes', callbacks, CALLBACKS);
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
    return (this.#fitted.state.vector ? draws.data : draws) as Sample;
  }

  /**
   * Approximate draws, by weighting and resampling particles from the initial distribution (Ghalebikesabi et al. 2023,
   * algorithm 6). They repeat, and in many columns few are distinct, so prefer `sample`.
   */
  importanceSample(n: number, options: ParticleOptions = {}): ParticleSample<Sample> {
    const sample = sampleParticles(this.#predictive, checkSampleSize(n, this.columns), options);
    return { ...sample, draws: (this.#fitted.state.vector ? sample.draws.data : sample.draws) as Sample };
  }

  /**
   * A new fit that has also seen these rows, last in every order. ρ, the kernel and the initial distribution stay as they are.
   * A row costs as much as the density at one point.
   */
  update(rows: Points): CopulaDensityFit<Sample> {
    const state = this.#fitted.updated('rows', toPoints('rows', rows, this.columns, {}));
    return new CopulaDensityFit(state, this.#fitted.callbacks);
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

  /** @internal */
  [OPEN]({ points, given }: Request): Opening {
    const isDefault = points === undefined && given === undefined;
    const query = isDefault ? undefined : this.#query('predictiveResample', 'points', points, { given }, {});
    return { fitted: this.#fitted, query };
  }

  protected describe(): string {
    const { rows, columns, rho, diagnostics } = this;
    const title = `Copula density of ${rows} × ${columns} values, over ${formatCount(diagnostics.orders, 'order')}`;
    return [title, ...this.#fitted.describe({ rho })].join('\n');
  }
}
