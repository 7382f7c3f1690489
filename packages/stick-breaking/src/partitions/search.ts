// A greedy search after Dahl, Johnson and Müller (2022), which also starts from draws and merges clusters.
import { type Task, range } from '@finetti/core/internal';
import { type Rng, createRng } from '@finetti/dists';
import { shuffle } from '@finetti/dists/internal';
import type { PartitionLoss } from './distances.js';
import { type PackedDraws, Tables } from './tables.js';

const MAX_ROUNDS = 100;
const DISSOLVED = 10;

export interface Search {
  draws: PackedDraws;
  loss: PartitionLoss;
  maxClusters: number;
  seed: number;
}

export interface Found {
  labels: Int32Array;
  objective: number;
  converged: boolean;
}

/** The starts take turns: one of the draws, items seated one by one, the same again, and random labels. */
function begin(
  tables: Tables,
  { draws, maxClusters }: Search,
  start: number,
  order: number[],
  rng: Rng,
): void {
  const size = draws.shares.length;
  if (start % 4 === 0) {
    const draw = rng.integer(size);
    for (const i of order) tables.move(i, Math.min(draws.labels[i * size + draw], maxClusters - 1));
  } else if (start % 4 === 3) {
    for (const i of order) tables.move(i, rng.integer(Math.min(maxClusters, draws.mostClusters)));
  } else for (const i of order) tables.reseat(i);
}

function sweep(tables: Tables, order: number[]): boolean {
  let moved = false;
  for (const i of order) if (tables.reseat(i)) moved = true;
  return moved;
}

/** Borders creep by a few items a sweep, so the items nearest to moving are swept on their own. */
function settle(tables: Tables, order: number[]): void {
  const limit = tables.margins.slice().sort()[order.length >> 4];
  const doubtful = order.filter((i) => tables.margins[i] <= limit);
  for (let round = 0; round < MAX_ROUNDS; round++) if (!sweep(tables, doubtful)) return;
}

/** Joins each pair of clusters that is better as one, which moves of single items seldom can. */
function merge(tables: Tables): boolean {
  const { sizes, labels } = tables;
  let merged = false;
  for (let k = tables.used - 1; k > 0; k--) {
    for (let j = 0; j < k && sizes[k] > 1; j++) {
      if (sizes[j] < 2 || tables.mergeCost(j, k) >= 0) continue;
      labels.forEach((label, i) => label === k && tables.move(i, j));
      merged = true;
    }
  }
  return merged;
}

/** Empties some clusters in turn and seats their items afresh, keeping what lowers the loss. */
function dissolve(tables: Tables, order: number[], rng: Rng): boolean {
  const clusters = shuffle(
    Array.from(range(tables.used)).filter((k) => tables.sizes[k] > 1),
    rng,
  );
  let improved = false;
  let least = tables.objective();
  for (const k of clusters.slice(0, DISSOLVED)) {
    const members = shuffle(
      order.filter((i) => tables.labels[i] === k),
      rng,
    );
    for (const i of members) tables.move(i, -1);
    sweep(tables, members);
    const objective = tables.objective();
    if (objective < least - 1e-11 * (1 + Math.abs(least))) [improved, least] = [true, objective];
    else for (const i of members) tables.move(i, k);
  }
  return improved;
}

export const searchTask: Task<Search, number, Found> = {
  name: 'search',
  prepare: (search) => (start) => {
    const { draws, loss, maxClusters, seed } = search;
    const rng = createRng(seed).split(start);
    const tables = new Tables(draws, loss, maxClusters);
    const inTurn = Array.from(range(draws.n));
    begin(tables, search, start, shuffle([...inTurn], rng), rng);
    let converged = false;
    for (let round = 0; round < MAX_ROUNDS && !converged; round++) {
      // A random order varies the first sweep; after it, the order in memory is quicker.
      const moved = sweep(tables, round === 0 ? shuffle([...inTurn], rng) : inTurn);
      if (moved) settle(tables, inTurn);
      converged = !merge(tables) && !moved && !dissolve(tables, inTurn, rng);
    }
    return { labels: tables.labels, objective: tables.objective(), converged };
  },
};
