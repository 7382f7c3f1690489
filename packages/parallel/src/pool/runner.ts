import type { Exports } from '../travel/exports.js';
import { type Outcome, toFailure } from '../travel/outcome.js';
import { packer, unpack } from '../travel/values.js';
import { type AnyJob, type TaskName, findTask } from './jobs.js';

/** A part, as a worker receives it. */
export interface Assignment extends TaskName {
  /** Parts with the same key share their set-up. */
  round: string;
  /** The rounds whose set-up is still worth keeping. */
  live: readonly string[];
  part: unknown;
}

/** `shared` is asked for only when the round is new to this worker. */
export type Runner = (
  job: AnyJob | undefined,
  assignment: Assignment,
  shared: () => unknown,
  report: (fraction: number) => void,
) => Outcome;

const REPORT_MS = 100;

/** A worker's side of any pool. */
export function createRunner(exports: Exports): Runner {
  const prepared = new Map<string, (part: unknown, report: (fraction: number) => void) => unknown>();
  const pack = packer(exports, {}, '{ model }');
  return (job, assignment, shared, report) => {
    const { round, live, part } = assignment;
    for (const key of prepared.keys()) if (!live.includes(key)) prepared.delete(key);
    let next = Date.now() + REPORT_MS;
    const throttled = (fraction: number): void => {
      if (Date.now() < next) return;
      next = Date.now() + REPORT_MS;
      report(fraction);
    };
    try {
      const run = prepared.get(round) ?? findTask(job, assignment).prepare(unpack(shared(), exports));
      prepared.set(round, run);
      return { result: pack(run(unpack(part, exports), throttled)) };
    } catch (error) {
      return toFailure(error, exports);
    }
  };
}
