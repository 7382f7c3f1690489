// A Student-t is a normal divided by a radius r = √(χ²/df), so given r its limits are r times as far from the centre.
// The log weight is jointly concave in r and the proposal (Botev and L'Ecuyer 2015), and so lies below its tangent at
// any r*. The radius is proposed from its own density times that tangent, which bounds the weights for every df > 0.
import { gammaLogDensity, logSumExp } from '@finetti/dists/internal';

/** A density of log(r/r*) whose logarithm is straight between the knots. */
interface Table {
  readonly knots: Float64Array;
  /** The log density at each knot, on the scale of `logEnvelope`, and the probability below it. */
  readonly heights: Float64Array;
  readonly below: Float64Array;
}

interface Tangent {
  readonly df: number;
  /** log r*. A *stretch* is a radius over r*. */
  readonly logCenter: number;
  /** Of the normal's log bound, in the stretch. */
  readonly slope: number;
}

export interface Radius extends Tangent, Table {
  /** How far each site's mode is from the centre, in sds. A site's frame moves with its mode as the limits stretch. */
  readonly anchors: Float64Array;
  /** The slope in the stretch of each site's log mass, in that frame. */
  readonly rates: Float64Array;
}

/** Beyond this, the radius is 1 to rounding. */
export const NORMAL_DF = 1e24;
// The most by which the logarithm of the table misses that of the envelope, and the fall at which the table ends.
const GAP = 1e-3;
const DEPTH = 40;

/** t − (e²ᵗ − 1)/2. */
function bend(t: number): number {
  return Math.abs(t) < 1e-4 ? -t * t * (1 + t * (2 / 3 + t / 3)) : t - Math.expm1(2 * t) / 2;
}

function logPeak(df: number): number {
  return Math.log(df) + gammaLogDensity(df / 2)(df / 2, Math.log(df / 2));
}

/** The log density of log r. */
export function radiusLogDensity(df: number): (t: number) => number {
  const peak = logPeak(df);
  return (t) => peak + df * bend(t);
}

/** What the variational bound gains when the radius is a gamma of its own, with the root mean square r*. */
export function radiusEntropy({ df, logCenter }: Tangent, dimension: number): number {
  return radiusLogDensity(df)(logCenter) - logPeak(df + dimension);
}

/** The log density of log r less its peak, times the tangent, at the log stretch t. */
function logEnvelope({ df, logCenter, slope }: Tangent, t: number): number {
  return df * bend(logCenter + t) + slope * Math.expm1(t);
}

/** Tabulates the envelope. `logMass` is what its integral adds to the normal's log bound. */
export function tabulateRadius(tangent: Tangent): Table & { logMass: number } {
  const { df, logCenter, slope } = tangent;
  const pull = df * Math.exp(2 * logCenter);
  const root = Math.hypot(slope, 2 * Math.sqrt(df) * Math.sqrt(pull));
  const mode = Math.log(slope > 0 ? (root + slope) / (2 * pull) : (2 * df) / (root - slope));
  // A bound on the curvature that rises with t, and so the longest safe step that ends at t.
  const step = (t: number): number =>
    Math.min(
      Math.sqrt((8 * GAP) / (2 * df * Math.exp(2 * (logCenter + t)) + Math.abs(slope) * Math.exp(t))),
      DEPTH / Math.min(df, 1),
    );
  const floor = logEnvelope(tangent, mode) - DEPTH + Math.min(Math.log(df), 0);
  const points = [mode];
  for (const side of [-1, 1]) {
    for (let t = mode, count = 0; logEnvelope(tangent, t) > floor && count < 5000; count++) {
      t += side < 0 ? -step(t) : Math.min(step(t + Math.min(step(t), 1)), 1);
      points.push(t);
    }
  }
  const knots = Float64Array.from(points).sort();
  const heights = knots.map((t) => logEnvelope(tangent, t));
  const logMasses = knots.map((t, i) => {
    if (i === 0) return -Infinity;
    const drop = Math.abs(heights[i] - heights[i - 1]);
    const share = drop > 0 ? -Math.expm1(-drop) / drop : 1;
    return Math.max(heights[i], heights[i - 1]) + Math.log((t - knots[i - 1]) * share);
  });
  const total = logSumExp(logMasses);
  let sum = 0;
  const below = logMasses.map((logMass) => (sum += Math.exp(logMass - total)));
  below[below.length - 1] = 1;
  return { knots, heights, below, logMass: logPeak(df) + total + GAP };
}

/** Turns a uniform into a stretch, and its term of the log weight, which is never positive. */
export function proposeStretch(radius: Tangent & Table, u: number): { stretch: number; logWeight: number } {
  const { knots, heights, below } = radius;
  let i = 0;
  for (let end = knots.length - 1; end - i > 1;) {
    const middle = (i + end) >> 1;
    if (below[middle] <= u) i = middle;
    else end = middle;
  }
  const rise = heights[i + 1] - heights[i];
  const share = (u - below[i]) / (below[i + 1] - below[i]);
  const along = rise === 0 ? share : Math.log1p(share * Math.expm1(rise)) / rise;
  const t = knots[i] + along * (knots[i + 1] - knots[i]);
  return {
    stretch: Math.max(Math.exp(t), 1e-300),
    logWeight: logEnvelope(radius, t) - heights[i] - along * rise - GAP,
  };
}
