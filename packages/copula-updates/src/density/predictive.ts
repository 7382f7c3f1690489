import { InputError, Matrix } from '@finetti/core';
import { range, rowBlock, selectRows, standardError, submatrix } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { logMeanExp, standardCdf, standardQuantile } from '@finetti/dists/internal';
import { type Margin, initialLogPdf, toScores } from '../recursion/margins.js';
import { conditionalScores, initialScores } from '../recursion/mixture.js';
import type { Model } from '../recursion/model.js';
import { Steps } from '../recursion/steps.js';
import { logRatios } from '../recursion/sweep.js';
import { TILE } from '../recursion/tile.js';
import type { Query } from './points.js';
import { average, independentSets } from './sets.js';
import type { GroupState } from './state.js';

/** The fit at some points. An error is that of averaging over a few random orders, and undefined for one order. */
export interface DensityPrediction {
  density: Float64Array;
  densityError: Float64Array | undefined;
  logDensity: Float64Array;
  logDensityError: Float64Array | undefined;
  /** For a fit of one column. */
  cdf: Float64Array | undefined;
  cdfError: Float64Array | undefined;
}

/** One order of the rows and of the columns. */
export interface Order {
  readonly columns: Int32Array;
  readonly steps: Steps;
}

/** The average of the orders' predictive distributions, in the units of the data. */
export class Predictive {
  readonly sets: (readonly Order[])[];
  readonly #orders: Order[];

  constructor(
    readonly margins: readonly Margin[],
    groups: readonly GroupState[],
    models: readonly Model[],
    weights: Float64Array,
  ) {
    this.sets = independentSets(
      groups.map(({ columns, rho, orders }, g) =>
        orders.map(({ scores, epochs }) => ({
          columns,
          steps: new Steps(rho, weights, scores, models[g], epochs),
        })),
      ),
    );
    this.#orders = this.sets.flat();
  }

  /** The orders' steps, for what depends on the order of the columns. */
  unshuffled(): Steps[] {
    if (this.#orders.some(({ columns }) => columns.some((j, k) => j !== k))) {
      throw new InputError(
        'a fit with columnPermutations has no cdf, quantile, conditional or marginal density; ' +
          'use sample, or fit again without that option',
      );
    }
    return this.#orders.map(({ steps }) => steps);
  }

  /** Calls `visit` with each point's log(pₙ/p₀) under each independent set of orders. */
  #forEachPoint(points: Matrix, visit: (logRatios: number[], i: number) => void): void {
    if (points.columns < this.margins.length) this.unshuffled();
    for (let start = 0; start < points.rows; start += TILE) {
      const scores = toScores(this.margins, rowBlock(points, start, start + TILE));
      const rows = range(scores.rows);
      const sets = this.sets.map((set) =>
        set.map(({ columns, steps }) =>
          logRatios(
            steps,
            steps.model.encode(submatrix(scores, rows, columns.slice(0, scores.columns))),
            scores.columns,
          ),
        ),
      );
      for (const p of rows) {
        visit(
          sets.map((set) => logMeanExp(set.map((order) => order[p]))),
          start + p,
        );
      }
    }
  }

  /** Refuses to condition on what cannot happen. */
  checkGiven(query: Query, name: string = 'given'): Query {
    const { points, known } = query;
    points.data.forEach((x, k) => {
      const j = k % points.columns;
      const margin = this.margins[j];
      if (j >= known || margin.logPdf(x) > -Infinity) return;
      if (margin.probabilities)
        throw new InputError(`${name} holds ${x}, which is not a value of the discrete column ${j}`);
      if (Number.isFinite(margin.toScore(x))) return;
      throw new InputError(`${name} must lie inside the initial distribution, but column ${j} is ${x}`);
    });
    return query;
  }

  /** The log density of the columns of `points`, which may be only the leading ones, given the first `known`. */
  logPdf({ points, known }: Query): Float64Array {
    const out = initialLogPdf(this.margins, points, known);
    this.#forEachPoint(points, (ratios, i) => (out[i] += logMeanExp(ratios)));
    if (known > this.#orders[0].steps.model.covariates) {
      const given = submatrix(points, range(points.rows), range(known));
      this.#forEachPoint(given, (ratios, i) => (out[i] -= logMeanExp(ratios)));
    }
    return out;
  }

  predict(points: Matrix): DensityPrediction {
    const logDensity = initialLogPdf(this.margins, points);
    const relative = this.sets.length > 1 ? new Float64Array(points.rows) : undefined;
    this.#forEachPoint(points, (ratios, i) => {
      const logRatio = logMeanExp(ratios);
      logDensity[i] += logRatio;
      if (relative) relative[i] = standardError(ratios.map((ratio) => Math.exp(ratio - logRatio)));
    });
    const density = logDensity.map(Math.exp);
    return {
      density,
      densityError: relative?.map((error, i) => error && error * density[i]),
      logDensity,
      logDensityError: relative,
      ...(points.columns === 1 ? this.#cdfWithError(points) : { cdf: undefined, cdfError: undefined }),
    };
  }

  #cdfWithError(points: Matrix): Pick<DensityPrediction, 'cdf' | 'cdfError'> {
    const scores = toScores(this.margins, points);
    const sets = this.sets.map((set) => {
      const orders = set.map(({ steps }) => steps);
      return conditionalScores(orders, scores).data.map(standardCdf);
    });
    const across = (statistic: (values: number[]) => number): Float64Array =>
      sets[0].map((_, i) => statistic(sets.map((cdf) => cdf[i])));
    return { cdf: across(average), cdfError: sets.length > 1 ? across(standardError) : undefined };
  }

  /** Φ⁻¹ of the cdf of each column, given the earlier ones. */
  scores(points: Matrix): Matrix {
    return conditionalScores(this.unshuffled(), toScores(this.margins, points));
  }

  /** Turns the probabilities that follow the `known` values of each row into quantiles, column by column. */
  quantiles({ points, known }: Query): Matrix {
    const { rows, columns, data } = points;
    const targets = data.map((x, k) =>
      k % columns < known ? this.margins[k % columns].toScore(x) : standardQuantile(x),
    );
    const scores = initialScores(this.unshuffled(), new Matrix(rows, columns, targets), known);
    const values = scores.data.map((z, k) =>
      k % columns < known ? data[k] : this.margins[k % columns].fromScore(z),
    );
    return new Matrix(rows, columns, values);
  }

  /** Turns rows of independent standard normals into exact draws from one order. */
  transform({ columns, steps }: Order, normals: Matrix): Matrix {
    const out = new Matrix(normals.rows, normals.columns);
    initialScores([steps], normals).data.forEach((z, at) => {
      const k = at % columns.length;
      out.data[at - k + columns[k]] = this.margins[columns[k]].fromScore(z);
    });
    return out;
  }

  /** Independent draws: each comes from an order chosen at random. */
  sample(count: number, rng: Rng): Matrix {
    const columns = this.margins.length;
    const out = new Matrix(count, columns);
    const chosen = this.#orders.map((): number[] => []);
    for (let i = 0; i < count; i++) {
      chosen[Math.floor(rng.uniform() * chosen.length)].push(i);
      for (let j = 0; j < columns; j++) out.data[i * columns + j] = rng.normal();
    }
    chosen.forEach((rows, m) => {
      const draws = this.transform(this.#orders[m], selectRows(out, rows));
      rows.forEach((i, k) => out.data.set(draws.row(k), i * columns));
    });
    return out;
  }
}
