import { InputError } from '@finetti/core';
import { type Plan, checkOptions, clamp, defineJob, formatList, resolveSeed } from '@finetti/core/internal';
import type { ChainOptions } from '@finetti/dists';
import {
  CHAIN_OPTIONS,
  Stream,
  fromDrawsData,
  resolveChainOptions,
  resumeChains,
  runChains,
} from '@finetti/dists/internal';
import type { Problem } from '../kernels/model.js';
import { type TargetOrKernel, toProblem } from '../kernels/problem.js';
import { restoreKernel } from '../kernels/saved.js';
import { isConstrained } from '../manifold/constraint.js';
import { tune, tuneTask } from '../tuning/task.js';
import { type SampleTargetOptions, TUNING_OPTIONS, refuseOptions, toMethod } from './options.js';
import { report } from './report.js';
import { type TargetFit, stateOf } from './result.js';
import { type Method, samplingTask } from './task.js';

/** Walks forget slowly, so by default they run longer and keep every so many steps. */
function chainDefaults({ method }: Method, { dimension: d, target }: Problem): ChainOptions {
  if (isConstrained(target)) return { warmup: clamp(200 * d, 2000, 50_000), thin: clamp(3 * d, 10, 300) };
  if (method === 'metropolis')
    return { warmup: clamp(100 * d * d, 2000, 200_000), thin: clamp(3 * d, 5, 300) };
  return method === 'mala' ? { warmup: 2000, thin: Math.ceil(2 * Math.cbrt(d)) } : {};
}

function* resume(target: TargetOrKernel, fit: TargetFit, options: SampleTargetOptions): Plan<TargetFit> {
  const fixed = ['method', 'init', 'warmup', 'chains', 'thin', 'seed', ...TUNING_OPTIONS] as const;
  refuseOptions(options, fixed, 'chains that resume');
  const { seed, dimension, how: saved, draws, thin, states, streams } = stateOf(fit);
  const { problem, kernel } = toProblem(target, { kernel: options.kernel, init: states[0].x });
  if (problem.dimension !== dimension || String(problem.names) !== String(draws.names)) {
    throw new InputError(
      `the fit to resume is of another target, with the parameters ${formatList(draws.names)}`,
    );
  }
  if (saved.method !== 'kernel' && isConstrained(target)) {
    throw new InputError('the fit to resume is of another target, with no constraint');
  }
  if (saved.method !== 'kernel') refuseOptions(options, ['kernel'], 'chains that began without one');
  const how = saved.method === 'kernel' ? { ...saved, kernel: restoreKernel(saved.kernel, kernel) } : saved;
  const run = { draws: fromDrawsData(draws), thin, states, streams };
  return report(seed, how, yield* resumeChains(samplingTask, { problem, how }, run, options.draws ?? 1000));
}

export function* planSampling(target: TargetOrKernel, options: SampleTargetOptions): Plan<TargetFit> {
  const known = ['method', 'kernel', 'init', 'resume', ...TUNING_OPTIONS, ...CHAIN_OPTIONS] as const;
  checkOptions('sampleTarget', options, [...known, 'seed', 'progress']);
  if (options.resume !== undefined) return yield* resume(target, options.resume, options);
  const given = toProblem(target, options);
  const { problem } = given;
  const owner = isConstrained(target) ? 'a target with a constraint (see sampleManifold)' : 'a kernel';
  if (given.kernel) refuseOptions(options, ['method', ...TUNING_OPTIONS], owner);
  const seed = resolveSeed(options.seed);
  const rng = Stream.fromSeed(seed);
  const how: Method = given.kernel
    ? { method: 'kernel', kernel: (yield* tune(given, rng.split('kernel'))).kernel }
    : toMethod(problem, options);
  const settings = resolveChainOptions(options, chainDefaults(how, problem));
  const chains = { ...settings, names: problem.names, rng: rng.split('chains') };
  const guided = settings.warmup > 0 && given.kernel !== undefined && !Reflect.get(given.kernel, 'scale');
  return report(seed, how, yield* runChains(samplingTask, { problem, how, guided }, chains));
}

/**
 * Draws from your own target by Markov chains that tune themselves in warm-up: NUTS, HMC, MALA or adaptive
 * Metropolis. It also runs any kernel as single chains.
 *
 * @param target - A target, or a kernel that needs none.
 * @example
 * const fit = sampleTarget(target, { seed: 1 });
 * const longer = sampleTarget(target, { resume: fit, draws: 4000 });
 */
export const sampleTarget: (target: TargetOrKernel, options?: SampleTargetOptions) => TargetFit =
  /* @__PURE__ */ defineJob({
    id: 'sampleTarget',
    module: '@finetti/mcmc-coupling',
    tasks: [tuneTask, samplingTask],
    plan: planSampling,
  });
