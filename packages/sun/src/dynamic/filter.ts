import { InputError, Matrix, type MatrixLike, type Table } from '@finetti/core';
import {
  Fit,
  checkAllocation,
  checkChoice,
  checkCount,
  checkLevel,
  checkNumber,
  checkOptions,
  formatEstimate,
  formatTable,
  isArrayLike,
  isMatrixLike,
  isRecord,
  range,
  resolveSeed,
  stateFromBytes,
  stateFromJSON,
  toMatrix,
  toNewRows,
  toRegression,
} from '@finetti/core/internal';
import type { GaussianPrior } from '@finetti/dists';
import { Draws, Stream } from '@finetti/dists/internal';
import { addToRows, multiply, multiplyRows } from '@finetti/linalg/internal';
import { SETS } from '@finetti/truncnorm/internal';
import { toShaped, unitsMatrix } from '../engine/matrices.js';
import { evenSample } from '../engine/product.js';
import { type Projection, probabilityPositive } from '../engine/projection.js';
import {
  MOMENTS,
  type Moments,
  type Posterior,
  mixtureMoments,
  samplePosterior,
  summariesOf,
  toColumns,
} from '../engine/solution.js';
import type { ParameterSummary } from '../engine/summary.js';
import type { ProbitPrediction, ProbitSummaryOptions } from '../probit/base.js';
import { FILTER_FORMAT, type FilterState, advanceFilter, startFilter } from './filter-state.js';
import { likelihoodVariance } from './lineage.js';
import { type Cloud, FILTER_METHODS, type FilterMethod, collapse, predictCloud } from './particles.js';
import {
  type Outcome,
  SYSTEM_MATRICES,
  type SquareLike,
  type Step,
  type SystemMatrices,
  toInitial,
  toSigns,
  toSquare,
} from './system.js';

/** The model of a particle filter. */
export interface ProbitSystem extends SystemMatrices {
  /** How many states there are, or their names. */
  states: number | readonly string[];
  stateNoise: SquareLike;
  /** Of the state before the first update, N(0, 25·I) by default. */
  prior?: GaussianPrior;
}

export interface ParticleFilterOptions {
  /**
   * `'raoBlackwellized'`, the default, is the most accurate, and the only particle filter that suits a state with
   * little or no noise. `'bootstrap'` and `'extendedKalman'` are baselines.
   */
  method?: FilterMethod;
  /** 12,000 by default. It is rounded up to a multiple of 12. */
  particles?: number;
  seed?: number;
}

/** The next time: F, and any system matrices that differ from the filter's own. */
export interface FilterInput extends SystemMatrices {
  /**
   * A row for each series, or a vector for one. After a fit to a `design`, a raw row. By default, each series is a
   * state.
   */
  X?: ArrayLike<number> | MatrixLike | Readonly<Record<string, unknown>>;
}

export function resolveFilterOptions(
  owner: string,
  options: ParticleFilterOptions,
  size: number,
): { method: FilterMethod; count: number } {
  checkOptions(owner, options, ['method', 'particles', 'seed']);
  const method = checkChoice('method', options.method ?? 'raoBlackwellized', FILTER_METHODS);
  const count = SETS * Math.ceil(checkCount('particles', options.particles ?? 12_000) / SETS);
  checkAllocation(`${count} particles`, 4 * count * size, 'use fewer particles');
  return { method, count: method === 'extendedKalman' ? 1 : count };
}

export const SCALED = 'These are of the scaled columns of the design; summary() has the units of the table.';

/** Neighbouring particles are relatives, so consecutive sets of them give the errors. */
function posteriorOf({ means }: Cloud): Posterior {
  return samplePosterior(
    evenSample(means.rows > 1 ? means : addToRows(new Matrix(SETS, means.columns), means.data)),
  );
}

function projectCloud({ cov }: Cloud, loadings: Matrix = Matrix.identity(cov.rows)): Projection {
  const { data } = multiplyRows(multiply(loadings, cov), loadings);
  const variance = Float64Array.from(range(loadings.rows), (j) => Math.max(data[j * (loadings.rows + 1)], 0));
  return { offset: new Float64Array(loadings.rows), loadings, variance };
}

