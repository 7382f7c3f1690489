import type { Matrix } from '@finetti/core';
import { formatList } from '@finetti/core/internal';
import type { Settings } from './options.js';
import type { GroupState } from './state.js';
import { UNTUNED_RHO } from './tuning/choose.js';
import { LARGEST_RHO } from './tuning/trials.js';

// Ten rows in random order are sorted once in two million times.
const FEWEST_SORTED = 10;
// The likelihood is rough there, so a search can stop just short of the bound.
const NEAR_BOUND = 0.998;
// Where one value holds this share of a column, the roughness begins sooner.
const HEAVY_TIE = 0.05;
const NEAR_BOUND_IF_HEAVY = 0.99;
const FEW_VALUES = 10;

/** How messages speak of the data and of some of its columns. */
export interface Naming {
  data: string;
  columns(columns: number[]): string;
}

export const BY_NUMBER: Naming = {
  data: 'data',
  columns: (columns) => `column${columns.length > 1 ? 's' : ''} ${formatList(columns.map(String))}`,
};

function hasHeavyTie(values: Float64Array): boolean {
  const run = Math.max(Math.ceil(HEAVY_TIE * values.length), 2);
  return values
    .slice()
    .sort()
    .some((x, i, sorted) => x === sorted[i + run - 1]);
}

function isSorted(values: Float64Array): boolean {
  return [1, -1].some((sign) => values.every((x, i) => i === 0 || sign * (x - values[i - 1]) >= 0));
}

/** Reasons not to trust a fit. `scores` are the initial scores of the data. */
export function densityWarnings(
  scores: Matrix,
  settings: Settings,
  groups: readonly GroupState[],
  converged: boolean,
  { columns: name }: Naming,
): string[] {
  const { rows } = scores;
  const columns = Array.from({ length: scores.columns }, (_, j) => scores.column(j));
  const where = (test: (z: Float64Array, j: number) => boolean): number[] =>
    columns.flatMap((z, j) => (test(z, j) ? [j] : []));
  // Ties do no harm in a covariate or a discrete column.
  const hasDensity = (j: number): boolean =>
    j >= settings.covariates && settings.initial[j].type !== 'discrete';
  const tuned = (j: number): boolean => hasDensity(j) && settings.ties[j] >= 0;
  const warnings: string[] = [];

  const atBound = (j: number, bound: number = NEAR_BOUND): boolean =>
    tuned(j) && groups.some((group) => group.rho[group.columns.indexOf(j)] >= bound);
  const tied = where(
    (z, j) =>
      (atBound(j) && new Set(z).size < 0.9 * rows) || (atBound(j, NEAR_BOUND_IF_HEAVY) && hasHeavyTie(z)),
  );
  const narrow = where((_, j) => atBound(j));
  if (tied.length > 0) {
    warnings.push(
      `The search for rho ran towards its bound of ${LARGEST_RHO} because of ties in ${name(tied)}, where the density is a row of spikes; ` +
        'add noise as wide as the rounding, or fix rho.',
    );
  } else if (narrow.length > 0) {
    warnings.push(
      `The search for rho reached its bound of ${LARGEST_RHO} in ${name(narrow)}: the data has detail much finer than the initial ` +
        "distribution; transform it, or give initial a smaller scale, with type 'cauchy' if there are outliers.",
    );
  }
  // Continuous columns can hold a shared ρ below the bound, however discrete another is.
  const discrete = where(
    (z, j) => tuned(j) && !tied.includes(j) && new Set(z).size <= Math.min(FEW_VALUES, rows / 5),
  );
  if (discrete.length > 0) {
    warnings.push(
      `There are few distinct values in ${name(discrete)}, and their ties pull rho up; ` +
        'declare such columns as discrete, add noise as wide as the rounding, or fix rho.',
    );
  }
  if (rows === 1 && settings.ties.some((tie) => tie >= 0))
    warnings.push(`One row cannot tune rho, so it is ${UNTUNED_RHO}.`);
  if (!converged && narrow.length + tied.length === 0) {
    warnings.push(
      'The search for the bandwidths stopped before it converged, at the best that it had seen; ' +
        'raise maxIterations, or use more permutations, which smooth the likelihood.',
    );
  }

  const misplaced = where(
    (z, j) => hasDensity(j) && z.filter((value) => Math.abs(value) > 3).length > rows / 2,
  );
  if (misplaced.length > 0) {
    warnings.push(
      `Most of ${name(misplaced)} lies far out in the initial distribution, which is in the units of the data; ` +
        'leave out its location and scale, and keep standardize on.',
    );
  }
  const sorted = settings.permutations === 0 && rows >= FEWEST_SORTED ? where(isSorted) : [];
  if (sorted.length > 0) {
    warnings.push(
      `The rows are sorted by ${name(sorted)}, and later rows weigh more; leave permutations at its default.`,
    );
  }
  return warnings;
}
