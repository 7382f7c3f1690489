import { checkNumber } from '@finetti/core/internal';
import type { Rng } from '../random/rng.js';
import { logBeta, logRising } from '../special/log-beta.js';
import { log1mExp, log1pRatio } from '../special/log-space.js';
import { defineDiscrete } from './discrete.js';
import type { DiscreteDistribution } from './distribution.js';
import { checkParameters } from './parameters.js';

/** log P(K > k) = log(k!·Γ(ρ + 1)/Γ(k + ρ + 1)), for k ≥ 0. */
export function yuleSimonLogSf(k: number, rho: number): number {
  if (k <= 1) return k ? -Math.log1p(rho) : 0;
  if (rho < 1) return logRising(1, rho) - logRising(k + 1, rho);
  return logBeta(Math.min(k, rho), Math.max(k, rho) + 1) + Math.log(Math.min(k, rho));
}

/** log P(K = k), for k ≥ 1. */
export function yuleSimonLogPmf(k: number, rho: number): number {
  return yuleSimonLogSf(k - 1, rho) - log1pRatio(k, rho);
}

/** A geometric draw whose chance of success is exp(−E/ρ). With a small ρ it can pass 2⁵³, or overflow. */
export function sampleYuleSimon(rho: number, rng: Rng): number {
  return 1 + Math.floor(rng.exponential() / Math.abs(log1mExp(-rng.exponential() / rho)));
}

/**
 * The Yule-Simon distribution on 1, 2, …, with mass shape·B(k, shape + 1), which falls as k^−(shape + 1).
 *
 * @example
 * yuleSimon({ shape: 2 }).pmf(1); // 2/3
 */
export function yuleSimon(parameters: { shape: number }): DiscreteDistribution {
  checkParameters('yuleSimon', parameters, ['shape'], { rho: 'shape' });
  const shape = checkNumber('shape', parameters.shape, { above: 0 });
  const mean = shape > 1 ? shape / (shape - 1) : undefined;
  const logFactorial = logRising(1, shape);
  return defineDiscrete({
    name: 'yuleSimon',
    parameters: { shape },
    support: [1, Infinity],
    mean,
    variance: mean && (shape > 2 ? (mean * mean) / (shape - 2) : Infinity),
    logPmf: (k) => yuleSimonLogPmf(k, shape),
    logTail: (k, upper) => (upper ? yuleSimonLogSf(k, shape) : log1mExp(yuleSimonLogSf(k, shape))),
    // Far out, P(K > k) is Γ(ρ + 1)/(k + (ρ + 1)/2)^ρ.
    guess: (logP, upper) => Math.exp((logFactorial - (upper ? logP : log1mExp(logP))) / shape) - shape / 2,
    draw: (rng) => sampleYuleSimon(shape, rng),
  });
}
