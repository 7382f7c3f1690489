// The saddle point of Botev (2017), with the tilt eliminated. Each coordinate is a normal of sd σₖ and centre
// νₖσₖ cut to its limits, with mean yₖ. Any ν puts y inside the box, and
//   g(ν) = Σ[log Zₖ + mₖ²/2] − |C⁻¹y|²/2,  where m = y − ν and C = diag(σ)⁻¹L,
// is strictly concave in y, so damped Newton steps stay feasible and converge.
import type { Matrix } from '@finetti/core';
import { type MatrixData, clamp, copyOf } from '@finetti/core/internal';
import { LOG_ROOT_TWO_PI, fall } from '@finetti/dists/internal';
import { addScaled, dot, scaleRows, times, transposeTimes } from '@finetti/linalg/internal';
import type { Limits } from '../box/box.js';
import { type PlacedSite, moveSite, siteAt } from './site.js';
import { type Triangle, denseTriangle } from './triangle.js';

interface Point {
  readonly sites: readonly PlacedSite[];
  /** C⁻¹y. */
  readonly x: Float64Array;
  readonly value: number;
}

export interface Saddle extends Point {
  /** Newton's decrement, which is twice the distance of `value` from the maximum. */
  readonly decrement: number;
}

/** Newton's step, as a change in ν and as a change in y. */
interface Step {
  readonly shifts: Float64Array;
  readonly means: Float64Array;
  readonly decrement: number;
}

/** A concave term that is added to g, as a function of x. */
export interface Barrier {
  /** −Infinity outside its domain. */
  value(x: Float64Array): number;
  /** The gradient, and a B for which the Hessian is −BᵀB. */
  slopes(x: Float64Array): { gradient: Float64Array; root: MatrixData };
}

/** What the solver works on. */
interface Objective {
  readonly c: Triangle;
  readonly barrier?: Barrier;
  place(k: number, shift: number): PlacedSite;
}

export interface SaddleOptions {
  /** The decrement to stop at, if rounding allows. */
  tolerance: number;
  /** A ν to start from, if it is better than no tilt. */
  start?: Float64Array;
  maxSteps?: number;
  /** Only for a dense C, and a `start` inside it. */
  barrier?: Barrier;
}

const MAX_STEPS = 500;
// Below this variance a site is as good as pinned, and dividing by it would only magnify rounding.
const PINNED = 1e-8;

/** With no tilt, each coordinate is centred on its mean given the expected values of the earlier ones. */
function untilted({ c, place }: Objective): PlacedSite[] {
  const sites: PlacedSite[] = [];
  c.sweep((k, shift) => {
    sites.push(place(k, shift));
    return sites[k].distance + sites[k].offset;
  });
  return sites;
}

function evaluate({ c, barrier }: Objective, sites: readonly PlacedSite[]): Point {
  const y = new Float64Array(sites.length);
  let value = 0;
  sites.forEach(({ area, distance, base, offset }, k) => {
    y[k] = base + offset;
    // log Z + m²/2, with the two large halves of the square cancelled by hand.
    value += Math.log(area) - LOG_ROOT_TWO_PI + fall(distance, offset);
  });
  const x = c.whiten(y);
  return { sites, x, value: value - dot(x, x) / 2 + (barrier?.value(x) ?? 0) };
}

function newtonStep({ c, barrier }: Objective, { sites, x }: Point): Step {
  const m = x.map((_, k) => sites[k].distance + sites[k].offset);
  const v = x.map((_, k) => clamp(sites[k].variance, 1e-250, 1));
  const w = v.map((variance) => (1 - variance) / variance);
  const r = c.transposeTimes(m).map((sum, k) => sum - x[k]);
  const more = barrier?.slopes(x);
  if (more) addScaled(r, 1, more.gradient);
  const pinned = v.some((variance) => variance < PINNED);
  const step = c.newton(w, r, pinned, more?.root);
  // The change in ν is Cδ/v, which is also Cδ + WCδ, and the equations give WCδ = C⁻ᵀ(r − δ).
  const rest = r.map((sum, k) => sum - step[k]);
  if (more) addScaled(rest, -1, transposeTimes(more.root, times(more.root, step)));
  const pull = pinned ? c.solveTransposed(rest) : m;
  const shifts = c.times(step).map((dy, k) => (v[k] < PINNED ? dy + pull[k] : dy / v[k]));
  return {
    shifts,
    means: shifts.map((change, k) => change * v[k]),
    decrement: dot(r, step),
  };
}

