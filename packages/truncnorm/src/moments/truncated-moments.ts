import { type CommonOptions, Matrix, type MatrixLike } from '@finetti/core';
import {
  type Plan,
  checkAllocation,
  checkNumber,
  checkOptions,
  defineJob,
  formatNumber,
  resolveSeed,
} from '@finetti/core/internal';
import { Stream } from '@finetti/dists/internal';
import { addScaled } from '@finetti/linalg/internal';
import type { Box, NormalBox } from '../box/box.js';
import { type PreparedBox, toProblem } from '../box/prepared.js';
import { importanceWarnings, resolveAccuracy } from '../importance/accuracy.js';
import { errorsOver, estimateMoments, momentsTask, pool } from './estimate.js';
import { type ProbabilityGradient, createDifferentiator } from './gradient.js';
import { type Layout, createCompleter, layOut } from './layout.js';
import type { Moments } from './moments.js';
import { type MomentsState, TruncatedNormalMoments, TruncatedStudentTMoments } from './result.js';

export interface TruncatedMomentsOptions extends CommonOptions {
  /**
   * The standard error to reach: relative for the probability, and in sds for a typical coordinate's mean.
   * By default 0.001 up to 20 coordinates with limits, and 0.01 beyond.
   */
  tolerance?: number;
  /** By default, a few seconds' worth. */
  maxSamples?: number;
}

const FEW = 20;

function gradientsOf(
  layout: Layout,
  sets: readonly Moments[],
): Pick<MomentsState, 'gradient' | 'gradientError'> {
  const d = layout.origin.length;
  const differentiate = createDifferentiator(layout);
  const each = sets.map(differentiate);
  const errors = (pick: (gradient: ProbabilityGradient) => Float64Array): Float64Array =>
    errorsOver(sets, each.map(pick));
  return {
    gradient: sets.length === 1 ? each[0] : differentiate(pool(sets)),
    gradientError: {
      mean: errors((g) => g.mean),
      cov: new Matrix(
        d,
        d,
        errors((g) => g.cov.data),
      ),
      lower: errors((g) => g.lower),
      upper: errors((g) => g.upper),
    },
  };
}

/** One set's estimate of the second moments about `center`. */
function secondMoments({ mean, cov }: Moments, center: Float64Array): Float64Array {
  const offset = mean.map((x, j) => x - center[j]);
  const data = cov.data.slice();
  offset.forEach((x, i) => addScaled(data, x, offset, offset.length, i * offset.length));
  return data;
}

function* momentsOf(
  owner: string,
  box: Box,
  df: number,
  options: TruncatedMomentsOptions,
): Plan<[MomentsState, () => Partial<MomentsState>]> {
  checkOptions(owner, options, ['tolerance', 'maxSamples', 'seed', 'progress']);
  const d = box.mean.length;
  const seed = resolveSeed(options.seed);
  const limited = box.lower.filter((limit, i) => limit > -Infinity || box.upper[i] < Infinity).length;
  const accuracy = resolveAccuracy(options, limited <= FEW ? 0.001 : 0.01);
  checkAllocation(
    `the moments of ${d} coordinates`,
    (df < Infinity ? 150 : 60) * d * d,
    'take them from draws',
  );
  const layout = layOut(box, df, true);
  const { sets, samples, relativeError, typicalError } = yield* estimateMoments(
    layout,
    accuracy,
    Stream.fromSeed(seed),
  );
  const complete = createCompleter(layout);
  const { logProbability, mean, cov, ess } = complete(pool(sets));
  const each = sets.map(complete);
  const { tolerance } = accuracy;
  const warnings = importanceWarnings(
    'log probability',
    { relativeError, samples, ess: ess ?? Infinity },
    tolerance,
  );
  if (typicalError > tolerance) {
    warnings.push(
      `The error of the mean is typically ${formatNumber(typicalError, 2)} sd after ${samples} samples, above the tolerance of ${tolerance}; raise maxSamples.`,
    );
  }
  const state: MomentsState = {
    seed,
    warnings,
    dimension: d,
    logProbability,
    relativeError: layout.pinned ? 0 : relativeError,
    ...(layout.tailIndex > 1 && {
      mean,
      meanError: errorsOver(
        sets,
        each.map((set) => set.mean),
      ),
    }),
    ...(layout.tailIndex > 2 && {
      cov,
      covError: new Matrix(
        d,
        d,
        errorsOver(
          sets,
          each.map((set) => secondMoments(set, mean)),
        ),
      ),
    }),
    diagnostics: layout.sampled
      ? { method: 'tilting', samples, ess, converged: Math.max(relativeError, typicalError) <= tolerance }
      : { method: 'quadrature', samples, converged: true },
  };
  return [state, () => (layout.pinned ? {} : gradientsOf(layout, sets))];
}

/**
 * The mean and covariance of a multivariate normal cut to a box, the probability of the box, and the gradient of its
 * logarithm, each with its error. They are deterministic while no more than three coordinates with limits depend
 * on each other. A coordinate with equal limits is conditioned on.
 *
 * @throws InputError if the box is empty, or `cov` is indefinite, or singular in the coordinates with limits.
 * @example
 * truncatedNormalMoments({ cov: [[1, 0.5], [0.5, 1]], lower: 0 }).mean; // 0.8976 in both
 */
export const truncatedNormalMoments: (
  box: NormalBox | PreparedBox,
  options?: TruncatedMomentsOptions,
) => TruncatedNormalMoments = /* @__PURE__ */ defineJob({
  id: 'truncatedNormalMoments',
  module: '@finetti/truncnorm',
  tasks: [momentsTask],
  *plan(given: NormalBox | PreparedBox, options: TruncatedMomentsOptions): Plan<TruncatedNormalMoments> {
    const { box } = toProblem('truncatedNormalMoments', given);
    const [state, gradients] = yield* momentsOf('truncatedNormalMoments', box, Infinity, options);
    return new TruncatedNormalMoments({ ...state, ...gradients() });
  },
});

interface StudentTBox {
  location?: number | ArrayLike<number>;
  scale: MatrixLike;
  df: number;
  lower?: number | ArrayLike<number>;
  upper?: number | ArrayLike<number>;
}

/**
 * As `truncatedNormalMoments`, for a multivariate Student-t with any positive `df`, and without the gradient. The
 * mean exists if `df` plus the number of coordinates with two limits is above 1, and the covariance if it is above 2;
 * in a bounded box both always do.
 *
 * @example
 * truncatedStudentTMoments({ location: [0.5, -1], scale: [[1, 0.6], [0.6, 2]], df: 6.5, lower: 0 }).cov;
 */
export const truncatedStudentTMoments: (
  box: StudentTBox,
  options?: TruncatedMomentsOptions,
) => TruncatedStudentTMoments = /* @__PURE__ */ defineJob({
  id: 'truncatedStudentTMoments',
  module: '@finetti/truncnorm',
  tasks: [momentsTask],
  *plan(given: StudentTBox, options: TruncatedMomentsOptions): Plan<TruncatedStudentTMoments> {
    const { location, scale, df, ...rest } = given;
    checkNumber('df', df, { above: 0, infinite: true });
    const { box } = toProblem('truncatedStudentTMoments', { mean: location, cov: scale, ...rest });
    const [state] = yield* momentsOf('truncatedStudentTMoments', box, df, options);
    return new TruncatedStudentTMoments(state);
  },
});
