import { type CommonOptions, InputError, type Matrix, type MatrixLike } from '@finetti/core';
import {
  type Plan,
  checkCount,
  checkOptions,
  clamp,
  defineJob,
  formatList,
  resolveSeed,
  toObservations,
} from '@finetti/core/internal';
import type { ChainOptions } from '@finetti/dists';
import {
  CHAIN_OPTIONS,
  type ChainRun,
  Stream,
  diagnoseChains,
  fromDrawsData,
  resolveChainOptions,
  resumeChains,
  runChains,
  toDrawsData,
} from '@finetti/dists/internal';
import { dirichletProcess, toPrior } from '../priors/factories.js';
import { nidmLaw } from '../priors/nidm.js';
import type { DiscretePrior } from '../priors/types.js';
import { ChainPrior } from '../sampler/prior-state.js';
import { type MixtureBase, isCustom, normalInverseWishart, toBase } from './bases.js';
import { type MixtureChain, mixtureTask } from './chain.js';
import { completeBase, describeColumns } from './defaults.js';
import { LEAST_RATE } from './kernels/independent-normal.js';
import { type Problem, baseHyperpriors } from './problem.js';
import { MixtureFit } from './result.js';
import { evenSnapshots } from './snapshots.js';
import { type MixtureCallbacks, type MixtureDiagnostics, withoutCallbacks } from './state.js';

export interface MixtureOptions extends CommonOptions, ChainOptions {
  /** On the clusters; `dirichletProcess()` by default. */
  prior?: DiscretePrior;
  /** The kernel, and the prior of its parameters; `normalInverseWishart()` by default. */
  base?: MixtureBase;
  /** Proposals to split or merge clusters in each sweep; 1 by default. A base of your own gets none. */
  splitMerge?: number;
  /** A fit of the same data, whose chains go on for `draws` more. The result is that of one longer run. */
  resume?: MixtureFit;
}

const SETTINGS = ['prior', 'base', 'splitMerge', 'warmup', 'chains', 'thin', 'seed'] as const;
// Bytes, for the partitions and components of all the chains.
const BUDGET = 128e6;

/** Small data are cheap to sweep, so their chains are thinned. Large data get shorter chains. */
function chainDefaults(n: number): ChainOptions {
  const length = clamp(Math.round(2e7 / n), 250, 1000);
  return { warmup: length, draws: length, thin: n <= 5000 ? 3 : 1 };
}

function modelWarnings({ data, base }: Problem, { draws }: ChainRun<MixtureChain>): string[] {
  const warnings: string[] = [];
  const constant = describeColumns(data as Matrix).flatMap((column, j) =>
    column.constant ? [String(j)] : [],
  );
  if (constant.length > 0 && constant.length < data.columns && !isCustom(base)) {
    warnings.push(`A constant column favours few clusters; leave out column ${formatList(constant)}.`);
  }
  const laws = baseHyperpriors(base);
  const collapsed = laws.some(({ shape, rate }, j) =>
    draws.column(draws.columns - laws.length + j).some((value) => value < (100 * LEAST_RATE * shape) / rate),
  );
  if (collapsed) {
    warnings.push(
      'Clusters have shrunk onto tied values, where the posterior is improper; give base.rate a number.',
    );
  }
  return warnings;
}

function report(problem: Problem, seed: number, run: ChainRun<MixtureChain>): MixtureFit {
  const { draws, thin, states, streams } = run;
  const { warnings, ...mixing } = diagnoseChains(draws);
  // Chains that start apart and then agree on one partition have not failed.
  const settled = draws.rows / draws.chains >= 100 && draws.sd.every((sd) => sd === 0);
  const count = (name: 'proposed' | 'accepted'): number =>
    states.reduce((sum, { partition }) => sum + partition[name], 0);
  const { base, prior } = problem;
  const diagnostics: MixtureDiagnostics = {
    method: !isCustom(base) && 'kappa' in base ? 'collapsed' : 'auxiliary',
    ...mixing,
    splitMergeAcceptance: count('proposed') > 0 ? count('accepted') / count('proposed') : undefined,
    partitions: evenSnapshots(states.map(({ archive }) => archive)).length,
  };
  const trusted = problem.data.rows === 1 || (settled && draws.chains > 1);
  const state = {
    ...withoutCallbacks(problem),
    ...{ seed, draws: toDrawsData(draws), thin, states, streams, diagnostics },
    warnings: [...(trusted ? [] : warnings), ...modelWarnings(problem, run)],
  };
  return new MixtureFit(state, { base, prior } as MixtureCallbacks);
}

