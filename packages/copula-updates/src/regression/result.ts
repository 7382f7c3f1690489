import { Matrix, type SavedFit } from '@finetti/core';
import {
  checkAllocation,
  checkLevel,
  checkNumber,
  checkOptions,
  isArrayLike,
  range,
  selectRows,
  stateFromBytes,
  stateFromJSON,
  toVector,
} from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { resolveRng, standardCdf, standardLogCdf } from '@finetti/dists/internal';
import { CALLBACKS, type Callbacks } from '../density/options.js';
import { OPEN, type Opening, type Request } from '../resampling/opening.js';
import { type RegressionPrediction, predictResponse } from './prediction.js';
import { REGRESSION_FORMAT, type SupervisedState } from './state.js';
import { type Cases, type NewRows, SupervisedFit } from './supervised.js';

/** The predictive distribution of a response given predictors, from `fitCopulaRegression`, in the units of the data. */
export class CopulaRegressionFit extends SupervisedFit {
  /** @internal */
  constructor(state: SupervisedState, callbacks: Callbacks) {
    super(REGRESSION_FORMAT, state, callbacks);
    Object.freeze(this);
  }

  /** Opens what `JSON.stringify` wrote. Pass again any `initial`, `weights` or `kernel` that held your own functions. */
  static fromJSON(json: string | SavedFit, callbacks: Callbacks = {}): CopulaRegressionFit {
    checkOptions('fromJSON', callbacks, CALLBACKS);
    return new CopulaRegressionFit(stateFromJSON(REGRESSION_FORMAT, json), callbacks);
  }

  /** Opens what `toBytes` wrote, as `fromJSON` does. */
  static fromBytes(bytes: Uint8Array | ArrayBuffer, callbacks: Callbacks = {}): CopulaRegressionFit {
    checkOptions('fromBytes', callbacks, CALLBACKS);
    return new CopulaRegressionFit(stateFromBytes(REGRESSION_FORMAT, bytes), callbacks);
  }

  /** The mean, sd, median and an interval of a new response at each row. */
  predict(rows: NewRows, options: { level?: number } = {}): RegressionPrediction {
    checkOptions('predict', options, ['level']);
    const X = this.predictorsOf(rows);
    const { points } = this.queryAt(X, new Float64Array(X.rows));
    return predictResponse(this.fitted.predictive, points, checkLevel(options.level));
  }

  /** The log density of each response, given its predictors. */
  logPdf(cases: Cases): Float64Array {
    return this.fitted.predictive.logPdf(this.queryOf(cases));
  }

  pdf(cases: Cases): Float64Array {
    return this.logPdf(cases).map(Math.exp);
  }

  cdf(cases: Cases): Float64Array {
    return this.#scores(cases).map(standardCdf);
  }

  logCdf(cases: Cases): Float64Array {
    return this.#scores(cases).map(standardLogCdf);
  }

  /** The survival function, which keeps the digits that `1 - cdf` loses. */
  sf(cases: Cases): Float64Array {
    return this.#scores(cases).map((z) => standardCdf(-z));
  }

  logSf(cases: Cases): Float64Array {
    return this.#scores(cases).map((z) => standardLogCdf(-z));
  }

  #scores(cases: Cases): Float64Array {
    const { points, known } = this.queryOf(cases);
    return this.fitted.predictive.scores(points).column(known);
  }

  /** The quantile of the response at each row; for several probabilities, a matrix with a column for each. */
  quantile(rows: NewRows, p: number): Float64Array;
  quantile(rows: NewRows, p: ArrayLike<number>): Matrix;
  quantile(rows: NewRows, p: number | ArrayLike<number>): Float64Array | Matrix {
    const rule = { min: 0, max: 1 };
    const each = isArrayLike(p) ? toVector('p', p, rule) : Float64Array.of(checkNumber('p', p, rule));
    const X = this.predictorsOf(rows);
    checkAllocation('these quantiles', X.data.length * each.length, 'ask for fewer');
    const all = range(X.rows * each.length);
    const repeated = selectRows(
      X,
      all.map((k) => Math.floor(k / each.length)),
    );
    const values = this.#quantiles(
      repeated,
      Float64Array.from(all, (k) => each[k % each.length]),
    );
    return isArrayLike(p) ? new Matrix(X.rows, each.length, values) : values;
  }

  #quantiles(X: Matrix, p: Float64Array): Float64Array {
    const query = this.queryAt(X, p);
    return this.fitted.predictive.quantiles(query).column(query.known);
  }

  /** An exact draw of a new response at each row. Pass `createRng(seed)` to make it repeatable. */
  sample(rows: NewRows, rng?: Rng): Float64Array {
    const X = this.predictorsOf(rows);
    const stream = resolveRng(rng);
    return this.#quantiles(
      X,
      Float64Array.from({ length: X.rows }, () => stream.uniform()),
    );
  }

  /** A new fit that has also seen these cases, last in every order. The bandwidths and the scaling stay as they are. */
  update(cases: Cases): CopulaRegressionFit {
    const { fitted } = this;
    return new CopulaRegressionFit(
      fitted.updated('the new data', this.queryOf(cases).points),
      fitted.callbacks,
    );
  }

  /** @internal */
  [OPEN](request: Request): Opening {
    return {
      fitted: this.fitted,
      query: this.queryOf(this.pointsOf(request, 'cases, as { X, y }') as Cases),
    };
  }

  protected describe(): string {
    return this.describeAs('regression');
  }
}
