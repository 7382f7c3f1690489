import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkCount } from '@finetti/core/internal';
import { Piscina } from 'piscina';
import { PoolError, messageOf } from '../pool/error.js';
import type { Assignment } from '../pool/runner.js';
import type { Outcome } from '../travel/outcome.js';
import { ownExtension } from './modules.js';

export interface ThreadAssignment extends Assignment {
  /** Of the module that exports the job. */
  file: string;
  /** The round's shared data, serialised, in shared memory. */
  shared: Uint8Array;
}

/** What a thread is sent. It tags its reports of progress with the ticket. */
export interface Ticketed extends ThreadAssignment {
  ticket: number;
}

export interface Threads {
  readonly count: number;
  /** Aborting `signal` ends the thread in mid-part, and another takes its place. */
  run(
    assignment: ThreadAssignment,
    report: (fraction: number) => void,
    signal: AbortSignal,
  ): Promise<Outcome>;
  close(): Promise<void>;
}

/** Starts the threads of a thread pool, or of a queue's worker. While idle, they do not keep the process alive. */
export function startThreads(
  modules: Record<string, string>,
  threads: number = availableParallelism(),
): Threads {
  const count = checkCount('threads', threads);
  const piscina = new Piscina({
    filename: join(dirname(fileURLToPath(import.meta.url)), `thread${ownExtension()}`),
    name: 'runPart',
    minThreads: count,
    maxThreads: count,
    workerData: modules,
    recordTiming: false,
    // Threads inherit Node's flags, and these describe a main script that was given as text.
    execArgv: process.execArgv.some((flag) => flag.startsWith('--input-type')) ? [] : undefined,
  });
  const reports = new Map<number, (fraction: number) => void>();
  let tickets = 0;
  piscina.on('message', (message: { ticket: number; fraction: number } | undefined) => {
    if (message) reports.get(message.ticket)?.(message.fraction);
  });
  // A thread that dies while idle is replaced, and no part is lost.
  piscina.on('error', () => {});
  return {
    count,
    async run(assignment, report, signal) {
      const ticket = tickets++;
      reports.set(ticket, report);
      setMaxListeners(0, signal);
      try {
        return await piscina.run({ ...assignment, ticket } satisfies Ticketed, { signal });
      } catch (cause) {
        throw new PoolError(`a thread stopped while it ran ${assignment.job}: ${messageOf(cause)}`, {
          cause,
        });
      } finally {
        reports.delete(ticket);
      }
    },
    close: () => piscina.destroy(),
  };
}