function* resume(data: Matrix, options: MixtureOptions): Plan<MixtureFit> {
  const fixed = SETTINGS.find((name) => options[name] !== undefined);
  if (fixed) throw new InputError(`chains that resume keep their own ${fixed}; leave it out`);
  const [{ seed, draws, thin, states, streams }, problem] = MixtureFit.open(options.resume);
  const old = problem.data;
  if (old.rows !== data.rows || old.columns !== data.columns || old.data.some((x, at) => x !== data.data[at]))
    throw new InputError('the fit to resume is of other data; pass the same data, or fit afresh');
  const run = { draws: fromDrawsData(draws), thin, states, streams };
  const more = options.draws ?? chainDefaults(data.rows).draws!;
  return report(problem, seed, yield* resumeChains(mixtureTask, problem, run, more));
}

function* plan(given: MatrixLike | ArrayLike<number>, options: MixtureOptions): Plan<MixtureFit> {
  checkOptions('fitMixture', options, [
    'prior',
    'base',
    'splitMerge',
    'resume',
    ...CHAIN_OPTIONS,
    'seed',
    'progress',
  ]);
  const data = toObservations('data', given);
  if (data.data.length === 0)
    throw new InputError(`data must have a row and a column, got ${data.rows} × ${data.columns}`);
  if (options.resume !== undefined) return yield* resume(data, options);

  const prior = toPrior(options.prior ?? dirichletProcess());
  // This checks the user's two functions against each other.
  if (prior.type === 'nidm') nidmLaw(prior.jumps, 1, Infinity).partitionSampler(3);
  const [base, columns] = [toBase(options.base ?? normalInverseWishart()), describeColumns(data)];
  const [seed, settings] = [
    resolveSeed(options.seed),
    resolveChainOptions(options, chainDefaults(data.rows)),
  ];
  const problem: Problem = {
    data,
    center: Float64Array.from(columns, ({ median }) => (isCustom(base) ? 0 : median)),
    prior,
    base: isCustom(base) ? base : completeBase(base, data, columns),
    splitMerge: checkCount('splitMerge', options.splitMerge ?? 1, 0),
    budget: Math.ceil(BUDGET / Math.max(4, settings.chains)),
  };
  const rates = baseHyperpriors(problem.base).map((_, j) => (data.columns > 1 ? `rate[${j}]` : 'rate'));
  const names = ['clusters', 'entropy', ...new ChainPrior(prior, data.rows).names, ...rates];
  const rng = Stream.fromSeed(seed).split('chains');
  return report(problem, seed, yield* runChains(mixtureTask, problem, { ...settings, names, rng }));
}

/**
 * Clusters, their number and a density, from a vector or the rows of a matrix, under any prior of this package.
 *
 * @example
 * const fit = fitMixture([-2.1, -1.7, 0.1, 0.4, 1.9, 2.3], { prior: pitmanYor(), seed: 1 });
 * fit.clusterCountPmf[3];
 * fit.pdf([-2, 0, 2]);
 */
export const fitMixture: (data: MatrixLike | ArrayLike<number>, options?: MixtureOptions) => MixtureFit =
  /* @__PURE__ */ defineJob({
    id: 'fitMixture',
    module: '@finetti/stick-breaking',
    tasks: [mixtureTask],
    plan,
  });
