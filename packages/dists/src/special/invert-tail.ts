import { clamp } from '@finetti/core/internal';

const MAX_STEPS = 300;
const { EPSILON, MAX_VALUE, MIN_VALUE } = Number;

/** A tail probability at some x, in logs, and the derivative of that in log x, or in asinh(x/unit). */
export interface LogTail {
  value: number;
  slope: number;
}

/** Adds `step` to log x, or to asinh(x/unit). */
function move(x: number, step: number, unit: number): number {
  if (Math.abs(step) < 0.5 && unit > 0) return x * Math.cosh(step) + Math.hypot(x, unit) * Math.sinh(step);
  if (!(Math.abs(x) > 1e8 * unit)) {
    const y = Math.asinh(x / unit) + step;
    return Math.abs(y) < 700
      ? unit * Math.sinh(y)
      : Math.sign(y) * Math.exp(Math.abs(y) + Math.log(unit / 2));
  }
  const half = Math.exp((Math.sign(x) * step) / 2);
  const next = x * half * half;
  return Math.abs(next) < unit ? Math.sign(x) * unit : next;
}

/** Halves a bracket: in size if its ends are far apart in size, and at 0 if they differ in sign. */
function middle(low: number, high: number): number {
  if (low < 0 && high > 0) return 0;
  if (low / high > 0.25 && low / high < 4) return low / 2 + high / 2;
  const root = (x: number): number => Math.sqrt(Math.max(Math.abs(x), MIN_VALUE));
  return Math.sign(low + high) * root(low) * root(high);
}

/**
 * The x at which the lower or `upper` tail has the probability exp(logP); the end of the range if no double is
 * that far out. Newton's method runs inside a bracket, so any start will do.
 *
 * @param unit - 0 to search x > 0. Otherwise x is any number, and the tail is smooth on this scale around 0.
 */
export function invertTail(
  tail: (x: number) => LogTail,
  logP: number,
  upper: boolean,
  start: number,
  unit: number = 0,
): number {
  const least = unit > 0 ? -MAX_VALUE : MIN_VALUE;
  const rounding = 4 * EPSILON * Math.abs(logP);
  let x = clamp(Number.isNaN(start) ? 1 : start, least, MAX_VALUE);
  let low = -Infinity;
  let high = Infinity;
  for (let count = 0, reach = 4, last = Infinity, earlier = Infinity; count < MAX_STEPS; count++) {
    const { value, slope } = tail(x);
    const miss = logP - value;
    if (miss === 0) return x;
    const rising = miss > 0 !== upper;
    if (x === (rising ? MAX_VALUE : least)) return rising ? Infinity : unit > 0 ? -Infinity : 0;
    if (rising) low = x;
    else high = x;

    // Far from the root, log(−log P) is the straighter function.
    let step = (Math.abs(miss) < -value / 2 ? miss : value * Math.log(logP / value)) / slope;
    const sound = step > 0 === rising && Math.abs(step) <= reach;
    if (!sound) step = (rising ? 0.5 : -0.5) * (reach *= 2);
    let next = clamp(move(x, step, unit), least, MAX_VALUE);
    // The next step would be about the square of this one, on the scale of x and of the tail.
    if (sound && Math.abs(step) < 1e-8 && Math.abs(miss) < 1e-8 + rounding) return next;
    if (Math.abs(miss) < rounding) return x;
    if (next === x) next = x + (rising ? 1 : -1) * (EPSILON * Math.abs(x) + MIN_VALUE);

    const crawling = Math.abs(step) > earlier / 2;
    earlier = last;
    last = Math.abs(step);
    if (low === -Infinity || high === Infinity) {
      if (crawling && count > 8) next = clamp(move(next, step * (count - 8) ** 4, unit), least, MAX_VALUE);
    } else if (crawling || !(next > low && next < high)) {
      next = middle(low, high);
      if (!(next > low && next < high)) return high;
    }
    x = next;
  }
  return x;
}

/** The logarithms that define a continuous distribution. */
export interface LogCurves {
  logPdf(x: number): number;
  logCdf(x: number): number;
  logSf(x: number): number;
}

/** `invertTail`, with the slope taken from the density. */
export function invertCurves(
  { logPdf, logCdf, logSf }: LogCurves,
  logP: number,
  upper: boolean,
  start: number,
  unit: number = 0,
): number {
  function tail(x: number): LogTail {
    const value = upper ? logSf(x) : logCdf(x);
    // The difference of two huge logarithms has no digits, and then bisection must do.
    const slope = value > -1e12 ? Math.exp(logPdf(x) - value + Math.log(Math.hypot(x, unit))) : NaN;
    return { value, slope: upper ? -slope : slope };
  }
  return invertTail(tail, logP, upper, start, unit);
}
