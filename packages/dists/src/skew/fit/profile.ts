import { InputError } from '@finetti/core';
import { clamp, runPlan } from '@finetti/core/internal';
import { findRoot } from '@finetti/linalg/internal';
import { standardQuantile } from '../../special/normal-quantile.js';
import { dfOfTail, tailOf } from './likelihood.js';
import { objectiveOf } from './estimate.js';
import { toProblem } from './problem.js';
import { DEFAULT_SETTINGS, searchOptimum } from './search.js';
import type { SkewState } from './state.js';

// A slant this steep is as good as infinite.
const STEEPEST = 1e6;

/** The stretch around the estimate in which the profile likelihood stays within the χ² limit of its maximum. */
export function profileInterval(
  { data, model, estimate }: SkewState,
  parameter: 'shape' | 'df',
  level: number,
): { lower: number; upper: number } {
  if (model[parameter] !== undefined) throw new InputError(`${parameter} was not estimated in this fit`);
  if (parameter === 'shape' && data.y.columns > 1) {
    throw new InputError('a profile interval for shape needs one response; see summary() for several');
  }
  const problem = toProblem(data, model);
  const floor = estimate.logLikelihood - estimate.penalty - standardQuantile((1 - level) / 2) ** 2 / 2;
  // Each is searched on a scale on which its profile is roughly a parabola.
  const [valueOf, least, most, best, firstStep] =
    parameter === 'shape'
      ? [Math.sinh, -Math.asinh(STEEPEST), Math.asinh(STEEPEST), Math.asinh(estimate.slant[0]), 0.25]
      : [dfOfTail, 0, tailOf(problem.leastDf), tailOf(estimate.df), 0.05];
  const excess = (t: number): number =>
    objectiveOf(runPlan(searchOptimum({ ...problem, [parameter]: valueOf(t) }, DEFAULT_SETTINGS), false)) -
    floor;

  function end(limit: number): number {
    let near = clamp(best, least, most);
    for (let step = firstStep * Math.sign(limit - near); near !== limit; step *= 1.5) {
      const far = clamp(near + step, least, most);
      if (excess(far) < 0) {
        if (excess(near) < 0) return valueOf(near);
        return valueOf(
          findRoot(excess, { lower: Math.min(near, far), upper: Math.max(near, far), tolerance: 1e-6 }).x,
        );
      }
      near = far;
    }
    return parameter === 'shape' ? limit * Infinity : valueOf(limit);
  }
  const ends = [end(least), end(most)];
  return { lower: Math.min(...ends), upper: Math.max(...ends) };
}
