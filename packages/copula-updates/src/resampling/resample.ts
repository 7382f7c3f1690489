import { type CommonOptions, InputError, Matrix } from '@finetti/core';
import {
  type Plan,
  checkAllocation,
  checkBoolean,
  checkChoice,
  checkCount,
  checkOptions,
  clamp,
  defineJob,
  describeValue,
  foldRound,
  resolveSeed,
} from '@finetti/core/internal';
import type { CopulaUpdateFit } from '../conjugate/result.js';
import type { ConditionalOptions, Points } from '../density/points.js';
import type { CopulaDensityFit } from '../density/result.js';
import type { CopulaClassifierFit } from '../regression/classifier.js';
import type { CopulaRegressionFit } from '../regression/result.js';
import type { Cases, NewRows } from '../regression/supervised.js';
import { axisOf } from './axis.js';
import { LARGEST_BATCHED_RHO, planBatches } from './batches.js';
import type { CustomPredictive } from './custom.js';
import { REMAINDER_STEPS, futureWeights } from './future.js';
import { type Opened, open } from './open.js';
import type { Horizon } from './resampler.js';
import { MartingalePosterior } from './result.js';
import type { PosteriorState } from './state.js';
import { type Drawn, type StatisticValue, resampleTask } from './task.js';
import { posteriorWarnings } from './warnings.js';

/** One posterior draw of a fit's distribution, at the points. */
export interface PosteriorDraw {
  /** The values that `cdf` is of, if the points differ in their last column alone. */
  points: Float64Array;
  pdf: Float64Array;
  /** Of the last column, given any others. A fit with `columnPermutations` has none. */
  cdf: Float64Array;
}

export interface ResampleOptions<Draw = PosteriorDraw> extends CommonOptions, ConditionalOptions {
  /**
   * Where to read each draw: points of a density, cases `{ X, y }` of a regression, or rows of a classifier.
   * One column has 200 by default, which cover nearly all of the fit.
   */
  points?: Points | Cases | NewRows;
  /** 1000, or 100 where a draw costs the square of its steps. */
  draws?: number;
  /** The observations to simulate in each draw: 20 for each row of the data, but from 5000 to 100,000. */
  steps?: number;
  /** Whether to add up to 500 steps with the variance of all that would follow. It is an approximation, and off by default. */
  remainder?: boolean;
  /** `'batched'` takes slight steps many at a time, in a density of one continuous column. It is an approximation. */
  method?: 'sequential' | 'batched';
  /** A functional of each draw: a number, a vector, or numbers by name. */
  statistic?: (draw: Draw) => StatisticValue;
}

const OPTIONS = [
  'points',
  'given',
  'draws',
  'steps',
  'remainder',
  'method',
  'statistic',
  'seed',
  'progress',
] as const;

// About 50 ms.
const PART_COST = 7e6;

function usualSteps({ rows = 0, quadratic }: Opened): number {
  return quadratic ? clamp(10 * rows, 1000, 5000) : clamp(20 * rows, 5000, 100_000);
}

/** The error of taking the steps in batches, and the operations in a draw. */
function batching(
  { batchable, rho, weightAt, rows, points }: Opened,
  horizon: Horizon,
): { error: number; cost: number } {
  if (!batchable || rho! > LARGEST_BATCHED_RHO)
    throw new InputError(
      `method 'batched' is for a copula density of one continuous column, with rho up to ${LARGEST_BATCHED_RHO}; leave it out`,
    );
  const weights = futureWeights(weightAt!, rows!, horizon);
  const { ends, error } = planBatches(rho!, weights);
  return { error, cost: 5 * weights.length + 4 * (ends.length + 3) * (points.rows + 100) };
}

/** Writes each draw into a state's matrices. */
function collect(state: PosteriorState, { pdf, cdf, statistic }: Drawn, index: number): void {
  const write = (name: 'pdf' | 'cdf' | 'statistics', values: Float64Array | undefined): void => {
    if (!values) return;
    if (!state[name]) checkAllocation(`${state.draws} draws`, state.draws * values.length, 'ask for fewer');
    (state[name] ??= new Matrix(state.draws, values.length)).data.set(values, index * values.length);
  };
  if (statistic && (state.names ??= statistic.names).join() !== statistic.names.join())
    throw new InputError(
      `statistic must return the same names and length for every draw, but draw ${index} differs`,
    );
  write('pdf', pdf);
  write('cdf', cdf);
  write('statistics', statistic?.values);
}

