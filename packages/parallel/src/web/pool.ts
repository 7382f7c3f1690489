import { InputError } from '@finetti/core';
import { checkCount, checkOptions, describeValue } from '@finetti/core/internal';
import { type Pool, createPool } from '../pool/pool.js';
import { MODULE_EXAMPLE, toExports } from './messages.js';
import { type Errand, Slot, type WorkerLike } from './slot.js';

export interface WebPoolOptions {
  /** Starts one worker, whose script calls `startWebWorker`. */
  createWorker(): WorkerLike;
  /** By default, one for each core but the page's. */
  workers?: number;
  /** The modules that export your own functions: `{ model }`, after `import * as model from './model.js'`. */
  modules?: Record<string, object>;
}

/**
 * A pool of Web Workers.
 *
 * @example
 * const pool = createWebPool({
 *   createWorker: () => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }),
 * });
 * const fit = await pool.run(fitProbit, data, { seed: 1 });
 */
export function createWebPool(options: WebPoolOptions): Pool {
  checkOptions('createWebPool', options, ['createWorker', 'workers', 'modules']);
  const { createWorker, workers = Math.max((globalThis.navigator?.hardwareConcurrency ?? 2) - 1, 1) } =
    options;
  if (typeof createWorker !== 'function') {
    throw new InputError(
      `createWorker must be a function, as in () => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }), got ${describeValue(createWorker)}`,
    );
  }
  const exports = toExports(options.modules);
  const live = new Set<string>();
  let waiting: Errand[] = [];
  let rounds = 0;
  const dispatch = (): void => {
    for (const slot of slots) if (!slot.errand && waiting.length > 0) slot.take(waiting.shift()!);
  };
  const slots = Array.from(
    { length: checkCount('workers', workers) },
    () => new Slot(createWorker, live, dispatch),
  );

  return createPool({
    runOptions: ['signal'],
    moduleExample: MODULE_EXAMPLE,
    exports: async () => exports,
    begin() {
      let round = '';
      return {
        workers: () => slots.length,
        open(name, shared) {
          live.delete(round);
          live.add((round = String(rounds++)));
          return (part, _, report) =>
            new Promise((resolve, reject) => {
              waiting.push({ request: { ...name, round, shared, part }, report, resolve, reject });
              dispatch();
            });
        },
        end() {
          live.delete(round);
          waiting = waiting.filter(({ request }) => request.round !== round);
          for (const slot of slots) if (slot.errand?.request.round === round) slot.stop();
          dispatch();
        },
      };
    },
    close: async () => slots.forEach((slot) => slot.stop()),
  });
}
