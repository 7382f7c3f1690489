import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { differenceGradient, differenceHessian } from './differences.js';
import scipy from './fixtures/minimize.json';
import { minimize } from './minimize.js';

const rosenbrock = (x: Float64Array) =>
  x.subarray(1).reduce((sum, next, i) => sum + 100 * (next - x[i] ** 2) ** 2 + (1 - x[i]) ** 2, 0);
const gradient = (x: Float64Array) =>
  x.map(
    (v, i) =>
      (i > 0 ? 200 * (v - x[i - 1] ** 2) : 0) +
      (i + 1 < x.length ? -400 * v * (x[i + 1] - v * v) - 2 * (1 - v) : 0),
  );

test.each(scipy)(
  "finds scipy's minimum of Rosenbrock's function in box %#",
  ({ start, lower, upper, ...peer }) => {
    const inside = (x: Float64Array) =>
      x.every((v, i) => v >= lower[i] && v <= upper[i]) ? rosenbrock(x) : NaN;
    const [exact, differenced] = [gradient, undefined].map((gradient) =>
      minimize(inside, { start, lower, upper, gradient }),
    );
    for (const { x, converged } of [exact, differenced]) {
      expectClose(x, peer.x, { absolute: 1e-6 });
      expect(converged).toBe(true);
    }
    expect(exact.evaluations).toBeLessThan(1.3 * peer.evaluations + 5);
  },
);

test('ends where the Karush-Kuhn-Tucker conditions hold, on any convex quadratic in a box', () => {
  const entry = fc.integer({ min: -20, max: 20 }).map((k) => k / 4);
  const vector = fc.array(entry, { minLength: 6, maxLength: 6 });
  const property = fc.property(
    fc.array(vector, { maxLength: 8 }),
    vector,
    vector,
    vector,
    (rows, b, lower, width) => {
      const upper = lower.map((l, i) => (width[i] < -2 ? Infinity : l + Math.abs(width[i])));
      const slopes = (x: Float64Array) =>
        x.map((v, i) =>
          rows.reduce((sum, r) => sum + r[i] * r.reduce((s, a, j) => s + a * x[j], 0), 0.01 * v + b[i]),
        );
      const f = (x: Float64Array) => slopes(x).reduce((sum, g, i) => sum + ((g + b[i]) * x[i]) / 2, 0);
      const fit = minimize(f, { start: width, gradient: slopes, lower, upper });
      const projected = fit.gradient.map((g, i) =>
        (g > 0 ? fit.x[i] > lower[i] : fit.x[i] < upper[i]) ? g : 0,
      );
      expectClose(projected, new Float64Array(6), { absolute: 1e-4 });
      expect(fit.converged).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([1e-100, 1e-8, 1e8, 1e100])('does not depend on a factor of %s in f', (factor) => {
  const { x, converged } = minimize((x) => factor * rosenbrock(x), { start: [-1.2, 1] });
  expectClose(x, [1, 1], { absolute: 1e-6 });
  expect(converged).toBe(true);
});

test('copes with coordinates of very different sizes, and a large constant', () => {
  const scale = [1e-8, 1e8];
  const scaled = minimize((x) => rosenbrock(x.map((v, i) => v / scale[i])), { start: [0, 0], scale });
  expectClose(scaled.x, scale, { relative: 1e-6 });
  const stiff = minimize(([a, b]) => 1e14 * (a - 1) ** 2 + (b - 2) ** 2, { start: [0.3, 0] });
  expectClose(stiff.x, [1, 2], { absolute: 1e-6 });
  const raised = minimize((x) => 1e6 + rosenbrock(x), { start: [-1.2, 1] });
  expectClose(raised.x, [1, 1], { absolute: 1e-3 });
  expect([scaled, stiff, raised].map((fit) => fit.converged)).toEqual([true, true, true]);
});

test('backs away from Infinity, and stays at a minimum', () => {
  const f = ([a, b]: Float64Array) =>
    a > 0 && b > 0 ? 100 * a - Math.log(a) + b - 3 * Math.log(b) : Infinity;
  for (const start of [
    [5, 0.1],
    [0.01, 3],
  ]) {
    const { x, converged } = minimize(f, { start });
    expectClose(x, [0.01, 3], { relative: 1e-6 });
    expect(converged).toBe(true);
  }
});

test('does not claim convergence when iterations run out, the gradient misleads or there is no minimum', () => {
  expect(minimize(rosenbrock, { start: [-1.2, 1], maxIterations: 5 })).toMatchObject({
    converged: false,
    iterations: 5,
  });
  expect(minimize(([x]) => x * x, { start: [1], gradient: ([x]) => [-x] })).toMatchObject({
    converged: false,
    value: 1,
  });
  expect(minimize(([x]) => x, { start: [1] }).converged).toBe(false);
  expect(minimize(([x]) => -Math.exp(x), { start: [1] }).converged).toBe(false);
  expect(minimize(([a, b]) => (a < 0 ? Infinity : a + (b - 9) ** 2), { start: [0.01, 0] }).converged).toBe(
    false,
  );
});

test('names what is wrong', () => {
  const start = [1, 2];
  expect(() => minimize(() => NaN, { start })).toThrow('f([1, 2]) is NaN');
  expect(() => minimize(() => Infinity, { start })).toThrow('f is Infinity at start');
  expect(() => minimize(rosenbrock, { start, gradient: () => [1] })).toThrow(
    'gradient([1, 2]) must have length 2',
  );
  expect(() => minimize(rosenbrock, { start, gradient: () => [1, NaN] })).toThrow('gradient([1, 2])[1]');
  expect(() => minimize(rosenbrock, { start, lower: [0, 3], upper: 2 })).toThrow('lower[1]');
});

test('differences match the derivatives by hand, also on a limit', () => {
  const x = Float64Array.of(0.5, 2);
  for (const limits of [{}, { lower: [0.5, 0], upper: [1, 2] }]) {
    expectClose(differenceGradient(rosenbrock, x, limits), [-351, 350], { relative: 1e-8 });
    expectClose(differenceHessian(gradient, x, limits).data, [-498, -200, -200, 200], { relative: 1e-8 });
  }
});
