import { InputError } from '@finetti/core';
import { type Plan, type Task, soloRound, soloTask } from '@finetti/core/internal';
import type { Problem } from '../box/prepared.js';
import { type CheckedApproximation, tileLowRank, vecchia } from './approximation.js';
import { factorStructure } from './factor.js';
import { type StructuredTilting, tiltStructured } from './tilt.js';

/** An approximation, or the exact shortcut of a low-rank or Markov covariance. */
export type Treatment = CheckedApproximation | 'exact';
export type Purpose = 'probability' | 'draws';

// Up to these dimensions the matrix is cheap to form, and its full reordering lowers the variance.
const DENSE = { lowRank: 100, markov: 100, probability: 1000, draws: 3000 };
// Tiles take every entry of the kernel matrix through a triangular solve.
const TILED = 30_000;

/** Undefined if the covariance is a matrix, or is better formed as one. */
export function chooseTreatment(
  { limits, structure }: Problem,
  wanted: CheckedApproximation | 'auto' | 'none',
  purpose: Purpose,
): Treatment | undefined {
  const d = limits.mean.length;
  if (typeof wanted === 'object') {
    if (structure?.type === 'kernel') return wanted;
    throw new InputError(
      `${wanted.type}() approximates a kernelCovariance; pass one as cov, or leave approximation out`,
    );
  }
  if (structure?.type !== 'kernel') return structure && d > DENSE[structure.type] ? 'exact' : undefined;
  if (wanted === 'none' || d <= DENSE[purpose]) return undefined;
  return purpose === 'probability' && d <= TILED ? tileLowRank() : vecchia();
}

/** What an approximate covariance may do to the log probability. */
export interface Approximated {
  readonly approximation: 'tileLowRank' | 'vecchia';
  /** How far the bound moves under coarser approximations. It usually overstates the bias. */
  readonly approximationError: number;
}

// Newton's decrement. Weights make up for an inexact tilt, but rejection cannot.
const TOLERANCE = { probability: 1e-3, draws: 1e-14 };

interface Request extends Pick<Problem, 'limits' | 'structure'> {
  kept: Int32Array;
  treatment: Treatment;
  purpose: Purpose;
}

interface SetUp {
  tilting: StructuredTilting;
  approximated?: Approximated;
}

function factorAndTilt({ limits, structure, kept, treatment, purpose }: Request): SetUp {
  const { factorisation, coarser = [] } = factorStructure(limits, structure!, kept, treatment);
  const tilting = tiltStructured(limits, factorisation, TOLERANCE[purpose]);
  if (treatment === 'exact') return { tilting };
  const gaps = coarser.map((factor, k) => {
    const rough = factor();
    const gap = rough
      ? tiltStructured(limits, rough, TOLERANCE.probability).logCenter - tilting.logCenter
      : Infinity;
    return Math.abs(gap) / (k + 1);
  });
  return {
    tilting,
    approximated: { approximation: treatment.type, approximationError: Math.max(0, ...gaps) },
  };
}

export const setUpTask: Task<Request, null, SetUp> = /* @__PURE__ */ soloTask('setUp', factorAndTilt);

/** Factorises and tilts the `kept` coordinates, once for each prepared box. */
export function setUp(
  { limits, structure, rememberPlan }: Problem,
  kept: Int32Array,
  treatment: Treatment,
  purpose: Purpose,
): Plan<SetUp> {
  const round = soloRound(setUpTask, { limits, structure, kept, treatment, purpose });
  return rememberPlan(`structured ${purpose} ${JSON.stringify(treatment)}`, round);
}
