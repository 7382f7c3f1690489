// Linear constraints and singular covariances have one form: x = origin + root·z for a standard z, with limits on
// some rows of loadings times z. Working with roots, and never with AΣAᵀ, keeps the rank clear of rounding.
import { Matrix } from '@finetti/core';
import { type MatrixData, copyOf, diagonal, range, select, selectRows } from '@finetti/core/internal';
import {
  absoluteTimes,
  addScaled,
  dot,
  multiply,
  rowSquares,
  scaleRows,
  times,
} from '@finetti/linalg/internal';
import { correlationOf, roundingLevel, selectLimits } from '../box/box.js';
import type { Problem } from '../box/prepared.js';
import type { Rows } from '../tilting/walls.js';

/** Rows that know what rounding can have done to them. */
export interface Constraints extends Rows {
  /** How long each row of loadings, and how large each mean, would be if nothing had cancelled. */
  readonly lengths: Float64Array;
  readonly levels: Float64Array;
}

export interface Region {
  readonly origin: Float64Array;
  readonly root: MatrixData;
  readonly df: number;
  readonly rows: Constraints;
}

/** A row is taken to depend on others if no more than this share of its length is left. */
export const NEGLIGIBLE = 1e-10;

/** An R with RRᵀ = cov and as few columns as rounding allows, by Cholesky's method with the largest pivot first. */
function rootOf(cov: MatrixData): Matrix {
  const d = cov.rows;
  const correlation = correlationOf(cov);
  const left = diagonal(correlation);
  const l = new Float64Array(d * d);
  let rank = 0;
  for (; rank < d; rank++) {
    const next = left.reduce((best, variance, i) => (variance > left[best] ? i : best), 0);
    if (!(left[next] > roundingLevel(d))) break;
    const pivot = Math.sqrt(left[next]);
    for (let i = 0; i < d; i++) {
      if (left[i] === -Infinity) continue;
      l[i * d + rank] = (correlation.data[next * d + i] - dot(l, l, rank, i * d, next * d)) / pivot;
      left[i] -= l[i * d + rank] ** 2;
    }
    left[next] = -Infinity;
  }
  const root = new Matrix(d, Math.max(rank, 1));
  for (let i = 0; i < d; i++) root.data.set(l.subarray(i * d, i * d + rank), i * rank);
  return scaleRows(root, diagonal(cov).map(Math.sqrt));
}

/** Rows so long or short that their squares could leave the doubles are scaled, exactly, by a power of 2. */
function balance({ matrix, lower, upper }: NonNullable<Problem['constraints']>): Problem['constraints'] {
  const factors = lower.map((_, i) => {
    const power = Math.round(Math.log2(matrix.row(i).reduce((most, a) => Math.max(most, Math.abs(a)), 0)));
    return Math.abs(power) > 100 && power > -Infinity ? 2 ** -Math.max(power, -1000) : 1;
  });
  const scaled = (limits: Float64Array): Float64Array => limits.map((limit, i) => limit * factors[i]);
  return { matrix: scaleRows(copyOf(matrix), factors), lower: scaled(lower), upper: scaled(upper) };
}

export function regionOf(problem: Problem): Region {
  return problem.remember('region', () => {
    const { box, df } = problem;
    const constraints = problem.constraints && balance(problem.constraints);
    const { mean: origin } = box;
    const [root, sds] = [rootOf(box.cov), diagonal(box.cov).map(Math.sqrt)];
    const { lower, upper } = constraints ?? box;
    const a = constraints?.matrix;
    const rows = a
      ? {
          loadings: multiply(a, root),
          mean: times(a, origin),
          lengths: absoluteTimes(a, sds),
          levels: absoluteTimes(a, origin.map(Math.abs)),
        }
      : { loadings: root, mean: origin, lengths: sds, levels: origin.map(Math.abs) };
    return { origin, root, df, rows: { ...rows, lower, upper } };
  });
}

export function selectConstraints(rows: Constraints, indices: ArrayLike<number>): Constraints {
  return {
    ...selectLimits(rows, indices),
    loadings: selectRows(rows.loadings, indices),
    lengths: select(rows.lengths, indices),
    levels: select(rows.levels, indices),
  };
}

export function sdsOf({ loadings }: Rows): Float64Array {
  return rowSquares(loadings).map(Math.sqrt);
}

