import { InputError } from '@finetti/core';
import { checkOptions } from '@finetti/core/internal';
import { type AnyFit, toJobs } from '../pool/jobs.js';
import { createRunner } from '../pool/runner.js';
import { type Reply, type Request, toExports } from './messages.js';

export interface WebWorkerOptions {
  /** What this worker may run, as in `[fitProbit]`. */
  jobs: readonly AnyFit[];
  /** The same as the pool's. */
  modules?: Record<string, object>;
}

interface Port {
  postMessage(reply: Reply): void;
  addEventListener(type: 'message', listener: (event: { data: Request }) => void): void;
}

/** Answers a pool's requests on a port. */
function serve(port: Port, options: WebWorkerOptions): void {
  checkOptions('startWebWorker', options, ['jobs', 'modules']);
  const jobs = toJobs(options.jobs);
  const run = createRunner(toExports(options.modules));
  const report = (fraction: number): void => port.postMessage({ finetti: 'progress', fraction });
  port.addEventListener('message', ({ data }) => {
    port.postMessage({ finetti: 'done', outcome: run(jobs.get(data.job), data, () => data.shared, report) });
  });
  port.postMessage({ finetti: 'ready' });
}

/** Call this in the script of a Web Worker, to serve `createWebPool`. */
export function startWebWorker(options: WebWorkerOptions): void {
  if (!('WorkerGlobalScope' in globalThis)) {
    throw new InputError("startWebWorker belongs in a Web Worker's script; on the page, call createWebPool");
  }
  serve(globalThis as unknown as Port, options);
}
