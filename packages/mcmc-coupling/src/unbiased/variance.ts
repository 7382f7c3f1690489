// The unbiased estimator of Douc, Jacob, Lee and Vats (2022), through the Poisson equation.
import { type Plan, type Task, checkOptions, clamp, defineJob, mapRound } from '@finetti/core/internal';
import { Stream } from '@finetti/dists/internal';
import type { TargetOrKernel } from '../kernels/problem.js';
import { tuneTask } from '../tuning/task.js';
import {
  type AverageDesign,
  type EstimateOptions,
  type Tally,
  addReplicate,
  average,
  createTally,
} from './average.js';
import { type Batch, type Design, type Meetings, createRunner, meetingTask } from './batches.js';
import { UnbiasedEstimate } from './estimate-result.js';
import { type Watcher, runPair, watchAtoms } from './pair.js';
import { COUPLED_OPTIONS, chooseSchedule, setUp, untilMeeting } from './setup.js';
import { bindStatistic, statisticNames } from './statistic.js';

interface Anchor {
  /** A point in the bulk, at which the solution of the Poisson equation is 0. */
  readonly anchor: Float64Array;
  /** How many atoms to pick from each signed measure. */
  readonly picks: number;
}

const TRIALS = 20;

/** Picks as many atoms as makes their chains cost about what the measure does. */
const anchorTask: Task<Design, number, Anchor> = {
  name: 'anchor',
  prepare: (design) => () => {
    const { model, mover } = createRunner(design);
    const { last, lag } = design.schedule;
    const rng = new Stream(design.stream);
    const [chain, a, b] = [mover.create(), mover.create(), mover.create()];
    const advance = (steps: number): void => {
      for (let t = 0; t < steps; t++) mover.step(chain, rng);
    };
    mover.load(chain, model.drawStart(rng), true);
    advance(last + lag);
    const anchor = chain.x.slice();
    let steps = 0;
    for (let trial = 0; trial < TRIALS; trial++) {
      advance(lag);
      mover.load(a, chain.x, false);
      mover.load(b, anchor, false);
      steps += 2 * runPair(mover, a, b, untilMeeting(0, last + lag), {}, rng);
    }
    return { anchor, picks: clamp(Math.round(((last + lag) * TRIALS) / steps), 2, 50) };
  },
};

/** A signed measure, as its moments and a few atoms picked uniformly with replacement. */
class Sketch {
  count = 0;
  readonly mean: Float64Array;
  readonly square: Float64Array;
  readonly picked: { x: Float64Array; weight: number; next: number }[];

  constructor(size: number, { anchor, picks }: Anchor) {
    this.mean = new Float64Array(size);
    this.square = new Float64Array(size);
    this.picked = Array.from({ length: picks }, () => ({ x: anchor.slice(), weight: 0.5, next: 1 }));
  }

  clear(): void {
    this.count = 0;
    this.mean.fill(0);
    this.square.fill(0);
    for (const pick of this.picked) pick.next = 1;
  }

  add(x: Float64Array, values: Float64Array, weight: number, rng: Stream): void {
    const count = ++this.count;
    for (let j = 0; j < values.length; j++) {
      this.mean[j] += weight * values[j];
      this.square[j] += weight * values[j] * values[j];
    }
    for (const pick of this.picked) {
      if (pick.next > count) continue;
      pick.x.set(x);
      pick.weight = weight;
      // Atom n replaces a pick with probability 1/n, so the pick outlasts atom m with probability count/m.
      pick.next = Math.floor(count / rng.uniform()) + 1;
    }
  }
}

const varianceTask: Task<AverageDesign & Anchor, Batch, Meetings & { tally: Tally }> = {
  name: 'asymptoticVariance',
  prepare(design) {
    const { schedule, anchor, picks } = design;
    const size = design.names.length;
    const { model, mover, run, repeat } = createRunner(design);
    const statistic = bindStatistic(design.h, size, model);
    const origin = statistic(anchor).slice();
    const [centred, solution, total] = [0, 1, 2].map(() => new Float64Array(size));
    // Measuring h from its value at the anchor keeps a large mean from cancelling in the variance.
    const h = (x: Float64Array): Float64Array => {
      const values = statistic(x);
      for (let j = 0; j < size; j++) centred[j] = values[j] - origin[j];
      return centred;
    };
    const accumulate = (x: Float64Array, sign: number): void => {
      h(x);
      for (let j = 0; j < size; j++) solution[j] += sign * centred[j];
    };
    const differences: Watcher = { onPair: (_, x, y) => (accumulate(x, 1), accumulate(y, -1)) };
    const sketches = [new Sketch(size, design), new Sketch(size, design)];
    const [a, b] = [mover.create(), mover.create()];
    const unlagged = untilMeeting(0, schedule.maxIterations);
    const draws = schedule.last - schedule.first + 1;

    function replicate(rng: Stream): number {
      const meetings = sketches.map((sketch) => {
        sketch.clear();
        return run(
          watchAtoms(schedule, (x, weight) => sketch.add(x, h(x), weight / draws, rng)),
          rng,
        );
      });
      const [p, q] = sketches;
      for (let j = 0; j < size; j++) total[j] = p.mean[j] * q.mean[j] - (p.square[j] + q.square[j]) / 2;
      let cutOff = meetings.includes(Infinity);
      for (const { count, picked } of sketches) {
        const { mean } = picked === p.picked ? q : p;
        for (const { x, weight } of picked) {
          mover.load(a, x, false);
          mover.load(b, anchor, false);
          solution.fill(0);
          if (runPair(mover, a, b, unlagged, differences, rng) === Infinity) cutOff = true;
          h(x);
          for (let j = 0; j < size; j++)
            total[j] += (count * weight * (centred[j] - mean[j]) * solution[j]) / picks;
        }
      }
      return cutOff ? Infinity : meetings[0];
    }

    return (batch) => {
      const tally = createTally(size);
      const meetings = repeat(batch, (rng) => {
        const meeting = replicate(rng);
        addReplicate(tally, total);
        return meeting;
      });
      return { ...meetings, tally };
    };
  },
};

function* plan(target: TargetOrKernel, options: EstimateOptions): Plan<UnbiasedEstimate> {
  checkOptions('asymptoticVariance', options, ['h', 'warmup', 'draws', 'tolerance', ...COUPLED_OPTIONS]);
  const setup = yield* setUp(target, options);
  const names = statisticNames(options.h, setup.tuned);
  const chains = { ...setup.tuned, schedule: yield* chooseSchedule(setup, options) };
  const shared = { ...chains, stream: setup.rng.split('anchor').save() };
  const [anchor] = yield* mapRound({ task: anchorTask, shared, parts: [0], stage: 'anchoring' });
  const state = yield* average(varianceTask, { ...chains, ...anchor, names, h: options.h }, setup, options);
  return new UnbiasedEstimate({ ...state, quantity: 'asymptotic variance' });
}

/**
 * The limit of n times the variance of the mean of h over n steps of a kernel, estimated without bias. Of two
 * kernels of equal cost, that with the smaller one is better.
 *
 * @example
 * asymptoticVariance(target, { kernel: randomWalkKernel({ scale: 1 }), h: (x) => x[0] }).estimate;
 */
export const asymptoticVariance: (target: TargetOrKernel, options?: EstimateOptions) => UnbiasedEstimate =
  /* @__PURE__ */ defineJob({
    id: 'asymptoticVariance',
    module: '@finetti/mcmc-coupling',
    tasks: [tuneTask, meetingTask, anchorTask, varianceTask],
    plan,
  });
