import { type Plan, checkOptions, defineJob } from '@finetti/core/internal';
import type { TargetOrKernel } from '../kernels/problem.js';
import { tuneTask } from '../tuning/task.js';
import { meetingTask, runBatches } from '../unbiased/batches.js';
import { coupledState } from '../unbiased/coupled-fit.js';
import type { Schedule } from '../unbiased/pair.js';
import {
  COUPLED_OPTIONS,
  type CoupledOptions,
  measureHorizon,
  setUp,
  untilMeeting,
} from '../unbiased/setup.js';
import { ConvergenceBound, type Curve, toCurve } from './result.js';

/** The mean of J = max(0, ⌈(τ − lag − t)/lag⌉), which counts the j ≥ 0 with τ − lag > t + j·lag. */
function curveOf(meetingTimes: Float64Array, { lag, maxIterations }: Schedule): Curve {
  const spans = meetingTimes.map((time) => Math.min(time - lag, maxIterations + 1));
  const longest = spans.reduce((a, b) => Math.max(a, b));
  const [ending, sums, squares] = [0, 1, 2].map(() => new Float64Array(longest + 1));
  for (const span of spans) ending[span]++;
  for (let t = longest - 1, apart = 0; t >= 0; t--) {
    apart += ending[t + 1];
    const later = Math.min(t + lag, longest);
    sums[t] = apart + sums[later];
    squares[t] = apart + 2 * sums[later] + squares[later];
  }
  return toCurve(sums, squares, spans.length);
}

function* plan(target: TargetOrKernel, options: CoupledOptions): Plan<ConvergenceBound> {
  checkOptions('totalVariationBound', options, COUPLED_OPTIONS);
  const setup = yield* setUp(target, options);
  const schedule = untilMeeting(options.lag ?? (yield* measureHorizon(setup)), setup.maxIterations);
  const design = { ...setup.tuned, schedule, stream: setup.rng.split('replicates').save() };
  const meetings = yield* runBatches(meetingTask, design, setup.replicates, 'replicates');
  const curve = curveOf(meetings.meetingTimes, schedule);
  return new ConvergenceBound({
    ...coupledState(setup, schedule, meetings),
    ...curve,
    distance: 'total variation',
  });
}

/**
 * Bounds the total variation between a chain from `init` and its target, at every iteration (Biswas, Jacob and
 * Vanetti 2019). By default the lag is long enough for the bound to start near 1.
 *
 * @example
 * totalVariationBound(target, { init: [10, 10] }).mixingTime(0.01); // the warm-up that the chain needs
 */
export const totalVariationBound: (target: TargetOrKernel, options?: CoupledOptions) => ConvergenceBound =
  /* @__PURE__ */ defineJob({
    id: 'totalVariationBound',
    module: '@finetti/mcmc-coupling',
    tasks: [tuneTask, meetingTask],
    plan,
  });
