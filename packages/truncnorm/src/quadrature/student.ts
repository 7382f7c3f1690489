import { Matrix } from '@finetti/core';
import { clamp, diagonal } from '@finetti/core/internal';
import { Student, logCdfGivenBelow } from '@finetti/dists/internal';
import { logConcaveIntegral, minimizeScalar } from '@finetti/linalg/internal';
import { type Box, correlationOf } from '../box/box.js';
import { roughLogRadius } from '../tilting/body.js';
import { radiusLogDensity } from '../tilting/radius.js';
import { SMALL, boxFromCorners, logSmallBox } from './small-box.js';
import { logStudentMass } from './student-interval.js';

/** The normal box that a Student-t's is at the radius exp(t). Its limits take a power of two, which is exact. */
function atRadius({ mean, cov, lower, upper }: Box, t: number): Box {
  const power = 2 ** Math.round(t / Math.LN2);
  const scale = (x: Float64Array): Float64Array => x.map((value) => value * power);
  const data = cov.data.map((value) => value * (power / Math.exp(t)) ** 2);
  return {
    mean: scale(mean),
    cov: new Matrix(cov.rows, cov.rows, data),
    lower: scale(lower),
    upper: scale(upper),
  };
}

/** Averages a normal probability over the radius. As that is log-concave in the radius, the integrand has one peak. */
function overRadius(box: Box, df: number, logNormal: (box: Box) => number): number {
  const logDensity = radiusLogDensity(df);
  const rough = roughLogRadius(box, diagonal(box.cov).map(Math.sqrt), df);
  const f = (t: number): number => logDensity(t) + logNormal(atRadius(box, Math.max(t, rough - 100, -700)));
  const upper = rough + Math.log1p(100 / df + 14 / Math.sqrt(df)) / 2;
  const width = Math.min(1, 1 / Math.sqrt(df));
  const { x: peak } = minimizeScalar((t) => -f(t), {
    lower: rough - 25,
    upper,
    start: rough,
    tolerance: 1e-3 * width,
    maxIterations: 200,
  });
  const edges = [-64, -16, -4].map((steps) => peak + steps * width);
  return Math.min(
    logConcaveIntegral(f, { lower: peak - 45 / df - 45 * width, peak, upper }, 1e-10, edges),
    0,
  );
}

/** Where each coordinate has one limit. */
function logQuadrant({ mean, cov, lower, upper }: Box, df: number): number {
  const signs = lower.map((limit) => (limit === -Infinity ? 1 : -1));
  const [h, k] = diagonal(cov).map(
    (variance, i) => (signs[i] > 0 ? upper[i] - mean[i] : mean[i] - lower[i]) / Math.sqrt(variance),
  );
  const rho = clamp(signs[0] * signs[1] * correlationOf(cov).data[1], -1, 1);
  const student = new Student(df);
  return student.logCdf(k) + logCdfGivenBelow(student, h, k, rho / Math.sqrt((1 - rho) * (1 + rho)));
}

/**
 * The log probability of a Student-t box of one to three dimensions and full rank, to about ten digits.
 * Undefined for a small one in three, which would take a triple integral.
 */
export function logSmallStudentBox(box: Box, df: number): number | undefined {
  const { mean, cov, lower, upper } = box;
  const margins = mean.map((location, i) =>
    logStudentMass(new Student(df), lower[i], upper[i], location, Math.sqrt(cov.data[i * (cov.rows + 1)])),
  );
  if (mean.length === 1) return margins[0];
  if (mean.length === 2) {
    return lower.every((limit, i) => upper[i] - limit === Infinity)
      ? logQuadrant(box, df)
      : overRadius(box, df, logSmallBox);
  }
  if (Math.min(...margins) < Math.log(SMALL)) return undefined;
  const rough = overRadius(box, df, (normal) => Math.log(Math.max(boxFromCorners(normal), 1e-20)));
  return rough > Math.log(SMALL) ? rough : undefined;
}
