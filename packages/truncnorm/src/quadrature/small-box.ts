import { Matrix } from '@finetti/core';
import { type Interval, logMass, toInterval } from '@finetti/dists/internal';
import { type Box, correlationOf } from '../box/box.js';
import { bivariateCdf } from './bivariate.js';
import { crossings, logNormalIntegral } from './log-integral.js';
import { trivariateCdf } from './trivariate.js';

// Below this, the absolute error of the fast formulas would show in the first ten digits.
export const SMALL = 1e-4;

function marginal({ mean, cov, lower, upper }: Box, i: number): Interval {
  return toInterval(lower[i], upper[i], mean[i], Math.sqrt(cov.data[i * (cov.rows + 1)]));
}

/** By inclusion and exclusion of the corners. */
function fromCorners(margins: readonly Interval[], { data: r }: Matrix): number {
  const cdf = (b: number[]): number =>
    b.length === 2 ? bivariateCdf(b[0], b[1], r[1]) : trivariateCdf(b, [r[5], r[2], r[1]]);
  const sum = (corner: number[]): number => {
    if (corner.length === margins.length) return cdf(corner);
    const { distance, low, high } = margins[corner.length];
    return sum([...corner, distance + high]) - (low === -Infinity ? 0 : sum([...corner, distance + low]));
  };
  return sum([]);
}

/** The probability of a box of two or three dimensions, to an absolute error of about 1e-14. */
export function boxFromCorners(box: Box): number {
  return fromCorners(
    Array.from(box.mean, (_, i) => marginal(box, i)),
    correlationOf(box.cov),
  );
}

/** Integrates the probability of the rest over coordinate k, in logs. */
function byConditioning(box: Box, { data: r }: Matrix, margin: Interval, k: number): number {
  const d = box.mean.length;
  const rest = Array.from({ length: d - 1 }, (_, i) => (i < k ? i : i + 1));
  const sds = rest.map((i) => Math.sqrt(box.cov.data[i * (d + 1)]));
  const slopes = rest.map((i, a) => sds[a] * r[i * d + k]);
  const cov = Matrix.from(
    rest.map((i, a) =>
      rest.map((j, b) => {
        const [p, q] = [r[i * d + k], r[j * d + k]];
        return sds[a] * sds[b] * (i === j ? (1 - p) * (1 + p) : r[i * d + j] - p * q);
      }),
    ),
  );
  const origins = Float64Array.from(rest, (i, a) => box.mean[i] + slopes[a] * margin.distance);
  const lower = Float64Array.from(rest, (i) => box.lower[i]);
  const upper = Float64Array.from(rest, (i) => box.upper[i]);
  const given = (t: number): number =>
    logSmallBox({ mean: origins.map((origin, a) => origin + slopes[a] * t), cov, lower, upper });
  const edges = rest.flatMap((_, a) =>
    crossings([lower[a], upper[a]], origins[a], slopes[a], Math.sqrt(cov.get(a, a))),
  );
  return logNormalIntegral(margin, given, edges);
}

/** The log probability of a box of one to three dimensions and full rank, to about ten digits in any tail. */
export function logSmallBox(box: Box): number {
  if (box.mean.length === 1) return logMass(marginal(box, 0));
  const margins = Array.from(box.mean, (_, i) => marginal(box, i));
  const masses = margins.map(logMass);
  const least = Math.min(...masses);
  if (least === -Infinity) return least;
  const correlation = correlationOf(box.cov);
  const probability = least < Math.log(SMALL) ? 0 : fromCorners(margins, correlation);
  const k = masses.indexOf(least);
  return Math.min(
    probability > SMALL ? Math.log(probability) : byConditioning(box, correlation, margins[k], k),
    least,
  );
}
