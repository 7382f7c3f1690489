// A normal on a box whose coordinates all have a limit, as a product over its independent groups.
import { Matrix } from '@finetti/core';
import { copyOf, range } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { transposeTimes, tryFactor } from '@finetti/linalg/internal';
import { type Box, independentGroups, subBox } from '../box/box.js';
import { randomLattice } from '../importance/lattice.js';
import { normalize, stateCovariance } from '../importance/sample.js';
import { effectiveSize, sumWeights } from '../importance/weights.js';
import { orderAndFactor } from '../tilting/order.js';
import { createWeigher } from '../tilting/proposals.js';
import { type Tilting, tilt } from '../tilting/tilt.js';
import { type Moments, mixMoments, place, weighted } from './moments.js';
import { MOST_SMALL, smallMoments } from './small.js';

/** Plain data. A small group has its moments already, and a large one the proposal that will estimate them. */
export type Group = { readonly indices: readonly number[] } & (
  | { readonly known: Moments; readonly tilting?: undefined }
  | { readonly known?: undefined; readonly tilting: Tilting }
);

const CHUNK = 2048;

/**
 * The covariance must have full rank.
 *
 * @param reorder - The best order lowers the error, but the estimates jump where it changes.
 */
export function toGroups(box: Box, reorder: boolean): Group[] {
  return independentGroups(box.cov, [...range(box.mean.length)]).map((indices) => {
    const part = indices.length === box.mean.length ? box : subBox(box, indices);
    if (indices.length <= MOST_SMALL) return { indices, known: smallMoments(part) };
    const best = reorder ? orderAndFactor(part) : undefined;
    if (best) return { indices, tilting: tilt(part, best) };
    const factor = copyOf(part.cov);
    tryFactor(factor);
    return { indices, tilting: tilt(part, { order: range(indices.length), factor }) };
  });
}

/** The log probability, or where that is not yet known a bound on it. */
export function logBoundOf(groups: readonly Group[]): number {
  return groups.reduce(
    (sum, { known, tilting }) => sum + (known ? known.logProbability : tilting.logUpperBound),
    0,
  );
}

/** Weighted averages over tilted proposals: one pass gives the probability, the mean and the covariance. */
function weighMoments(tilting: Tilting, size: number, rng: Rng): Moments {
  const d = tilting.sites.length;
  const [weigh, lattice] = [createWeigher(tilting), randomLattice(d, rng)];
  const buffer = new Float64Array(Math.min(size, CHUNK) * d);
  let total: Moments | undefined;
  for (let first = 0; first < size; first += CHUNK) {
    const count = Math.min(CHUNK, size - first);
    const states = new Matrix(count, d, buffer.subarray(0, count * d));
    const logWeights = weigh(lattice, first, count, states);
    const [sums, weights] = [sumWeights(logWeights), normalize(logWeights)];
    const mean = transposeTimes(states, weights);
    const cov = stateCovariance({ states, weights }, mean);
    const chunk = { logProbability: sums.logSum, mean, cov, ess: effectiveSize(sums) };
    total = total ? mixMoments([total, chunk]) : chunk;
  }
  return weighted(total!, tilting.logUpperBound - Math.log(size));
}

/** The moments of all groups together, from `size` lattice points for each large one. */
export function groupMoments(groups: readonly Group[], size: number, rng: () => Rng): Moments {
  const parts = groups.map(({ known, tilting }) => known ?? weighMoments(tilting, size, rng()));
  if (parts.length === 1) return parts[0];
  const d = groups.reduce((sum, { indices }) => sum + indices.length, 0);
  const all = { mean: new Float64Array(d), cov: new Matrix(d, d) };
  let [logProbability, ess] = [0, Infinity];
  parts.forEach((part, k) => {
    place(part, groups[k].indices, all);
    logProbability += part.logProbability;
    ess = Math.min(ess, part.ess ?? Infinity);
  });
  return { logProbability, ...all, ess: ess < Infinity ? ess : undefined };
}
