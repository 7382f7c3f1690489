// A standard Student-t or normal, given that it is above a limit.
import { sampleStudentFactor } from '../random/gamma.js';
import type { Rng } from '../random/rng.js';
import type { Student } from '../special/student.js';
import { drawTruncated, moments, toInterval } from './interval.js';

/** The mean, for df > 1, and the variance, which is Infinity up to df = 2. */
export function momentsAbove(student: Student, limit: number): { mean: number; variance: number } {
  const { df } = student;
  if (df === Infinity) {
    const interval = toInterval(limit, Infinity, 0, 1);
    const { offset, variance } = moments(interval);
    return { mean: interval.mode + offset, variance };
  }
  if (limit < 0 || student.isCentral(limit)) {
    const stretch = limit ? limit / student.shrink(limit) : 1;
    const mean =
      (student.peak * Math.exp(student.logKernel(limit)) * stretch) / student.cdf(-limit) / (1 - 1 / df);
    const square = (1 + (1 - 1 / df) * limit * mean) / (1 - 2 / df);
    return { mean, variance: df > 2 ? square - mean * mean : Infinity };
  }
  // Measured from the limit, the square of which would otherwise cancel.
  const excess = (limit * (1 / df + student.remainder(limit))) / (1 - 1 / df);
  const unit = Math.max(excess, 1);
  const [c, e] = [limit / unit, excess / unit];
  const variance = (unit ** -2 + (c / df) * c - (1 - 3 / df) * c * e) / (1 - 2 / df) - e * e;
  return { mean: limit + excess, variance: df > 2 ? Math.max(variance, 0) * unit * unit : Infinity };
}

/** A draw. About half of all tries succeed, at worst. */
export function drawAbove(student: Student, limit: number, rng: Rng): number {
  const { df } = student;
  if (df === Infinity) return drawTruncated(limit, Infinity, 0, 1, rng);
  if (limit < 0.67 * Math.min(Math.sqrt(df), 1)) {
    for (;;) {
      const t = rng.normal() * sampleStudentFactor(df, rng);
      const candidate = limit < 0 ? t : Math.abs(t);
      if (!(candidate < limit)) return candidate;
    }
  }
  // The radius of a spherical pair has the density of T times shrink(t), and a tail that inverts.
  const floor = student.shrink(limit);
  for (;;) {
    const t = Math.hypot(limit, (limit / floor) * Math.sqrt(df * Math.expm1((2 * rng.exponential()) / df)));
    if (!(rng.uniform() * student.shrink(t) > floor)) return t;
  }
}
