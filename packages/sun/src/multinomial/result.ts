import { type Encoding, Matrix, type MatrixLike, type Table } from '@finetti/core';
import {
  type Combination,
  checkAllocation,
  checkChoice,
  checkLevel,
  checkOptions,
  formatList,
  formatTable,
  originalUnits,
  range,
  resolveSeed,
  rowBlock,
  stateFromBytes,
  stateFromJSON,
} from '@finetti/core/internal';
import { Draws, Stream } from '@finetti/dists/internal';
import { createOrthant } from '../engine/orthant.js';
import { FamilyFit } from '../engine/result.js';
import {
  type DrawnPosterior,
  type FamilyDiagnostics,
  MOMENTS,
  type Moments,
  inStretches,
  momentsOf,
  openStates,
  summariesOf,
} from '../engine/solution.js';
import type { ParameterSummary } from '../engine/summary.js';
import { coordinates } from '../linear/basis.js';
import type { ProbitSummaryOptions } from '../probit/base.js';
import { type Coefficients, latentCoefficients, plainCoefficients } from './coefficients.js';
import { type Label, toNewUnits } from './data.js';
import { ChoiceDesign } from './design.js';
import { classProbabilities } from './predict.js';
import { simulateChoices } from './simulate.js';
import { FORMAT, type MultinomialProbitState, coefficientNames } from './state.js';

export interface MultinomialProbitPrediction {
  /** A row for each unit, and a column for each of the fit's `classes`. */
  readonly probability: Matrix;
  /** Its Monte Carlo standard error. */
  readonly probabilityError: Matrix;
  /** The most probable class of each unit. */
  readonly label: Label[];
}

type Units = MatrixLike | readonly MatrixLike[] | Table;

// How many units, and how many coefficients, are projected at a time.
const [UNITS, COEFFICIENTS] = [32, 4096];
const SHOWN = 12;

/** What `fitMultinomialProbit` returns. `mean`, `sd` and `draws` are of the coefficients of X, as it was given. */
export class MultinomialProbitFit<Exact extends boolean = true> extends FamilyFit<Exact> {
  readonly classes: readonly Label[];
  /** Of the coefficients, as in `age[bus]`. */
  readonly names: readonly string[];
  readonly encoding: Encoding | undefined;
  readonly diagnostics: FamilyDiagnostics;
  readonly #design: ChoiceDesign;
  readonly #posterior: DrawnPosterior;
  readonly #open: () => Coefficients;
  #moments?: Moments;
  #draws?: Draws;

