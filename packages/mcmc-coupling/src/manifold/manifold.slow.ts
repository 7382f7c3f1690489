import { expect, test } from 'vitest';
import { type Rng, createRng, gamma } from '@finetti/dists';
import { CHI_SQUARE_LIMIT, worstChiSquare } from '../../../../testing/calibration.js';
import { expectClose, expectWithinError } from '../../../../testing/close.js';
import * as mcmc from '../index.js';
import { expectFaithful } from '../testing/fixed-pair.js';
import {
  SUM_PRODUCT,
  ellipse,
  expectMeans,
  extremes,
  funnel,
  sphere,
  sumProduct,
} from '../testing/manifolds.js';
import { banana, normals } from '../testing/models.js';

const { bindKernel, hmcKernel, manifoldKernel, unbiasedEstimate } = mcmc;
const seed = 1;

test.each(['conditional', 'surface'] as const)(
  "'manifold-sum-product' with the %s measure and no settings",
  (measure) => {
    const init = SUM_PRODUCT.start;
    expectMeans(
      mcmc.sampleManifold(sumProduct(measure), { init, draws: 5000, seed }),
      extremes,
      SUM_PRODUCT[measure],
    );
    const { estimate, standardError } = unbiasedEstimate(sumProduct(measure), {
      init,
      h: extremes,
      replicates: 100,
      seed,
    });
    expectWithinError(estimate, SUM_PRODUCT[measure], standardError);
  },
);

test.each([
  [5, 11.5, 8.58, 0.584119813],
  [10, 13.55, 8.33, 0.559506715],
  [15, 16.02, 8.09, 0.548582789],
  [20, 17.98, 7.99, 0.542070286],
])("'sphere-meeting-times' with d = %s", (d, maximal, twoScale, acceptance) => {
  // After the lag, the leading chain has forgotten which pole it left.
  const init = Array.from({ length: d + 1 }, (_, j) => +(j === 0));
  const settings = [
    { coupling: 'independent' },
    { coupling: 'independent', threshold: d ** -0.25 },
    {},
  ] as const;
  const runs = settings.map((options) => {
    const kernel = manifoldKernel({ scale: 1 / Math.sqrt(d), ...options });
    return mcmc.sampleMeetingTimes(sphere(d + 1), { kernel, init, lag: 50, replicates: 2000, seed });
  });
  const times = runs.map(({ mean }) => mean! - 50);
  expectClose(times.slice(0, 2), [maximal, twoScale], { relative: 0.1 });
  expect(times[2]).toBeLessThan(twoScale);
  expectClose(runs[0].diagnostics.acceptance!, acceptance, { absolute: 0.02 });
});

test.each(['reflection', 'independent'] as const)(
  'the %s coupling is faithful with two constraints',
  (coupling) => {
    const kernel = bindKernel(sumProduct('conditional'), manifoldKernel({ scale: 1.5, coupling }));
    expect(expectFaithful(kernel, SUM_PRODUCT.start, [3.7, 0.26, 2], 20_000)).toBeGreaterThan(0.1);
  },
);

test('reflected residuals are faithful', () => {
  const kernel = bindKernel(ellipse, manifoldKernel({ scale: 0.4 }));
  expect(expectFaithful(kernel, [0.96, 0.28 / 3], [0.6, 0.8 / 3], 30_000)).toBeGreaterThan(0.1);
});

test('shooting is faithful where paths are not one to one', () => {
  const kernel = bindKernel(banana, hmcKernel({ coupling: 'shooting', stepSize: 0.05, steps: 20 }));
  expect(expectFaithful(kernel, [0.5, 0.4], [1, 1.1], 15_000)).toBeGreaterThan(0.05);
});

test('shooting gives unbiased moments of the banana', () => {
  const { estimate, standardError, diagnostics } = unbiasedEstimate(banana, {
    kernel: hmcKernel({ coupling: 'shooting', stepSize: 0.04, steps: 25 }),
    init: (rng: Rng) => [rng.normal(), rng.normal()],
    h: (x) => [x[0], x[1], (x[0] - 1) ** 2, (x[1] - 1.5) ** 2],
    replicates: 300,
    seed,
  });
  expect(diagnostics.unmet).toBe(0);
  expectWithinError(estimate, [1, 1.5, 0.5, 2.55], standardError);
});

