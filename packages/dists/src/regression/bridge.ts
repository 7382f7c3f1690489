import { meanAndSd } from '@finetti/core/internal';
import { findRoot } from '@finetti/linalg/internal';
import { type Layout, meanError } from '../draws/summary.js';
import { log1pExp, logMeanExp } from '../special/log-space.js';

/**
 * The log evidence by the optimal bridge of Meng and Wong (1996), with the error of Frühwirth-Schnatter (2004).
 * It needs only that the proposal overlaps the posterior, and not that it covers its tails.
 *
 * @param posterior - The log of prior times likelihood over the proposal, at draws from the posterior.
 * @param proposed - The same, at about as many independent draws from the proposal.
 */
export function bridgeEvidence(
  posterior: Float64Array,
  layout: Layout,
  proposed: Float64Array,
): { value: number; error: number } {
  const terms = (z: number): Float64Array[] => [
    posterior.map((log) => -log1pExp(log - z)),
    proposed.map((log) => -log1pExp(z - log)),
  ];
  const gap = (z: number): number =>
    terms(z)
      .map(logMeanExp)
      .reduce((a, b) => a - b);
  const all = [...posterior, ...proposed].filter(Number.isFinite);
  const [lower, upper] = [Math.min, Math.max].map((pick) => all.reduce((a, b) => pick(a, b)));
  const margin = 50 + 1e-9 * Math.max(-lower, upper);
  const value = findRoot(gap, { lower: lower - margin, upper: upper + margin }).x;
  const errors = terms(value).map((logs, k) => {
    const mean = logMeanExp(logs);
    const shares = logs.map((log) => Math.exp(log - mean));
    return (
      (k === 0 ? meanError(shares, layout) : undefined) ?? meanAndSd(shares).sd / Math.sqrt(shares.length)
    );
  });
  return { value, error: Math.hypot(...errors) };
}
