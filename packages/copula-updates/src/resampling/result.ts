import { InputError, Matrix, type SavedFit } from '@finetti/core';
import {
  Fit,
  checkChoice,
  checkLevel,
  checkOptions,
  copyOf,
  formatCount,
  formatNumber,
  formatTable,
  isArrayLike,
  meanAndSd,
  select,
  stateFromBytes,
  stateFromJSON,
  toVector,
} from '@finetti/core/internal';
import { Draws, type DrawsSummary } from '@finetti/dists';
import { summarize } from '@finetti/dists/internal';
import { axisOf, momentsOf, quantileOf } from './axis.js';
import { FORMAT, type PosteriorState } from './state.js';

export interface PosteriorDiagnostics {
  readonly draws: number;
  readonly steps: number;
  readonly method: 'sequential' | 'batched';
  /** About the relative error that batches leave in the variance of the density, near its median. Undefined without them. */
  readonly batchError: number | undefined;
  /** Whether a remainder stood in for all later steps. */
  readonly remainder: boolean;
  /** About the share of the posterior variance that those steps hold. Undefined for your own predictive with no `rows`. */
  readonly omittedVariance: number | undefined;
  /** The mean mass beyond the points. Undefined unless several trace out one distribution. */
  readonly massOutside: number | undefined;
}

/** The posterior at one point: its mean and its pointwise interval, with their Monte Carlo errors. */
export interface BandRow extends Omit<DrawsSummary, 'parameter' | 'rhat' | 'essBulk' | 'essTail'> {
  /** The value of a point of one column, and otherwise the point's row. */
  point: number | Float64Array;
}

/** The share of the mass that the points may miss. */
export const MUCH_MASS = 0.01;

export function percent(share: number): string {
  return `${formatNumber(100 * share, 2)}%`;
}

/** The mean mass that points in one column miss. That at the first counts, unless it is the least of discrete values. */
function massBeyond({ points, cdf, lowest = -Infinity }: PosteriorState): number | undefined {
  const axis = axisOf(points);
  if (!axis || !cdf) return undefined;
  const { values, order } = axis;
  const [below, within] = [order[0], order[order.length - 1]].map((p) => meanAndSd(cdf.column(p)).mean);
  return Math.max((values[order[0]] <= lowest ? 0 : below) + 1 - within, 0);
}

const INDEPENDENT = { chains: 1, independent: true } as const;

/** Independent posterior draws of a distribution, from `predictiveResample`. */
export class MartingalePosterior extends Fit {
  /** A row for each point: any predictors or given values, and then the value itself. */
  readonly points: Matrix;
  /** A row for each draw and a column for each point. For a classifier, the probability of class 1. */
  readonly pdf: Matrix | undefined;
  /** The same, of the last column given any others. */
  readonly cdf: Matrix | undefined;
  /** The draws of the `statistic`, if there was one. */
  readonly draws: Draws | undefined;
  readonly diagnostics: PosteriorDiagnostics;
  readonly #state: PosteriorState;

