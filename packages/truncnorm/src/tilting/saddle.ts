// The saddle point of Botev (2017), equation (8), with the tilt eliminated. Each coordinate is a normal of
// sd σₖ and centre νₖσₖ cut to its limits, with mean yₖ. Any ν puts y inside the box, and
//   g(ν) = Σ[log Zₖ + mₖ²/2] − |C⁻¹y|²/2,  where m = y − ν and C = diag(σ)⁻¹L,
// is strictly concave in y, so damped Newton steps stay feasible and converge.
import { Matrix } from '@finetti/core';
import type { MatrixData } from '@finetti/core/internal';
import { LOG_ROOT_TWO_PI } from '@finetti/dists/internal';
import { backSolve, dot, forwardSolve, scaleRows, times, transposeTimes } from '@finetti/linalg/internal';
import type { Limits } from '../box/box.js';
import { fall } from '../univariate/arm.js';
import { type Interval, moments, toInterval } from '../univariate/interval.js';
import { solveByCholesky, solveByGradients } from './newton-step.js';

/** One coordinate's truncated normal. */
export interface Site extends Interval {
  readonly area: number;
  /** Its mean and variance, as an offset. */
  readonly offset: number;
  readonly variance: number;
}

interface Point {
  readonly shifts: Float64Array;
  readonly sites: readonly Site[];
  /** C⁻¹y. */
  readonly x: Float64Array;
  readonly value: number;
}

export interface Saddle extends Point {
  /** C. */
  readonly scaled: Matrix;
  /** Newton's decrement, which is twice the distance of `value` from the maximum. */
  readonly decrement: number;
}

const MAX_STEPS = 500;
// Below this variance a site is as good as pinned, and dividing by it would only magnify rounding.
const PINNED = 1e-8;
const GRADIENTS_FROM = 90;

/** Site k, and its yₖ. */
function siteAt({ mean, lower, upper }: Limits, k: number, scale: number, shift: number): [Site, number] {
  const interval = toInterval(lower[k], upper[k], mean[k], scale, shift);
  const { mode, distance, low, high } = interval;
  const { area, offset, variance } = moments(interval);
  return [
    { mode, distance, low, high, area, offset, variance },
    (distance === 0 ? shift : (mode - mean[k]) / scale) + offset,
  ];
}

/** The ν of no tilt: each coordinate is centred on its mean given the expected values of the earlier ones. */
function untilted(limits: Limits, scales: Float64Array, { rows: d, data: c }: MatrixData): Float64Array {
  const x = new Float64Array(d);
  return scales.map((scale, k) => {
    const shift = dot(c, x, k, k * d);
    x[k] = (siteAt(limits, k, scale, shift)[1] - shift) / c[k * (d + 1)];
    return shift;
  });
}

function evaluate(limits: Limits, scales: Float64Array, c: MatrixData, shifts: Float64Array): Point {
  const x = new Float64Array(shifts.length);
  let value = 0;
  const sites = Array.from(shifts, (shift, k) => {
    const [site, y] = siteAt(limits, k, scales[k], shift);
    x[k] = y;
    // log Z + m²/2, with the two large halves of the square cancelled by hand.
    value += Math.log(site.area) - LOG_ROOT_TWO_PI + fall(site.distance, site.offset);
    return site;
  });
  forwardSolve(c, x);
  return { shifts, sites, x, value: value - dot(x, x) / 2 };
}

/** Newton's change in ν. `iterative` says whether conjugate gradients were used. */
function direction(
  c: MatrixData,
  { sites, x }: Point,
  tryGradients: boolean,
): { change: Float64Array; decrement: number; iterative: boolean } {
  const m = Float64Array.from(sites, (site) => site.distance + site.offset);
  const v = Float64Array.from(sites, (site) => Math.min(Math.max(site.variance, 1e-100), 1));
  const w = v.map((variance) => (1 - variance) / variance);
  const r = transposeTimes(c, m, true).map((sum, k) => sum - x[k]);
  const pinned = v.some((variance) => variance < PINNED);
  const quick = tryGradients && !pinned ? solveByGradients(c, w, r) : undefined;
  const step = quick ?? solveByCholesky(c, w, r);
  // The change is Cδ/v, which is also Cδ + WCδ, and the equations give WCδ = C⁻ᵀ(r − δ).
  const pull = pinned
    ? backSolve(
        c,
        r.map((sum, k) => sum - step[k]),
      )
    : m;
  const change = times(c, step, true).map((dy, k) => (v[k] < PINNED ? dy + pull[k] : dy / v[k]));
  return { change, decrement: dot(r, step), iterative: quick !== undefined };
}

/**
 * Maximises g. With the pivots of `factor` as `scales`, the maximum is Botev's upper bound on log P. With the
 * conditional sds, it is the best bound from below by a product of truncated normals, less Σ log Cₖₖ.
 *
 * @param tolerance - The decrement to stop at, if rounding allows.
 */
export function findSaddle(
  limits: Limits,
  factor: MatrixData,
  scales: Float64Array,
  tolerance: number,
): Saddle {
  const d = scales.length;
  const scaled = scaleRows(
    new Matrix(d, d, factor.data.slice()),
    scales.map((scale) => 1 / scale),
  );
  const at = (shifts: Float64Array): Point => evaluate(limits, scales, scaled, shifts);
  let point = at(untilted(limits, scales, scaled));
  let best: Saddle = { ...point, scaled, decrement: Infinity };
  let [tryGradients, undamped] = [d >= GRADIENTS_FROM, false];
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const { change, decrement, iterative } = direction(scaled, point, tryGradients);
    tryGradients = iterative;
    const stalled = undamped && !(decrement < best.decrement / 2);
    if (!undamped || decrement < best.decrement) best = { ...point, scaled, decrement };
    if (stalled || !(decrement > tolerance)) break;
    // Close to the top, rounding hides the gain, and Newton's full step is safe.
    undamped = decrement < 1e-9 + 1e-13 * (Math.abs(point.value) + dot(point.x, point.x));
    const from = point;
    for (let length = 1; ; length /= 2) {
      if (length < 1e-30) return best;
      point = at(from.shifts.map((shift, k) => shift + length * change[k]));
      if (undamped || point.value >= from.value + 1e-4 * length * decrement) break;
    }
  }
  return best;
}