function* plan(fit: unknown, options: ResampleOptions<never>): Plan<MartingalePosterior> {
  checkOptions('predictiveResample', options, OPTIONS);
  const { statistic } = options;
  if (statistic !== undefined && typeof statistic !== 'function')
    throw new InputError(`statistic must be a function of a draw, got ${describeValue(statistic)}`);
  const opened = open(fit, options);
  const { source, points, lowest } = opened;
  if (points.rows === 0 && source.type !== 'custom')
    throw new InputError('points is empty; it needs at least one');
  const remainder = checkBoolean('remainder', options.remainder ?? false);
  if (remainder && source.type !== 'recursion')
    throw new InputError(
      'only copula densities, regressions and classifiers have a remainder; raise steps instead',
    );
  if (options.given !== undefined && source.type !== 'recursion')
    throw new InputError('given is for a copula density of several columns; leave it out');
  const draws = checkCount('draws', options.draws ?? (opened.quadratic ? 100 : 1000), 2);
  const steps = checkCount('steps', options.steps ?? usualSteps(opened), remainder ? 0 : 1);
  checkAllocation(`${draws} draws at ${points.rows} points`, draws * (2 * points.rows + 8), 'ask for fewer');
  checkAllocation(`${steps} steps`, steps * (4 * points.columns + 4), 'take fewer, with { remainder: true }');
  const seed = resolveSeed(options.seed);
  const axis = axisOf(points);

  const batched =
    checkChoice('method', options.method ?? 'sequential', ['sequential', 'batched']) === 'batched';
  const horizon = { steps, remainder, batched };
  const batches = batched ? batching(opened, horizon) : undefined;
  const state: PosteriorState = {
    seed,
    warnings: [],
    draws,
    steps,
    remainder,
    points,
    discrete: lowest !== undefined,
    lowest,
    omittedVariance: opened.omitted(steps),
    batchError: batches?.error,
  };
  const each = Math.ceil(
    PART_COST / (batches?.cost ?? opened.cost(steps + (remainder ? REMAINDER_STEPS : 0))),
  );
  const parts = Array.from(
    { length: Math.ceil(draws / each) },
    (_, k) => [k * each, Math.min((k + 1) * each, draws)] as const,
  );
  yield* foldRound({
    task: resampleTask,
    shared: { source, seed, ...horizon, axis, statistic },
    parts,
    stage: 'resampling',
    fold: (drawn, k) => drawn.forEach((draw, i) => collect(state, draw, k * each + i)),
  });

  const warnings = posteriorWarnings(opened, options, new MartingalePosterior(state).diagnostics);
  return new MartingalePosterior({ ...state, warnings });
}

/**
 * The martingale posterior of a predictive (Fong, Holmes and Walker 2023). Each draw simulates the rest of the
 * population, one observation and one update at a time, and reads off the distribution that it ends at.
 *
 * @param fit - A fit from this package, or your own `{ sample, update }`.
 * @example
 * const fit = fitCopulaDensity([9.2, 19.5, 20.2, 20.8, 22.9, 23.7, 32.8], { seed: 1 });
 * const posterior = predictiveResample(fit, { draws: 200, seed: 1 });
 * posterior.band('pdf');
 * posterior.quantiles(0.5).summary();
 */
export const predictiveResample = /* @__PURE__ */ defineJob({
  id: 'predictiveResample',
  module: '@finetti/copula-updates',
  tasks: [resampleTask],
  plan,
}) as {
  (
    fit: CopulaDensityFit | CopulaRegressionFit | CopulaClassifierFit | CopulaUpdateFit,
    options?: ResampleOptions,
  ): MartingalePosterior;
  <State, Value>(
    predictive: CustomPredictive<State, Value>,
    options?: ResampleOptions<State>,
  ): MartingalePosterior;
};
