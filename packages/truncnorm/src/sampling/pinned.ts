import { InputError } from '@finetti/core';
import { diagonal, range, submatrix } from '@finetti/core/internal';
import {
  addProduct,
  addScaled,
  dot,
  forwardSolve,
  forwardSolveRows,
  times,
  tryFactor,
  viewOf,
} from '@finetti/linalg/internal';
import { type Box, refuseSingular, roundingLevel, subBox } from '../box/box.js';

/** A box less the coordinates that can take one value only. */
export interface Unpinned {
  /** That value, for each such coordinate. */
  readonly values: Float64Array;
  /** The other coordinates, and their box given those values. */
  readonly free: readonly number[];
  readonly box: Box;
  readonly df: number;
}

/** Conditions on the coordinates whose limits are equal, and sets aside those of variance 0. */
export function unpin(box: Box, df: number = Infinity): Unpinned {
  const { mean, cov, lower, upper } = box;
  const variances = diagonal(cov);
  const values = mean.map((x, i) => (variances[i] === 0 ? x : lower[i]));
  const indices = [...range(mean.length)];
  const empty = indices.find((i) =>
    variances[i] === 0
      ? mean[i] < lower[i] || mean[i] > upper[i]
      : lower[i] === Infinity || upper[i] === -Infinity,
  );
  if (empty !== undefined) {
    throw new InputError(
      `the box is empty: coordinate ${empty} cannot lie between ${lower[empty]} and ${upper[empty]}`,
    );
  }
  const pinned = indices.filter((i) => variances[i] > 0 && lower[i] === upper[i]);
  const free = indices.filter((i) => variances[i] > 0 && lower[i] < upper[i]);
  const rest = subBox(box, free);
  if (pinned.length === 0) return { values, free, box: rest, df };

  const factor = submatrix(cov, pinned);
  const failed = tryFactor(factor) >= 0;
  const loadings = forwardSolveRows(factor, submatrix(cov, free, pinned));
  const white = forwardSolve(
    factor,
    Float64Array.from(pinned, (i) => values[i] - mean[i]),
  );
  addScaled(rest.mean, 1, times(loadings, white));
  addProduct(viewOf(rest.cov), -1, viewOf(loadings), viewOf(loadings));
  const left = [...diagonal(factor).map((pivot) => pivot * pivot), ...diagonal(rest.cov)];
  if (failed || [...pinned, ...free].some((i, k) => !(left[k] > roundingLevel(mean.length) * variances[i])))
    refuseSingular();
  const widening = df === Infinity ? 1 : (df + dot(white, white)) / (df + pinned.length);
  rest.cov.data.forEach((x, at, data) => (data[at] = x * widening));
  return { values, free, box: rest, df: df + pinned.length };
}
