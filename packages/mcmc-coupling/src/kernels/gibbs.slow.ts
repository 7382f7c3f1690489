// From a fixed pair, each half of a coupled sweep has the law of a single one.
import { expect, test } from 'vitest';
import {
  beta,
  createRng,
  gamma,
  inverseGamma,
  inverseGaussian,
  multivariateNormal,
  normal,
  poisson,
} from '@finetti/dists';
import { type GibbsBlock, bindKernel, gibbsKernel } from '../index.js';
import { KS_LIMIT, expectFaithful, ksStatistic } from '../testing/fixed-pair.js';

const N = 3000;
const cov = [
  [0.6, 0.2],
  [0.2, 0.3],
];
const [x, y] = [
  [0.3, 1.2],
  [1, 1.7],
];

const [a, b] = [(v: Float64Array) => 1 + 2 * v[1], (v: Float64Array) => v[1] ** 2];
test.each([
  [{ family: 'normal', mean: a, sd: b }, normal({ mean: 4.4, sd: 2.89 })],
  [{ family: 'gamma', shape: a, rate: b }, gamma({ shape: 4.4, rate: 2.89 })],
  [{ family: 'inverseGamma', shape: a, scale: b }, inverseGamma({ shape: 4.4, scale: 2.89 })],
  [{ family: 'beta', a, b }, beta({ a: 4.4, b: 2.89 })],
  [{ family: 'inverseGaussian', mean: a, shape: b }, inverseGaussian({ mean: 4.4, shape: 2.89 })],
  [{ law: (v: Float64Array) => poisson({ mean: a(v) }) }, poisson({ mean: 4.4 })],
])('Gibbs block %#', (block, law) => {
  const kernel = bindKernel(gibbsKernel([{ indices: [0], ...block } as GibbsBlock]));
  expectFaithful(kernel, x, y);
  const rng = createRng(2);
  const drawn = Array.from({ length: N }, () => kernel.coupledStep(x, y, rng).y[0]);
  expect(ksStatistic(drawn, law.sample(N, rng))).toBeLessThan(KS_LIMIT);
});

test('a joint Gibbs block', () => {
  const kernel = gibbsKernel([{ indices: [1, 0], jointLaw: (mean) => multivariateNormal({ mean, cov }) }]);
  expect(expectFaithful(bindKernel(kernel), x, y, 1000)).toBeGreaterThan(0.4);
});
