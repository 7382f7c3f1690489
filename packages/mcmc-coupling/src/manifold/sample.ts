import { type CommonOptions, InputError } from '@finetti/core';
import { type Plan, checkOptions, defineJob } from '@finetti/core/internal';
import type { ChainOptions } from '@finetti/dists';
import { CHAIN_OPTIONS } from '@finetti/dists/internal';
import type { Init } from '../kernels/model.js';
import type { TargetFit } from '../sampling/result.js';
import { planSampling } from '../sampling/sample.js';
import { samplingTask } from '../sampling/task.js';
import { tuneTask } from '../tuning/task.js';
import { type ManifoldTarget, isConstrained } from './constraint.js';
import { type ManifoldOptions, manifoldKernel } from './kernel.js';
import { PROJECTION_OPTIONS, type ProjectionOptions } from './walk.js';

export interface SampleManifoldOptions
  extends CommonOptions, ChainOptions, ProjectionOptions, Pick<ManifoldOptions, 'method' | 'cov'> {
  /** Where each chain starts, before it is projected onto the manifold. By default within 2 of the origin. */
  init?: Init;
  /** An earlier fit of this target, to each of whose chains to add `draws`. */
  resume?: TargetFit;
}

function* plan(target: ManifoldTarget, options: SampleManifoldOptions): Plan<TargetFit> {
  const own = ['method', 'cov', ...PROJECTION_OPTIONS] as const;
  checkOptions('sampleManifold', options, [...own, 'init', 'resume', ...CHAIN_OPTIONS, 'seed', 'progress']);
  if (!isConstrained(target)) {
    throw new InputError(
      'target must be an object { dimension, logDensity, constraint, measure }; with no constraint, use sampleTarget',
    );
  }
  const fixed = options.resume && own.find((key) => options[key] !== undefined);
  if (fixed) throw new InputError(`${fixed} does not apply to chains that resume; leave it out`);
  const { method, cov, scale, newtonSteps, tolerance, ...rest } = options;
  return yield* planSampling(target, {
    ...rest,
    kernel: manifoldKernel({ method, cov, scale, newtonSteps, tolerance }),
  });
}

/**
 * Draws from a distribution on the points where a constraint is zero, by a random walk or MALA on that manifold.
 * `diagnostics.counts` has the three kinds of rejection.
 *
 * @example
 * const fit = sampleManifold(
 *   { dimension: 3, logDensity: (x) => 2 * x[2], constraint: (x) => [Math.hypot(...x) - 1], measure: 'surface' },
 *   { init: [1, 0, 0] },
 * );
 */
export const sampleManifold: (target: ManifoldTarget, options?: SampleManifoldOptions) => TargetFit =
  /* @__PURE__ */ defineJob({
    id: 'sampleManifold',
    module: '@finetti/mcmc-coupling',
    tasks: [tuneTask, samplingTask],
    plan,
  });
