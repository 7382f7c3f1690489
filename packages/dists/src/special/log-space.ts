/** log(eᵃ + eᵇ). */
export function logAddExp(a: number, b: number): number {
  const top = Math.max(a, b);
  return Number.isFinite(top) ? top + Math.log1p(Math.exp(-Math.abs(a - b))) : top;
}

/** log Σ eˣ; −Infinity for no values. */
export function logSumExp(values: ArrayLike<number>): number {
  let top = -Infinity;
  for (let i = 0; i < values.length; i++) top = Math.max(top, values[i]);
  if (!Number.isFinite(top)) return top;
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += Math.exp(values[i] - top);
  return top + Math.log(sum);
}

/** The log of the mean of eˣ. */
export function logMeanExp(values: ArrayLike<number>): number {
  return logSumExp(values) - Math.log(values.length);
}

/** log(1 − eˣ) for x ≤ 0 (Mächler 2012). */
export function log1mExp(x: number): number {
  return x > -Math.LN2 ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));
}

/** log(1 + (x/scale)²), also where the square, or the ratio itself, would overflow. */
export function log1pSquare(x: number, scale: number = 1): number {
  const ratio = Math.abs(x / scale);
  return ratio < 1e100 ? Math.log1p(ratio * ratio) : 2 * (Math.log(Math.abs(x)) - Math.log(scale));
}

/** log(1 + x) − x, without the cancellation near 0. */
export function log1pMinus(x: number): number {
  if (Math.abs(x) > 0.25) return Math.log1p(x) - x;
  // log(1 + x) = 2 atanh s.
  const s = x / (2 + x);
  let series = 0;
  for (let k = 21; k >= 3; k -= 2) series = (series + 2 / k) * s * s;
  return s * (series - x);
}

/** eˣ − 1 − x, without the cancellation near 0. */
export function expm1Minus(x: number): number {
  if (Math.abs(x) > 0.25) return Math.exp(x) - 1 - x;
  const high = 1 / 40320 + x * (1 / 362880 + x * (1 / 3628800 + x * (1 / 39916800 + x / 479001600)));
  return (
    x * x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x * (1 / 120 + x * (1 / 720 + x * (1 / 5040 + x * high))))))
  );
}

/** log(1 + eˣ). */
export function log1pExp(x: number): number {
  return x > 0 ? x + Math.log1p(Math.exp(-x)) : Math.log1p(Math.exp(x));
}

/** log(a/b), also where the ratio would overflow or underflow, or round next to 1. */
export function logRatio(a: number, b: number): number {
  const ratio = a / b;
  if (ratio > 0.5 && ratio < 2) return Math.log1p((a - b) / b);
  return ratio > 1e-300 && ratio < 1e300 ? Math.log(ratio) : Math.log(a) - Math.log(b);
}

/** log(1 + a/b), also where the ratio would overflow. */
export function log1pRatio(a: number, b: number): number {
  return a / b < 1e300 ? Math.log1p(a / b) : Math.log(a) - Math.log(b);
}

/** a·eˣ for a ≥ 0, also where eˣ alone would overflow or underflow. */
export function timesExp(a: number, x: number): number {
  return Math.abs(x) < 700 ? a * Math.exp(x) : Math.exp(Math.log(a) + x);
}
