import { Matrix } from '@finetti/core';
import { type MatrixData, clamp, rowBlock } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { forwardSolve, rowSquares, scaleRows, times } from '@finetti/linalg/internal';
import { randomLattice } from '../importance/lattice.js';
import { createWeigher, cubeDimension } from '../tilting/proposals.js';
import { type Tilting, factorOf } from '../tilting/tilt.js';

/**
 * A tilted box as the Markov chains see it: in the tilting's order, with means 0 and variances 1. A point holds the
 * coordinates, and after them the values of a polytope's further rows, so that every limit is on one of its entries.
 */
export interface StandardBox {
  /** Of the coordinates' correlation matrix. */
  readonly factor: MatrixData;
  /** `factor`, and below it the further rows. */
  readonly loadings: MatrixData;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** A Student-t has a density proportional to (weight + |factor⁻¹x|²)^(−(df + d)/2). */
  readonly student?: { readonly df: number; readonly weight: number };
  /** The point that has these coordinates. */
  extend(coordinates: Float64Array): Float64Array;
  /** Draws a point of the standard normal, without limits. */
  velocity(rng: Stream, spread: number): Float64Array;
  /** A point inside the box, close to a draw. */
  start(rng: Stream): Float64Array;
  /** Writes a point in the box's own order and units. */
  restore(x: Float64Array, out: Float64Array): void;
}

const CANDIDATES = 32;
/** A chain in a very heavy tail is kept within this, so that its squares are finite. */
export const FARTHEST = 1e120;

export function standardBox(tilting: Tilting): StandardBox {
  const { order, limits, sites, scales, radius } = tilting;
  const d = order.length;
  const more = tilting.walls?.rows;
  const loadings = new Matrix(d + (more?.mean.length ?? 0), d);
  loadings.data.set(factorOf(tilting).data);
  if (more) loadings.data.set(more.loadings.data, d * d);
  const sds = rowSquares(loadings).map(Math.sqrt);
  scaleRows(
    loadings,
    sds.map((sd) => 1 / sd),
  );
  const factor = rowBlock(loadings, 0, d);
  const [mean, lower, upper] = (['mean', 'lower', 'upper'] as const).map((key) =>
    Float64Array.from([...limits[key], ...(more?.[key] ?? [])]),
  );
  const standardize = (x: number, k: number): number => (x - mean[k]) / sds[k];
  const weigh = createWeigher(tilting);
  const normals = new Float64Array(d);

  function extend(coordinates: Float64Array): Float64Array {
    const x = more ? times(loadings, forwardSolve(factor, coordinates.slice())) : new Float64Array(d);
    x.set(coordinates);
    return x;
  }

  return {
    factor,
    loadings,
    lower: lower.map(standardize),
    upper: upper.map(standardize),
    student: radius && { df: radius.df, weight: radius.df * Math.exp(2 * radius.logCenter) },
    extend,
    velocity(rng, spread) {
      rng.fillNormal(normals);
      for (let k = 0; k < d; k++) normals[k] *= spread;
      return times(loadings, normals, !more);
    },
    start(rng) {
      // Picks a proposal in proportion to its weight, or the saddle point if all have missed a polytope or it is too far.
      const points = new Matrix(CANDIDATES, d);
      const scores = weigh(randomLattice(cubeDimension(tilting), rng), 0, CANDIDATES, points).map(
        (w) => w - Math.log(rng.exponential()),
      );
      const best = Math.max(...scores);
      const point = points.row(scores.indexOf(best));
      const picked = scales.map((_, k) => standardize(point[order[k]], k));
      if (best > -Infinity && picked.every((x) => Math.abs(x) < FARTHEST)) return extend(picked);
      return extend(scales.map((scale, k) => standardize(sites[k].mode + scale * sites[k].offset, k)));
    },
    restore(x, out) {
      for (let k = 0; k < d; k++) out[order[k]] = clamp(mean[k] + sds[k] * x[k], lower[k], upper[k]);
    },
  };
}
