import { type CommonOptions, InputError } from '@finetti/core';
import {
  type Plan,
  checkAllocation,
  checkChoice,
  checkOptions,
  defineJob,
  formatNumber,
  resolveSeed,
} from '@finetti/core/internal';
import { diagnoseChains } from '../chains/diagnose.js';
import { CHAIN_OPTIONS, type ChainOptions, resolveChainOptions } from '../chains/options.js';
import { runChains } from '../chains/run.js';
import { toDrawsData } from '../draws/data.js';
import { Stream } from '../random/rng.js';
import { type YuleSimonData, tabulate, toCounts } from './counts.js';
import { cheapestDepth, gibbsTask } from './gibbs.js';
import { type Integration, quantileOf } from './panels.js';
import { integratePosterior, maximizeLikelihood } from './posterior.js';
import { type Prior, type YuleSimonPrior, isObjective, toShapePrior } from './prior.js';
import { YuleSimonFit } from './result.js';

export interface YuleSimonOptions extends CommonOptions, ChainOptions {
  /** Gamma(0.25, 0.05) by default. `'jeffreys'` and `'lossBased'` assume that the shape is above 1. */
  prior?: YuleSimonPrior;
  /** `'quadrature'` by default. `'gibbs'` needs a gamma prior. */
  method?: 'quadrature' | 'gibbs';
}

const MAX_GIBBS_COST = 1e6;

function warningsOf(prior: Prior, posterior: Integration, mle: number): string[] {
  const warnings: string[] = [];
  if (mle === Infinity)
    warnings.push('Every count is 1, so only the prior keeps the shape from growing without limit.');
  if (isObjective(prior) && mle < 1) {
    warnings.push(
      `The data favour a shape of ${formatNumber(mle, 3)}, but this prior assumes one above 1, so the posterior piles up at that limit; use a gamma prior.`,
    );
  } else if (prior.type === 'lossBased' && posterior.logWeights.some((log) => log > Math.log(0.9))) {
    warnings.push(
      "Over 90% of the posterior is on one point of the grid; raise divisions, or use prior: 'jeffreys'.",
    );
  }
  if (posterior.error > 1e-3) {
    warnings.push(
      `Rounding leaves an error of ${formatNumber(posterior.error, 2)} in the log posterior, so its spread is unreliable; use mle.`,
    );
  }
  return warnings;
}

function* plan(data: YuleSimonData, options: YuleSimonOptions): Plan<YuleSimonFit> {
  checkOptions('fitYuleSimon', options, ['prior', 'method', ...CHAIN_OPTIONS, 'seed', 'progress']);
  const counts = toCounts(data);
  const prior = toShapePrior(options.prior ?? 'gamma');
  const method = checkChoice('method', options.method ?? 'quadrature', ['quadrature', 'gibbs']);
  const chains = resolveChainOptions(options, method === 'gibbs' ? {} : { chains: 1, draws: 4000 });
  const count = chains.chains * chains.draws;
  checkAllocation(`${count} draws`, 2 * count, 'ask for fewer');
  const seed = resolveSeed(options.seed);

  const table = tabulate(counts);
  const posterior = integratePosterior(table, prior);
  const mle = maximizeLikelihood(table);
  const warnings = warningsOf(prior, posterior, mle.shape);
  const state = { seed, warnings, counts, prior, posterior, mle };
  const diagnostics = { method, nodes: posterior.nodes.length };
  if (method === 'quadrature') return new YuleSimonFit({ ...state, draws: count, diagnostics });

  if (prior.type !== 'gamma') {
    throw new InputError(
      `method 'gibbs' needs a gamma prior; leave method out to use the ${prior.type} prior`,
    );
  }
  if (cheapestDepth(table).cost > MAX_GIBBS_COST) {
    throw new InputError("each Gibbs step would take over a million random numbers; use method 'quadrature'");
  }
  const model = { table, shape: prior.shape, rate: prior.rate, start: Math.exp(quantileOf(posterior)(0.5)) };
  const { draws } = yield* runChains(gibbsTask, model, {
    ...chains,
    rng: Stream.fromSeed(seed),
    names: ['shape'],
  });
  const { warnings: unmixed, ...mixing } = diagnoseChains(draws);
  warnings.push(...unmixed);
  return new YuleSimonFit({
    ...state,
    draws: toDrawsData(draws),
    diagnostics: { ...diagnostics, ...mixing },
  });
}

/**
 * The posterior of the shape of a Yule-Simon law, by quadrature (Rossini 2017, chapter 3).
 *
 * @param data - Counts of at least 1, or a table of `values` and their `frequencies`.
 * @example
 * const fit = fitYuleSimon({ values: [1, 2, 3, 7], frequencies: [40, 11, 4, 1] }, { prior: 'jeffreys' });
 * fit.predict().sf(10); // the chance that the next count is above 10
 */
export const fitYuleSimon: (data: YuleSimonData, options?: YuleSimonOptions) => YuleSimonFit =
  /* @__PURE__ */ defineJob({
    id: 'fitYuleSimon',
    module: '@finetti/dists',
    tasks: [gibbsTask],
    plan,
  });
