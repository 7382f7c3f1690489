// A job whose parts are the test's own function, so that they can stall, fail or crash on request.
import type { CommonOptions } from '@finetti/core';
import { type Plan, type Task, defineJob, foldRound, resolveSeed } from '@finetti/core/internal';

export interface Probe {
  parts: number;
  rounds?: number;
  work: (index: number, input: never, report: (fraction: number) => void) => unknown;
  input?: unknown;
}

const task: Task<Probe, number, unknown> = {
  name: 'work',
  prepare:
    ({ work, input }) =>
    (index, report) =>
      work(index, input as never, report),
};

function* plan(probe: Probe, options: CommonOptions): Plan<{ seed: number; results: unknown[] }> {
  const { parts, rounds = 1 } = probe;
  const results: unknown[] = [];
  for (let round = 0; round < rounds; round++) {
    yield* foldRound({
      task,
      shared: probe,
      parts: Array.from({ length: parts }, (_, i) => round * parts + i),
      stage: 'working',
      span: [round / rounds, (round + 1) / rounds],
      fold: (result) => void results.push(result),
    });
  }
  return { seed: resolveSeed(options.seed), results };
}

export const probe = defineJob({ id: 'probe', module: 'probe', tasks: [task], plan });
export const otherProbe = defineJob({ id: 'otherProbe', module: 'probe', tasks: [task], plan });
