import { Matrix } from '@finetti/core';
import { createRng } from '@finetti/dists';
import { describe, expect, it } from 'vitest';
import { expectClose } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { allPartitions } from '../testing/enumerate.js';
import reference from './fixtures/reference.json';
import {
  adjustedRandIndex,
  binderDistance,
  coclustering,
  credibleBall,
  estimatePartition,
  variationOfInformation,
} from './index.js';

const EXACT = { absolute: 1e-9 };

describe("'partition-summary'", () => {
  const { input, expected } = reference['partition-summary'];
  // The distinct draws first, so that their rows are the reference's indices.
  const draws = [...input.draws, ...input.draws.flatMap((row, b) => Array(input.counts[b] - 1).fill(row))];

  it('gives the co-clustering', () =>
    expectClose(coclustering(draws).data, expected.coclustering.flat(), EXACT));

  it('finds both optima, though they are not among the draws', () => {
    const vi = estimatePartition(draws, { seed: 1 });
    const binder = estimatePartition(Matrix.from(draws), { seed: 1, loss: 'binder' });
    expect([[...vi.labels], [...binder.labels]]).toEqual([expected.viEstimate, expected.binderEstimate]);
    expectClose([vi.expectedLoss, binder.expectedLoss], [expected.viLoss, expected.binderLoss], EXACT);
  });

  it('gives the credible ball', () => {
    const { distances, radius, ...ball } = credibleBall(draws, expected.viEstimate);
    expectClose(
      [radius, ...distances.subarray(0, 12)],
      [expected.ball.radius, ...expected.distanceToDraws],
      EXACT,
    );
    expect({ ...ball, radius: expected.ball.radius }).toEqual(expected.ball);
  });
});

describe('estimatePartition', () => {
  const noisy = (seed: number, count: number, n: number, noise: number) => {
    const rng = createRng(seed);
    return Array.from({ length: count }, () =>
      Array.from({ length: n }, (_, i) => (rng.uniform() < noise ? rng.integer(4) : i % 3)),
    );
  };

  it.each([
    ['vi', variationOfInformation],
    ['binder', binderDistance],
  ] as const)('matches enumeration under %s', (loss, distance) => {
    const all = allPartitions(6);
    for (let seed = 0; seed < 12; seed++) {
      const draws = noisy(seed, 7, 6, 0.6);
      for (const maxClusters of [2, 6]) {
        const losses = all
          .filter((a) => Math.max(...a) < maxClusters)
          .map((a) => draws.reduce((sum, b) => sum + distance(a, b), 0) / 7);
        expectClose(
          estimatePartition(draws, { loss, seed, maxClusters }).expectedLoss,
          Math.min(...losses),
          EXACT,
        );
      }
    }
  });

  it('recovers the clusters of more items than an n × n matrix could hold', () => {
    const draws = noisy(1, 15, 30_000, 0.05);
    expect(estimatePartition(draws, { seed: 1, starts: 2 }).labels.every((k, i) => k === i % 3)).toBe(true);
    expect(() => coclustering(draws)).toThrow(/GiB/);
  });

  it('takes one item, one draw, and hundreds of named clusters', () => {
    expect(estimatePartition([['a']])).toMatchObject({
      clusters: 1,
      expectedLoss: 0,
      expectedLossError: undefined,
    });
    const names = Array.from({ length: 600 }, (_, i) => `c${i % 300}`);
    expect(estimatePartition([names], { starts: 2 })).toMatchObject({ clusters: 300, expectedLoss: 0 });
  });

  it('gives the same bits with its parts in any order', () => {
    const draws = noisy(2, 20, 30, 0.5);
    expect(runScattered(estimatePartition, draws, { seed: 1 })).toEqual(
      estimatePartition(draws, { seed: 1 }),
    );
  });

  it('names bad input', () => {
    expect(() => estimatePartition([])).toThrow(/draws must be/);
    expect(() => estimatePartition([[0, 1], [0]])).toThrow(/draws\[1\] must have a label for each of 2/);
    expect(() => estimatePartition([[0, NaN]])).toThrow(/draws\[0\]\[1\]/);
    expect(() => credibleBall([[0, 1]], [0])).toThrow(/center must have/);
  });
});

describe('distances', () => {
  it('match values worked by hand, for labels of any kind', () => {
    const [a, b] = [
      ['x', 'x', 'x', 'y', 'y', 'y'],
      [-1, -1, 0.5, 0.5, 1e9, 1e9],
    ];
    // Of 15 pairs, 6 are together in a, 3 in b and 2 in both.
    expect(binderDistance(a, b)).toBe(5);
    expectClose(adjustedRandIndex(a, b), (2 - 18 / 15) / (4.5 - 18 / 15), EXACT);
    expectClose(variationOfInformation(a, b), Math.log2(3) - 1 / 3, EXACT);
  });

  it('are defined at the extremes', () => {
    expect([
      adjustedRandIndex([1], [2]),
      adjustedRandIndex([1, 1], [true, true]),
      adjustedRandIndex([1, 1], [1, '1']),
    ]).toEqual([1, 1, 0]);
    const apart = Array.from({ length: 2 ** 17 }, (_, i) => i);
    expect(variationOfInformation(apart, new Uint8Array(2 ** 17))).toBe(17);
  });
});
