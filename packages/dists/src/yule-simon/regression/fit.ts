import { type CommonOptions, InputError, type RegressionData } from '@finetti/core';
import {
  type Plan,
  checkAllocation,
  checkChoice,
  checkOptions,
  defineJob,
  formatNumber,
  range,
  resolveSeed,
  submatrix,
  toRegression,
} from '@finetti/core/internal';
import { diagnoseChains } from '../../chains/diagnose.js';
import { CHAIN_OPTIONS, type ChainOptions, resolveChainOptions } from '../../chains/options.js';
import { runChains } from '../../chains/run.js';
import { toDrawsData } from '../../draws/data.js';
import { Draws } from '../../draws/draws.js';
import { acceptanceRate } from '../../moves/step-size.js';
import { Stream } from '../../random/rng.js';
import { type GaussianPrior, toGaussianPrior } from '../../regression/prior.js';
import { checkCounts } from '../counts.js';
import { estimateEvidence } from './evidence.js';
import { toCoefficients, toModel } from './model.js';
import { standardize, unstandardize } from './posterior.js';
import { tuneProposal, weighTask } from './proposal.js';
import { YuleSimonRegressionFit } from './result.js';
import { hamiltonianTask, metropolisTask, sliceTask } from './samplers.js';

export interface YuleSimonRegressionOptions extends CommonOptions, ChainOptions {
  /** N(0, I) by default. */
  prior?: GaussianPrior;
  /** `'auto'`, the default, is `'metropolis'` if a pilot finds its proposal good; otherwise `'hmc'`, or `'slice'` if the posterior has sharp edges. */
  method?: 'auto' | 'metropolis' | 'hmc' | 'slice';
}

// Below this efficiency of its proposal, independence Metropolis sticks for too long.
const USABLE = 0.6;
const LARGEST_EVIDENCE_ERROR = 0.2;

function* plan(data: RegressionData, options: YuleSimonRegressionOptions): Plan<YuleSimonRegressionFit> {
  checkOptions('fitYuleSimonRegression', options, ['prior', 'method', ...CHAIN_OPTIONS, 'seed', 'progress']);
  const { X, y, names, encoding } = toRegression('fitYuleSimonRegression', data);
  if (encoding?.response.type === 'categorical')
    throw new InputError('the response must be a column of counts, but it has levels');
  checkCounts('y', y);
  const prior = toGaussianPrior(options.prior ?? {}, X.columns, 1);
  const wanted = checkChoice('method', options.method ?? 'auto', ['auto', 'metropolis', 'hmc', 'slice']);
  const settings = resolveChainOptions(options, { warmup: 250 });
  const count = settings.chains * settings.draws;
  checkAllocation(`${count} draws of ${X.columns} coefficients`, count * X.columns, 'ask for fewer draws');
  const seed = resolveSeed(options.seed);
  const rng = Stream.fromSeed(seed);

  const model = toModel(X, y, prior);
  const posterior = standardize(model);
  const { proposal, efficiency } = yield* tuneProposal(posterior, rng.split('pilot'));
  const method =
    wanted !== 'auto' ? wanted : efficiency >= USABLE ? 'metropolis' : posterior.walled ? 'slice' : 'hmc';
  const columns = range(posterior.center.length);
  const latent = Array.from(columns, (j) => `direction[${j}]`);
  const run = yield* runChains(
    { metropolis: metropolisTask, hmc: hamiltonianTask, slice: sliceTask }[method],
    { posterior, proposal },
    { ...settings, rng: rng.split('chains'), names: [...latent, 'logDensity'] },
  );
  const evidence = yield* estimateEvidence(posterior, run.draws, rng.split('evidence'));

  const { chains } = settings;
  const u = submatrix(run.draws, range(count), columns);
  const draws = new Draws(toCoefficients(model, prior, unstandardize(posterior, u), rng.split('unseen')), {
    names,
    chains,
  });
  // Fresh draws from the prior would hide a chain that is stuck.
  const { warnings, ...mixing } = diagnoseChains(
    model.basis ? new Draws(u, { names: latent, chains }) : draws,
  );
  if (evidence.error > LARGEST_EVIDENCE_ERROR) {
    warnings.push(
      `The log evidence has an error of at least ${formatNumber(evidence.error, 2)}; raise draws.`,
    );
  }
  const acceptance = acceptanceRate(run.states.map((state) => state.size));
  return new YuleSimonRegressionFit({
    seed,
    warnings,
    X,
    y,
    encoding,
    draws: toDrawsData(draws),
    logEvidence: Math.min(evidence.value, 0),
    logEvidenceError: evidence.error,
    diagnostics: { method, ...(method === 'slice' ? {} : { acceptance }), ...mixing },
  });
}

/**
 * Regression for heavy-tailed counts: yᵢ is Yule-Simon with log shape xᵢ·β, under a Gaussian prior (Leisen,
 * Rossini and Villa 2017). A positive coefficient means smaller counts.
 *
 * @example
 * const fit = fitYuleSimonRegression(design(rows, { response: 'citations' }), { seed: 1 });
 * fit.predict(newRows).quantile(0.9);
 */
export const fitYuleSimonRegression: (
  data: RegressionData,
  options?: YuleSimonRegressionOptions,
) => YuleSimonRegressionFit = /* @__PURE__ */ defineJob({
  id: 'fitYuleSimonRegression',
  module: '@finetti/dists',
  tasks: [weighTask, metropolisTask, hamiltonianTask, sliceTask],
  plan,
});
