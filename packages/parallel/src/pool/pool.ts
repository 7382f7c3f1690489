import { type CommonOptions, InputError } from '@finetti/core';
import { type Job, checkOptions, createReporter, describeValue, isRecord } from '@finetti/core/internal';
import type { Exports } from '../travel/exports.js';
import { type Outcome, unwrap } from '../travel/outcome.js';
import { packer } from '../travel/values.js';
import { abortable, onAbort } from './abort.js';
import { PoolError } from './error.js';
import { type AnyJob, type TaskName, toJob } from './jobs.js';
import { type Send, runRound } from './round.js';

export interface RunOptions {
  /** Stops the run, and its parts on the workers. The promise rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Runs fits elsewhere. Several may run at once. */
export interface Pool<Run extends RunOptions = RunOptions> {
  /** The same result as `fit(data, options)`, to the bit. Do not change the arguments until it settles. */
  run<Data, Options extends CommonOptions, Result>(
    fit: (data: Data, options?: Options) => Result,
    data: NoInfer<Data>,
    options?: NoInfer<Options>,
    run?: Run,
  ): Promise<Result>;
  /** Rejects the runs that have not finished, and stops all their work. */
  close(): Promise<void>;
}

/** What one run holds of a pool's workers. */
export interface Session {
  /** How many parts can be computed at once. */
  workers(): number;
  /** Starts a round, which ends the one before it. */
  open(name: TaskName, shared: unknown): Send<Outcome>;
  /** Stops the parts that are still out. `error` is why the run failed, if it did. */
  end(error?: unknown): void | Promise<void>;
}

/** The part of a pool that knows where its workers are. */
export interface Backend<Run extends RunOptions> {
  readonly runOptions: readonly (keyof Run & string)[];
  /** How this pool is told of a module, for the error about a function that cannot travel. */
  readonly moduleExample: string;
  exports(): Promise<Exports>;
  /** The seed of a run that gives none, where it must not be random. */
  seed?(options: Run): number | undefined;
  /** Aborting `run` fails the run with that reason. */
  begin(job: AnyJob, options: Run, run: AbortController): Session | Promise<Session>;
  close(): Promise<void>;
}

async function execute<Data, Options extends CommonOptions, Result, Run extends RunOptions>(
  backend: Backend<Run>,
  job: Job<Data, Options, Result>,
  [data, given]: [Data, Options],
  runOptions: Run,
  run: AbortController,
): Promise<Result> {
  run.signal.throwIfAborted();
  const seed = backend.seed?.(runOptions);
  const options =
    seed !== undefined && isRecord(given) && given.seed === undefined ? { ...given, seed } : given;
  const reporter = createReporter(options?.progress);
  const plan = job.plan(data, options);
  // The plan checks its input first, so bad input is reported before any worker is asked.
  let step = plan.next();
  const exports = await abortable(backend.exports(), run.signal);
  const pack = packer(exports, { data, options }, backend.moduleExample);
  const session = await backend.begin(job, runOptions, run);
  let failure: unknown;
  try {
    for (; !step.done; step = plan.next()) {
      const round = step.value;
      const send = session.open(
        { job: job.id, release: job.release, task: round.task.name },
        pack(round.shared),
      );
      const compute: Send<unknown> = async (part, index, report) =>
        unwrap(await send(pack(part), index, report), exports);
      await runRound(round, compute, session.workers, reporter, run);
    }
    run.signal.throwIfAborted();
    return step.value;
  } catch (error) {
    failure = error;
    // Only shared memory, a WeakMap or the like gets this far.
    if (!/could not be cloned/.test(String(error))) throw error;
    throw new InputError(`the arguments hold a value that cannot be sent to a worker: ${String(error)}`);
  } finally {
    reporter.close();
    await session.end(failure);
  }
}

export function createPool<Run extends RunOptions>(backend: Backend<Run>): Pool<Run> {
  const running = new Map<AbortController, Promise<unknown>>();
  let closing: Promise<void> | undefined;
  return {
    async run(fit, data, options = {} as never, runOptions = {} as Run) {
      if (closing) throw new PoolError('this pool is closed');
      const job = toJob('the first argument of run', fit);
      checkOptions('the last argument of run', runOptions, backend.runOptions);
      const { signal } = runOptions;
      if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
        throw new InputError(`signal must be an AbortSignal, got ${describeValue(signal)}`);
      }
      const run = new AbortController();
      const forget = onAbort(signal, () => run.abort(signal?.reason));
      const result = execute(backend, job, [data, options], runOptions, run);
      running.set(run, result);
      try {
        return await result;
      } finally {
        forget();
        running.delete(run);
      }
    },
    close() {
      return (closing ??= (async () => {
        for (const run of running.keys())
          run.abort(new PoolError('the pool was closed before this run finished'));
        await Promise.allSettled(running.values());
        await backend.close();
      })());
    },
  };
}
