import type { CommonOptions } from '@finetti/core';
import { checkChoice, checkCount, checkOptions, isRecord, resolveSeed } from '@finetti/core/internal';
import type { ChainOptions } from '@finetti/dists';
import { CHAIN_OPTIONS, Stream, resolveChainOptions } from '@finetti/dists/internal';
import { SETS, resolveAccuracy } from '@finetti/truncnorm/internal';
import {
  type Stopping,
  type VariationalMethod,
  approximatorOf,
  refuseMethodName,
  resolveStopping,
} from './approximation.js';
import type { Settings } from './posterior.js';

/** The options of an exact fit of the probit family. */
export interface ExactOptions extends CommonOptions, ChainOptions {
  /** How to draw. `'auto'`, the default, is `'exact'` while that takes a few seconds at most, and a chain beyond. */
  method?: 'auto' | 'exact' | 'hmc' | 'gibbs';
  /** The Monte Carlo error to reach in the log evidence, and in a typical mean, in posterior sds. */
  tolerance?: number;
  /** The most weighted samples to spend on that. By default, a few seconds' worth. */
  maxSamples?: number;
}

/** The options of a variational fit of the probit family. */
export interface VariationalOptions extends CommonOptions {
  /** `partiallyFactorized()` or `meanField()`, from `@finetti/variational`. */
  method: VariationalMethod;
  /** The change in the parameters at which to stop, 1e-8 by default. */
  tolerance?: number;
  /** 500 by default. */
  maxIterations?: number;
  /** How many independent draws the fit gives. */
  draws?: number;
  /** How many latent values intervals and predictions average over, 6000 by default. */
  samples?: number;
}

export interface ExactRequest extends Settings {
  readonly type: 'exact';
  readonly seed: number;
  readonly method: NonNullable<ExactOptions['method']>;
  /** As the caller gave them, since their defaults depend on the sampler. */
  readonly chains: ChainOptions;
  /** How many draws to make in all, if the caller does not say. */
  readonly draws: number;
}

export interface VariationalRequest {
  readonly type: 'variational';
  readonly seed: number;
  readonly rng: Stream;
  readonly method: VariationalMethod;
  readonly stopping: Stopping;
  readonly draws: number;
  readonly samples: number;
}

export type Request = ExactRequest | VariationalRequest;

/** Checks the options that the family shares. `own` names the model's. */
export function toRequest<Own extends object>(
  owner: string,
  options: Own & (ExactOptions | VariationalOptions),
  own: readonly (keyof Own & string)[],
  defaults: { tolerance: number; draws: number },
): Request {
  refuseMethodName(options?.method);
  const variational = isRecord(options?.method);
  const particular = variational ? ['maxIterations', 'draws', 'samples'] : ['maxSamples', ...CHAIN_OPTIONS];
  const known = [...own, 'method', 'tolerance', ...particular, 'seed', 'progress'];
  checkOptions<Record<string, unknown>>(
    variational ? `a variational ${owner}` : owner,
    options as never,
    known,
  );
  const seed = resolveSeed(options.seed);
  const rng = Stream.fromSeed(seed);
  if (variational) {
    const { method, draws = defaults.draws, samples = 6000 } = options as VariationalOptions;
    approximatorOf(method);
    const counts = { draws: checkCount('draws', draws), samples: checkCount('samples', samples, SETS) };
    return { type: 'variational', seed, rng, method, stopping: resolveStopping(options), ...counts };
  }
  const { method = 'auto', draws, warmup, chains, thin } = options as ExactOptions;
  resolveChainOptions({ draws, warmup, chains, thin });
  return {
    type: 'exact',
    seed,
    rng,
    method: checkChoice('method', method, ['auto', 'exact', 'hmc', 'gibbs']),
    ...resolveAccuracy(options, defaults.tolerance),
    chains: { draws, warmup, chains, thin },
    draws: defaults.draws,
  };
}

/** The caller's chain options. As for `fitProbit`, `draws` alone means one chain, and no `draws` means four. */
export function chainsOf({
  chains: given,
  draws,
}: ExactRequest): ChainOptions & { draws: number; chains: number } {
  const chains = given.chains ?? (given.draws === undefined ? 4 : 1);
  return { ...given, chains, draws: given.draws ?? Math.ceil(draws / 4) };
}
