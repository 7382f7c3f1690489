import { checkOptions } from '@finetti/core/internal';
import { type Pool, createPool } from '../pool/pool.js';
import type { Exports } from '../travel/exports.js';
import { inSharedMemory, toBytes } from './bytes.js';
import { MODULE_EXAMPLE, type ModuleFiles, loadExports, locateJob, toModulePaths } from './modules.js';
import { startThreads } from './threads.js';

export interface ThreadPoolOptions {
  /** By default, one for each core. */
  threads?: number;
  /** The modules that export your own functions, as in `{ model: new URL('./model.js', import.meta.url) }`. */
  modules?: ModuleFiles;
}

/**
 * A pool of Node's worker threads.
 *
 * @example
 * const pool = createThreadPool();
 * const fit = await pool.run(fitProbit, data, { seed: 1 });
 * await pool.close();
 */
export function createThreadPool(options: ThreadPoolOptions = {}): Pool {
  checkOptions('createThreadPool', options, ['threads', 'modules']);
  const modules = toModulePaths(options.modules);
  const threads = startThreads(modules, options.threads);
  const live = new Set<string>();
  let rounds = 0;
  let exports: Promise<Exports> | undefined;
  return createPool({
    runOptions: ['signal'],
    moduleExample: MODULE_EXAMPLE,
    exports: () => (exports ??= loadExports(modules)),
    begin(job) {
      const file = locateJob(job);
      const stop = new AbortController();
      let round = '';
      return {
        workers: () => threads.count,
        open(name, value) {
          live.delete(round);
          live.add((round = String(rounds++)));
          const common = { ...name, round, file, shared: inSharedMemory(toBytes(value)) };
          return (part, _, report) => threads.run({ ...common, live: [...live], part }, report, stop.signal);
        },
        end() {
          live.delete(round);
          stop.abort();
        },
      };
    },
    close: () => threads.close(),
  });
}
