import { type Plan, clamp, formatNumber, range } from '@finetti/core/internal';
import { logSumExp, standardLogCdf } from '@finetti/dists/internal';
import { gatherEntries } from '@finetti/linalg/internal';
import type { Problem } from '../box/prepared.js';
import { filterParticles } from '../particles/filter.js';
import { type Estimate, type Settings, known } from '../probability/estimate.js';
import { entriesOf } from './covariance.js';
import { type Approximated, type Treatment, setUp } from './set-up.js';

export function approximationWarnings(
  { approximation, approximationError }: Approximated,
  error: number,
): string[] {
  if (approximationError <= Math.max(2 * error, 0.02)) return [];
  const cure =
    approximation === 'vecchia'
      ? 'raise neighbors, or use tileLowRank()'
      : "lower the approximation's tolerance";
  return [
    `The approximate covariance may move the log probability by ${formatNumber(approximationError, 2)}, which relativeError does not include; ${cure}.`,
  ];
}

export function* structuredProbability(
  problem: Problem,
  approximation: Treatment,
  settings: Settings,
): Plan<Estimate & { approximated?: Approximated }> {
  const { lower, upper } = problem.limits;
  if (lower.some((limit, i) => limit === upper[i])) return known(-Infinity);
  const kept = range(lower.length).filter((i) => lower[i] > -Infinity || upper[i] < Infinity);
  if (kept.length === 0) return known(0);
  const { tilting, approximated } = yield* setUp(problem, kept, approximation, 'probability');
  const { logMean, resampled, ...spread } = yield* filterParticles(tilting, settings);
  const { logCenter, logUpperBound } = tilting;
  return {
    logProbability: Math.min(logCenter + logMean, logUpperBound),
    logLowerBound: -Infinity,
    logUpperBound,
    ...spread,
    particles: resampled,
    approximated,
  };
}

/** The probability of falling outside, from that of the inside. The walls' own masses bound it, however rare it is. */
export function boundOutside<T extends Estimate>({ limits, structure }: Problem, outside: T): T {
  const { mean, lower, upper } = limits;
  const entries = entriesOf(structure!);
  const walls = Array.from(mean).flatMap((center, i) => {
    const sd = Math.sqrt(gatherEntries(entries, Int32Array.of(i)).data[0]);
    return [standardLogCdf((lower[i] - center) / sd), standardLogCdf((center - upper[i]) / sd)];
  });
  const logLowerBound = walls.reduce((most, wall) => Math.max(most, wall));
  const logUpperBound = Math.min(logSumExp(walls), 0);
  const relativeError = logUpperBound > -Infinity ? (logUpperBound - logLowerBound) / 2 : 0;
  if (outside.relativeError < Math.min(relativeError, 1) && outside.logProbability > -Infinity) {
    const logProbability = clamp(outside.logProbability, logLowerBound, logUpperBound);
    return { ...outside, logProbability, logLowerBound, logUpperBound };
  }
  return {
    ...outside,
    logProbability: logUpperBound - relativeError,
    relativeError,
    logLowerBound,
    logUpperBound,
  };
}
