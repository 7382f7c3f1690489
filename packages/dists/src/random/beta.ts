import { log1pExp } from '../special/log-space.js';
import { sampleGamma, sampleLogGamma } from './gamma.js';
import type { Rng } from './rng.js';

/** The logit of a beta draw, from which −log1pExp(∓logit) gives log X and log(1 − X) with all their digits. */
export function sampleLogitBeta(a: number, b: number, rng: Rng): number {
  const logit = sampleLogGamma(a, rng) - sampleLogGamma(b, rng);
  // Both logarithms overflow only at shapes so small that all the mass is at 0 and 1.
  return Number.isNaN(logit) ? (rng.uniform() * (1 + b / a) < 1 ? Infinity : -Infinity) : logit;
}

/** The logarithm of a beta draw, which neither underflows nor rounds to 0. */
export function sampleLogBeta(a: number, b: number, rng: Rng): number {
  return -log1pExp(-sampleLogitBeta(a, b, rng));
}

/** A beta draw, for finite positive shapes. With a small shape it can round to 0 or 1. */
export function sampleBeta(a: number, b: number, rng: Rng): number {
  if (a < 0.1 || b < 0.1) return Math.exp(sampleLogBeta(a, b, rng));
  const x = sampleGamma(a, rng) / 2;
  const y = sampleGamma(b, rng) / 2;
  return x < y ? x / (x + y) : 1 - y / (x + y);
}
