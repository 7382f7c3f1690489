import {
  type Encoding,
  InputError,
  Matrix,
  type MatrixLike,
  type RegressionData,
  type Table,
} from '@finetti/core';
import {
  Fit,
  checkChoice,
  checkLevel,
  checkOptions,
  copyOf,
  formatNumber,
  formatTable,
  resolveSeed,
  stateFromBytes,
  stateFromJSON,
  toNewRows,
} from '@finetti/core/internal';
import { addScaled, addToRows, columnGram, multiply } from '@finetti/linalg/internal';
import { Stream } from '../../random/rng.js';
import { type MultivariateSkewDistribution, defineMultivariateSkew } from '../multivariate.js';
import { type SkewDistribution, defineSkew } from '../univariate.js';
import { type MultivariateRegressionData, isRegression, toSkewData } from './data.js';
import { profileInterval } from './profile.js';
import { FORMAT, type SkewDiagnostics, type SkewState } from './state.js';
import { type EstimateSummary, PARAMETERISATIONS, summarizeEstimates, tabulate } from './summary.js';

export interface SkewSummaryOptions {
  /** Of the confidence intervals, 0.95 by default. */
  level?: number;
  /** `'direct'` by default. The others are those of `centeredParameters`, and stay meaningful near a shape of 0. */
  parameters?: 'direct' | 'centered' | 'pseudoCentered';
  /** For a `design`: the `'original'` units of the table (the default), or the scaled ones of X. */
  units?: 'original' | 'design';
}

/** One type for a vector as the response, and another for a matrix. */
type ByResponse<Multivariate, One, Several> = Multivariate extends true ? Several : One;
/** A value for each row, and for each response if there are several. */
type Values<Multivariate> = ByResponse<Multivariate, Float64Array, Matrix>;

export interface SkewPrediction<Multivariate extends boolean = boolean> {
  /** Undefined if df is at most 1. */
  readonly mean: Values<Multivariate> | undefined;
  readonly median: Values<Multivariate>;
  /** An equal-tailed interval for a new response, which takes the estimates for the truth. */
  readonly lower: Values<Multivariate>;
  readonly upper: Values<Multivariate>;
}

/** What `fitSkewNormal` and `fitSkewT` return. With a matrix as the response, `Multivariate` is true. */
export class SkewFit<Multivariate extends boolean = boolean> extends Fit {
  /** The fitted distribution. In a regression it is that of the errors, whose location is 0. */
  readonly distribution: ByResponse<Multivariate, SkewDistribution, MultivariateSkewDistribution>;
  /** The parameters of `distribution`. */
  readonly location: ByResponse<Multivariate, number, Float64Array>;
  readonly scale: ByResponse<Multivariate, number, Matrix>;
  readonly shape: ByResponse<Multivariate, number, Float64Array>;
  readonly df: number;
  /** Of the columns of X, as it was given. Without predictors, the location alone. */
  readonly coefficients: Values<Multivariate>;
  readonly names: readonly string[];
  readonly encoding: Encoding | undefined;
  /** Without the penalty. */
  readonly logLikelihood: number;
  /** What a penalised fit maximised. */
  readonly penalizedLogLikelihood: number | undefined;
  readonly aic: number;
  readonly bic: number;
  /** Whether the estimate of the slant is infinite. There are no standard errors then. */
  readonly boundary: boolean;
  readonly diagnostics: SkewDiagnostics;
  readonly #state: SkewState;
  readonly #errors: SkewDistribution | MultivariateSkewDistribution;

