import { expect, test } from 'vitest';
import { Adam } from '../search/adam.js';
import { DenseLayer } from './dense.js';

test('a layer multiplies by its weights, and carries derivatives back through their transpose', () => {
  const layer = new DenseLayer(2, 2, 1);
  const [parameters, x] = [Float64Array.of(9, 1, 2, 3, 4), Float64Array.of(1, -1, 2, 5)];
  const [y, gradient, xBar] = [4, 5, 4].map((size) => new Float64Array(size));
  layer.forward(parameters, x, y);
  layer.backward(parameters, x, Float64Array.of(1, 0, 2, -1), gradient, xBar);
  expect([...y]).toEqual([-1, -1, 12, 26]);
  expect([...gradient]).toEqual([0, 5, 9, -2, -5]);
  expect([...xBar]).toEqual([1, 2, -1, 0]);
});

test("Adam's first step is its rate at any scale, and it finds a badly scaled minimum", () => {
  const [adam, x] = [new Adam(2), Float64Array.of(0, 0)];
  const step = () => adam.step(x, Float64Array.of(1e4 * (x[0] - 1), 0.1 * (x[1] + 2)), 0.05);
  step();
  [0.05, -0.05].forEach((moved, k) => expect(x[k]).toBeCloseTo(moved, 7));
  for (let k = 0; k < 500; k++) step();
  [1, -2].forEach((best, k) => expect(x[k]).toBeCloseTo(best, 5));
});
