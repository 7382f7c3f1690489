import { checkCount } from '@finetti/core/internal';

/** The options of every Markov chain sampler. */
export interface ChainOptions {
  /** Draws kept from each chain. */
  draws?: number;
  /** Steps that each chain takes, and discards, before its first draw. */
  warmup?: number;
  chains?: number;
  /** Steps from one kept draw to the next. */
  thin?: number;
}

/** For a model's `checkOptions`. */
export const CHAIN_OPTIONS = ['draws', 'warmup', 'chains', 'thin'] as const;

/** The caller's options, checked; then the model's defaults; then 4 chains of 1000 draws after 1000 steps. */
export function resolveChainOptions(
  options: ChainOptions,
  defaults: ChainOptions = {},
): Required<ChainOptions> {
  const {
    draws = defaults.draws ?? 1000,
    warmup = defaults.warmup ?? 1000,
    chains = defaults.chains ?? 4,
    thin = defaults.thin ?? 1,
  } = options;
  return {
    draws: checkCount('draws', draws),
    warmup: checkCount('warmup', warmup, 0),
    chains: checkCount('chains', chains),
    thin: checkCount('thin', thin),
  };
}
