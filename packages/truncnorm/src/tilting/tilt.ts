import { NumericalError } from '@finetti/core';
import { type MatrixData, copyOf, diagonal, formatNumber } from '@finetti/core/internal';
import { inverseTranspose, rowSquares, scaleColumns, scaleRows } from '@finetti/linalg/internal';
import { type Box, type Limits, refuseSingular, selectLimits } from '../box/box.js';
import { type Ordering, orderAndFactor } from './order.js';
import { type Radius, radiusEntropy } from './radius.js';
import { type Saddle, findSaddle } from './saddle.js';
import type { Site } from './site.js';
import type { Walls } from './walls.js';

/**
 * The minimax-tilted proposal of Botev (2017), as plain data, with coordinates in the order of `order`.
 *
 * Coordinate k is its site's truncated normal, with the centre moved by Δₖ = Σⱼ Cₖⱼx̃ⱼ over j < k, where x̃ⱼ is
 * how far coordinate j fell from its own expectation. The log weight, less its bound, is then
 * Σ[log Zₖ(Δₖ) − log Zₖ(0) − mₖΔₖ]. As log Z is concave with slope m, no term is positive.
 */
export interface Tilting {
  readonly order: Int32Array;
  readonly limits: Limits;
  /** C, with a unit diagonal. */
  readonly slopes: MatrixData;
  /** A site with one limit always has the lower one: its scale is negative if that took a reflection. */
  readonly sites: readonly Site[];
  readonly scales: Float64Array;
  /** ψ*, which bounds every log weight and so the log probability. */
  readonly logUpperBound: number;
  /** The proposal is exact for a mean that is this many sds off: what rounding left of the solver's residual. */
  readonly defect: number;
  /** For a Student-t. The rest then describes the normal that it is at a stretch of 1. */
  readonly radius?: Radius;
  /** For a polytope, the limits beyond one pair for each coordinate. */
  readonly walls?: Walls;
}

export function reflect(site: Site): Site {
  return { ...site, distance: -site.distance, low: -site.high, high: -site.low, offset: -site.offset };
}

/**
 * @param hints - For an orthant with lower limits only. `margin` is how far above them a draw can be expected,
 *   and `whiteMean` is L⁻¹ times the mean, if that is known better than a solve would give it.
 */
export function tilt(
  box: Limits,
  { order, factor }: Ordering,
  hints?: { margin: number; whiteMean: Float64Array },
): Tilting {
  const limits = selectLimits(box, order);
  const pivots = diagonal(factor);
  const saddle = findSaddle(hints ? { ...limits, mean: pivots.map(() => 0) } : limits, factor, pivots, {
    tolerance: 1e-18,
    // A normal whose centre is a sds below its limit has its mean within 1/a sds of it.
    start: hints && pivots.map((sd, k) => limits.lower[k] / sd - sd / hints.margin),
    whiteMean: hints?.whiteMean,
  });
  return tiltingAt(saddle, saddle.scaled, { order, limits, pivots });
}

/** −1 for a site that is reflected, so that its one limit is the lower. */
export function signOf({ low }: Site): number {
  return low === -Infinity ? -1 : 1;
}

/** The proposal of a saddle point. It takes over `scaled`, which is C. */
export function tiltingAt(
  { sites, value, decrement }: Saddle,
  scaled: MatrixData,
  { order, limits, pivots }: Pick<Tilting, 'order' | 'limits'> & { pivots: Float64Array },
): Tilting {
  if (!(decrement < 1e-3 + 1e-14 * Math.abs(value) && Number.isFinite(value))) {
    throw new NumericalError(
      'the tilting equations cannot be solved in double precision: the covariance is too close to singular, or the box too far away',
    );
  }
  const signs = sites.map(signOf);
  return {
    order,
    limits,
    slopes: scaleColumns(scaleRows(scaled, signs), signs),
    sites: sites.map((site, k) => (signs[k] < 0 ? reflect(site) : site)),
    scales: pivots.map((pivot, k) => signs[k] * pivot),
    logUpperBound: Math.min(value, 0),
    defect: Math.sqrt(Math.abs(decrement)),
  };
}

export function defectWarnings({ defect }: Pick<Tilting, 'defect'>): string[] {
  if (defect < 1e-3) return [];
  return [
    `The problem is at the limit of double precision: draws may be off by ${formatNumber(defect, 1)} sd; rescale it.`,
  ];
}

/** Orders and tilts a box whose covariance must have full rank. */
export function tiltBox(box: Box): Tilting {
  return tilt(box, orderAndFactor(box) ?? refuseSingular());
}

/** The lower factor of the covariance, in the order of the tilting. */
export function factorOf({ slopes, scales }: Tilting): MatrixData {
  return scaleColumns(scaleRows(copyOf(slopes), scales), scales.map(Math.sign));
}

/** The best variational bound on the log probability from a product of univariate distributions. */
export function logLowerBound(tilting: Tilting): number {
  if (tilting.walls) return -Infinity;
  const factor = factorOf(tilting);
  const scales = rowSquares(inverseTranspose(factor)).map((precision) => 1 / Math.sqrt(precision));
  // Every point gives a bound, so a solver that stops early only loosens it.
  const { value, scaled } = findSaddle(tilting.limits, factor, scales, { tolerance: 1e-9 });
  const bound =
    diagonal(scaled).reduce((sum, pivot) => sum - Math.log(pivot), value) +
    (tilting.radius ? radiusEntropy(tilting.radius, scales.length) : 0);
  return Number.isNaN(bound) ? -Infinity : Math.min(bound, tilting.logUpperBound);
}
