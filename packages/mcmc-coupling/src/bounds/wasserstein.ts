import { NumericalError } from '@finetti/core';
import { type Plan, type Task, checkOptions, defineJob } from '@finetti/core/internal';
import type { TargetOrKernel } from '../kernels/problem.js';
import { tuneTask } from '../tuning/task.js';
import type { AverageDesign } from '../unbiased/average.js';
import { type Batch, type Meetings, createRunner, meetingTask, runBatches } from '../unbiased/batches.js';
import { coupledState } from '../unbiased/coupled-fit.js';
import type { Watcher } from '../unbiased/pair.js';
import {
  COUPLED_OPTIONS,
  type CoupledOptions,
  measureHorizon,
  setUp,
  untilMeeting,
} from '../unbiased/setup.js';
import { type Statistic, bindStatistic, statisticNames } from '../unbiased/statistic.js';
import { ConvergenceBound, toCurve } from './result.js';

export interface WassersteinOptions extends CoupledOptions {
  /** The distance is Euclidean between values of h. By default, between the parameters themselves. */
  h?: Statistic;
}

/** Over replicates, at each iteration. */
interface Sums {
  readonly sums: number[];
  readonly squares: number[];
}

function addAt({ sums, squares }: Sums, t: number, sum: number, square: number): void {
  while (sums.length <= t + 1) {
    sums.push(0);
    squares.push(0);
  }
  sums[t] += sum;
  squares[t] += square;
}

const distanceTask: Task<AverageDesign, Batch, Meetings & Sums> = {
  name: 'wassersteinBound',
  prepare(design) {
    const { lag } = design.schedule;
    const { model, run, repeat } = createRunner(design);
    const [first, second] = [0, 1].map(() => bindStatistic(design.h, design.names.length, model));
    const distances: number[] = [];
    const watcher: Watcher = {
      onPair(_, x, y) {
        const a = first(x);
        const b = second(y);
        let squares = 0;
        for (let j = 0; j < a.length; j++) squares += (a[j] - b[j]) ** 2;
        distances.push(Math.sqrt(squares));
      },
    };
    return (batch) => {
      const totals: Sums = { sums: [], squares: [] };
      const meetings = repeat(batch, (rng) => {
        distances.length = 0;
        const meeting = run(watcher, rng);
        // The bound at t adds the distances at t, t + lag, t + 2·lag, …
        for (let t = distances.length - 1; t >= 0; t--) {
          if (t + lag < distances.length) distances[t] += distances[t + lag];
          addAt(totals, t, distances[t], distances[t] ** 2);
        }
        return meeting;
      });
      return { ...meetings, ...totals };
    };
  },
};

function* plan(target: TargetOrKernel, options: WassersteinOptions): Plan<ConvergenceBound> {
  checkOptions('wassersteinBound', options, ['h', ...COUPLED_OPTIONS]);
  const setup = yield* setUp(target, options);
  const names = statisticNames(options.h, setup.tuned);
  const schedule = untilMeeting(options.lag ?? (yield* measureHorizon(setup)), setup.maxIterations);
  const design = {
    ...setup.tuned,
    schedule,
    names,
    h: options.h,
    stream: setup.rng.split('replicates').save(),
  };
  const totals: Sums = { sums: [0], squares: [0] };
  const meetings = yield* runBatches(
    distanceTask,
    design,
    setup.replicates,
    'replicates',
    ({ sums, squares }) => {
      for (let t = 0; t < sums.length - 1; t++) addAt(totals, t, sums[t], squares[t]);
    },
  );
  if (totals.squares.includes(Infinity)) throw new NumericalError('the distances overflowed; rescale h');
  const curve = toCurve(totals.sums, totals.squares, setup.replicates);
  return new ConvergenceBound({
    ...coupledState(setup, schedule, meetings),
    ...curve,
    distance: 'Wasserstein',
  });
}

/** As `totalVariationBound`, for the 1-Wasserstein distance. That bounds the bias of any mean, in its own units. */
export const wassersteinBound: (target: TargetOrKernel, options?: WassersteinOptions) => ConvergenceBound =
  /* @__PURE__ */ defineJob({
    id: 'wassersteinBound',
    module: '@finetti/mcmc-coupling',
    tasks: [tuneTask, meetingTask, distanceTask],
    plan,
  });
