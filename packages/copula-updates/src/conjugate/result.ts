import { InputError, type SavedFit } from '@finetti/core';
import {
  Fit,
  type NumberRule,
  checkLevel,
  checkOptions,
  formatCount,
  formatNumber,
  stateFromBytes,
  stateFromJSON,
} from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { checkSampleSize, resolveRng } from '@finetti/dists/internal';
import { type ConditionalOptions, type PerPoint, perPoint, toPoints } from '../density/points.js';
import { OPEN, type Opening } from '../resampling/opening.js';
import { type ConjugateCopula, type ConjugateModel, type CustomCopula, toCopula } from './copula.js';
import { type Observations, learn } from './learn.js';
import { Process, lawAt } from './process.js';
import { type Law, makeSequence } from './sequence.js';
import { FORMAT, type SequenceState, savedCopula } from './state.js';

export interface CopulaUpdateOptions {
  copula: ConjugateModel | CustomCopula;
}

/** A new observation. The mean and sd are undefined if they do not exist, and for your own copula. */
export interface PredictiveSummary {
  parameter: string;
  mean: number | undefined;
  sd: number | undefined;
  median: number;
  lower: number;
  upper: number;
}

type Values = number | ArrayLike<number>;

/**
 * The predictive distribution from `copulaUpdate`. For a Gaussian process, the option `given` holds one location for
 * all the values, or a matrix with a row for each.
 */
export class CopulaUpdateFit extends Fit {
  readonly rows: number;
  /** Σ log p(yᵢ | earlier data), which for a conjugate model is the log marginal likelihood. */
  readonly logEvidence: number;
  readonly #state: SequenceState;
  readonly #copula: ConjugateCopula | CustomCopula;
  readonly #predictive: Law | Process;

  /** @internal */
  constructor(state: SequenceState, given: unknown) {
    super(FORMAT, state);
    if (!state.copula && !given)
      throw new InputError('this fit was made with your own copula or kernel; pass it again, as { copula }');
    const copula = (this.#copula = state.copula ?? toCopula(given));
    if (!state.copula && (state.X ? !('kernel' in copula && 'type' in copula) : 'type' in copula))
      throw new InputError(
        `copula must be the one that made this fit: ${state.X ? 'a Gaussian process with your kernel' : 'your own'}`,
      );
    this.#state = state;
    this.#predictive =
      'type' in copula && copula.type === 'gaussianProcess'
        ? new Process(copula, state.X!, state.turns)
        : makeSequence(copula, state.turns).law();
    this.rows = state.turns.length;
    this.logEvidence = state.logEvidence;
    Object.freeze(this);
  }

  /** Opens what `JSON.stringify` wrote. Pass again a `copula` that held your own functions. */
  static fromJSON(json: string | SavedFit, callbacks: Partial<CopulaUpdateOptions> = {}): CopulaUpdateFit {
    checkOptions('fromJSON', callbacks, ['copula']);
    return new CopulaUpdateFit(stateFromJSON(FORMAT, json), callbacks.copula);
  }

  /** Opens what `toBytes` wrote, as `fromJSON` does. */
  static fromBytes(
    bytes: Uint8Array | ArrayBuffer,
    callbacks: Partial<CopulaUpdateOptions> = {},
  ): CopulaUpdateFit {
    checkOptions('fromBytes', callbacks, ['copula']);
    return new CopulaUpdateFit(stateFromBytes(FORMAT, bytes), callbacks.copula);
  }

  #laws(given: ConditionalOptions['given']): Law[] {
    const predictive = this.#predictive;
    if (predictive instanceof Process) {
      if (given === undefined)
        throw new InputError('a Gaussian process needs locations; pass them as { given }');
      return predictive.sitesAt(toPoints('given', given, predictive.X.columns, {})).map(lawAt);
    }
    if (given !== undefined)
      throw new InputError('given is for the locations of a Gaussian process; leave it out');
    return [predictive];
  }

