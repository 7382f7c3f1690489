// The ratio estimator on a tile-low-rank factor (Cao, Durante and Genton 2022, Algorithm 1), with tilting. Over
// thousands of rows even tilted weights collapse, and a Gibbs sampler on the same factor takes over.
// The states here are f + ε, without the labels' signs.
import { InputError, type Matrix } from '@finetti/core';
import {
  type Plan,
  type Task,
  checkAllocation,
  range,
  rowBlock,
  soloRound,
  soloTask,
} from '@finetti/core/internal';
import {
  type ChainTask,
  chainTask,
  drawTruncated,
  resolveChainOptions,
  runChains,
} from '@finetti/dists/internal';
import {
  CHEAP,
  type CheckedApproximation,
  type Limits,
  MIN_ESS,
  type Problem,
  SETS,
  STRUCTURED_PILOT,
  type StructuredFactor,
  approximationWarnings,
  costOf,
  factorBackSolve,
  factorOnly,
  factorSolve,
  factorTimes,
  importanceWarnings,
  sampleImportance,
  setUp,
  structuredProbability,
  structuredWeighTask,
  toProblem,
} from '@finetti/truncnorm/internal';
import type { Conditioner } from '../engine/conditioner.js';
import { judgeLatentChains } from '../engine/dense.js';
import { statesToKeep } from '../engine/posterior.js';
import { evenSample } from '../engine/product.js';
import { type ExactRequest, chainsOf } from '../engine/request.js';
import type { Solution } from '../engine/solution.js';
import { type Process, meanAt, wholeKernel } from './process.js';

function problemOf(process: Process, nugget: number): Problem {
  const { X, signs } = process;
  return toProblem('fitProbitGp', {
    mean: meanAt(process, X),
    cov: { type: 'kernel', kernel: wholeKernel(process), locations: X, nugget },
    lower: signs.map((sign) => (sign > 0 ? 0 : -Infinity)),
    upper: signs.map((sign) => (sign > 0 ? Infinity : 0)),
  });
}

export function tileConditioner(
  process: Process,
  approximation: CheckedApproximation,
  known?: StructuredFactor,
): Conditioner {
  const problem = problemOf(process, 1);
  const factor = known ?? factorOnly(problem, approximation);
  const eachRow =
    (solve: typeof factorSolve) =>
    (rows: Matrix): Matrix => {
      for (let i = 0; i < rows.rows; i++) rows.data.set(solve(factor, rows.row(i)), i * rows.columns);
      return rows;
    };
  return { mean: problem.limits.mean, whiten: eachRow(factorSolve), weigh: eachRow(factorBackSolve) };
}

// The Gibbs sampler moves this share of the noise apart from f. The rest keeps the factor of f regular.
const SHARE = 0.9;

const rootTask: Task<{ process: Process; approximation: CheckedApproximation }, null, StructuredFactor> =
  /* @__PURE__ */ soloTask('tileRoot', ({ process, approximation }) =>
    factorOnly(problemOf(process, 1 - SHARE), approximation),
  );

/** Albert and Chib (1993). The noise given z is a draw from the prior, moved by its own residual. */
const gibbsTask: ChainTask<
  { limits: Limits; factor: StructuredFactor; root: StructuredFactor },
  Float64Array
> = /* @__PURE__ */ chainTask({
  name: 'tileGibbs',
  prepare({ limits: { mean, lower, upper }, factor, root }) {
    const sd = Math.sqrt(SHARE);
    const [white, noise] = [mean.slice(), mean.slice()];
    return {
      init: (rng): Float64Array => mean.map((m, i) => drawTruncated(lower[i], upper[i], m, 1, rng)),
      step(z, rng) {
        const residual = factorTimes(root, rng.fillNormal(white));
        rng.fillNormal(noise);
        for (let i = 0; i < z.length; i++) residual[i] = z[i] - mean[i] - residual[i] - sd * noise[i];
        const pull = factorBackSolve(factor, factorSolve(factor, residual));
        for (let i = 0; i < z.length; i++)
          z[i] = drawTruncated(lower[i], upper[i], z[i] - sd * noise[i] - SHARE * pull[i], sd, rng);
      },
      record: (z, out) => out.set(z),
    };
  },
});

