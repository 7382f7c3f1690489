// How a fit shows its insides to `predictiveResample`.
import type { SequenceFit } from '../conjugate/futures.js';
import type { Fitted } from '../density/fitted.js';
import type { ConditionalOptions, Query } from '../density/points.js';

/** The key of a fit's method from a `Request` to an `Opening`. It is the same in every copy of the package. */
export const OPEN: unique symbol = /* @__PURE__ */ Symbol.for('finetti.predictive');

/** The user's options, unchecked. */
export interface Request extends ConditionalOptions {
  points?: unknown;
  statistic?: unknown;
}

export type Opening = { fitted: Fitted; query: Query | undefined } | { sequence: SequenceFit };

const POINTS = 200;
// A single early step out there moves a draw's quantiles, so very few may fall beyond the points.
const TAIL = 1e-6;
// Heavy tails would leave no points for the middle.
const MOST_QUARTILE_RANGES = 10;

/** Evenly spaced points that cover nearly all of a distribution. */
export function defaultPoints(quantile: (p: number) => number): Float64Array {
  const [lowest, low, high, highest] = [TAIL, 0.25, 0.75, 1 - TAIL].map((p) => quantile(p));
  const reach = MOST_QUARTILE_RANGES * (high - low);
  const [lower, upper] = [Math.max(lowest, low - reach), Math.min(highest, high + reach)];
  return Float64Array.from({ length: POINTS }, (_, k) => lower + ((upper - lower) * k) / (POINTS - 1));
}
