import { Matrix } from '@finetti/core';
import { matmul } from '@finetti/linalg';
import { describe, expect, test } from 'vitest';
import { beta } from '../distributions/beta.js';
import { gamma } from '../distributions/gamma.js';
import { sampleLogDirichlet } from '../random/dirichlet.js';
import { createRng } from '../random/rng.js';
import { expectDistributed, expectFrequencies } from '../testing/frequencies.js';
import densities from './fixtures/densities.json' with { type: 'json' };
import { findChordlessCycle, maximumCardinalitySearch, toAdjacency } from './graph.js';
import { dirichlet, hyperInverseWishart, inverseWishart, multinomial, wishart } from './index.js';

const scale = Array.from({ length: 5 }, (_, i) =>
  Array.from({ length: 5 }, (_, j) => (1 + i) * (1 + j) * 0.6 ** Math.abs(i - j)),
);
const graph = [
  [0, 3],
  [3, 4],
  [0, 4],
  [4, 1],
  [3, 1],
  [1, 2],
];
const pairs = scale.flatMap((_, i) => scale.slice(0, i).map((_, j) => [i, j]));

/** Within five standard errors. */
function expectMean(values: number[], expected: number) {
  const mean = values.reduce((sum, x) => sum + x) / values.length;
  const error = Math.sqrt(values.reduce((sum, x) => sum + (x - mean) ** 2, 0)) / values.length;
  expect(Math.abs(mean - expected)).toBeLessThan(5 * error);
}

test('log densities agree with mpmath', () => {
  const families = { dirichlet, hyperInverseWishart, inverseWishart, multinomial, wishart };
  for (const row of densities) {
    const [name, region, parameters, x, expected] = row as [
      keyof typeof families,
      string,
      never,
      never,
      number,
    ];
    const error = Math.abs((families[name](parameters).logPdf(x) as number) - expected);
    const size = Math.max(Math.abs(expected), name === 'multinomial' ? 1e-300 : 1);
    expect(error / size, JSON.stringify(row)).toBeLessThan(region === 'body' ? 1e-12 : 1e-10);
  }
});

describe('multinomial', () => {
  test('draws have its masses and covariance', () => {
    const d = multinomial({ trials: 3, probabilities: [5, 0, 2, 3, 0] });
    const cells = [0, 1, 2, 3].flatMap((a) => [0, 1, 2, 3].slice(a).map((b) => [a, 0, b - a, 3 - b, 0]));
    const draws = d.sample(5000, createRng(1)).to2DArray();
    const keys = draws.map(String);
    const masses = d.pmf(cells);
    expectFrequencies(
      cells.map((cell) => keys.filter((key) => key === String(cell)).length),
      (k) => masses[k],
    );
    expect(masses.reduce((sum, p) => sum + p)).toBeCloseTo(1, 14);
    for (const j of [0, 2])
      expectMean(
        draws.map((x) => (x[0] - d.mean[0]) * (x[j] - d.mean[j])),
        d.cov.get(0, j),
      );
    expect([
      ...d.pmf([
        [1, 1, 1, 0, 0],
        [0, 3, 0, 0, 0],
        [1, 0, 1, 0, 0],
        [1.5, 0, 1.5, 0, 0],
      ]),
    ]).toEqual([0, 0, 0, 0]);
  });

  test('keeps a rare category among huge trials', () => {
    const draws = multinomial({ trials: 9e15, probabilities: [1, 3e-17] }).sample(2000, createRng(1));
    expectMean(
      draws.to2DArray().map((x) => x[1]),
      0.27,
    );
    expect(multinomial({ trials: 2, probabilities: [5e-324, 5e-324] }).pmf([1, 1])).toBeCloseTo(0.5, 14);
  });
});

describe('Dirichlet', () => {
  test.each([0.05, 2, 1e10])('has beta marginals at concentration %f', (a) => {
    const d = dirichlet({ concentration: [a, 3 * a, 6 * a] });
    const marginal = beta({ a, b: 9 * a });
    expectDistributed(
      Float64Array.from(d.sample(5000, createRng(1)).to2DArray(), (x) => x[0]),
      marginal.quantile,
    );
    expect(d.cov.get(0, 0) / marginal.variance).toBeCloseTo(1, 13);
  });

  test.each([1e-8, 1e-320])('falls in the corners at concentration %f', (a) => {
    const draws = dirichlet({ concentration: [a, 3 * a] }).sample(2000, createRng(1));
    expectMean(
      draws.to2DArray().map((x) => x[0]),
      0.25,
    );
  });

  test('has finite logs where draws underflow', () => {
    const logs = sampleLogDirichlet(Float64Array.of(1e-9, 1e-9), createRng(1), new Float64Array(2));
    expect(logs.every(Number.isFinite)).toBe(true);
  });

  test('has the limits of its density at the edges', () => {
    const d = dirichlet({ concentration: [1, 2, 0.5] });
    // Γ(3.5)/Γ(0.5) = 15/8.
    expect(d.pdf([0, 0.75, 0.25])).toBeCloseTo((15 / 8) * 0.75 * 2, 13);
    expect([
      ...d.pdf([
        [0.5, 0, 0.5],
        [0.5, 0.5, 0],
        [0.5, 0.5, 0.5],
      ]),
    ]).toEqual([0, Infinity, 0]);
  });
});

