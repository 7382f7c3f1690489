import { clamp } from '@finetti/core/internal';
import { dot } from '../dense/vectors.js';
import { type Box, room } from './box-step.js';

/** A function's value and gradient at one point. Where the value is infinite, the gradient is not read. */
export interface Slope {
  value: number;
  gradient: Float64Array;
}

export interface Point extends Slope {
  x: Float64Array;
}

/** A point at `length` times the direction, and the derivative along the line there. */
interface Trial extends Point {
  length: number;
  slope: number;
}

export interface Line {
  from: Point;
  direction: Float64Array;
  box: Box;
  /** Limits on the multiple of `direction`: the most, and the least that is worth resolving. */
  longest: number;
  shortest: number;
}

const DECREASE = 1e-4;
const FLATTENING = 0.9;
const MAX_TRIALS = 60;

/** How far rounding alone may move a function's value. */
export const roundingIn = (value: number): number => 8 * Number.EPSILON * Math.abs(value);

/** Where, as a share of the way from a to b, the cubic through their values and slopes is least. */
function interpolate(a: Trial, b: Trial): number {
  if (Number.isNaN(b.slope)) return 0.2;
  const width = b.length - a.length;
  const [rise, first, last] = [b.value - a.value, a.slope * width, b.slope * width];
  if (Math.abs(rise) <= roundingIn(a.value)) return clamp(first / (first - last) || 0.5, 0.1, 0.9);
  const mixed = first + last - 3 * rise;
  const root = Math.sqrt(mixed * mixed - first * last);
  const cubic = 1 - (last + root - mixed) / (last - first + 2 * root);
  const parabola = first / (2 * (first - rise));
  // Beside a steep wall the cubic stays too far out (Moré and Thuente 1994).
  const share = rise > 0 && cubic > parabola ? (cubic + parabola) / 2 : cubic;
  return clamp(share || parabola || 0.5, 0.02, 0.9);
}

/**
 * Brackets and then narrows a step that meets the strong Wolfe conditions (Nocedal and Wright 2006, section 3.5).
 * Where values differ only by rounding, slopes decide.
 *
 * @returns The best point, and whether the descent ends near it, at a minimum or a limit.
 */
export function* searchLine(line: Line): Generator<Float64Array, { to: Point; settled: boolean }, Slope> {
  const { from, direction, box, shortest } = line;
  const rooms = direction.map((d, i) => room(box, from.x[i], d, i));
  const longest = rooms.reduce((least, length) => Math.min(least, length), line.longest);
  const start: Trial = { ...from, length: 0, slope: dot(from.gradient, direction) };
  const rounding = roundingIn(from.value);
  let best = start;
  let other: Trial | undefined;
  let length = Math.min(1, longest);
  for (let trials = 0; trials < MAX_TRIALS; trials++) {
    const x = direction.map((d, i) => {
      if (length >= rooms[i]) return d > 0 ? box.upper[i] : box.lower[i];
      return clamp(from.x[i] + length * d, box.lower[i], box.upper[i]);
    });
    const { value, gradient } = yield x;
    if (value === -Infinity) return { to: { x, value, gradient }, settled: false };
    const slope = value < Infinity ? dot(gradient, direction) : NaN;
    const trial = { x, value, gradient, length, slope: Number.isFinite(slope) ? slope : NaN };
    const enough = Math.min(best.value, from.value + DECREASE * length * start.slope) + rounding;
    if (!(value <= enough) || Number.isNaN(trial.slope)) other = trial;
    else {
      if (Math.abs(slope) <= -FLATTENING * start.slope) return { to: trial, settled: true };
      if (slope * (length - best.length) > 0) other = best;
      else if (length === longest) return { to: trial, settled: longest < line.longest };
      best = trial;
    }
    if (other) {
      if (Math.abs(other.length - best.length) <= shortest) break;
      length = best.length + interpolate(best, other) * (other.length - best.length);
    } else {
      const secant = slope > start.slope ? start.slope / (start.slope - slope) : Infinity;
      length = Math.min(length * Math.min(secant, 4 * 2 ** trials), longest);
    }
  }
  return { to: best.value < from.value ? best : from, settled: !!other && other.slope * best.slope <= 0 };
}
