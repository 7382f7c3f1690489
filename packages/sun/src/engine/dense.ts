// The posterior of latent values whose covariance is formed, with z itself as the state.
import { Matrix } from '@finetti/core';
import {
  type MatrixData,
  type Plan,
  type Task,
  checkAllocation,
  range,
  select,
  soloRound,
  soloTask,
  submatrix,
} from '@finetti/core/internal';
import { Draws, type RngState, Stream, diagnoseChains } from '@finetti/dists/internal';
import { forwardSolve } from '@finetti/linalg/internal';
import {
  MIN_ESS,
  PROBABILITY_TASKS,
  chooseMethod,
  defectWarnings,
  importanceWarnings,
  orderAndFactor,
  planMvnProbability,
} from '@finetti/truncnorm/internal';
import { type LatentLaw, variationalWarnings, approximatorOf } from './approximation.js';
import { type LatentMoments, refuseVague, tryLatentFactor } from './conditioner.js';
import { denseLaw } from './dense-law.js';
import {
  LATENT_TASKS,
  type Latent,
  type LatentMethod,
  drawLatent,
  integrateLatent,
  tiltLatent,
} from './latent.js';
import { betterSample } from './posterior.js';
import { type ExactRequest, type Request, type VariationalRequest, chainsOf } from './request.js';
import type { SampledStates, Solution } from './solution.js';

interface Tilted {
  latent: Latent;
  method: LatentMethod;
}

const tiltTask: Task<
  LatentMoments & Pick<ExactRequest, 'method' | 'draws'> & { stream: RngState },
  null,
  Tilted
> = /* @__PURE__ */ soloTask('tiltLatent', ({ mean, cov, method, draws, stream }) => {
  const rng = new Stream(stream);
  const orthant = {
    mean,
    cov: new Matrix(cov.rows, cov.columns, cov.data),
    lower: mean.map(() => 0),
    upper: mean.map(() => Infinity),
  };
  const { order, factor } = (tryLatentFactor(cov) && orderAndFactor(orthant)) ?? refuseVague();
  const latent = tiltLatent(
    { order, factor, mean, whiteMean: forwardSolve(factor, select(mean, order)) },
    rng,
  );
  const chosen = chooseMethod(latent.tilting, method, latent.forecast, draws, rng.split('choose'));
  return { latent, method: chosen as LatentMethod };
});

/** For the job of any fit that calls `solveDense`. */
export const DENSE_TASKS: readonly Task<never, never, unknown>[] = /* @__PURE__ */ LATENT_TASKS.concat(
  tiltTask,
  PROBABILITY_TASKS,
);

/** Refuses, before its covariance is formed, a problem that is too large for `solveDense`. */
export function checkDenseSize(size: number, cure: string): void {
  checkAllocation(`the matrices of ${size} latent values`, 5 * size * size, cure);
}

const STRETCHES = 4;

/** Judges chains on the means of stretches of the latent values, which mix more slowly than single ones. */
export function judgeLatentChains(draws: MatrixData, chains: number): ReturnType<typeof diagnoseChains> {
  const count = Math.min(STRETCHES, draws.columns);
  const means = new Matrix(draws.rows, count);
  for (let r = 0, k = 0; r < draws.rows; r++)
    for (let i = 0; i < draws.columns; i++)
      means.data[r * count + Math.floor((i * count) / draws.columns)] += draws.data[k++];
  const names = Array.from(range(count), (k) => `stretch ${k} of the latent values`);
  return diagnoseChains(new Draws(means, { chains, names }));
}

export function* sampleDense(
  { mean, cov }: LatentMoments,
  request: ExactRequest,
): Plan<Solution & { states: SampledStates }> {
  const settings = { ...request, chains: chainsOf(request) };
  const { rng, tolerance, maxSamples } = settings;
  const count = settings.chains.chains * settings.chains.draws;
  checkAllocation(
    `${count} draws of ${mean.length} latent values`,
    count * mean.length,
    'ask for fewer draws',
  );
  const wanted = { mean, cov, method: request.method, draws: count, stream: rng.save() };
  const { latent, method } = yield* soloRound(tiltTask, wanted);
  const drawn = yield* drawLatent(latent, undefined, method, settings);
  const integration = yield* integrateLatent(latent, undefined, settings);
  const sample = betterSample(integration.sample, drawn);
  const weighted = sample === integration.sample;

  let { logEvidence, relativeError } = integration;
  let warnings = importanceWarnings('log evidence', integration, tolerance);
  // Resampling saves the evidence from weights that have collapsed, though not the states.
  const resampled =
    !weighted && integration.ess < 10 * MIN_ESS && mean.length > 3 && relativeError > tolerance;
  if (resampled) {
    const options = {
      method: 'particles',
      tolerance,
      maxSamples,
      seed: rng.split('evidence').bits(),
    } as const;
    const found = yield* planMvnProbability({ mean, cov, lower: 0 }, options);
    [logEvidence, relativeError] = [found.logProbability, found.relativeError];
    warnings = found.warnings.map((warning) => warning.replace('log probability', 'log evidence'));
  }
  const { warnings: stuck = [], ...mixing } =
    method === 'exact' ? {} : judgeLatentChains(drawn.states, drawn.chains);
  return {
    states: { type: 'sampled', sample, draws: drawn.states, chains: drawn.chains },
    evidence: { value: Math.min(logEvidence, 0), error: relativeError, bound: false },
    diagnostics: {
      method: drawn.method,
      ...(drawn.acceptance === undefined ? {} : { acceptance: drawn.acceptance }),
      ...mixing,
      evidenceMethod: resampled ? 'particles' : 'tilting',
      samples: integration.samples,
      ess: integration.ess,
      converged: relativeError <= tolerance,
      summaryMethod: weighted ? 'tilting' : 'draws',
    },
    warnings: [...warnings, ...defectWarnings(latent.tilting), ...stuck],
  };
}

/** What a variational method needs to know of a model beyond its latent law. */
export type Layout = Pick<LatentLaw, 'units' | 'noisePrecisions' | 'parameters'>;

function approximateDense(
  { mean, cov }: LatentMoments,
  request: VariationalRequest,
  layout: Layout,
): Solution {
  const { method, stopping, draws, samples } = request;
  const factor = tryLatentFactor(cov) ?? refuseVague();
  const law = denseLaw(factor, forwardSolve(factor, mean.slice()));
  const found = approximatorOf(method)(
    { ...law, observed: layout.units?.length ?? law.size, ...layout },
    method,
    stopping,
  );
  const { product, elbo, elboError = 0, iterations, converged } = found;
  return {
    states: { type: 'approximate', mean: found.mean, product, draws, samples },
    evidence: { value: Math.min(elbo, 0), error: elboError, bound: true },
    diagnostics: { method: method.type, iterations, converged },
    warnings: variationalWarnings(found, stopping),
  };
}

export function* solveDense(latent: LatentMoments, request: Request, layout: Layout = {}): Plan<Solution> {
  return request.type === 'exact'
    ? yield* sampleDense(latent, request)
    : approximateDense(latent, request, layout);
}

/** The moments of some of the latent values. */
export function selectLatent({ mean, cov }: LatentMoments, indices: Int32Array): LatentMoments {
  return { mean: select(mean, indices), cov: submatrix(cov, indices) };
}
