import { type Encoding, InputError, Matrix, type MatrixLike, type Table } from '@finetti/core';
import {
  type Combination,
  Fit,
  type MatrixData,
  type SavedFormat,
  checkAllocation,
  checkChoice,
  checkLevel,
  checkNumber,
  checkOptions,
  formatTable,
  isArrayLike,
  isRecord,
  originalUnits,
  range,
  resolveSeed,
  rowBlock,
  submatrix,
  suggest,
  toNewRows,
  toVector,
} from '@finetti/core/internal';
import { Draws, Stream, applyNormal } from '@finetti/dists/internal';
import { multiplyRows } from '@finetti/linalg/internal';
import type { WeightedSample } from '@finetti/truncnorm/internal';
import { type MarginalPoint, marginalPoints } from '../engine/marginal.js';
import { type Projection, mapMixtures, probabilityPositive } from '../engine/projection.js';
import { type ParameterSummary, summarizeMixture } from '../engine/summary.js';
import { type Basis, coordinates, project } from '../linear/basis.js';
import { checkMagnitude, withColumns } from '../linear/model.js';
import { type ProbitData, signRows } from './data.js';

export interface ProbitSummaryOptions {
  /** Of the credible intervals, 0.95 by default. */
  level?: number;
  /** For a `design`: the `'original'` units of the table (the default), or the scaled ones of X. */
  units?: 'original' | 'design';
}

export interface MarginalOptions extends Pick<ProbitSummaryOptions, 'units'> {
  /** Where to evaluate. By default, 101 even steps that span the posterior. */
  at?: number | ArrayLike<number>;
}

export interface ProbitPrediction {
  /** P(y = 1) for each row, with the uncertainty of the coefficients integrated out. */
  readonly probability: Float64Array;
  /** Its Monte Carlo standard error. */
  readonly probabilityError: Float64Array;
}

/** A posterior as a mixture of normals, one for each state. */
export interface Mixtures {
  readonly sample: WeightedSample;
  readonly basis: Basis;
}

/** What a method supplies. Each function is called once at most. */
export interface Source {
  mixtures(): Mixtures;
  /** Mixtures that are better for densities, if there are any. */
  smooth?(): Mixtures | undefined;
  /** Of every coefficient of the model. */
  draws(): Matrix;
  readonly layout: { readonly count: number; readonly chains: number; readonly independent: boolean };
  /** Where these are known in closed form. */
  moments?(projection: Projection): { mean: Float64Array; sd: Float64Array };
}

const SHOWN = 12;

/** What exact and variational probit fits share. `mean`, `sd` and `draws` are of the coefficients of X, as it was given. */
export abstract class ProbitResult extends Fit {
  readonly names: readonly string[];
  /** How raw rows become rows of X, if the data came from `design`. */
  readonly encoding: Encoding | undefined;
  readonly #data: ProbitData;
  readonly #source: Source;
  #mixtures?: Mixtures;
  #smooth?: Mixtures;
  #draws?: Draws;

  protected constructor(format: SavedFormat<ProbitData>, data: ProbitData, source: Source) {
    super(format, data);
    this.#data = data;
    this.#source = source;
    this.names = Object.freeze(data.names);
    this.encoding = data.encoding && structuredClone(data.encoding);
  }

