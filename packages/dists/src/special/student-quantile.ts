import { type LogTail, invertTail } from './invert-tail.js';
import { standardQuantileOfLog } from './normal-quantile.js';
import type { Student } from './student.js';

/** Roughly the t ≥ 0 with log P(T > t) = logP: right as df grows, and of the right order far into a tail. */
export function roughDistance({ df }: Student, logP: number): number {
  const z = -standardQuantileOfLog(logP);
  if (df > 1e15 * z * z) return z;
  return Math.sqrt(df) * Math.sqrt(Math.expm1(((z * z) / df) * (1 + 0.5 / (df + 1))));
}

/** The t ≥ 0 with P(T > t) = p, for a finite df. It takes log p too, as p may have underflowed. */
export function studentDistance(student: Student, p: number, logP: number): number {
  // Next to ½, the tail has too few digits of t to search on, and its series can be inverted instead.
  const linear = (0.5 - p) / student.peak;
  const [u, v] = [linear ** 2, (linear / Math.sqrt(student.df)) ** 2];
  if (u + v < 1e-5) return linear * (1 + ((u + v) / 6) * (1 + (7 * u + v) / 20));
  const tail = (t: number): LogTail => ({ value: student.logCdf(-t), slope: -t * student.hazard(-t) });
  return invertTail(tail, logP, true, roughDistance(student, logP));
}
