import { formatNumber } from '@finetti/core/internal';
import { type ChainRun, diagnoseChains, toDrawsData } from '@finetti/dists/internal';
import { addCounts } from '../kernels/model.js';
import { saveKernel } from '../kernels/saved.js';
import { TargetFit } from './result.js';
import type { Chain, Method } from './task.js';

// A few long paths cost time, but do no harm.
const MOST_SATURATED = 0.05;

/** The fit of a run, with its diagnostics and warnings. */
export function report(seed: number, how: Method, { draws, ...run }: ChainRun<Chain>): TargetFit {
  const counts: Record<string, number> = {};
  for (const chain of run.states) {
    const { accepted, proposed } = 'walk' in chain ? chain.walk.size : chain.counts;
    addCounts(counts, 'walk' in chain ? { accepted, proposed } : chain.counts);
  }
  const { proposed, accepted, divergences, saturated, leapfrogSteps } = counts;
  const { warnings, ...mixing } = diagnoseChains(draws);
  if (divergences > 0) {
    const cure = how.method === 'kernel' ? 'lower stepSize' : 'raise targetAcceptance';
    warnings.unshift(
      `${divergences} of ${proposed} steps after warm-up diverged, so the draws may miss part of the target; ${cure}, or reparameterise the model.`,
    );
  }
  if (saturated > MOST_SATURATED * proposed) {
    warnings.push(
      `${formatNumber((100 * saturated) / proposed, 2)}% of paths were cut short; raise maxDepth, or try metric: 'dense'.`,
    );
  }
  const hasPaths = how.method === 'nuts' || how.method === 'hmc';
  return new TargetFit({
    seed,
    warnings,
    dimension: run.states[0].x.length,
    how: how.method === 'kernel' ? { ...how, kernel: saveKernel(how.kernel) } : how,
    draws: toDrawsData(draws),
    ...run,
    diagnostics: {
      method: how.method,
      ...(proposed > 0 ? { acceptance: accepted / proposed } : {}),
      ...(hasPaths ? { divergences, saturated, leapfrogSteps: leapfrogSteps / proposed } : {}),
      ...(how.method === 'kernel' ? { counts } : {}),
      ...mixing,
    },
  });
}