  /** @internal */
  constructor(state: SkewState) {
    super(FORMAT, state);
    this.#state = state;
    const { family, data, model, estimate } = state;
    const { lower, slant, df, logLikelihood } = estimate;
    const { rows: p, columns: d } = estimate.coefficients;
    const name = family === 't' ? 'skewT' : 'skewNormal';
    const centeredAt = (location: Float64Array): SkewDistribution | MultivariateSkewDistribution =>
      data.multivariate
        ? defineMultivariateSkew({ location, lower: copyOf(lower), slant, extension: 0, df })
        : defineSkew(name, { location: location[0], scale: lower.data[0], shape: slant[0], df });
    this.#errors = centeredAt(new Float64Array(d));
    const distribution = data.names ? this.#errors : centeredAt(estimate.coefficients.data);
    this.distribution = distribution as typeof this.distribution;
    this.location = distribution.location as typeof this.location;
    this.scale = distribution.scale as typeof this.scale;
    this.shape = distribution.shape as typeof this.shape;
    this.df = df;
    this.coefficients = this.#values(copyOf(estimate.coefficients));
    this.names = Object.freeze([...(data.names ?? ['location'])]);
    this.encoding = data.encoding && structuredClone(data.encoding);
    this.logLikelihood = logLikelihood;
    this.penalizedLogLikelihood = model.penalized ? logLikelihood - estimate.penalty : undefined;
    const count =
      (p + (d + 1) / 2) * d + (model.shape === undefined ? d : 0) + (model.df === undefined ? 1 : 0);
    this.aic = 2 * count - 2 * logLikelihood;
    this.bic = count * Math.log(data.weights.reduce((sum, weight) => sum + weight)) - 2 * logLikelihood;
    this.boundary = estimate.boundary;
    this.diagnostics = Object.freeze(state.diagnostics);
    Object.freeze(this);
  }

  static fromJSON<Multivariate extends boolean = boolean>(json: string | object): SkewFit<Multivariate> {
    return new SkewFit(stateFromJSON(FORMAT, json));
  }

  static fromBytes<Multivariate extends boolean = boolean>(bytes: Uint8Array): SkewFit<Multivariate> {
    return new SkewFit(stateFromBytes(FORMAT, bytes));
  }

