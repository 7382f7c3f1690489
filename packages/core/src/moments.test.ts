import { expectClose } from '#testing/close';
import { expect, test } from 'vitest';
import { meanAndSd } from './moments.js';

test.each([
  [0, 1],
  [1e15, 1],
  [0, 1e-300],
  [0, 1.7e308],
])('is right at offset %d and scale %d', (offset, scale) => {
  const { mean, sd } = meanAndSd([-1, 0, 1].map((x) => offset + scale * x));
  expectClose([mean, sd], [offset, scale], { relative: 1e-15 });
});

test('constant values have an sd of exactly 0', () => {
  expect(meanAndSd([0.1, 0.1, 0.1])).toEqual({ mean: 0.1, sd: 0 });
  expect(meanAndSd([5])).toEqual({ mean: 5, sd: 0 });
});
