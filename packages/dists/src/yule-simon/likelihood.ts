// The likelihood as a function of η = log ρ, in which it is concave. Any finite η will do.
import { clamp } from '@finetti/core/internal';
import { yuleSimonLogPmf } from '../distributions/yule-simon.js';
import { logBeta } from '../special/log-beta.js';
import { log1pExp } from '../special/log-space.js';
import { digamma } from '../stdlib/digamma.js';
import { trigamma } from '../stdlib/trigamma.js';

/** Beyond ± this, ρ is no longer a double. */
export const LARGEST_LOG = 700;
// Up to here, a finite sum or product is quicker than special functions, and does not cancel.
const FEW = 24;
// A product of FEW ratios stays a double while |η| is below this.
const MODERATE = 25;
// Above this ρ, differences of digamma functions lose more than the midpoint rule does.
const HUGE = 1e4;

export const toShape = (eta: number): number => Math.exp(clamp(eta, -LARGEST_LOG, LARGEST_LOG));

/** P(K = to)/P(K = from). */
function massRatio(from: number, to: number, rho: number): number {
  let above = 1;
  let below = 1;
  for (let j = from; j < to; j++) {
    above *= j;
    below *= rho + j + 1;
  }
  return above / below;
}

/** log P(K = k). */
export function logMass(k: number, eta: number): number {
  if (k === 1) return -log1pExp(-eta);
  const rho = toShape(eta);
  if (k <= FEW && Math.abs(eta) < MODERATE) return Math.log((rho / (rho + 1)) * massRatio(1, k, rho));
  if (eta < MODERATE) return eta + logBeta(k, rho + 1);
  // Where ρ was clamped, the log mass is linear in η.
  return yuleSimonLogPmf(k, rho) - (k - 1) * Math.max(eta - LARGEST_LOG, 0);
}

/** The log likelihood of counts that each have their own η. Common masses are multiplied, to spare logarithms. */
export function sumLogMasses({ values, frequencies }: Table, etas: Float64Array): number {
  let sum = 0;
  let product = 1;
  for (let i = 0; i < values.length; i++) {
    const eta = etas[i];
    if (values[i] <= FEW && frequencies[i] === 1 && Math.abs(eta) < 10) {
      const rho = Math.exp(eta);
      // At least 1e-100.
      product *= (rho / (rho + 1)) * massRatio(1, values[i], rho);
      if (product > 1e-200) continue;
      sum += Math.log(product);
      product = 1;
    } else sum += frequencies[i] * logMass(values[i], eta);
  }
  return sum + Math.log(product);
}

/** The derivative of `logMass` in η: 1 − ρ·Σ 1/(ρ + j) over j = 1…k. */
export function slope(k: number, eta: number): number {
  const rho = toShape(eta);
  let sum = 0;
  if (k <= FEW) for (let j = 2; j <= k; j++) sum += 1 / (rho + j);
  else sum = rho > HUGE ? Math.log1p((k - 1) / (rho + 1.5)) : digamma(rho + k + 1) - digamma(rho + 2);
  return 1 / (rho + 1) - rho * sum;
}

/** Minus the second derivative: ρ·Σ j/(ρ + j)². */
export function curvature(k: number, eta: number): number {
  const rho = toShape(eta);
  let sum = 0;
  if (k <= FEW) for (let j = 1; j <= k; j++) sum += j / (rho + j) / (rho + j);
  else if (rho > HUGE) {
    const ratio = k / (rho + 0.5);
    sum =
      ratio < 1e-6
        ? (ratio * ratio * (k + 1)) / (2 * k)
        : Math.log1p(ratio) - (rho / (rho + 0.5)) * (ratio / (1 + ratio));
  } else sum = digamma(rho + k + 1) - digamma(rho + 1) - rho * (trigamma(rho + 1) - trigamma(rho + k + 1));
  return rho * sum;
}

/** Counts, and how often each was seen. */
export interface Table {
  readonly values: Float64Array;
  readonly frequencies: Float64Array;
}

/** The sum of a function over the observations. */
export function sumOver({ values, frequencies }: Table, f: (k: number) => number): number {
  return values.reduce((sum, k, i) => sum + frequencies[i] * f(k), 0);
}

/** For ascending values. Each mass follows from the one before if that is near. */
export function logLikelihood({ values, frequencies }: Table, eta: number): number {
  const rho = toShape(eta);
  let sum = 0;
  for (let i = 0, log = 0; i < values.length; i++) {
    const near = i > 0 && values[i] - values[i - 1] <= 16 && values[i] < 1e9 && eta < MODERATE;
    log = near ? log + Math.log(massRatio(values[i - 1], values[i], rho)) : logMass(values[i], eta);
    sum += frequencies[i] * log;
  }
  return sum;
}
