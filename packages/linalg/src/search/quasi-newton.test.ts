import { expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { type BoxSearch, quasiNewtonMinimum } from './quasi-newton.js';

function minimize(
  f: (x: Float64Array) => [number, number[]],
  start: number[],
  options: Partial<BoxSearch> = {},
) {
  const limits = {
    lower: -Infinity,
    upper: Infinity,
    tolerance: 1e-8,
    longestStep: 1,
    maxIterations: 200,
    ...options,
  };
  const search = quasiNewtonMinimum({ start: Float64Array.from(start), ...limits });
  let step = search.next();
  while (!step.done) {
    expect(step.value.every((x) => x >= limits.lower && x <= limits.upper)).toBe(true);
    const [value, gradient] = f(step.value);
    step = search.next({ value, gradient: Float64Array.from(gradient) });
  }
  return step.value;
}

const rosenbrock = ([x, y]: Float64Array): [number, number[]] => [
  100 * (y - x * x) ** 2 + (1 - x) ** 2,
  [-400 * x * (y - x * x) - 2 * (1 - x), 200 * (y - x * x)],
];

test("follows Rosenbrock's valley to (1, 1)", () => {
  const { x, converged } = minimize(rosenbrock, [-1.2, 1]);
  expectClose(x, [1, 1], { absolute: 1e-7 });
  expect(converged).toBe(true);
});

test('stops on the limit that binds, and minimises the other coordinates there', () => {
  const { x, converged } = minimize(rosenbrock, [-1.2, 1], { lower: -2, upper: 0.5 });
  expectClose(x, [0.5, 0.25], { absolute: 1e-7 });
  expect(converged).toBe(true);
});

test('solves a badly scaled quadratic with some limits binding', () => {
  const centers = Array.from({ length: 20 }, (_, i) => 2 * Math.sin(i));
  const gradient = (x: Float64Array) => centers.map((c, i) => 1.4 ** i * (x[i] - c));
  const { x } = minimize(
    (x) => [gradient(x).reduce((sum, g, i) => sum + (g * (x[i] - centers[i])) / 2, 0), gradient(x)],
    centers.map(() => 0),
    { lower: -1, upper: 1 },
  );
  const expected = centers.map((c) => Math.min(Math.max(c, -1), 1));
  expectClose(x, expected, { absolute: 1e-5 });
});

test('does not claim convergence when iterations run out or the gradient misleads', () => {
  expect(minimize(rosenbrock, [-1.2, 1], { maxIterations: 5 })).toMatchObject({
    converged: false,
    iterations: 5,
  });
  expect(minimize(([x]) => [x * x, [-x]], [1])).toMatchObject({ converged: false, value: 1 });
});
