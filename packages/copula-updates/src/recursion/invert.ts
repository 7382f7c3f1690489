import { NumericalError } from '@finetti/core';
import { range, select } from '@finetti/core/internal';
import type { Outcome } from './conditional.js';

// Newton's step from a miss this small leaves about its square.
const CLOSE = 1e-8;
// Enough to double out to the largest score and to halve all the way back.
const MAX_ITERATIONS = 2000;

// A probability that came from the cdf gives its own value back, despite rounding.
const LEVEL_SLACK = 1e-10;

/** For a discrete column, the index of the first of its `levels` values whose final score reaches the target. */
export function searchLevels(
  evaluate: (points: Int32Array, scores: Float64Array) => Outcome,
  targets: Float64Array,
  levels: number,
): Float64Array {
  const lower = targets.map(() => 0);
  const upper = targets.map(() => levels - 1);
  for (let active = range(targets.length); (active = active.filter((p) => lower[p] < upper[p])).length > 0;) {
    const middles = Float64Array.from(active, (p) => (lower[p] + upper[p]) >> 1);
    evaluate(active, middles).scores.forEach((score, k) => {
      if (score >= targets[active[k]] - LEVEL_SLACK) upper[active[k]] = middles[k];
      else lower[active[k]] = middles[k] + 1;
    });
  }
  return lower;
}

/**
 * For many points at once, the initial score whose final score is the target, by Newton's method within a bracket.
 * The map is increasing, and its slope is (pₙ/p₀)·φ(initial)/φ(final). An infinite target is its own answer.
 */
export function invert(
  evaluate: (points: Int32Array, scores: Float64Array) => Outcome,
  targets: Float64Array,
  start: Float64Array,
): Float64Array {
  const z = targets.map((target, p) => (Number.isFinite(target) ? start[p] : target));
  const lower = z.map(() => -Infinity);
  const upper = z.map(() => Infinity);
  const lastStep = z.map(() => Infinity);
  let active = range(z.length).filter((p) => Number.isFinite(z[p]));
  for (let iteration = 0; active.length > 0; iteration++) {
    if (iteration === MAX_ITERATIONS) {
      throw new NumericalError(
        'a quantile could not be found; choose an initial distribution nearer to the data',
      );
    }
    const { scores, logRatios } = evaluate(active, select(z, active));
    active = active.filter((p, k) => {
      const x = z[p];
      const miss = scores[k] - targets[p];
      if (miss === 0) return false;
      (miss < 0 ? lower : upper)[p] = x;
      const size = Math.max(Math.abs(x), 1);
      let step = -miss * Math.exp(0.5 * (x - scores[k]) * (x + scores[k]) - logRatios[k]);
      if (Math.abs(miss) < CLOSE && Math.abs(step) < CLOSE * size) {
        z[p] += step;
        return false;
      }
      const width = upper[p] - lower[p];
      // Across a gap in the data the slope misleads. Then bisect, or with no bracket yet, double.
      const trusted = Math.abs(step) < Math.min(width, size, 0.75 * lastStep[p]) && x + step !== x;
      if (!trusted) step = -Math.sign(miss) * Math.min(width / 2, size);
      lastStep[p] = Math.abs(step);
      z[p] += step;
      return width > 4 * Number.EPSILON * size;
    });
  }
  return z;
}
