// The script of each thread.
import { parentPort } from 'node:worker_threads';
import { jobOf } from '@finetti/core/internal';
import { Piscina } from 'piscina';
import type { AnyFit, AnyJob } from './pool/jobs.js';
import { type Runner, createRunner } from './pool/runner.js';
import { fromBytes } from './threads/bytes.js';
import { importFile, loadExports } from './threads/modules.js';
import type { Ticketed } from './threads/threads.js';
import { type Outcome, toFailure } from './travel/outcome.js';

const jobs = new Map<string, AnyJob | undefined>();
let runner: Runner | undefined;

export async function runPart(assignment: Ticketed): Promise<Outcome> {
  const { job, file, shared, ticket } = assignment;
  const key = `${file}#${job}`;
  try {
    runner ??= createRunner(await loadExports(Piscina.workerData));
    if (!jobs.has(key)) jobs.set(key, jobOf((await importFile(file))[job] as AnyFit));
  } catch (error) {
    return toFailure(error);
  }
  const report = (fraction: number): void => parentPort?.postMessage({ ticket, fraction });
  return runner(jobs.get(key), assignment, () => fromBytes(shared), report);
}
