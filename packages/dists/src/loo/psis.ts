import { InputError } from '@finetti/core';
import { checkNumber, checkOptions, formatNumber, toVector } from '@finetti/core/internal';
import { dot } from '@finetti/linalg/internal';
import { OrderStatistics } from '../draws/order.js';
import { firstQuartile, fitPareto } from './pareto.js';

export interface PsisOptions {
  /** For draws from Markov chains, their effective sample size over their number. 1 by default. */
  relativeEfficiency?: number;
}

export interface PsisResult {
  /** The smoothed weights, which sum to 1. */
  readonly weights: Float64Array;
  readonly logWeights: Float64Array;
  /** The shape of the tail of the raw weights. Undefined if the draws are too few, or the tail too tied, to fit. */
  readonly paretoK: number | undefined;
  /** The largest `paretoK` at which this many draws can be trusted. */
  readonly threshold: number;
  /** The effective sample size of the smoothed weights. */
  readonly ess: number;
  readonly warnings: readonly string[];
}

const MIN_TAIL = 5;
/** With fewer draws, a fifth of them is too short a tail. */
export const MIN_DRAWS = 21;

export function paretoThreshold(draws: number): number {
  return Math.max(Math.min(1 - 1 / Math.log10(draws), 0.7), 0);
}

/** Whether smoothed weights are not to be trusted. Without a k, only their spread can tell. */
export function isWild({ paretoK, ess }: Pick<PsisResult, 'paretoK' | 'ess'>, draws: number): boolean {
  return paretoK === undefined ? ess < Math.min(100, draws / 10) : paretoK > paretoThreshold(draws);
}

/** Replaces the largest log weights, of which the top one is 0, by the quantiles of a fitted tail. Returns its k. */
function smoothTail(logWeights: Float64Array, length: number): number | undefined {
  const cutoff = new OrderStatistics(logWeights).at(logWeights.length - length - 1);
  const tail: number[] = [];
  for (let s = 0; s < logWeights.length; s++) if (logWeights[s] > cutoff) tail.push(s);
  if (length - tail.length > firstQuartile(length)) return undefined;
  for (let s = logWeights.length - 1; tail.length < length; s--) if (logWeights[s] === cutoff) tail.push(s);
  tail.sort((a, b) => logWeights[a] - logWeights[b] || a - b);
  // Weights that differ only by rounding have no tail.
  if (logWeights[tail[0]] > -1e-12) return undefined;
  const floor = Math.exp(cutoff);
  const { k, scale } = fitPareto(
    new Float64Array(length).map((_, i) => Math.exp(logWeights[tail[i]]) - floor),
  );
  // The tail spans more than doubles can hold.
  if (!(Number.isFinite(k) && scale > 0)) return Infinity;
  tail.forEach((s, i) => {
    const logSurvival = Math.log1p(-(i + 0.5) / length);
    const excess = scale * (k === 0 ? -logSurvival : Math.expm1(-k * logSurvival) / k);
    logWeights[s] = Math.min(Math.log(floor + excess), 0);
  });
  return k;
}

/** Smooths and normalises trusted log weights in place, and writes their exponentials to `weights`. */
export function smoothWeights(
  logWeights: Float64Array,
  weights: Float64Array,
  efficiency: number,
): Pick<PsisResult, 'paretoK' | 'ess'> {
  const n = logWeights.length;
  let top = -Infinity;
  let positive = 0;
  for (let s = 0; s < n; s++) {
    if (logWeights[s] > top) top = logWeights[s];
    if (logWeights[s] > -Infinity) positive++;
  }
  for (let s = 0; s < n; s++) logWeights[s] -= top;
  // A weight of 0 stays 0, so it is no part of the tail.
  const length = Math.ceil(Math.min(positive / 5, 3 * Math.sqrt(positive / efficiency)));
  const paretoK = length < MIN_TAIL ? undefined : smoothTail(logWeights, length);
  let total = 0;
  for (let s = 0; s < n; s++) total += weights[s] = Math.exp(logWeights[s]);
  const logTotal = Math.log(total);
  for (let s = 0; s < n; s++) {
    weights[s] /= total;
    logWeights[s] -= logTotal;
  }
  return { paretoK, ess: efficiency / dot(weights, weights) };
}

/**
 * Pareto-smoothed importance sampling (Vehtari, Simpson, Gelman, Yao and Gabry 2024): steadier weights, and a
 * verdict on whether they can be trusted.
 *
 * @param logWeights - The log of target over proposal at each draw, up to a constant. −Infinity is a weight of 0.
 * @example
 * const { weights, paretoK } = psis(draws.map((x) => target.logPdf(x) - proposal.logPdf(x)));
 */
export function psis(logWeights: ArrayLike<number>, options: PsisOptions = {}): PsisResult {
  checkOptions('psis', options, ['relativeEfficiency']);
  const logs = toVector('logWeights', logWeights, { infinite: true, below: Infinity });
  if (!logs.some(Number.isFinite)) throw new InputError('logWeights must hold at least one finite number');
  const efficiency = checkNumber('relativeEfficiency', options.relativeEfficiency ?? 1, { above: 0 });
  const weights = new Float64Array(logs.length);
  const { paretoK, ess } = smoothWeights(logs, weights, efficiency);
  const threshold = paretoThreshold(logs.length);
  const warnings: string[] = [];
  if (logs.length < MIN_DRAWS) warnings.push(`It takes ${MIN_DRAWS} draws to judge the weights; use more.`);
  else if (isWild({ paretoK, ess }, logs.length)) {
    const cure =
      paretoK !== undefined && paretoK <= 0.7 ? 'use more draws' : 'use a wider or closer proposal';
    const fault =
      paretoK === undefined
        ? `The weights rest on about ${formatNumber(ess, 2)} draws`
        : `Pareto k is ${formatNumber(paretoK, 3)}, above ${formatNumber(threshold, 2)}`;
    warnings.push(`${fault}, so estimates and their errors are unreliable; ${cure}.`);
  }
  return Object.freeze({ weights, logWeights: logs, paretoK, threshold, ess, warnings });
}
