import { InputError } from '@finetti/core';
import { checkNumber, checkOptions, describeValue } from '@finetti/core/internal';
import { type Pool, type RunOptions, createPool } from '../pool/pool.js';
import { MODULE_EXAMPLE, type ModuleFiles, loadExports, toModulePaths } from '../threads/modules.js';
import type { Exports } from '../travel/exports.js';
import { QUEUE_OPTIONS, type QueueOptions, resolveQueueOptions } from './connection.js';
import { digest } from './digest.js';
import { QueueSession } from './session.js';

export interface QueuePoolOptions extends QueueOptions {
  /** The modules that export your own functions, under the names that the workers have for them. */
  modules?: ModuleFiles;
  /** How long a run waits for Redis, or the last worker, to come back, in milliseconds. By default 20,000. */
  outageTimeout?: number;
}

export interface QueueRunOptions extends RunOptions {
  /** Names the run, so that a client which restarts takes up the parts that are done. It also sets a missing seed. */
  id?: string;
}

function seedOf({ id }: QueueRunOptions): number | undefined {
  if (id === undefined) return undefined;
  if (typeof id === 'string' && id !== '') return parseInt(digest(id).slice(0, 12), 16);
  throw new InputError(`id must be a string that names the run, got ${describeValue(id)}`);
}

/**
 * A pool whose workers are other processes or machines, each running `startWorker` on one Redis.
 *
 * @example
 * const pool = createQueuePool({ connection: 'redis://localhost:6379' });
 * const fit = await pool.run(fitProbit, data, { seed: 1 }, { id: 'trial-7' });
 */
export function createQueuePool(options: QueuePoolOptions): Pool<QueueRunOptions> {
  checkOptions('createQueuePool', options, [...QUEUE_OPTIONS, 'modules', 'outageTimeout']);
  const outageTimeout = checkNumber('outageTimeout', options.outageTimeout ?? 20_000, { above: 0 });
  const settings = { ...resolveQueueOptions(options), outageTimeout };
  const modules = toModulePaths(options.modules);
  let exports: Promise<Exports> | undefined;
  return createPool<QueueRunOptions>({
    runOptions: ['signal', 'id'],
    moduleExample: MODULE_EXAMPLE,
    exports: () => (exports ??= loadExports(modules)),
    seed: seedOf,
    async begin(_, { id }, run) {
      const session = new QueueSession(settings, id, run);
      try {
        await session.start();
        return session;
      } catch (error) {
        await session.end(error);
        throw error;
      }
    },
    // Only runs hold connections.
    close: async () => {},
  });
}
