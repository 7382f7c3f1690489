// The standard normal, built on the Mills ratio R(x) = Φ(−x)/φ(x), which neither underflows nor cancels.

export const LOG_ROOT_TWO_PI = 0.9189385332046728;
export const ROOT_TWO_PI = 2.5066282746310007;

// A row for each multiple x₀ of 1/16 below 39, where φ underflows: nine Taylor coefficients of R, then φ(x₀).
const NODES_PER_UNIT = 16;
const TABLE_END = 39;
const ROW = 10;
let table: Float64Array | undefined;

/** r_k of Laplace's continued fraction r_k = k/(x + r_{k+1}), where R = 1/(x + r₁). For x ≥ ½. */
export function millsRemainder(x: number, k: number): number {
  let r = 0;
  for (let n = k + 6 + Math.ceil(400 / (x * x) + 70 / x); n >= k; n--) r = n / (x + r);
  return r;
}

function slowMillsRatio(x: number): number {
  if (x >= 0.5) return 1 / (x + millsRemainder(x, 1));
  let series = 0;
  for (let k = 29; k >= 1; k -= 2) series = (1 + series * x * x) / k;
  return 0.5 * ROOT_TWO_PI * Math.exp(0.5 * x * x) - x * series;
}

function buildTable(): Float64Array {
  const c = new Float64Array((TABLE_END * NODES_PER_UNIT + 1) * ROW);
  for (let at = 0; at < c.length; at += ROW) {
    const x = at / ROW / NODES_PER_UNIT;
    c[at] = slowMillsRatio(x);
    // R′ = xR − 1, and so on.
    for (let k = 0; k < 8; k++) c[at + k + 1] = (x * c[at + k] + (k ? c[at + k - 1] : -1)) / (k + 1);
    c[at + 9] = Math.exp(-0.5 * x * x) / ROOT_TWO_PI;
  }
  return c;
}

/** Φ(−x)/φ(x), for x ≥ 0. */
export function millsRatio(x: number): number {
  if (!(x < TABLE_END)) return 1 / (x + millsRemainder(x, 1));
  const c = (table ??= buildTable());
  const node = (x * NODES_PER_UNIT + 0.5) | 0;
  const d = x - node / NODES_PER_UNIT;
  const i = node * ROW;
  const high = c[i + 4] + d * (c[i + 5] + d * (c[i + 6] + d * (c[i + 7] + d * c[i + 8])));
  return c[i] + d * (c[i + 1] + d * (c[i + 2] + d * (c[i + 3] + d * high)));
}

/** φ(x). Starting from the nearest node keeps the digits that rounding x² would lose. */
export function standardPdf(x: number): number {
  const a = Math.abs(x);
  if (!(a < TABLE_END)) return Math.exp(-0.5 * a * a);
  const node = (a * NODES_PER_UNIT + 0.5) | 0;
  const x0 = node / NODES_PER_UNIT;
  return (table ??= buildTable())[node * ROW + 9] * Math.exp(-0.5 * (a - x0) * (a + x0));
}

export function standardLogPdf(x: number): number {
  return -0.5 * x * x - LOG_ROOT_TWO_PI;
}

/** Φ(x). */
export function standardCdf(x: number): number {
  const tail = standardPdf(x) * millsRatio(Math.abs(x));
  return x > 0 ? 1 - tail : x === 0 ? 0.5 : tail;
}

/** log Φ(x), to full relative precision in both tails. */
export function standardLogCdf(x: number): number {
  return x < 0 ? Math.log(millsRatio(-x)) + standardLogPdf(x) : 0 + Math.log1p(-standardCdf(-x));
}

/** φ(x)/Φ(x): the slope of log Φ, and the mean of a standard normal above −x. */
export function inverseMillsRatio(x: number): number {
  return x < 0 ? 1 / millsRatio(-x) : standardPdf(x) / standardCdf(x);
}
