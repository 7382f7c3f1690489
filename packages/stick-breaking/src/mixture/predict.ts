// Summaries over the draws, a point at a time, so that no table of points by draws is made.
import { Matrix } from '@finetti/core';
import { meanAndSd } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { meanError, sampleLogCategorical, summarize } from '@finetti/dists/internal';
import type { Partition } from '../partitions/labels.js';
import type { Atoms } from './kernels/types.js';
import { type Mixtures, logDensities } from './measures.js';
import type { Snapshot } from './snapshots.js';

/** A curve at one point: its posterior mean, its pointwise credible interval, and their Monte Carlo errors. */
export interface BandPoint {
  mean: number;
  lower: number;
  upper: number;
  meanError: number | undefined;
  lowerError: number | undefined;
  upperError: number | undefined;
}

export interface Membership {
  /** A row for each point; a column for each cluster of the partition, and a last one for a new cluster. */
  probability: Matrix;
  /** 0 where the draws all agree, or are too few to tell. */
  probabilityError: Matrix;
}

/** The mean from the predictives, which have the smaller error, and the limits from the random measures. */
export function bandPoint(
  predicted: Float64Array,
  drawn: Float64Array,
  chains: number,
  level: number,
): BandPoint {
  const { lower, upper, lowerError, upperError } = summarize('', drawn, { chains }, level);
  const { mean } = meanAndSd(predicted);
  return { mean, lower, upper, meanError: meanError(predicted, { chains }), lowerError, upperError };
}

/** For each cluster of a draw, the clusters of the partition that it meets, and the share of its items in each. */
function overlaps({ labels, sizes }: Snapshot, partition: Partition): [cluster: number, share: number][][] {
  const counts = new Int32Array(sizes.length * partition.clusters);
  for (let i = 0; i < labels.length; i++) counts[labels[i] * partition.clusters + partition.labels[i]]++;
  return sizes.map((size, j) =>
    Array.from(counts.subarray(j * partition.clusters, (j + 1) * partition.clusters)).flatMap(
      (count, c): [number, number][] => (count > 0 ? [[c, count / size]] : []),
    ),
  );
}

/** A new point joins a cluster of a draw, and takes the label that the partition gives to a random item of it. */
export function membership(
  mixtures: Mixtures,
  snapshots: readonly Snapshot[],
  chains: number,
  partition: Partition,
  points: Matrix,
): Membership {
  const { law, draws } = mixtures;
  const width = partition.clusters + 1;
  const [probability, probabilityError] = [new Matrix(points.rows, width), new Matrix(points.rows, width)];
  const shares = snapshots.map((snapshot) => overlaps(snapshot, partition));
  const totals = new Float64Array(draws.length);
  const joint = Array.from({ length: width }, () => new Float64Array(draws.length));
  const unseen: [number, number][] = [[width - 1, 1]];
  for (let i = 0; i < points.rows; i++) {
    const at = i * points.columns;
    const top = logDensities(mixtures, points.data, at, totals).reduce((a, b) => Math.max(a, b));
    if (top === -Infinity) {
      probability.data[(i + 1) * width - 1] = 1;
      continue;
    }
    for (const values of joint) values.fill(0);
    draws.forEach(({ logWeights, components }, s) => {
      totals[s] = 0;
      components.forEach((component, j) => {
        const weight = Math.exp(logWeights[j] + law.logDensity(points.data, at, component) - top);
        totals[s] += weight;
        for (const [c, share] of shares[s][j] ?? unseen) joint[c][s] += weight * share;
      });
    });
    const total = meanAndSd(totals).mean;
    joint.forEach((values, c) => {
      const p = (probability.data[i * width + c] = Math.min(1, meanAndSd(values).mean / total));
      const influence = values.map((value, s) => (value - p * totals[s]) / total);
      probabilityError.data[i * width + c] = meanError(influence, { chains }) ?? 0;
    });
  }
  return { probability, probabilityError };
}

/** A row for each measure, which holds `size` points one after another. */
export function simulateRows(
  { law, draws }: Mixtures<Atoms>,
  size: number,
  center: Float64Array,
  rng: Rng,
): Matrix {
  const d = center.length;
  const rows = new Matrix(draws.length, size * d);
  draws.forEach(({ logWeights, components }, s) => {
    const scratch = new Float64Array(logWeights.length);
    for (let i = 0, at = s * size * d; i < size; i++, at += d) {
      law.sample(
        rows.data,
        at,
        components[sampleLogCategorical(logWeights, rng, scratch.length, scratch)],
        rng,
      );
      for (let j = 0; j < d; j++) rows.data[at + j] += center[j];
    }
  });
  return rows;
}
