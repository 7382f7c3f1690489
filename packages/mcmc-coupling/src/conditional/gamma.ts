import { InputError } from '@finetti/core';
import { type Plan, checkChoice, checkOptions, defineJob, toVector } from '@finetti/core/internal';
import { largest } from '../manifold/surface.js';
import { DISTANCES, type GammaStatistic, fitCentered } from './gamma-family.js';
import { CONDITIONAL_OPTIONS, type ConditionalOptions, runTest } from './plan.js';
import { ConditionalTest } from './result.js';
import { settingsTask, simulationTask } from './tasks.js';

export interface GammaTestOptions extends ConditionalOptions {
  /** `'andersonDarling'` by default. */
  statistic?: GammaStatistic;
}

// Of the logs about their mean. Below the least, rounding hides the curvature of the manifold.
const [LEAST_SPREAD, MOST_SPREAD] = [1e-5, 600];

function* plan(data: ArrayLike<number>, options: GammaTestOptions): Plan<ConditionalTest> {
  checkOptions('gammaGoodnessOfFit', options, ['statistic', ...CONDITIONAL_OPTIONS]);
  const { statistic = 'andersonDarling' } = options;
  if (typeof statistic !== 'function') checkChoice('statistic', statistic, DISTANCES);
  const logs = toVector('data', data, { above: 0 }).map(Math.log);
  const n = logs.length;
  if (n < 3) throw new InputError(`data must have at least 3 values, as 2 go to fit the gamma, got ${n}`);
  const center = logs.reduce((sum, value) => sum + value) / n;
  const observed = logs.map((value) => value - center);
  if (largest(observed) < LEAST_SPREAD) {
    throw new InputError(
      'data are equal to five digits, so a gamma is a normal; test that with conditionalTest',
    );
  }
  if (largest(observed) > MOST_SPREAD) {
    throw new InputError('data span over 260 powers of ten, which is too many to test; check the extremes');
  }
  const state = yield* runTest({ type: 'gamma', observed, center, statistic }, options);
  const { shape, logMean } = fitCentered(observed);
  const repeats = n - new Set(logs).size;
  const rounded = `${repeats} of ${n} values repeat another, which no gamma sample does; rounding alone may make the p-value small.`;
  return new ConditionalTest({
    ...state,
    warnings: repeats > n / 2 ? [rounded, ...state.warnings] : state.warnings,
    parameters: { shape, rate: shape * Math.exp(-logMean - center) },
  });
}

/**
 * An exact test that positive data are a sample from some gamma distribution. It conditions on their sum and
 * product, so the p-value does not depend on the shape or the rate.
 *
 * @example
 * gammaGoodnessOfFit([3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487], { seed: 1 }).pValue;
 */
export const gammaGoodnessOfFit: (data: ArrayLike<number>, options?: GammaTestOptions) => ConditionalTest =
  /* @__PURE__ */ defineJob({
    id: 'gammaGoodnessOfFit',
    module: '@finetti/mcmc-coupling',
    tasks: [settingsTask, simulationTask],
    plan,
  });
