// Every family here is X given U + extension > 0, for a jointly normal or Student-t (X, U). In standard form X is
// spherical, and U leans on one direction of it with the correlation slant/√(1 + slant²).
import { sampleLogGamma, sampleStudentFactor } from '../random/gamma.js';
import type { Rng } from '../random/rng.js';
import { studentLogDensity } from '../special/stirling.js';
import { Student } from '../special/student.js';
import { drawAbove, momentsAbove } from '../truncated/student.js';

export interface Selection {
  /** The law of U. */
  readonly student: Student;
  readonly slant: number;
  readonly extension: number;
}

/** The correlation δ of U with its direction, and √(1 − δ²) without a subtraction. */
export function leanOf(slant: number): { sine: number; cosine: number } {
  const secant = Math.hypot(1, slant);
  return { sine: secant === Infinity ? Math.sign(slant) : slant / secant, cosine: 1 / secant };
}

/** How far U's conditional mean is above its limit, in its conditional scale, at a point of the direction. */
export function marginOf({ slant, extension }: Selection): (along: number) => number {
  const { sine, cosine } = leanOf(slant);
  if (cosine === 0) return (along) => (sine * along + extension < 0 ? -Infinity : Infinity);
  if (extension === 0) return (along) => slant && slant * along;
  return (along) => ((sine && sine * along) + extension) / cosine;
}

// Below this extension, the density's three logarithms would cancel.
const REMOTE = -4;

/** The log density in standard form, by a point's coordinate along the direction and its distance across it. */
export function selectionLogDensity(
  selection: Selection,
  dimension: number,
): (along: number, across: number) => number {
  const { student, slant, extension } = selection;
  const { df } = student;
  const given = df === Infinity ? student : new Student(df + dimension);
  const symmetric = studentLogDensity(df, dimension);
  const logMass = student.logCdf(extension);
  const margin = marginOf(selection);
  const { sine, cosine } = leanOf(slant);
  const [root, wider] = [Math.sqrt(df), Math.sqrt(df + dimension)];
  return (along, across) => {
    const radius = across === 0 ? Math.abs(along) : Math.hypot(along, across);
    if (radius === Infinity) return -Infinity;
    let t = margin(along);
    if (df < Infinity) {
      const length = Math.hypot(root, radius);
      t = Number.isFinite(t) || cosine === 0 ? (t / length) * wider : margin(along / length) * wider;
    }
    if (t === -Infinity) return t;
    if (extension > REMOTE || t > 0) {
      const joint = symmetric(radius) + given.logCdf(t);
      return joint === -Infinity ? joint : joint - logMass;
    }
    // radius² + margin² is extension² plus the square of this distance, so the large part drops out by hand.
    const narrowing = student.shrink(extension) / extension;
    const distance = Math.hypot((along + sine * extension) / cosine, across);
    const tails = given.logTailRatio(-t) - student.logTailRatio(-extension);
    return symmetric(narrowing * distance) + dimension * Math.log(narrowing) + tails;
  };
}

/** X is sine·U along the direction, plus noise whose covariance is `spread` times what it is without selection. */
export interface SelectionMoments {
  mean: number;
  variance: number;
  spread: number;
}

/** Undefined up to df = 1. Up to df = 2 the variances are Infinity. */
export function selectionMoments({ student, extension }: Selection): SelectionMoments | undefined {
  const { df } = student;
  if (df <= 1) return undefined;
  const { mean, variance } = momentsAbove(student, -extension);
  return { mean, variance, spread: df === Infinity ? 1 : (1 + (variance + mean * mean) / df) / (1 - 1 / df) };
}

/** Draws U, and the factor that turns standard normals into the noise. */
export function drawSelection(
  { student, extension }: Selection,
  rng: Rng,
): { selector: number; stretch: number } {
  const { df } = student;
  if (extension === 0) {
    const stretch = Math.min(sampleStudentFactor(df, rng), Number.MAX_VALUE);
    return { selector: Math.abs(rng.normal()) * stretch, stretch };
  }
  // One common factor would be wrong here: the selection favours some of its values.
  const selector = drawAbove(student, -extension, rng);
  if (df === Infinity) return { selector, stretch: 1 };
  const root = Math.exp((sampleLogGamma((df + 1) / 2, rng) + Math.LN2) / 2);
  return { selector, stretch: Math.hypot(Math.sqrt(df), selector) / root };
}

/** The coordinate of a draw along the direction. Where both of its parts overflow, the selector decides. */
export function drawAlong(
  selector: number,
  noise: number,
  { sine, cosine }: ReturnType<typeof leanOf>,
): number {
  const [first, second] = [sine && sine * selector, cosine && cosine * noise];
  return Number.isFinite(first) ? first + second : first;
}
