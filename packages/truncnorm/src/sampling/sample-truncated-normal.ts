import { type CommonOptions, Matrix } from '@finetti/core';
import {
  type Plan,
  checkAllocation,
  checkChoice,
  checkOptions,
  defineJob,
  range,
  resolveSeed,
} from '@finetti/core/internal';
import type { ChainOptions } from '@finetti/dists';
import {
  CHAIN_OPTIONS,
  Draws,
  Stream,
  diagnoseChains,
  drawTruncated,
  toDrawsData,
} from '@finetti/dists/internal';
import { type NormalBox, independentGroups, subBox } from '../box/box.js';
import { type PreparedBox, toProblem } from '../box/prepared.js';
import { type Approximation, toApproximation } from '../structured/approximation.js';
import { STRUCTURED_SAMPLING_TASKS, sampleStructured } from '../structured/sample.js';
import { chooseTreatment } from '../structured/set-up.js';
import { defectWarnings, tiltBox } from '../tilting/tilt.js';
import { type SamplingMethod, chooseMethod, forecastRejection } from './choice.js';
import { SAMPLING_TASKS, drawFromBox, resolveDrawOptions } from './draw.js';
import { unpin } from './pinned.js';
import { TruncatedNormalSample } from './result.js';

export interface SampleTruncatedNormalOptions extends CommonOptions, ChainOptions {
  /**
   * `'auto'`, the default, is `'exact'` unless too few proposals would be accepted. It then moves to `'hmc'`,
   * or to `'gibbs'` for thin boxes and far tails. `diagnostics.method` says which ran.
   */
  method?: 'auto' | SamplingMethod;
  /** For a `kernelCovariance`. `'auto'` forms the matrix up to 3000 locations, and takes `vecchia()` beyond. */
  approximation?: 'auto' | 'none' | Approximation | Approximation['type'];
}

function* plan(
  given: NormalBox | PreparedBox,
  options: SampleTruncatedNormalOptions,
): Plan<TruncatedNormalSample> {
  checkOptions('sampleTruncatedNormal', options, [
    'method',
    'approximation',
    ...CHAIN_OPTIONS,
    'seed',
    'progress',
  ]);
  const wanted = checkChoice('method', options.method ?? 'auto', ['auto', 'exact', 'hmc', 'gibbs']);
  const { chains, draws: each } = resolveDrawOptions(options, 'exact');
  const seed = resolveSeed(options.seed);
  const problem = toProblem('sampleTruncatedNormal', given);
  const [rows, d] = [chains * each, problem.limits.mean.length];
  checkAllocation(`${rows} draws of ${d} coordinates`, rows * d, 'ask for fewer draws');
  const treatment = chooseTreatment(problem, toApproximation(options.approximation ?? 'auto'), 'draws');
  const described =
    treatment && (yield* sampleStructured(problem, treatment, wanted, options, Stream.fromSeed(seed)));
  if (described)
    return new TruncatedNormalSample({ seed, ...described, draws: toDrawsData(described.draws) });
  const { values, free, box } = problem.remember('unpinned', () => unpin(problem.box));

  const out = new Matrix(rows, d);
  for (let i = 0; i < rows; i++) out.data.set(values, i * d);
  const methods = new Set<SamplingMethod>();
  let [acceptance, defect] = [1, 0];
  const root = Stream.fromSeed(seed);
  for (const group of independentGroups(box.cov, [...range(free.length)])) {
    const rng = root.split(group[0]);
    const part = subBox(box, group);
    if (group.length === 1) {
      const sd = Math.sqrt(part.cov.data[0]);
      for (let at = free[group[0]]; at < out.data.length; at += d) {
        out.data[at] = drawTruncated(part.lower[0], part.upper[0], part.mean[0], sd, rng);
      }
      continue;
    }
    const tilting = problem.remember(`sample ${group}`, () => tiltBox(part));
    const forecast = forecastRejection(tilting, rng);
    const method = chooseMethod(tilting, wanted, forecast, rows, rng);
    const drawn = yield* drawFromBox(tilting, method, forecast, options, rng);
    const columns = group.map((k) => free[k]);
    for (let i = 0, from = 0; i < rows; i++)
      for (const j of columns) out.data[i * d + j] = drawn.values.data[from++];
    methods.add(method);
    if (method === 'exact') defect = Math.max(defect, tilting.defect);
    acceptance = Math.min(acceptance, drawn.acceptance ?? 1);
  }

  const method = methods.has('gibbs') ? 'gibbs' : methods.has('hmc') ? 'hmc' : 'exact';
  const draws = new Draws(out, method === 'exact' ? { independent: true } : { chains });
  const { warnings, ...mixing } = diagnoseChains(draws);
  warnings.push(...defectWarnings({ defect }));
  const diagnostics =
    method === 'exact' ? ({ method, acceptance } as const) : ({ method, ...mixing } as const);
  return new TruncatedNormalSample({ seed, warnings, draws: toDrawsData(draws), diagnostics });
}

/**
 * Draws from a multivariate normal cut to a box: independent and exact by minimax tilting (Botev 2017), or by
 * a Markov chain when that would take too long. A coordinate with equal limits is conditioned on.
 *
 * @throws InputError if `cov` is indefinite or singular, or a lower limit is above its upper one.
 * @throws NumericalError at once if `method` is `'exact'` and that is hopeless.
 * @example
 * sampleTruncatedNormal({ cov: [[1, 0.5], [0.5, 1]], lower: 3 }, { draws: 1000, seed: 1 }).mean;
 */
export const sampleTruncatedNormal: (
  box: NormalBox | PreparedBox,
  options?: SampleTruncatedNormalOptions,
) => TruncatedNormalSample = /* @__PURE__ */ defineJob({
  id: 'sampleTruncatedNormal',
  module: '@finetti/truncnorm',
  tasks: /* @__PURE__ */ SAMPLING_TASKS.concat(STRUCTURED_SAMPLING_TASKS),
  plan,
});
