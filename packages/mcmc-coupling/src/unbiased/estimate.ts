import { type Plan, type Task, checkBoolean, checkOptions, defineJob } from '@finetti/core/internal';
import type { TargetOrKernel } from '../kernels/problem.js';
import { tuneTask } from '../tuning/task.js';
import { type Atoms, addAtom, checkAtomCount, poolAtoms } from './atoms.js';
import {
  type AverageDesign,
  type EstimateOptions,
  type Tally,
  addReplicate,
  average,
  createTally,
} from './average.js';
import { type Batch, type Meetings, createRunner, meetingTask } from './batches.js';
import { UnbiasedEstimate } from './estimate-result.js';
import { watchAtoms } from './pair.js';
import { COUPLED_OPTIONS, chooseSchedule, setUp } from './setup.js';
import { bindStatistic, statisticNames } from './statistic.js';

export interface UnbiasedOptions extends EstimateOptions {
  /** Whether to keep every value of h with its weight. Memory then grows with the length of the run. */
  signedMeasure?: boolean;
}

type Result = Meetings & { tally: Tally; atoms: Atoms };

const estimateTask: Task<AverageDesign & { keep: boolean }, Batch, Result> = {
  name: 'unbiasedEstimate',
  prepare(design) {
    const { schedule, names, keep } = design;
    const { model, run, repeat } = createRunner(design);
    const h = bindStatistic(design.h, names.length, model);
    const sum = new Float64Array(names.length);
    const draws = schedule.last - schedule.first + 1;
    let kept: Atoms<number[]>;
    const watcher = watchAtoms(schedule, (x, weight) => {
      const values = h(x);
      for (let j = 0; j < sum.length; j++) sum[j] += weight * values[j];
      if (keep) addAtom(kept, values, weight);
    });
    return (batch) => {
      const tally = createTally(sum.length);
      kept = { values: [], weights: [], ends: [] };
      const meetings = repeat(batch, (rng) => {
        sum.fill(0);
        const meeting = run(watcher, rng);
        for (let j = 0; j < sum.length; j++) sum[j] /= draws;
        addReplicate(tally, sum);
        if (keep) kept.ends.push(kept.weights.length);
        return meeting;
      });
      const [values, weights, ends] = [kept.values, kept.weights, kept.ends].map((v) => Float64Array.from(v));
      return { ...meetings, tally, atoms: { values, weights, ends } };
    };
  },
};

function* plan(target: TargetOrKernel, options: UnbiasedOptions): Plan<UnbiasedEstimate> {
  const known = ['h', 'warmup', 'draws', 'tolerance', 'signedMeasure', ...COUPLED_OPTIONS] as const;
  checkOptions('unbiasedEstimate', options, known);
  const keep = checkBoolean('signedMeasure', options.signedMeasure ?? false);
  const setup = yield* setUp(target, options);
  const names = statisticNames(options.h, setup.tuned);
  const schedule = yield* chooseSchedule(setup, options);
  const draws = schedule.last - schedule.first + 1;
  const batches: Atoms[] = [];
  const keeper = {
    expect: (replicates: number) => checkAtomCount(replicates * draws, names.length),
    fold: ({ atoms }: Result) => void batches.push(atoms),
  };
  const design = { ...setup.tuned, schedule, names, h: options.h, keep };
  const state = yield* average(estimateTask, design, setup, options, keep ? keeper : undefined);
  const { meanCost, replicates } = state.diagnostics;
  const inefficiency = state.standardError.map((error) => meanCost * replicates * error * error);
  return new UnbiasedEstimate({
    ...state,
    quantity: 'expectation',
    diagnostics: { ...state.diagnostics, inefficiency },
    ...(keep ? { measure: poolAtoms(batches, names.length, draws) } : {}),
  });
}

/**
 * The expectation of h under a target, with no bias from where the chains start, and an honest standard error
 * (Jacob, O'Leary and Atchadé 2020). A pilot run tunes the kernel and the length of the chains.
 *
 * @param target - A target, or a kernel that needs none.
 * @example
 * const { estimate, standardError } = unbiasedEstimate(
 *   { dimension: 1, logDensity: (x) => -0.5 * x[0] ** 2 },
 *   { init: (rng) => [50 + rng.normal()], h: (x) => [x[0], x[0] ** 2], replicates: 500 },
 * );
 */
export const unbiasedEstimate: (target: TargetOrKernel, options?: UnbiasedOptions) => UnbiasedEstimate =
  /* @__PURE__ */ defineJob({
    id: 'unbiasedEstimate',
    module: '@finetti/mcmc-coupling',
    tasks: [tuneTask, meetingTask, estimateTask],
    plan,
  });
