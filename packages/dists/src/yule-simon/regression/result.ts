import { type Encoding, type Matrix, type MatrixLike, type Table } from '@finetti/core';
import {
  Fit,
  type MatrixData,
  checkChoice,
  checkLevel,
  checkOptions,
  copyOf,
  formatEstimate,
  formatTable,
  originalUnits,
  stateFromBytes,
  stateFromJSON,
  toNewRows,
} from '@finetti/core/internal';
import { addScaled, multiplyRows } from '@finetti/linalg/internal';
import { mapColumns } from '../../draws/columns.js';
import { fromDrawsData } from '../../draws/data.js';
import type { Draws } from '../../draws/draws.js';
import { type DrawsSummary, summarize } from '../../draws/summary.js';
import { type PsisLeaveOneOut, smoothedLeaveOneOut } from '../../loo/loo.js';
import { logMass } from '../likelihood.js';
import { checkReplicates, pointwiseLogMasses, simulateCounts } from '../replicates.js';
import { type YuleSimonPrediction, errorOf, mapPredictors, predictRows } from './predict.js';
import { FORMAT, type RegressionDiagnostics, type RegressionState } from './state.js';

type Units = 'original' | 'design';

const SHOWN = 12;

/** What `fitYuleSimonRegression` returns. `mean`, `sd` and `draws` are of the coefficients of X, as it was given. */
export class YuleSimonRegressionFit extends Fit {
  readonly names: readonly string[];
  /** How raw rows become rows of X, if the data came from `design`. */
  readonly encoding: Encoding | undefined;
  readonly draws: Draws;
  readonly mean: Float64Array;
  /** Its Monte Carlo standard error. */
  readonly meanError: Float64Array;
  readonly sd: Float64Array;
  /** log p(y), the marginal likelihood. */
  readonly logEvidence: number;
  readonly logEvidenceError: number;
  readonly diagnostics: RegressionDiagnostics;
  readonly #state: RegressionState;

  /** @internal */
  constructor(state: RegressionState) {
    super(FORMAT, state);
    this.#state = state;
    this.draws = fromDrawsData(state.draws);
    this.names = this.draws.names;
    this.encoding = state.encoding && structuredClone(state.encoding);
    this.mean = this.draws.mean;
    this.meanError = Float64Array.from(mapColumns(this.draws, (values) => errorOf(values, this.draws)));
    this.sd = this.draws.sd;
    this.logEvidence = state.logEvidence;
    this.logEvidenceError = state.logEvidenceError;
    this.diagnostics = Object.freeze(state.diagnostics);
    Object.freeze(this);
  }

  static fromJSON(json: string | object): YuleSimonRegressionFit {
    return new YuleSimonRegressionFit(stateFromJSON(FORMAT, json));
  }

  static fromBytes(bytes: Uint8Array): YuleSimonRegressionFit {
    return new YuleSimonRegressionFit(stateFromBytes(FORMAT, bytes));
  }

  /** A row for each coefficient: for a `design`, in the `'original'` units of the table unless you ask for those of X. */
  summary(options: { level?: number; units?: Units } = {}): DrawsSummary[] {
    checkOptions('summary', options, ['level', 'units']);
    const units = checkChoice('units', options.units ?? 'original', ['original', 'design']);
    return this.#summarize(this.names, units, checkLevel(options.level));
  }

  /** @param rows - Raw rows if the data came from `design`, or rows like those of X. By default, the fitted rows. */
  predict(rows?: MatrixLike | Table): YuleSimonPrediction {
    return predictRows(copyOf(this.#rows(rows)), this.draws);
  }

  /** New counts from the posterior predictive: a row for each draw, and a column for each of `rows`. */
  simulate(rows?: MatrixLike | Table, options: { seed?: number } = {}): Matrix {
    checkOptions('simulate', options, ['seed']);
    return simulateCounts(this.#predictors(this.#rows(rows)), options.seed ?? this.seed);
  }

  /** log p(yᵢ | β), with a row for each draw and a column for each observation. */
  pointwiseLogLikelihood(): Draws {
    return pointwiseLogMasses(this.#predictors(this.#state.X), this.#state.y, this.draws);
  }

  /** As `loo(fit)`, but it never holds all the log likelihoods at once. */
  loo(): PsisLeaveOneOut {
    const { X, y } = this.#state;
    return smoothedLeaveOneOut(
      (visit) => mapPredictors(X, this.draws, (etas, i) => visit(etas.map((eta) => logMass(y[i], eta)))),
      this.draws,
    );
  }

  #summarize(names: readonly string[], units: Units, level: number): DrawsSummary[] {
    const { encoding } = this.#state;
    const combinations = encoding && units === 'original' ? originalUnits(encoding) : undefined;
    return names.map((name, j) => {
      const { indices, weights } = combinations?.[j] ?? { indices: [j], weights: [1] };
      const values = new Float64Array(this.draws.rows);
      indices.forEach((index, k) => addScaled(values, weights[k], this.draws.column(index)));
      return summarize(name, values, this.draws, level);
    });
  }

  #rows(rows: MatrixLike | Table | undefined): MatrixData {
    return rows === undefined ? this.#state.X : toNewRows(rows, this.names.length, this.#state.encoding);
  }

  #predictors(rows: MatrixData): Matrix {
    checkReplicates(this.draws.rows, rows.rows);
    return multiplyRows(this.draws, rows);
  }

  protected describe(): string {
    const { rows, columns } = this.#state.X;
    const table = this.#summarize(this.names.slice(0, SHOWN), 'original', 0.95).map(
      ({ parameter, mean, sd, meanError }) => ({ parameter, mean, sd, meanError }),
    );
    const how = { metropolis: 'independence Metropolis', hmc: 'HMC', slice: 'slice sampling' }[
      this.diagnostics.method
    ];
    return [
      `Yule-Simon regression, ${rows} × ${columns}: ${this.draws.rows} draws by ${how}`,
      `log evidence ${formatEstimate(this.logEvidence, this.logEvidenceError)}`,
      formatTable(table, SHOWN),
      ...(columns > SHOWN ? [`… and ${columns - SHOWN} more`] : []),
    ].join('\n');
  }
}
