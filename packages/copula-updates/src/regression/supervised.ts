import {
  type Encoding,
  InputError,
  type Matrix,
  type MatrixLike,
  type Table,
  designMatrix,
} from '@finetti/core';
import {
  Fit,
  type SavedFormat,
  describeValue,
  formatCount,
  isArrayLike,
  isRecord,
  toNewRows,
  toVector,
} from '@finetti/core/internal';
import { type CopulaDiagnostics, Fitted, type FittedKernel } from '../density/fitted.js';
import type { Callbacks } from '../density/options.js';
import type { Query } from '../density/points.js';
import type { Request } from '../resampling/opening.js';
import { type CopulaMethod, joinColumns } from './options.js';
import type { SupervisedState } from './state.js';

/** Rows like those of X, or raw rows if the fit was given a design. */
export type NewRows = MatrixLike | Table;

/** Predictors with responses: `{ X, y }`, where one row of X serves every y, or raw rows that hold the response. */
export type Cases = { X: NewRows; y: ArrayLike<number> | ArrayLike<boolean> } | Table;

/** How a predictor, or in the last row the response, enters the fit. */
export interface BandwidthSummary {
  parameter: string;
  /** A predictor with 0 does not weigh the updates. */
  rho: number;
  /** Undefined for the response, and without a kernel that has them. */
  lengthScale: number | undefined;
}

export function checkLabels(y: Float64Array): Float64Array {
  const bad = y.findIndex((label) => label !== 0 && label !== 1);
  if (bad >= 0)
    throw new InputError(`y must hold only 0 and 1, as there are two classes, but y[${bad}] is ${y[bad]}`);
  return y;
}

function responseOf(table: Table, { response }: Encoding): Float64Array {
  const factor = { variable: 0, ...(response.type === 'categorical' && { level: 1 }) };
  return designMatrix(table, { response, variables: [response], columns: [[factor]] }).data;
}

/** What a copula regression and a copula classifier share. */
export abstract class SupervisedFit extends Fit {
  /** The rows of the data, with any that `update` added. */
  readonly rows: number;
  readonly method: CopulaMethod;
  /** The columns of X that are not constant. `rhoX` and the kernel's length scales follow them. */
  readonly predictors: readonly string[];
  /** The bandwidth of the response. */
  readonly rho: number;
  readonly rhoX: Float64Array;
  readonly kernel: FittedKernel | undefined;
  /** Σ log p(yᵢ | xᵢ, earlier rows), averaged over the orders. The joint method has p(xᵢ, yᵢ | earlier rows) here. */
  readonly logLikelihood: number;
  /** Undefined for one order. */
  readonly logLikelihoodError: number | undefined;
  readonly diagnostics: CopulaDiagnostics;
  readonly #fitted: Fitted<SupervisedState>;

  protected constructor(format: SavedFormat<SupervisedState>, state: SupervisedState, callbacks: Callbacks) {
    super(format, state);
    const fitted = (this.#fitted = new Fitted(state, callbacks));
    this.rows = state.rows;
    this.method = state.method;
    this.predictors = Object.freeze(Array.from(state.predictors, (j) => state.names[j]));
    this.rho = fitted.rho[state.predictors.length];
    this.rhoX = fitted.rho.slice(0, -1);
    this.kernel = fitted.kernel();
    this.logLikelihood = fitted.logLikelihood;
    this.logLikelihoodError = fitted.logLikelihoodError;
    this.diagnostics = fitted.diagnostics;
  }

  /** @internal */
  protected get fitted(): Fitted<SupervisedState> {
    return this.#fitted;
  }

  /** @internal */
  protected predictorsOf(rows: NewRows): Matrix {
    const { names, encoding } = this.#fitted.state;
    return toNewRows(rows, names.length, encoding);
  }

  /** @internal */
  protected queryAt(X: Matrix, y: Float64Array): Query {
    const { state, predictive } = this.#fitted;
    if (X.rows !== 1 && X.rows !== y.length)
      throw new InputError(`y has ${y.length} values, but X has ${X.rows} rows`);
    return predictive.checkGiven(
      { points: joinColumns(X, state.predictors, y), known: state.predictors.length },
      'X',
    );
  }

  /** @internal */
  protected queryOf(cases: Cases): Query {
    const { encoding } = this.#fitted.state;
    if (
      isRecord(cases) &&
      'X' in cases &&
      'y' in cases &&
      !encoding?.variables.some(({ name }) => name === 'X')
    ) {
      // Another design has its own centres, scales and levels.
      if ('encoding' in cases && encoding && JSON.stringify(cases.encoding) !== JSON.stringify(encoding)) {
        throw new InputError("this design is not encoded as the fit's was; pass its raw rows instead");
      }
      const y = isArrayLike(cases.y)
        ? Array.from(cases.y as ArrayLike<unknown>, (v) => (typeof v === 'boolean' ? +v : v))
        : cases.y;
      return this.queryAt(this.predictorsOf(cases.X as NewRows), toVector('y', y, { infinite: true }));
    }
    if (!encoding)
      throw new InputError(`this fit was given a plain X, so it takes { X, y }, got ${describeValue(cases)}`);
    return this.queryAt(designMatrix(cases as Table, encoding), responseOf(cases as Table, encoding));
  }

  /** @internal */
  protected pointsOf({ points, given }: Request, form: string): unknown {
    if (points !== undefined && given === undefined) return points;
    throw new InputError(
      `for this fit predictiveResample needs points, which are ${form}, and takes no given`,
    );
  }

  /** The bandwidths. They are tuned or given, so they have no intervals. */
  summary(): BandwidthSummary[] {
    const { state, rho } = this.#fitted;
    const scales = this.#fitted.kernel()?.lengthScales;
    const names = [...this.predictors, state.encoding?.response.name ?? 'y'];
    return names.map((parameter, j) => ({ parameter, rho: rho[j], lengthScale: scales?.[j] }));
  }

  /** @internal */
  protected describeAs(model: string): string {
    const { rows, method, predictors, rho, rhoX, diagnostics } = this;
    const size = `${formatCount(rows, 'row')} and ${formatCount(predictors.length, 'predictor')}`;
    return [
      `Copula ${model} (${method}) of ${size}, over ${formatCount(diagnostics.orders, 'order')}`,
      ...this.#fitted.describe(rhoX.length > 0 ? { rho, rhoX } : { rho }),
    ].join('\n');
  }
}
