import { Matrix } from '@finetti/core';
import { type MatrixData, transpose } from '@finetti/core/internal';
import { inverseMillsRatio, rootTimesRows, standardLogCdf } from '@finetti/dists/internal';
import {
  backSolve,
  dot,
  factorIdentityPlusGram,
  forwardSolve,
  inverseTranspose,
  logDetOfFactor,
  scaleColumns,
  times,
  transposeTimes,
} from '@finetti/linalg/internal';
import { type LinearModel, whiteRows } from './model.js';
import { whiten } from './prior.js';

/** Coordinates u in which β = center + R·spread·u. */
export interface Frame {
  readonly center: Float64Array;
  readonly spread: MatrixData;
  /** log det `spread`. */
  readonly logVolume: number;
}

const MAX_STEPS = 200;

/** The frame of the posterior mode and curvature, by damped Newton steps. It only shapes a proposal. */
export function laplaceFrame(model: LinearModel, counts: Float64Array): Frame {
  const { rows, prior } = model;
  const f = whiteRows(model);
  const evaluate = (
    beta: Float64Array,
  ): { beta: Float64Array; gamma: Float64Array; eta: Float64Array; value: number } => {
    const [gamma, eta] = [whiten(prior, beta), times(rows, beta)];
    return { beta, gamma, eta, value: dot(counts, eta.map(standardLogCdf)) - dot(gamma, gamma) / 2 };
  };
  // At 0 every row is informative, whatever the scale of the data.
  let point = evaluate(new Float64Array(rows.columns));
  for (let steps = 1; ; steps++) {
    const { beta, gamma, eta, value } = point;
    const slopes = eta.map(inverseMillsRatio);
    const curvatures = eta.map((x, i) => (x < -1e4 ? 1 : Math.max(slopes[i] * (slopes[i] + x), 0)));
    const factor = factorIdentityPlusGram(
      scaleColumns(
        transpose(f),
        curvatures.map((w, i) => Math.sqrt(w * counts[i])),
      ),
    );
    const half = forwardSolve(
      factor,
      transposeTimes(
        f,
        slopes.map((slope, i) => slope * counts[i]),
      ).map((sum, j) => sum - gamma[j]),
    );
    const decrement = dot(half, half);
    const change = rootTimesRows(prior, new Matrix(1, half.length, backSolve(factor, half))).data;
    let gained = false;
    for (let length = 1; decrement > 1e-8 && !gained && length > 1e-9; length /= 2) {
      point = evaluate(beta.map((x, j) => x + length * change[j]));
      gained = point.value > value + 1e-4 * length * decrement;
    }
    if (!gained || steps === MAX_STEPS) {
      return { center: beta, spread: inverseTranspose(factor), logVolume: -logDetOfFactor(factor) / 2 };
    }
  }
}
