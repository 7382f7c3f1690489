import { type Encoding, InputError, Matrix, type MatrixLike, type Table } from '@finetti/core';
import {
  checkAllocation,
  checkLevel,
  checkOptions,
  formatNumber,
  range,
  resolveSeed,
  rowBlock,
  selectRows,
  stateFromBytes,
  stateFromJSON,
  toNewRows,
  transpose,
} from '@finetti/core/internal';
import { Draws, Stream, applyNormal } from '@finetti/dists/internal';
import {
  type Kernel,
  addScaled,
  addToRows,
  multiply,
  multiplyRows,
  rowGram,
  rowSquares,
  scaleColumns,
  semidefiniteRoot,
  termsOf,
  times,
  toKernel,
} from '@finetti/linalg/internal';
import type { StructuredFactor } from '@finetti/truncnorm/internal';
import { denseConditioner } from '../engine/conditioner.js';
import { asRows, unitsMatrix } from '../engine/matrices.js';
import { probabilityPositive } from '../engine/projection.js';
import { FamilyFit } from '../engine/result.js';
import {
  MOMENTS,
  type Moments,
  inStretches,
  mixtureMoments,
  openStates,
  summariesOf,
  toColumns,
} from '../engine/solution.js';
import type { ParameterSummary } from '../engine/summary.js';
import type { ProbitPrediction } from '../probit/base.js';
import { type Field, latentField } from './field.js';
import { lowRankField } from './low-rank.js';
import { type Process, crossKernel, latentOf, meanAt, variancesAt } from './process.js';
import {
  FORMAT,
  type ProbitGpCallbacks,
  type ProbitGpDiagnostics,
  type ProbitGpState,
  openProcess,
} from './state.js';
import { tileConditioner } from './tiles.js';

/** `mean`, `sd` and `meanError` are of the latent process f, whose Φ is the probability. */
export interface ProbitGpPrediction extends ProbitPrediction, Moments {}

type Points = MatrixLike | Table | ArrayLike<number>;

const POINTS = 256;

function openField(state: ProbitGpState, process: Process, factor?: StructuredFactor): Field {
  const { form, seed } = state;
  if (form.type === 'lowRank') return lowRankField(process, form);
  const posterior = openStates({ ...state, states: form.states }, seed);
  if (form.type === 'dense')
    return latentField(denseConditioner(latentOf(process)), posterior, process.signs);
  return latentField(
    tileConditioner(process, form.approximation, factor),
    posterior,
    process.signs.map(Math.abs),
  );
}

function describeKernel(kernel: Kernel): string {
  const show = (values: number | ArrayLike<number> = 1): string =>
    typeof values === 'number'
      ? formatNumber(values, 3)
      : Array.from(values, show).slice(0, 8).join(', ') + (values.length > 8 ? ', …' : '');
  const terms = termsOf(kernel).map((term) => {
    if (typeof term === 'function') return 'a function';
    const scales = term.type === 'linear' ? '' : `; length scales ${show(term.lengthScales)}`;
    return `${term.type} (variance ${show(term.variance)}${scales})`;
  });
  return terms.join(' + ');
}

/** What `fitProbitGp` returns. Rows are raw ones if the data came from `design`, and by default the fitted ones. */
export class ProbitGpFit<Exact extends boolean = true> extends FamilyFit<Exact> {
  /** As given, or as tuned. */
  readonly kernel: Kernel;
  readonly names: readonly string[];
  readonly encoding: Encoding | undefined;
  readonly diagnostics: ProbitGpDiagnostics;
  readonly #process: Process;
  readonly #open: () => Field;

  /** @internal */
  constructor(state: ProbitGpState, process: Process, factor?: StructuredFactor) {
    super(FORMAT, state);
    let field: Field | undefined;
    this.#open = () => (field ??= openField(state, process, factor));
    this.#process = process;
    this.kernel = toKernel(process.kernel);
    this.names = Object.freeze(state.names);
    this.encoding = state.encoding && structuredClone(state.encoding);
    this.diagnostics = Object.freeze(state.diagnostics);
    Object.freeze(this);
  }

  /** @param callbacks - The fit's `kernel` and `mean`, if they were or held functions. */
  static fromJSON(json: string | object, callbacks: ProbitGpCallbacks = {}): ProbitGpFit<boolean> {
    const state = stateFromJSON(FORMAT, json);
    return new ProbitGpFit(state, openProcess(state, callbacks));
  }

  static fromBytes(bytes: Uint8Array, callbacks: ProbitGpCallbacks = {}): ProbitGpFit<boolean> {
    const state = stateFromBytes(FORMAT, bytes);
    return new ProbitGpFit(state, openProcess(state, callbacks));
  }

