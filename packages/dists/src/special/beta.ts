import { logGamma } from '../stdlib/log-gamma.js';
import { continuedFraction } from './fraction.js';
import { standardLogCdf } from './normal.js';

/**
 * The incomplete beta function I_x(a, b) over its leading factor xᵃ(1 − x)ᵇ/(a B(a, b)), by the continued
 * fraction 26.5.8 of Abramowitz and Stegun (1964). For x below the mean a/(a + b).
 */
function betaFraction(x: number, a: number, b: number): number {
  const term = (k: number, m: number = k >> 1): number =>
    (x * (k & 1 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + k - 1) * (a + k));
  return 1 / continuedFraction(term, () => 1);
}

/** The quantile of Beta(a, b) at Φ(−1), to about seven digits, for a and b of at least 1. */
export function betaOneSigmaBelow(a: number, b: number): number {
  // Start from 26.5.22 of Abramowitz and Stegun (1964), and go on by Newton's method on the log cdf.
  const [u, v] = [1 / (2 * a - 1), 1 / (2 * b - 1)];
  const h = 2 / (u + v);
  let x = a / (a + b * Math.exp(2 * (Math.sqrt(h - 1 / 3) / h - (v - u) * (1 / 2 - 2 / (3 * h)))));
  const logBeta = logGamma(a) + logGamma(b) - logGamma(a + b);
  for (let step = 0; step < 3; step++) {
    const logDensity = (a - 1) * Math.log(x) + (b - 1) * Math.log1p(-x) - logBeta;
    const ratio = (x * (1 - x) * betaFraction(x, a, b)) / a;
    x -= ratio * (logDensity + Math.log(ratio) - standardLogCdf(-1));
  }
  return x;
}