  #each<Input>(
    method: string,
    input: Input,
    options: ConditionalOptions,
    of: (law: Law, x: number) => number,
    rule: NumberRule = { infinite: true },
  ): PerPoint<Input> {
    checkOptions(method, options, ['given']);
    const values = toPoints(method === 'quantile' ? 'p' : 'points', input, 1, rule).data;
    const laws = this.#laws(options.given);
    if (laws.length !== 1 && laws.length !== values.length)
      throw new InputError(`given must have one row for each of ${values.length} values, got ${laws.length}`);
    return perPoint(
      input,
      values.map((x, p) => of(laws[p % laws.length], x)),
    );
  }

  logPdf<Input extends Values>(points: Input, options: ConditionalOptions = {}): PerPoint<Input> {
    return this.#each('logPdf', points, options, (law, x) => law.logPdf(x));
  }

  pdf<Input extends Values>(points: Input, options: ConditionalOptions = {}): PerPoint<Input> {
    return this.#each('pdf', points, options, (law, x) => Math.exp(law.logPdf(x)));
  }

  cdf<Input extends Values>(points: Input, options: ConditionalOptions = {}): PerPoint<Input> {
    return this.#each('cdf', points, options, (law, x) => law.cdf(x));
  }

  sf<Input extends Values>(points: Input, options: ConditionalOptions = {}): PerPoint<Input> {
    return this.#each('sf', points, options, (law, x) => law.sf(x));
  }

  quantile<Input extends Values>(p: Input, options: ConditionalOptions = {}): PerPoint<Input> {
    return this.#each('quantile', p, options, (law, x) => law.quantile(x), { min: 0, max: 1 });
  }

  /** Exact draws, each of the next observation. Pass `createRng(seed)` to make them repeatable. */
  sample(n: number, rng?: Rng, options: ConditionalOptions = {}): Float64Array {
    const stream = resolveRng(rng);
    return this.quantile(
      new Float64Array(checkSampleSize(n, 1)).map(() => stream.uniform()),
      options,
    );
  }

  /** A new fit that has also seen these observations. */
  update(data: Observations): CopulaUpdateFit {
    return new CopulaUpdateFit(learn(this.#state, this.#copula, data), this.#copula);
  }

  /** The next observation; for a Gaussian process, at each `given` location, or else at those of the data. */
  summary(options: { level?: number } & ConditionalOptions = {}): PredictiveSummary[] {
    checkOptions('summary', options, ['level', 'given']);
    const level = checkLevel(options.level);
    const { X } = this.#state;
    return this.#laws(options.given ?? X).map(({ mean, variance, quantile }, p) => {
      const [median, lower, upper] = [0, -level, level].map((side) => quantile((1 + side) / 2));
      return {
        parameter: X ? `y[${p}]` : 'y',
        mean,
        sd: variance && Math.sqrt(variance),
        median,
        lower,
        upper,
      };
    });
  }

  /** @internal */
  [OPEN](): Opening {
    return { sequence: { state: this.#state, copula: this.#copula } };
  }

  protected describe(): string {
    const model = 'type' in this.#copula ? this.#copula.type : 'custom';
    return `Copula updates (${model}) of ${formatCount(this.rows, 'observation')}\nlog evidence: ${formatNumber(this.logEvidence, 8)}`;
  }
}

/**
 * Updates a predictive by a sequence of copulas, pᵢ(y) = pᵢ₋₁(y)·cᵢ(Pᵢ₋₁(y), Pᵢ₋₁(yᵢ)), in the order of the data (Hahn,
 * Martin and Walker 2018). Those of `conjugateCopula` give the Bayesian predictive exactly.
 *
 * @param data - A vector, which may be empty, or `{ X, y }` for a Gaussian process.
 * @example
 * const copula = conjugateCopula({ type: 'exponential', shape: 2, rate: 1 });
 * copulaUpdate([0.4, 1.9, 0.7], { copula }).sf(3);
 */
export function copulaUpdate(data: Observations, options: CopulaUpdateOptions): CopulaUpdateFit {
  checkOptions('copulaUpdate', options ?? {}, ['copula']);
  const copula = toCopula(options?.copula);
  const empty = {
    seed: 0,
    warnings: [],
    copula: savedCopula(copula),
    turns: new Float64Array(),
    logEvidence: 0,
  };
  return new CopulaUpdateFit(learn(empty, copula, data), copula);
}
