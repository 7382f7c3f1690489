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
  ['uniform', { lower: positive.map((x) => -x), upper: positive }, { lower: -1, upper: 3 }],
  ['exponential', { rate: positive }, { rate: 2.5 }],
  ['beta', { a: positive, b: positive }, { a: 2.5, b: 7 }, { a: 0.4, b: 1.5 }, { a: 9000, b: 2e4 }],
  ['chiSquare', { df: positive }, { df: 3 }],
  ['inverseGamma', { shape: positive, scale: positive }, { shape: 4.5, scale: 2 }],
  ['logNormal', { logMean: real, logSd: positive }, { logMean: 1, logSd: 0.6 }],
  ['laplace', { location: real, scale: positive }, { location: 1, scale: 2 }],
  ['logistic', { location: real, scale: positive }, { location: 1, scale: 2 }],
  ['lomax', { shape: positive, scale: positive }, { shape: 4.5, scale: 2 }],
  ['inverseGaussian', { mean: positive, shape: positive }, { mean: 2, shape: 0.3 }, { mean: 2, shape: 900 }],
  [
    'generalizedInverseGaussian',
    { lambda: real, chi: positive, psi: positive },
    { lambda: 0.3, chi: 1e-4, psi: 2 },
    { lambda: -3.5, chi: 500, psi: 70 },
    { lambda: 2, chi: 0, psi: 3 },
    { lambda: -4, chi: 3, psi: 0 },
  ],
  // At a smaller rate, quantiles above 1e-300 come from subnormal standard ones.
  [
    'normalGamma',
    { location: real, shape: positive, rate: magnitude(-15, 300) },
    { shape: 0.4, rate: 3 },
    { location: 1, shape: 30 },
  ],
  ['kolmogorov', {}, {}],
  ['logisticKolmogorov', {}, {}],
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
