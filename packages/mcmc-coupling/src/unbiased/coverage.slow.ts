import { expect, test } from 'vitest';
import { expectWithinError } from '../../../../testing/close.js';
import { asymptoticVariance, unbiasedEstimate } from '../index.js';
import { banana, finiteChain, normals, withoutGradient } from '../testing/models.js';

const RUNS = 200;

test.each([
  ['without a gradient', withoutGradient(normals([1]))],
  ['with a gradient', normals([1, 0.1])],
])('intervals cover at their level from far in the tail, %s', (_, target) => {
  const covered = [0, 0];
  for (let seed = 0; seed < RUNS; seed++) {
    unbiasedEstimate(target, {
      init: (rng) => Array.from({ length: target.dimension }, () => 50 + rng.normal()),
      h: (x) => [x[0], x[0] ** 2],
      replicates: 50,
      seed,
    })
      .summary()
      .forEach(({ lower, upper }, truth) => (covered[truth] += +(lower <= truth && truth <= upper) / RUNS));
  }
  expectWithinError(covered, [0.95, 0.95], Math.sqrt((0.95 * 0.05) / RUNS), 3.2);
});

test('the means of a banana', () => {
  const result = unbiasedEstimate(banana, {
    init: (rng) => [0, 0].map(() => 10 * rng.uniform() - 5),
    seed: 1,
  });
  expectWithinError(result.estimate, [1, 1.5], result.standardError);
  expect(result.diagnostics.unmet).toBe(0);
});

test('the asymptotic variance of "finite-chain-lag-bounds", to within a fifteenth', () => {
  const { estimate, standardError } = asymptoticVariance(finiteChain, {
    init: [0],
    replicates: 600,
    seed: 1,
  });
  expectWithinError(estimate, [15.1292509], standardError);
  expect(standardError[0]).toBeLessThan(1);
});