  /** Draws of the coefficients. They are made from the latent values on first use, as they can be large. */
  get draws(): Draws {
    const { chains, independent } = this.#source.layout;
    return (this.#draws ??= new Draws(withColumns(this.#source.draws(), this.names.length), {
      names: this.names,
      chains,
      independent,
    }));
  }

  /** A row for each coefficient. These are sharper than the same figures from `draws`. */
  summary(options: ProbitSummaryOptions = {}): ParameterSummary[] {
    checkOptions('summary', options, ['level', 'units']);
    const level = checkLevel(options.level);
    const { sample, basis } = this.#open();
    const projection = project(basis, this.#coefficients(options.units));
    const known = this.#source.moments?.(projection);
    return mapMixtures(sample, projection, (mixture, j) => ({
      ...summarizeMixture(this.names[j], mixture, level),
      ...(known && { mean: known.mean[j], sd: known.sd[j], meanError: 0, sdError: 0 }),
    }));
  }

  /**
   * The posterior density and cdf of a coefficient, or of a linear combination, with a row for each point.
   *
   * @param of - A name, an index, a weight for each coefficient, or weights by name: `{ glu: 1, bmi: -1 }`.
   */
  marginal(
    of: string | number | ArrayLike<number> | Readonly<Record<string, number>>,
    options: MarginalOptions = {},
  ): MarginalPoint[] {
    checkOptions('marginal', options, ['at', 'units']);
    const weights = this.#weights(of);
    const functional = new Matrix(1, this.#data.model.rows.columns);
    this.#coefficients(options.units).forEach((own, j) =>
      own.indices.forEach((index, k) => (functional.data[index] += weights[j] * own.weights[k])),
    );
    if (functional.data.every((x) => x === 0))
      throw new InputError('a marginal needs a weight that is not 0');
    const { at } = options;
    const points =
      at === undefined ? at : toVector('at', typeof at === 'number' ? [at] : at, { infinite: true });
    const { sample, basis } = (this.#smooth ??= this.#source.smooth?.() ?? this.#open());
    // The squares of the weights must not leave the doubles, and a power of 2 scales them exactly.
    const largest = functional.data.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    const unit = 2 ** Math.floor(Math.log2(largest));
    functional.data.forEach((x, j) => (functional.data[j] = x / unit));
    const scaled = points?.map((x) => x / unit);
    const [rows] = mapMixtures(sample, project(basis, functional), (mixture) =>
      marginalPoints(mixture, scaled),
    );
    return rows.map((row, k) => ({
      ...row,
      x: points?.[k] ?? row.x * unit,
      pdf: row.pdf / unit,
      pdfError: row.pdfError / unit,
    }));
  }

  /** @param rows - Raw rows if the data came from `design`, or rows like those of X. By default, the fitted rows. */
  predict(rows?: MatrixLike | Table): ProbitPrediction {
    const X = withColumns(this.#rows(rows), this.#data.model.rows.columns);
    const { sample, basis } = this.#open();
    const results = mapMixtures(sample, project(basis, X), (mixture) => probabilityPositive(mixture, 1));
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
    const { model, y } = this.#data;
    const values = this.#linearPredictors(withColumns(rowBlock(model.rows, 0, y.length), this.names.length));
    applyNormal('logCdf', values.data);
    const names = Array.from(y, (_, i) => `y[${i}]`);
    return new Draws(values, { names, chains: this.draws.chains, independent: this.draws.independent });
  }

  /** The lines of `describe` that show the first coefficients. */
  protected table(
    columnsOf: (projection: Projection, mixtures: Mixtures) => Record<string, Float64Array>,
  ): string[] {
    const shown = this.#coefficients('original').slice(0, SHOWN);
    const columns = Object.entries(columnsOf(project(this.#open().basis, shown), this.#open()));
    const rows = shown.map((_, j) => ({
      parameter: this.names[j],
      ...Object.fromEntries(columns.map(([name, values]) => [name, values[j]])),
    }));
    const hidden = this.names.length - SHOWN;
    return [formatTable(rows, SHOWN), ...(hidden > 0 ? [`… and ${hidden} more`] : [])];
  }

  #open(): Mixtures {
    return (this.#mixtures ??= this.#source.mixtures());
  }

  #coefficients(units: unknown = 'original'): Combination[] {
    const { encoding, names } = this.#data;
    const original = checkChoice('units', units, ['original', 'design']) === 'original';
    return encoding && original ? originalUnits(encoding) : coordinates(names.length);
  }

  #weights(of: unknown): Float64Array {
    const { names } = this;
    const weights = new Float64Array(names.length);
    if (typeof of === 'string') return this.#weights({ [of]: 1 });
    if (isArrayLike(of)) {
      if (of.length === names.length) return toVector('weights', of);
      throw new InputError(
        `a marginal needs a weight for each of the ${names.length} coefficients, got ${of.length}`,
      );
    }
    if (!isRecord(of))
      weights[checkNumber('the index', of, { integer: true, min: 0, below: names.length })] = 1;
    else {
      for (const [name, weight] of Object.entries(of)) {
        if (!names.includes(name))
          throw new InputError(`there is no coefficient '${name}'; ${suggest(name, names)}`);
        weights[names.indexOf(name)] = checkNumber(`the weight of ${name}`, weight);
      }
    }
    return weights;
  }

  #rows(rows: MatrixLike | Table | undefined): Matrix {
    const { model, y, names, encoding } = this.#data;
    if (rows === undefined) return signRows(submatrix(model.rows, range(y.length), range(names.length)), y);
    const X = toNewRows(rows, names.length, encoding);
    checkMagnitude({ rows: withColumns(X, model.rows.columns), prior: model.prior });
    return X;
  }

  #linearPredictors(rows: MatrixData): Matrix {
    const { count } = this.#source.layout;
    checkAllocation(`${count} draws for ${rows.rows} rows`, count * rows.rows, 'fit with fewer draws');
    return multiplyRows(this.draws, rows);
  }
}
