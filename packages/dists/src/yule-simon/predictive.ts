import { defineDiscrete } from '../distributions/discrete.js';
import type { DiscreteDistribution } from '../distributions/distribution.js';
import { sampleYuleSimon, yuleSimonLogSf } from '../distributions/yule-simon.js';
import { log1mExp, logSumExp } from '../special/log-space.js';
import { logMass, toShape } from './likelihood.js';
import { type Rule, quantileOf } from './panels.js';

/** log P(K > k) at η = log ρ. For a small k, the mass is the quicker way to it. */
export function logSurvival(k: number, eta: number): number {
  const rho = toShape(eta);
  return k > 0 && k <= 24 && eta > -3 && eta < 25
    ? logMass(k, eta) + Math.log(k / rho)
    : yuleSimonLogSf(k, rho);
}

/** The law of a new count, when η follows `rule`. It has a mean only if the shapes stay away from 1. */
export function predictiveLaw(rule: Rule, hasMean: boolean): DiscreteDistribution {
  const { nodes, logWeights } = rule;
  const logMean = (log: (eta: number) => number): number =>
    logSumExp(nodes.map((eta, i) => logWeights[i] + log(eta)));
  const typical = toShape(nodes.reduce((sum, eta, i) => sum + eta * Math.exp(logWeights[i]), 0));
  let quantile: ((p: number) => number) | undefined;
  return defineDiscrete({
    name: 'yuleSimonPredictive',
    parameters: {},
    support: [1, Infinity],
    mean: hasMean ? Math.exp(logMean((eta) => -log1mExp(-eta))) : undefined,
    variance: hasMean ? Infinity : undefined,
    logPmf: (k) => logMean((eta) => logMass(k, eta)),
    logTail: (k, upper) => logMean((eta) => (upper ? logSurvival(k, eta) : log1mExp(logSurvival(k, eta)))),
    guess: (logP, upper) => Math.max(typical, 1) * Math.expm1(-(upper ? logP : log1mExp(logP)) / typical),
    draw: (rng) => sampleYuleSimon(toShape((quantile ??= quantileOf(rule))(rng.uniform())), rng),
  });
}
