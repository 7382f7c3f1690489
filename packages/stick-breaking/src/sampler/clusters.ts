import type { Rng } from '@finetti/dists';

/** A partition as a chain holds it. A cluster keeps its slot for as long as it has items. Plain data. */
export interface Clusters {
  /** The slot of each item, or −1 while it is being moved. */
  labels: Int32Array;
  /** The occupied slots: in stick order, if the prior has one. */
  active: number[];
  free: number[];
  /** By slot. */
  sizes: number[];
  /** By slot, the number of its stick. Only truncated sticks use it. */
  places: number[];
}

/** From labels 0…k − 1, all of which occur. */
export function createClusters(labels: Int32Array): Clusters {
  const sizes: number[] = new Array(labels.reduce((a, b) => Math.max(a, b)) + 1).fill(0);
  for (const label of labels) sizes[label]++;
  return { labels, active: sizes.map((_, j) => j), free: [], sizes, places: sizes.map((_, j) => j) };
}

/** A slot that is not active, and is the caller's until it is placed or pushed on `free`. */
export function takeSlot(clusters: Clusters): number {
  if (clusters.free.length > 0) return clusters.free.pop()!;
  clusters.places.push(0);
  return clusters.sizes.push(0) - 1;
}

/** Takes a slot out of the order, and returns where it stood. */
export function withdraw({ active }: Clusters, slot: number): number {
  const position = active.indexOf(slot);
  for (let j = position + 1; j < active.length; j++) active[j - 1] = active[j];
  active.pop();
  return position;
}

/** Calls `visit` for each cluster with its items, which are a view of `scratch`. */
export function eachCluster(
  { labels, active, sizes }: Clusters,
  scratch: Int32Array,
  visit: (slot: number, items: Int32Array) => void,
): void {
  const ends = sizes.slice();
  let start = 0;
  for (const slot of active) {
    ends[slot] = start;
    start += sizes[slot];
  }
  for (let i = 0; i < labels.length; i++) scratch[ends[labels[i]]++] = i;
  for (const slot of active) visit(slot, scratch.subarray(ends[slot] - sizes[slot], ends[slot]));
}

/** The prior's side of the sampler, at fixed values of its parameters and latent variable. */
export interface Urn {
  /** With one item out: the weights of joining each active cluster, and then of a new one. */
  weigh(clusters: Clusters, out: Float64Array): void;
  /** With `size` items out: the log weight of their making a cluster, summed over the places that it may take. */
  logOpen(clusters: Clusters, size: number): number;
  /** The log weight, on the same scale, of their joining the cluster in `slot`. */
  logGrow(clusters: Clusters, slot: number, size: number): number;
  /** Makes a slot active, at a place drawn given its size. */
  place(clusters: Clusters, slot: number, rng: Rng): void;
  /** Of the partition with its order and the latent variable, up to a factor that no parameter changes. */
  logProbability(clusters: Clusters): number;
  /** Unbiased for the chances that one more item joins each cluster, and then a new one. */
  predict(clusters: Clusters): Float64Array;
  /** Moves that change only the order. */
  reorder?(clusters: Clusters, rng: Rng): void;
}

/** The likelihood's side of the sampler. It holds what it needs of each cluster by slot. */
export interface ClusterModel {
  add(item: number, slot: number): void;
  /** Other items remain in the cluster. */
  remove(item: number, slot: number): void;
  /** The cluster has lost its only item. */
  vacate(item: number, slot: number, rng: Rng): void;
  /** Of an item that is in no cluster, were it to join this one. */
  logPredictive(item: number, slot: number): number;
  /** The same for a new cluster. */
  logNew(item: number, rng: Rng): number;
  /** Starts a cluster with the item. */
  open(item: number, slot: number, rng: Rng): void;
  /** A quicker draw of a place in `active`, or one past it, by weight times predictive. It may give up with −1. */
  pick?(item: number, active: readonly number[], weights: Float64Array, rng: Rng): number;
  /** Without it there are no split-merge moves. */
  readonly splitter?: Splitter;
}

/** What split-merge moves need. The first three members only guide the proposal, so they may approximate. */
export interface Splitter {
  begin(first: number, second: number): void;
  /** The predictive density of the item on the second side, over that on the first. */
  odds(item: number): number;
  put(item: number, side: number): void;
  /** The log marginal likelihood of a cluster; if it has parameters, their log importance weight under `propose`. */
  logEvidence(slot: number, items: Int32Array): number;
  /** Builds a cluster of the items in a slot that is not active, and returns its `logEvidence`. */
  propose(slot: number, items: Int32Array, rng: Rng): number;
}
