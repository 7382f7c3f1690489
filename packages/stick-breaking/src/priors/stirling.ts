// S(n, k) = 𝒞(n, k; σ)/σᵏ, the scaled generalised factorial coefficients: S(n + 1, k) = (n − kσ)·S(n, k) + S(n, k − 1).
import { logRising } from '@finetti/dists/internal';

/** Coefficients for n items, in logs, where element j belongs to `first` + j clusters. */
export interface Row {
  n: number;
  first: number;
  logs: Float64Array;
}

/**
 * The first `width` coefficients after m more steps of the recursion, with a factor `opening` for each new cluster.
 * It runs on the ratios of neighbours, which are positive, stay in range and need no logarithms.
 */
export function advanceRow(
  row: Row,
  m: number,
  discount: number,
  width: number,
  opening: number = 1,
): Float64Array {
  const { n, first, logs } = row;
  const ratio = new Float64Array(Math.min(width, logs.length + m));
  let length = Math.min(logs.length, ratio.length);
  for (let j = 1; j < length; j++) ratio[j] = opening * Math.exp(logs[j - 1] - logs[j]);
  for (let i = 0; i < m; i++) {
    const stay = n + i - first * discount;
    let before = stay;
    for (let j = 1; j < length; j++) {
      const growth = stay - j * discount + ratio[j];
      ratio[j] *= before / growth;
      before = growth;
    }
    if (length < ratio.length) ratio[length++] = before;
  }
  const start = logs[0] + logRising(n - first * discount, m);
  for (let j = 1, sum = 0; j < length; j++) {
    sum += Math.log(opening / ratio[j]);
    ratio[j] = start + sum;
  }
  ratio[0] = start;
  return ratio;
}

/** log S(n, k) for k = 1…min(n, width), in time n × width and with no table. */
export function logStirlingRow(n: number, discount: number, width: number = n): Float64Array {
  return advanceRow({ n: 1, first: 1, logs: new Float64Array(1) }, n - 1, discount, width);
}

/** The log terms of a sum with one peak, from the first until they have fallen by `drop` or all `most` are there. */
export function leadingTerms(
  most: number,
  drop: number,
  terms: (width: number) => Float64Array,
): Float64Array {
  for (let width = 64; ; width *= 2) {
    const logs = terms(Math.min(width, most));
    if (width >= most || logs[width - 1] < logs.reduce((a, b) => Math.max(a, b)) - drop) return logs;
  }
}
