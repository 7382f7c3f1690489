import { InputError, Matrix, NumericalError } from '@finetti/core';
import { type Plan, type Task, clamp, foldRound, range } from '@finetti/core/internal';
import type { ChainOptions } from '@finetti/dists';
import { Draws, type RngState, Stream, diagnoseChains, logMeanExp, runChains } from '@finetti/dists/internal';
import type { Problem } from '../box/prepared.js';
import { CHEAP } from '../importance/run.js';
import { plainSwarm } from '../particles/plain.js';
import { simdSwarm } from '../particles/simd.js';
import { refuseHopeless } from '../sampling/choice.js';
import { resolveDrawOptions } from '../sampling/draw.js';
import type { SamplingDiagnostics } from '../sampling/result.js';
import { STEP_COST } from '../tilting/layout.js';
import { defectWarnings } from '../tilting/tilt.js';
import { placePoint, sparseGibbsTask } from './gibbs.js';
import { type Treatment, setUp, setUpTask } from './set-up.js';
import { boundaries, costOf } from './slopes.js';
import type { StructuredTilting } from './tilt.js';

const BATCH = 128;
const PART = 500;
// A pilot that missed the heavy weights understates acceptance, so this margin is passed only by a fault.
const PATIENCE = 100;

/** Makes a function that proposes a batch at random, and gives its log weights less the bound. */
function createProposer(tilting: StructuredTilting): {
  propose(rng: Stream): Float64Array;
  deviations(i: number): Float64Array;
} {
  const swarm = simdSwarm(tilting, BATCH) ?? plainSwarm(tilting, BATCH);
  const blocks = boundaries(tilting.slopes).length - 1;
  return {
    propose(rng) {
      const logWeights = swarm.start(rng);
      for (let block = 0; block < blocks; block++) swarm.advance(block);
      return logWeights;
    },
    deviations: swarm.deviations,
  };
}

interface Accepted {
  draws: Matrix;
  proposals: number;
  accepted: number;
}

const rejectTask: Task<StructuredTilting, { stream: RngState; count: number; limit: number }, Accepted> = {
  name: 'structuredReject',
  prepare(tilting) {
    const { propose, deviations } = createProposer(tilting);
    return ({ stream, count, limit }, report) => {
      const [rng, draws] = [new Stream(stream), new Matrix(count, tilting.sites.length)];
      let [proposals, accepted] = [0, 0];
      for (; accepted < count; proposals += BATCH) {
        if (proposals > limit)
          throw new NumericalError(
            `only ${accepted} of ${proposals} proposals were accepted; use method: 'auto'`,
          );
        report(accepted / count);
        propose(rng).forEach((logWeight, i) => {
          if (rng.exponential() > -logWeight && accepted++ < count)
            placePoint(tilting, deviations(i), draws.data, (accepted - 1) * draws.columns);
        });
      }
      return { draws, proposals, accepted };
    };
  },
};

export const STRUCTURED_SAMPLING_TASKS: readonly Task<never, never, unknown>[] = [
  setUpTask,
  rejectTask,
  sparseGibbsTask,
];

function* drawExactly(
  tilting: StructuredTilting,
  rows: number,
  logAcceptance: number,
  rng: Stream,
): Plan<Accepted> {
  const total = { draws: new Matrix(rows, tilting.sites.length), proposals: 0, accepted: 0 };
  yield* foldRound({
    task: rejectTask,
    shared: tilting,
    parts: Array.from(range(Math.ceil(rows / PART)), (part) => {
      const count = clamp(rows - part * PART, 0, PART);
      return {
        stream: rng.split(part).save(),
        count,
        limit: PATIENCE * (count + 10) * Math.exp(-logAcceptance),
      };
    }),
    stage: 'sampling',
    fold({ draws, proposals, accepted }, part) {
      total.draws.data.set(draws.data, part * PART * draws.columns);
      total.proposals += proposals;
      total.accepted += accepted;
    },
  });
  return total;
}

// Up to here, a Markov covariance is better formed for HMC, whose draws are nearly independent.
const FEW = 1000;

/**
 * Draws without forming the covariance: by rejection while that is cheap, and then by Gibbs if the precision is
 * sparse. Undefined if an exact shortcut does not serve, so that the matrix must be formed after all.
 */
export function* sampleStructured(
  problem: Problem,
  treatment: Treatment,
  wanted: string,
  options: ChainOptions,
  rng: Stream,
): Plan<{ draws: Draws; diagnostics: SamplingDiagnostics; warnings: string[] } | undefined> {
  const { lower, upper } = problem.limits;
  const d = lower.length;
  const sparse = treatment === 'exact' ? problem.structure?.type === 'markov' : treatment.type === 'vecchia';
  const pinned = lower.findIndex((limit, i) => limit === upper[i]);
  if (pinned >= 0 || !['auto', 'exact', ...(sparse ? ['gibbs'] : [])].includes(wanted)) {
    if (treatment === 'exact') return undefined;
    const need = pinned >= 0 ? `equal limits, as of coordinate ${pinned}, need` : `method '${wanted}' needs`;
    throw new InputError(`${need} the whole covariance; pass approximation: 'none'`);
  }
  const { tilting, approximated } = yield* setUp(problem, range(d), treatment, 'draws');
  const label = approximated ? { approximation: approximated.approximation } : {};
  const { chains, draws: each } = resolveDrawOptions(options, 'exact');
  const logAcceptance = Math.min(logMeanExp(createProposer(tilting).propose(rng.split('pilot'))), 0);
  const cost = chains * each * (costOf(tilting.slopes) + STEP_COST * d) * Math.exp(-logAcceptance);
  if (wanted === 'exact') refuseHopeless(cost, logAcceptance, chains * each);
  if (wanted === 'exact' || (wanted === 'auto' && (cost <= CHEAP || logAcceptance > -3))) {
    const { draws, proposals, accepted } = yield* drawExactly(tilting, chains * each, logAcceptance, rng);
    const diagnostics = { method: 'exact', acceptance: accepted / proposals, ...label } as const;
    return { draws: new Draws(draws, { independent: true }), diagnostics, warnings: defectWarnings(tilting) };
  }
  if (treatment === 'exact' && wanted === 'auto' && (!sparse || d <= FEW)) return undefined;
  if (!sparse) {
    throw new NumericalError(
      "too few proposals would be accepted; for a Markov chain, pass approximation: 'vecchia' or 'none'",
    );
  }
  const names = Array.from(range(d), (k) => `x${k}`);
  const { draws } = yield* runChains(sparseGibbsTask, tilting, {
    ...resolveDrawOptions(options, 'gibbs'),
    rng,
    names,
  });
  const { warnings, ...mixing } = diagnoseChains(draws);
  return { draws, diagnostics: { method: 'gibbs', ...mixing, ...label }, warnings };
}
