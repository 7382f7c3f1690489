// Enough draws to see an error of a few parts in a thousand in a cell, on each side of every switch of method.
import { test } from 'vitest';
import { createRng } from '../random/rng.js';
import { expectFollows } from '../testing/battery.js';
import * as d from './index.js';

test.each([
  ...[0.01, 9.99, 10, 14.3, 77, 1e4, 1e15].map((mean) => d.poisson({ mean })),
  ...[
    [19, 0.5],
    [20, 0.5],
    [23, 0.55],
    [1e6, 1e-5],
    [400, 0.1],
    [5000, 0.5],
    [2 ** 53, 0.9],
    [2 ** 53, 1e-15],
  ].map(([trials, p]) => d.binomial({ trials, p })),
  ...[0.09, 0.11, 1e6].map((size) => d.negativeBinomial({ size, mean: 12 })),
  ...[0.1, 2].map((shape) => d.yuleSimon({ shape })),
  d.categorical({ probabilities: Array.from({ length: 40 }, (_, k) => k % 7) }),
  ...[
    [0.05, 3],
    [0.3, 0.6],
    [1e8, 3],
  ].map(([a, b]) => d.beta({ a, b })),
  ...[1e-9, 1, 1e9].map((shape) => d.inverseGaussian({ mean: 2, shape })),
  ...[
    [0, 1e-100],
    [0.01, 1e-6],
    [-0.7, 1],
    [30, 1e-3],
    [1, 1e12],
  ].map(([lambda, chi]) => d.generalizedInverseGaussian({ lambda, chi, psi: 2 })),
  ...[0.05, 3].map((shape) => d.normalGamma({ shape })),
  d.inverseGamma({ shape: 0.05 }),
  d.logisticKolmogorov(),
])('draws of %s', (law) => {
  expectFollows(law.sample(3e6, createRng(1).split(String(law))), law);
});
