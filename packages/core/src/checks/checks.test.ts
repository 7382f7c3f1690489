import { expect, test } from 'vitest';
import { broadcast, toIndices, toVector } from './arrays.js';
import { checkAllocation, checkCount, checkLevel, checkNumber, resolveSeed } from './numbers.js';
import { checkBoolean, checkChoice, checkOptions, suggest } from './options.js';
import { toSymmetric } from './symmetric.js';

test.each([
  [() => checkNumber('sd', 0, { above: 0 }), 'sd must be a finite number, above 0, got 0'],
  [() => toIndices([2, 0, 2], 3), 'indices must differ, but 2 appears twice'],
  [
    () => checkNumber('p', 2, { min: 0, max: 1 }),
    'p must be a finite number, at least 0 and at most 1, got 2',
  ],
  [() => checkNumber('x', '1'), "x must be a finite number, got '1'"],
  [() => checkNumber('x', Infinity), 'got Infinity'],
  [() => checkNumber('x', NaN, { infinite: true }), 'x must be a number, got NaN'],
  [() => checkCount('draws', 1.5), 'draws must be an integer, at least 1, got 1.5'],
  [() => checkLevel(95), 'below 1, got 95'],
  [() => resolveSeed(0.5), 'seed must be an integer'],
  [
    () => checkAllocation('the draws', 2 ** 30, 'ask for fewer'),
    '8 GiB of memory, and the limit is 4 GiB; ask for fewer',
  ],
  [() => toVector('y', [1, null]), 'y[1] must be a finite number, got null'],
  [() => toVector('y', '12'), "y must be an array of numbers, got '12'"],
  [() => toVector('y', { length: -1 }), 'y must be an array'],
  [() => broadcast('mean', [1], 2), 'mean must have length 2, got length 1'],
  [() => checkBoolean('scale', 1), 'scale must be true or false, got 1'],
  [() => checkChoice('method', 'gibs', ['exact', 'gibbs']), "method cannot be 'gibs'; did you mean 'gibbs'?"],
  [() => checkOptions('fit', { drawz: 1 }, ['draws']), "fit has no option 'drawz'; did you mean 'draws'?"],
  [() => checkOptions('fit', 100, ['draws']), 'fit takes an object { draws }, got 100'],
  [() => toSymmetric('cov', [[1, 2]]), 'cov must be square, got 1 × 2'],
  [() => toSymmetric('cov', [[1]], 2), 'cov must be 2 × 2'],
  [
    () =>
      toSymmetric('cov', [
        [1e-20, 1e-21],
        [2e-21, 1e-20],
      ]),
    'cov[1][0] is 2e-21 and cov[0][1] is 1e-21',
  ],
])('a check names the argument, the rule and the value (%#)', (check, message) =>
  expect(check).toThrow(message),
);

test('good values pass, as copies', () => {
  const x = Float64Array.of(1, -Infinity);
  expect(toVector('x', x, { infinite: true })).toEqual(x);
  expect(toVector('x', x, { infinite: true })).not.toBe(x);
  expect(toVector('x', { length: 1, 0: 5 })).toEqual(Float64Array.of(5));
  expect(toVector('x', new Int32Array(0))).toHaveLength(0);
  expect(broadcast('x', 3, 2)).toEqual(Float64Array.of(3, 3));
  expect([checkLevel(), resolveSeed(0), checkNumber('p', 1, { min: 1, max: 1 })]).toEqual([0.95, 0, 1]);
  expect(Number.isSafeInteger(resolveSeed(undefined))).toBe(true);
  const cov = toSymmetric('cov', [
    [1, 0.5 + 2 ** -40],
    [0.5 - 2 ** -40, 1],
  ]);
  expect([...cov.data]).toEqual([1, 0.5, 0.5, 1]);
});

test.each([
  ['tol', "did you mean 'tolerance'?"],
  ['maxiter', "did you mean 'maxIterations'?"],
  ['nDraws', "did you mean 'draws'?"],
  ['burnin', 'choose from draws, tolerance, maxIterations'],
])('suggests a name for %s', (name, advice) =>
  expect(suggest(name, ['draws', 'tolerance', 'maxIterations'])).toBe(advice),
);
