// A chain records the cluster count at every draw, but whole partitions only at as many as its budget holds.
import type { Clusters } from '../sampler/clusters.js';

/** One draw in full. Its clusters are numbered in the chain's order. */
export interface Snapshot {
  labels: Uint8Array | Int32Array;
  sizes: number[];
  places: number[];
  /** The chances that a new point joins each cluster, and then a new one. They sum to 1 on average. */
  weights: Float64Array;
  /** One cluster after another. */
  components: Float64Array;
  /** The prior's random parameters, and then the base's. */
  parameters: number[];
}

/** The draws whose number is a multiple of `stride`. */
export interface Archive {
  snapshots: Snapshot[];
  stride: number;
  seen: number;
  bytes: number;
}

const MAX_SNAPSHOTS = 5000;

const bytesOf = ({ labels, components, sizes }: Snapshot): number =>
  labels.byteLength + components.byteLength + 24 * sizes.length + 1000;

export function takeSnapshot(
  { labels, active, sizes, places }: Clusters,
  bySlot: readonly Float64Array[],
  weights: Float64Array,
  parameters: number[],
): Snapshot {
  const size = bySlot[active[0]].length;
  const components = new Float64Array(active.length * size);
  const position = sizes.slice();
  active.forEach((slot, j) => components.set(bySlot[slot], (position[slot] = j) * size));
  const numbered = new (active.length <= 256 ? Uint8Array : Int32Array)(labels.length);
  for (let i = 0; i < labels.length; i++) numbered[i] = position[labels[i]];
  return {
    labels: numbered,
    sizes: active.map((slot) => sizes[slot]),
    places: active.map((slot) => places[slot]),
    weights,
    components,
    parameters,
  };
}

/** Counts a draw, and keeps it if it is due. A full archive drops every other one, and doubles its stride. */
export function offer(archive: Archive, budget: number, take: () => Snapshot): void {
  if (archive.seen++ % archive.stride !== 0) return;
  const snapshot = take();
  const count = archive.snapshots.push(snapshot);
  archive.bytes += bytesOf(snapshot);
  if (count <= MAX_SNAPSHOTS && (archive.bytes <= budget || count < 4)) return;
  archive.snapshots = archive.snapshots.filter((_, s) => s % 2 === 0);
  archive.bytes = archive.snapshots.reduce((sum, kept) => sum + bytesOf(kept), 0);
  archive.stride *= 2;
}

/** Equally many from each chain, evenly spaced, and about `most` in all at the most. */
export function evenSnapshots(archives: readonly Archive[], most: number = Infinity): Snapshot[] {
  const widest = archives.reduce((top, { stride }) => Math.max(top, stride), 1);
  const stride =
    widest * Math.max(1, Math.ceil((archives.length * Math.ceil(archives[0].seen / widest)) / most));
  return archives.flatMap((archive) =>
    archive.snapshots.filter((_, s) => (s * archive.stride) % stride === 0),
  );
}

/** Views of the components of a snapshot. */
export function componentsOf({ components, sizes }: Snapshot): Float64Array[] {
  const size = components.length / sizes.length;
  return sizes.map((_, j) => components.subarray(j * size, (j + 1) * size));
}
