import type { Progress } from './progress.js';

/**
 * Work that can run anywhere. What it takes and returns is plain data: what `structuredClone` keeps, and `Matrix`. It may also take
 * the user's own functions and objects, exactly as they were given, which a pool sends by name.
 * A result depends on `shared` and its part alone, and a task changes neither.
 */
export interface Task<Shared, Part, Result> {
  /** Unique within a job: a worker finds the task by this name. */
  readonly name: string;
  /** Does the set-up that parts share, and returns what runs one. A long part calls `report` as it goes. */
  prepare(shared: Shared): (part: Part, report: (fraction: number) => void) => Result;
}

/** Parts that may run at the same time. */
export interface Round<Shared = unknown, Part = unknown, Result = unknown> {
  readonly task: Task<Shared, Part, Result>;
  readonly shared: Shared;
  readonly parts: readonly Part[];
  /** Shown as progress. */
  readonly stage: string;
  /** The stretch of the stage that this round covers, when the stage has several rounds. */
  readonly span?: readonly [from: number, to: number];
  /** Receives each result on the caller's side, in index order, so that none need be kept. */
  fold(result: Result, index: number): void;
}

/** A computation that hands out rounds. Compose them with `yield*`. */
export type Plan<T> = Generator<Round, T, void>;

/** The progress of a round of which `done` parts, perhaps a fraction, are finished. */
export function roundProgress({ stage, parts, span: [from, to] = [0, 1] }: Round, done: number): Progress {
  return { stage, fraction: done >= parts.length ? to : from + ((to - from) * done) / parts.length };
}

/** Runs one round, folding its results. */
export function* foldRound<Shared, Part, Result>(round: Round<Shared, Part, Result>): Plan<void> {
  if (round.parts.length > 0) yield round as Round;
}

/** Runs one round and returns all its results. */
export function* mapRound<Shared, Part, Result>(
  round: Omit<Round<Shared, Part, Result>, 'fold'>,
): Plan<Result[]> {
  const results: Result[] = [];
  yield* foldRound({ ...round, fold: (result: Result) => void results.push(result) });
  return results;
}

/** The task of work that does not split. As a round, it leaves a pool's caller free. Mark the call `@__PURE__`. */
export function soloTask<Input, Result>(
  name: string,
  compute: (input: Input) => Result,
): Task<Input, null, Result> {
  return { name, prepare: (input) => () => compute(input) };
}

/** Runs a `soloTask`. */
export function* soloRound<Input, Result>(
  task: Task<Input, null, Result>,
  input: Input,
  stage: string = 'preparing',
): Plan<Result> {
  return (yield* mapRound({ task, shared: input, parts: [null], stage }))[0];
}
