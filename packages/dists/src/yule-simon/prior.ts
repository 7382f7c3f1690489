// Priors on ρ. The objective ones are those of Leisen, Rossini and Villa (2018), on α = 1 − 1/ρ in (0, 1).
import { checkChoice, checkNumber, checkOptions, isRecord } from '@finetti/core/internal';
import { log1pMinus, logSumExp } from '../special/log-space.js';

/** A prior on the shape. A bare name stands for that type with its defaults. */
export type YuleSimonPrior =
  | 'gamma'
  | 'jeffreys'
  | 'lossBased'
  /** By default the shape is 0.25 and the rate 0.05. */
  | { readonly type: 'gamma'; readonly shape?: number; readonly rate?: number }
  /** By default log ρ is standard normal. */
  | { readonly type: 'logNormal'; readonly logMean?: number; readonly logSd?: number }
  | { readonly type: 'jeffreys' }
  /** On the innovations 1/M, …, (M − 1)/M, where M is `divisions`, 100 by default. */
  | { readonly type: 'lossBased'; readonly divisions?: number };

export type Prior = Required<Exclude<YuleSimonPrior, string>>;

export function toShapePrior(given: YuleSimonPrior): Prior {
  const prior: Record<string, unknown> = isRecord(given) ? given : { type: given };
  const type = checkChoice(isRecord(given) ? 'prior.type' : 'prior', prior.type, [
    'gamma',
    'logNormal',
    'jeffreys',
    'lossBased',
  ]);
  const positive = (key: string, usual: number): number =>
    checkNumber(`prior.${key}`, prior[key] ?? usual, { above: 0 });
  const checked: Prior =
    type === 'gamma'
      ? { type, shape: positive('shape', 0.25), rate: positive('rate', 0.05) }
      : type === 'logNormal'
        ? { type, logMean: checkNumber('prior.logMean', prior.logMean ?? 0), logSd: positive('logSd', 1) }
        : type === 'lossBased'
          ? {
              type,
              divisions: checkNumber('prior.divisions', prior.divisions ?? 100, {
                integer: true,
                min: 3,
                max: 10_000,
              }),
            }
          : { type };
  checkOptions(`the ${type} prior`, prior, Object.keys(checked));
  return checked;
}

/** Whether the prior is on α, and so assumes that ρ > 1. */
export const isObjective = ({ type }: Prior): boolean => type === 'jeffreys' || type === 'lossBased';

const TERMS = 1000;

/** Σ P(K ≥ j)·h(j) over j ≥ 2, for an h that falls as 1/j². The terms fall as j^−(ρ + 2), which gives the rest. */
function tailSeries(rho: number, h: (j: number) => number): number {
  let sum = 0;
  for (let j = 2, survival = 1 / (rho + 1); ; survival *= j / (rho + j++)) {
    const term = survival * h(j);
    sum += term;
    if (j === TERMS || term <= 1e-17 * sum) return sum + term * ((j + rho / 2) / (rho + 1) - 0.5);
  }
}

/** q(α), the root of the Fisher information. Taking the first term out of the series avoids a cancellation. */
export function jeffreysKernel(rho: number): number {
  const rest = tailSeries(rho, (j) => (rho / (rho + j)) ** 2);
  return rho * Math.sqrt((2 * rho + 1) / (rho + 1) / (rho + 1) - rest);
}

/** The Kullback-Leibler divergence from the shape ρ to another, without cancellation between near ones. */
function divergence(rho: number, other: number): number {
  const h = (j: number): number => -log1pMinus((other - rho) / (rho + j));
  return h(0) - h(1) - tailSeries(rho, h);
}

/** The shapes of the loss-based prior, and the log of the mass of each: exp(the divergence to its nearest) − 1. */
export function lossBasedPrior(divisions: number): { shapes: Float64Array; logMasses: Float64Array } {
  const shapes = new Float64Array(divisions - 1).map((_, i) => divisions / (divisions - 1 - i));
  const logs = shapes.map((rho, i) => {
    const neighbours = [shapes[i - 1], shapes[i + 1]].filter((other) => other !== undefined);
    return Math.log(Math.expm1(Math.min(...neighbours.map((other) => divergence(rho, other)))));
  });
  const total = logSumExp(logs);
  return { shapes, logMasses: logs.map((log) => log - total) };
}
