import type { DrawsSummary } from '../draws/summary.js';
import { logSumExp } from '../special/log-space.js';
import { type Rule, quantileOf } from './panels.js';
import { type Prior, isObjective } from './prior.js';

/** The posterior of one parameter. The errors, R-hat and ESS are there only if it comes from Gibbs chains. */
export interface YuleSimonSummary extends Partial<Omit<DrawsSummary, 'mean' | 'sd'>> {
  parameter: string;
  /** Undefined if it does not exist, as for the shape under Jeffreys' prior when every count is 1. */
  mean: number | undefined;
  /** Undefined if the mean is; otherwise it may be Infinity. */
  sd: number | undefined;
  median: number;
  lower: number;
  upper: number;
}

/** The parameters that a fit reports, as increasing functions of η. */
export function parametersOf(prior: Prior): Record<string, (eta: number) => number> {
  if (!isObjective(prior)) return { shape: Math.exp };
  const innovation = (eta: number): number => -Math.expm1(-eta);
  if (prior.type !== 'lossBased') return { shape: Math.exp, innovation };
  // Grid points, without the rounding of a logarithm and back.
  const M = prior.divisions;
  const step = (eta: number): number => Math.round(M * innovation(eta));
  return { shape: (eta) => M / (M - step(eta)), innovation: (eta) => step(eta) / M };
}

/** @param moments - How many of the first two moments of the shape exist. */
export function summarizeRule(rule: Rule, prior: Prior, moments: number, level: number): YuleSimonSummary[] {
  const { nodes, logWeights } = rule;
  const quantiles = [0.5, (1 - level) / 2, (1 + level) / 2].map(quantileOf(rule));
  const logMean = (logs: Float64Array): number => logSumExp(logs.map((log, i) => log + logWeights[i]));
  return Object.entries(parametersOf(prior)).map(([parameter, f]) => {
    const values = nodes.map(f);
    const mean = Math.exp(logMean(values.map(Math.log)));
    const sd = Math.exp(logMean(values.map((value) => 2 * Math.log(Math.abs(value - mean)))) / 2);
    const [median, lower, upper] = quantiles.map(f);
    const exist = parameter === 'shape' ? moments : 2;
    return {
      parameter,
      mean: exist ? mean : undefined,
      sd: [undefined, Infinity, sd][exist],
      median,
      lower,
      upper,
    };
  });
}
