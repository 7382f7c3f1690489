// Tilts a normal or a Student-t on a box or a polytope.
import { clamp, copyOf, diagonal } from '@finetti/core/internal';
import { fall } from '@finetti/dists/internal';
import { dot, scaleRows } from '@finetti/linalg/internal';
import { type Box, type Limits, refuseSingular, selectLimits } from '../box/box.js';
import { type Ordering, orderAndFactor } from './order.js';
import { tabulateRadius } from './radius.js';
import { type Saddle, climbSaddle } from './saddle.js';
import type { Site } from './site.js';
import { type Tilting, signOf, tiltBox, tiltingAt } from './tilt.js';
import { denseTriangle } from './triangle.js';
import { LOOSENESS, type Rows, climbWithin, halfSpacesOf, wallsAt } from './walls.js';

/** Where some limits are left over: those, and a point inside all limits, for the z that `factor` multiplies. */
export interface Arrangement extends Ordering {
  readonly extra?: { readonly rows: Rows; readonly inside: Float64Array };
}

/** Limits on some variables, which may depend on each other linearly. */
export interface Body<A extends Arrangement = Arrangement> {
  readonly limits: Limits;
  readonly sds: Float64Array;
  /** For sds that are `spread` times as large. */
  arrange(spread: number): A;
}

/** A saddle point for the normal whose sds are divided by exp(logCenter). */
interface Solution {
  readonly logCenter: number;
  readonly saddle: Saddle;
  /** Of the log bound, in the logarithm of the radius. */
  readonly slope: number;
  finish(): Tilting;
}

function rateOf({ distance, low, high, area }: Site): number {
  const flow = (t: number): number => (Math.abs(t) < 1e150 ? t * Math.exp(-fall(distance, t)) : 0);
  return (flow(high) - flow(low)) / area;
}

function solve(
  body: Body,
  { order, factor, extra }: Arrangement,
  logCenter: number,
  from?: Solution,
): Solution {
  const spread = Math.exp(-logCenter);
  const limits = selectLimits(body.limits, order);
  const scaled = scaleRows(
    copyOf(factor),
    diagonal(factor).map((pivot) => 1 / pivot),
  );
  const pivots = diagonal(factor).map((pivot) => pivot * spread);
  const c = denseTriangle(scaled);
  const spaces = extra && halfSpacesOf(extra.rows, spread);
  const within =
    spaces &&
    climbWithin(
      limits,
      c,
      pivots,
      spaces,
      extra.inside.map((z) => z / spread),
    );
  const start =
    from && Float64Array.from(from.saddle.sites, ({ shift }) => shift * Math.exp(logCenter - from.logCenter));
  const saddle = within ?? climbSaddle(limits, c, pivots, { tolerance: 1e-18, start });
  // Along the ray through the saddle point. Unlike the slope at a fixed point, it does not feel the error that rounding
  // leaves in the tilt across a thin region.
  const slope = saddle.sites.reduce(
    (sum, site) => sum + rateOf(site) + (site.distance + site.offset) * site.offset,
    (within ? LOOSENESS : 0) - dot(saddle.x, saddle.x),
  );
  function finish(): Tilting {
    // The bound of a Student-t is not yet complete, and may not be cut at 0.
    const tilting = { ...tiltingAt(saddle, scaled, { order, limits, pivots }), logUpperBound: saddle.value };
    if (!within) return tilting;
    const loadings = copyOf(extra.rows.loadings);
    loadings.data.forEach((x, at) => (loadings.data[at] = x * spread));
    const walls = wallsAt(spaces, within, saddle.sites.map(signOf));
    return { ...tilting, walls: { ...walls, rows: { ...extra.rows, loadings } } };
  }
  return { logCenter, saddle, slope, finish };
}

/** Roughly the logarithm of the likeliest radius: exact if the farthest limit were the only one. */
export function roughLogRadius({ mean, lower, upper }: Limits, sds: Float64Array, df: number): number {
  const farthest = sds.reduce(
    (most, sd, i) => Math.max(most, (lower[i] - mean[i]) / sd, (mean[i] - upper[i]) / sd),
    0,
  );
  return -Math.log(Math.hypot(1, farthest / Math.sqrt(df)));
}

const MAX_SOLVES = 40;

/** Moves r* until it is near the mode of its own envelope. Any r* gives valid weights, so that need not be exact. */
function findCenter(body: Body, arrangement: Arrangement, df: number, logStart: number): Solution {
  let [below, above] = [-Infinity, Infinity];
  let solution = solve(body, arrangement, logStart);
  for (let solves = 1, last = { t: NaN, miss: NaN }; solves < MAX_SOLVES; solves++) {
    const { logCenter: t, slope } = solution;
    const pull = df * Math.exp(2 * t);
    if (!(Math.abs(slope - df * Math.expm1(2 * t)) > 0.1 * Math.min(df + pull, Math.sqrt(df + pull)))) break;
    // This falls by about 2 for each unit of t, both in a far tail and in a thin box.
    const miss = Math.log((df + Math.max(slope, 0)) / (pull + Math.max(-slope, 0)));
    if (miss > 0) below = t;
    else above = t;
    const secant = (last.miss - miss) / (t - last.t);
    const next = t + clamp(miss / (secant > 0 ? secant : 2), -10, 10);
    const safe = next > below && next < above ? next : (below + above) / 2;
    if (!Number.isFinite(safe)) break;
    last = { t, miss };
    solution = solve(body, arrangement, safe, solution);
  }
  return solution;
}

/** `df` is Infinity for a normal. */
export function tiltBody<A extends Arrangement>(
  body: Body<A>,
  df: number,
): { tilting: Tilting; arrangement: A } {
  const rough = roughLogRadius(body.limits, body.sds, df);
  let arrangement = body.arrange(Math.exp(-rough));
  if (df === Infinity) return { tilting: solve(body, arrangement, 0).finish(), arrangement };
  let solution = findCenter(body, arrangement, df, rough);
  if (Math.abs(solution.logCenter - rough) > 0.7) {
    arrangement = body.arrange(Math.exp(-solution.logCenter));
    solution = findCenter(body, arrangement, df, solution.logCenter);
  }
  const { logCenter, slope, saddle } = solution;
  const normal = solution.finish();
  const { logMass, ...table } = tabulateRadius({ df, logCenter, slope });
  const anchors = Float64Array.from(saddle.sites, (site) => signOf(site) * site.base);
  const radius = { df, logCenter, slope, ...table, anchors, rates: Float64Array.from(saddle.sites, rateOf) };
  return { tilting: { ...normal, radius, logUpperBound: normal.logUpperBound + logMass }, arrangement };
}

/** Orders and tilts a box whose covariance, or scale matrix, has full rank. */
export function tiltStudentBox(box: Box, df: number): Tilting {
  if (df === Infinity) return tiltBox(box);
  const arrange = (spread: number): Ordering => orderAndFactor(box, spread) ?? refuseSingular();
  return tiltBody({ limits: box, sds: diagonal(box.cov).map(Math.sqrt), arrange }, df).tilting;
}
