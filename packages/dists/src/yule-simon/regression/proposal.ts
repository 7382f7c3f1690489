// A Student-t proposal in the standardised coordinates. Its tails are heavier than the prior's, so its weights are bounded.
import { Matrix } from '@finetti/core';
import { type MatrixData, type Plan, type Task, clamp, mapRound, range } from '@finetti/core/internal';
import { dot, transposeTimes } from '@finetti/linalg/internal';
import { sampleStudentFactor } from '../../random/gamma.js';
import { type RngState, Stream } from '../../random/rng.js';
import { logSumExp } from '../../special/log-space.js';
import { studentLogDensity } from '../../special/stirling.js';
import { type Posterior, logDensity } from './posterior.js';

export interface Proposal {
  readonly location: Float64Array;
  readonly scale: Float64Array;
}

export interface Problem {
  readonly posterior: Posterior;
  readonly proposal: Proposal;
}

// In many dimensions, heavy tails waste most points.
const dfOf = (dimension: number): number => clamp(2 * dimension + 6, 8, 60);

export function propose({ location, scale }: Proposal, rng: Stream): Float64Array {
  const factor = sampleStudentFactor(dfOf(location.length), rng);
  return location.map((center, j) => center + factor * scale[j] * rng.normal());
}

export function proposalDensity({ location, scale }: Proposal): (u: Float64Array) => number {
  const radial = studentLogDensity(dfOf(location.length), location.length);
  const logVolume = scale.reduce((sum, s) => sum + Math.log(s), 0);
  return (u) =>
    radial(Math.sqrt(u.reduce((sum, x, j) => sum + ((x - location[j]) / scale[j]) ** 2, 0))) - logVolume;
}

/** The proposal with the moments of weighted points. The standard one counts for a few of them. */
export function matchMoments(points: MatrixData, weights: Float64Array): Proposal {
  const { rows, columns, data } = points;
  const trust = 1 / (1 + 5 * dot(weights, weights));
  const mean = transposeTimes(points, weights);
  const squares = new Matrix(
    rows,
    columns,
    data.map((x, k) => (x - mean[k % columns]) ** 2),
  );
  const df = dfOf(columns);
  return {
    location: mean.map((x) => trust * x),
    scale: transposeTimes(squares, weights).map((variance) =>
      Math.sqrt((trust * variance + 1 - trust) * (1 - 1 / df)),
    ),
  };
}

const BATCH = 250;

export const weighTask: Task<Problem, RngState, { points: Float64Array; logWeights: Float64Array }> = {
  name: 'yuleSimonWeights',
  prepare({ posterior, proposal }) {
    const density = proposalDensity(proposal);
    return (stream) => {
      const rng = new Stream(stream);
      const points = new Float64Array(BATCH * proposal.scale.length);
      const logWeights = new Float64Array(BATCH).map((_, s) => {
        const u = propose(proposal, rng);
        points.set(u, s * u.length);
        return logDensity(posterior, u) - density(u);
      });
      return { points, logWeights };
    };
  },
};

/** At least `count` proposed points, and the log of the posterior over the proposal at each. */
export function* weigh(
  problem: Problem,
  count: number,
  rng: Stream,
  stage: string,
): Plan<{ points: Matrix; logWeights: Float64Array }> {
  const parts = Array.from(range(Math.ceil(count / BATCH)), (k) => rng.split(k).save());
  const points = new Matrix(BATCH * parts.length, problem.proposal.scale.length);
  const logWeights = new Float64Array(points.rows);
  (yield* mapRound({ task: weighTask, shared: problem, parts, stage })).forEach((batch, k) => {
    points.data.set(batch.points, k * batch.points.length);
    logWeights.set(batch.logWeights, k * BATCH);
  });
  return { points, logWeights };
}

const PILOT = 500;
const MAX_ROUNDS = 4;

/** Refits the proposal to a skewed posterior while that helps. The efficiency is the ESS of its weights, as a share. */
export function* tuneProposal(
  posterior: Posterior,
  rng: Stream,
): Plan<{ proposal: Proposal; efficiency: number }> {
  let proposal: Proposal = { location: posterior.center.map(() => 0), scale: posterior.center.map(() => 1) };
  let best = { proposal, efficiency: 0 };
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { points, logWeights } = yield* weigh(
      { posterior, proposal },
      PILOT,
      rng.split(round),
      `pilot ${round + 1}`,
    );
    const total = logSumExp(logWeights);
    const weights = logWeights.map((log) => Math.exp(log - total));
    const efficiency = 1 / (PILOT * dot(weights, weights));
    if (efficiency > best.efficiency) best = { proposal, efficiency };
    if (!(efficiency < 0.85 && efficiency > 0.02)) break;
    proposal = matchMoments(points, weights);
  }
  return best;
}
