import { type CommonOptions, InputError, Matrix } from '@finetti/core';
import {
  type Plan,
  checkAllocation,
  checkBoolean,
  checkCount,
  checkOptions,
  clamp,
  defineJob,
  describeValue,
  foldRound,
  formatNumber,
  resolveSeed,
} from '@finetti/core/internal';
import type { CopulaUpdateFit } from '../conjugate/result.js';
import type { ConditionalOptions, Points } from '../density/points.js';
import type { CopulaDensityFit } from '../density/result.js';
import type { CopulaClassifierFit } from '../regression/classifier.js';
import type { CopulaRegressionFit } from '../regression/result.js';
import type { Cases, NewRows } from '../regression/supervised.js';
import { axisOf } from './axis.js';
import type { CustomPredictive } from './custom.js';
import { REMAINDER_STEPS, omittedShare } from './future.js';
import { type Opened, open } from './open.js';
import { MartingalePosterior } from './result.js';
import type { PosteriorState } from './state.js';
import { type Drawn, type StatisticValue, resampleTask } from './task.js';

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
  /** A functional of each draw: a number, a vector, or numbers by name. */
  statistic?: (draw: Draw) => StatisticValue;
}

const OPTIONS = ['points', 'given', 'draws', 'steps', 'remainder', 'statistic', 'seed', 'progress'] as const;

// About 50 ms.
const PART_COST = 7e6;
// Shares of the variance, and of the mass, that may be left out with no warning.
const MUCH_VARIANCE = 0.1;
const MUCH_MASS = 0.01;

function usualSteps({ rows = 0, quadratic }: Opened): number {
  return quadratic ? clamp(10 * rows, 1000, 5000) : clamp(20 * rows, 5000, 100_000);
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
  const { source, points, rows, weightAt, discrete } = opened;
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

  const omittedVariance = weightAt && omittedShare(weightAt, rows!, steps);
  const state: PosteriorState = {
    seed,
    warnings: [],
    draws,
    steps,
    remainder,
    points,
    discrete,
    omittedVariance,
  };
  const each = Math.ceil(PART_COST / opened.cost(steps + (remainder ? REMAINDER_STEPS : 0)));
  const parts = Array.from(
    { length: Math.ceil(draws / each) },
    (_, k) => [k * each, Math.min((k + 1) * each, draws)] as const,
  );
  yield* foldRound({
    task: resampleTask,
    shared: { source, seed, steps, remainder, axis, statistic },
    parts,
    stage: 'resampling',
    fold: (drawn, k) => drawn.forEach((draw, i) => collect(state, draw, k * each + i)),
  });

  const warnings: string[] = [];
  const percent = (share: number): string => `${formatNumber(100 * share, 2)}%`;
  if (!remainder && omittedVariance !== undefined && omittedVariance > MUCH_VARIANCE) {
    warnings.push(
      `Stopping after ${steps} steps leaves out about ${percent(omittedVariance)} of the posterior variance, so bands are too narrow; ` +
        `raise steps${source.type === 'recursion' ? ', or pass { remainder: true }' : ''}.`,
    );
  }
  const { massOutside = 0 } = new MartingalePosterior(state).diagnostics;
  if (statistic && source.type !== 'custom' && massOutside > MUCH_MASS)
    warnings.push(
      `The statistic does not see the ${percent(massOutside)} of the mass that lies beyond the points; widen them.`,
    );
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
