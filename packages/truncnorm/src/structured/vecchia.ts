// Each coordinate is conditioned on its most correlated predecessors alone (Vecchia 1988; Cao and Katzfuss 2024).
import { Matrix } from '@finetti/core';
import {
  type Entries,
  backSolve,
  dot,
  forwardSolve,
  gatherEntries,
  tryFactor,
} from '@finetti/linalg/internal';
import { roundingLevel } from '../box/box.js';
import type { Factorisation, SparseSlopes } from './slopes.js';

/** The regression of coordinate i on `given`. Undefined if they determine it or each other. */
function regress(
  entries: Entries,
  i: number,
  given: Int32Array,
): { slopes: Float64Array; sd: number } | undefined {
  const m = given.length;
  const cov = new Matrix(m, m);
  for (let k = 0; k < m; k++) entries(given[k], given.subarray(0, k + 1), cov.data, k * m);
  const cross = new Float64Array(m + 1);
  entries(i, Int32Array.of(...given, i), cross, 0);
  if (tryFactor(cov) >= 0) return undefined;
  const white = forwardSolve(cov, cross.slice(0, m));
  const variance = cross[m] - dot(white, white);
  return variance > roundingLevel(m + 1) * cross[m]
    ? { slopes: backSolve(cov, white), sd: Math.sqrt(variance) }
    : undefined;
}

/** An order, and in each row the places in it of that coordinate's neighbours, the most correlated first. */
export interface Neighborhoods {
  readonly order: Int32Array;
  readonly parents: Int32Array;
  readonly width: number;
}

/**
 * Takes next the coordinate least correlated with any earlier one, the max-min order of Guinness (2018). The first few
 * then carry the long-range dependence, on which tail probabilities turn.
 */
export function findNeighborhoods(entries: Entries, kept: Int32Array, width: number): Neighborhoods {
  const [d, all] = [kept.length, kept[kept.length - 1] + 1];
  const order = kept.slice();
  // These are by coordinate, and not by place in the order.
  const sds = new Float64Array(all);
  for (const i of kept) sds[i] = Math.sqrt(gatherEntries(entries, Int32Array.of(i)).data[0]);
  const near = new Int32Array(all * width);
  const closeness = new Float64Array(all * width).fill(-1);
  const [farthest, nearest] = [0, 1].map(() => new Float64Array(all).fill(-1));
  const row = new Float64Array(d);
  const parents = new Int32Array(d * width);

  function insert(i: number, place: number, correlation: number): void {
    let slot = (i + 1) * width - 1;
    for (; slot > i * width && correlation > closeness[slot - 1]; slot--) {
      closeness[slot] = closeness[slot - 1];
      near[slot] = near[slot - 1];
    }
    closeness[slot] = correlation;
    near[slot] = place;
    nearest[i] = closeness[i * width];
    farthest[i] = closeness[(i + 1) * width - 1];
  }

  for (let k = 0, next = 0; k < d; k++) {
    const chosen = order[next];
    [order[next], order[k]] = [order[k], chosen];
    parents.set(near.subarray(chosen * width, (chosen + 1) * width), k * width);
    entries(chosen, order.subarray(k + 1), row, k + 1);
    next = k + 1;
    for (let at = next, least = Infinity; at < d; at++) {
      const i = order[at];
      const correlation = Math.abs(row[at]) / (sds[chosen] * sds[i]);
      if (correlation > farthest[i]) insert(i, k, correlation);
      if (nearest[i] < least) least = nearest[order[(next = at)]];
    }
  }
  return { order, parents, width };
}

/** From the first `width` neighbours of each coordinate. Undefined if the covariance is singular. */
export function factorVecchia(
  entries: Entries,
  neighborhoods: Neighborhoods,
  width: number,
): Factorisation | undefined {
  const { order } = neighborhoods;
  const d = order.length;
  const pivots = new Float64Array(d);
  const slopes: SparseSlopes = {
    type: 'sparse',
    dimension: d,
    parents: new Int32Array(d * width),
    coefficients: new Matrix(d, width),
  };
  for (let k = 0; k < d; k++) {
    const first = k * neighborhoods.width;
    const places = neighborhoods.parents.subarray(first, first + Math.min(k, width));
    const fit = regress(
      entries,
      order[k],
      places.map((place) => order[place]),
    );
    if (!fit) return undefined;
    pivots[k] = fit.sd;
    slopes.parents.set(places, k * width);
    slopes.coefficients.data.set(
      fit.slopes.map((slope, j) => (slope * pivots[places[j]]) / fit.sd),
      k * width,
    );
  }
  return { order, pivots, slopes };
}
