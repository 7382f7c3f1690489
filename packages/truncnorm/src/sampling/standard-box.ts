import { Matrix } from '@finetti/core';
import { type MatrixData, clamp } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { rowSquares, scaleRows } from '@finetti/linalg/internal';
import { randomLattice } from '../importance/lattice.js';
import { createWeigher } from '../tilting/proposals.js';
import { type Tilting, factorOf } from '../tilting/tilt.js';

/** A tilted box as the Markov chains see it: in the tilting's order, with means 0 and variances 1. */
export interface StandardBox {
  /** Of the correlation matrix. */
  readonly factor: MatrixData;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** A point inside the box, close to a draw. */
  start(rng: Stream): Float64Array;
  /** Writes a point in the box's own order and units. */
  restore(x: Float64Array, out: Float64Array): void;
}

const CANDIDATES = 32;

export function standardBox(tilting: Tilting): StandardBox {
  const { order, limits } = tilting;
  const d = order.length;
  const factor = factorOf(tilting);
  const sds = rowSquares(factor).map(Math.sqrt);
  const standardize = (x: number, k: number): number => (x - limits.mean[k]) / sds[k];
  const weigh = createWeigher(tilting);
  return {
    factor: scaleRows(
      factor,
      sds.map((sd) => 1 / sd),
    ),
    lower: limits.lower.map(standardize),
    upper: limits.upper.map(standardize),
    start(rng) {
      // Picks a proposal in proportion to its weight.
      const points = new Matrix(CANDIDATES, d);
      const scores = weigh(randomLattice(d, rng), 0, CANDIDATES, points).map(
        (w) => w - Math.log(rng.exponential()),
      );
      const point = points.row(scores.indexOf(Math.max(...scores)));
      return sds.map((_, k) => standardize(point[order[k]], k));
    },
    restore(x, out) {
      for (let k = 0; k < d; k++)
        out[order[k]] = clamp(limits.mean[k] + sds[k] * x[k], limits.lower[k], limits.upper[k]);
    },
  };
}