  /** The covariance of the estimates, in the order of `summary({ units: 'design' })`. */
  get cov(): Matrix | undefined {
    const { errors } = tabulate(this.#state, 'direct', 'design');
    return errors && columnGram(errors);
  }

  /** The responses less their locations, x·coefficients. Their mean is not 0 unless the shape is. */
  get residuals(): Values<Multivariate> {
    return this.#values(this.#residuals(this.#state.data.y, this.#locations(undefined)));
  }

  /** A row for each parameter, with its standard error from the observed information. */
  summary(options: SkewSummaryOptions = {}): EstimateSummary[] {
    checkOptions('summary', options, ['level', 'parameters', 'units']);
    const form = checkChoice('parameters', options.parameters ?? 'direct', PARAMETERISATIONS);
    const units = checkChoice('units', options.units ?? 'original', ['original', 'design']);
    return summarizeEstimates(tabulate(this.#state, form, units), checkLevel(options.level));
  }

  /** A profile-likelihood interval. It is more reliable than a Wald interval, and an end may be infinite. */
  profileInterval(
    parameter: 'shape' | 'df',
    options: { level?: number } = {},
  ): { lower: number; upper: number } {
    checkOptions('profileInterval', options, ['level']);
    return profileInterval(
      this.#state,
      checkChoice('parameter', parameter, ['shape', 'df']),
      checkLevel(options.level),
    );
  }

  /** @param rows - Raw rows if the data came from `design`, or rows like those of X. By default, the fitted rows. */
  predict(rows?: MatrixLike | Table, options: { level?: number } = {}): SkewPrediction<Multivariate> {
    checkOptions('predict', options, ['level']);
    const tail = (1 - checkLevel(options.level)) / 2;
    const locations = this.#locations(rows);
    return {
      mean: this.df > 1 ? this.#shifted(locations, ({ mean }) => mean!) : undefined,
      median: this.#shifted(locations, ({ quantile }) => quantile(0.5)),
      lower: this.#shifted(locations, ({ quantile }) => quantile(tail)),
      upper: this.#shifted(locations, ({ inverseSf }) => inverseSf(tail)),
    };
  }

  /** The p-quantile of each response at each of `rows`. */
  quantile(p: number, rows?: MatrixLike | Table): Values<Multivariate> {
    return this.#shifted(this.#locations(rows), ({ quantile }) => quantile(p));
  }

  /** The log density of each row of new data, which has the form of the fitted data. By default, of those. */
  logPdf(data?: ArrayLike<number> | MatrixLike | RegressionData | MultivariateRegressionData): Float64Array {
    const own = this.#state.data;
    if (data !== undefined && isRegression(data) !== (own.names !== undefined)) {
      throw new InputError(
        `logPdf takes data ${own.names ? 'as { X, y }' : 'without predictors'}, as the fit did`,
      );
    }
    const { X, y, encoding } = data === undefined ? own : toSkewData('logPdf', data, undefined);
    if (y.columns !== own.y.columns) {
      throw new InputError(
        `the response must have ${own.y.columns} columns, with a point in each row, got ${y.columns}`,
      );
    }
    if (encoding && JSON.stringify(encoding) !== JSON.stringify(own.encoding)) {
      throw new InputError(
        'this design has scales or levels of its own; build X with designMatrix(rows, fit.encoding)',
      );
    }
    const residuals = this.#residuals(
      y,
      multiply(toNewRows(X, own.X.columns), this.#state.estimate.coefficients),
    );
    const errors = this.#errors;
    return 'marginal' in errors ? errors.logPdf(residuals) : residuals.data.map(errors.logPdf);
  }

  /** A new response for each of `rows`, or of the fitted rows. */
  simulate(rows?: MatrixLike | Table, options: { seed?: number } = {}): Values<Multivariate> {
    checkOptions('simulate', options, ['seed']);
    const out = this.#locations(rows);
    const noise = this.#errors.sample(
      out.rows,
      Stream.fromSeed(resolveSeed(options.seed ?? this.seed)).split('simulate'),
    );
    addScaled(out.data, 1, 'data' in noise ? noise.data : noise);
    return this.#values(out);
  }

  #values(matrix: Matrix): Values<Multivariate> {
    return (this.#state.data.multivariate ? matrix : matrix.data) as Values<Multivariate>;
  }

  #locations(rows: MatrixLike | Table | undefined): Matrix {
    const { data, estimate } = this.#state;
    if (rows === undefined) return multiply(data.X, estimate.coefficients);
    if (!data.names)
      throw new InputError('this fit has no predictors, so it takes no rows; use fit.distribution');
    return multiply(toNewRows(rows, data.X.columns, data.encoding), estimate.coefficients);
  }

  #residuals(y: SkewState['data']['y'], locations: Matrix): Matrix {
    return new Matrix(
      y.rows,
      y.columns,
      y.data.map((value, k) => value - locations.data[k]),
    );
  }

  /** Adds a feature of each response's error to its locations. */
  #shifted(locations: Matrix, feature: (error: SkewDistribution) => number): Values<Multivariate> {
    const errors = this.#errors;
    const shifts = new Float64Array(locations.columns).map((_, j) =>
      feature('marginal' in errors ? errors.marginal(j) : errors),
    );
    return this.#values(addToRows(copyOf(locations), shifts));
  }

  protected describe(): string {
    const { family, data, model } = this.#state;
    const rows = this.summary().map(({ parameter, estimate, standardError }) => ({
      parameter,
      estimate,
      standardError,
    }));
    return [
      `Skew-${family} ${data.names ? 'regression' : 'fit'} of ${data.y.rows} rows, by ${model.penalized ? 'penalised' : 'maximum'} likelihood`,
      `log likelihood ${formatNumber(this.logLikelihood, 7)}, AIC ${formatNumber(this.aic, 7)}`,
      formatTable(rows, 16),
    ].join('\n');
  }
}
