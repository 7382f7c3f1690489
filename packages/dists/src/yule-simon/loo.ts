import { type LeaveOneOut, sumPointwise } from '../loo/total.js';
import { logSumExp } from '../special/log-space.js';
import { type Counts, observations, tabulate } from './counts.js';
import { logMass } from './likelihood.js';
import type { Integration } from './panels.js';
import { integratePosterior } from './posterior.js';
import type { Prior } from './prior.js';

/**
 * 1/p(k | the other counts) is the posterior mean of 1/p(k | ρ). Where leaving k out would move the posterior off
 * its nodes, it is a ratio of two evidences.
 */
export function exactLeaveOneOut(counts: Counts, prior: Prior, posterior: Integration): LeaveOneOut {
  const { nodes, logWeights, edges } = posterior;
  const { values, frequencies } = tabulate(counts);
  const scores = new Map<number, number>();
  values.forEach((k, i) => {
    const without = nodes.map((eta, j) => logWeights[j] - logMass(k, eta));
    const total = logSumExp(without);
    // The mean square of the reweighting, and the share that it puts on an open end.
    const spread = logSumExp(without.map((log, j) => 2 * (log - total) - logWeights[j]));
    const end = Math.max(edges?.[0] === 0 ? -Infinity : without[0], without.at(-1)!) - total;
    if (!edges || (spread < 0.5 && end < -30)) return void scores.set(k, -total);
    const others = { values, frequencies: frequencies.map((count, j) => (j === i ? count - 1 : count)) };
    scores.set(k, posterior.logIntegral - integratePosterior(tabulate(others), prior).logIntegral);
  });
  const logPredictive = observations(counts).map((k) => scores.get(k)!);
  return Object.freeze({
    ...sumPointwise(logPredictive),
    elpdError: 0,
    logPredictive,
    logPredictiveError: new Float64Array(logPredictive.length),
    warnings: [],
  });
}
