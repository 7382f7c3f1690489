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
