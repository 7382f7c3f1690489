import { type Plan, defineJob } from '@finetti/core/internal';
import { multiply, multiplyRows, times } from '@finetti/linalg/internal';
import type { Constrained, NormalBox, StudentBox } from '../box/box.js';
import { type PreparedBox, type Problem, toGeneralProblem } from '../box/prepared.js';
import { momentsTask } from './estimate.js';
import { gradientsOf } from './gradient.js';
import { type MomentsProblem, type TruncatedMomentsOptions, joinLimited, planMoments } from './plan.js';
import { TruncatedNormalMoments, TruncatedStudentTMoments } from './result.js';

/** Under constraints, Ax has the limits, and x follows it by regression. */
function asBox({ box, df, constraints }: Problem): MomentsProblem {
  if (!constraints) return { box, df, hidden: 0 };
  const { matrix, lower, upper } = constraints;
  const cross = multiply(matrix, box.cov);
  const image = { mean: times(matrix, box.mean), cov: multiplyRows(cross, matrix), lower, upper };
  return { box: joinLimited(image, box, cross), df, hidden: matrix.rows };
}

/**
 * The mean and covariance of a multivariate normal cut to a box, the probability of the box, and the gradient of its
 * logarithm, each with its error. They are deterministic while no more than three coordinates with limits depend
 * on each other. A coordinate with equal limits is conditioned on.
 *
 * @throws InputError if the box is empty, or `cov` is indefinite, or the limits are on linearly dependent
 *   coordinates or rows of `constraints`.
 * @example
 * truncatedNormalMoments({ cov: [[1, 0.5], [0.5, 1]], lower: 0 }).mean; // 0.8976 in both
 */
export const truncatedNormalMoments: (
  box: (NormalBox & Constrained) | PreparedBox,
  options?: TruncatedMomentsOptions,
) => TruncatedNormalMoments = /* @__PURE__ */ defineJob({
  id: 'truncatedNormalMoments',
  module: '@finetti/truncnorm',
  tasks: [momentsTask],
  *plan(
    given: (NormalBox & Constrained) | PreparedBox,
    options: TruncatedMomentsOptions,
  ): Plan<TruncatedNormalMoments> {
    const problem = toGeneralProblem('truncatedNormalMoments', given, 'normal');
    const { state, layout, sets } = yield* planMoments('truncatedNormalMoments', asBox(problem), options);
    const gradients = layout.pinned ? {} : gradientsOf(layout, sets, problem.constraints?.matrix);
    return new TruncatedNormalMoments({ ...state, ...gradients });
  },
});

/**
 * As `truncatedNormalMoments`, for a multivariate Student-t with any positive `df`, and without the gradient. The
 * mean exists if `df` plus the number of coordinates with two limits is above 1, and the covariance if it is above 2;
 * in a bounded box both always do.
 *
 * @example
 * truncatedStudentTMoments({ location: [0.5, -1], scale: [[1, 0.6], [0.6, 2]], df: 6.5, lower: 0 }).cov;
 */
export const truncatedStudentTMoments: (
  box: StudentBox | PreparedBox,
  options?: TruncatedMomentsOptions,
) => TruncatedStudentTMoments = /* @__PURE__ */ defineJob({
  id: 'truncatedStudentTMoments',
  module: '@finetti/truncnorm',
  tasks: [momentsTask],
  *plan(given: StudentBox | PreparedBox, options: TruncatedMomentsOptions): Plan<TruncatedStudentTMoments> {
    const problem = toGeneralProblem('truncatedStudentTMoments', given, 'student');
    const { state } = yield* planMoments('truncatedStudentTMoments', asBox(problem), options);
    return new TruncatedStudentTMoments(state);
  },
});
