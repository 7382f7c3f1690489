import { expect } from 'vitest';
import { jobOf } from '@finetti/core/internal';
import { indexExports } from '../packages/parallel/src/travel/exports.js';
import { packer, unpack } from '../packages/parallel/src/travel/values.js';

/**
 * Runs a fit as a pool would: each task found by name and prepared afresh for each part, everything cloned
 * on the way out and back, and the parts in reverse order. Of functions and class instances, only those in the
 * arguments can be sent.
 */
export function runScattered<Data, Options, Result>(
  fit: (data: Data, options?: Options) => Result,
  data: Data,
  options: Options,
): Result {
  const job = jobOf(fit)!;
  expect(new Set(job.tasks.map(({ name }) => name)).size).toBe(job.tasks.length);
  const exports = indexExports({ caller: { data, options } });
  const pack = packer(exports, {}, 'none: the plan made this value, which it must leave to a task');
  const send = (value: unknown) => unpack(structuredClone(pack(value)), exports);
  const plan = job.plan(data, options);
  let step = plan.next();
  for (; !step.done; step = plan.next()) {
    const { task, shared, parts, fold } = step.value;
    const listed = job.tasks.find(({ name }) => name === task.name);
    expect(listed, `the job lists the task '${task.name}'`).toBe(task);
    [...parts]
      .reverse()
      .map((part) => send(task.prepare(send(shared))(send(part), () => {})))
      .reverse()
      .forEach((result, index) => fold(result, index));
  }
  return step.value;
}
