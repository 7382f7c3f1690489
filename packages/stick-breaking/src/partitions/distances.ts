import { type Labels, type Partition, groupItems, toPartition } from './labels.js';

/** The variation of information, or Binder's count of the pairs on which two partitions disagree. */
export type PartitionLoss = 'vi' | 'binder';

function clusterSizes({ labels, clusters }: Partition): Int32Array {
  const sizes = new Int32Array(clusters);
  for (let i = 0; i < labels.length; i++) sizes[labels[i]]++;
  return sizes;
}

/** Distances from one partition, in time n each: only the occupied cells of the contingency table are visited. */
export function distanceFrom(a: Partition, loss: PartitionLoss): (b: Partition) => number {
  const { starts, items } = groupItems(a);
  return (b) => {
    const [sizes, shared] = [clusterSizes(b), new Int32Array(b.clusters)];
    let sum = 0;
    for (let k = 0; k < a.clusters; k++) {
      const [from, to] = [starts[k], starts[k + 1]];
      for (let i = from; i < to; i++) shared[b.labels[items[i]]]++;
      for (let i = from; i < to; i++) {
        const l = b.labels[items[i]];
        const both = shared[l];
        if (both === 0) continue;
        // No term is negative, so equal partitions are at exactly 0.
        sum +=
          both *
          (loss === 'vi'
            ? Math.log2(((to - from) * sizes[l]) / (both * both))
            : (to - from + sizes[l]) / 2 - both);
        shared[l] = 0;
      }
    }
    return loss === 'vi' ? sum / items.length : sum;
  };
}

function toPair(a: Labels, b: Labels): [Partition, Partition] {
  const first = toPartition('a', a);
  return [first, toPartition('b', b, first.labels.length)];
}

/** Meilă's (2007) distance between two partitions, in bits: from 0 to log₂ n. */
export function variationOfInformation(a: Labels, b: Labels): number {
  const [first, second] = toPair(a, b);
  return distanceFrom(first, 'vi')(second);
}

/** The number of pairs of items that are together in one partition and apart in the other. */
export function binderDistance(a: Labels, b: Labels): number {
  const [first, second] = toPair(a, b);
  return distanceFrom(first, 'binder')(second);
}

/** Hubert and Arabie's (1985) agreement of two partitions: 1 if they are equal, and on average 0 by chance. */
export function adjustedRandIndex(a: Labels, b: Labels): number {
  const pair = toPair(a, b);
  const disagreements = distanceFrom(pair[0], 'binder')(pair[1]);
  const pairs = (size: number): number => (size * (size - 1)) / 2;
  const [x, y] = pair.map((partition) => clusterSizes(partition).reduce((sum, size) => sum + pairs(size), 0));
  const all = pairs(a.length);
  return disagreements === 0 ? 1 : 1 - (disagreements * all) / (x * (all - y) + y * (all - x));
}
