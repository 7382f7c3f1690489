import { type Encoding, InputError, Matrix, type MatrixLike, type Table } from '@finetti/core';
import {
  checkAllocation,
  checkCount,
  checkLevel,
  checkNumber,
  checkOptions,
  copyOf,
  diagonal,
  formatNumber,
  formatTable,
  isMatrixLike,
  resolveSeed,
  stateFromBytes,
  stateFromJSON,
  toNewRows,
} from '@finetti/core/internal';
import { Draws, Stream } from '@finetti/dists/internal';
import { addToRows, semidefiniteRoot } from '@finetti/linalg/internal';
import { type Conditioner, condition, denseConditioner } from '../engine/conditioner.js';
import { isMatrixList, isVector, unitsMatrix } from '../engine/matrices.js';
import { type Projection, probabilityPositive } from '../engine/projection.js';
import { FamilyFit } from '../engine/result.js';
import {
  type DrawnPosterior,
  MOMENTS,
  type Moments,
  momentsOf,
  openStates,
  summariesOf,
} from '../engine/solution.js';
import type { ParameterSummary } from '../engine/summary.js';
import type { ProbitSummaryOptions } from '../probit/base.js';
import type { UnifiedSkewNormal } from '../unified/distribution.js';
import { type ParticleFilterOptions, ProbitParticleFilter, SCALED, resolveFilterOptions } from './filter.js';
import { type FilterState, advanceFilter, startFilter } from './filter-state.js';
import { type StatePrior, advance, jointOf, pathQuantities, quantitiesOf } from './joint.js';
import { cloudOf, skewLaw } from './laws.js';
import { logLikelihoods, simulateOutcomes } from './outcomes.js';
import type { Cloud } from './particles.js';
import { drawPaths } from './paths.js';
import { type VaryingMatrices, stepsOf, toDesigns, toVarying } from './series.js';
import { type DynamicProbitDiagnostics, type DynamicProbitState, FORMAT, countObserved } from './state.js';
import { SYSTEM_MATRICES, type Step } from './system.js';

/** The moments of the states, with a row for each time and a column for each state. */
export type StateMoments = { readonly [Key in keyof Moments]: Matrix };

export interface DynamicProbitForecast extends StateMoments {
  /** P(y = 1), with a row for each time ahead and a column for each series. */
  readonly probability: Matrix;
  readonly probabilityError: Matrix;
}

/** The moments are of each state given the outcomes up to its own time. */
export interface DynamicProbitFiltering extends StateMoments {
  /** For each time, the probability of its outcomes given the earlier ones. */
  readonly probability: Float64Array;
  readonly probabilityError: Float64Array;
  readonly warnings: readonly string[];
}

type Future = number | ArrayLike<number> | MatrixLike | readonly MatrixLike[] | Table;

const VARIATIONAL_START =
  'This filter goes on from a variational fit, whose ELBO stands for the log evidence of the earlier times, and whose bias is not in its errors.';

const stackRows = (rows: readonly ArrayLike<number>[], columns: number): Matrix =>
  rows.length > 0 ? Matrix.from(rows) : new Matrix(0, columns);

function stackMoments(rows: readonly Moments[], size: number): StateMoments {
  const [mean, sd, meanError] = MOMENTS.map((key) =>
    stackRows(
      rows.map((row) => row[key]),
      size,
    ),
  );
  return { mean, sd, meanError };
}

/** What `fitDynamicProbit` returns. Times count from 0. Except in `summary`, states are coefficients of X as it was given. */
export class DynamicProbitFit<Exact extends boolean = true> extends FamilyFit<Exact> {
  readonly names: readonly string[];
  readonly encoding: Encoding | undefined;
  /** W as given or as estimated. If it varies, that of the last time. */
  readonly stateNoise: Matrix;
  readonly diagnostics: DynamicProbitDiagnostics;
  readonly #state: DynamicProbitState;
  readonly #steps: readonly Step[];
  readonly #posterior: DrawnPosterior;
  #opened?: { conditioner: Conditioner; last: StatePrior };
  #moments?: StateMoments;
  #draws?: Draws;

  /** @internal */
  constructor(state: DynamicProbitState) {
    super(FORMAT, state);
    this.#state = state;
    this.#steps = stepsOf(state.series);
    this.#posterior = openStates(state, state.seed);
    this.names = Object.freeze(state.names);
    this.encoding = state.encoding && structuredClone(state.encoding);
    this.stateNoise = copyOf(state.series.stateNoise.at(-1)!);
    this.diagnostics = Object.freeze(state.diagnostics);
    Object.freeze(this);
  }

  static fromJSON(json: string | object): DynamicProbitFit<boolean> {
    return new DynamicProbitFit(stateFromJSON(FORMAT, json));
  }

  static fromBytes(bytes: Uint8Array): DynamicProbitFit<boolean> {
    return new DynamicProbitFit(stateFromBytes(FORMAT, bytes));
  }

