import { InputError, type Matrix } from '@finetti/core';
import { Stream } from '@finetti/dists/internal';
import type { Box } from '../box/box.js';
import { createCompleter, layOut, limitedMoments } from './layout.js';

export interface BoxMoments {
  readonly logProbability: number;
  readonly mean: Float64Array;
  readonly cov: Matrix;
  /** False if some group of dependent coordinates with limits has more than three, and so took lattice points. */
  readonly exact: boolean;
}

/**
 * The log probability, mean and covariance of a normal on a box, or with `df` of a Student-t whose location and
 * scale are the box's `mean` and `cov`. It is a deterministic function of its arguments, which it trusts.
 *
 * Large groups take `points` frozen lattice points in the given order of the coordinates, so for a normal the
 * result is smooth in the box, as an objective of EM or of a variational fit must be. A Student-t shares its points
 * among its scales, and moves by a part of the sampling error when a share changes.
 */
export function boxMoments(
  box: Box,
  { df = Infinity, points = 2048 }: { df?: number; points?: number } = {},
): BoxMoments {
  const layout = layOut(box, df, false);
  if (!(layout.tailIndex > 2))
    throw new InputError(`df of ${df} is too small for this box to have a covariance`);
  let stream: Stream | undefined;
  const inner = limitedMoments(layout.nodes, points, () => (stream ??= Stream.fromSeed(0)));
  const { logProbability, mean, cov } = createCompleter(layout)(inner);
  return { logProbability, mean, cov, exact: !layout.sampled };
}
