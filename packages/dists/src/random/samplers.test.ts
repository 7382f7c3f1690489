// The bare samplers, in what the families' own draws do not reach.
import { expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { generalizedInverseGaussian, inverseGamma } from '../distributions/index.js';
import { logisticVarianceMean, logisticVarianceMeanBelow } from '../special/kolmogorov.js';
import { expectDistributed, expectFrequencies } from '../testing/frequencies.js';
import { sampleLogBeta } from './beta.js';
import { sampleCategorical, sampleLogCategorical } from './categorical.js';
import { sampleGeneralizedInverseGaussian } from './generalized-inverse-gaussian.js';
import { sampleInverseGaussian } from './inverse-gaussian.js';
import { sampleLogisticVariance } from './logistic-variance.js';
import { createRng } from './rng.js';

const N = 20_000;
function draws(draw) {
  const rng = createRng(1);
  return new Float64Array(N).map(() => draw(rng));
}

test.each([
  [0, 2, 2.7725887222397807, 0.4079602123286322, 3.289868133696453],
  [1.5, 3, 3.185134859716724, 0.5751892491574437, 3.136331101491116],
  [-6, 7, 7.018592688127874, 0.5723783792653232, 8.011146542939672],
  [40, 40, 41.00000000000001, 0.46865437792099757, 3.289868133696453],
])('logistic-kolmogorov: at t = %d', (t, v, mean, p, meanBelow) => {
  expectClose([logisticVarianceMean(t), logisticVarianceMeanBelow(t)], [mean, meanBelow], { relative: 1e-9 });
  const share = draws((rng) => sampleLogisticVariance(t, rng)).filter((x) => x <= v).length / N;
  expectWithinError(share, p, Math.sqrt((p * (1 - p)) / N), 4);
});

test('log beta draws keep what would underflow, or round to 1', () => {
  // X^a is uniform when b = 1.
  for (const a of [1e-8, 1e20])
    expectDistributed(
      draws((rng) => sampleLogBeta(a, 1, rng)),
      (p) => Math.log(p) / a,
    );
});

test("an inverse Gaussian with an infinite mean is Lévy's", () => {
  expectDistributed(
    draws((rng) => sampleInverseGaussian(Infinity, 3, rng)),
    inverseGamma({ shape: 0.5, scale: 1.5 }).quantile,
  );
});

test.each([
  { lambda: 0, chi: 1e-12, psi: 1e-3 },
  { lambda: -0.4, chi: 1e-200, psi: 1e-200 },
  { lambda: 0.05, chi: 0, psi: 3 },
  { lambda: -2, chi: 3, psi: 0 },
  { lambda: 50, chi: 1e9, psi: 1e7 },
])('GIG draws at %o follow their law', ({ lambda, chi, psi }) => {
  const { quantile } = generalizedInverseGaussian({ lambda, chi, psi });
  expectDistributed(
    draws((rng) => sampleGeneralizedInverseGaussian(lambda, chi, psi, rng)),
    quantile,
    10,
  );
});

test('an improper GIG gives its limit', () => {
  const rng = createRng(1);
  expect(sampleGeneralizedInverseGaussian(-0.2, 0, 1, rng)).toBe(0);
  expect(sampleGeneralizedInverseGaussian(0.2, 1, 0, rng)).toBe(Infinity);
});

test('categorical draws follow weights or their logs, and never take a weight of 0', () => {
  const weights = [0, 3, 0, 1, 4, 0, 99];
  const logs = weights.map((weight) => Math.log(weight) - 5000);
  for (const draw of [
    (rng) => sampleCategorical(weights, rng, 6),
    (rng) => sampleLogCategorical(logs, rng, 6),
  ]) {
    const sample = draws(draw);
    expect([...new Set(sample)].sort()).toEqual([1, 3, 4]);
    expectFrequencies(
      [1, 3, 4].map((k) => sample.filter((x) => x === k).length),
      (cell) => [3, 1, 4][cell] / 8,
    );
  }
});
