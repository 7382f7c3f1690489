// What the functions on coupled chains share: their options, and the choice of a lag.
import type { CommonOptions } from '@finetti/core';
import { type Plan, checkCount, resolveSeed } from '@finetti/core/internal';
import { Stream } from '@finetti/dists/internal';
import type { Kernel } from '../kernels/kernel.js';
import type { Init } from '../kernels/model.js';
import { type TargetOrKernel, toProblem } from '../kernels/problem.js';
import { type Tuned, tune } from '../tuning/task.js';
import { meetingTask, runBatches } from './batches.js';
import type { Schedule } from './pair.js';

export interface CoupledOptions extends CommonOptions {
  /** Where each chain starts; best drawn from something wider than the target. By default within 2 of the origin. */
  init?: Init;
  /** By default, a pilot run chooses one. It also finds the settings that yours leaves out. */
  kernel?: Kernel;
  /** Independent pairs of chains; 1000 by default. */
  replicates?: number;
  /** How many steps one chain is ahead of the other. */
  lag?: number;
  /** The most coupled steps of a pair; 100,000 by default. One that has not met by then flags the result. */
  maxIterations?: number;
}

export const COUPLED_OPTIONS = [
  'init',
  'kernel',
  'replicates',
  'lag',
  'maxIterations',
  'seed',
  'progress',
] as const;

export interface Setup {
  readonly seed: number;
  readonly rng: Stream;
  readonly tuned: Tuned;
  readonly replicates: number;
  readonly maxIterations: number;
}

/** Checks the common options, and tunes the kernel. */
export function* setUp(target: TargetOrKernel, options: CoupledOptions): Plan<Setup> {
  const given = toProblem(target, options);
  const replicates = checkCount('replicates', options.replicates ?? 1000, 2);
  const maxIterations = checkCount('maxIterations', options.maxIterations ?? 100_000);
  if (options.lag !== undefined) checkCount('lag', options.lag);
  const seed = resolveSeed(options.seed);
  const rng = Stream.fromSeed(seed);
  return { seed, rng, replicates, maxIterations, tuned: yield* tune(given, rng.split('kernel')) };
}

/** A schedule that averages nothing, and ends at the meeting. */
export function untilMeeting(lag: number, maxIterations: number): Schedule {
  return { lag, first: 0, last: -1, maxIterations };
}

const PILOT_PAIRS = 100;
const MOST_PILOTS = 8;

/**
 * The steps after the lag within which about 99% of pairs meet. Chains that are one step apart can meet on their
 * way in from a tail, long before they arrive, so the lag grows until it exceeds the answer.
 */
export function* measureHorizon({ tuned, rng, maxIterations }: Setup): Plan<number> {
  for (let round = 0, lag = 1; ; round++) {
    const stream = rng.split('lag').split(round).save();
    const design = { ...tuned, schedule: untilMeeting(lag, maxIterations), stream };
    const { meetingTimes } = yield* runBatches(meetingTask, design, PILOT_PAIRS, `pilot ${round + 1}`);
    const met = meetingTimes.filter(Number.isFinite).sort();
    if (met.length === 0) return Math.min(maxIterations, 100);
    const horizon = Math.max(met[Math.ceil(0.99 * met.length) - 1] - lag, 1);
    // If pairs are being cut off, the result will be flagged whatever the lag.
    if ((round > 0 && horizon <= lag) || met.length < PILOT_PAIRS || round + 1 === MOST_PILOTS)
      return horizon;
    lag = 2 * horizon;
  }
}

/** The options that say which steps a replicate averages. */
export interface AverageOptions extends CoupledOptions {
  /** The first step to average. By default it and `lag` are twice the time in which 99% of a pilot's pairs meet. */
  warmup?: number;
  /** How many steps a replicate averages; by default about four times `warmup`. */
  draws?: number;
}

export function* chooseSchedule(setup: Setup, { lag, warmup, draws }: AverageOptions): Plan<Schedule> {
  if (draws !== undefined) checkCount('draws', draws);
  // Twice the horizon, as a pair that meets late from a far start has a huge correction.
  const first = warmup === undefined ? 2 * (yield* measureHorizon(setup)) : checkCount('warmup', warmup, 0);
  const last = draws === undefined ? 5 * first : first + draws - 1;
  return { lag: lag ?? Math.max(first, 1), first, last, maxIterations: setup.maxIterations };
}