export const TILE_TASKS: readonly Task<never, never, unknown>[] = [structuredWeighTask, rootTask, gibbsTask];

// Weights serve while they keep this share of their number.
const LEAST_EFFICIENCY = 0.1;
// Beyond this many rows, steps are too dear to thin well.
const LARGE = 1000;

export function* solveTiles(
  process: Process,
  approximation: CheckedApproximation,
  request: ExactRequest,
): Plan<Solution & { factor: StructuredFactor; approximationError: number }> {
  const { rng, tolerance, maxSamples } = request;
  if (request.method === 'exact' || request.method === 'hmc')
    throw new InputError(
      `method '${request.method}' needs the whole kernel matrix; pass approximation: 'none'`,
    );
  const n = process.X.rows;
  const settings = resolveChainOptions(chainsOf(request), { warmup: 100, thin: n > LARGE ? 3 : 6 });
  const count = settings.chains * settings.draws;
  if (count < SETS)
    throw new InputError(`tiles need ${SETS} draws or more for their summaries, got ${count}`);
  checkAllocation(`${count} draws of ${n} latent values`, count * n, 'ask for fewer draws');

  const problem = problemOf(process, 1);
  const { tilting, approximated } = yield* setUp(problem, range(n), approximation, 'probability');
  const evidence = yield* structuredProbability(problem, approximation, {
    rng: rng.split('evidence'),
    tolerance,
    maxSamples,
    method: 'auto',
  });
  const factor = { order: tilting.order, scales: tilting.scales, slopes: tilting.slopes };
  const root = yield* soloRound(rootTask, { process, approximation });
  const names = Array.from(range(n), (i) => `latent[${i}]`);
  const run = yield* runChains(
    gibbsTask,
    { limits: problem.limits, factor, root },
    { ...settings, names, rng: rng.split('draw') },
  );
  const draws = rowBlock(run.draws, 0, count);

  const cost = costOf(tilting.slopes);
  const weigh = { rng: rng.split('integrate'), cost, tolerance };
  const pilot = yield* sampleImportance(structuredWeighTask, tilting, {
    ...weigh,
    maxSamples: STRUCTURED_PILOT,
  });
  const keep = statesToKeep(n, tolerance);
  const budget = Math.min(keep, maxSamples ?? Math.max(CHEAP / cost, 10 * MIN_ESS));
  const weighted =
    pilot.ess > LEAST_EFFICIENCY * pilot.samples
      ? yield* sampleImportance(structuredWeighTask, tilting, { ...weigh, keep, maxSamples: budget })
      : undefined;
  const { warnings, ...mixing } = judgeLatentChains(draws, settings.chains);
  const sample = weighted?.sample ?? evenSample(rowBlock(draws, 0, count - (count % SETS)));
  return {
    factor,
    approximationError: approximated!.approximationError,
    states: { type: 'sampled', sample, draws, chains: settings.chains },
    evidence: { value: evidence.logProbability, error: evidence.relativeError, bound: false },
    diagnostics: {
      method: 'gibbs',
      ...mixing,
      evidenceMethod: evidence.particles ? 'particles' : 'tilting',
      samples: (weighted ?? pilot).samples,
      ess: (weighted ?? pilot).ess,
      converged: evidence.relativeError <= tolerance,
      summaryMethod: weighted ? 'tilting' : 'draws',
    },
    warnings: [
      ...importanceWarnings('log evidence', evidence, tolerance),
      ...approximationWarnings(approximated!, evidence.relativeError),
      ...warnings,
    ],
  };
}
