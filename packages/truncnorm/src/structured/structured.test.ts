import { describe, expect, test } from 'vitest';
import { InputError } from '@finetti/core';
import { range, withBackend } from '@finetti/core/internal';
import { normalCdf } from '@finetti/dists';
import { matern, rbf } from '@finetti/linalg';
import { gatherEntries } from '@finetti/linalg/internal';
import { expectClose, expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { toLimits } from '../box/box.js';
import {
  kernelCovariance,
  lowRankCovariance,
  markovCovariance,
  mvnProbability,
  sampleTruncatedNormal,
  tileLowRank,
  vecchia,
} from '../index.js';
import { autoregressive, rowsOf } from '../testing/cases.js';
import { gridEvidence, mixedLimits, scatter } from '../testing/fields.js';
import { entriesOf, toStructure } from './covariance.js';
import { factorStructure } from './factor.js';
import { sweep, sweepBack } from './slopes.js';

// Errors have 11 degrees of freedom, so this many give a false alarm once in 11,000 comparisons.
const ERRORS = 6;
const D = 130;
const chain = (d: number, rho: number) => markovCovariance({ correlations: Array(d - 1).fill(rho) });
const field = kernelCovariance({
  kernel: matern({ smoothness: 1.5, lengthScales: [0.1, 0.2], variance: 2 }),
  locations: scatter(D),
  nugget: 0.05,
});
const formed = (cov) => gatherEntries(entriesOf(toStructure(cov)), range(D));

const CASES = [
  [
    'low rank',
    lowRankCovariance({
      loadings: scatter(D, 3).map(([a, b, c]) => [a, b - 0.5, 2 * c - 1]),
      diagonal: scatter(D, 1).map(([x]) => 0.2 + x),
    }),
    'exact',
  ],
  [
    'Markov',
    markovCovariance({
      correlations: scatter(D - 1, 1).map(([x]) => 1.4 * x - 0.45),
      variances: scatter(D, 1).map(([x]) => 0.5 + x),
    }),
    'exact',
  ],
  ['tiles', field, tileLowRank({ tolerance: 1e-11, tileSize: 19 })],
  ['Vecchia', field, vecchia({ neighbors: D })],
] as const;

describe.each(CASES)('%s', (_, cov, treatment) => {
  const box = { ...mixedLimits(D), cov };
  const options = { approximation: treatment === 'exact' ? 'auto' : treatment, seed: 1 } as const;

  test('C·Cᵀ is the covariance, also of a subset', () => {
    const kept = range(D).filter((i) => i % 7 > 0);
    const { order, pivots, slopes } = factorStructure(
      toLimits(box, D),
      toStructure(cov),
      kept,
      treatment,
    ).factorisation;
    const truth = formed(cov);
    for (const column of [0, 57, kept.length - 1]) {
      const white = new Float64Array(kept.length);
      sweepBack(slopes, (k, pull) => ((white[k] = pull + Number(k === column)), Number(k === column)));
      sweep(slopes, (k, shift) => {
        expectClose((shift + white[k]) * pivots[k] * pivots[column], truth.get(order[k], order[column]), {
          absolute: 1e-9,
        });
        return white[k];
      });
    }
  });

  test('the description survives JSON', () => {
    expect(formed(JSON.parse(JSON.stringify(cov)))).toEqual(formed(cov));
  });

  test('the probability is that of the formed matrix', () => {
    const [ours, dense] = [cov, formed(cov)].map((form, k) =>
      mvnProbability({ ...box, cov: form }, { ...(k ? {} : options), seed: k, tolerance: 0.01 }),
    );
    expectWithinError(
      ours.logProbability,
      dense.logProbability,
      Math.hypot(ours.relativeError, dense.relativeError),
      ERRORS,
    );
    expect(ours.logUpperBound).toBeGreaterThan(dense.logProbability);
    expect(ours.diagnostics.approximation).toBe(treatment === 'exact' ? undefined : treatment.type);
  });

  test('the kernel agrees with its twin, and the filters may run in any order', () => {
    const hard = { cov, lower: range(D).map((i) => i % 2), upper: 4 };
    const few = { ...options, maxSamples: 192 };
    const result = mvnProbability(hard, few);
    expectClose(
      withBackend('javascript', () => mvnProbability(hard, few)).logProbability,
      result.logProbability,
      { absolute: 1e-7 },
    );
    expect(runScattered(mvnProbability, hard, few).toJSON()).toEqual(result.toJSON());
  });

  test('draws have the moments of draws from the formed matrix', () => {
    const loose = { ...box, lower: box.lower.map((x) => x - 1), upper: box.upper.map((x) => x + 1) };
    const rowsOfDraws = (form, more) =>
      sampleTruncatedNormal({ ...loose, cov: form }, more)
        .draws.derive((x) => [x[0], x[1], x[3], x[0] * x[1], x.reduce((a, b) => a + b)])
        .summary();
    const dense = rowsOfDraws(formed(cov), { seed: 2 });
    const sparse = cov.type === 'markov' || options.approximation['type'] === 'vecchia';
    for (const method of sparse ? ['exact', 'gibbs'] : ['exact']) {
      rowsOfDraws(cov, { ...options, method }).forEach((row, j) => {
        expectWithinError(
          [row.mean, row.sd],
          [dense[j].mean, dense[j].sd],
          [Math.hypot(row.meanError!, dense[j].meanError!), Math.hypot(row.sdError!, dense[j].sdError!)],
        );
      });
    }
  });
});

test('mvn-ar1 as a Markov chain, and on a line under the exponential kernel', () => {
  const [{ d, rho, ...limits }, { logProbability }] = rowsOf('mvn-ar1')[2];
  const line = kernelCovariance({
    kernel: matern({ smoothness: 0.5, lengthScales: -1 / Math.log(rho) }),
    locations: range(d),
  });
  for (const [cov, approximation] of [
    [chain(d, rho), 'auto'],
    [line, 'tileLowRank'],
  ] as const) {
    const result = mvnProbability({ ...limits, cov }, { approximation, tolerance: 0.03, seed: 1 });
    expectWithinError(result.logProbability, logProbability, result.relativeError, ERRORS);
  }
});

test('gp-grid: the tiles are right, and Vecchia owns up to its bias under a nugget', () => {
  const truth = -156.0479;
  const [tiles, sparse] = (['tileLowRank', 'vecchia'] as const).map((approximation) =>
    mvnProbability(gridEvidence(15), { approximation, seed: 1 }),
  );
  expectWithinError(tiles.logProbability, truth, tiles.relativeError, ERRORS);
  expect(tiles.warnings).toEqual([]);
  expect(String(tiles)).toContain('under the tileLowRank approximation');
  expect(Math.abs(sparse.logProbability - truth)).toBeLessThan(sparse.diagnostics.approximationError!);
  expect(sparse.warnings).toEqual([expect.stringContaining('approximate covariance may move')]);
});

test.each([
  [1e-10, { lower: 5 }],
  [1e-6, { lower: -1, upper: 1 }],
])('tiles of a smooth kernel with a nugget of %s do as well as the matrix', (nugget, limits) => {
  const cov = kernelCovariance({ kernel: rbf({ lengthScales: 0.4 }), locations: scatter(D), nugget });
  const [tiles, dense] = (['tileLowRank', 'none'] as const).map((approximation, seed) =>
    mvnProbability({ cov, ...limits }, { approximation, tolerance: 0.02, maxSamples: 6000, seed }),
  );
  const error = Math.hypot(tiles.relativeError, dense.relativeError);
  expectWithinError(tiles.logProbability, dense.logProbability, error, ERRORS);
  expectClose(tiles.logUpperBound, dense.logUpperBound, { absolute: 0.05 });
  expect(tiles.warnings).toEqual([]);
});

test('particles hold where the weights degenerate, and are chosen there', () => {
  // A random walk stays positive with the chance C(2d, d)/4ᵈ.
  const d = 2000;
  const walk = markovCovariance({
    correlations: range(d - 1).reduce(
      (list, k) => (list.push(Math.sqrt((k + 1) / (k + 2))), list),
      [] as number[],
    ),
  });
  const result = mvnProbability({ cov: walk, lower: 0 }, { maxSamples: 6000, seed: 1 });
  const truth = range(d).reduce((sum, k) => sum + Math.log(1 - 0.5 / (k + 1)), 0);
  expect(result.diagnostics.method).toBe('particles');
  expectWithinError(result.logProbability, truth, result.relativeError, ERRORS);
  expect(result.relativeError).toBeLessThan(0.1);

  const [{ d: size, rho, ...limits }, { logProbability }] = rowsOf('mvn-ar1')[1];
  const dense = mvnProbability(
    { ...limits, cov: autoregressive(size, rho) },
    { method: 'particles', tolerance: 0.01, seed: 1 },
  );
  expect(dense.diagnostics.method).toBe('particles');
  expectWithinError(dense.logProbability, logProbability, dense.relativeError, ERRORS);
});

test('filters that disagree by orders of magnitude report an error above 1', () => {
  const { relativeError } = mvnProbability(
    { cov: chain(20_000, 0.9), lower: 0 },
    { maxSamples: 48, seed: 1 },
  );
  expect(relativeError).toBeGreaterThan(3);
});

test('the error covers the truth where few points meet a wall', () => {
  // By Gauss-Legendre quadrature of the chain's transitions.
  const truth = -0.0022994617;
  const box = { cov: chain(300, 0.99), lower: -4, upper: 4 };
  const misses = range(60).filter((seed) => {
    const { logProbability, relativeError } = mvnProbability(box, { maxSamples: 768, seed });
    return Math.abs(logProbability - truth) > 2 * relativeError;
  });
  // A binomial of 60 trials at 7% is above 10 once in 400 times.
  expect(misses.length).toBeLessThanOrEqual(10);
});

describe('hard input', () => {
  const independent = chain(200, 0);

  test('empty, whole, remote and thin boxes', () => {
    expect(mvnProbability({ cov: independent, lower: 1, upper: 1 }).probability).toBe(0);
    expect(mvnProbability({ cov: independent }).probability).toBe(1);
    for (const limits of [{ lower: 1e4 }, { lower: 2, upper: 2 + 1e-9 }]) {
      const [ours, dense] = [chain(120, 0.6), autoregressive(120, 0.6)].map((cov) =>
        mvnProbability({ cov, ...limits }, { seed: 1 }),
      );
      expectClose(ours.logProbability, dense.logProbability, { relative: 1e-12, absolute: 0.005 });
    }
  });

  test('a rare complement keeps its digits', () => {
    const options = { complement: true, tolerance: 0.02, seed: 1 };
    const far = mvnProbability({ cov: independent, upper: 9 }, options);
    expectClose(far.logProbability, Math.log(200 * normalCdf(-9)), { absolute: 1e-9 });
    // By Gauss-Legendre quadrature of the chain's transitions.
    const box = { cov: chain(300, 0.99), lower: -4, upper: 4 };
    const near = mvnProbability(box, options);
    expectWithinError(near.logProbability, -6.07623, near.relativeError, ERRORS);
    expect([far.warnings, near.warnings]).toEqual([[], []]);
    expect(runScattered(mvnProbability, box, options).toJSON()).toEqual(near.toJSON());
  });

  test('a complement stays within its own bounds', () => {
    for (let seed = 0; seed < 8; seed++) {
      const p = mvnProbability(
        { cov: chain(300, 0.5), upper: 4.2 },
        { complement: true, maxSamples: 1200, seed },
      );
      expect(p.logProbability).toBeLessThanOrEqual(p.logUpperBound);
      expect(p.logProbability).toBeGreaterThanOrEqual(p.logLowerBound);
    }
  });

  test('loadings of 1e8 leave the sign of their factor', () => {
    const result = mvnProbability(
      { cov: lowRankCovariance({ loadings: Array(300).fill(1e8) }), lower: 0 },
      { tolerance: 0.01, seed: 1 },
    );
    expectWithinError(result.logProbability, -Math.LN2, result.relativeError, ERRORS);
  });

  test('a function serves as the kernel, and one location will do', () => {
    const locations = scatter(40);
    const own = (a, b) => Math.exp(-((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2) / 2);
    for (const approximation of ['none', 'vecchia', 'tileLowRank'] as const) {
      const [given, made] = [own, rbf()].map((kernel) =>
        mvnProbability(
          { cov: kernelCovariance({ kernel, locations, nugget: 0.5 }), lower: 0 },
          { approximation, tolerance: 0.01, seed: 1 },
        ),
      );
      expectClose(given.logProbability, made.logProbability, { absolute: 1e-8 });
      expectClose(
        mvnProbability(
          { cov: kernelCovariance({ kernel: own, locations: [[0, 0]] }), lower: 0 },
          { approximation },
        ).probability,
        0.5,
        { relative: 1e-12 },
      );
    }
  });

  test('hopeless exact draws are refused, and auto moves to Gibbs', () => {
    const box = { ...gridEvidence(20), mean: 0 };
    const [lower, upper] = [box.lower.map((x) => x - 0.5), box.upper.map((x) => x + 0.5)];
    expect(() =>
      sampleTruncatedNormal({ cov: chain(20_000, 0.9), lower: 0 }, { method: 'exact', draws: 100 }),
    ).toThrow('would take some 10^');
    const sample = sampleTruncatedNormal(
      { ...box, lower, upper },
      { approximation: vecchia({ neighbors: 5 }), draws: 400, warmup: 20, seed: 1 },
    );
    expect([sample.exact, sample.diagnostics.method, sample.diagnostics.approximation]).toEqual([
      false,
      'gibbs',
      'vecchia',
    ]);
  });

  const twice = kernelCovariance({ kernel: rbf(), locations: [0, 0, 1, 2] });
  test.each([
    [() => mvnProbability({ cov: twice, lower: 0 }, { approximation: 'vecchia' }), 'add a nugget'],
    [() => mvnProbability({ cov: twice, lower: 0 }, { approximation: 'tileLowRank' }), 'add a nugget'],
    [() => mvnProbability({ cov: [[1]] }, { approximation: vecchia() }), 'approximates a kernelCovariance'],
    [() => mvnProbability({ cov: twice }, { approximation: 'vechia' as never }), "did you mean 'vecchia'"],
    [
      () => mvnProbability({ cov: kernelCovariance({ kernel: () => NaN, locations: [0, 1] }) }),
      'kernel must return a finite',
    ],
    [
      () =>
        mvnProbability({
          cov: kernelCovariance({ kernel: rbf({ lengthScales: [1, 2] }), locations: [0, 1] }),
        }),
      'lengthScales',
    ],
    [() => kernelCovariance({ kernel: rbf(), locations: [[0, NaN]] }), 'row 0, column 1'],
    [() => matern({ smoothness: 1 as never }), '0.5, 1.5 or 2.5'],
    [() => markovCovariance({ correlations: [0.5, 1] }), 'correlations[1]'],
    [() => lowRankCovariance({ loadings: [1, 2], diagonal: 0 }), 'diagonal'],
  ])('refusal %#', (action, message) => {
    expect(action).toThrow(InputError);
    expect(action).toThrow(message);
  });
});
