// What the battery cannot know: special cases, exact values and the cures for mistakes.
import { expect, test } from 'vitest';
import { InputError } from '@finetti/core';
import { expectClose } from '#testing/close';
import { createRng } from '../random/rng.js';
import { expectConsistent, expectFollows } from '../testing/battery.js';
import * as d from './index.js';

test('case kolmogorov', () => {
  const k = d.kolmogorov();
  for (const [x, ...logs] of [
    [0.05, -479.6762007419508, -489.5655492477092, -2.4231674791576992e-213],
    [0.3, -7.106946223524304, -11.584872552871278, -9.305844633804485e-6],
    [0.8, 0.486752791638527, -0.7855748243292197, -0.6085442804041838],
    [0.85, 0.4181824941265163, -0.626085383484549, -0.765031613816892],
    [1.36, -1.3123343549546846, -0.050752258411153196, -3.006067968191612],
    [4, -28.534264097200275, -2.5328331098188673e-14, -31.306852819440056],
    [18, -643.030186700424, -7.554499944724249e-282, -647.3068528194401],
  ]) {
    expectClose([k.logPdf(x), k.logCdf(x), k.logSf(x)], logs, { relative: 1e-11 });
  }
});

test.each([
  [d.normalGamma({ location: 1, shape: 1, rate: 2 }), d.laplace({ location: 1, scale: 0.5 })],
  [d.normalGamma({ shape: 1e40, rate: 1e40 }), d.normal()],
  [d.generalizedInverseGaussian({ lambda: -0.5, chi: 4, psi: 1 }), d.inverseGaussian({ mean: 2, shape: 4 })],
  [d.generalizedInverseGaussian({ lambda: 3, chi: 1e-300, psi: 4 }), d.gamma({ shape: 3, rate: 2 })],
  [d.generalizedInverseGaussian({ lambda: -3, chi: 4, psi: 1e-300 }), d.inverseGamma({ shape: 3, scale: 2 })],
  [d.negativeBinomial({ size: 1e30, mean: 3 }), d.poisson({ mean: 3 })],
  [d.binomial({ trials: 2 ** 53, p: 2 ** -52 }), d.poisson({ mean: 2 })],
  [d.beta({ a: 1, b: 1 }), d.uniform()],
])('%s is %s', (general, special) => {
  const values = (law) => [
    law.mean,
    law.variance,
    law.quantile(0.2),
    ...[0, 1, 2, 9].flatMap((x) => [law.pdf(x), law.sf(x)]),
  ];
  expectClose(values(general), values(special), { relative: 1e-11 });
});

test('a quantile on a step of the cdf is that step', () => {
  for (let trials = 1; trials < 300; trials += 2)
    expect(d.binomial({ trials, p: 0.5 }).quantile(0.5)).toBe((trials - 1) / 2);
  expect(d.negativeBinomial({ size: 1, p: 0.5 }).quantile(0.75)).toBe(1);
  expect(d.yuleSimon({ shape: 1 }).quantile(0.9)).toBe(9);
  expect(d.categorical({ probabilities: [0.7, 0.1, 0, 0.2] }).quantile(0.8)).toBe(1);
});

test.each([
  d.poisson({ mean: 1e15 }),
  d.binomial({ trials: 2 ** 53, p: 0.3 }),
  d.negativeBinomial({ size: 1e10, mean: 1e14 }),
])('%s is right to the last unit', (law) => {
  const draws = law.sample(10_000, createRng(1));
  expectFollows(draws, law);
  for (const k of draws.subarray(0, 20)) expect(law.quantile(law.cdf(k))).toBe(k);
  expectClose(draws.filter((k) => k % 2).length, 5000, { absolute: 4.5 * 50 });
});

test.each([
  [d.bernoulli({ p: 1 }), 1],
  [d.binomial({ trials: 0, p: 0.3 }), 0],
  [d.binomial({ trials: 7, p: 1 }), 7],
  [d.poisson({ mean: 0 }), 0],
  [d.negativeBinomial({ size: 2, p: 1 }), 0],
  [d.negativeBinomial({ size: 2, mean: 0 }), 0],
  [d.categorical({ probabilities: [0, 0, 4, 0] }), 2],
])('%s is always %d', (law, k) => {
  expect([law.mean, ...[0, 0.4, 1].map(law.quantile), ...law.sample(2)]).toEqual(Array(6).fill(k));
  expect([law.variance, law.pmf(k), law.pmf(k + 1), law.cdf(k - 1), law.cdf(k)]).toEqual([0, 1, 0, 0, 1]);
});

test('densities take their limits at a pole or an end', () => {
  expect([0.5, 1, 2].map((a) => d.beta({ a, b: 1 }).pdf(0))).toEqual([Infinity, 1, 0]);
  expect(d.normalGamma({ shape: 0.5 }).pdf(0)).toBe(Infinity);
});

test('the ends of the range of doubles give no NaN', () => {
  const [least, most] = [Number.MIN_VALUE, Number.MAX_VALUE];
  for (const law of [
    d.inverseGamma({ shape: 1e17, scale: 1 }),
    d.generalizedInverseGaussian({ lambda: -1, chi: most, psi: most }),
    d.generalizedInverseGaussian({ lambda: least, chi: least, psi: least }),
    d.normalGamma({ shape: least }),
    d.beta({ a: most, b: least }),
    d.uniform({ lower: -most, upper: most }),
  ]) {
    for (const x of [least, 0.5, most]) expectConsistent(law, x);
  }
});

test.each([
  [() => d.exponential({ scale: 2 }), 'reciprocal as rate'],
  [() => d.poisson({ lambda: 2 }), 'pass it as mean'],
  [() => d.binomial({ n: 2, p: 0.5 }), 'pass it as trials'],
  [() => d.beta({ alpha: 2, beta: 2 }), 'pass it as a'],
  [() => d.logNormal({ mean: 2 }), 'of the logarithm'],
  [() => d.inverseGamma({ shape: 2, rate: 2 }), 'unchanged as scale'],
  [() => d.normal({ variance: 2 }), 'square root as sd'],
  [() => d.normalGamma({ shape: 1, kappa: 2 }), 'not the conjugate prior'],
  [() => d.poisson(3), 'takes an object { mean }'],
  [() => d.kolmogorov({ n: 10 }), 'has no parameters'],
  [() => d.binomial({ trials: 2.5, p: 0.5 }), 'trials must be an integer'],
  [() => d.bernoulli({ p: 1.1 }), 'p must'],
  [() => d.negativeBinomial({ size: 2 }), 'neither'],
  [() => d.negativeBinomial({ size: 2, p: 0.5, mean: 1 }), 'both'],
  [() => d.categorical({ probabilities: [] }), 'at least one'],
  [() => d.categorical({ probabilities: [1, -1] }), 'probabilities[1]'],
  [() => d.uniform({ lower: 2 }), 'below upper'],
  [() => d.generalizedInverseGaussian({ lambda: 0, chi: 0, psi: 1 }), 'chi must'],
  [() => d.generalizedInverseGaussian({ lambda: 1, chi: 1, psi: 0 }), 'psi must'],
  [() => d.yuleSimon({ shape: 0 }), 'shape must'],
])('bad input %# gets its cure', (action, message) => {
  expect(action).toThrow(InputError);
  expect(action).toThrow(message);
});