describe('matrices', () => {
  test.each([
    wishart({ df: 4.5, scale }),
    inverseWishart({ df: 25, scale }),
    hyperInverseWishart({ df: 20, scale, graph }),
  ])('draws have the mean and variance of every entry: %s', (d) => {
    const draws = d.sample(10_000, createRng(1));
    d.mean!.data.forEach((mean, k) => {
      expectMean(
        draws.map((x) => x.data[k]),
        mean,
      );
      expectMean(
        draws.map((x) => (x.data[k] - mean) ** 2),
        d.variance!.data[k],
      );
    });
  });

  test('the sum of a Wishart’s entries is gamma', () => {
    const total = (x: Matrix) => x.data.reduce((sum, entry) => sum + entry);
    const sums = Float64Array.from(wishart({ df: 4.1, scale }).sample(5000, createRng(2)), total);
    expectDistributed(sums, gamma({ shape: 2.05, rate: 0.5 / total(Matrix.from(scale)) }).quantile);
  });

  test('precisions invert the draws, and are exactly zero off the graph', () => {
    const d = hyperInverseWishart({ df: 3, scale, graph });
    const [precision] = d.samplePrecision(1, createRng(1));
    matmul(precision, d.sample(1, createRng(1))[0]).data.forEach((x, k) =>
      expect(x).toBeCloseTo(+(k % 6 === 0), 10),
    );
    const adjacency = toAdjacency(graph, 5);
    for (const [i, j] of pairs) expect(precision.get(i, j) !== 0).toBe(adjacency.get(i, j) === 1);
    expect(hyperInverseWishart({ df: 3, scale, graph: adjacency }).mean).toEqual(d.mean);
  });

  test('a complete graph gives the inverse Wishart, and an empty one a diagonal', () => {
    const full = hyperInverseWishart({ df: 6, scale, graph: pairs });
    expect(full.logPdf(scale)).toBeCloseTo(inverseWishart({ df: 10, scale }).logPdf(scale), 11);
    const empty = hyperInverseWishart({ df: 6, scale, graph: [] });
    const parts = scale.map((row, i) => inverseWishart({ df: 6, scale: [[row[i]]] }).logPdf([[row[i]]]));
    expect(empty.logPdf(scale)).toBeCloseTo(
      parts.reduce((sum, x) => sum + x),
      11,
    );
    expect(empty.variance!.get(1, 0)).toBe(0);
  });

  test('822 of the graphs on five vertices are decomposable (OEIS A058862), and the rest show a cycle', () => {
    let decomposable = 0;
    for (let code = 0; code < 1024; code++) {
      const adjacency = toAdjacency(
        pairs.filter((_, k) => (code >> k) & 1),
        5,
      );
      const cycle = findChordlessCycle(adjacency, maximumCardinalitySearch(adjacency, code % 5));
      if (!cycle) decomposable++;
      else {
        expect(cycle.length).toBeGreaterThan(3);
        expect(cycle.map((u) => cycle.filter((v) => adjacency.get(u, v)).length)).toEqual(cycle.map(() => 2));
      }
    }
    expect(decomposable).toBe(822);
  });

  test('bad input is named', () => {
    expect(() =>
      hyperInverseWishart({
        df: 3,
        scale,
        graph: [
          [0, 1],
          [1, 2],
          [2, 3],
          [3, 0],
        ],
      }),
    ).toThrow('3–0–1–2–3');
    expect(() => hyperInverseWishart({ df: 3, scale, graph: [[0, 5]] })).toThrow('graph[0][1]');
    expect(() => wishart({ df: 4, scale })).toThrow('above 4');
    expect(() => inverseWishart({ df: 4 + 1e-9, scale }).sample(5, createRng(1))).toThrow('too large');
    expect(inverseWishart({ df: 6, scale }).mean).toBeUndefined();
    expect(
      wishart({ df: 2, scale: Matrix.identity(2) }).pdf([
        [1, 2],
        [2, 1],
      ]),
    ).toBe(0);
  });
});
