import type { CommonOptions } from '@finetti/core';
import {
  type Plan,
  checkAllocation,
  checkChoice,
  checkOptions,
  defineJob,
  resolveSeed,
} from '@finetti/core/internal';
import type { ChainOptions } from '@finetti/dists';
import { CHAIN_OPTIONS, Draws, Stream, diagnoseChains, toDrawsData } from '@finetti/dists/internal';
import type { Constrained, NormalBox } from '../box/box.js';
import { type PreparedBox, type Problem, isPolytope, toGeneralProblem } from '../box/prepared.js';
import { drawFromPolytope } from '../polytope/sample.js';
import { type Approximation, toApproximation } from '../structured/approximation.js';
import { STRUCTURED_SAMPLING_TASKS, sampleStructured } from '../structured/sample.js';
import { chooseTreatment } from '../structured/set-up.js';
import { defectWarnings } from '../tilting/tilt.js';
import { SAMPLING_METHODS, type AnyMethod } from './choice.js';
import { SAMPLING_TASKS, resolveDrawOptions } from './draw.js';
import { drawGroups } from './request.js';
import { type SampleState, TruncatedNormalSample } from './result.js';

export interface SampleTruncatedNormalOptions extends CommonOptions, ChainOptions {
  /**
   * `'auto'`, the default, is `'exact'` unless too few proposals would be accepted. It then moves to `'hmc'`,
   * or to `'gibbs'` for thin boxes and far tails. `diagnostics.method` says which ran.
   */
  method?: 'auto' | AnyMethod;
  /** For a `kernelCovariance`. `'auto'` forms the matrix up to 3000 locations, and takes `vecchia()` beyond. */
  approximation?: 'auto' | 'none' | Approximation | Approximation['type'];
}

/** The work of both samplers. Approximations are the normal's alone. */
export function* drawSample(
  owner: 'sampleTruncatedNormal' | 'sampleTruncatedStudentT',
  problem: Problem,
  options: SampleTruncatedNormalOptions,
): Plan<SampleState> {
  const normal = owner === 'sampleTruncatedNormal';
  checkOptions(owner, options, [
    'method',
    ...(normal ? (['approximation'] as const) : []),
    ...CHAIN_OPTIONS,
    'seed',
    'progress',
  ]);
  const wanted = checkChoice('method', options.method ?? 'auto', ['auto', ...SAMPLING_METHODS]);
  const { chains, draws: each } = resolveDrawOptions(options, 'exact');
  const seed = resolveSeed(options.seed);
  const [rows, d] = [chains * each, problem.limits.mean.length];
  checkAllocation(`${rows} draws of ${d} coordinates`, rows * d, 'ask for fewer draws');
  const treatment =
    normal && chooseTreatment(problem, toApproximation(options.approximation ?? 'auto'), 'draws');
  const described =
    treatment && (yield* sampleStructured(problem, treatment, wanted, options, Stream.fromSeed(seed)));
  if (described) return { seed, ...described, draws: toDrawsData(described.draws) };

  const draw = isPolytope(problem) ? drawFromPolytope : drawGroups;
  const { values, method, acceptance, defect } = yield* draw(
    problem,
    { wanted, options, rows },
    Stream.fromSeed(seed),
  );
  const draws = new Draws(values, method === 'exact' ? { independent: true } : { chains });
  const { warnings, ...mixing } = diagnoseChains(draws);
  warnings.push(...defectWarnings({ defect }));
  const diagnostics =
    method === 'exact' ? ({ method, acceptance } as const) : ({ method, ...mixing } as const);
  return { seed, warnings, draws: toDrawsData(draws), diagnostics };
}

function* plan(
  box: (NormalBox & Constrained) | PreparedBox,
  options: SampleTruncatedNormalOptions,
): Plan<TruncatedNormalSample> {
  const problem = toGeneralProblem('sampleTruncatedNormal', box, 'normal');
  return new TruncatedNormalSample(yield* drawSample('sampleTruncatedNormal', problem, options));
}

/**
 * Draws from a multivariate normal cut to a box, or under linear constraints: independent and exact by minimax
 * tilting (Botev 2017), or by a Markov chain when that would take too long. Equal limits are conditioned on.
 *
 * @throws InputError if `cov` is indefinite, or the region is empty.
 * @throws NumericalError at once if `method` is `'exact'` and that is hopeless.
 * @example
 * sampleTruncatedNormal({ cov: [[1, 0.5], [0.5, 1]], lower: 3 }, { draws: 1000, seed: 1 }).mean;
 */
export const sampleTruncatedNormal: (
  box: (NormalBox & Constrained) | PreparedBox,
  options?: SampleTruncatedNormalOptions,
) => TruncatedNormalSample = /* @__PURE__ */ defineJob({
  id: 'sampleTruncatedNormal',
  module: '@finetti/truncnorm',
  tasks: /* @__PURE__ */ SAMPLING_TASKS.concat(STRUCTURED_SAMPLING_TASKS),
  plan,
});
