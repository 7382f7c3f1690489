import { Matrix, NumericalError } from '@finetti/core';
import { clamp } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import type { Lattice } from '../importance/lattice.js';
import type { Batches } from './batches.js';
import { STEP_COST } from './layout.js';
import { plainBatches } from './plain.js';
import { simdBatches } from './simd.js';
import type { Tilting } from './tilt.js';

/** The work of one whole proposal, in the time of one multiplication of a large matrix product. */
export function proposalCost(dimension: number): number {
  return dimension * (dimension / 2 + STEP_COST);
}

/** The dimension of the lattices that a tilting's weigher takes. A Student-t's radius has the first coordinate. */
export function cubeDimension({ sites, radius }: Tilting): number {
  return sites.length + (radius ? 1 : 0);
}

/** What the walls of a polytope add to the work of a proposal. */
export function wallCost({ walls }: Tilting): number {
  return walls?.attached.reduce((sum, some, k) => sum + some.length * (2 * k + 8), 0) ?? 0;
}

/** `doubles` is the room for a batch's panels: a little for weights, more where most proposals end early. */
function batchesOf(tilting: Tilting, doubles: number): Batches {
  const size = 4 * clamp(Math.floor(doubles / (8 * tilting.sites.length)), 8, 128);
  return simdBatches(tilting, size) ?? plainBatches(tilting);
}

/** Makes a function that copies proposal i into a row of `out`, in the box's own order and units. */
function createCopier(
  { order, sites, scales, limits }: Tilting,
  batches: Batches,
): (i: number, out: Matrix, row: number) => void {
  const modes = scales.map((_, k) => sites[k].mode);
  const offsets = scales.map((_, k) => sites[k].offset);
  // A small df has draws beyond the largest double.
  const [lower, upper] = [limits.lower, limits.upper].map((side) =>
    side.map((limit) => clamp(limit, -Number.MAX_VALUE, Number.MAX_VALUE)),
  );
  return (i, { data, columns: d }, row) => {
    const { values, start, stride } = batches.locate(i);
    const shrink = 1 / batches.stretch(i);
    for (let k = 0, at = start; k < d; k++, at += stride) {
      const x = modes[k] + scales[k] * (shrink * (offsets[k] + values[at]));
      data[row * d + order[k]] = x < lower[k] ? lower[k] : x > upper[k] ? upper[k] : x;
    }
  };
}

/** Gives the log weights, less the bound, of `count` lattice points. Given `points`, it fills their rows too. */
export type Weigher = (lattice: Lattice, first: number, count: number, points?: Matrix) => Float64Array;

export function createWeigher(tilting: Tilting): Weigher {
  const batches = batchesOf(tilting, 2 ** 14);
  const copy = createCopier(tilting, batches);
  return (lattice, first, count, points) => {
    const logWeights = new Float64Array(count);
    for (let done = 0; done < count; done += batches.size) {
      const size = Math.min(batches.size, count - done);
      logWeights.set(batches.weigh(lattice, first + done, size), done);
      for (let i = 0; points && i < size; i++) copy(i, points, done + i);
    }
    return logWeights;
  };
}

export interface ExactDraws {
  draws: Matrix;
  proposals: number;
  /** This can exceed the number of draws, as the last batch is finished. */
  accepted: number;
}

/** Gives independent exact draws by rejection, and throws after `limit` proposals. */
export function createRejecter(tilting: Tilting): (count: number, limit: number, rng: Stream) => ExactDraws {
  const batches = batchesOf(tilting, 2 ** 17);
  const copy = createCopier(tilting, batches);
  return (count, limit, rng) => {
    const draws = new Matrix(count, tilting.sites.length);
    let [proposals, accepted] = [0, 0];
    for (; accepted < count; proposals += batches.size) {
      if (proposals > limit) {
        throw new NumericalError(
          `only ${accepted} of ${proposals} proposals were accepted; use method: 'hmc'`,
        );
      }
      const fresh = batches.accept(rng).accepted;
      for (let i = 0; i < Math.min(fresh, count - accepted); i++) copy(i, draws, accepted + i);
      accepted += fresh;
    }
    return { draws, proposals, accepted };
  };
}

/** The average work of a proposal under rejection, where most end early. */
export function rejectionCost(tilting: Tilting, rng: Stream): number {
  const batches = batchesOf(tilting, 2 ** 17);
  return batches.accept(rng).work / batches.size + wallCost(tilting);
}
