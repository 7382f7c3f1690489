import { type Plan, defineJob } from '@finetti/core/internal';
import type { StudentBox } from '../box/box.js';
import { type PreparedBox, toGeneralProblem } from '../box/prepared.js';
import { SAMPLING_TASKS } from './draw.js';
import { TruncatedStudentTSample } from './result.js';
import { type SampleTruncatedNormalOptions, drawSample } from './sample-truncated-normal.js';

export type SampleTruncatedStudentTOptions = Omit<SampleTruncatedNormalOptions, 'approximation'>;

/** `sampleTruncatedStudentT`, for another job to `yield*`. That job lists `SAMPLING_TASKS`. */
export function* planSampleTruncatedStudentT(
  box: StudentBox | PreparedBox,
  options: SampleTruncatedStudentTOptions,
): Plan<TruncatedStudentTSample> {
  const problem = toGeneralProblem('sampleTruncatedStudentT', box, 'student');
  return new TruncatedStudentTSample(yield* drawSample('sampleTruncatedStudentT', problem, options));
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
