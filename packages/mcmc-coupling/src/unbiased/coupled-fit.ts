import {
  Fit,
  type FitState,
  type SavedFormat,
  checkCount,
  checkFitState,
  checkShape,
  formatCount,
  formatNumber,
} from '@finetti/core/internal';
import type { Kernel } from '../kernels/kernel.js';
import { type SavedKernel, saveKernel, wholeKernel } from '../kernels/saved.js';
import type { Meetings } from './batches.js';
import type { Schedule } from './pair.js';
import type { Setup } from './setup.js';

export interface CoupledDiagnostics {
  /** The kernel's type, or `'custom'`. */
  readonly method: string;
  readonly replicates: number;
  readonly lag: number;
  /** How many replicates were cut off by `maxIterations`. Unless it is 0, the result is biased. */
  readonly unmet: number;
  /** The mean number of steps in a pair's run, with a coupled step as two. */
  readonly meanCost: number;
  /** The share of Metropolis proposals that were accepted, if there were any. */
  readonly acceptance?: number;
  /** The kernel's tallies, such as `proposed`, `accepted` and `divergences`. */
  readonly counts: Readonly<Record<string, number>>;
}

export interface CoupledState<Diagnostics = CoupledDiagnostics> extends FitState {
  readonly kernel: SavedKernel;
  readonly meetingTimes: Float64Array;
  readonly diagnostics: Diagnostics;
}

const LEAST_ACCEPTANCE = 0.01;

export function coupledState(
  { seed, tuned: { kernel } }: Setup,
  { lag, last, maxIterations }: Schedule,
  { meetingTimes, counts }: Meetings,
): CoupledState {
  const replicates = meetingTimes.length;
  let [unmet, instant, cost] = [0, 0, 0];
  meetingTimes.forEach((meeting) => {
    const time = Math.min(meeting, lag + maxIterations);
    if (meeting === Infinity) unmet++;
    if (meeting === lag) instant++;
    cost += Math.max(time, last) + time - lag;
  });
  const cutOff = `${unmet} of ${replicates} pairs had not met after ${formatCount(maxIterations, 'coupled step')}, so the result is biased; raise maxIterations, or use a kernel that mixes better.`;
  const warnings = unmet > 0 ? [cutOff] : [];
  // Chains that stay at one start are equal, and so seem to have met.
  if (instant > replicates / 2 && counts.accepted < LEAST_ACCEPTANCE * counts.proposed) {
    warnings.push(
      `Only ${counts.accepted} of ${formatCount(counts.proposed, 'proposal')} were accepted, so chains may have met by staying at their start; draw init at random, or take shorter steps.`,
    );
  }
  return {
    seed,
    warnings,
    kernel: saveKernel(kernel),
    meetingTimes,
    diagnostics: {
      method: 'step' in kernel ? 'custom' : kernel.type,
      replicates,
      lag,
      unmet,
      meanCost: cost / replicates,
      ...(counts.proposed > 0 ? { acceptance: counts.accepted / counts.proposed } : {}),
      counts,
    },
  };
}

export function checkCoupledState(state: CoupledState): void {
  checkFitState(state);
  const { replicates, lag, unmet } = state.diagnostics;
  checkCount('diagnostics.lag', lag);
  checkCount('diagnostics.unmet', unmet, 0);
  checkShape('meetingTimes', state.meetingTimes, [replicates]);
}

/** What the results of coupled chains share. */
export abstract class CoupledFit<Diagnostics extends CoupledDiagnostics = CoupledDiagnostics> extends Fit {
  /** Of each pair, on the clock of the chain that leads, and so with the lag. Infinity if it was cut off. */
  readonly meetingTimes: Float64Array;
  /** The kernel as tuned, to use again. Undefined if any of it is a Gibbs, logistic or custom kernel. */
  readonly kernel: Kernel | undefined;
  readonly diagnostics: Diagnostics;

  protected constructor(format: SavedFormat<FitState>, state: CoupledState<Diagnostics>) {
    super(format, state);
    this.meetingTimes = state.meetingTimes;
    this.kernel = wholeKernel(state.kernel);
    this.diagnostics = Object.freeze(state.diagnostics);
  }

  protected describePairs(): string {
    const { replicates, method, lag, meanCost } = this.diagnostics;
    return `${replicates} pairs of ${method} chains with lag ${lag}, ${formatNumber(meanCost, 3)} steps each`;
  }
}
