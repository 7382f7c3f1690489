import { InputError } from '@finetti/core';
import { checkAllocation } from '@finetti/core/internal';
import { scaledLocations } from '@finetti/linalg/internal';
import type { Limits } from '../box/box.js';
import type { CheckedApproximation } from './approximation.js';
import { type Structure, entriesOf } from './covariance.js';
import { findLead, isSmooth } from './lead.js';
import { factorLowRank } from './low-rank.js';
import { factorMarkov } from './markov.js';
import { type Factorisation, boundaries } from './slopes.js';
import { factorTiles, splitTiles } from './tiles.js';
import { factorVecchia, findNeighborhoods } from './vecchia.js';

/** A factorisation, and if it is approximate, how to make coarser ones in the same order. */
export interface Factored {
  readonly factorisation: Factorisation;
  readonly coarser?: readonly (() => Factorisation | undefined)[];
}

// The most locations in a leading tile, whose columns of the factor are dense.
const MAX_LEAD = 1000;

function refuseKernel(): never {
  throw new InputError(
    'the kernel matrix is singular or indefinite, as with repeated locations or a very smooth kernel; add a nugget',
  );
}

/** Factorises the covariance of the `kept` coordinates, which ascend. */
export function factorStructure(
  limits: Limits,
  structure: Structure,
  kept: Int32Array,
  wanted: CheckedApproximation | 'exact',
): Factored {
  if (structure.type === 'markov')
    return { factorisation: factorMarkov(structure.correlations, structure.variances, kept) };
  if (structure.type === 'lowRank')
    return { factorisation: factorLowRank(limits, structure.loadings, structure.diagonal, kept) };
  const entries = entriesOf(structure);
  const d = kept.length;
  const approximation = wanted as CheckedApproximation;
  if (approximation.type === 'vecchia') {
    const width = Math.min(approximation.neighbors, d);
    checkAllocation(`${width} neighbors of ${d} coordinates`, 4 * d * width, 'use fewer neighbors');
    const neighborhoods = findNeighborhoods(entries, kept, width);
    return {
      factorisation: factorVecchia(entries, neighborhoods, width) ?? refuseKernel(),
      // Its error changes sign as neighbours are added, so one comparison can agree by chance.
      coarser:
        width < d
          ? [1, 2].map((halvings) => () => factorVecchia(entries, neighborhoods, width >> halvings))
          : [],
    };
  }
  const { tileSize = Math.ceil(2.5 * Math.sqrt(d)) } = approximation;
  checkAllocation(`tiles of ${d} coordinates`, 3 * d * Math.min(tileSize, d), 'use approximation: vecchia()');
  const locations = scaledLocations(structure.kernel, structure.locations);
  let tiles = splitTiles(locations, kept, tileSize);
  const led = tiles.length > 2 && isSmooth(entries, tiles);
  if (led) {
    const lead = findLead(limits, entries, kept, [tileSize, Math.min(MAX_LEAD, d >> 1)]);
    const taken = new Set(lead);
    const rest = kept.filter((i) => !taken.has(i));
    tiles = [lead, ...splitTiles(locations, rest, tileSize)];
  }
  // Truncation can cost a smooth kernel its definiteness, which a tighter tolerance restores.
  for (let tolerance = approximation.tolerance, last = false; !last; tolerance /= 100) {
    last = tolerance < 1e-11;
    const factorisation = factorTiles(limits, entries, tiles, tolerance, true, led);
    if (!factorisation) continue;
    const cuts = boundaries(factorisation.slopes).filter(
      (cut) => !led || cut === 0 || cut >= tiles[0].length,
    );
    const ordered = cuts.slice(1).map((end, b) => factorisation.order.subarray(cuts[b], end));
    const at = (factor: number): Factorisation | undefined =>
      factorTiles(limits, entries, ordered, factor * tolerance, false, led);
    return { factorisation, coarser: [() => at(10) ?? at(0.1)] };
  }
  return refuseKernel();
}
