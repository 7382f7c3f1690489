import { NumericalError } from '@finetti/core';
import { range, select } from '@finetti/core/internal';
import type { Outcome } from './conditional.js';

// Newton's step from a miss this small leaves about its square.
const CLOSE = 1e-8;
// Enough to double out to the largest score and to halve all the way back.
const MAX_ITERATIONS = 2000;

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
