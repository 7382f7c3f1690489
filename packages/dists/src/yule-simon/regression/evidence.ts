import { type Plan, range, submatrix } from '@finetti/core/internal';
import type { Draws } from '../../draws/draws.js';
import type { Stream } from '../../random/rng.js';
import { bridgeEvidence } from '../../regression/bridge.js';
import type { Posterior } from './posterior.js';
import { matchMoments, proposalDensity, weigh } from './proposal.js';

/**
 * The first half of each chain shapes a proposal, and the second half is bridged to it. Using the same draws for
 * both would bias the evidence.
 *
 * @param chains - Of u, and then its log density.
 */
export function* estimateEvidence(
  posterior: Posterior,
  chains: Draws,
  rng: Stream,
): Plan<{ value: number; error: number }> {
  const [length, dimension] = [chains.rows / chains.chains, chains.columns - 1];
  const early = (s: number): boolean => s % length < Math.floor(length / 2);
  const [first, second] = [true, false].map((half) => range(chains.rows).filter((s) => early(s) === half));
  const proposal = first.length
    ? matchMoments(
        submatrix(chains, first, range(dimension)),
        new Float64Array(first.length).fill(1 / first.length),
      )
    : { location: new Float64Array(dimension), scale: new Float64Array(dimension).fill(1) };
  const density = proposalDensity(proposal);
  const ratios = Float64Array.from(
    second,
    (s) => chains.get(s, dimension) - density(chains.row(s).subarray(0, -1)),
  );
  const { logWeights } = yield* weigh({ posterior, proposal }, second.length, rng, 'evidence');
  return bridgeEvidence(ratios, chains, logWeights);
}
