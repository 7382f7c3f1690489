import { InputError, Matrix, type MatrixLike } from '@finetti/core';
import {
  Fit,
  checkCount,
  checkLevel,
  checkNumber,
  checkOptions,
  clamp,
  describeValue,
  formatCount,
  formatEstimate,
  formatTable,
  isMatrixLike,
  meanAndSd,
  resolveSeed,
  stateFromBytes,
  stateFromJSON,
  toObservations,
  toVector,
} from '@finetti/core/internal';
import type { DrawsSummary, PsisLeaveOneOut } from '@finetti/dists';
import {
  Draws,
  Stream,
  fromDrawsData,
  logMeanExp,
  meanError,
  smoothedLeaveOneOut,
} from '@finetti/dists/internal';
import { coclustering } from '../partitions/coclustering.js';
import { type CredibleBall, credibleBall } from '../partitions/credible-ball.js';
import { type PartitionLoss, distanceFrom } from '../partitions/distances.js';
import {
  type EstimatePartitionOptions,
  type PartitionEstimate,
  estimatePartition,
} from '../partitions/estimate.js';
import { type Labels, toPartition } from '../partitions/labels.js';
import type { DiscretePrior } from '../priors/types.js';
import { type MixtureBase, isCustom } from './bases.js';
import type { Atoms } from './kernels/types.js';
import {
  type Mixtures,
  UNOCCUPIED_ATOMS,
  cdfs,
  logDensities,
  predictives,
  randomMeasures,
} from './measures.js';
import { type BandPoint, type Membership, bandPoint, membership, simulateRows } from './predict.js';
import { type Problem, centered } from './problem.js';
import { type Snapshot, evenSnapshots } from './snapshots.js';
import {
  FORMAT,
  type MixtureCallbacks,
  type MixtureDiagnostics,
  type MixtureState,
  withCallbacks,
} from './state.js';

/** Rows of a matrix; or a vector, which is many points of one column, or one point of several. */
type Points = MatrixLike | ArrayLike<number> | number;

/** What `fitMixture` returns. Nothing that it reports depends on how the clusters are labelled. */
export class MixtureFit extends Fit {
  readonly prior: DiscretePrior;
  /** With its defaults filled in. */
  readonly base: MixtureBase;
  /** Of `clusters`, the `entropy` in bits of their shares of the data, and any parameter with a hyperprior. */
  readonly draws: Draws;
  /** Element k is the posterior probability of k occupied clusters, for k = 0…n. */
  readonly clusterCountPmf: Float64Array;
  readonly diagnostics: MixtureDiagnostics;
  readonly #state: MixtureState;
  readonly #problem: Problem;
  #predictives?: Mixtures;
  #measures?: Mixtures<Atoms>;
  #estimate?: PartitionEstimate;

