import { type MatrixData, clamp } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { logDetOfFactor, multiply, times, transposeTimes, tryFactor } from '@finetti/linalg/internal';
import {
  CHEAP,
  effectiveSize,
  normalize,
  randomLattice,
  stateCovariance,
  sumWeights,
} from '@finetti/truncnorm/internal';
import { type Frame, laplaceFrame } from './laplace.js';
import { mergeRows } from './merge.js';
import type { LinearModel } from './model.js';
import {
  type StudentProposal,
  logStudentAt,
  studentProposal,
  studentProposer,
  weighingCost,
} from './student.js';

export interface TunedProposal {
  readonly proposal: StudentProposal;
  /** The effective sample size of its weights, as a share of their number. */
  readonly efficiency: number;
}

const NEARLY_NORMAL = 30;
const GOOD = 0.8;
const ALL_BUT_NORMAL = 300;
const EXCELLENT = 0.95;
// In this many dimensions heavy tails cost most of the weights, and a refit could not do better than this.
const [MANY_COLUMNS, FAIR] = [100, 0.5];
// A cost of weighing beside which that of the longer χ² is lost.
const DEAR = 1e5;
// Weights less efficient than this are flattened before they are trusted with a refit.
const USABLE = 0.2;
/** The least efficiency that a pilot can tell from collapse. */
export const PASSABLE = 0.03;
const MAX_ROUNDS = 150;

function efficiencyOf(logWeights: Float64Array): number {
  return effectiveSize(sumWeights(logWeights)) / logWeights.length;
}

/** The same proposal with lighter tails, if a sample from the heavier ones shows that it would do well. */
function lighten(
  proposal: StudentProposal,
  states: MatrixData,
  logWeights: Float64Array,
): TunedProposal | undefined {
  const [heavy, light] = [proposal.df, ALL_BUT_NORMAL].map((df) => logStudentAt(df, states));
  const { logSum } = sumWeights(logWeights);
  const logSquares = sumWeights(logWeights.map((x, i) => 2 * x + heavy[i] - light[i])).logSum;
  const efficiency = Math.min(effectiveSize({ logSum, logSquares }) / states.rows, 1);
  const enough = states.columns < MANY_COLUMNS ? EXCELLENT : FAIR;
  return efficiency > enough ? { proposal: { ...proposal, df: ALL_BUT_NORMAL }, efficiency } : undefined;
}

/** The frame of the weighted mean and covariance of `states`. Undefined if that is singular. */
function refit(
  { frame, basis }: StudentProposal,
  states: MatrixData,
  logWeights: Float64Array,
): Frame | undefined {
  let flattened = logWeights;
  for (let i = 0; i < 400 && efficiencyOf(flattened) < USABLE; i++) flattened = flattened.map((x) => 0.7 * x);
  const weights = normalize(flattened);
  const mean = transposeTimes(states, weights);
  const factor = stateCovariance({ states, weights }, mean);
  if (tryFactor(factor) >= 0) return undefined;
  return {
    center: times(basis.loadings, mean).map((move, j) => frame.center[j] + move),
    spread: multiply(frame.spread, factor),
    logVolume: frame.logVolume + logDetOfFactor(factor) / 2,
  };
}

/**
 * A proposal at the mode. Where the posterior is too skewed for that, as under separation, it gets heavier
 * tails and is refitted to the weighted moments while that helps.
 */
export function tuneProposal({ rows: all, prior }: LinearModel, rng: Stream): TunedProposal {
  const { rows, counts } = mergeRows(all);
  const model = { rows, prior };
  const p = rows.columns;
  const size = Math.max(2000, 100 * p);
  const rounds = Math.min(CHEAP / (size * weighingCost(rows)), MAX_ROUNDS);
  // A refit's own noise costs more than it gains in many dimensions, and so do heavy tails.
  const df = clamp(2 * p, 6, NEARLY_NORMAL);
  let proposal = studentProposal(model, counts, laplaceFrame(model, counts), NEARLY_NORMAL);
  let best = { proposal, efficiency: 0 };
  for (let round = 0, stale = 0, moving = true; ; round++) {
    const { dimension, propose } = studentProposer(proposal);
    const { logWeights, states } = propose(randomLattice(dimension, rng), 0, round ? size : 1000, true);
    const lighter = round === 0 && weighingCost(rows) > DEAR && lighten(proposal, states!, logWeights);
    if (lighter) return lighter;
    const efficiency = efficiencyOf(logWeights);
    stale = moving || efficiency > 1.1 * best.efficiency ? 0 : stale + 1;
    if (efficiency > best.efficiency) best = { proposal, efficiency };
    // One heavy weight can spoil a round, and giving up on that leaves the far poorer tilted weights.
    const patience = best.efficiency < PASSABLE ? 5 : 2;
    if (best.efficiency > GOOD || stale >= patience || round + 2 > rounds) return best;
    const frame = round ? refit(proposal, states!, logWeights) : proposal.frame;
    if (!frame) return best;
    // Under separation the mode's curvature can be many orders off, and weights stay poor until the scale is found.
    moving = round === 0 || frame.logVolume - proposal.frame.logVolume > 0.1 * p;
    proposal = studentProposal(model, counts, frame, df);
  }
}
