// The law with Laplace transform exp(−mass·((tilt + u)^σ − tilt^σ)), where σ is the index. All but its scale
// depends on a = mass·tilt^σ alone.
import { NumericalError } from '@finetti/core';
import { expm1Minus, log1pMinus } from '../special/log-space.js';
import type { Rng } from './rng.js';

const C1 = Math.sqrt(Math.PI / 2);
/** At least one try in eight succeeds, so only a NaN can use these up. */
const TRIES = 10_000;
/** The series of −log(sin(u)/u) in u². */
const LOG_SINC = [1 / 6, 1 / 180, 1 / 2835, 1 / 37800, 1 / 467775, 691 / 3831077250];

/**
 * log(B(u)/B(0)) for Zolotarev's B(u) = sin(σu)^σ·sin((1 − σ)u)^(1 − σ)/sin u, on (0, π). It is multiplied by a,
 * which may be huge, so it keeps its digits for a small u and for σ near 0 or 1.
 */
export function logZolotarev(index: number, u: number): number {
  const s = Math.min(index, 1 - index);
  if (u > 0.2) {
    const sine = Math.sin(s * u);
    const fall = Math.log1p(-2 * Math.sin((s * u) / 2) ** 2 - sine / Math.tan(u)) - Math.log1p(-s);
    return s * Math.log(sine / (s * Math.sin(u))) + (1 - s) * fall;
  }
  let sum = 0;
  // Term k has the factor 1 − (1 − s)ⁿ − sⁿ, with n = 2k + 3.
  for (let k = 0, power = 1, rest = s, own = s; k < LOG_SINC.length; k++) {
    rest += (1 - rest) * s * (2 - s);
    sum += LOG_SINC[k] * (power *= u * u) * (rest - (own *= s * s));
  }
  return sum;
}

/** Kanter's (1975) stable draw, kept with probability exp(−tilt·x). It takes eᵃ tries. */
function simpleRejection(index: number, logTilt: number, logMass: number, rng: Rng): number {
  const b = (1 - index) / index;
  const offset = Math.log(index) + b * Math.log1p(-index) + logMass / index;
  for (let tries = 0; tries < TRIES; tries++) {
    const logX =
      offset + logZolotarev(index, Math.PI * rng.uniform()) / index - b * Math.log(rng.exponential());
    if (Math.exp(logX + logTilt) < rng.exponential()) return logX;
  }
  return NaN;
}

/** Devroye's (2009) double rejection, with his X written as m(1 + y). It gives the log of a draw over the mean. */
function doubleRejection(index: number, a: number, rng: Rng): number {
  const b = (1 - index) / index;
  const gamma = a * index * (1 - index);
  const r = Math.sqrt(gamma);
  const c3 = (2 + C1) * r;
  const xi = (1 + Math.SQRT2 * c3) / Math.PI;
  const psi = (c3 * Math.exp((-gamma * Math.PI ** 2) / 8)) / Math.sqrt(Math.PI);
  const peaked = gamma >= 1;
  const w1 = peaked ? (C1 * xi) / r : Math.PI * xi;
  const w2 = 2 * Math.sqrt(Math.PI) * psi;
  for (let tries = 0; tries < TRIES; tries++) {
    let u: number;
    if (rng.uniform() * (w1 + w2) >= w1) u = Math.PI * (1 - rng.uniform() ** 2);
    else u = peaked ? Math.abs(rng.normal()) / r : Math.PI * rng.uniform();
    if (u >= Math.PI) continue;

    const logB = logZolotarev(index, u);
    const zeta = Math.exp(-logB / 2);
    const z = -1 / Math.expm1(-Math.log1p((index * zeta) / r) / index);
    const d = psi / Math.sqrt(Math.PI - u) + xi * (peaked ? Math.exp((-gamma * u * u) / 2) : 1);
    let slack =
      rng.exponential() - Math.log((Math.PI * d) / (((1 + C1) * r) / zeta + z)) - a * Math.expm1(logB);
    if (!(slack >= 0)) continue;

    const size = (a * (1 - index)) / (zeta * zeta);
    const width = Math.sqrt(index / size);
    const piece = rng.uniform() * ((C1 + 1) * width + z / size);
    let y: number;
    if (piece < C1 * width) {
      const normal = rng.normal();
      y = -width * Math.abs(normal);
      slack += (normal * normal) / 2;
    } else if (piece < (C1 + 1) * width) y = width * rng.uniform();
    else {
      const exponential = rng.exponential();
      y = width + (exponential * z) / size;
      slack += exponential;
    }
    if (y <= -1) continue;
    const logPower = -b * Math.log1p(y);
    if (size * (expm1Minus(logPower) / b - log1pMinus(y)) <= slack) return logB + logPower;
  }
  return NaN;
}

/** The log of an exact tilted stable draw, for an index from 1e-100 to below 1. `logTilt` may be −Infinity. */
export function sampleLogTiltedStable(index: number, logTilt: number, logMass: number, rng: Rng): number {
  const logA = logMass + index * logTilt;
  const logMean = Math.log(index) + logMass - (1 - index) * logTilt;
  // The sd is then under 1e-20 of the mean.
  if (logA + Math.log(index) > 93) return logMean;
  const a = Math.exp(logA);
  const logX =
    a <= 1.5 ? simpleRejection(index, logTilt, logMass, rng) : logMean + doubleRejection(index, a, rng);
  if (!Number.isNaN(logX)) return logX;
  throw new NumericalError(`no stable draw has index ${index}, log tilt ${logTilt} and log mass ${logMass}`);
}