  /** The smoothed means, given all the outcomes: a row for each time, and a column for each state. */
  get mean(): Matrix {
    return this.#smooth().mean;
  }

  get sd(): Matrix {
    return this.#smooth().sd;
  }

  get meanError(): Matrix {
    return this.#smooth().meanError;
  }

  /** Whole paths, with the states of each time in turn, named as in `x0[12]`. They are made on first use. */
  get draws(): Draws {
    if (this.#draws) return this.#draws;
    const { count, chains, independent } = this.#posterior.layout;
    const names = this.#steps.flatMap((_, t) => this.names.map((name) => `${name}[${t}]`));
    checkAllocation(`${count} paths of ${names.length} states`, count * names.length, 'fit with fewer draws');
    const paths = drawPaths(
      this.#state.series.initial,
      this.#steps,
      this.#posterior.drawStates(),
      this.#stream('paths'),
    );
    return (this.#draws = new Draws(paths, { names, chains, independent }));
  }

  /** A row for each state at each time, given all the outcomes. */
  summary(options: ProbitSummaryOptions = {}): (ParameterSummary & { time: number })[] {
    checkOptions('summary', options, ['level', 'units']);
    const p = this.names.length;
    const rows = summariesOf(
      this.#posterior,
      this.#path(unitsMatrix(p, this.encoding, options.units)),
      (k) => this.names[k % p],
      checkLevel(options.level),
    );
    return rows.map((row, k) => ({ time: Math.floor(k / p), ...row }));
  }

  /**
   * Forecasts, one time after another.
   *
   * @param X - Of the times ahead, in any form that the fit took; or how many they are, to keep the last X.
   * @param system - The matrices of those times. By default, the last ones of the fit.
   */
  predict(X: Future = 1, system: VaryingMatrices = {}): DynamicProbitForecast {
    const { conditioner, last } = this.#open();
    const identity = Matrix.identity(this.names.length);
    let state = last;
    const rows = this.#future(X, system).map((step) => {
      state = advance(step, state);
      const outcomes = this.#posterior.mapMixtures(
        condition(conditioner, quantitiesOf(step.design, state)),
        (mixture, i) => probabilityPositive(mixture, step.noise.get(i, i)),
      );
      return {
        outcomes,
        ...momentsOf(this.#posterior, condition(conditioner, quantitiesOf(identity, state))),
      };
    });
    const table = (key: 'value' | 'error'): Matrix =>
      stackRows(
        rows.map(({ outcomes }) => outcomes.map((each) => each[key])),
        this.#state.series.signs.columns,
      );
    return {
      probability: table('value'),
      probabilityError: table('error'),
      ...stackMoments(rows, identity.rows),
    };
  }

