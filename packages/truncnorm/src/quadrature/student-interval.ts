import { type Student, logIntervalMass } from '@finetti/dists/internal';
import { legendreRule } from '@finetti/linalg/internal';

/** The distance from t over which the density changes by a factor of about e. */
export function smoothReach({ df }: Student, t: number): number {
  const reach = df === Infinity ? 1 : Math.hypot(t, Math.sqrt(df)) / Math.sqrt(df + 1);
  return reach * Math.min(1, reach / Math.abs(t));
}

/** log P(lower < location + scale·T < upper), for lower < upper. */
export function logStudentMass(
  student: Student,
  lower: number,
  upper: number,
  location: number,
  scale: number,
): number {
  const [a, b] = [(lower - location) / scale, (upper - location) / scale];
  if (a === -Infinity || b === Infinity) return student.logCdf(Math.min(b, -a));
  // From the limits themselves: b − a can have no correct digit.
  const half = (upper - lower) / scale / 2;
  if (!(4 * half < smoothReach(student, a))) return logIntervalMass(student, a, b);
  const { nodes, weights } = legendreRule(12);
  const top = student.logPdf(a);
  const sum = nodes.reduce(
    (sum, x, i) => sum + weights[i] * Math.exp(student.logPdf(a + half * (1 + x)) - top),
    0,
  );
  return top + Math.log(half) + Math.log(sum);
}
