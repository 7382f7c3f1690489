import type { Plan } from '@finetti/core/internal';
import { log1mExp, logAddExp, logSumExp, standardLogCdf } from '@finetti/dists/internal';
import { subBox } from '../box/box.js';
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

/**
 * The probability of falling outside the box. Where that is rare, 1 − P has no correct digit, so it is summed
 * over the walls, likeliest first: beyond this wall, and within all earlier ones.
 */
export function* outsideProbability(problem: Problem, settings: Settings): Plan<Estimate> {
  const { box } = problem;
  const indices = constrained(box);
  if (!indices) return known(0);
  const walls = indices
    .flatMap((i) => {
      const sd = Math.sqrt(box.cov.data[i * (box.cov.rows + 1)]);
      return [
        { i, side: 'lower' as const, logMass: standardLogCdf((box.lower[i] - box.mean[i]) / sd) },
        { i, side: 'upper' as const, logMass: standardLogCdf((box.mean[i] - box.upper[i]) / sd) },
      ];
    })
    .filter(({ logMass }) => logMass > -Infinity)
    .sort((a, b) => b.logMass - a.logMass);
  if (logSumExp(walls.map(({ logMass }) => logMass)) > Math.log(0.1)) {
    // The likeliest wall alone bounds the answer from below, which tells how well P must be known.
    const tolerance = settings.tolerance * Math.max(Math.exp(walls[0].logMass), 0.1);
    const direct = complementOf(yield* insideProbability(problem, { ...settings, tolerance }));
    if (direct.relativeError <= settings.tolerance) return direct;
  }

  const within = { ...box, lower: box.lower.map(() => -Infinity), upper: box.upper.map(() => Infinity) };
  const earlier = new Set<number>();
  let total = known(-Infinity);
  for (const [index, { i, side, logMass }] of walls.entries()) {
    const others = [...earlier].filter((j) => j !== i);
    const beyond = subBox(within, [i, ...others]);
    [beyond.lower[0], beyond.upper[0]] =
      side === 'lower' ? [-Infinity, box.lower[i]] : [box.upper[i], Infinity];
    // A term is at most its wall's mass, so these tolerances add up in squares to the one asked for.
    const tolerance = settings.tolerance * Math.exp((total.logProbability - logMass) / 2);
    const rng = settings.rng.split('wall').split(index);
    total = sum(total, yield* insideProbability(problemOf(beyond), { ...settings, tolerance, rng }));
    within[side][i] = box[side][i];
    earlier.add(i);
  }
  return total;
}
