import { InputError } from '@finetti/core';
import { type Plan, formatNumber, range } from '@finetti/core/internal';
import type { Problem } from '../box/prepared.js';
import { filterParticles } from '../particles/filter.js';
import { type Estimate, type Settings, known } from '../probability/estimate.js';
import { type CheckedApproximation, tileLowRank, vecchia } from './approximation.js';
import { factorStructure } from './factor.js';
import { type StructuredTilting, tiltStructured } from './tilt.js';

// Up to these dimensions the matrix is cheap to form, and its full reordering lowers the variance.
const DENSE = { kernel: 1000, lowRank: 100, markov: 100 };
// The tiles take every entry of the kernel matrix through a triangular solve.
const TILED = 30_000;

/** How to treat the covariance: by an approximation, by an exact shortcut, or if undefined as a matrix. */
export function chooseApproximation(
  { limits, structure }: Problem,
  wanted: CheckedApproximation | 'auto' | 'none',
): CheckedApproximation | 'exact' | undefined {
  const d = limits.mean.length;
  if (structure?.type !== 'kernel') {
    if (typeof wanted !== 'object') return structure && d > DENSE[structure.type] ? 'exact' : undefined;
    throw new InputError(
      `${wanted.type}() approximates a kernelCovariance; pass one as cov, or leave approximation out`,
    );
  }
  if (typeof wanted === 'object') return wanted;
  return wanted === 'none' || d <= DENSE.kernel ? undefined : d <= TILED ? tileLowRank() : vecchia();
}

/** What an approximate covariance may do to the log probability. */
export interface Approximated {
  readonly approximation: 'tileLowRank' | 'vecchia';
  /** How far the bound moves under the next coarser approximation. It usually overstates the bias. */
  readonly approximationError: number;
}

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

function setUp(
  { limits, structure }: Problem,
  kept: Int32Array,
  approximation: CheckedApproximation | 'exact',
): { tilting: StructuredTilting; approximated?: Approximated } {
  const { factorisation, coarser } = factorStructure(
    limits,
    structure!,
    kept,
    approximation === 'exact' ? tileLowRank() : approximation,
  );
  const tilting = tiltStructured(limits, factorisation);
  if (approximation === 'exact') return { tilting };
  const rough = coarser?.();
  const approximationError = rough
    ? Math.abs(tiltStructured(limits, rough).logCenter - tilting.logCenter)
    : Infinity;
  return { tilting, approximated: { approximation: approximation.type, approximationError } };
}

export function* structuredProbability(
  problem: Problem,
  approximation: CheckedApproximation | 'exact',
  settings: Settings,
): Plan<Estimate & { approximated?: Approximated }> {
  const { lower, upper } = problem.limits;
  if (lower.some((limit, i) => limit === upper[i])) return known(-Infinity);
  const kept = range(lower.length).filter((i) => lower[i] > -Infinity || upper[i] < Infinity);
  if (kept.length === 0) return known(0);
  const { tilting, approximated } = problem.remember(`structured ${JSON.stringify(approximation)}`, () =>
    setUp(problem, kept, approximation),
  );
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
