import { type Plan, diagonal, range, select } from '@finetti/core/internal';
import { Student, log1mExp, logAddExp, logSumExp } from '@finetti/dists/internal';
import { type Limits, subBox } from '../box/box.js';
import { type Problem, problemOf } from '../box/prepared.js';
import { type Estimate, type Settings, jointEffort, known } from './estimate.js';
import { constrained, insideProbability } from './inside.js';

export function complementOf<T extends Estimate>(inside: T): T {
  const logProbability = log1mExp(inside.logProbability);
  return {
    ...inside,
    logProbability,
    relativeError: inside.relativeError * Math.exp(inside.logProbability - logProbability),
    logLowerBound: log1mExp(inside.logUpperBound),
    logUpperBound: log1mExp(inside.logLowerBound),
  };
}

function sum(a: Estimate, b: Estimate): Estimate {
  const logProbability = logAddExp(a.logProbability, b.logProbability);
  const error = (term: Estimate): number =>
    term.relativeError && term.relativeError * Math.exp(term.logProbability - logProbability);
  return {
    logProbability: Math.min(logProbability, 0),
    relativeError: Math.hypot(error(a), error(b)),
    logLowerBound: Math.min(logAddExp(a.logLowerBound, b.logLowerBound), 0),
    logUpperBound: Math.min(logAddExp(a.logUpperBound, b.logUpperBound), 0),
    ...jointEffort(a, b),
  };
}

/** Variables with limits, none of them constant, and how to find the probability that all or some are within limits. */
export interface Events {
  readonly limits: Limits;
  readonly sds: Float64Array;
  readonly df: number;
  whole(settings: Settings): Plan<Estimate>;
  part(
    indices: readonly number[],
    lower: Float64Array,
    upper: Float64Array,
    settings: Settings,
  ): Plan<Estimate>;
}

/**
 * The probability that some limit fails. Where that is rare, 1 − P has no correct digit, so it is summed
 * over the walls, likeliest first: beyond this wall, and within all earlier ones.
 */
export function* complementProbability(
  { limits, sds, df, whole, part }: Events,
  settings: Settings,
): Plan<Estimate> {
  const student = new Student(df);
  const walls = [...range(sds.length)]
    .flatMap((i) => [
      { i, side: 'lower' as const, logMass: student.logCdf((limits.lower[i] - limits.mean[i]) / sds[i]) },
      { i, side: 'upper' as const, logMass: student.logCdf((limits.mean[i] - limits.upper[i]) / sds[i]) },
    ])
    .filter(({ logMass }) => logMass > -Infinity)
    .sort((a, b) => b.logMass - a.logMass);
  if (logSumExp(walls.map(({ logMass }) => logMass)) > Math.log(0.1)) {
    // The likeliest wall alone bounds the answer from below, which tells how well P must be known.
    const tolerance = settings.tolerance * Math.max(Math.exp(walls[0].logMass), 0.1);
    const direct = complementOf(yield* whole({ ...settings, tolerance }));
    if (direct.relativeError <= settings.tolerance) return direct;
  }

  const within = { lower: sds.map(() => -Infinity), upper: sds.map(() => Infinity) };
  const earlier = new Set<number>();
  let total = known(-Infinity);
  for (const [index, { i, side, logMass }] of walls.entries()) {
    const indices = [i, ...[...earlier].filter((j) => j !== i)];
    const [lower, upper] = [select(within.lower, indices), select(within.upper, indices)];
    [lower[0], upper[0]] = side === 'lower' ? [-Infinity, limits.lower[i]] : [limits.upper[i], Infinity];
    // A term is at most its wall's mass, so these tolerances add up in squares to the one asked for.
    const tolerance = settings.tolerance * Math.exp((total.logProbability - logMass) / 2);
    const rng = settings.rng.split('wall').split(index);
    total = sum(total, yield* part(indices, lower, upper, { ...settings, tolerance, rng }));
    within[side][i] = limits[side][i];
    earlier.add(i);
  }
  return total;
}

/** The probability of falling outside a box of full rank. */
export function* outsideProbability(problem: Problem, settings: Settings): Plan<Estimate> {
  const indices = constrained(problem.box);
  if (!indices) return known(0);
  const [box, { df }] = [subBox(problem.box, indices), problem];
  const events: Events = {
    limits: box,
    sds: diagonal(box.cov).map(Math.sqrt),
    df,
    whole: (own) => insideProbability(problem, own),
    part: (some, lower, upper, own) =>
      insideProbability(problemOf({ ...subBox(box, some), lower, upper }, df), own),
  };
  return yield* complementProbability(events, settings);
}
