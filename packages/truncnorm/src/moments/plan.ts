// From a checked box to the saved state of its moments.
import { type CommonOptions, Matrix } from '@finetti/core';
import {
  type MatrixData,
  type Plan,
  checkAllocation,
  checkOptions,
  formatNumber,
  range,
  resolveSeed,
  submatrix,
} from '@finetti/core/internal';
import { Stream } from '@finetti/dists/internal';
import { addScaled } from '@finetti/linalg/internal';
import type { Box } from '../box/box.js';
import { importanceWarnings, resolveAccuracy } from '../importance/accuracy.js';
import { errorsOver, estimateMoments, pool } from './estimate.js';
import { type Layout, createCompleter, layOut } from './layout.js';
import { type Moments, place } from './moments.js';
import type { MomentsState } from './result.js';

export interface TruncatedMomentsOptions extends CommonOptions {
  /**
   * The standard error to reach: relative for the probability, and in sds for a typical coordinate's mean.
   * By default 0.001 up to 20 coordinates with limits, and 0.01 beyond.
   */
  tolerance?: number;
  /** By default, a few seconds' worth. */
  maxSamples?: number;
}

export interface MomentsProblem {
  readonly box: Box;
  readonly df: number;
  /** So many leading coordinates only carry limits, and are left out of the result. */
  readonly hidden: number;
}

const FEW = 20;

/** The box of `limited` followed by coordinates without limits. `cross` has a row for each of the former. */
export function joinLimited(limited: Box, free: Pick<Box, 'mean' | 'cov'>, cross: MatrixData): Box {
  const [m, d] = [cross.rows, cross.columns];
  const indices = [...range(m + d)];
  const joint = { mean: new Float64Array(m + d), cov: new Matrix(m + d, m + d) };
  place(limited, indices.slice(0, m), joint);
  place(free, indices.slice(m), joint);
  for (let i = 0; i < m; i++)
    for (let j = 0; j < d; j++)
      joint.cov.data[i * (m + d) + m + j] = joint.cov.data[(m + j) * (m + d) + i] = cross.data[i * d + j];
  return {
    ...joint,
    lower: joint.mean.map((_, k) => (k < m ? limited.lower[k] : -Infinity)),
    upper: joint.mean.map((_, k) => (k < m ? limited.upper[k] : Infinity)),
  };
}

/** One set's estimate of the second moments about `center`. */
function secondMoments({ mean, cov }: Moments, center: Float64Array): Float64Array {
  const offset = mean.map((x, j) => x - center[j]);
  const data = cov.data.slice();
  offset.forEach((x, i) => addScaled(data, x, offset, offset.length, i * offset.length));
  return data;
}

export function* planMoments(
  owner: string,
  { box, df, hidden }: MomentsProblem,
  options: TruncatedMomentsOptions,
): Plan<{ state: MomentsState; layout: Layout; sets: readonly Moments[] }> {
  checkOptions(owner, options, ['tolerance', 'maxSamples', 'seed', 'progress']);
  const size = box.mean.length;
  const seed = resolveSeed(options.seed);
  const limited = box.lower.filter((limit, i) => limit > -Infinity || box.upper[i] < Infinity).length;
  const accuracy = resolveAccuracy(options, limited <= FEW ? 0.001 : 0.01);
  checkAllocation(
    `the moments of ${size} coordinates`,
    (df < Infinity ? 150 : 60) * size * size,
    'take them from draws',
  );
  const layout = layOut(box, df, true);
  const { sets, samples, relativeError, typicalError } = yield* estimateMoments(
    layout,
    accuracy,
    Stream.fromSeed(seed),
  );

  const [complete, shown] = [createCompleter(layout), range(size).subarray(hidden)];
  const show = (inner: Moments): Moments => {
    const all = complete(inner);
    return hidden === 0 ? all : { ...all, mean: all.mean.slice(hidden), cov: submatrix(all.cov, shown) };
  };
  const each = sets.map(show);
  const { logProbability, mean, cov, ess } = sets.length === 1 ? each[0] : show(pool(sets));
  const [d, { tolerance }] = [shown.length, accuracy];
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
  return { state, layout, sets };
}
