import { type Plan, defineJob } from '@finetti/core/internal';
import type { StudentBox } from '../box/box.js';
import { type PreparedBox, type Problem, isPolytope, toGeneralProblem } from '../box/prepared.js';
import { regionOf } from '../polytope/region.js';
import { tailIndex } from '../polytope/tails.js';
import { SAMPLING_TASKS } from './draw.js';
import { TruncatedStudentTSample } from './result.js';
import { type SampleTruncatedNormalOptions, drawSample } from './sample-truncated-normal.js';

export type SampleTruncatedStudentTOptions = Omit<SampleTruncatedNormalOptions, 'approximation'>;

/** In a box, each coordinate with two limits lightens the tails of the others as one more degree of freedom would. */
function boxTailIndex({ box, df }: Problem): number {
  const widths = box.upper
    .map((upper, i) => upper - box.lower[i])
    .filter((_, i) => box.cov.data[i * (box.cov.rows + 1)] > 0);
  const bounded = widths.filter((width) => width < Infinity).length;
  return bounded === widths.length ? Infinity : df + bounded;
}

function tailWarnings(problem: Problem): string[] {
  const index = isPolytope(problem) ? tailIndex(regionOf(problem)) : boxTailIndex(problem);
  if (index > 2) return [];
  const lacking =
    index > 1 ? 'variance, so their sds and the errors of their means' : 'mean, so their means and sds';
  return [
    `With df = ${problem.df}, the unbounded coordinates have no finite ${lacking} estimate nothing; use quantiles.`,
  ];
}

/** `sampleTruncatedStudentT`, for another job to `yield*`. That job lists `SAMPLING_TASKS`. */
export function* planSampleTruncatedStudentT(
  box: StudentBox | PreparedBox,
  options: SampleTruncatedStudentTOptions,
): Plan<TruncatedStudentTSample> {
  const problem = toGeneralProblem('sampleTruncatedStudentT', box, 'student');
  const state = yield* drawSample('sampleTruncatedStudentT', problem, options);
  return new TruncatedStudentTSample({ ...state, warnings: [...state.warnings, ...tailWarnings(problem)] });
}

/**
 * Draws from a multivariate Student-t cut to a box, or under linear constraints: independent and exact for any `df`,
 * or by a Markov chain when that would take too long. Equal limits are conditioned on.
 *
 * @throws InputError if `scale` is indefinite, or the region is empty.
 * @throws NumericalError at once if `method` is `'exact'` and that is hopeless.
 * @example
 * sampleTruncatedStudentT({ scale: [[1, 0.5], [0.5, 1]], df: 4, lower: 3 }, { draws: 1000, seed: 1 }).mean;
 */
export const sampleTruncatedStudentT: (
  box: StudentBox | PreparedBox,
  options?: SampleTruncatedStudentTOptions,
) => TruncatedStudentTSample = /* @__PURE__ */ defineJob({
  id: 'sampleTruncatedStudentT',
  module: '@finetti/truncnorm',
  tasks: SAMPLING_TASKS,
  plan: planSampleTruncatedStudentT,
});
