import { InputError, NumericalError } from '@finetti/core';
import { type Plan, type Task, clamp, range, soloRound, soloTask } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import {
  type Box,
  type Limits,
  independentGroups,
  refuseSingular,
  selectLimits,
  subBox,
} from '../box/box.js';
import type { Problem } from '../box/prepared.js';
import { randomLattice } from '../importance/lattice.js';
import { sampleImportance } from '../importance/run.js';
import { type ImportanceTask, type Proposer, importanceTask } from '../importance/task.js';
import { type MeanWeight, effectiveSize, sumWeights } from '../importance/weights.js';
import { filterParticles } from '../particles/filter.js';
import { logOneFactorBox } from '../quadrature/one-factor.js';
import { logSmallBox } from '../quadrature/small-box.js';
import { logSmallStudentBox } from '../quadrature/student.js';
import { asStructured } from '../structured/tilt.js';
import { tiltStudentBox } from '../tilting/body.js';
import { orderAndFactor } from '../tilting/order.js';
import { createWeigher, cubeDimension, proposalCost, wallCost } from '../tilting/proposals.js';
import { type Tilting, logLowerBound } from '../tilting/tilt.js';
import { type Estimate, type Settings, jointEffort, known } from './estimate.js';

export function tiltedProposer(tilting: Tilting): Proposer {
  const weigh = createWeigher(tilting);
  return {
    dimension: cubeDimension(tilting),
    propose: (lattice, first, count) => ({ logWeights: weigh(lattice, first, count) }),
  };
}

export const weighTask: ImportanceTask<Tilting> = /* @__PURE__ */ importanceTask('weigh', tiltedProposer);

// Weights are checked for degeneracy when the bounds are this far apart, and then must keep this share of their number.
const WIDE_BOUNDS = 10;
const LEAST_EFFICIENCY = 0.05;
const PILOT = 512;

function degenerate(tilting: Tilting, rng: Stream): boolean {
  const logWeights = createWeigher(tilting)(randomLattice(tilting.sites.length, rng), 0, PILOT);
  return effectiveSize(sumWeights(logWeights)) < LEAST_EFFICIENCY * PILOT;
}

function product(a: Estimate, b: Estimate): Estimate {
  return {
    logProbability: a.logProbability + b.logProbability,
    relativeError: Math.hypot(a.relativeError, b.relativeError),
    logLowerBound: a.logLowerBound + b.logLowerBound,
    logUpperBound: a.logUpperBound + b.logUpperBound,
    ...jointEffort(a, b),
  };
}

/** The coordinates that can fall outside their limits; undefined if one always does. */
export function constrained({ mean, cov, lower, upper }: Box): number[] | undefined {
  const indices = [...range(mean.length)];
  const fixed = (i: number): boolean => cov.data[i * (cov.rows + 1)] === 0;
  if (indices.some((i) => (fixed(i) ? mean[i] < lower[i] || mean[i] > upper[i] : lower[i] === upper[i])))
    return undefined;
  return indices.filter((i) => !fixed(i) && (lower[i] > -Infinity || upper[i] < Infinity));
}

/** A cone from the centre has the same probability at every radius, and so for every df. */
export function isCone({ mean, lower, upper }: Limits): boolean {
  return mean.every((center, i) =>
    [lower[i], upper[i]].every((limit) => limit === center || !Number.isFinite(limit)),
  );
}

type Bounds = Pick<Estimate, 'logLowerBound' | 'logUpperBound'>;

export function boundsOf(tilting: Tilting): Bounds {
  return {
    logLowerBound: Math.min(logLowerBound(tilting), 0),
    logUpperBound: Math.min(tilting.logUpperBound, 0),
  };
}

export const boundTask: Task<{ box: Box; df: number }, null, Bounds & { tilting: Tilting }> =
  /* @__PURE__ */ soloTask('bound', ({ box, df }) => {
    const tilting = tiltStudentBox(box, df);
    return { tilting, ...boundsOf(tilting) };
  });

/** The mean weight of a tilting, times its bound. */
export function* tiltedProbability(tilting: Tilting, bounds: Bounds, settings: Settings): Plan<Estimate> {
  const slack = bounds.logUpperBound - bounds.logLowerBound;
  const filterable = !tilting.radius && !tilting.walls;
  if (settings.method === 'particles' && !filterable)
    throw new InputError("method 'particles' needs limits on linearly independent variables; use 'auto'");
  const particles =
    settings.method === 'particles' ||
    (settings.method === 'auto' &&
      filterable &&
      slack > WIDE_BOUNDS &&
      degenerate(tilting, settings.rng.split('pilot')));
  const cost = proposalCost(tilting.sites.length) + wallCost(tilting);
  const found = yield* particles
    ? filterParticles(asStructured(tilting), settings)
    : sampleImportance(weighTask, tilting, { ...settings, cost, slack });
  const relativeError = Math.hypot(found.relativeError, tilting.defect);
  return {
    ...withinBounds({ ...found, logMean: tilting.logUpperBound + found.logMean, relativeError }, bounds),
    particles,
  };
}

/** The bounds are certain, so an estimate beyond one only gains by moving to it. */
export function withinBounds({ logMean, relativeError, samples, ess }: MeanWeight, bounds: Bounds): Estimate {
  if (logMean === -Infinity) {
    throw new NumericalError(
      `the region is not empty, but none of ${samples} samples fell in it; its log probability is below ${bounds.logUpperBound}; raise maxSamples`,
    );
  }
  const logProbability = clamp(logMean, bounds.logLowerBound, bounds.logUpperBound);
  return { logProbability, relativeError, ...bounds, samples, ess };
}

function* groupProbability(
  problem: Problem,
  group: number[],
  df: number,
  settings: Settings,
): Plan<Estimate> {
  const box = subBox(problem.box, group);
  if (group.length <= (settings.method === 'auto' ? 3 : 1)) {
    if (!orderAndFactor(box)) refuseSingular();
    const exact = df === Infinity ? logSmallBox(box) : logSmallStudentBox(box, df);
    if (exact !== undefined) return known(exact);
  }
  const { tilting, ...bounds } = yield* problem.rememberPlan(
    `probability ${group}`,
    soloRound(boundTask, { box, df }),
  );
  const integral = settings.method === 'auto' && df === Infinity ? logOneFactorBox(box) : undefined;
  if (integral !== undefined) return { ...known(integral), ...bounds };
  return yield* tiltedProbability(tilting, bounds, settings);
}

/** The probability of the box: a product over its independent groups of coordinates. */
export function* insideProbability(problem: Problem, settings: Settings): Plan<Estimate> {
  const indices = constrained(problem.box);
  if (!indices) return known(-Infinity);
  const df = isCone(selectLimits(problem.box, indices)) ? Infinity : problem.df;
  const groups = independentGroups(problem.box.cov, indices, df);
  const random = groups.filter((group) => group.length > (settings.method === 'auto' ? 3 : 1)).length;
  const tolerance = settings.tolerance / Math.sqrt(random || 1);
  let total = known(0);
  for (const group of groups) {
    total = product(
      total,
      yield* groupProbability(problem, group, df, {
        ...settings,
        tolerance,
        rng: settings.rng.split(group[0]),
      }),
    );
  }
  return total;
}
