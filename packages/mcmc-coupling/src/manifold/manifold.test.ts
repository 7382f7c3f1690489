import { describe, expect, test } from 'vitest';
import { InputError, Matrix } from '@finetti/core';
import { createRng, gamma } from '@finetti/dists';
import { expectClose, expectWithinError } from '../../../../testing/close.js';
import { runScattered } from '../../../../testing/jobs.js';
import { expectSavedForm } from '../../../../testing/saved.js';
import * as mcmc from '../index.js';
import { expectFaithful } from '../testing/fixed-pair.js';
import { SUM_PRODUCT, ellipse, expectMeans, extremes, sphere, sumProduct } from '../testing/manifolds.js';
import { banana, normals, withoutGradient } from '../testing/models.js';

const { bindKernel, conditionalTest, gammaGoodnessOfFit, manifoldKernel, sampleManifold } = mcmc;
const seed = 1;
const short = { seed, draws: 500, warmup: 200, thin: 4, chains: 2 };
const tiny = { seed, draws: 10, warmup: 0, thin: 1, chains: 2, scale: 0.5 };

describe('sampleManifold', () => {
  test.each(['conditional', 'surface'] as const)("'manifold-sum-product' with the %s measure", (measure) => {
    const fit = sampleManifold(sumProduct(measure), {
      ...short,
      init: SUM_PRODUCT.start,
      scale: 3,
      cov: [2, 1, 0.5],
    });
    expectMeans(fit, extremes, SUM_PRODUCT[measure]);
    const { proposed, ...outcomes } = fit.diagnostics.counts!;
    expect(Object.keys(outcomes)).toEqual([
      'accepted',
      'projectionFailures',
      'densityRejections',
      'reversalFailures',
    ]);
    expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(0);
    expect(Object.values(outcomes).reduce((sum, count) => sum + count)).toBe(proposed);
  });

  test('a Jacobian may be rows, a Matrix or flat', () => {
    const rows = (x: Float64Array) => [
      [1, 1, 1],
      [x[1] * x[2], x[0] * x[2], x[0] * x[1]],
    ];
    const forms = [
      undefined,
      rows,
      (x: Float64Array) => Matrix.from(rows(x)),
      (x: Float64Array) => rows(x).flat(),
    ];
    const [first, ...others] = forms.map(
      (jacobian) =>
        sampleManifold({ ...sumProduct('surface'), jacobian }, { ...tiny, init: SUM_PRODUCT.start }).mean,
    );
    for (const mean of others) expectClose(mean, first, { absolute: 1e-5 });
  });

  test('it runs as a job, is saved, and resumes', () => {
    const fit = sampleManifold(ellipse, tiny);
    expect(runScattered(sampleManifold, ellipse, tiny).toJSON()).toEqual(fit.toJSON());
    const resume = mcmc.TargetFit.fromJSON(JSON.stringify(fit));
    const whole = sampleManifold(ellipse, { ...tiny, draws: 20 });
    expect(sampleManifold(ellipse, { resume, draws: 10 }).mean).toEqual(whole.mean);
  });

  test('a positive start reaches a simplex, though its nearest point on the plane is outside', () => {
    const simplex: mcmc.ManifoldTarget = {
      dimension: 20,
      logDensity: (x) => (x.every((value) => value > 0) ? 0 : -Infinity),
      constraint: (x) => x.reduce((sum, value) => sum + value, -1),
      measure: 'surface',
    };
    const init = Array.from({ length: 20 }, (_, j) => j + 1);
    const { mean } = sampleManifold(simplex, { ...tiny, init });
    expect([simplex.logDensity(mean), simplex.constraint(mean)]).toEqual([0, expect.closeTo(0, 8)]);
  });

  test('starts are projected, and random ones that cannot be are drawn again', () => {
    const target = sumProduct('surface');
    for (const init of [[30, 2, 0.1], (rng: { normal(): number }) => [0, 1, 2].map(() => 3 * rng.normal())]) {
      const { draws } = sampleManifold(target, { ...tiny, init });
      expectClose(draws.derive((x) => [Math.hypot(...(target.constraint(x) as number[]))]).mean, [0], {
        absolute: 1e-8,
      });
    }
  });

  test.each<[object, object, RegExp]>([
    [
      {},
      { init: [0, 0, 0] },
      /init = \[0, 0, 0\] cannot be put on the manifold, as the constraints' gradients/,
    ],
    [
      { constraint: (x: Float64Array) => Math.exp(x[0]) + 1, jacobian: undefined },
      {},
      /cannot be put on the manifold/,
    ],
    [{ constraint: () => NaN }, { init: [1, 0, 0] }, /the constraint is \[NaN\] there/],
    [{ logDensity: () => NaN }, { init: [2, 0, 0] }, /-Infinity or NaN at its projection, \[1/],
    [{ constraint: (x: Float64Array) => [x[0], 2 * x[0]], jacobian: undefined }, {}, /dependent/],
    [{ constraint: (x: Float64Array) => x }, {}, /no room to move/],
    [{ constraint: () => [] }, {}, /at least one number/],
    [{ constraint: undefined }, {}, /target.constraint must be a function/],
    [{ constraint: undefined, measure: undefined }, {}, /use sampleTarget/],
    [{ measure: undefined }, {}, /needs a measure/],
    [{ jacobian: (x: Float64Array) => x }, {}, /jacobian is wrong at/],
    [{ jacobian: () => [[1], [1], [1]] }, {}, /must be 1 row of 3 numbers/],
    [{}, { scale: 0 }, /scale/],
    [{}, { newtonStep: 3 }, /did you mean 'newtonSteps'/],
  ])('it refuses %o with %o', (change, options, message) => {
    const call = () => sampleManifold({ ...sphere(3), ...change }, { ...tiny, ...options });
    expect(call).toThrow(InputError);
    expect(call).toThrow(message);
  });
});

describe('a constraint is never ignored', () => {
  test('by default', () => {
    const options = { init: SUM_PRODUCT.start, h: extremes, replicates: 30, warmup: 60, draws: 100, seed };
    const { estimate, standardError } = mcmc.unbiasedEstimate(sumProduct('conditional'), options);
    expectWithinError(estimate, SUM_PRODUCT.conditional, standardError);
    const { draws } = mcmc.sampleTarget(ellipse, { draws: 10, warmup: 0, seed });
    expectClose(draws.derive((x) => [Math.abs(ellipse.constraint(x) as number)]).mean, [0], {
      absolute: 1e-8,
    });
  });

  test('nor by another method, kernel or fit', () => {
    expect(() => mcmc.sampleTarget(ellipse, { method: 'nuts' })).toThrow(/target with a constraint/);
    const kernel = mcmc.mixtureKernel([manifoldKernel(), mcmc.randomWalkKernel()]);
    expect(() => mcmc.totalVariationBound(ellipse, { kernel })).toThrow(
      /would ignore the target's constraint/,
    );
    const resume = mcmc.sampleTarget(banana, { draws: 5, warmup: 5, seed });
    expect(() => mcmc.sampleTarget(ellipse, { resume })).toThrow(/with no constraint/);
    expect(() => bindKernel(banana, manifoldKernel()).step([0, 0])).toThrow(
      /needs a target with a constraint/,
    );
  });
});

describe('each half of a coupled step has the law of the single step', () => {
  test.each<mcmc.ManifoldOptions>([
    {},
    { coupling: 'independent' },
    { threshold: 0.1 },
    { method: 'mala', cov: [2, 0.5] },
  ])('on an ellipse, with %o', (options) => {
    const kernel = bindKernel(ellipse, manifoldKernel({ scale: 0.2, ...options }));
    const met = expectFaithful(kernel, [1, 0], [0.8, 0.2], 2000);
    if (options.threshold) expect(met).toBe(0);
    else expect(met).toBeGreaterThan(0.1);
  });
});

describe('graphs and contours', () => {
  const target = normals([1, 1 / 3]);

  test.each([
    ['graph', target, mcmc.graphKernel({ scale: 1.5 })],
    ['graph with no gradient', withoutGradient(target), mcmc.graphKernel({ scale: 1, height: 0.3 })],
    ['contour', target, mcmc.contourKernel({ scale: 0.7, kernel: mcmc.hopKernel({ scale: 0.6 }) })],
  ])('the %s walk has the variances of a normal, from its mode', (_, subject, kernel) => {
    const fit = mcmc.sampleTarget(subject, { ...short, draws: 2000, kernel, init: [0, 0] });
    expectMeans(fit, (x) => [x[0] ** 2, 9 * x[1] ** 2], [1, 1]);
  });

  test('at a mode, a gradient is judged on a slope nearby', () => {
    const peaked = {
      dimension: 2,
      logDensity: (x: Float64Array) => x[0] - Math.exp(x[0]) - x[1] ** 2 / 2 - 1000,
      gradient: (x: Float64Array) => [1 - Math.exp(x[0]), -x[1]],
    };
    expect(bindKernel(peaked, mcmc.graphKernel()).step([1e-9, 0])).toHaveLength(2);
    const wrong = { ...peaked, gradient: (x: Float64Array) => [1 - Math.exp(x[0]), -2 * x[1]] };
    expect(() => bindKernel(wrong, mcmc.contourKernel()).step([0, 0])).toThrow(/gradient is wrong/);
  });

  test('they refuse a wrong gradient, and contours need two dimensions', () => {
    const wrong = { ...target, gradient: (x: Float64Array) => [-x[0], -x[1]] };
    expect(() => bindKernel(wrong, mcmc.graphKernel()).step([1, 1])).toThrow(
      /gradient is wrong at \[1, 1\]: element 1/,
    );
    expect(() => bindKernel(normals([1]), mcmc.contourKernel()).step([1])).toThrow(/at least 2 dimensions/);
  });
});

describe('conditional tests', () => {
  const quick = { seed, scale: 0.5, steps: 10, simulations: 19, method: 'parallel' as const };
  const data = gamma({ shape: 2 }).sample(12, createRng(1));

  test.each(['parallel', 'serial'] as const)('the %s p-value is that of a closed form', (method) => {
    // Given their mean and variance, one of four normals is uniform: here within √(3/4 · 14) of 3.
    const sufficient = (x: Float64Array) => [
      x[0] + x[1] + x[2] + x[3],
      x[0] ** 2 + x[1] ** 2 + x[2] ** 2 + x[3] ** 2,
    ];
    const hypothesis = { observed: [2, 1, 3, 6], sufficient, statistic: (x: Float64Array) => x[0] };
    const { pValue, pValueError, warnings } = conditionalTest(hypothesis, {
      method,
      seed,
      simulations: 499,
      scale: 3,
    });
    expectWithinError(pValue, 0.5 + 0.5 / Math.sqrt(10.5), pValueError);
    expect(warnings).toEqual([]);
  });

  test("gamma samples have the law of 'manifold-sum-product'", () => {
    const statistic = (x: Float64Array) => Math.max(...x);
    const { simulated } = gammaGoodnessOfFit(SUM_PRODUCT.start, {
      statistic,
      method: 'parallel',
      seed,
      scale: 1,
      steps: 12,
      simulations: 400,
    });
    // The maximum lies between 2.9 and 4.7, so its standard deviation is below 0.9.
    expectWithinError(
      simulated.reduce((sum, value) => sum + value) / 400,
      SUM_PRODUCT.conditional[0],
      0.9 / 20,
      3,
    );
  });

  test('the estimates and distances are those of R', () => {
    // The hours of boot::aircondit (Proschan 1963), by uniroot, pgamma and ks.test.
    const hours = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
    const fits = (['andersonDarling', 'cramerVonMises', 'kolmogorovSmirnov'] as const).map((statistic) =>
      gammaGoodnessOfFit(hours, { ...quick, statistic }),
    );
    const { shape, rate } = fits[0].parameters!;
    expectClose(
      [shape, rate, ...fits.map((fit) => fit.statistic)],
      [0.7064931748, 0.006536559829, 0.3248530977, 0.05279757435, 0.1677011773],
      { relative: 1e-8 },
    );
  });

  test('units do not matter, and two clusters are found out', () => {
    const [small, large] = [1e-8, 1e8].map((unit) =>
      gammaGoodnessOfFit(
        data.map((x) => x * unit),
        quick,
      ),
    );
    expectClose(small.simulated, large.simulated, { relative: 1e-5 });
    const clusters = Array.from({ length: 20 }, (_, i) => (i % 2 ? 1 : 3) + i / 200);
    expect(gammaGoodnessOfFit(clusters, quick).pValue).toBe(0.05);
  });

  test('it runs as a job, and is saved', () => {
    const fit = gammaGoodnessOfFit(data, quick);
    expect(runScattered(gammaGoodnessOfFit, data, quick).toJSON()).toEqual(fit.toJSON());
    expectSavedForm(
      mcmc.ConditionalTest,
      fit,
      new URL('../conditional/fixtures/conditional-test-v1.json', import.meta.url),
    );
  });

  test('chains that cannot move give 1 and a warning', () => {
    const { pValue, warnings } = gammaGoodnessOfFit(data, { ...quick, scale: 1e3 });
    expect([pValue, ...warnings]).toEqual([1, expect.stringMatching(/seldom moved/)]);
  });

  test.each([
    [[], /data/],
    [[1, 2], /at least 3/],
    [[1, 0, 2], /data/],
    [[1, NaN, 2], /data/],
    [[2, 2, 2], /equal/],
  ])('it refuses the data %o', (values, message) => {
    expect(() => gammaGoodnessOfFit(values)).toThrow(message);
  });

  test.each<[object, RegExp]>([
    [{ statistic: () => NaN }, /statistic must return a number/],
    [{ sufficient: (x: Float64Array) => [x[0], 2 * x[0]] }, /redundant/],
    [{ logDensity: () => -Infinity }, /at observed/],
  ])('it refuses the hypothesis %o', (change, message) => {
    const hypothesis = {
      observed: data,
      sufficient: (x: Float64Array) => Math.hypot(...x),
      statistic: () => 0,
    };
    expect(() => conditionalTest({ ...hypothesis, ...change }, quick)).toThrow(message);
  });
});
