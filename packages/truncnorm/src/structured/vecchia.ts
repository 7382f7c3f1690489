// Each coordinate is conditioned on its most correlated predecessors alone (Vecchia 1988; Cao and Katzfuss 2024).
import { Matrix } from '@finetti/core';
import { type Entries, backSolve, dot, forwardSolve, tryFactor } from '@finetti/linalg/internal';
import { type Limits, roundingLevel } from '../box/box.js';
import { expectedInside, roomInside } from '../tilting/order.js';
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

// The order is judged from this many neighbours, and each choice from this many of the best candidates.
const SCOUTS = 8;
const CANDIDATES = 4;

/** Takes next the coordinate least likely to be inside, given the expected values of its nearest predecessors. */
export function findNeighborhoods(
  { mean, lower, upper }: Limits,
  entries: Entries,
  kept: Int32Array,
  width: number,
): Neighborhoods {
  const [d, all] = [kept.length, mean.length];
  const order = kept.slice();
  // These are by coordinate, and not by place in the order.
  const [sds, expected, room] = [0, 1, 2].map(() => new Float64Array(all));
  const near = new Int32Array(all * width);
  const closeness = new Float64Array(all * width).fill(-1);
  const stale = new Uint8Array(all);
  const row = new Float64Array(d);

  function refresh(i: number, count: number): void {
    const given = near.slice(i * width, i * width + Math.min(count, width, SCOUTS)).map((k) => order[k]);
    const { slopes, sd } = regress(entries, i, given) ?? { slopes: new Float64Array(0), sd: 1e-8 * sds[i] };
    const center = slopes.reduce(
      (sum, slope, k) => sum + slope * (expected[given[k]] - mean[given[k]]),
      mean[i],
    );
    room[i] = roomInside(lower[i], upper[i], center, sd);
    expected[i] = center + sd * expectedInside(lower[i], upper[i], center, sd);
    stale[i] = 0;
  }

  function leastRoom(from: number): number {
    let best = from;
    for (let at = from + 1, least = room[order[from]]; at < d; at++) {
      if (room[order[at]] < least) least = room[order[(best = at)]];
    }
    return best;
  }

  for (const i of kept) {
    entries(i, Int32Array.of(i), sds, i);
    sds[i] = Math.sqrt(sds[i]);
    refresh(i, 0);
  }
  const parents = new Int32Array(d * width);
  for (let k = 0; k < d; k++) {
    let next = leastRoom(k);
    for (let tries = 1; stale[order[next]]; tries++) {
      refresh(order[next], k);
      if (tries < CANDIDATES) next = leastRoom(k);
    }
    const chosen = order[next];
    [order[next], order[k]] = [order[k], chosen];
    parents.set(near.subarray(chosen * width, (chosen + 1) * width), k * width);
    entries(chosen, order.subarray(k + 1), row, k + 1);
    for (let at = k + 1; at < d; at++) {
      const i = order[at];
      const value = Math.abs(row[at]) / sds[chosen];
      let slot = (i + 1) * width - 1;
      if (!(value > closeness[slot])) continue;
      for (; slot > i * width && value > closeness[slot - 1]; slot--) {
        closeness[slot] = closeness[slot - 1];
        near[slot] = near[slot - 1];
      }
      closeness[slot] = value;
      near[slot] = k;
      if (slot - i * width < SCOUTS) stale[i] = 1;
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
