import fc from 'fast-check';
import { magnitude, positive, probability, real, testDistribution, testFamily } from '../testing/battery.js';
import * as dists from './index.js';

const runs = Number(process.env.FINETTI_SWEEP_RUNS ?? 60);
const trials = fc.oneof(fc.nat(50), magnitude(0, 15).map(Math.round), fc.constant(2 ** 53));

// A family, the ranges of its parameters, and some ordinary members.
const FAMILIES = [
  ['normal', { mean: real, sd: positive }, { mean: -3, sd: 2 }],
  ['cauchy', { location: real, scale: positive }, { location: 2, scale: 3 }],
  ['studentT', { df: positive, location: real, scale: positive }, { df: 6.5, location: 1, scale: 3 }],
  ['gamma', { shape: positive, rate: positive }, { shape: 2.5, rate: 4 }],
  ['bernoulli', { p: probability }, { p: 0.3 }],
  [
    'binomial',
    { trials, p: probability },
    { trials: 12, p: 0.3 },
    { trials: 45, p: 0.75 },
    { trials: 2e4, p: 0.4 },
  ],
  ['poisson', { mean: positive }, { mean: 3.2 }, { mean: 10 }, { mean: 4321.5 }],
  ['negativeBinomial', { size: positive, p: probability.filter((p) => p > 0) }, { size: 3, p: 0.4 }],
  ['negativeBinomial', { size: positive, mean: positive }, { size: 0.05, mean: 2 }, { size: 1e9, mean: 40 }],
  [
    'categorical',
    { probabilities: fc.array(positive, { minLength: 1 }) },
    { probabilities: [0, 3, 0, 1, 0.2, 5, 0] },
  ],
  ['yuleSimon', { shape: positive }, { shape: 0.8 }, { shape: 9 }],
];

for (const [family, ranges, ...members] of FAMILIES) {
  for (const parameters of members) testDistribution(dists[family](parameters));
  testFamily(`${family}(${Object.keys(ranges)})`, dists[family], ranges, { runs });
}
