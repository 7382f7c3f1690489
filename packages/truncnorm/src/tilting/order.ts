import { Matrix } from '@finetti/core';
import { type MatrixData, diagonal, range, selectRows } from '@finetti/core/internal';
import { logMass, moments, standardQuantileOfLog, toInterval } from '@finetti/dists/internal';
import { dot } from '@finetti/linalg/internal';
import { type Box, roundingLevel } from '../box/box.js';

/** An order of the coordinates, and the lower Cholesky factor of the covariance in that order. */
export interface Ordering {
  readonly order: Int32Array;
  readonly factor: MatrixData;
}

/** Φ⁻¹ of the mass on an interval, which is free when it has one limit. */
export function roomInside(lower: number, upper: number, mean: number, sd: number): number {
  if (lower === -Infinity || upper === Infinity) return Math.min(mean - lower, upper - mean) / sd;
  return standardQuantileOfLog(logMass(toInterval(lower, upper, mean, sd)));
}

/** The mean of a normal on an interval, in sds from its own mean. */
export function expectedInside(lower: number, upper: number, mean: number, sd: number): number {
  const interval = toInterval(lower, upper, mean, sd);
  return interval.distance + moments(interval).offset;
}

/**
 * Factorises the covariance, taking next the coordinate least likely to be inside given the expected values
 * of the earlier ones (Gibson, Glasbey and Elston 1994). Undefined if the covariance is singular.
 *
 * @param spread - The order is chosen for a normal whose sds are this many times as large.
 */
export function orderAndFactor({ mean, cov, lower, upper }: Box, spread: number = 1): Ordering | undefined {
  const d = cov.rows;
  const order = range(d);
  // Rows stay in their original places until the end.
  const rows = new Matrix(d, d);
  const l = rows.data;
  const variances = diagonal(cov);
  const left = variances.slice();
  const centers = mean.slice();
  for (let k = 0; k < d; k++) {
    let [next, least] = [k, Infinity];
    for (let at = k; at < d; at++) {
      const i = order[at];
      if (!(left[i] > roundingLevel(d) * variances[i])) return undefined;
      const room = roomInside(lower[i], upper[i], centers[i], spread * Math.sqrt(left[i]));
      if (room < least) [next, least] = [at, room];
    }
    const chosen = order[next];
    order[next] = order[k];
    order[k] = chosen;
    const pivot = (l[chosen * d + k] = Math.sqrt(left[chosen]));
    const expected = spread * expectedInside(lower[chosen], upper[chosen], centers[chosen], spread * pivot);
    for (let at = k + 1; at < d; at++) {
      const i = order[at];
      const entry = (l[i * d + k] = (cov.data[chosen * d + i] - dot(l, l, k, i * d, chosen * d)) / pivot);
      left[i] -= entry * entry;
      centers[i] += entry * expected;
    }
  }
  return { order, factor: selectRows(rows, order) };
}
