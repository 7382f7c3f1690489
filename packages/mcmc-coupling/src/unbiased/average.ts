// Averages independent replicates, for a fixed number of them or to a tolerance.
import { NumericalError } from '@finetti/core';
import { type Plan, type Task, checkNumber, clamp, formatNumber } from '@finetti/core/internal';
import { type Moments, addPoint, createMoments, mergeMoments, standardErrors } from '../moments.js';
import { type Batch, type Design, type Meetings, runBatches } from './batches.js';
import { coupledState } from './coupled-fit.js';
import type { EstimateState } from './estimate-result.js';
import type { AverageOptions, Setup } from './setup.js';
import type { Statistic } from './statistic.js';

export interface EstimateOptions extends AverageOptions {
  /** The function whose expectation is wanted. By default, the parameters themselves. */
  h?: Statistic;
  /** The largest standard error to aim for. `replicates` is then the most to run, a million by default. */
  tolerance?: number;
}

export interface AverageDesign extends Design {
  readonly h?: Statistic;
  readonly names: readonly string[];
}

/** The moments and range of some replicates. */
export interface Tally extends Moments {
  readonly least: Float64Array;
  readonly most: Float64Array;
}

export function createTally(size: number): Tally {
  const filled = (value: number): Float64Array => new Float64Array(size).fill(value);
  return { ...createMoments(size), least: filled(Infinity), most: filled(-Infinity) };
}

function widen({ least, most }: Tally, values: Float64Array): void {
  for (let j = 0; j < values.length; j++) {
    least[j] = Math.min(least[j], values[j]);
    most[j] = Math.max(most[j], values[j]);
  }
}

export function addReplicate(tally: Tally, values: Float64Array): void {
  addPoint(tally, values);
  widen(tally, values);
}

const FIRST_BATCH = 200;
// The first batch's variance has an error of its own.
const MARGIN = 1.3;
// With fewer, one replicate often carries half the variance by chance.
const FEWEST_TO_JUDGE = 30;

function dominated({ count, mean, squares, least, most }: Tally, names: readonly string[]): string[] {
  const name = names.find((_, j) => Math.max(most[j] - mean[j], mean[j] - least[j]) ** 2 > squares[j] / 2);
  if (name === undefined || count < FEWEST_TO_JUDGE) return [];
  return [
    `One replicate carries most of the variance of ${name}, so its standard error is unreliable; raise warmup and lag, or replicates.`,
  ];
}

export function* average<Shared extends AverageDesign, Result extends Meetings & { tally: Tally }>(
  task: Task<Shared, Batch, Result>,
  design: Omit<Shared, 'stream'>,
  setup: Setup,
  options: EstimateOptions,
  keep?: { expect(replicates: number): void; fold(result: Result): void },
): Plan<Omit<EstimateState, 'quantity'>> {
  const { names, schedule } = design;
  function* run(stage: string, count: number, fold?: (result: Result) => void): Plan<[Tally, Meetings]> {
    const tally = createTally(names.length);
    const shared = { ...design, stream: setup.rng.split(stage).save() } as Shared;
    const meetings = yield* runBatches(task, shared, count, stage, (result) => {
      mergeMoments(tally, result.tally);
      widen(tally, result.tally.least);
      widen(tally, result.tally.most);
      fold?.(result);
    });
    if (tally.squares.every(Number.isFinite)) return [tally, meetings];
    throw new NumericalError('the variance of the replicates overflowed; rescale h');
  }
  const worst = (tally: Tally): number => standardErrors(tally).reduce((a, b) => Math.max(a, b));

  let { replicates } = setup;
  const { tolerance } = options;
  if (tolerance !== undefined) {
    checkNumber('tolerance', tolerance, { above: 0 });
    // The first batch is thrown away: a count that depended on the replicates that it counts would bias their mean.
    const [first] = yield* run('first batch', FIRST_BATCH);
    const needed = Math.ceil(MARGIN * FIRST_BATCH * (worst(first) / tolerance) ** 2);
    const most = options.replicates ?? 1e6;
    replicates = clamp(needed, Math.min(FIRST_BATCH, most), most);
  }
  keep?.expect(replicates);
  const [tally, meetings] = yield* run('replicates', replicates, keep?.fold);

  const state = coupledState(setup, schedule, meetings);
  const { first, last, lag } = schedule;
  const corrected = meetings.meetingTimes.reduce((sum, time) => sum + +(time > first + lag), 0) / replicates;
  const warnings = [...state.warnings, ...dominated(tally, names)];
  if (tolerance !== undefined && worst(tally) > tolerance) {
    warnings.push(
      `The standard error is ${formatNumber(worst(tally), 2)} after ${replicates} replicates, above the tolerance; raise replicates or draws.`,
    );
  }
  return {
    ...state,
    warnings,
    names,
    estimate: tally.mean,
    standardError: standardErrors(tally),
    diagnostics: { ...state.diagnostics, warmup: first, draws: last - first + 1, corrected },
  };
}
