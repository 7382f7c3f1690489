// Probabilities of a standard bivariate normal or Student-t, in logs and to relative accuracy in any tail.
import { clamp } from '@finetti/core/internal';
import { legendreRule, logConcaveIntegral, minimizeScalar } from '@finetti/linalg/internal';
import { log1mExp, logAddExp } from './log-space.js';
import type { Student } from './student.js';

/** log P(a < T < b), for a < b. */
export function logIntervalMass(student: Student, a: number, b: number): number {
  if (a < 0) {
    return b > 0 ? Math.log(student.center(-a) + student.center(b)) : logIntervalMass(student, -b, -a);
  }
  const whole = student.logCdf(-a);
  const drop = student.logCdf(-b) - whole;
  if (drop < -0.1) return whole + log1mExp(drop);
  if (b > 2 * a) {
    return whole > -1 ? Math.log(student.center(b) - student.center(a)) : whole + log1mExp(Math.min(drop, 0));
  }
  const { nodes, weights } = legendreRule(12);
  const [top, half] = [student.logPdf(a), (b - a) / 2];
  if (top === -Infinity) return top;
  const sum = nodes.reduce(
    (sum, x, i) => sum + weights[i] * Math.exp(student.logPdf(a + half * (1 + x)) - top),
    0,
  );
  return top + Math.log(half) + Math.log(sum);
}

// Below its peak the integrand falls at least as fast as exp(y).
const REACH = 45;

/**
 * log P(X < h | Y < k), where the correlation is slope/√(1 + slope²). h and k are finite.
 *
 * The joint probability is its value at a correlation of −1, plus the integral of the derivative in the correlation (Plackett 1954;
 * Genz 2004, section 4). Both are positive, and in y = atanh(correlation) the integrand is log-concave.
 */
export function logCdfGivenBelow(student: Student, h: number, k: number, slope: number): number {
  const logGiven = student.logCdf(k);
  // Beyond the range of a logarithm, Y is at its limit.
  if (logGiven === -Infinity) return student.logCdf(h * Math.hypot(1, slope) - slope * k || 0);
  const opposed = h > -k ? logIntervalMass(student, -k, h) - logGiven : -Infinity;
  if (slope === -Infinity) return Math.min(opposed, 0);
  if (slope === Infinity) return student.logCdf(Math.min(h, k)) - logGiven;
  const [sum, difference] = [Math.abs(h / 2 + k / 2), Math.abs(h / 2 - k / 2)];
  const radius = Math.max(Math.abs(h), Math.abs(k));
  const scale = radius && student.shrink(radius) / radius;
  const [a, b] = [scale * sum, scale * difference];
  const f = (y: number): number => {
    const [down, up] = [Math.exp(-y), Math.exp(y)];
    return student.logKernel(a * down - b * up) - Math.log(Math.PI * (down + up));
  };
  const end = Math.min(Math.asinh(slope), 650);
  // The peak lies between that of the kernel and 0.
  const closest = Math.min(clamp((Math.log(a) - Math.log(b)) / 2 || 0, -650, 650), end);
  const candidates = [closest, Math.min(0, end)];
  const [from, to] = [Math.min(...candidates), Math.max(...candidates)];
  if (to - from > 1)
    candidates.push(minimizeScalar((y) => -f(y), { lower: from, upper: to, tolerance: 1e-3 }).x);
  const peak = candidates.reduce((best, y) => (f(y) > f(best) ? y : best));
  const limits = { lower: Math.max(from - REACH, -709), peak, upper: Math.min(to + REACH, end) };
  // A heavy tail makes the kernel fall slowly, but only after a sharp turn.
  const integral = logConcaveIntegral(f, limits, 1e-13, [closest, peak - 5, peak + 5]);
  const logFactor = radius === -k ? -student.logTailRatio(radius) : student.logKernel(radius) - logGiven;
  return Math.min(logAddExp(opposed, logFactor + integral), 0);
}
