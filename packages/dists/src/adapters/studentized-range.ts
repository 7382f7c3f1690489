// stdlib has only a cdf and a quantile, and they are wrong in the upper tail at a small df. These are integrals
// over the logarithm of the range of the normals.
import { checkNumber } from '@finetti/core/internal';
import { logConcaveIntegral } from '@finetti/linalg/internal';
import { defineDistribution } from '../distributions/define.js';
import type { Distribution } from '../distributions/distribution.js';
import { checkParameters } from '../distributions/parameters.js';
import { sampleStudentFactor } from '../random/gamma.js';
import type { Rng } from '../random/rng.js';
import { gammaLogTail } from '../special/incomplete-gamma.js';
import { invertCurves } from '../special/invert-tail.js';
import { logRising } from '../special/log-beta.js';
import { log1mExp } from '../special/log-space.js';
import { standardQuantileOfLog } from '../special/normal-quantile.js';
import { standardCdf, standardLogPdf, standardPdf } from '../special/normal.js';
import { gammaLogDensity } from '../special/stirling.js';
import { atEnd } from './shared.js';

// A larger df changes nothing that the quadrature can resolve.
const MAX_DF = 1e12;
const TOLERANCE = 1e-10;

/** log(Φ(u + w/2) − Φ(u − w/2)) for u ≥ 0, at w = eᵗ. */
function logWindow(u: number, w: number, t: number): number {
  if (w < 0.003) return t + standardLogPdf(u) + Math.log1p((w * w * (u * u - 1)) / 24);
  if (u > w / 2) return Math.log(standardCdf(w / 2 - u) - standardCdf(-u - w / 2));
  return Math.log1p(-standardCdf(u - w / 2) - standardCdf(-u - w / 2));
}

/** The log density of the log range of n normals, by the trapezoid rule over the midrange u. */
function logRangeHeight(n: number, t: number): number {
  const w = Math.exp(t);
  if (w > 1e155) return -Infinity;
  const top = logWindow(0, w, t);
  const curvature = (n - 2) * standardPdf(w / 2) * Math.exp(t - top);
  const step = 0.6 / Math.sqrt(2 + curvature + 3 * Math.log(n - 1));
  let sum = 1;
  for (let u = step, term = 1; term > 1e-14; u += step) {
    term = Math.exp((n - 2) * (logWindow(u, w, t) - top) - u * u);
    sum += 2 * term;
  }
  return Math.log((n * (n - 1) * step * sum) / (2 * Math.PI)) + (n - 2) * top - (w / 2) ** 2 + t;
}

/** log ∫ exp f, for a concave f that peaks between `from` and `to`, or within 3 of them. */
function logIntegral(f: (t: number) => number, from: number, to: number, edges: number[] = []): number {
  let [low, high] = [from - 3, to + 3];
  // Brent's method would stumble where f has overflowed, which is always to the right of its peak.
  for (let step = 0; step < 100; step++) {
    const [left, right] = [low + 0.45 * (high - low), low + 0.55 * (high - low)];
    const [here, there] = [f(left), f(right)];
    if (here < there) low = left;
    else high = right;
    if (high - low < 0.5 && Math.abs(here - f(low)) + Math.abs(here - f(high)) < 1) break;
  }
  const peak = (low + high) / 2;
  return logConcaveIntegral(f, { lower: peak - 64, peak, upper: peak + 16 }, TOLERANCE, edges);
}

/**
 * Tukey's studentised range: the range of `groups` standard normals over an independent √(χ²/df). `df` may be
 * Infinity. Each probability is a double integral, and so is slow.
 */
export function studentizedRange(parameters: { groups: number; df: number }): Distribution {
  checkParameters('studentizedRange', parameters, ['groups', 'df'], { 'r k nmeans': 'groups', v: 'df' });
  const groups = checkNumber('groups', parameters.groups, { integer: true, min: 2, max: 1e6 });
  const df = checkNumber('df', parameters.df, { min: 1, infinite: true });
  const a = Math.min(df, MAX_DF) / 2;
  const [logDensity, logTail] = [gammaLogDensity(a), gammaLogTail(a)];

  /** The expectation over the range w of exp(factor), a function of the gamma variable z = a·(w/q)². */
  function mix(q: number, factor: (z: number, logZ: number) => number): number {
    const logQ = Math.log(q);
    // In s = log(w/q), which keeps its digits where the factor changes quickly.
    const f = (s: number): number =>
      logRangeHeight(groups, s + logQ) + factor(a * Math.exp(2 * s), Math.log(a) + 2 * s);
    const edges = a > 50 ? [-4, 0, 4].map((k) => k / Math.sqrt(a)) : [];
    return logIntegral(f, Math.min(0, -logQ), Math.max(0, -logQ), edges);
  }

  const logFactor = (power: number): number =>
    df === Infinity ? 0 : (power / 2) * Math.log(df / 2) - logRising((df - power) / 2, power / 2);
  const moment = (power: number): number =>
    Math.exp(logIntegral((t) => logRangeHeight(groups, t) + power * t, 0, 0) + logFactor(power));
  const mean = df > 1 ? moment(1) : undefined;

  const side = (q: number, upper: boolean): number => mix(q, (z, logZ) => logTail(z, !upper, logZ).value);
  // Each tail is integrated on its own side of about the median.
  const middle = -2 * standardQuantileOfLog(Math.log(0.6 / groups));
  const tail = (q: number, upper: boolean): number =>
    q > middle === upper ? side(q, upper) : log1mExp(side(q, !upper));
  const curves = {
    logPdf: (q: number): number =>
      q === 0
        ? atEnd(groups - 1, logRising(a, 0.5) - Math.log(a * Math.PI) / 2)
        : Math.LN2 -
          Math.log(q) +
          mix(q, (z, logZ) => (z < Infinity ? logDensity(z, logZ) + logZ : -Infinity)),
    logCdf: (q: number): number => tail(q, false),
    logSf: (q: number): number => tail(q, true),
  };

  /** The largest of the normals, then the least of the others given that. */
  function draw(rng: Rng): number {
    const logTop = -rng.exponential() / groups;
    const logBottom = logTop + log1mExp(-rng.exponential() / (groups - 1));
    return (standardQuantileOfLog(logTop) - standardQuantileOfLog(logBottom)) * sampleStudentFactor(df, rng);
  }

  return defineDistribution({
    name: 'studentizedRange',
    parameters: { groups, df },
    support: [0, Infinity],
    mean,
    variance: mean && (df > 2 ? moment(2) - mean * mean : Infinity),
    ...curves,
    invert: (logP, upper) => invertCurves(curves, logP, upper, middle),
    draw,
  });
}
