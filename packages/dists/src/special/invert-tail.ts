const MAX_STEPS = 100;

/** A tail probability at some x > 0, in logs, and the derivative of that in log x. */
export interface LogTail {
  value: number;
  slope: number;
}

/**
 * The x > 0 at which a tail has the probability exp(logP), or Infinity if no double is that far out. Newton's
 * method in log x converges from any start if the density of log X is log-concave.
 */
export function invertTail(tail: (x: number) => LogTail, logP: number, start: number): number {
  let x = Math.min(start, Number.MAX_VALUE);
  for (let count = 0; count < MAX_STEPS; count++) {
    const { value, slope } = tail(x);
    const step = (logP - value) / slope;
    // The tail is flat to within rounding.
    if (!Number.isFinite(step) || x * Math.exp(step) === 0) break;
    if (x === Number.MAX_VALUE && step > 0) return Infinity;
    x = Math.min(x * Math.exp(step), Number.MAX_VALUE);
    // The next step would be about the square of this one, on the scale of x or of the tail.
    if (Math.abs(step) < 1e-15 || Math.max(Math.abs(step), Math.abs(logP - value)) < 1e-9) break;
  }
  return x;
}
