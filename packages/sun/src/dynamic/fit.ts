import { Matrix } from '@finetti/core';
import { type Plan, checkChoice, defineJob, soloRound } from '@finetti/core/internal';
import type { GaussianPrior } from '@finetti/dists';
import { DENSE_TASKS, checkDenseSize, solveDense } from '../engine/dense.js';
import { noisePrecisionsOf } from '../engine/noise.js';
import { type ExactOptions, type VariationalOptions, toRequest } from '../engine/request.js';
import { estimateTask } from './estimate.js';
import { checkGrowth } from './growth.js';
import { jointOf, unitsOf } from './joint.js';
import { DynamicProbitFit } from './result.js';
import { type DynamicProbitData, type VaryingMatrices, stepsOf, toOutcomes, toVarying } from './series.js';
import { countObserved } from './state.js';
import { SYSTEM_MATRICES, toInitial } from './system.js';

/**
 * The model of `fitDynamicProbit`. A system matrix is a matrix, its diagonal, one number for all of that, or a list with
 * a matrix for each time. `transition` and `noise` are the identity by default.
 */
export interface DynamicProbitOptions extends Omit<VaryingMatrices, 'stateNoise'> {
  /** The covariance of the state's steps, which may be singular. By default, a variance for each state is estimated. */
  stateNoise?: VaryingMatrices['stateNoise'] | 'estimate';
  /** Of the state one step before the first time, N(0, 25·I) by default. */
  prior?: GaussianPrior;
}

function* plan(
  data: DynamicProbitData,
  options: DynamicProbitOptions & (ExactOptions | VariationalOptions),
): Plan<DynamicProbitFit<boolean>> {
  const request = toRequest('fitDynamicProbit', options, [...SYSTEM_MATRICES, 'prior'], {
    tolerance: 0.01,
    draws: 2000,
  });
  const { names, encoding, ...outcomes } = toOutcomes(data);
  const [{ rows: times, columns: m }, p] = [outcomes.signs, names.length];
  const { transition = 1, stateNoise = 'estimate', noise = 1 } = options;
  const known = {
    ...outcomes,
    transition: toVarying('transition', transition, p, times),
    noise: toVarying('noise', noise, m, times),
    initial: toInitial(options.prior, p),
  };
  checkDenseSize(countObserved(known), 'use probitParticleFilter');
  if (typeof stateNoise === 'string') {
    checkChoice('stateNoise', stateNoise, ['estimate']);
    checkGrowth(known.initial, stepsOf({ ...known, stateNoise: [new Matrix(p, p)] }));
  }
  const estimated = stateNoise === 'estimate' ? yield* soloRound(estimateTask, known, 'tuning') : undefined;
  const series = {
    ...known,
    stateNoise: estimated ? [estimated.stateNoise] : toVarying('stateNoise', stateNoise, p, times),
  };

  const steps = stepsOf(series);
  checkGrowth(series.initial, steps);
  const { latent, observations } = jointOf(series.initial, steps);
  const layout = {
    units: unitsOf(observations),
    noisePrecisions: noisePrecisionsOf(observations.map((each) => each.noise)),
  };
  const { diagnostics, warnings, ...solution } = yield* solveDense(latent, request, layout);
  const unsettled = "The search for the state's noise stopped short of a maximum; give stateNoise yourself.";
  return new DynamicProbitFit({
    seed: request.seed,
    warnings: [...(estimated?.tuning.converged === false ? [unsettled] : []), ...warnings],
    series,
    names,
    encoding,
    ...solution,
    diagnostics: { ...diagnostics, ...(estimated && { tuning: estimated.tuning }) },
  });
}

/**
 * Probit regression whose coefficients move in time, for one or more binary series: the exact smoother, filter,
 * forecasts and likelihood (Fasano 2021, chapter 3). Outcomes may be missing, and the state's noise singular. A
 * `method` from `@finetti/variational` gives a quicker smoother, with an `elbo` in place of `logEvidence`.
 *
 * @example
 * const fit = fitDynamicProbit({ y: [0, 0, 1, null, 1, 1] }, { stateNoise: 0.1, seed: 1 });
 * fit.predict(2).probability;
 */
export const fitDynamicProbit = /* @__PURE__ */ defineJob({
  id: 'fitDynamicProbit',
  module: '@finetti/sun',
  tasks: /* @__PURE__ */ DENSE_TASKS.concat(estimateTask),
  plan,
}) as {
  (data: DynamicProbitData, options: DynamicProbitOptions & VariationalOptions): DynamicProbitFit<false>;
  (data: DynamicProbitData, options?: DynamicProbitOptions & ExactOptions): DynamicProbitFit;
};
