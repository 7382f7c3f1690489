import {
  type Plan,
  type SavedFormat,
  checkOptions,
  defineJob,
  formatEstimate,
  meanAndSd,
  stateFromBytes,
  stateFromJSON,
} from '@finetti/core/internal';
import type { TargetOrKernel } from '../kernels/problem.js';
import { tuneTask } from '../tuning/task.js';
import { meetingTask, runBatches } from '../unbiased/batches.js';
import { CoupledFit, type CoupledState, checkCoupledState, coupledState } from '../unbiased/coupled-fit.js';
import { COUPLED_OPTIONS, type CoupledOptions, setUp, untilMeeting } from '../unbiased/setup.js';

const FORMAT: SavedFormat<CoupledState> = {
  model: 'meeting-times',
  migrations: [],
  check: checkCoupledState,
};

/** What `sampleMeetingTimes` returns. */
export class MeetingTimes extends CoupledFit {
  /** Undefined if a pair was cut off. */
  readonly mean: number | undefined;
  readonly meanError: number | undefined;

  /** @internal */
  constructor(state: CoupledState) {
    super(FORMAT, state);
    const { unmet, replicates } = state.diagnostics;
    const moments = unmet > 0 ? undefined : meanAndSd(state.meetingTimes);
    this.mean = moments?.mean;
    this.meanError = moments && moments.sd / Math.sqrt(replicates);
    Object.freeze(this);
  }

  static fromJSON(json: string | object): MeetingTimes {
    return new MeetingTimes(stateFromJSON(FORMAT, json));
  }

  static fromBytes(bytes: Uint8Array): MeetingTimes {
    return new MeetingTimes(stateFromBytes(FORMAT, bytes));
  }

  /** The times by which half of the pairs had met, then 90%, 99% and all. */
  summary(): { share: number; meetingTime: number }[] {
    const sorted = this.meetingTimes.slice().sort();
    return [0.5, 0.9, 0.99, 1].map((share) => ({
      share,
      meetingTime: sorted[Math.ceil(share * sorted.length) - 1],
    }));
  }

  protected describe(): string {
    const mean = this.mean === undefined ? 'unknown' : formatEstimate(this.mean, this.meanError);
    return `Mean meeting time ${mean}, from ${this.describePairs()}`;
  }
}

function* plan(target: TargetOrKernel, options: CoupledOptions): Plan<MeetingTimes> {
  checkOptions('sampleMeetingTimes', options, COUPLED_OPTIONS);
  const setup = yield* setUp(target, options);
  const schedule = untilMeeting(options.lag ?? 1, setup.maxIterations);
  const design = { ...setup.tuned, schedule, stream: setup.rng.split('replicates').save() };
  const meetings = yield* runBatches(meetingTask, design, setup.replicates, 'replicates');
  return new MeetingTimes(coupledState(setup, schedule, meetings));
}

/** How long pairs of coupled chains take to meet. `lag` is 1 by default, and counts towards the time. */
export const sampleMeetingTimes: (target: TargetOrKernel, options?: CoupledOptions) => MeetingTimes =
  /* @__PURE__ */ defineJob({
    id: 'sampleMeetingTimes',
    module: '@finetti/mcmc-coupling',
    tasks: [tuneTask, meetingTask],
    plan,
  });
