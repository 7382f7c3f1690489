import { type CommonOptions, type Encoding, type Matrix, type MatrixLike, type Table } from '@finetti/core';
import {
  Fit,
  type MatrixData,
  checkAllocation,
  checkChoice,
  checkCount,
  checkLevel,
  checkOptions,
  copyMatrix,
  formatEstimate,
  formatTable,
  originalUnits,
  resolveSeed,
  runPlan,
  stateFromBytes,
  stateFromJSON,
  toNewRows,
} from '@finetti/core/internal';
import { Draws, Stream, applyNormal } from '@finetti/dists/internal';
import { multiplyRows } from '@finetti/linalg/internal';
import { resolveAccuracy } from '@finetti/truncnorm/internal';
import { DEFAULT_TOLERANCE } from '../engine/posterior.js';
import { mapMixtures, probabilityPositive, projectMoments } from '../engine/projection.js';
import { type ParameterSummary, summarizeMixture } from '../engine/summary.js';
import { type Basis, coordinates, project, projectCoefficients } from '../linear/basis.js';
import { checkMagnitude } from '../linear/model.js';
import { openBasis } from '../linear/solve.js';
import { type LeaveOneOut, leaveOneOut } from './loo.js';
import { FORMAT, type ProbitDiagnostics, type ProbitState, signRows } from './state.js';

export interface ProbitSummaryOptions {
  /** Of the credible intervals, 0.95 by default. */
  level?: number;
  /** For a `design`: the `'original'` units of the table (the default), or the scaled ones of X. */
  units?: 'original' | 'design';
}

export interface ProbitPrediction {
  /** P(y = 1) for each row, with the uncertainty of the coefficients integrated out. */
  readonly probability: Float64Array;
  /** Its Monte Carlo standard error. */
  readonly probabilityError: Float64Array;
}

export interface LooOptions extends CommonOptions {
  /** As in `fitProbit`. */
  tolerance?: number;
  maxSamples?: number;
  /** The most rows to fit again without, 100 by default. */
  maxRefits?: number;
}

const SHOWN = 12;

/** What `fitProbit` returns. `mean`, `sd` and `draws` are of the coefficients of X, as it was given. */
export class ProbitFit extends Fit {
  readonly names: readonly string[];
  /** How raw rows become rows of X, if the data came from `design`. */
  readonly encoding: Encoding | undefined;
  readonly mean: Float64Array;
  /** Its Monte Carlo standard error. */
  readonly meanError: Float64Array;
  readonly sd: Float64Array;
  /** log p(y), the marginal likelihood. */
  readonly logEvidence: number;
  readonly logEvidenceError: number;
  readonly diagnostics: ProbitDiagnostics;
  readonly #state: ProbitState;
  readonly #basis: Basis;
  #draws?: Draws;

  /** @internal */
  constructor(state: ProbitState, basis: Basis = openBasis(state.model, state.sample.basis)) {
    super(FORMAT, state);
    this.#state = state;
    this.#basis = basis;
    this.names = Object.freeze(state.names);
    this.encoding = state.encoding && structuredClone(state.encoding);
    const moments = projectMoments(state.sample, projectCoefficients(basis));
    this.mean = moments.mean;
    this.meanError = moments.meanError;
    this.sd = moments.sd;
    this.logEvidence = state.logEvidence;
    this.logEvidenceError = state.logEvidenceError;
    this.diagnostics = Object.freeze(state.diagnostics);
    Object.freeze(this);
  }

  static fromJSON(json: string | object): ProbitFit {
    return new ProbitFit(stateFromJSON(FORMAT, json));
  }

  static fromBytes(bytes: Uint8Array): ProbitFit {
    return new ProbitFit(stateFromBytes(FORMAT, bytes));
  }

