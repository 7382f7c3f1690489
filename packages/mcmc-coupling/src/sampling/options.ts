import { type CommonOptions, InputError } from '@finetti/core';
import { checkAllocation, checkChoice, checkCount, checkNumber } from '@finetti/core/internal';
import type { ChainOptions } from '@finetti/dists';
import type { Kernel } from '../kernels/kernel.js';
import type { Init, Problem } from '../kernels/model.js';
import { type Covariance, toFactor } from '../metric.js';
import type { TargetFit } from './result.js';
import type { Method } from './task.js';

export interface SampleTargetOptions extends CommonOptions, ChainOptions {
  /** `'auto'`, the default, is `'nuts'` if the target has a gradient, and otherwise `'metropolis'`. */
  method?: 'auto' | 'nuts' | 'hmc' | 'mala' | 'metropolis';
  /** In place of `method`: a kernel, whose missing settings a pilot run finds. */
  kernel?: Kernel;
  /** Where each chain starts. By default within 2 of the origin. */
  init?: Init;
  /** For gradient methods: which covariance to learn, `'diagonal'` by default, or one to keep. */
  metric?: 'diagonal' | 'dense' | Covariance;
  /** What the step size is tuned for; 0.8 by default, or 0.574 for MALA. Raise it against divergences. */
  targetAcceptance?: number;
  /** A step size to keep, relative to the metric. */
  stepSize?: number;
  /** For HMC: leapfrog steps in a path. By default as many as cross the target. */
  steps?: number;
  /** A path has at most 2^maxDepth steps; 10 by default. */
  maxDepth?: number;
  /** An earlier fit of this target, to each of whose chains to add `draws`. */
  resume?: TargetFit;
}

export const TUNING_OPTIONS = ['metric', 'targetAcceptance', 'stepSize', 'steps', 'maxDepth'] as const;

export function refuseOptions(
  options: SampleTargetOptions,
  keys: readonly (keyof SampleTargetOptions)[],
  owner: string,
): void {
  const key = keys.find((name) => options[name] !== undefined);
  if (key) throw new InputError(`${key} does not apply to ${owner}; leave it out`);
}

export function toMethod({ target, dimension }: Problem, options: SampleTargetOptions): Method {
  const wanted = checkChoice('method', options.method ?? 'auto', [
    'auto',
    'nuts',
    'hmc',
    'mala',
    'metropolis',
  ]);
  const method = wanted !== 'auto' ? wanted : target?.gradient ? 'nuts' : 'metropolis';
  const { metric = 'diagonal', stepSize, steps } = options;
  if (method === 'metropolis' || metric === 'dense') {
    checkAllocation(
      `a covariance in ${dimension} dimensions`,
      3 * dimension ** 2,
      'use NUTS with a diagonal metric',
    );
  }
  if (method === 'metropolis') {
    refuseOptions(options, TUNING_OPTIONS, "the method 'metropolis'");
    return { method };
  }
  if (method !== 'hmc') refuseOptions(options, ['steps'], `the method '${method}'`);
  const goal = options.targetAcceptance ?? (method === 'mala' ? 0.574 : 0.8);
  return {
    method,
    metric:
      typeof metric === 'string'
        ? checkChoice('metric', metric, ['diagonal', 'dense'])
        : toFactor('metric', metric, dimension),
    targetAcceptance: checkNumber('targetAcceptance', goal, { above: 0, below: 1 }),
    maxDepth: checkNumber('maxDepth', options.maxDepth ?? 10, { integer: true, min: 1, max: 20 }),
    stepSize: stepSize === undefined ? undefined : checkNumber('stepSize', stepSize, { above: 0 }),
    steps: steps === undefined ? undefined : checkCount('steps', steps),
  };
}
