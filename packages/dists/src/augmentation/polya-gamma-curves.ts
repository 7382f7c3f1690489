// The density and tails of J = 4·PG(h, 2z), by inverting its Laplace transform (cosh z/cosh √(z² + 2s))ʰ. The contour
// is the parabola s + K = d(1 + it)², whose focus is the first singularity and whose vertex is near the saddle point.
// There the integrand hardly cancels, and the trapezoid rule converges geometrically (Weideman and Trefethen 2007).
import type { LogCurves } from '../special/invert-tail.js';
import { log1mExp } from '../special/log-space.js';

const HALF_PI = Math.PI / 2;
const LAMBDA = Math.PI ** 2 / 8;
const NODES_PER_WIDTH = 12;
const MOST_NODES = 400;

/** The mean of J/h under the tilt that makes K equal to d. */
function tiltedMean(d: number): number {
  const root = Math.sqrt(2 * Math.abs(d - LAMBDA));
  if (d >= LAMBDA) return root === 0 ? 1 : Math.tanh(root) / root;
  return Math.sin(root) / (root * Math.sin((2 * d) / (root + HALF_PI)));
}

/** The saddle point, but at least 1/x, so that the integrand decays within a few widths. */
function vertex(h: number, x: number): number {
  let low = 1 / x;
  let high = Math.max(low, LAMBDA + (h / x) ** 2);
  for (let step = 0; step < 48; step++) {
    const middle = Math.sqrt(low) * Math.sqrt(high);
    if (h * tiltedMean(middle) > x) low = middle;
    else high = middle;
  }
  return low;
}

/** log(cosh p/cosh z) for p² = z² + 2s, where s = shift + i·im, s + K = re + i·im and im ≥ 0. */
function logCoshRatio(z: number, shift: number, re: number, im: number): [re: number, im: number] {
  const large = Math.sqrt(Math.hypot(re - LAMBDA, im) + Math.abs(re - LAMBDA));
  const small = large === 0 ? 0 : im / large;
  const a = re >= LAMBDA ? large : small;
  const b = re >= LAMBDA ? small : large;
  // 1 + e^(−2p) = −expm1(u + iv), with p − iπ/2 = 2(s + K)/(p + iπ/2), which does not cancel at the singularity.
  const u = -2 * a;
  const v = (-4 * (im * a - re * (b + HALF_PI))) / (a * a + (b + HALF_PI) ** 2);
  const real = 2 * Math.sin(v / 2) ** 2 - Math.expm1(u) * Math.cos(v);
  const imaginary = -Math.exp(u) * Math.sin(v);
  const gap = z > 1 ? (2 * (shift * (a + z) + im * b)) / ((a + z) ** 2 + b * b) : a - z;
  return [
    gap + Math.log(Math.hypot(real, imaginary) / (1 + Math.exp(-2 * z))),
    b + Math.atan2(imaginary, real),
  ];
}

/** The log density or, with `tail`, the log of the cdf if d > K and of the survival function if d < K. */
function invertAt(h: number, z: number, x: number, d: number, tail: boolean): number {
  const rate = LAMBDA + (z * z) / 2;
  const step = 1 / (NODES_PER_WIDTH * Math.sqrt(2 * x * d));
  const [center] = logCoshRatio(z, d - rate, d, 0);
  let sum = 0;
  for (let k = 0; k < MOST_NODES; k++) {
    const t = (k + 0.5) * step;
    const shift = d - rate - d * t * t;
    const [re, im] = logCoshRatio(z, shift, d - d * t * t, 2 * d * t);
    const size = Math.exp(-x * d * t * t - h * (re - center));
    const angle = 2 * x * d * t - h * im;
    const real = Math.cos(angle) - t * Math.sin(angle);
    if (tail) {
      // Divide by s/d.
      const s = shift / d;
      const norm = Math.hypot(s, 2 * t);
      sum += (size * (real * (s / norm) + (Math.sin(angle) + t * Math.cos(angle)) * ((2 * t) / norm))) / norm;
    } else sum += size * real;
    if (size < 1e-19) break;
  }
  return (d - rate) * x - h * center + Math.log((Math.abs(sum) * step) / HALF_PI) + (tail ? 0 : Math.log(d));
}

export function polyaGammaCurves(h: number, tilt: number): LogCurves {
  const z = Math.abs(tilt) / 2;
  const rate = LAMBDA + (z * z) / 2;
  // So far out, the leading term of each logarithm has all the digits that matter.
  const isFar = (x: number): boolean => (h * h) / x > 1e14 || rate * x > 1e18;
  const leading = (x: number): number =>
    x === 0 || x === Infinity
      ? -Infinity
      : h * Math.log1p(Math.exp(-2 * z)) - ((h - z * x) / Math.sqrt(2 * x)) ** 2 - LAMBDA * x;

  function logTail(x: number, upper: boolean): number {
    if (isFar(x)) return upper === x > h * tiltedMean(rate) ? leading(x) : 0;
    const d = vertex(h, x);
    // The contour keeps a width away from the pole of 1/s.
    const margin = (1 + 1 / Math.sqrt(2 * x * d)) ** 2;
    const above = d * margin < rate;
    const value = invertAt(
      h,
      z,
      x,
      above ? d : Math.max(d, (Math.sqrt(rate) + 1 / Math.sqrt(2 * x)) ** 2),
      true,
    );
    return upper === above ? value : log1mExp(value);
  }

  return {
    logPdf: (x) =>
      isFar(4 * x) ? leading(4 * x) : invertAt(h, z, 4 * x, vertex(h, 4 * x), false) + Math.log(4),
    logCdf: (x) => logTail(4 * x, false),
    logSf: (x) => logTail(4 * x, true),
  };
}
