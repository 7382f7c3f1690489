// The posterior of η = log ρ has one dimension, so it is integrated and not simulated.
import { findRoot } from '@finetti/linalg/internal';
import { logSumExp } from '../special/log-space.js';
import { LOG_ROOT_TWO_PI } from '../special/normal.js';
import { gammaLogDensity } from '../special/stirling.js';
import { LARGEST_LOG, type Table, curvature, logLikelihood, slope, sumOver } from './likelihood.js';
import { type Integration, integrateDensity } from './panels.js';
import { type Prior, jeffreysKernel, lossBasedPrior } from './prior.js';

export interface MaximumLikelihood {
  /** Infinity if every count is 1. */
  readonly shape: number;
  /** From the observed information. */
  readonly standardError: number | undefined;
  readonly logLikelihood: number;
}

export function maximizeLikelihood(table: Table): MaximumLikelihood {
  if (table.values.at(-1) === 1) return { shape: Infinity, standardError: undefined, logLikelihood: 0 };
  const score = (eta: number): number => sumOver(table, (k) => slope(k, eta));
  // ρ is at least 1/log k, and at most the number of observations.
  const eta = findRoot(score, {
    lower: -Math.log(2 * LARGEST_LOG),
    upper: 1 + Math.log(sumOver(table, () => 1)),
  }).x;
  const shape = Math.exp(eta);
  const information = sumOver(table, (k) => curvature(k, eta));
  return { shape, standardError: shape / Math.sqrt(information), logLikelihood: logLikelihood(table, eta) };
}

/** How many of the first two moments of ρ exist. Jeffreys' prior falls as ρ^−3/2, and each count k as ρ^(1 − k). */
export function finiteMoments(table: Table, prior: Prior): number {
  return prior.type === 'jeffreys'
    ? Math.min(
        sumOver(table, (k) => k - 1),
        2,
      )
    : 2;
}

// dα/dη = 1/ρ.
const logJeffreys = (eta: number): number => Math.log(jeffreysKernel(Math.exp(eta))) - eta;
let logJeffreysIntegral: number | undefined;

function logPriorOf(prior: Exclude<Prior, { type: 'lossBased' }>): (eta: number) => number {
  if (prior.type === 'jeffreys') {
    const constant = (logJeffreysIntegral ??= integrateDensity(logJeffreys, 0, 0).logIntegral);
    return (eta) => logJeffreys(eta) - constant;
  }
  if (prior.type === 'logNormal') {
    const { logMean, logSd } = prior;
    return (eta) => -0.5 * ((eta - logMean) / logSd) ** 2 - Math.log(logSd) - LOG_ROOT_TWO_PI;
  }
  const [density, logRate] = [gammaLogDensity(prior.shape), Math.log(prior.rate)];
  return (eta) => {
    const log = eta + logRate;
    return log > LARGEST_LOG ? -Infinity : density(Math.exp(log), log) + log;
  };
}

/** The posterior of η, and the log evidence of the observations in their order. */
export function integratePosterior(table: Table, prior: Prior): Integration {
  if (prior.type === 'lossBased') {
    const { shapes, logMasses } = lossBasedPrior(prior.divisions);
    const nodes = shapes.map(Math.log);
    const logs = nodes.map((eta, i) => logMasses[i] + logLikelihood(table, eta));
    const logIntegral = logSumExp(logs);
    const error = 4 * Number.EPSILON * Math.abs(logIntegral);
    return { nodes, logWeights: logs.map((log) => log - logIntegral), logIntegral, error };
  }
  const logPrior = logPriorOf(prior);
  const lower = prior.type === 'jeffreys' ? 0 : -Infinity;
  return integrateDensity(
    (eta) => logPrior(eta) + logLikelihood(table, eta),
    lower,
    finiteMoments(table, prior),
  );
}
