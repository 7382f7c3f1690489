import { randomUUID } from 'node:crypto';
import { checkOptions } from '@finetti/core/internal';
import { Worker } from 'bullmq';
import { type AnyFit, toJobs } from '../pool/jobs.js';
import { type ModuleFiles, loadExports, toModulePaths } from '../threads/modules.js';
import { startThreads } from '../threads/threads.js';
import {
  QUEUE_OPTIONS,
  type QueueOptions,
  connect,
  resolveQueueOptions,
  unreachable,
  within,
} from './connection.js';
import { Processor } from './processor.js';
import { PREFIX, Store, type Ticket } from './store.js';

export interface QueueWorkerOptions extends QueueOptions {
  /** What this worker may run, as in `[fitProbit]`. It runs nothing else. */
  jobs: readonly AnyFit[];
  /** The modules that export your own functions, under the names that the pool has for them. */
  modules?: ModuleFiles;
  /** How many parts it runs at once. By default, one for each core. */
  threads?: number;
}

export interface QueueWorker {
  /** Stops at once. Other workers run again the parts that it had begun. */
  close(): Promise<void>;
}

const BEAT_MS = 500;
const CLOSE_MS = 2000;

/**
 * Serves a queue until it is closed, through any outage of Redis. Parts run on threads, which leaves this one free to
 * hold their locks, so a part may take as long as it likes.
 *
 * @example
 * const worker = await startWorker({ connection: 'redis://localhost:6379', jobs: [fitProbit] });
 */
export async function startWorker(options: QueueWorkerOptions): Promise<QueueWorker> {
  checkOptions('startWorker', options, [...QUEUE_OPTIONS, 'jobs', 'modules', 'threads']);
  const { connection, queue, startTimeout } = resolveQueueOptions(options);
  const jobs = toJobs(options.jobs);
  const modules = toModulePaths(options.modules);
  // A module that cannot load should fail here, and not in someone's run.
  await loadExports(modules);
  const threads = startThreads(modules, options.threads);
  const redis = connect(connection);
  const store = new Store(redis, queue);
  const id = randomUUID();
  let processor: Processor;
  try {
    processor = new Processor(jobs, threads, store);
    if (!(await within(startTimeout, redis.ping()))) throw unreachable(redis, startTimeout);
    await store.announce(id, threads.count);
  } catch (error) {
    redis.disconnect();
    await threads.close();
    throw error;
  }

  const worker = new Worker<Ticket>(queue, (job) => processor.process(job.data), {
    connection: redis,
    prefix: PREFIX,
    concurrency: threads.count,
    // A dead worker's part is passed on within ten seconds. The store counts its attempts.
    lockDuration: 5000,
    stalledInterval: 2000,
    maxStalledCount: Number.MAX_SAFE_INTEGER,
    runRetryDelay: BEAT_MS,
  });
  // These are outages and lost locks. Clients send again whatever they cost.
  worker.on('error', () => {});
  const timer = setInterval(() => {
    if (redis.status === 'ready')
      Promise.all([store.announce(id, threads.count), processor.sweep()]).catch(() => {});
  }, BEAT_MS);

  const close = async (): Promise<void> => {
    clearInterval(timer);
    const connected = redis.status === 'ready';
    const stopped = worker.close(!connected);
    processor.close();
    await within(CLOSE_MS, Promise.all([stopped, connected && store.retire(id, threads.count)]));
    redis.disconnect();
    await threads.close();
  };
  let closing: Promise<void> | undefined;
  return { close: () => (closing ??= close()) };
}