  /** P(y = 1) at each row, and the moments of f there. One sample serves them all. */
  predict(rows?: Points): ProbitGpPrediction {
    const [points, { posterior }] = [this.#rows(rows), this.#open()];
    const results = inStretches(points.rows, POINTS, (from, to) => {
      const { projection } = this.#at(rowBlock(points, from, to));
      const known = posterior.exactMoments?.(projection);
      return posterior.mapMixtures(projection, (mixture, j) => {
        const moments = known
          ? { mean: known.mean[j], sd: known.sd[j], meanError: 0 }
          : mixtureMoments(mixture);
        const { value, error } = probabilityPositive(mixture, 1);
        return { probability: value, probabilityError: error, ...moments };
      });
    });
    return toColumns(results, ['probability', 'probabilityError', ...MOMENTS]);
  }

  /** A row for f at each of `at`, with its credible interval. Φ of the ends is the interval of the probability. */
  summary(options: { level?: number; at?: Points } = {}): ParameterSummary[] {
    checkOptions('summary', options, ['level', 'at']);
    const [level, points] = [checkLevel(options.level), this.#rows(options.at)];
    return inStretches(points.rows, POINTS, (from, to) =>
      summariesOf(
        this.#open().posterior,
        this.#at(rowBlock(points, from, to)).projection,
        (j) => `f[${from + j}]`,
        level,
      ),
    );
  }

  /** A row for each coefficient of a `linearMean()`, in the units of the table if the data came from `design`. */
  coefficients(options: { level?: number } = {}): ParameterSummary[] {
    checkOptions('coefficients', options, ['level']);
    const { X, mean } = this.#process;
    if (typeof mean !== 'object')
      throw new InputError('this fit has no coefficients; fit with mean: linearMean()');
    const field = this.#open();
    const weights = unitsMatrix(X.columns, this.encoding);
    const prior = times(weights, mean.mean);
    const scaled = scaleColumns(weights, mean.variance.map(Math.sqrt));
    const variance = rowSquares(scaled);
    const cross = multiply(
      scaleColumns(scaled, mean.variance.map(Math.sqrt)),
      transpose(selectRows(X, field.rows)),
    );
    const { projection } = field.condition({ mean: prior, variance, cross });
    return summariesOf(field.posterior, projection, (j) => this.names[j], checkLevel(options.level));
  }

  /** Joint draws of f, with a column for each row. */
  latentDraws(rows?: Points, options: { seed?: number } = {}): Draws {
    checkOptions('latentDraws', options, ['seed']);
    const [points, { count, chains, independent }] = [this.#rows(rows), this.#open().layout];
    const size = points.rows;
    checkAllocation(
      `joint draws at ${size} rows`,
      2 * size * (size + count + this.#open().rows.length),
      'take fewer rows',
    );
    const { explained, drawMeans } = this.#at(points);
    const cov = crossKernel(this.#process, points, points);
    addScaled(cov.data, -1, rowGram(explained).data);
    const root = semidefiniteRoot(cov, variancesAt(this.#process, points));
    const noise = new Matrix(count, root.columns);
    this.#stream('latent', options.seed).fillNormal(noise.data);
    const values = addToRows(...drawMeans());
    addScaled(values.data, 1, multiplyRows(noise, root).data);
    return new Draws(values, { names: Array.from(range(size), (i) => `f[${i}]`), chains, independent });
  }

  /** New labels from the posterior predictive: a row for each draw, and a column for each of `rows`. */
  simulate(rows?: Points, options: { seed?: number } = {}): Matrix {
    checkOptions('simulate', options, ['seed']);
    const [f, rng] = [this.latentDraws(rows, options), this.#stream('simulate', options.seed)];
    return new Matrix(
      f.rows,
      f.columns,
      f.data.map((value) => Number(value > rng.normal())),
    );
  }

  /** log p(yᵢ | f), with a row for each draw and a column for each observation. */
  pointwiseLogLikelihood(): Draws {
    const { rows, columns, data, chains, independent } = this.latentDraws();
    const values = scaleColumns(new Matrix(rows, columns, data), this.#process.signs);
    applyNormal('logCdf', values.data);
    return new Draws(values, { names: Array.from(range(columns), (i) => `y[${i}]`), chains, independent });
  }

  protected describe(): string {
    const { approximation, rank, tuning } = this.diagnostics;
    const held = { none: '', lowRank: `, held at rank ${rank}`, tileLowRank: ', held in low-rank tiles' }[
      approximation
    ];
    return [
      `Probit Gaussian process, ${this.#process.X.rows} × ${this.names.length}${held}`,
      `${tuning ? 'tuned kernel' : 'kernel'} ${describeKernel(this.kernel)}`,
      this.describeMethod(),
    ].join('\n');
  }

  #stream(key: string, seed: number = this.seed): Stream {
    return Stream.fromSeed(resolveSeed(seed)).split(key);
  }

  #rows(rows: Points | undefined): Matrix {
    return rows === undefined
      ? this.#process.X
      : toNewRows(asRows(rows) as MatrixLike, this.names.length, this.encoding);
  }

  #at(points: Matrix): ReturnType<Field['condition']> {
    const [process, field] = [this.#process, this.#open()];
    const cross = crossKernel(process, points, selectRows(process.X, field.rows));
    return field.condition({ mean: meanAt(process, points), variance: variancesAt(process, points), cross });
  }
}
