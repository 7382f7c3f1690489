// Replicates run in batches, each with its own stream. A batch hands back sums and meeting times, never paths.
import { type Plan, type Task, checkAllocation, clamp, foldRound } from '@finetti/core/internal';
import { type RngState, Stream } from '@finetti/dists/internal';
import { bindMover } from '../kernels/kernel.js';
import { type Counts, type Model, addCounts, takeCounts, toModel } from '../kernels/model.js';
import type { Mover } from '../kernels/mover.js';
import type { Tuned } from '../tuning/task.js';
import { type Schedule, type Watcher, runPair } from './pair.js';

export interface Batch {
  readonly index: number;
  readonly size: number;
}

/** What every task of replicates is told. */
export interface Design extends Tuned {
  readonly schedule: Schedule;
  readonly stream: RngState;
}

export interface Meetings {
  /** One for each replicate; Infinity if it was cut off. */
  readonly meetingTimes: Float64Array;
  readonly counts: Counts;
}

export interface Runner {
  readonly model: Model;
  readonly mover: Mover;
  /** Runs a pair from fresh starts, and returns its meeting time. */
  run(watcher: Watcher, rng: Stream): number;
  /** Runs the replicates of a batch, each of which returns its meeting time. */
  repeat(batch: Batch, replicate: (rng: Stream) => number): Meetings;
}

export function createRunner({ problem, kernel, schedule, stream }: Design): Runner {
  const model = toModel(problem);
  const mover = bindMover(kernel, model);
  const [a, b] = [mover.create(), mover.create()];
  return {
    model,
    mover,
    run(watcher, rng) {
      mover.load(a, model.drawStart(rng), true);
      mover.load(b, model.drawStart(rng), true);
      return runPair(mover, a, b, schedule, watcher, rng);
    },
    repeat({ index, size }, replicate) {
      const rng = new Stream(stream).split(index);
      const meetingTimes = new Float64Array(size);
      for (let r = 0; r < size; r++) meetingTimes[r] = replicate(rng);
      return { meetingTimes, counts: takeCounts(model) };
    },
  };
}

export const meetingTask: Task<Design, Batch, Meetings> = {
  name: 'meetingTimes',
  prepare(design) {
    const { run, repeat } = createRunner(design);
    const nobody: Watcher = {};
    return (batch) => repeat(batch, (rng) => run(nobody, rng));
  },
};

// Coordinates that a batch moves. A user's density may be far dearer, so there are always a few batches.
const BATCH_WORK = 2e6;
const [FEWEST_BATCHES, MOST_BATCHES] = [16, 10_000];

/** Runs `replicates` in one round, and hands each batch's result to `fold`. */
export function* runBatches<Shared extends Design, Result extends Meetings>(
  task: Task<Shared, Batch, Result>,
  shared: Shared,
  replicates: number,
  stage: string,
  fold?: (result: Result) => void,
): Plan<Meetings> {
  checkAllocation(`${replicates} meeting times`, replicates, 'ask for fewer replicates');
  const { schedule, cost, problem } = shared;
  const work = (Math.max(schedule.last, 0) + 3 * schedule.lag + 20) * cost * (problem.dimension + 5);
  const wanted = clamp(Math.ceil((replicates * work) / BATCH_WORK), FEWEST_BATCHES, MOST_BATCHES);
  const size = Math.ceil(replicates / wanted);
  const meetings = { meetingTimes: new Float64Array(replicates), counts: { proposed: 0, accepted: 0 } };
  yield* foldRound({
    task,
    shared,
    parts: Array.from({ length: Math.ceil(replicates / size) }, (_, index) => ({
      index,
      size: Math.min(size, replicates - index * size),
    })),
    stage,
    fold(result, index) {
      meetings.meetingTimes.set(result.meetingTimes, index * size);
      addCounts(meetings.counts, result.counts);
      fold?.(result);
    },
  });
  return meetings;
}