  /** Posterior draws of the coefficients. They are made from the latent draws on first use, as they can be large. */
  get draws(): Draws {
    if (this.#draws) return this.#draws;
    const { model, sample, draws } = this.#state;
    const basis =
      draws.basis.type === 'wide' && sample.basis.type === 'wide'
        ? this.#basis
        : openBasis(model, draws.basis);
    const values = basis.draw(draws.states, Stream.fromSeed(this.seed).split('coefficients'));
    const layout = {
      names: this.names,
      chains: draws.chains,
      independent: this.diagnostics.method === 'exact',
    };
    return (this.#draws = new Draws(values, layout));
  }

  /** A row for each coefficient. These are sharper than the same figures from `draws`. */
  summary(options: ProbitSummaryOptions = {}): ParameterSummary[] {
    checkOptions('summary', options, ['level', 'units']);
    const level = checkLevel(options.level);
    const functionals = this.#coefficients(
      checkChoice('units', options.units ?? 'original', ['original', 'design']),
    );
    return mapMixtures(this.#state.sample, project(this.#basis, functionals), (mixture, j) =>
      summarizeMixture(this.names[j], mixture, level),
    );
  }

  /** @param rows - Raw rows if the data came from `design`, or rows like those of X. By default, the fitted rows. */
  predict(rows?: MatrixLike | Table): ProbitPrediction {
    const results = mapMixtures(this.#state.sample, project(this.#basis, this.#rows(rows)), (mixture) =>
      probabilityPositive(mixture, 1),
    );
    return {
      probability: Float64Array.from(results, (result) => result.value),
      probabilityError: Float64Array.from(results, (result) => result.error),
    };
  }

  /** New labels from the posterior predictive: a row for each draw, and a column for each of `rows`. */
  simulate(rows?: MatrixLike | Table, options: { seed?: number } = {}): Matrix {
    checkOptions('simulate', options, ['seed']);
    const rng = Stream.fromSeed(resolveSeed(options.seed ?? this.seed)).split('simulate');
    const labels = this.#linearPredictors(this.#rows(rows));
    for (let k = 0; k < labels.data.length; k++) labels.data[k] = Number(labels.data[k] > rng.normal());
    return labels;
  }

  /** log p(yᵢ | β), with a row for each draw and a column for each observation. */
  pointwiseLogLikelihood(): Draws {
    const values = this.#linearPredictors(this.#state.model.rows);
    applyNormal('logCdf', values.data);
    const names = Array.from(this.#state.y, (_, i) => `y[${i}]`);
    return new Draws(values, { names, chains: this.draws.chains, independent: this.draws.independent });
  }

  /** Leave-one-out cross-validation. It costs about one more fit, and one for each very influential row. */
  loo(options: LooOptions = {}): LeaveOneOut {
    checkOptions('loo', options, ['tolerance', 'maxSamples', 'maxRefits', 'seed', 'progress']);
    const rng = Stream.fromSeed(resolveSeed(options.seed ?? this.seed)).split('loo');
    const settings = { ...resolveAccuracy(options, DEFAULT_TOLERANCE), chains: {}, rng };
    const maxRefits = checkCount('maxRefits', options.maxRefits ?? 100, 0);
    return runPlan(leaveOneOut(this.#state.model, this.#state.y, settings, maxRefits), options.progress);
  }

  #coefficients(units: 'original' | 'design'): ReturnType<typeof coordinates> {
    const { encoding, names } = this.#state;
    return encoding && units === 'original' ? originalUnits(encoding) : coordinates(names.length);
  }

  #rows(rows: MatrixLike | Table | undefined): Matrix {
    const { model, y, encoding } = this.#state;
    if (rows === undefined) return signRows(copyMatrix('X', model.rows), y);
    const X = toNewRows(rows, this.names.length, encoding);
    checkMagnitude({ rows: X, prior: model.prior });
    return X;
  }

  #linearPredictors(rows: MatrixData): Matrix {
    const count = this.#state.draws.states.rows;
    checkAllocation(`${count} draws for ${rows.rows} rows`, count * rows.rows, 'fit with fewer draws');
    return multiplyRows(this.draws, rows);
  }

  protected describe(): string {
    const { model, sample, draws } = this.#state;
    const shown = this.#coefficients('original').slice(0, SHOWN);
    const { mean, sd, meanError } = projectMoments(sample, project(this.#basis, shown));
    const table = shown.map((_, j) => ({
      parameter: this.names[j],
      mean: mean[j],
      sd: sd[j],
      meanError: meanError[j],
    }));
    const how = {
      exact: 'exact independent draws',
      hmc: 'draws by exact HMC',
      gibbs: 'draws by Gibbs',
      metropolis: 'draws by independence Metropolis',
    };
    return [
      `Probit regression, ${model.rows.rows} × ${model.rows.columns}: ${draws.states.rows} ${how[this.diagnostics.method]}`,
      `log evidence ${formatEstimate(this.logEvidence, this.logEvidenceError)}`,
      formatTable(table, SHOWN),
      ...(this.names.length > SHOWN ? [`… and ${this.names.length - SHOWN} more`] : []),
    ].join('\n');
  }
}
