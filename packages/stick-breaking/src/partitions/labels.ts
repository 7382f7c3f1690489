import { InputError, type Matrix, type MatrixLike } from '@finetti/core';
import { describeValue, isArrayLike, isMatrixLike, toMatrix } from '@finetti/core/internal';

/** A label for each item. Items with equal labels share a cluster, and the labels mean nothing else. */
export type Labels = ArrayLike<unknown>;

/** One partition a row. */
export type LabelDraws = MatrixLike | readonly Labels[];

/** Clusters numbered from 0 in order of appearance. */
export interface Partition {
  labels: Int32Array;
  clusters: number;
}

/** Writes the labels to `out`, numbered in order of appearance, and returns the number of clusters. */
export function renumber(name: string, labels: Labels, out: Int32Array): number {
  // Small whole numbers, the usual labels, do without the map.
  const small: number[] = new Array(Math.min(labels.length + 1, 1024)).fill(-1);
  const others = new Map<unknown, number>();
  let clusters = 0;
  for (let i = 0; i < labels.length; i++) {
    const label = labels[i];
    if (typeof label === 'number' && (label | 0) === label && label >= 0 && label < small.length) {
      if (small[label | 0] < 0) small[label | 0] = clusters++;
      out[i] = small[label | 0];
      continue;
    }
    if (label === undefined || label === null || Number.isNaN(label) || isArrayLike(label)) {
      throw new InputError(
        `${name}[${i}] must be a label, such as a number or a string, got ${describeValue(label)}`,
      );
    }
    if (!others.has(label)) others.set(label, clusters++);
    out[i] = others.get(label)!;
  }
  return clusters;
}

export function toPartition(name: string, value: unknown, length?: number): Partition {
  if (!isArrayLike(value) || value.length === 0) {
    throw new InputError(`${name} must be an array with a label for each item, got ${describeValue(value)}`);
  }
  if (length !== undefined && value.length !== length) {
    throw new InputError(`${name} must have a label for each of ${length} items, got ${value.length}`);
  }
  const labels = new Int32Array(value.length);
  return { labels, clusters: renumber(name, value, labels) };
}

/** Draws that are checked as they are read, one at a time, so that they are never all copied. */
export interface DrawReader {
  count: number;
  n: number;
  read(draw: number): Partition;
}

export function readDraws(draws: unknown): DrawReader {
  if (!isMatrixLike(draws)) {
    throw new InputError(
      `draws must be a Matrix or an array of rows of labels, one row a draw, got ${describeValue(draws)}`,
    );
  }
  const source: ArrayLike<unknown> | Matrix = isArrayLike(draws) ? draws : toMatrix('draws', draws);
  const [count, n] = isArrayLike(source)
    ? [source.length, (source[0] as Labels).length]
    : [source.rows, source.columns];
  if (count === 0 || n === 0) throw new InputError(`draws must have a draw and an item, got ${count} × ${n}`);
  const row = (b: number): unknown =>
    isArrayLike(source) ? source[b] : source.data.subarray(b * n, (b + 1) * n);
  return { count, n, read: (b) => toPartition(`draws[${b}]`, row(b), n) };
}

/** The first draw of each distinct partition, with its number of clusters and how often it occurs. */
export function distinctDraws(reader: DrawReader): { draw: number; clusters: number; copies: number }[] {
  const distinct: ReturnType<typeof distinctDraws> = [];
  const byHash = new Map<number, typeof distinct>();
  for (let draw = 0; draw < reader.count; draw++) {
    const { labels, clusters } = reader.read(draw);
    let hash = 0;
    for (let i = 0; i < labels.length; i++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ labels[i], 0x9e3779b1) + 1;
    const alike = byHash.get(hash) ?? [];
    byHash.set(hash, alike);
    const same = alike.find((other) =>
      reader.read(other.draw).labels.every((label, i) => label === labels[i]),
    );
    if (same) same.copies++;
    else {
      alike.push({ draw, clusters, copies: 1 });
      distinct.push(alike[alike.length - 1]);
    }
  }
  return distinct;
}

/** The items of cluster k are `items[starts[k]]` up to before `items[starts[k + 1]]`, in rising order. */
export function groupItems({ labels, clusters }: Partition): { starts: Int32Array; items: Int32Array } {
  const starts = new Int32Array(clusters + 1);
  for (let i = 0; i < labels.length; i++) starts[labels[i] + 1]++;
  for (let k = 0; k < clusters; k++) starts[k + 1] += starts[k];
  const [next, items] = [starts.slice(), new Int32Array(labels.length)];
  for (let i = 0; i < labels.length; i++) items[next[labels[i]]++] = i;
  return { starts, items };
}