  /** @internal */
  constructor(state: MixtureState, callbacks: MixtureCallbacks) {
    super(FORMAT, state);
    checkOptions('the loader', callbacks, ['base', 'prior']);
    this.#state = state;
    const { prior, base } = (this.#problem = withCallbacks(state, callbacks));
    this.prior = Object.freeze(prior);
    this.base = isCustom(base) ? base : structuredClone(base);
    this.draws = fromDrawsData(state.draws);
    const counts = new Float64Array(state.data.rows + 1);
    for (const k of this.draws.column(0)) counts[k]++;
    this.clusterCountPmf = counts.map((count) => count / this.draws.rows);
    this.diagnostics = Object.freeze(state.diagnostics);
    Object.freeze(this);
  }

  /** @param callbacks - Your own `base` or `nidm` prior again, if the fit had one. */
  static fromJSON(json: string | object, callbacks: MixtureCallbacks = {}): MixtureFit {
    return new MixtureFit(stateFromJSON(FORMAT, json), callbacks);
  }

  static fromBytes(bytes: Uint8Array, callbacks: MixtureCallbacks = {}): MixtureFit {
    return new MixtureFit(stateFromBytes(FORMAT, bytes), callbacks);
  }

  /** @internal */
  static open(fit: unknown): [MixtureState, Problem] {
    if (fit instanceof MixtureFit) return [fit.#state, fit.#problem];
    // The fit may be of another copy of this class.
    const { toBytes, base, prior } = Object(fit) as MixtureFit;
    if (typeof toBytes !== 'function')
      throw new InputError(`resume must be a result of fitMixture, got ${describeValue(fit)}`);
    return MixtureFit.open(MixtureFit.fromBytes(toBytes.call(fit), { base, prior } as MixtureCallbacks));
  }

  /** Monte Carlo standard errors: 0 for a count that was never or always drawn, and 0.5 if the draws are too few. */
  get clusterCountPmfError(): Float64Array {
    const counts = this.draws.column(0);
    const indicator = (k: number): Float64Array => counts.map((count) => Number(count === k));
    return this.clusterCountPmf.map((p, k) =>
      p > 0 && p < 1 ? (meanError(indicator(k), this.draws) ?? 0.5) : 0,
    );
  }

  /** A row for each column of `draws`, with an equal-tailed interval, 95% by default. */
  summary(options: { level?: number } = {}): DrawsSummary[] {
    return this.draws.summary(options);
  }

  /** The log of the posterior predictive density. */
  logPdf(points: Points): Float64Array {
    const [{ rows, columns, data }, mixtures] = [this.#points(points), this.#predictive()];
    const logs = new Float64Array(mixtures.draws.length);
    return new Float64Array(rows).map((_, i) => logMeanExp(logDensities(mixtures, data, i * columns, logs)));
  }

  /** The posterior predictive density. `pdfBand` gives its Monte Carlo error. */
  pdf(points: Points): Float64Array {
    return this.logPdf(points).map(Math.exp);
  }

  /** For each point, the density with its pointwise credible interval, 95% by default. */
  pdfBand(points: Points, options: { level?: number } = {}): BandPoint[] {
    checkOptions('pdfBand', options, ['level']);
    const { rows, columns, data } = this.#points(points);
    return this.#band(rows, options.level, (mixtures, i, out) =>
      logDensities(mixtures, data, i * columns, out).map(Math.exp),
    );
  }

  /** The posterior predictive cdf; for a matrix of data, that of one `column`. */
  cdf(values: ArrayLike<number> | number, options: { column?: number } = {}): Float64Array {
    checkOptions('cdf', options, ['column']);
    const [[x, column], mixtures] = [this.#values(values, options.column), this.#predictive()];
    const out = new Float64Array(mixtures.draws.length);
    return x.map((value) => Math.min(1, meanAndSd(cdfs(mixtures, value, column, out)).mean));
  }

  /** For each value, the cdf with its pointwise credible interval, 95% by default. */
  cdfBand(
    values: ArrayLike<number> | number,
    options: { column?: number; level?: number } = {},
  ): BandPoint[] {
    checkOptions('cdfBand', options, ['column', 'level']);
    const [x, column] = this.#values(values, options.column);
    return this.#band(x.length, options.level, (mixtures, i, out) => cdfs(mixtures, x[i], column, out)).map(
      (row) => ({
        ...row,
        ...{ mean: Math.min(1, row.mean), lower: Math.min(1, row.lower), upper: Math.min(1, row.upper) },
      }),
    );
  }

  /** The kept partitions, one a row and chain after chain, each numbered from 0 in order of appearance. */
  partitions(): Matrix {
    const rows = this.#labels();
    const out = new Matrix(rows.length, this.#problem.data.rows);
    rows.forEach((labels, s) => out.data.set(toPartition('labels', labels).labels, s * out.columns));
    return out;
  }

  /** The n × n matrix of the probabilities that two rows share a cluster. */
  coclustering(): Matrix {
    return coclustering(this.#labels());
  }

  /** The Monte Carlo standard errors of one row of `coclustering`: 0 where the draws all agree. */
  coclusteringError(row: number): Float64Array {
    const [n, rows] = [this.#problem.data.rows, this.#labels()];
    checkNumber('row', row, { integer: true, min: 0, below: n });
    return new Float64Array(n).map((_, i) => {
      const together = Float64Array.from(rows, (labels) => Number(labels[i] === labels[row]));
      return meanError(together, this.draws) ?? (together.includes(1 - together[0]) ? 0.5 : 0);
    });
  }

  /** The partition of least expected loss, by `estimatePartition` on up to 1000 of the draws. */
  partition(options: EstimatePartitionOptions = {}): PartitionEstimate {
    const rows = this.#labels(clamp(1e7 / this.#problem.data.rows, 100, 1000));
    const estimate = estimatePartition(rows, { ...options, seed: options.seed ?? this.seed });
    // The draws are not independent.
    const distanceTo = distanceFrom(toPartition('labels', estimate.labels), estimate.diagnostics.loss);
    const losses = Float64Array.from(rows, (labels) => distanceTo(toPartition('labels', labels)));
    return { ...estimate, expectedLossError: meanError(losses, this.draws) };
  }

  /** About `center`, by default the labels of `partition()`. Its bounds are rows of `partitions()`. */
  credibleBall(options: { center?: Labels; level?: number; loss?: PartitionLoss } = {}): CredibleBall {
    checkOptions('credibleBall', options, ['center', 'level', 'loss']);
    const { level, loss, center = loss ? this.partition({ loss }).labels : this.#usualLabels() } = options;
    return credibleBall(this.#labels(), center, { level, loss });
  }

  /** The chances that new points belong to the clusters of `labels`, in order of appearance; by default `partition()`. */
  membership(points: Points, options: { labels?: Labels } = {}): Membership {
    checkOptions('membership', options, ['labels']);
    const x = this.#points(points);
    const partition = toPartition('labels', options.labels ?? this.#usualLabels(), this.#problem.data.rows);
    return membership(this.#predictive(), this.#snapshots(), this.draws.chains, partition, x);
  }

  /**
   * New data sets, a row for each draw of the random measure, of `size` points each: by default, as many as were
   * fitted. A point with several columns takes that many places in turn.
   */
  simulate(options: { size?: number; seed?: number } = {}): Matrix {
    checkOptions('simulate', options, ['size', 'seed']);
    const size = checkCount('size', options.size ?? this.#problem.data.rows);
    const rng = Stream.fromSeed(resolveSeed(options.seed ?? this.seed)).split('simulate');
    return simulateRows(this.#measure(), size, this.#problem.center, rng);
  }

  /** A row for each draw of the random measure, and a column for each observation, whose cluster is summed out. */
  pointwiseLogLikelihood(): Draws {
    const out = new Matrix(this.#measure().draws.length, this.#problem.data.rows);
    let i = 0;
    this.#eachObservation((logs) => {
      logs.forEach((log, s) => (out.data[s * out.columns + i] = log));
      i++;
    });
    return new Draws(out, { chains: this.draws.chains });
  }

  /** Leave-one-out cross-validation, by Pareto-smoothed importance sampling. */
  loo(): PsisLeaveOneOut {
    const layout = { rows: this.#measure().draws.length, chains: this.draws.chains };
    return smoothedLeaveOneOut((visit) => this.#eachObservation(visit), layout);
  }

  #eachObservation(visit: (logs: Float64Array) => void): void {
    const [{ data, center }, measures] = [this.#problem, this.#measure()];
    const [x, logs] = [centered(data, center), new Float64Array(measures.draws.length)];
    for (let i = 0; i < data.rows; i++) visit(logDensities(measures, x, i * data.columns, logs));
  }

  #snapshots(most?: number): Snapshot[] {
    return evenSnapshots(
      this.#state.states.map(({ archive }) => archive),
      most,
    );
  }

  #labels(most?: number): Labels[] {
    return this.#snapshots(most).map(({ labels }) => labels);
  }

  #usualLabels(): Labels {
    return (this.#estimate ??= this.partition()).labels;
  }

  #predictive(): Mixtures {
    const rng = Stream.fromSeed(this.seed).split('predictives');
    return (this.#predictives ??= predictives(this.#problem, this.#snapshots(), rng));
  }

  #measure(): Mixtures<Atoms> {
    const [{ components, sizes }] = this.#state.states[0].archive.snapshots;
    const numbers = components.length * (1 + (2 * UNOCCUPIED_ATOMS) / sizes.length);
    const rng = Stream.fromSeed(this.seed).split('measures');
    return (this.#measures ??= randomMeasures(
      this.#problem,
      this.#snapshots(Math.min(2000, 3e7 / numbers)),
      rng,
    ));
  }

  #band(
    count: number,
    given: number | undefined,
    curve: (mixtures: Mixtures, i: number, out: Float64Array) => Float64Array,
  ): BandPoint[] {
    const level = checkLevel(given);
    const both = [this.#predictive(), this.#measure()];
    const scratch = both.map(({ draws }) => new Float64Array(draws.length));
    return Array.from({ length: count }, (_, i) =>
      bandPoint(curve(both[0], i, scratch[0]), curve(both[1], i, scratch[1]), this.draws.chains, level),
    );
  }

  /** Checked and centred. */
  #points(points: Points): Matrix {
    const { center } = this.#problem;
    const d = center.length;
    let x = toObservations('points', typeof points === 'number' ? [points] : points);
    if (!isMatrixLike(points) && (x.rows === d || x.rows === 0)) x = new Matrix(x.rows / d, d, x.data);
    if (x.columns !== d)
      throw new InputError(`points must have ${formatCount(d, 'column')}, as the data do, got ${x.columns}`);
    return new Matrix(x.rows, d, centered(x, center));
  }

  #values(values: ArrayLike<number> | number, column: number | undefined): [Float64Array, number] {
    const { center } = this.#problem;
    if (column === undefined && center.length > 1)
      throw new InputError(
        `the data have ${center.length} columns; choose one for the cdf, as in { column: 0 }`,
      );
    const j = checkNumber('column', column ?? 0, { integer: true, min: 0, below: center.length });
    const x = toVector('values', typeof values === 'number' ? [values] : values, { infinite: true });
    return [x.map((value) => value - center[j]), j];
  }

  protected describe(): string {
    const { data, base } = this.#state;
    const pmf = this.clusterCountPmf;
    const mode = pmf.reduce((best, p, k) => (p > pmf[best] ? k : best), 0);
    const rows = this.summary().map(({ parameter, mean, sd, lower, upper, meanError: error, rhat }) => ({
      ...{ parameter, mean, sd, lower, upper, meanError: error, rhat },
    }));
    return [
      `Mixture of ${data.rows} × ${data.columns} values: ${this.prior.type} prior, ${base.type} base, ${formatCount(this.draws.rows, 'draw')}`,
      `most probably ${formatCount(mode, 'cluster')}, with probability ${formatEstimate(pmf[mode], this.clusterCountPmfError[mode] || undefined)}`,
      formatTable(rows),
    ].join('\n');
  }
}
