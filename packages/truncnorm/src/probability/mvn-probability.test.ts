import { InputError } from '@finetti/core';
import { withBackend } from '@finetti/core/internal';
import { createRng, normalCdf, normalLogCdf } from '@finetti/dists';
import { gram } from '@finetti/linalg';
import { describe, expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { expectSavedForm } from '#testing/saved';
import { runScattered } from '#testing/jobs';
import {
  MvnProbability,
  bivariateNormalCdf,
  mvnProbability,
  prepareBox,
  sampleTruncatedNormal,
  trivariateNormalCdf,
} from '../index.js';
import { autoregressive, equicorrelated, reference, rowsOf, square } from '../testing/cases.js';

// The error has 11 degrees of freedom, so this many give a false alarm once in 11,000 comparisons.
const ERRORS = 6;

function expectTilting(box, truth: number, tolerance = 0.01) {
  const result = mvnProbability(box, { seed: 1, method: 'tilting', tolerance });
  // The reference values have ten digits.
  expectClose(result.logProbability, truth, { absolute: ERRORS * result.relativeError, relative: 1e-9 });
  expect(result.warnings).toEqual([]);
  expect(result.logLowerBound).toBeLessThanOrEqual(truth + 1e-9 * (1 - truth));
  expect(result.logUpperBound).toBeGreaterThanOrEqual(truth - 1e-9 * (1 - truth));
}

describe('quadrature', () => {
  test.each(['mvn-bivariate-central', 'mvn-bivariate-tail'])('%s', (id) => {
    for (const [{ rho, ...limits }, { logProbability }] of rowsOf(id)) {
      const box = { ...limits, cov: equicorrelated(2, rho) };
      expectClose(mvnProbability(box).logProbability, logProbability, { absolute: 1e-9 });
      expectTilting(box, logProbability, 1e-4);
    }
  });

  test.each(['mvn-trivariate-orthant', 'mvn-trivariate-box', 'mvn-independent-tail'])('%s', (id) => {
    const { input, expected } = reference[id];
    const result = mvnProbability(input);
    expectClose(result.logProbability, expected.logProbability, { absolute: 1e-9 });
    expect(result.diagnostics.method).toBe('quadrature');
  });

  test('mvn-unbounded-coordinates', () => {
    const { input, expected } = reference['mvn-unbounded-coordinates'];
    const probabilities = input.boxes.map((box) => mvnProbability({ ...box, cov: input.cov }).probability);
    expectClose(probabilities, expected.probability, { absolute: 1e-12 });
  });

  test('centred orthants have their closed forms, up to singularity', () => {
    for (const rho of [-1 + 1e-12, -0.999999, -0.93, -0.2, 0, 0.5, 0.8, 0.95, 1 - 1e-12]) {
      expectClose(bivariateNormalCdf(0, 0, rho), Math.acos(-rho) / (2 * Math.PI), { relative: 1e-9 });
    }
    for (const rho of [
      [0.999999, 0.999998, 0.999999],
      [-0.49999, -0.49999, -0.49999],
      [0.9, -0.3, 0.1],
      [0, 0.7, -0.7],
    ]) {
      const truth = 1 / 8 + rho.reduce((sum, r) => sum + Math.asin(r), 0) / (4 * Math.PI);
      expectClose(trivariateNormalCdf([0, 0, 0], rho), truth, { relative: 1e-9 });
    }
    expect([
      bivariateNormalCdf(1, 2, 1),
      bivariateNormalCdf(1, -2, -1),
      bivariateNormalCdf(1, Infinity, 0.3),
    ]).toEqual([normalCdf(1), 0, normalCdf(1)]);
  });

  test('random boxes in two and three dimensions agree with tilting, at any scale', () => {
    const rng = createRng(1);
    for (let trial = 0; trial < 60; trial++) {
      const d = 2 + (trial % 2);
      const scales = Array.from({ length: d }, () => 10 ** (16 * rng.uniform() - 8));
      const cov = gram(square(d, (_, j) => rng.normal() * scales[j]));
      const lower = scales.map((s) => s * rng.normal() * [1, 3, 30][trial % 3]);
      const upper = lower.map((x, j) => x + scales[j] * [1e-6, 1, Infinity, Infinity][rng.integer(4)]);
      expectTilting({ cov, lower, upper }, mvnProbability({ cov, lower, upper }).logProbability, 1e-3);
    }
  });
});

describe('tilting', () => {
  test('mvn-equicorrelated, with and without the one-factor integral', () => {
    for (const [{ d, rho, ...limits }, { logProbability }] of rowsOf('mvn-equicorrelated')) {
      const box = prepareBox({ ...limits, cov: equicorrelated(d, rho) });
      expectClose(mvnProbability(box).logProbability, logProbability, { relative: 1e-9, absolute: 1e-9 });
      expectTilting(box, logProbability);
    }
  });

  test('mvn-mixed-signs', () => {
    const index = Array.from({ length: 150 }, (_, i) => i + 1);
    const box = {
      cov: square(150, (i, j) => (i === j ? 1 : 0.81 * Math.cos(i + 1) * Math.cos(j + 1))),
      lower: index.map((i) => (i % 3 === 0 ? -Infinity : 1 + Math.sin(2 * i))),
      upper: index.map((i) => (i % 3 === 1 ? Infinity : 2.5 + Math.sin(2 * i))),
    };
    const { logProbability } = reference['mvn-mixed-signs'].expected;
    expectClose(mvnProbability(box).logProbability, logProbability, { relative: 1e-9 });
    expectTilting(box, logProbability);
  });

  test.each([
    ['mvn-random-walk', (d) => square(d, (i, j) => Math.min(i, j) + 1)],
    ['mvn-ordered', (d) => square(d, (i, j) => [2, -1][Math.abs(i - j)] ?? 0)],
    ['mvn-ar1', autoregressive],
  ])('%s', (id, cov) => {
    for (const [{ d, rho, ...limits }, { logProbability }] of rowsOf(id)) {
      // The thousand dimensions are in the slow tests.
      if (d < 1000) expectTilting({ ...limits, cov: cov(d, rho) }, logProbability);
    }
  });

  test('mvn-bounds', () => {
    for (const [{ d, rho, ...limits }, expected] of rowsOf('mvn-bounds')) {
      const { logLowerBound, logUpperBound } = mvnProbability({ ...limits, cov: equicorrelated(d, rho) });
      expectClose([logLowerBound, logUpperBound], [expected.logLowerBound, expected.logUpperBound], {
        absolute: 1e-6,
      });
    }
  });

  const mixed = {
    cov: autoregressive(7, -0.8),
    mean: 1,
    lower: [2, -Infinity, 9, 0, -1, 1, -3],
    upper: [Infinity, 0, 12, 1e-7, 2, Infinity, -2],
  };

  test('the kernel agrees with its twin', () => {
    const run = () => mvnProbability(mixed, { seed: 1, maxSamples: 1212 });
    const [fast, plain] = [run(), withBackend('javascript', run)];
    expectClose([fast.logProbability, fast.relativeError], [plain.logProbability, plain.relativeError], {
      absolute: 1e-10,
    });
  });

  test('the orthants sum to 1', () => {
    const cov = autoregressive(4, -0.7);
    const parts = Array.from({ length: 16 }, (_, bits) => {
      const [lower, upper] = [
        [-Infinity, 0.3],
        [0.3, Infinity],
      ].map((limit) => cov.map((_, i) => limit[(bits >> i) & 1]));
      return mvnProbability({ cov, lower, upper }, { seed: bits });
    });
    const error = Math.hypot(...parts.map((part) => part.probability * part.relativeError));
    expectWithinError(
      parts.reduce((sum, part) => sum + part.probability, 0),
      1,
      error,
      ERRORS,
    );
  });

  test('a remote box and units 16 orders apart change nothing', () => {
    const scales = [1e-8, 1e8, 1, 1e5, 1e-5];
    const cov = square(5, (i, j) => (i === j ? 1 : 0.4) * scales[i] * scales[j]);
    for (const limit of [0.5, 50, 1e5]) {
      const truth = mvnProbability({ cov: equicorrelated(5, 0.4), lower: limit }).logProbability;
      const result = mvnProbability(
        { cov, lower: scales.map((s) => limit * s) },
        { method: 'tilting', seed: 1 },
      );
      expectClose(result.logProbability, truth, { absolute: ERRORS * result.relativeError, relative: 1e-14 });
    }
  });

  test('the solver converges on nearly singular covariances', () => {
    const rng = createRng(1);
    for (let trial = 0; trial < 40; trial++) {
      const d = 4 + rng.integer(20);
      const cov = gram(square(d, () => rng.normal()).slice(1 + rng.integer(d - 1))).to2DArray();
      cov.forEach((row, i) => (row[i] *= 1 + 1e-10));
      const lower = cov.map((row, i) => Math.sqrt(row[i]) * (0.3 * rng.normal() - 0.5));
      const result = mvnProbability({ cov, lower }, { seed: 1, maxSamples: 120 });
      expect(result.logLowerBound).toBeLessThan(result.logUpperBound);
    }
  });

  test('a budget that is too small is reported', () => {
    const result = mvnProbability({ cov: autoregressive(30, 0.9), lower: 0 }, { seed: 1, maxSamples: 60 });
    expect(result.diagnostics).toMatchObject({ method: 'tilting', samples: 60, converged: false });
    expect(result.warnings).toEqual([
      expect.stringContaining('tolerance'),
      expect.stringContaining('effective sample size'),
    ]);
  });

  test('a pool, a prepared box and a saved result give the same bits', () => {
    const result = mvnProbability(mixed, { seed: 3 });
    expect(runScattered(mvnProbability, mixed, { seed: 3 })).toEqual(result);
    const prepared = prepareBox(mixed);
    for (let call = 0; call < 2; call++) expect(mvnProbability(prepared, { seed: 3 })).toEqual(result);
    const golden = expectSavedForm(
      MvnProbability,
      result,
      new URL('../fixtures/mvn-probability-1.json', import.meta.url),
    );
    expectWithinError(golden.logProbability, result.logProbability, result.relativeError, ERRORS);
  });
});

test('the complement keeps its digits where the probability rounds to 1', () => {
  const outside = (box, method = 'auto') => mvnProbability(box, { complement: true, seed: 1, method });
  // At 30 sd, crossing two walls is e⁻¹⁰⁰ times rarer than crossing one.
  const far = outside({ cov: autoregressive(6, 0.5), lower: -30, upper: 30 });
  expectClose(far.logProbability, Math.log(12) + normalLogCdf(-30), { absolute: 1e-9 });
  for (const upper of [0.5, 2, 4]) {
    const box = { cov: equicorrelated(8, 0.7), lower: -upper - 0.2, upper };
    const result = outside(box, 'tilting');
    expectWithinError(
      result.logProbability,
      Math.log1p(-mvnProbability(box).probability),
      result.relativeError,
      ERRORS,
    );
    expect(result.diagnostics.converged).toBe(true);
  }
  expect([
    outside({ cov: [[1]] }).probability,
    outside({ cov: [[1]], lower: 1, upper: 1 }).probability,
  ]).toEqual([0, 1]);
});

test('a variance of 0 is an indicator', () => {
  const cov = [
    [0, 0],
    [0, 1],
  ];
  expect([0, 1].map((lower) => mvnProbability({ cov, lower }).probability)).toEqual([0.5, 0]);
});

test('mvn-invalid', () => {
  const faults = [
    'semi-definite',
    'cannot be negative',
    'lower[1] (2) is above',
    'lower[1]',
    'symmetric',
    'length 2',
  ];
  rowsOf('mvn-invalid').forEach(([box], i) => {
    for (const run of [mvnProbability, sampleTruncatedNormal]) {
      expect(() => run(box)).toThrow(InputError);
      expect(() => run(box)).toThrow(faults[i]);
    }
  });
  expect(() => mvnProbability({ cov: [] })).toThrow('empty');
  expect(() => mvnProbability({ cov: [[1]] }, { tol: 1 })).toThrow("did you mean 'tolerance'");
});
