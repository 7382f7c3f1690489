import { version } from '../../package.json';
import { type ProgressOption, createReporter } from './progress.js';
import { type Plan, type Task, roundProgress } from './round.js';

/** The options that every fit and sampler takes. */
export interface CommonOptions {
  /** An integer. The same seed gives the same result; without one, a seed is drawn and recorded. */
  seed?: number;
  progress?: ProgressOption;
}

/** What a pool needs to run a fit elsewhere. */
export interface Job<Data, Options, Result> {
  /** The name under which `module` exports the fit. */
  readonly id: string;
  readonly module: string;
  /** Workers of another release could give other bits. */
  readonly release: string;
  /** Every task that `plan` can yield. */
  readonly tasks: readonly Task<never, never, unknown>[];
  plan(data: Data, options: Options): Plan<Result>;
}

const JOB = /* @__PURE__ */ Symbol.for('finetti.job');

/** Runs a plan on this thread, one part after another. */
export function runPlan<T>(plan: Plan<T>, progress?: ProgressOption): T {
  const reporter = createReporter(progress);
  try {
    let step = plan.next();
    for (; !step.done; step = plan.next()) {
      const round = step.value;
      const { task, shared, parts, fold } = round;
      const report = (done: number): void => reporter.report(roundProgress(round, done));
      report(0);
      const run = task.prepare(shared);
      parts.forEach((part, index) => {
        fold(
          run(part, (fraction) => report(index + fraction)),
          index,
        );
        report(index + 1);
      });
    }
    return step.value;
  } finally {
    reporter.close();
  }
}

/** Makes the public function `fitX(data, options?)` of a job. Mark the call `@__PURE__`. */
export function defineJob<Data, Options extends CommonOptions, Result>(
  definition: Omit<Job<Data, Options, Result>, 'release'>,
): (data: Data, options?: Options) => Result {
  const fit = (data: Data, options: Options = {} as Options): Result =>
    // The plan refuses options that are not an object, null among them.
    runPlan(definition.plan(data, options), options?.progress);
  return Object.defineProperties(fit, {
    name: { value: definition.id },
    [JOB]: { value: { ...definition, release: version } },
  });
}

/** The job behind a function that `defineJob` made. */
export function jobOf<Data, Options, Result>(
  fit: (data: Data, options?: Options) => Result,
): Job<Data, Options, Result> | undefined {
  return typeof fit === 'function' ? Reflect.get(fit, JOB) : undefined;
}
