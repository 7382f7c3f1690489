// One ρ for all columns: a scan, because the likelihood can also peak at either end, and then Brent's method.
import type { Plan } from '@finetti/core/internal';
import { brentMinimum } from '@finetti/linalg/internal';
import { LARGEST_RHO, type Limits, type Trials, toRho } from './trials.js';

/** About evenly spaced in atanh ρ. */
export const SCAN: readonly number[] = [0, 0.3, 0.55, 0.75, 0.87, 0.94, 0.975, 0.993, LARGEST_RHO];

/** The places in the scan that are higher than their neighbours, and may lie beside the highest peak. */
export function* scanShared(trials: Trials): Plan<Set<number>> {
  const values: number[] = [];
  for (const rho of SCAN) values.push(yield* trials.pilot.value(rho));
  const top = Math.max(...values);
  const places = new Set<number>();
  for (const [k, value] of values.entries()) {
    const beside = [values[k - 1] ?? value, values[k + 1] ?? value];
    // Between even steps a parabola rises by at most an eighth of its larger drop; allow twice that.
    const reach = value + (value - Math.min(...beside)) / 4;
    if (value >= Math.max(...beside) && reach >= top) places.add(yield* climb(trials, k));
  }
  return places;
}

/** Moves along the scan, now with all the orders, until both neighbours are lower. */
function* climb(trials: Trials, k: number): Plan<number> {
  for (const step of [1, -1]) {
    while (k + step in SCAN && (yield* trials.value(SCAN[k + step])) > (yield* trials.value(SCAN[k])))
      k += step;
  }
  return k;
}

/** Finds the peak between the neighbours of place k, and says whether it converged. */
function* refine(trials: Trials, k: number, { tolerance, maxIterations }: Limits): Plan<boolean> {
  const [lower, start, upper] = [k - 1, k, k + 1].map((place) => Math.atanh(SCAN[place] ?? SCAN[k]));
  const atStart = yield* trials.value(SCAN[k]);
  if (start === lower || start === upper) {
    const inside = start === lower ? start + tolerance : start - tolerance;
    if (atStart >= (yield* trials.value(toRho(inside)))) return true;
  }
  // Brent's tolerance is relative to the smaller of |x| and the width, so keep x the larger.
  const offset = 4;
  const search = brentMinimum({
    lower: lower + offset,
    upper: upper + offset,
    start: start + offset,
    tolerance: tolerance / (upper - lower),
    maxIterations,
  });
  search.next();
  let step = search.next(-atStart);
  while (!step.done) step = search.next(-(yield* trials.value(toRho(step.value - offset))));
  return step.value.converged;
}

/** Leaves the result in `trials.best`, and says whether it converged. */
export function* tuneShared(trials: Trials, limits: Limits): Plan<boolean> {
  let converged = true;
  for (const k of yield* scanShared(trials)) converged = (yield* refine(trials, k, limits)) && converged;
  return converged;
}