  /** @internal */
  constructor(state: PosteriorState) {
    super(FORMAT, state);
    const { draws, steps, remainder, omittedVariance, batchError, statistics, names, pdf, cdf } =
      (this.#state = state);
    this.points = copyOf(state.points);
    this.pdf = pdf;
    this.cdf = cdf;
    this.draws = statistics && new Draws(statistics, { names, independent: true });
    const massOutside = state.points.rows > 1 ? massBeyond(state) : undefined;
    const method = batchError === undefined ? 'sequential' : 'batched';
    this.diagnostics = Object.freeze({
      draws,
      steps,
      method,
      batchError,
      remainder,
      omittedVariance,
      massOutside,
    });
    Object.freeze(this);
  }

  /** Opens what `JSON.stringify` wrote. */
  static fromJSON(json: string | SavedFit): MartingalePosterior {
    return new MartingalePosterior(stateFromJSON(FORMAT, json));
  }

  /** Opens what `toBytes` wrote. */
  static fromBytes(bytes: Uint8Array | ArrayBuffer): MartingalePosterior {
    return new MartingalePosterior(stateFromBytes(FORMAT, bytes));
  }

  /** A row for each point, with the pointwise credible interval of the density or of the cdf there. */
  band(of: 'pdf' | 'cdf' = 'pdf', options: { level?: number } = {}): BandRow[] {
    checkOptions('band', options, ['level']);
    const level = checkLevel(options.level);
    const { points, [checkChoice('of', of, ['pdf', 'cdf'])]: draws } = this.#state;
    if (!draws) throw new InputError(`this posterior has no draws of the ${of}`);
    return Array.from({ length: points.rows }, (_, p) => {
      const row = summarize(of, draws.column(p), INDEPENDENT, level);
      const { mean, sd, median, lower, upper, meanError, sdError, lowerError, upperError } = row;
      const point = points.columns === 1 ? points.data[p] : points.row(p);
      return { point, mean, sd, median, lower, upper, meanError, sdError, lowerError, upperError };
    });
  }

  #functional(names: string[], of: (values: Float64Array, cdf: Float64Array) => ArrayLike<number>): Draws {
    const { cdf, points } = this.#state;
    const axis = axisOf(points);
    if (!cdf || !axis)
      throw new InputError(
        'quantiles and moments need a cdf, at points that differ only in their last column',
      );
    const values = select(axis.values, axis.order);
    const out = new Matrix(cdf.rows, names.length);
    for (let i = 0; i < cdf.rows; i++)
      out.data.set(of(values, select(cdf.row(i), axis.order)), i * names.length);
    return new Draws(out, { names, independent: true });
  }

  /** Posterior draws of the population's quantiles, from each draw's cdf at the points. */
  quantiles(p: number | ArrayLike<number>): Draws {
    const each = toVector('p', isArrayLike(p) ? p : [p], { above: 0, below: 1 });
    return this.#functional(
      Array.from(each, (one) => `quantile(${one})`),
      (values, cdf) =>
        each.map((one) => {
          const quantile = quantileOf(values, cdf, one, this.#state.lowest);
          if (quantile !== undefined) return quantile;
          throw new InputError(
            `in some draws the ${one} quantile lies beyond the points; resample at wider points`,
          );
        }),
    );
  }

  /** Posterior draws of the population's mean and sd. Mass beyond the points, up to 1%, counts as at their ends. */
  moments(): Draws {
    const missed = massBeyond(this.#state) ?? 0;
    if (missed > MUCH_MASS)
      throw new InputError(
        `moments need the whole distribution, but ${percent(missed)} of it lies beyond the points; resample at wider points`,
      );
    return this.#functional(['mean', 'sd'], (values, cdf) => momentsOf(values, cdf, this.#state.discrete));
  }

  /** A row for each number of the `statistic`, or with none, for the density (or else the cdf) at each point. */
  summary(options: { level?: number } = {}): DrawsSummary[] {
    const { pdf, cdf, points } = this.#state;
    if (this.draws) return this.draws.summary(options);
    const names = Array.from({ length: points.rows }, (_, p) => `${pdf ? 'pdf' : 'cdf'}[${p}]`);
    return new Draws((pdf ?? cdf)!, { names, independent: true }).summary(options);
  }

  protected describe(): string {
    const { draws, steps, remainder, omittedVariance, batchError, massOutside } = this.diagnostics;
    const share = (label: string, x: number | undefined): string[] =>
      x === undefined ? [] : [`${label}: ${percent(x)}`];
    const rows = this.draws
      ?.summary()
      .map(({ parameter, mean, sd, lower, upper }) => ({ parameter, mean, sd, lower, upper }));
    return [
      `Martingale posterior at ${formatCount(this.points.rows, 'point')}: ${draws} draws of ${formatCount(steps, 'step')}`,
      ...share(remainder ? 'variance from the remainder' : 'variance left out', omittedVariance),
      ...share('error in the variance from batches', batchError),
      ...share('mass beyond the points', massOutside),
      ...(rows ? [formatTable(rows)] : []),
    ].join('\n');
  }
}
