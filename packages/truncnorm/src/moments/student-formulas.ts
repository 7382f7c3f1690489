// The moments of a Student-t with one limit on each coordinate, from the densities on the faces and edges: Lee and
// McLachlan (2014), with the sign of their off-diagonal H corrected.
import { Matrix } from '@finetti/core';
import { diagonal } from '@finetti/core/internal';
import { Student, momentsAbove } from '@finetti/dists/internal';
import { type Box, correlationOf } from '../box/box.js';
import type { Moments } from './moments.js';
import { MOST_SMALL } from './small.js';
import { studentOrthant } from './student-orthant.js';

// The probabilities are right to about 1e-14, so this leaves nine digits.
const MOST_AMPLIFICATION = 1e5;
// Each edge rounds the determinant of the correlations in its own way, and below this their terms fail to cancel.
const LEAST_DETERMINANT = 1e-6;

/** Moments in standard units, and the size of the terms whose rounding they carry. */
type Standard = Moments & { readonly size: number };

function univariate(student: Student, b: number): Standard {
  const { mean, variance } = momentsAbove(student, -b);
  return {
    logProbability: student.logCdf(b),
    mean: Float64Array.of(mean),
    cov: new Matrix(1, 1, Float64Array.of(variance)),
    size: 1 + mean * mean,
  };
}

/** Of a standard Student-t with the correlations r, given that it is above −b. */
function multivariate(student: Student, b: readonly number[], r: Float64Array): Standard | undefined {
  const [d, { df }] = [b.length, student];
  const pairs = d === 2 ? [r[1]] : [r[5], r[2], r[1]];
  const whole = studentOrthant(student, b, pairs);
  if (!(whole.loss < MOST_AMPLIFICATION)) return undefined;
  const [onFace, onEdge] = [new Student(df - 1), new Student(df - 2)];
  const inflation = df / (df - 2);
  const narrowed = b.map((x) => x / Math.sqrt(inflation));
  const wide = studentOrthant(onEdge, narrowed, pairs);
  const spread = inflation * Math.exp(wide.log - whole.log);

  const [f, h] = [new Float64Array(d), new Float64Array(d * d)];
  let size = spread * wide.loss;
  for (let k = 0; k < d; k++) {
    // The others given coordinate k: their sds, limits and partial correlation.
    const rest = d === 2 ? [1 - k] : [(k + 1) % 3, (k + 2) % 3];
    const sds = rest.map((i) => Math.sqrt((1 - r[k * d + i]) * (1 + r[k * d + i])));
    const given = rest.map((i, a) => (b[i] - r[k * d + i] * b[k]) / sds[a]);
    const rho = d === 2 ? 0 : (pairs[k] - r[k * d + rest[0]] * r[k * d + rest[1]]) / (sds[0] * sds[1]);
    const left = (1 - rho) * (1 + rho);
    if (d === 3 && !(left * (sds[0] * sds[1]) ** 2 > LEAST_DETERMINANT)) return undefined;
    const reach = Math.hypot(Math.sqrt(df), b[k]);
    const limits = given.map((x) => (x / reach) * Math.sqrt(df - 1));
    const logFace = (1 - 1 / df) * student.logKernel(b[k]) + studentOrthant(onFace, limits, [rho]).log;
    f[k] = (student.peak / (1 - 1 / df)) * Math.exp(logFace - whole.log);

    let logEdge = student.logKernel(Math.hypot(b[k], given[0])) / inflation;
    if (d === 3) {
      const last = (given[1] - rho * given[0]) / Math.sqrt(left);
      logEdge += onEdge.logCdf((last / Math.hypot(reach, given[0])) * Math.sqrt(df - 2));
    }
    const corner = (inflation * Math.exp(logEdge - whole.log)) / (2 * Math.PI * sds[0]);
    h[k * d + rest[0]] = h[rest[0] * d + k] = corner;
    size += f[k] * (Math.abs(b[k]) + f[k]) + corner;
  }
  for (let k = 0; k < d; k++) {
    h[k * (d + 1)] = -b[k] * f[k];
    for (let q = 0; q < d; q++) if (q !== k) h[k * (d + 1)] -= r[k * d + q] * h[k * d + q];
  }

  const [mean, cov] = [new Float64Array(d), new Matrix(d, d)];
  for (let i = 0; i < d; i++) {
    for (let k = 0; k < d; k++) mean[i] += r[i * d + k] * f[k];
    for (let j = 0; j <= i; j++) {
      let sum = spread * r[i * d + j];
      for (let k = 0; k < d; k++)
        for (let q = 0; q < d; q++) sum += r[i * d + k] * (h[k * d + q] - f[k] * f[q]) * r[q * d + j];
      cov.data[i * d + j] = cov.data[j * d + i] = sum;
    }
  }
  // A large logarithm is itself rounded.
  return { logProbability: whole.log, mean, cov, size: size * whole.loss * (1 - whole.log / 10) };
}

/**
 * For a box of full rank whose coordinates all have a limit. Undefined where the formulas do not apply (more than
 * three coordinates, one with two limits, or `df` up to 2), and where their terms would cancel.
 */
export function studentFormulaMoments(box: Box, df: number): Moments | undefined {
  const { mean: location, lower, upper } = box;
  const d = location.length;
  if (d > MOST_SMALL || !(df > 2) || lower.some((limit, i) => limit > -Infinity && upper[i] < Infinity))
    return undefined;
  // Negative for an upper limit, which then becomes a lower one.
  const units = diagonal(box.cov).map((variance, i) => (lower[i] > -Infinity ? 1 : -1) * Math.sqrt(variance));
  const b = Array.from(units, (unit, i) => (location[i] - (unit > 0 ? lower : upper)[i]) / unit);
  if (!b.every((x) => x * x < Infinity)) return undefined;
  const across = (at: number): number => units[Math.floor(at / d)] * units[at % d];
  const r = correlationOf(box.cov).data.map((rho, at) => rho * Math.sign(across(at)));
  const student = new Student(df);
  const found = d === 1 ? univariate(student, b[0]) : multivariate(student, b, r);
  if (!(found && diagonal(found.cov).every((x) => found.size < MOST_AMPLIFICATION * x && x < Infinity)))
    return undefined;
  return {
    logProbability: found.logProbability,
    mean: found.mean.map((x, i) => location[i] + units[i] * x),
    cov: { rows: d, columns: d, data: found.cov.data.map((x, at) => x * across(at)) },
  };
}