  /**
   * The exact law of the state at `time`, given the outcomes up to and including `given`. By default this is the
   * filtering law. With an earlier `given` it is a forecast, and past the end it keeps the last system matrices.
   */
  stateDistribution(
    time: number = this.#steps.length - 1,
    options: { given?: number } = {},
  ): UnifiedSkewNormal {
    checkOptions('stateDistribution', options, ['given']);
    const [steps, end] = [this.#steps, this.#steps.length - 1];
    const latest = Math.min(checkCount('time', time, 0), end);
    const given = checkNumber('given', options.given ?? latest, { integer: true, min: 0, max: latest });
    const joint = jointOf(this.#state.series.initial, steps.slice(0, given + 1));
    if (joint.latent.mean.length === 0)
      throw new InputError(`every outcome up to time ${given} is missing, so the state is Gaussian`);
    let state = joint.last;
    for (let t = given + 1; t <= time; t++) state = advance(steps[Math.min(t, end)], state);
    if (semidefiniteRoot(state.cov).columns < this.names.length)
      throw new InputError(
        `transition and stateNoise are singular, and leave the state at time ${time} with no density; use filter() or draws`,
      );
    return skewLaw(state, joint.latent);
  }

  /** The filtering moments and one-step probabilities of every time, from one pass of a particle filter. */
  filter(options: ParticleFilterOptions = {}): DynamicProbitFiltering {
    const { mean, cov } = this.#state.series.initial;
    let state = this.#startFilter('filter', options, 0, (count) => ({
      means: addToRows(new Matrix(count, mean.length), mean),
      cov,
    }));
    const rows = this.#steps.map((step) => {
      const { mean, sd, meanError, probability, probabilityError } = new ProbitParticleFilter(
        (state = advanceFilter(state, step)),
      );
      return { mean, sd, meanError, probability, probabilityError };
    });
    const column = (key: 'probability' | 'probabilityError'): Float64Array =>
      Float64Array.from(rows, (row) => row[key]);
    return {
      ...stackMoments(rows, mean.length),
      probability: column('probability'),
      probabilityError: column('probabilityError'),
      warnings: state.warnings,
    };
  }

  /** A filter that goes on from the end of the series, with the last system matrices. */
  particleFilter(options: ParticleFilterOptions = {}): ProbitParticleFilter {
    const { conditioner, last } = this.#open();
    const cloud = (count: number, rng: Stream): Cloud =>
      cloudOf(last, conditioner, this.#posterior, count, rng);
    return new ProbitParticleFilter(this.#startFilter('particleFilter', options, this.#steps.length, cloud));
  }

  /** The series again, from the posterior predictive: a row for each draw, with the outcomes of each time in turn. */
  simulate(options: { seed?: number } = {}): Matrix {
    checkOptions('simulate', options, ['seed']);
    return simulateOutcomes(this.#steps, this.draws, this.#stream('simulate', options.seed));
  }

  /** log p(yₜ | βₜ), with a row for each draw and a column for each time that has an outcome. */
  pointwiseLogLikelihood(): Draws {
    const times = [...this.#steps.keys()].filter((t) => this.#steps[t].signs.some(Boolean));
    const { draws } = this;
    const values = logLikelihoods(this.#steps, times, draws, this.#stream('likelihood'));
    return new Draws(values, {
      names: times.map((t) => `y[${t}]`),
      chains: draws.chains,
      independent: draws.independent,
    });
  }

  protected describe(): string {
    const { rows: times, columns: series } = this.#state.series.signs;
    const { conditioner, last } = this.#open();
    const { mean, sd } = momentsOf(
      this.#posterior,
      condition(conditioner, quantitiesOf(Matrix.identity(this.names.length), last)),
    );
    const variances = diagonal(this.stateNoise);
    const noise = this.diagnostics.tuning ? 'estimated stateNoise' : 'stateNoise';
    return [
      `Dynamic probit: ${series} series at ${times} times`,
      this.describeMethod(),
      formatTable(
        this.names.map((state, j) => ({
          state,
          'last mean': mean[j],
          sd: sd[j],
          [noise]: formatNumber(variances[j], 3),
        })),
      ),
      ...(this.encoding ? [SCALED] : []),
    ].join('\n');
  }

  #stream(key: string, seed: number = this.seed): Stream {
    return Stream.fromSeed(resolveSeed(seed)).split(key);
  }

  #open(): { conditioner: Conditioner; last: StatePrior } {
    if (this.#opened) return this.#opened;
    const { latent, last } = jointOf(this.#state.series.initial, this.#steps);
    return (this.#opened = { conditioner: denseConditioner(latent), last });
  }

  #path(functionals: Matrix = Matrix.identity(this.names.length)): Projection {
    const { series } = this.#state;
    const [size, count] = [countObserved(series), this.#steps.length * this.names.length];
    checkAllocation(`${count} states on ${size} outcomes`, 3 * count * size, 'summarise the draws');
    return condition(
      this.#open().conditioner,
      pathQuantities(functionals, series.initial, this.#steps, size),
    );
  }

  #smooth(): StateMoments {
    if (this.#moments) return this.#moments;
    const found = momentsOf(this.#posterior, this.#path());
    const [mean, sd, meanError] = MOMENTS.map(
      (key) => new Matrix(this.#steps.length, this.names.length, found[key]),
    );
    return (this.#moments = { mean, sd, meanError });
  }

  #future(X: Future, system: VaryingMatrices): Step[] {
    checkOptions('predict', system, SYSTEM_MATRICES);
    const [last, p] = [this.#steps.at(-1)!, this.names.length];
    const m = last.design.rows;
    const isTable = typeof X === 'object' && !isMatrixLike(X) && !isMatrixList(X) && !isVector(X);
    const design =
      typeof X === 'number'
        ? [last.design]
        : toDesigns(isTable ? toNewRows(X as Table, p, this.encoding) : X, m, undefined, p);
    const times = typeof X === 'number' ? checkCount('the number of times', X) : design.length;
    const [transition, stateNoise, noise] = SYSTEM_MATRICES.map((name) =>
      system[name] === undefined ? [last[name]] : toVarying(name, system[name], last[name].rows, times),
    );
    return stepsOf({ design, transition, stateNoise, noise, signs: new Matrix(times, m) });
  }

  #startFilter(
    owner: string,
    options: ParticleFilterOptions,
    time: number,
    cloud: (count: number, rng: Stream) => Cloud,
  ): FilterState {
    const { method, count } = resolveFilterOptions(owner, options, this.names.length);
    const { transition, stateNoise, noise } = this.#steps.at(-1)!;
    const inherited =
      time > 0 ? [...this.warnings, ...(this.#state.evidence.bound ? [VARIATIONAL_START] : [])] : [];
    const [seed, rng] = [resolveSeed(options.seed ?? this.seed), this.#stream(owner, options.seed)];
    const { value, error } = time > 0 ? this.#state.evidence : { value: 0, error: 0 };
    const system = { transition, stateNoise, noise };
    return startFilter(
      {
        seed,
        method,
        names: this.names,
        encoding: this.#state.encoding,
        inherited: inherited.length > 0 ? inherited : undefined,
        system,
        time,
        cloud: cloud(count, rng),
        logEvidence: value,
      },
      rng,
      error * error,
    );
  }
}
