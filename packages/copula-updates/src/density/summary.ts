import { Matrix } from '@finetti/core';
import { meanAndSd, range, standardError } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { OrderStatistics, shuffle, standardQuantile } from '@finetti/dists/internal';
import type { Predictive } from './predictive.js';
import { average } from './sets.js';

/** The predictive distribution of one column. The errors cover both the draws and the random orders. */
export interface DensitySummary {
  /** `x0`, `x1`, … */
  parameter: string;
  /** Undefined if the initial distribution has no variance, as the Cauchy has none. */
  mean: number | undefined;
  sd: number | undefined;
  median: number;
  /** The ends of the equal-tailed interval for a new observation. */
  lower: number;
  upper: number;
  meanError: number | undefined;
  sdError: number | undefined;
  medianError: number;
  lowerError: number;
  upperError: number;
}

// A single order is drawn from this many times, to give errors.
const REPLICATES = 10;

/** Standard normals with one in each of `rows` equally likely slices of every column (a Latin hypercube). */
function stratifiedNormals(rows: number, columns: number, rng: Rng): Matrix {
  const out = new Matrix(rows, columns);
  for (let j = 0; j < columns; j++) {
    shuffle(range(rows), rng).forEach((slice, i) => {
      out.data[i * columns + j] = standardQuantile((slice + rng.uniform()) / rows);
    });
  }
  return out;
}

/** @param sets - Independent and equally large sets of draws. */
function summarizeColumn(
  parameter: string,
  sets: number[][],
  hasVariance: boolean,
  level: number,
): DensitySummary {
  const all = Float64Array.from(sets.flat());
  const errorOfMean = (f: (x: number) => number): number =>
    standardError(sets.map((set) => average(set.map(f))));
  const { mean, sd } = meanAndSd(all);
  const order = new OrderStatistics(all);
  const [[median, medianError], [lower, lowerError], [upper, upperError]] = [0, -level, level].map((side) => {
    const p = (1 + side) / 2;
    const quantile = order.quantile(p);
    // The error of the cdf there, carried through the quantile function (Woodruff 1952).
    const error = Math.max(
      errorOfMean((x) => Number(x <= quantile)),
      1 / all.length,
    );
    return [quantile, (order.quantile(Math.min(p + error, 1)) - order.quantile(Math.max(p - error, 0))) / 2];
  });
  return {
    parameter,
    mean: hasVariance ? mean : undefined,
    sd: hasVariance ? sd : undefined,
    median,
    lower,
    upper,
    meanError: hasVariance ? errorOfMean((x) => x) : undefined,
    sdError: hasVariance ? sd && (sd / 2) * errorOfMean((x) => ((x - mean) / sd) ** 2) : undefined,
    medianError,
    lowerError,
    upperError,
  };
}

/** A row for each column, from at least `draws` stratified draws. */
export function summarize(predictive: Predictive, level: number, draws: number, rng: Rng): DensitySummary[] {
  const { margins } = predictive;
  const sets =
    predictive.sets.length > 1
      ? predictive.sets
      : Array.from({ length: REPLICATES }, () => predictive.sets[0]);
  const each = Math.ceil(draws / (sets.length * sets[0].length));
  const drawn = sets.map((set) =>
    set.map((order) => predictive.transform(order, stratifiedNormals(each, margins.length, rng))),
  );
  return margins.map(({ hasVariance }, j) =>
    summarizeColumn(
      `x${j}`,
      drawn.map((set) => set.flatMap((matrix) => Array.from(matrix.column(j)))),
      hasVariance,
      level,
    ),
  );
}