/**
 * A step that is straight in ν can never leave the box, and is best far out in a tail. But it is curved in y,
 * and crawls along the narrow valleys of an ill-conditioned covariance, where one straight in y does not.
 */
function lineSearch(
  objective: Objective,
  from: Point,
  { shifts, means, decrement }: Step,
): Point | undefined {
  const { place } = objective;
  const backtrack = (
    longest: number,
    site: (old: PlacedSite, k: number, length: number) => PlacedSite,
  ): Point => {
    for (let length = longest; length > 1e-9 * longest; length /= 2) {
      const point = evaluate(
        objective,
        from.sites.map((old, k) => site(old, k, length)),
      );
      if (point.value >= from.value + 1e-4 * length * decrement) return point;
    }
    return from;
  };
  const curved = backtrack(1, (old, k, length) => place(k, old.shift + length * shifts[k]));
  if (curved.value > from.value + decrement / 4) return curved;
  const longest = from.sites.reduce(
    (least, { low, high, offset }, k) =>
      Math.min(least, (0.9 * (means[k] < 0 ? offset - low : high - offset)) / Math.abs(means[k])),
    1,
  );
  const straight = backtrack(longest, (old, k, length) =>
    moveSite((shift) => place(k, shift), old, length * means[k], old.shift + length * shifts[k]),
  );
  const better = straight.value > curved.value ? straight : curved;
  return better.value > from.value ? better : undefined;
}

/** Maximises g, for the C that has these `scales`. */
export function climbSaddle(
  limits: Limits,
  c: Triangle,
  scales: Float64Array,
  { tolerance, start, maxSteps = MAX_STEPS, barrier }: SaddleOptions,
): Saddle {
  const place = (k: number, shift: number): PlacedSite => siteAt(limits, k, scales[k], shift);
  const objective = { c, place, barrier };
  let point: Point | undefined = evaluate(objective, untilted(objective));
  const offered =
    start &&
    evaluate(
      objective,
      Array.from(start, (shift, k) => place(k, shift)),
    );
  if (offered && !(point.value > offered.value)) point = offered;
  let best: Saddle = { ...point, decrement: Infinity };
  let undamped = false;
  for (let steps = 0; point && point.value > -Infinity && steps < maxSteps; steps++) {
    const step = newtonStep(objective, point);
    const { decrement } = step;
    const stalled = undamped && !(decrement < best.decrement / 2);
    if (!undamped || decrement < best.decrement) best = { ...point, decrement };
    if (stalled || !(decrement > tolerance)) break;
    // Close to the top, rounding hides the gain, and Newton's full step is safe.
    undamped = decrement < 1e-9 + 1e-13 * (Math.abs(point.value) + dot(point.x, point.x));
    point = undamped
      ? evaluate(
          objective,
          point.sites.map((old, k) => place(k, old.shift + step.shifts[k])),
        )
      : lineSearch(objective, point, step);
  }
  return best;
}

/**
 * With the pivots of `factor` as `scales`, the maximum of g is Botev's upper bound on log P. With the conditional
 * sds, it is the best bound from below by a product of truncated normals, less Σ log Cₖₖ. `scaled` is C.
 *
 * @param options - `whiteMean` is L⁻¹ times a further mean. Added here, it does not round the limits away however
 *   large it is.
 */
export function findSaddle(
  limits: Limits,
  factor: MatrixData,
  scales: Float64Array,
  options: SaddleOptions & { whiteMean?: Float64Array },
): Saddle & { scaled: Matrix } {
  const scaled = scaleRows(
    copyOf(factor),
    scales.map((scale) => 1 / scale),
  );
  return { ...climbSaddle(limits, denseTriangle(scaled, options.whiteMean), scales, options), scaled };
}
