import { type Student, logCdfGivenBelow } from '@finetti/dists/internal';
import { integrate } from '@finetti/linalg/internal';

/** A log probability, and the factor by which a subtraction has magnified its rounding. */
export interface Orthant {
  readonly log: number;
  readonly loss: number;
}

// Beyond these the integrand is lost in the rounding of its logarithm, or its squares overflow.
const LEAST_LOG = -1e3;
const FARTHEST = 1e50;

/**
 * Plackett's (1954) path, as Genz (2004) extends it to the Student-t. It starts where all correlations are 1, and
 * lets each one's distance from 1 grow in proportion.
 */
function trivariate(student: Student, b: readonly number[], r: readonly number[]): Orthant {
  const gaps = r.map((rho) => 1 - rho);
  const [x, y, z] = gaps;
  const spread = 4 * x * y - (z - x - y) ** 2;
  const start = student.logCdf(Math.min(...b));
  if (!(spread > 0 && start > LEAST_LOG && Math.hypot(...b) < FARTHEST))
    return { log: start, loss: Infinity };
  const slope = (k: number, t: number): number => {
    const [i, j] = [(k + 1) % 3, (k + 2) % 3];
    const gap = t * gaps[k];
    const left = gap * (2 - gap);
    const square = (b[i] - b[j] + gap * b[j]) ** 2 / left + b[j] ** 2;
    const above =
      (b[k] - b[i]) * (gaps[k] + gaps[i] - gaps[j] - gap * gaps[i]) +
      (b[k] - b[j]) * (gaps[k] + gaps[j] - gaps[i] - gap * gaps[j]) +
      b[k] * gap * (gaps[i] + gaps[j] - gaps[k]);
    const variance = left * Math.max(spread - 2 * t * x * y * z, Number.EPSILON * spread);
    const logGiven = student.logCdf(above / Math.sqrt(variance * (1 + square / student.df)));
    const share = Math.exp(student.logKernel(Math.sqrt(square)) + logGiven - start);
    return (gaps[k] * share) / (2 * Math.PI * Math.sqrt(left));
  };
  // Limits that nearly tie make a thin layer at t = 0, which t = s⁸ spreads out.
  const path = integrate(
    (s) => {
      const t = s ** 8;
      return 8 * s ** 7 * (slope(0, t) + slope(1, t) + slope(2, t));
    },
    { lower: 0, upper: 1, tolerance: 1e-13, absoluteTolerance: 1e-14, maxIterations: 60 },
  );
  return path.converged && path.value < 1
    ? { log: start + Math.log1p(-path.value), loss: 1 / (1 - path.value) }
    : { log: start, loss: Infinity };
}

/**
 * P(T ≤ b) for a standard Student-t of up to three dimensions and any `df`. In two, r holds the correlation; in
 * three, r[i] is that of the two other than i.
 */
export function studentOrthant(student: Student, b: readonly number[], r: readonly number[]): Orthant {
  if (b.length === 3) return trivariate(student, b, r);
  let log = b.length > 0 ? student.logCdf(b[0]) : 0;
  if (b.length === 2) log += logCdfGivenBelow(student, b[1], b[0], r[0] / Math.sqrt((1 - r[0]) * (1 + r[0])));
  return { log, loss: 1 };
}
