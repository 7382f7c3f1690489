import { InputError } from '@finetti/core';
import {
  type FitState,
  type SavedFormat,
  checkCount,
  checkFitState,
  checkShape,
} from '@finetti/core/internal';
import { type DrawsData, type Mixing, type RngState, checkDrawsData } from '@finetti/dists/internal';
import { toPrior } from '../priors/factories.js';
import type { DiscretePrior, Jumps, Nidm } from '../priors/types.js';
import { type CustomBase, isCustom, toBase } from './bases.js';
import type { MixtureChain } from './chain.js';
import type { FullBase } from './defaults.js';
import type { Problem } from './problem.js';

export interface MixtureDiagnostics extends Mixing {
  /** Whether the parameters of the clusters were integrated out, or drawn with auxiliary components. */
  method: 'collapsed' | 'auxiliary';
  /** The share of split-merge proposals that were accepted, if there were any. */
  splitMergeAcceptance: number | undefined;
  /** How many of the draws, evenly spaced, were kept with their partitions. */
  partitions: number;
}

/** The user's own functions, which a saved fit cannot hold. */
export interface MixtureCallbacks {
  base?: CustomBase;
  prior?: Nidm;
}

export interface MixtureState extends FitState, Omit<Problem, 'prior' | 'base'> {
  prior: Exclude<DiscretePrior, Nidm> | Omit<Nidm, 'jumps'>;
  base: FullBase | { type: 'custom' };
  draws: DrawsData;
  thin: number;
  states: readonly MixtureChain[];
  streams: readonly RngState[];
  diagnostics: MixtureDiagnostics;
}

export function withoutCallbacks({ prior, base, ...rest }: Problem): Pick<MixtureState, keyof Problem> {
  const plain = Object.fromEntries(Object.entries(prior).filter(([name]) => name !== 'jumps'));
  return { ...rest, prior: plain as MixtureState['prior'], base: isCustom(base) ? { type: 'custom' } : base };
}

export function withCallbacks(state: MixtureState, callbacks: MixtureCallbacks): Problem {
  const { data, center, splitMerge, budget } = state;
  const needed = (name: string): never => {
    throw new InputError(
      `this fit has a ${name} of your own; pass it again, as in fromJSON(json, { ${name} })`,
    );
  };
  const jumps = (): Jumps => callbacks.prior?.jumps ?? needed('prior');
  const prior = toPrior(state.prior.type === 'nidm' ? { ...state.prior, jumps: jumps() } : state.prior);
  if (state.base.type !== 'custom') return { data, center, splitMerge, budget, prior, base: state.base };
  const base = toBase(callbacks.base ?? needed('base'));
  return { data, center, splitMerge, budget, prior, base: isCustom(base) ? base : needed('base') };
}

export const FORMAT: SavedFormat<MixtureState> = {
  model: 'mixture',
  migrations: [],
  check(state: MixtureState): void {
    const { data, draws, states, streams } = state;
    checkFitState(state);
    checkShape('data', data, [data?.rows, data?.columns ?? 0]);
    checkShape('center', state.center, [data.columns]);
    checkDrawsData('draws', draws, draws?.names?.length);
    checkCount('thin', state.thin);
    checkCount('splitMerge', state.splitMerge, 0);
    checkCount('budget', state.budget);
    checkCount('diagnostics.partitions', state.diagnostics?.partitions);
    if (state.prior?.type !== 'nidm') toPrior(state.prior);
    if (state.base?.type !== 'custom') toBase(state.base);
    if (states?.length !== draws.chains || streams?.length !== draws.chains)
      throw new InputError('the state of a chain is missing');
    for (const { archive, partition } of states) {
      if (partition?.clusters?.labels?.length !== data.rows || !(archive?.snapshots?.length > 0))
        throw new InputError('the partitions of a chain are missing');
      for (const { labels, sizes, weights, components } of archive.snapshots) {
        checkShape('weights', weights, [sizes?.length + 1]);
        if (labels?.length !== data.rows || components?.length % sizes.length !== 0)
          throw new InputError('a partition does not match the data');
      }
    }
  },
};
