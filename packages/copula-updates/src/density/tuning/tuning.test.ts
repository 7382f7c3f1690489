import { createRng } from '@finetti/dists';
import { expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { fitCopulaDensity } from '../../index.js';
import { clusters } from '../../testing/data.js';

const GRID = Array.from({ length: 20 }, (_, k) => Math.tanh(0.15 * k));

function noise(rows: number, make: (a: number, b: number, c: number) => number[]) {
  const rng = createRng(2);
  return Array.from({ length: rows }, () => make(rng.normal(), rng.normal(), rng.normal()));
}

test.each([
  ['few rows', clusters(30, 1)],
  ['rows enough to scan on one order', clusters(160, 2)],
  ['normal data', noise(40, (a) => [a])],
])('no shared rho on a grid beats the tuned one, with %s', (_, data) => {
  const tuned = fitCopulaDensity(data, { seed: 1 });
  const at = (rho: number) => fitCopulaDensity(data, { rho, seed: 1 }).logLikelihood;
  expect(tuned.logLikelihood).toBe(at(tuned.rho as number));
  expect(tuned.logLikelihood).toBeGreaterThanOrEqual(Math.max(...GRID.map(at)) - 1e-3);
  expect(tuned.warnings).toEqual([]);
  expect(tuned.diagnostics.trials).toBeLessThan(25);
});

test.each([
  ['dependent columns', clusters(50, 3)],
  ['one rough column among normal ones', noise(80, (a, b, c) => [a, Math.sign(b) + 0.1 * b, c])],
  ['one correlated pair', noise(80, (a, b, c) => [c, a, a + b])],
])('no move of one rho beats the tuned ones, with %s', (_, data) => {
  const options = { permutations: 3, seed: 1 };
  const tuned = fitCopulaDensity(data, { ...options, rho: 'perColumn' });
  const rho = Array.from(tuned.rho as Float64Array);
  const moves = rho.flatMap((r, j) =>
    [...GRID, r + 0.002, Math.abs(r - 0.002)].map((value) => rho.map((old, k) => (k === j ? value : old))),
  );
  const others = [...moves, 'shared' as const].map(
    (rho) => fitCopulaDensity(data, { ...options, rho }).logLikelihood,
  );
  expect(tuned.logLikelihood).toBeGreaterThanOrEqual(Math.max(...others) - 1e-3);
  expect(tuned.diagnostics.converged).toBe(true);
});

test('one dependent pair among many normal columns is found, although the shared rho is 0', () => {
  const rng = createRng(3);
  const data = noise(80, (a, b) => [a, a + 0.6 * b, ...Array.from({ length: 12 }, () => rng.normal())]);
  const options = { permutations: 3, seed: 1 };
  expect(fitCopulaDensity(data, options).rho).toBe(0);
  const pair = data[0].map((_, j) => (j < 2 ? 0.6 : 0));
  const tuned = fitCopulaDensity(data, { ...options, rho: 'perColumn' });
  expect(tuned.logLikelihood).toBeGreaterThan(
    fitCopulaDensity(data, { ...options, rho: pair }).logLikelihood,
  );
});

test('each order of the columns is tuned for itself', () => {
  const data = clusters(30, 2);
  const options = { rho: 'perColumn', permutations: 0, seed: 1 } as const;
  const swap = ([a, b]: number[]) => [b, a];
  const both = fitCopulaDensity(data, { ...options, columnPermutations: [[0, 1], swap([0, 1])] });
  const apart = [data, data.map(swap)].map((rows) => fitCopulaDensity(rows, options).logLikelihood);
  expectClose(both.diagnostics.logLikelihoods, apart, { relative: 1e-13 });
});

test('ties drive rho to its bound, and the warning names their column', () => {
  const one = fitCopulaDensity(
    noise(100, (a) => [Math.round(a)]),
    { seed: 1 },
  );
  expect(one.rho).toBe(0.999);
  expect(one.warnings).toEqual([expect.stringContaining('ties in column 0')]);
  const data = noise(100, (a, b, c) => [a, Math.round(2 * b), c]);
  const three = fitCopulaDensity(data, { rho: 'perColumn', permutations: 3, seed: 1 });
  expect(three.warnings).toEqual([expect.stringContaining('ties in column 1,')]);
});

test.each(['shared', 'perColumn'] as const)('a %s search that is cut short says so', (rho) => {
  const fit = fitCopulaDensity(clusters(30, 2), { rho, maxIterations: 1, seed: 1 });
  expect(fit.diagnostics.converged).toBe(false);
  expect(fit.warnings).toEqual([expect.stringContaining('maxIterations')]);
});