/** A filter after some updates. Its figures are of the state at the last of them. */
export class ProbitParticleFilter extends Fit {
  /** How many times it has seen. */
  readonly time: number;
  readonly names: readonly string[];
  /** The probability that the last outcomes had before they were seen, and its Monte Carlo standard error. */
  readonly probability: number;
  readonly probabilityError: number;
  /** The log likelihood of all the outcomes. */
  readonly logEvidence: number;
  /** `ess` is the effective number of particles at the last update. */
  readonly diagnostics: { readonly method: FilterMethod; readonly particles: number; readonly ess: number };
  readonly #state: FilterState;
  #moments?: Moments;

  /** @internal */
  constructor(state: FilterState) {
    super(FILTER_FORMAT, state);
    this.#state = state;
    this.time = state.time;
    this.names = Object.freeze(state.names);
    this.probability = Math.exp(state.last.logProbability);
    this.probabilityError = this.probability * state.last.relativeError;
    this.logEvidence = state.logEvidence;
    this.diagnostics = Object.freeze({
      method: state.method,
      particles: state.cloud.means.rows,
      ess: state.last.ess,
    });
    Object.freeze(this);
  }

  static fromJSON(json: string | object): ProbitParticleFilter {
    return new ProbitParticleFilter(stateFromJSON(FILTER_FORMAT, json));
  }

  static fromBytes(bytes: Uint8Array): ProbitParticleFilter {
    return new ProbitParticleFilter(stateFromBytes(FILTER_FORMAT, bytes));
  }

