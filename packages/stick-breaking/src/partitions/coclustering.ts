import { Matrix } from '@finetti/core';
import { checkAllocation } from '@finetti/core/internal';
import { type LabelDraws, distinctDraws, groupItems, readDraws } from './labels.js';

/** The n × n matrix of the share of draws in which two items are in one cluster. */
export function coclustering(draws: LabelDraws): Matrix {
  const reader = readDraws(draws);
  const { n, count } = reader;
  checkAllocation(
    `the co-clustering of ${n} items`,
    n * n,
    'pass only some columns; estimatePartition does not need it',
  );
  const data = new Float64Array(n * n);
  for (const { draw, copies } of distinctDraws(reader)) {
    const partition = reader.read(draw);
    const { starts, items } = groupItems(partition);
    for (let a = 0; a < n; a++) {
      const row = items[a] * n;
      for (let b = starts[partition.labels[items[a]]]; b <= a; b++) data[row + items[b]] += copies;
    }
  }
  for (let i = 0; i < n; i++) for (let j = 0; j <= i; j++) data[j * n + i] = data[i * n + j] /= count;
  return new Matrix(n, n, data);
}
