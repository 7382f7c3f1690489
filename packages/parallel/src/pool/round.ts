import { type Reporter, type Round, roundProgress } from '@finetti/core/internal';
import { abortable } from './abort.js';

/** Runs one part elsewhere. It calls `report` with the share of the part that is done. */
export type Send<Result> = (
  part: unknown,
  index: number,
  report: (fraction: number) => void,
) => Promise<Result>;

// Enough that a slow part does not idle the others, and few enough to bound the results that wait to be folded.
const PARTS_PER_WORKER = 4;

/**
 * Keeps the workers fed with a round's parts, and folds their results in order. So the first part to fail, by index,
 * gives the error, as it does on one thread.
 */
export async function runRound(
  round: Round,
  send: Send<unknown>,
  workers: () => number,
  reporter: Reporter,
  run: AbortController,
): Promise<void> {
  const { parts, fold } = round;
  const waiting = new Map<number, Promise<unknown>>();
  let [sent, done, open] = [0, 0, true];
  const show = (value: number): void => {
    if (!open || run.signal.aborted) return;
    try {
      reporter.report(roundProgress(round, value));
    } catch (error) {
      run.abort(error);
    }
  };
  const start = (index: number): void => {
    let share = 0;
    // A part that is run again starts from zero, but progress never goes back.
    const advance = (fraction: number): void => {
      if (!(fraction > share)) return;
      done += Math.min(fraction, 1) - share;
      share = Math.min(fraction, 1);
      if (done < parts.length - 1e-6) show(done);
    };
    const result = send(parts[index], index, advance);
    // A failure is seen when its turn comes.
    result.then(
      () => advance(1),
      () => {},
    );
    waiting.set(index, result);
  };

  try {
    show(0);
    for (let index = 0; index < parts.length; index++) {
      run.signal.throwIfAborted();
      const limit = Math.min(parts.length, index + PARTS_PER_WORKER * Math.max(workers(), 1));
      while (sent < limit) start(sent++);
      fold(await abortable(waiting.get(index)!, run.signal), index);
      waiting.delete(index);
    }
    show(parts.length);
    run.signal.throwIfAborted();
  } finally {
    open = false;
  }
}