  get logEvidenceError(): number {
    return Math.sqrt(likelihoodVariance(this.#state.lineage));
  }

  get mean(): Float64Array {
    return this.#findMoments().mean;
  }

  get sd(): Float64Array {
    return this.#findMoments().sd;
  }

  get meanError(): Float64Array {
    return this.#findMoments().meanError;
  }

  /** A draw of the state for each particle. The extended Kalman filter, which has none, gives 4000. */
  get draws(): Draws {
    const { means, cov } = this.#state.cloud;
    const cloud = {
      means: means.rows > 1 ? means : addToRows(new Matrix(4000, means.columns), means.data),
      cov,
    };
    const rng = Stream.fromSeed(this.seed).split('draws').split(this.time);
    return new Draws(collapse(cloud, rng).means, { names: this.names, independent: means.rows === 1 });
  }

  /** The filter one time later. This one is unchanged. A missing outcome is null, and a design's may be its label. */
  update(next: FilterInput & { y: Outcome | string | ArrayLike<Outcome> }): ProbitParticleFilter {
    checkOptions('update', next, ['y', 'X', ...SYSTEM_MATRICES]);
    if (!('y' in next)) throw new InputError(`y at time ${this.time} is absent; give null if it is missing`);
    const [name, response] = [`y at time ${this.time}`, this.#state.encoding?.response];
    const isLabel = response?.type === 'categorical' && typeof next.y === 'string';
    const signs = toSigns(
      name,
      isLabel ? response.levels.indexOf(checkChoice(name, next.y, response.levels)) : next.y,
    );
    return new ProbitParticleFilter(advanceFilter(this.#state, { ...this.#step(next, signs.length), signs }));
  }

  /** P(y = 1) for each series at the next time. */
  predict(next: FilterInput = {}): ProbitPrediction {
    checkOptions('predict', next, ['X', ...SYSTEM_MATRICES]);
    const step = this.#step(next);
    const cloud = predictCloud(step, this.#state.cloud);
    const results = posteriorOf(cloud).mapMixtures(projectCloud(cloud, step.design), (mixture, i) =>
      probabilityPositive(mixture, step.noise.get(i, i)),
    );
    const { value, error } = toColumns(results, ['value', 'error']);
    return { probability: value, probabilityError: error };
  }

  /** A row for each state. */
  summary(options: ProbitSummaryOptions = {}): ParameterSummary[] {
    checkOptions('summary', options, ['level', 'units']);
    const { cloud, encoding } = this.#state;
    return summariesOf(
      posteriorOf(cloud),
      projectCloud(cloud, unitsMatrix(this.names.length, encoding, options.units)),
      (j) => this.names[j],
      checkLevel(options.level),
    );
  }

  protected describe(): string {
    const { method, particles } = this.diagnostics;
    const { mean, sd, meanError } = this.#findMoments();
    const error = this.logEvidenceError;
    return [
      `Probit filter after ${this.time} times: ${method}${particles > 1 ? `, ${particles} particles` : ''}`,
      `log evidence ${error ? formatEstimate(this.logEvidence, error) : this.logEvidence.toFixed(4)}`,
      formatTable(
        this.names.map((parameter, j) => ({ parameter, mean: mean[j], sd: sd[j], meanError: meanError[j] })),
      ),
      ...(this.#state.encoding ? [SCALED] : []),
    ].join('\n');
  }

  #findMoments(): Moments {
    const { cloud } = this.#state;
    return (this.#moments ??= toColumns(
      posteriorOf(cloud).mapMixtures(projectCloud(cloud), mixtureMoments),
      MOMENTS,
    ));
  }

  #step({ X, ...given }: FilterInput, series?: number): Step {
    const [p, { system, encoding }] = [this.names.length, this.#state];
    const at = (name: string): string => `${name} at time ${this.time}`;
    if (X === undefined && (series ?? p) !== p)
      throw new InputError(`${at('X')} is needed, as ${series} × ${p}`);
    const list = (isArrayLike(X) || isRecord(X)) && !isMatrixLike(X) ? [X] : (X ?? Matrix.identity(p));
    const isRaw = isRecord(X) && !isArrayLike(X) && !isMatrixLike(X);
    const rows = isRaw ? toNewRows(list as Table, p, encoding) : toMatrix(at('X'), list);
    const design = toShaped(at('X'), rows, series ?? rows.rows, p);
    const own = (name: 'transition' | 'stateNoise'): Matrix =>
      given[name] === undefined ? system[name] : toSquare(name, at(name), given[name], p);
    const noise = toSquare('noise', at('noise'), given.noise ?? system.noise, design.rows);
    return {
      design,
      transition: own('transition'),
      stateNoise: own('stateNoise'),
      noise,
      signs: new Float64Array(0),
    };
  }
}

/**
 * A filter for binary outcomes as they arrive, whose time and memory for each do not grow (Fasano 2021, section 3.4.2).
 *
 * @example
 * let filter = probitParticleFilter({ states: 2, stateNoise: 0.01 }, { seed: 1 });
 * filter = filter.update({ X: [1, 0.5], y: 1 });
 * filter.predict({ X: [1, -0.2] }).probability;
 */
export function probitParticleFilter(
  system: ProbitSystem,
  options: ParticleFilterOptions = {},
): ProbitParticleFilter {
  checkOptions('the system of probitParticleFilter', system, ['states', 'prior', ...SYSTEM_MATRICES]);
  const { states, transition = 1, stateNoise, noise = 1 } = system;
  const p = checkCount('states', Array.isArray(states) ? states.length : states);
  const { method, count } = resolveFilterOptions('probitParticleFilter', options, p);
  const row = { X: new Matrix(1, p), y: [0], names: typeof states === 'number' ? undefined : states };
  const { mean, cov } = toInitial(system.prior, p);
  const seed = resolveSeed(options.seed);
  const series = isArrayLike(noise)
    ? noise.length
    : typeof noise === 'object'
      ? toMatrix('noise', noise).rows
      : 0;
  const start = {
    seed,
    method,
    names: toRegression('probitParticleFilter', row).names,
    system: {
      transition: toSquare('transition', 'transition', transition, p),
      stateNoise: toSquare('stateNoise', 'stateNoise', stateNoise, p),
      noise: series ? toSquare('noise', 'noise', noise, series) : checkNumber('noise', noise, { above: 0 }),
    },
    time: 0,
    cloud: { means: addToRows(new Matrix(count, p), mean), cov },
    logEvidence: 0,
  };
  return new ProbitParticleFilter(startFilter(start, Stream.fromSeed(seed).split('filter')));
}
