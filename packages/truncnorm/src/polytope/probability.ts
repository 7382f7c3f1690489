import type { Plan } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { rowGram } from '@finetti/linalg/internal';
import { isDefinite } from '../box/box.js';
import { type Problem, problemOf } from '../box/prepared.js';
import { randomLattice } from '../importance/lattice.js';
import { sampleImportance } from '../importance/run.js';
import type { Proposer } from '../importance/task.js';
import { effectiveSize, sumWeights } from '../importance/weights.js';
import { type Estimate, type Settings, known } from '../probability/estimate.js';
import {
  boundsOf,
  insideProbability,
  isCone,
  tiltedProbability,
  tiltedProposer,
  withinBounds,
} from '../probability/inside.js';
import { type Events, complementProbability } from '../probability/outside.js';
import { type TiltedPolytope, tiltPolytope } from './body.js';
import { fitProposal, fittedCost, fittedProposer, fittedTask } from './fitted.js';
import { type Constraints, regionOf, sdsOf, selectConstraints, simplify } from './region.js';

// With a smaller eigenvalue than this, the rows' correlation matrix has lost half of their digits.
const WELL_CONDITIONED = 1e-8;

/** A log probability that is plain, a box of independent rows, or a polytope. */
type Reduced = number | Problem | TiltedPolytope;

function reduce(given: Constraints, df: number): Reduced {
  const rows = simplify(given);
  if (!rows || rows.lower.some((limit, i) => limit === rows.upper[i])) return -Infinity;
  const { loadings, mean, lower, upper } = rows;
  if (loadings.rows === 0) return 0;
  const cov = loadings.rows <= loadings.columns ? rowGram(loadings) : undefined;
  if (cov && isDefinite(cov, WELL_CONDITIONED)) return problemOf({ mean, cov, lower, upper }, df);
  const tilted = tiltPolytope(rows, isCone(rows) ? Infinity : df);
  return typeof tilted === 'string' ? -Infinity : tilted;
}

const PILOT = 4096;
// Below this effective share of the tilted proposals, it pays to fit another.
const LEAST_EFFICIENCY = 0.01;

function efficiencyOf({ dimension, propose }: Proposer, rng: Stream): number {
  return (
    effectiveSize(sumWeights(propose(randomLattice(dimension, rng), 0, PILOT, false).logWeights)) / PILOT
  );
}

function* probabilityOf(reduced: Reduced, settings: Settings): Plan<Estimate> {
  if (typeof reduced === 'number') return known(reduced);
  if (!('tilting' in reduced)) return yield* insideProbability(reduced, settings);
  const { tilting } = reduced;
  const [bounds, rng] = [boundsOf(tilting), settings.rng.split('fit')];
  const efficiency =
    settings.method === 'auto' && tilting.walls ? efficiencyOf(tiltedProposer(tilting), rng) : 1;
  const fitted = efficiency < LEAST_EFFICIENCY ? fitProposal(tilting, rng) : undefined;
  if (!fitted || efficiencyOf(fittedProposer(fitted), rng) < efficiency)
    return yield* tiltedProbability(tilting, bounds, settings);
  const found = yield* sampleImportance(fittedTask, fitted, { ...settings, cost: fittedCost(fitted) });
  return { ...withinBounds(found, bounds), fitted: true };
}

/** The probability of meeting linear constraints, or of a box under a singular covariance; or of failing to. */
export function* polytopeProbability(
  problem: Problem,
  complement: boolean,
  settings: Settings,
): Plan<Estimate> {
  const { rows: given, df } = regionOf(problem);
  const whole: Events['whole'] = (own) =>
    probabilityOf(
      problem.remember('reduced', () => reduce(given, df)),
      own,
    );
  if (!complement) return yield* whole(settings);
  const rows = simplify(given);
  if (!rows) return known(0);
  const part: Events['part'] = (indices, lower, upper, own) =>
    probabilityOf(reduce({ ...selectConstraints(rows, indices), lower, upper }, df), own);
  return yield* complementProbability({ limits: rows, sds: sdsOf(rows), df, whole, part }, settings);
}
