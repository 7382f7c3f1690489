// With nothing but a start, the pilot and the warm-up must find the bulk and a shape that suits it.
import { expect, test } from 'vitest';
import type { Rng } from '@finetti/dists';
import { integrate } from '@finetti/linalg';
import { type ManifoldTarget, sampleManifold } from '../index.js';
import { expectMeans, sphere } from '../testing/manifolds.js';
import { normals } from '../testing/models.js';

const seed = 1;
const short = { seed, draws: 500, warmup: 200, thin: 4, chains: 2 };

test.each([
  [1e3, 'mala'],
  [1e6, 'metropolis'],
  [1e10, 'metropolis'],
  [1e10, 'mala'],
] as const)('a von Mises-Fisher law of concentration %s from its equator, by %s', (kappa, method) => {
  const target = {
    ...sphere(3),
    logDensity: (x: Float64Array) => kappa * x[2],
    gradient: () => [0, 0, kappa],
  };
  const fit = sampleManifold(target, { init: [1, 0, 0], method, seed });
  // κ(1 − x₂) is exponential.
  expectMeans(fit, (x) => [kappa * (1 - x[2])], [1]);
  expect(fit.diagnostics.essBulk).toBeGreaterThan(1000);
});

test.each([
  [30, 'surface'],
  [1e4, 'surface'],
  [1e4, 'conditional'],
] as const)('an ellipse %s times as long as it is wide, from its tip, with the %s measure', (a, measure) => {
  const weight = (t: number) => (measure === 'surface' ? Math.hypot(Math.sin(t), Math.cos(t) / a) : 1);
  const [total, squares] = [0, 2].map(
    (power) => integrate((t) => Math.cos(t) ** power * weight(t), { lower: 0, upper: Math.PI / 2 }).value,
  );
  const constraint = (x: Float64Array) => [(x[0] / a) ** 2 + x[1] ** 2 - 1];
  for (const seed of [1, 2, 3]) {
    const fit = sampleManifold(
      { dimension: 2, logDensity: () => 0, constraint, measure },
      { init: [a, 0], seed },
    );
    expectMeans(fit, (x) => [(x[0] / a) ** 2, x[1]], [squares / total, 0]);
    expect(fit.diagnostics.essBulk).toBeGreaterThan(200);
  }
});

test.each([1e-8, 1, 1e8])('a torus of radius %s', (radius) => {
  const around = (x: Float64Array) => Math.hypot(x[0], x[1]) / radius;
  const constraint = (x: Float64Array) => [(around(x) - 1) ** 2 + (x[2] / radius) ** 2 - 0.25];
  const target: ManifoldTarget = { dimension: 3, logDensity: () => 0, constraint, measure: 'surface' };
  const init = (rng: Rng) => [0, 1, 2].map(() => radius * rng.normal());
  // R + r²/2R.
  expectMeans(sampleManifold(target, { init, seed }), (x) => [around(x)], [1.125]);
});

test.each([
  [1e-8, 0, 'metropolis'],
  [1e8, 0, 'mala'],
  [1, 1e8, 'metropolis'],
] as const)('a von Mises-Fisher law of radius %s about %s, by %s', (radius, center, method) => {
  const height = (x: Float64Array) => (x[2] - center) / radius;
  const target: ManifoldTarget = {
    dimension: 3,
    logDensity: (x) => 2 * height(x),
    gradient: () => [0, 0, 2 / radius],
    constraint: (x) => [(x[0] - center) ** 2 + (x[1] - center) ** 2 + (x[2] - center) ** 2 - radius ** 2],
    measure: 'surface',
  };
  const fit = sampleManifold(target, {
    ...short,
    method,
    init: [center + radius, center, center + radius],
  });
  expectMeans(fit, (x) => [height(x)], [1 / Math.tanh(2) - 1 / 2]);
  expect(fit.diagnostics.essBulk).toBeGreaterThan(100);
});

test('it learns unequal scales, beside a coordinate that is fixed', () => {
  const constraint = (x: Float64Array) => [x[1] + x[2], x[3] - 1];
  const fit = sampleManifold({ ...normals([1e3, 1, 1, 1]), constraint, measure: 'conditional' }, short);
  expectMeans(fit, (x) => [(x[0] / 1e3) ** 2, x[1] ** 2], [1, 0.5]);
  expect(fit.diagnostics.essBulk).toBeGreaterThan(100);
});

test('a start that is the origin but for rounding does not set the scale', () => {
  const constraint = (x: Float64Array) => [(x[0] - 1) ** 2 + x[1] ** 2 - 1];
  const circle = { dimension: 2, logDensity: () => 0, constraint, measure: 'surface' as const };
  const jacobian = (x: Float64Array) => [2 * x[0] - 2, 2 * x[1]];
  for (const [target, init] of [
    [circle, [0, Math.sin(Math.PI)]],
    [{ ...circle, jacobian }, [-1, 0]],
  ] as const) {
    expectMeans(sampleManifold(target, { ...short, init, cov: 1 }), (x) => [x[0], x[1] ** 2], [1, 0.5]);
  }
});