/** The rows that can fail, with parallel ones merged. Undefined if that alone shows the region to be empty. */
export function simplify(given: Constraints): Constraints | undefined {
  const { loadings, mean, levels } = given;
  const { columns: r, data } = loadings;
  const [lower, upper, sds] = [given.lower.slice(), given.upper.slice(), sdsOf(given)];
  const varying: number[] = [];
  for (const i of range(mean.length)) {
    if (lower[i] === Infinity || upper[i] === -Infinity) return undefined;
    if (sds[i] > NEGLIGIBLE * given.lengths[i]) {
      if (lower[i] > -Infinity || upper[i] < Infinity) varying.push(i);
    } else if (Math.max(lower[i] - mean[i], mean[i] - upper[i]) > 1e-12 * levels[i]) return undefined;
  }

  /** Moves the limits of row j to row i, if the two are parallel. */
  function absorb(i: number, j: number): boolean {
    const ratio = dot(data, data, r, i * r, j * r) / dot(data, data, r, i * r, i * r);
    for (let k = 0; k < r; k++)
      if (Math.abs(data[j * r + k] - ratio * data[i * r + k]) > NEGLIGIBLE * sds[j]) return false;
    const ends = [lower[j], upper[j]].map((limit) => limit / ratio + (mean[i] - mean[j] / ratio));
    lower[i] = Math.max(lower[i], Math.min(...ends));
    upper[i] = Math.min(upper[i], Math.max(...ends));
    // Limits that meet make an equality.
    if (Math.abs(upper[i] - lower[i]) < 16 * Number.EPSILON * (Math.abs(lower[i]) + levels[i]))
      upper[i] = lower[i];
    return true;
  }

  // Parallel rows are neighbours when sorted by their angle to any one direction.
  const direction = Float64Array.from(range(r), (k) => Math.sin((k + 1) ** 2));
  const keys = times(loadings, direction).map((x, i) => Math.abs(x) / sds[i]);
  const kept: number[] = [];
  for (const j of varying.sort((a, b) => keys[a] - keys[b])) {
    let merged = false;
    for (let at = kept.length - 1; !merged && at >= 0 && keys[j] - keys[kept[at]] <= r * NEGLIGIBLE; at--)
      merged = absorb(kept[at], j);
    if (!merged) kept.push(j);
  }
  if (kept.some((i) => lower[i] > upper[i])) return undefined;
  return selectConstraints(
    { ...given, lower, upper },
    kept.sort((a, b) => a - b),
  );
}

/** The region given that row i is at its lower limit. z keeps its length, but no longer acts along that row. */
function conditionOn({ origin, root, df, rows }: Region, i: number): Region {
  const r = root.columns;
  const sd = sdsOf(rows)[i];
  const unit = rows.loadings.data.slice(i * r, (i + 1) * r).map((x) => x / sd);
  const value = (rows.lower[i] - rows.mean[i]) / sd;
  const widening = df === Infinity ? 1 : Math.hypot(Math.sqrt(df), value) / Math.sqrt(df + 1);
  const project = (centers: Float64Array, matrix: MatrixData): [Float64Array, Matrix] => {
    const [along, rest] = [times(matrix, unit), copyOf(matrix)];
    along.forEach((x, j) => addScaled(rest.data, -x, unit, r, j * r));
    return [
      centers.map((x, j) => x + value * along[j]),
      scaleRows(
        rest,
        along.map(() => widening),
      ),
    ];
  };
  const [mean, loadings] = project(rows.mean, rows.loadings);
  const [moved, narrowed] = project(origin, root);
  const levels = rows.levels.map((level, j) => level + Math.abs(value) * rows.lengths[j]);
  const lengths = rows.lengths.map((length) => length * widening);
  return { origin: moved, root: narrowed, df: df + 1, rows: { ...rows, mean, loadings, levels, lengths } };
}

/** The region given its equalities, simplified. Undefined if that shows it to be empty. */
export function solveEqualities(given: Region): Region | undefined {
  // Each pass makes a row constant, which the next one drops.
  for (let region = given; ;) {
    const rows = simplify(region.rows);
    if (!rows) return undefined;
    const equality = rows.lower.findIndex((limit, i) => limit === rows.upper[i]);
    if (equality < 0) return { ...region, rows };
    region = conditionOn({ ...region, rows }, equality);
  }
}