test.each([
  ['graph', mcmc.graphKernel({ scale: 2.5 })],
  ['contour', mcmc.contourKernel()],
])('the %s walk has the tails of the funnel', (_, kernel) => {
  const fit = mcmc.sampleTarget(funnel, { kernel, draws: 5000, thin: 50, seed });
  expectMeans(fit, (x) => [+(x[1] < -1), +(x[1] < -5)], [0.3694, 0.0478]);
});

test('the graph walk finds the weights of four modes', () => {
  const modes = [
    [-5, 5, 0.3],
    [-2, -2, 0.2],
    [1, 1, 0.2],
    [4, -4, 0.3],
  ];
  const parts = (x: Float64Array) =>
    modes.map(([a, b, weight]) => weight * Math.exp(-((x[0] - a) ** 2 + 2 * (x[1] - b) ** 2) / 2));
  const total = (x: Float64Array) => parts(x).reduce((sum, part) => sum + part);
  const target = { dimension: 2, logDensity: (x: Float64Array) => Math.log(total(x)) };
  const fit = mcmc.sampleTarget(target, { kernel: mcmc.graphKernel({ scale: 4 }), thin: 25, seed });
  expectMeans(fit, (x) => parts(x).map((part) => part / total(x)), [0.3, 0.2, 0.2, 0.3]);
  expect(fit.diagnostics.essBulk).toBeGreaterThan(100);
});

test.each([5, 25])('the contour walk has the moments of N(0, I/%s)', (d) => {
  const kernel = mcmc.contourKernel({ scale: Math.sqrt(0.5 / d), kernel: mcmc.hopKernel() });
  const fit = mcmc.sampleTarget(normals(Array(d).fill(d ** -0.5)), { kernel, thin: 5, seed });
  expectMeans(fit, (x) => [d * x[0] ** 2, Math.hypot(...x) ** 2], [1, 1]);
});

test.each([
  ['parallel', 0.5],
  ['serial', 3],
] as const)('%s p-values are uniform for gamma samples of shape %s', (method, shape) => {
  const rng = createRng(seed);
  const ranks = Array.from({ length: 1500 }, (_, k) => {
    const options = { method, simulations: 9, steps: 25, scale: 0.6 / Math.sqrt(shape), seed: k };
    return [Math.round(10 * mcmc.gammaGoodnessOfFit(gamma({ shape }).sample(6, rng), options).pValue) - 1];
  });
  expect(worstChiSquare(ranks)).toBeLessThan(CHI_SQUARE_LIMIT);
});

test('each half of a shooting step on the banana has the law of the single step', () => {
  const kernel = bindKernel(banana, hmcKernel({ coupling: 'shooting', stepSize: 0.1, steps: 5 }));
  expect(expectFaithful(kernel, [0.5, 0.4], [0.8, 0.7], 2000)).toBeGreaterThan(0.05);
});

test('by default, a p-value is within its error of the exact conditional one', () => {
  // Given their sum, the share of one of ten exponentials is Beta(1, 9).
  const hypothesis = {
    observed: [2.5, 1, 1, 1, 1, 1, 1, 0.5, 0.5, 0.5],
    sufficient: (x: Float64Array) => x.reduce((sum, value) => sum + value),
    logDensity: (x: Float64Array) => (x.every((value) => value > 0) ? 0 : -Infinity),
    statistic: (x: Float64Array) => x[0],
  };
  for (let seed = 1; seed <= 4; seed++) {
    const { pValue, pValueError } = mcmc.conditionalTest(hypothesis, { seed });
    expectWithinError(pValue, 0.75 ** 9, pValueError);
  }
});

test.each([
  ['graph', mcmc.graphKernel({ scale: 0.8 })],
  ['contour', mcmc.contourKernel({ scale: 0.5, kernel: mcmc.randomWalkKernel({ scale: 0.3 }) })],
  ['hop', mcmc.hopKernel({ scale: 0.4, across: 0.5 })],
])('the %s coupling is faithful on the banana', (_, kernel) => {
  expect(expectFaithful(bindKernel(banana, kernel), [0.5, 0.4], [0.8, 0.7], 2000)).toBeGreaterThan(0.05);
});