  /** @internal */
  constructor(state: MultinomialProbitState) {
    super(FORMAT, state);
    const { problem, space } = state;
    let coefficients: Coefficients | undefined;
    this.#design = new ChoiceDesign(problem);
    this.#posterior = openStates(state, state.seed);
    this.#open = () =>
      (coefficients ??=
        space === 'latent' ? latentCoefficients(this.#design) : plainCoefficients(this.names.length));
    this.classes = Object.freeze(problem.classes);
    this.names = Object.freeze(coefficientNames(problem));
    this.encoding = problem.encoding && structuredClone(problem.encoding);
    this.diagnostics = Object.freeze(state.diagnostics);
    Object.freeze(this);
  }

  static fromJSON(json: string | object): MultinomialProbitFit<boolean> {
    return new MultinomialProbitFit(stateFromJSON(FORMAT, json));
  }

  static fromBytes(bytes: Uint8Array): MultinomialProbitFit<boolean> {
    return new MultinomialProbitFit(stateFromBytes(FORMAT, bytes));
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

  /** Draws of the coefficients. They are made on first use, as they can be large. */
  get draws(): Draws {
    if (this.#draws) return this.#draws;
    const [{ count, chains, independent }, { names }] = [this.#posterior.layout, this];
    checkAllocation(
      `${count} draws of ${names.length} coefficients`,
      count * names.length,
      'fit with fewer draws',
    );
    const values = this.#open().draw(this.#posterior.drawStates(), this.#stream('coefficients'));
    return (this.#draws = new Draws(values, { names, chains, independent }));
  }

  /** A row for each coefficient. */
  summary(options: ProbitSummaryOptions = {}): ParameterSummary[] {
    checkOptions('summary', options, ['level', 'units']);
    const [level, all] = [checkLevel(options.level), this.#functionals(options.units)];
    return inStretches(all.length, COEFFICIENTS / 16, (from, to) =>
      summariesOf(
        this.#posterior,
        this.#open().projectSparse(all.slice(from, to)),
        (j) => this.names[from + j],
        level,
      ),
    );
  }

  /** @param units - Raw rows if the data came from `design`, or else as X was given. By default, the fitted ones. */
  predict(units?: Units): MultinomialProbitPrediction {
    const { choices, width } = this.#design;
    const [X, rowsEach] = this.#units(units);
    const results = inStretches(X.rows / rowsEach, UNITS, (from, to) => {
      const projection = this.#open().project(
        this.#design.functionals(rowBlock(X, from * rowsEach, to * rowsEach)),
      );
      const mixtures = this.#posterior.mapMixtures(projection, (mixture) => mixture);
      return Array.from(range(to - from), (i) => {
        const [first, end] = [i * width, (i + 1) * width];
        return classProbabilities(
          choices,
          mixtures.slice(first, end),
          projection.covOf(first, end),
          this.#stream('predict'),
        );
      });
    });
    const table = (key: 'value' | 'error'): Matrix =>
      new Matrix(
        results.length,
        choices.length,
        Float64Array.from(results.flat(), (each) => each[key]),
      );
    const label = results.map(
      (row) => this.classes[row.reduce((best, each, l) => (each.value > row[best].value ? l : best), 0)],
    );
    return { probability: table('value'), probabilityError: table('error'), label };
  }

  /** New choices from the posterior predictive, as indices of `classes`: a row for each draw, and a column for each unit. */
  simulate(units?: Units, options: { seed?: number } = {}): Matrix {
    checkOptions('simulate', options, ['seed']);
    const [X, rowsEach] = this.#units(units);
    checkAllocation(
      `draws for ${X.rows / rowsEach} units`,
      (this.draws.rows * X.rows) / rowsEach,
      'fit with fewer draws',
    );
    return simulateChoices(this.#design, this.draws, X, this.#stream('simulate', options.seed));
  }

  /** log p(yᵢ | β), with a row for each draw and a column for each unit. Beyond four classes, each is an estimate. */
  pointwiseLogLikelihood(): Draws {
    const [{ choices, units, problem }, { draws }] = [this.#design, this];
    checkAllocation(`draws for ${units.length} units`, draws.rows * units.length, 'fit with fewer draws');
    const orthants = choices.map(({ noise }) => createOrthant(noise.cov, 64));
    const [values, rng] = [new Matrix(draws.rows, units.length), this.#stream('likelihood')];
    for (let r = 0, k = 0; r < draws.rows; r++) {
      const { data } = this.#design.times(rowBlock(draws, r, r + 1));
      units.forEach(
        ([first], i) =>
          (values.data[k++] = orthants[problem.chosen[i]].logProbability(data.subarray(first), rng)),
      );
    }
    return new Draws(values, {
      names: units.map((_, i) => `y[${i}]`),
      chains: draws.chains,
      independent: draws.independent,
    });
  }

  protected describe(): string {
    const { model, chosen } = this.#design.problem;
    const { mean, sd, meanError } = momentsOf(
      this.#posterior,
      this.#open().projectSparse(this.#functionals().slice(0, SHOWN)),
    );
    const rows = Array.from(mean, (_, j) => ({
      parameter: this.names[j],
      mean: mean[j],
      sd: sd[j],
      meanError: meanError[j],
    }));
    const hidden = this.names.length - SHOWN;
    return [
      `Multinomial probit, ${model}: ${chosen.length} units, and the classes ${formatList(this.classes.map(String))}`,
      this.describeMethod(),
      formatTable(rows, SHOWN),
      ...(hidden > 0 ? [`… and ${hidden} more`] : []),
    ].join('\n');
  }

  #stream(key: string, seed: number = this.seed): Stream {
    return Stream.fromSeed(resolveSeed(seed)).split(key);
  }

  /** Their rows, and how many of those each has. */
  #units(units: Units | undefined): [Matrix, number] {
    const { problem } = this.#design;
    return [
      units === undefined ? problem.X : toNewUnits(problem, units),
      problem.X.rows / problem.chosen.length,
    ];
  }

  #functionals(units: unknown = 'original'): Combination[] {
    const original = checkChoice('units', units, ['original', 'design']) === 'original';
    if (!this.encoding || !original) return coordinates(this.names.length);
    const each = originalUnits(this.encoding);
    return this.names.map((_, j) => {
      const { indices, weights } = each[j % each.length];
      return { indices: indices.map((index) => index + j - (j % each.length)), weights };
    });
  }

  #findMoments(): Moments {
    if (this.#moments) return this.#moments;
    const all = coordinates(this.names.length);
    const parts = inStretches(all.length, COEFFICIENTS, (from, to) => [
      momentsOf(this.#posterior, this.#open().projectSparse(all.slice(from, to))),
    ]);
    const [mean, sd, meanError] = MOMENTS.map((key) =>
      Float64Array.from(parts.flatMap((part) => [...part[key]])),
    );
    return (this.#moments = { mean, sd, meanError });
  }
}
