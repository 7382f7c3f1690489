// One ρ for each column: quasi-Newton steps on the exact gradient, and jumps between the peaks of single columns.
import type { Plan } from '@finetti/core/internal';
import { quasiNewtonMinimum } from '@finetti/linalg/internal';
import { SCAN, scanShared } from './shared.js';
import { LARGEST_RHO, type Limits, type Trials, toRho } from './trials.js';

// ρ = 0 is often a peak of its own, from which no gradient leads to the dependence between columns.
const LEAST_START = 0.5;
// In atanh ρ. A jump that is shorter stays on the same peak.
const LONGEST_STEP = 0.5;
const MAX_ASCENTS = 5;

function* ascend(trials: Trials, from: Float64Array, limits: Limits): Plan<boolean> {
  const search = quasiNewtonMinimum({
    start: from.map(Math.atanh),
    lower: from.map(() => 0),
    upper: from.map(() => Math.atanh(LARGEST_RHO)),
    patience: 1,
    longestStep: LONGEST_STEP,
    tolerance: limits.tolerance,
    maxIterations: limits.maxIterations,
  });
  let step = search.next();
  while (!step.done) {
    const { rho, value, fitted } = yield* trials.run(step.value.map(toRho), true);
    const slopes = rho.map(
      (r, j) => (1 - r * r) * fitted.reduce((sum, order) => sum + order.gradient!.rho[j], 0),
    );
    // At the bound the likelihood is so rough that its slope says nothing. Only a jump leaves it.
    const gradient = slopes.map((slope, j) => (from[j] === LARGEST_RHO ? 0 : -slope / fitted.length));
    step = search.next({ value: -value, gradient });
  }
  return step.value.converged;
}

/**
 * Tries distant values in each column in turn, and says whether any was better.
 *
 * @param smooth - Whether the gradient reached a peak. If not, these moves take its place, so they are finer.
 */
function* jump(trials: Trials, smooth: boolean): Plan<boolean> {
  const before = trials.best;
  const targets = SCAN.filter((_, k) => !smooth || k % 2 === 0);
  for (let j = 0; j < trials.columns; j++) {
    const from = trials.best!.rho;
    let best = { rho: from, value: yield* trials.pilot.value(from) };
    for (const target of targets) {
      if (smooth && Math.abs(Math.atanh(target) - Math.atanh(from[j])) < LONGEST_STEP) continue;
      const rho = from.map((r, k) => (k === j ? target : r));
      const value = yield* trials.pilot.value(rho);
      if (value > best.value) best = { rho, value };
    }
    yield* trials.value(best.rho);
  }
  return trials.best !== before;
}

/** Leaves the result in `trials.best`, and says whether it converged. */
export function* tunePerColumn(trials: Trials, limits: Limits): Plan<boolean> {
  yield* scanShared(trials);
  let from: Float64Array = trials.best!.rho.map((rho) => Math.max(rho, LEAST_START));
  for (let ascent = 0; ascent < MAX_ASCENTS; ascent++) {
    const before = trials.best;
    const converged = yield* ascend(trials, from, limits);
    // The first ascent does not start from the best so far, and may end below it.
    const settled = ascent > 0 || trials.best !== before;
    if (!(yield* jump(trials, converged)) && settled) return converged;
    from = trials.best!.rho;
  }
  return false;
}
