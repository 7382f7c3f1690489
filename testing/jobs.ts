import { expect } from 'vitest';
import { jobOf } from '@finetti/core/internal';

/**
 * Runs a fit as a pool would: each task found by name and prepared afresh for each part, everything cloned
 * on the way out and back, and the parts in reverse order.
 */
export function runScattered<Data, Options, Result>(
  fit: (data: Data, options?: Options) => Result,
  data: Data,
  options: Options,
): Result {
  const job = jobOf(fit)!;
  expect(new Set(job.tasks.map(({ name }) => name)).size).toBe(job.tasks.length);
  const plan = job.plan(data, options);
  let step = plan.next();
  for (; !step.done; step = plan.next()) {
    const { task, shared, parts, fold } = step.value;
    const listed = job.tasks.find(({ name }) => name === task.name);
    expect(listed, `the job lists the task '${task.name}'`).toBe(task);
    [...parts]
      .reverse()
      .map((part) => structuredClone(task.prepare(structuredClone(shared))(structuredClone(part), () => {})))
      .reverse()
      .forEach((result, index) => fold(result, index));
  }
  return step.value;
}
