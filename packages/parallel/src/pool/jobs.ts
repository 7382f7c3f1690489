import { InputError } from '@finetti/core';
import { type Job, type Task, describeValue, jobOf } from '@finetti/core/internal';
import { PoolError } from './error.js';

/** A function that a pool can run, such as `fitProbit`. */
export type AnyFit = (data: never, options?: never) => unknown;
export type AnyJob = Job<never, never, unknown>;

/** Which task of which job a round needs. Workers look both up in their own tables. */
export interface TaskName {
  job: string;
  release: string;
  task: string;
}

export function toJob<Data, Options, Result>(
  name: string,
  fit: (data: Data, options?: Options) => Result,
): Job<Data, Options, Result> {
  const job = jobOf(fit);
  if (job) return job;
  const given =
    typeof fit === 'function' ? `the function ${fit.name || 'given'} is not` : `got ${describeValue(fit)}`;
  throw new InputError(
    `${name} must be one of finetti's own fits or samplers, such as fitProbit, uncalled and unwrapped; ${given}`,
  );
}

/** The jobs that a worker is started with, by id. */
export function toJobs(fits: readonly AnyFit[]): Map<string, AnyJob> {
  if (!Array.isArray(fits) || fits.length === 0) {
    throw new InputError(
      `jobs must list what this worker may run, as in [fitProbit], got ${describeValue(fits)}`,
    );
  }
  const jobs = fits.map((fit: AnyFit, i) => toJob(`jobs[${i}]`, fit));
  return new Map(jobs.map((job) => [job.id, job]));
}

/** Refuses a task of a job that the worker lacks, or has in another release. */
export function findTask(job: AnyJob | undefined, name: TaskName): Task<unknown, unknown, unknown> {
  if (!job) throw new PoolError(`a worker was not started with ${name.job}; add it to the worker's jobs`);
  if (job.release !== name.release) {
    throw new PoolError(
      `a worker of finetti ${job.release} refused ${name.job} of finetti ${name.release}; install one release everywhere`,
    );
  }
  const task = job.tasks.find((task) => task.name === name.task);
  if (!task) throw new PoolError(`a worker's ${name.job} has no task '${name.task}'`);
  return task as Task<unknown, unknown, unknown>;
}
