import { InputError, Matrix } from '@finetti/core';
import { meanAndSd } from '@finetti/core/internal';
import { type Rng, createRng, normal } from '@finetti/dists';
import { describe, expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import {
  MartingalePosterior,
  conjugateCopula,
  copulaUpdate,
  fitCopulaClassifier,
  fitCopulaDensity,
  fitCopulaRegression,
  predictiveResample,
} from '../index.js';
import { Model } from '../recursion/model.js';
import { Steps } from '../recursion/steps.js';
import { advanceRows } from '../recursion/stretch.js';
import { extend } from '../recursion/sweep.js';
import { weightSequence } from '../recursion/weights.js';
import { makeSimilarity } from '../similarity/similarity.js';
import { AS_GIVEN, clusters } from '../testing/data.js';
import { batchedAdvance } from './batches.js';
import { advanceCoarsely } from './coarse.js';
import reference from './fixtures/reference.json';
import { rowSampler } from './rows.js';

const { input, expected } = reference['resample-moments'];
const fit = fitCopulaDensity(input.data, { ...AS_GIVEN, rho: input.rho });
const rows = clusters(15, 2);
const X = rows.map(([x]) => [x]);
const y = rows.map((row) => row[1]);
const labels = y.map((value) => Number(value > 0));
const few = { permutations: 2, rho: 0.7, seed: 1 };

function expectMeans(posterior: MartingalePosterior, of: 'pdf' | 'cdf', truth: ArrayLike<number>) {
  const band = posterior.band(of);
  expectWithinError(
    band.map((row) => row.mean),
    truth,
    band.map((row) => row.meanError!),
  );
}

function expectSds(summary: { sd: number; sdError?: number }[], truth: number[]) {
  expectWithinError(
    summary.map((row) => row.sd),
    truth,
    summary.map((row) => row.sdError!),
  );
}

describe('one column', () => {
  test("'resample-moments'", () => {
    const posterior = predictiveResample(fit, {
      points: input.points,
      steps: input.steps,
      draws: 2000,
      seed: 1,
    });
    expectMeans(posterior, 'cdf', expected.cdfMean);
    expectMeans(posterior, 'pdf', expected.pdfMean);
    expectSds(posterior.band('cdf'), expected.cdfSd);
    const weights = weightSequence({ type: 'dirichlet' }, undefined, 1e5);
    const after = (n: number) => weights.subarray(n).reduce((sum, a) => sum + a * a, 4 / 1e5);
    expectClose(posterior.diagnostics.omittedVariance!, after(520) / after(20), { relative: 1e-3 });
  });

  test('a remainder restores the variance that a short future leaves out', () => {
    const options = { points: input.points, steps: 20, draws: 800, seed: 2 };
    expect(predictiveResample(fit, { ...options, draws: 2 }).warnings[0]).toMatch(/leaves out about 5\d%/);
    const posterior = predictiveResample(fit, { ...options, remainder: true });
    expect(posterior.warnings).toEqual([]);
    // The reference stops at 500 steps, which leaves out 4% of the variance.
    expectSds(
      posterior.band('cdf'),
      expected.cdfSd.map((sd) => sd / Math.sqrt(0.96)),
    );
  });

  test('every draw is a cdf, and its density is the derivative', () => {
    const points = Array.from({ length: 300 }, (_, k) => Math.floor(k / 3) / 12 - 4 + (k % 3) * 1e-5);
    const posterior = predictiveResample(fit, { points, draws: 5, seed: 1 });
    for (let i = 0; i < 5; i++) {
      const [pdf, cdf] = [posterior.pdf!.row(i), posterior.cdf!.row(i)];
      expect(cdf.every((u, k) => u >= (cdf[k - 1] ?? 0) && u <= 1)).toBe(true);
      // The grid's error of 1e-4, over its spacing.
      for (let k = 1; k < 300; k += 3)
        expectClose((cdf[k + 1] - cdf[k - 1]) / 2e-5, pdf[k], { relative: 2e-3, absolute: 1e-9 });
    }
    expect(posterior.diagnostics.massOutside).toBeLessThan(0.01);
  });

  test.each([0.5, 0.95])('the coarse grid follows the steps themselves at ρ = %f', (rho) => {
    const rng = createRng(1);
    const weights = weightSequence({ type: 'dirichlet' }, undefined, 4000).subarray(50);
    const steps = new Steps(
      Float64Array.of(rho),
      weights,
      weights.map(() => rng.normal()),
    );
    const [exact, coarse] = [advanceRows, advanceCoarsely].map((advance) => {
      const scores = Float64Array.from({ length: 400 }, (_, k) => k / 40 - 5);
      const logs = new Float64Array(400);
      advance(steps, scores, logs);
      return [...scores, ...logs];
    });
    expect(coarse).not.toEqual(exact);
    expectClose(coarse, exact, { absolute: 5e-4 });
  });

  test('functionals, saving and pools', () => {
    const statistic = ({ cdf }: { cdf: Float64Array }) => ({ middle: cdf[2] - cdf[0] });
    const options = { points: [-6, 6, 0.5, 0], steps: 30, draws: 4, seed: 1, statistic };
    const posterior = predictiveResample(fit, options);
    expect(posterior.summary()[0].parameter).toBe('middle');
    expect(posterior.draws!.get(3, 0)).toBe(posterior.cdf!.get(3, 2) - posterior.cdf!.get(3, 0));
    expect(runScattered(predictiveResample as never, fit, options as never)).toEqual(posterior);
    const opened = expectSavedForm(
      MartingalePosterior,
      posterior,
      new URL('fixtures/saved-v1.json', import.meta.url),
    );
    expectClose(opened.cdf!.data, posterior.cdf!.data, { relative: 1e-9 });
    const narrow = predictiveResample(fit, { ...options, points: [-0.1, 0, 0.1], steps: 500 });
    expect(narrow.warnings[0]).toMatch(/mass that lies beyond/);
    expect(() => narrow.quantiles(0.01)).toThrow(/wider points/);
  });
});

describe('batches', () => {
  test.each([0, 0.5, 0.95, 0.9999])('one batch is the sum that defines it, at ρ = %f', (rho) => {
    const [standard, s] = [normal({ mean: 0, sd: 1 }), Math.sqrt(1 - rho * rho)];
    const w = Float64Array.of(-2.2, -0.3, 0.1, 0.15, 1.7);
    const weights = w.map((_, i) => 0.005 / (i + 1));
    const scores = Float64Array.from({ length: 1001 }, (_, k) => k / 100 - 5);
    const moved = batchedAdvance(
      rho,
      weights,
      scores,
      new Float64Array(1001),
    )(new Steps(Float64Array.of(rho), weights, w));
    const change = (z: number, of: (t: number) => number, before: number) =>
      w.reduce((sum, datum, i) => sum + weights[i] * (of((z - rho * datum) / s) - before), 0);
    // Splines at a spacing of s/2 match a bump to under 1% of its height, and its integral to 0.2%.
    expectClose(
      moved.rows.map((z, p) => standard.cdf(z) - standard.cdf(scores[p])),
      scores.map((z) => change(z, standard.cdf, standard.cdf(z))),
      { absolute: 0.002 * 0.005 },
    );
    expectClose(
      moved.logs.map((log, p) => Math.expm1(log) * standard.pdf(scores[p])),
      scores.map((z) => change(z, (t) => standard.pdf(t) / s, standard.pdf(z))),
      { absolute: (0.01 * 0.4 * 0.005) / s },
    );
  });

  test('they keep the bands of the same futures taken step by step', () => {
    const density = fitCopulaDensity(clusters(80, 1), { ...few, rho: 0.93 });
    const points = density.quantile([0.05, 0.25, 0.5, 0.75, 0.95]);
    const options = { points, steps: 0, remainder: true, draws: 2000, seed: 1 };
    const exact = predictiveResample(density, options);
    const batched = predictiveResample(density, { ...options, method: 'batched' });
    expect(exact.diagnostics).toMatchObject({ method: 'sequential', batchError: undefined });
    const { method, batchError } = MartingalePosterior.fromJSON(JSON.stringify(batched)).diagnostics;
    expect(method).toBe('batched');
    expect(batchError).toBeGreaterThan(0);
    expect(batchError).toBeLessThan(0.0075);
    for (const of of ['pdf', 'cdf'] as const) {
      expectMeans(batched, of, density[of](points));
      const [ours, theirs] = [batched.band(of), exact.band(of)];
      theirs.forEach(({ sd, lower, upper }, p) => {
        // The bounds that the manual gives.
        expectClose(ours[p].sd, sd, { relative: 0.02 });
        expectClose([ours[p].lower, ours[p].upper], [lower, upper], { absolute: 0.04 * (upper - lower) });
      });
    }
  });

  test.each([0.1, 0.95])('each draw is a distribution, out to any distance, at ρ = %f', (rho) => {
    const density = fitCopulaDensity([0.3, -1], { ...AS_GIVEN, rho });
    const points = [-1e200, -12, 12, 1e200, -7, -2, 0, 1].flatMap((x) => [x - 1e-6, x, x + 1e-6]);
    const options = { points, steps: 3000, draws: 4, seed: 1 };
    const batched = predictiveResample(density, { ...options, method: 'batched' });
    const exact = predictiveResample(density, options);
    expect(
      runScattered(predictiveResample as never, density, { ...options, method: 'batched' } as never),
    ).toEqual(batched);
    for (let i = 0; i < 4; i++) {
      const [pdf, cdf] = [batched.pdf!.row(i), batched.cdf!.row(i)];
      expectClose(pdf.subarray(0, 12), exact.pdf!.row(i).subarray(0, 12), { relative: 1e-3 });
      for (let k = 13; k < points.length; k += 3)
        expectClose((cdf[k + 1] - cdf[k - 1]) / 2e-6, pdf[k], {
          relative: 1e-4,
          absolute: k > 13 ? 1e-9 : 0,
        });
    }
  });
});

describe('what the points or the fit cannot tell', () => {
  const options = { steps: 200, draws: 10, seed: 1 };

  test('moments are refused unless the points cover the distribution, and hold at any scale', () => {
    for (const points of [[0], [0, 1]])
      expect(() => predictiveResample(fit, { ...options, points }).moments()).toThrow(/wider points/);
    const [unit, huge] = [1, 1e160].map((scale) => {
      const scaled = fitCopulaDensity(
        y.map((value) => scale * value),
        few,
      );
      return predictiveResample(scaled, options).moments().get(0, 1) / scale;
    });
    expectClose(huge, unit, { relative: 1e-6 });
  });

  test('default points that miss mass say so', () => {
    const spike = fitCopulaDensity([...y, ...new Array<number>(60).fill(0)], { ...few, rho: 0.99 });
    expect(predictiveResample(spike, options).warnings).toContainEqual(
      expect.stringMatching(/default points miss/),
    );
  });

  test('a fit that stayed at its initial distribution warns that its bands are empty', () => {
    const posterior = predictiveResample(fitCopulaDensity([3, 4], { seed: 1 }), options);
    expect(posterior.band()[100].sd).toBeLessThan(1e-6);
    expect(posterior.warnings).toEqual([expect.stringMatching(/rho at 0,.*too narrow/)]);
  });

  test('discrete values are covered only from their least', () => {
    const counts = copulaUpdate([0, 0, 1, 2], { copula: { type: 'multinomial', concentration: [9, 9, 9] } });
    expect(predictiveResample(counts, options).quantiles(0.01).get(0, 0)).toBe(0);
    expect(() => predictiveResample(counts, { ...options, points: [1, 2] }).quantiles(0.01)).toThrow(
      /wider points/,
    );
    // Here the density is joint and the cdf conditional.
    const joint = fitCopulaDensity(
      rows.map(([x], i) => [x, labels[i]]),
      { ...few, discrete: [1] },
    );
    const both = predictiveResample(joint, {
      ...options,
      steps: 5,
      points: [0, 1].map((level) => [-1, level]),
    });
    expect(both.diagnostics.massOutside).toBeLessThan(1e-12);
  });

  test('a process reports the variance left out', () => {
    const copula = {
      type: 'gaussianProcess',
      kernel: (a: ArrayLike<number>, b: ArrayLike<number>) => Number(a[0] === b[0]),
      sd: 2,
    } as const;
    const process = copulaUpdate({ X: [0], y: [1] }, { copula });
    const posterior = predictiveResample(process, {
      ...options,
      steps: 21,
      points: { X: [5, 0], y: [0, 0] },
    });
    // At 0, one row and then ten more add to a precision of 1.
    expectClose(posterior.diagnostics.omittedVariance!, (1 + 1 / 4) / (1 + 11 / 4), { relative: 1e-12 });
    expect(posterior.warnings[0]).toMatch(/leaves out about 33%/);
  });
});

describe('every predictive is a martingale', () => {
  const points = [
    [-1, -0.5],
    [0.8, 1],
  ];
  const flagged = rows.map(([x], i) => [x, labels[i]]);
  const options = { steps: 15, draws: 150, seed: 1 };

  test.each([
    ['plain', fitCopulaDensity(rows, few), points],
    ['a kernel', fitCopulaDensity(rows, { ...few, kernel: { type: 'rbf', lengthScales: 1 } }), points],
    [
      'a discrete column',
      fitCopulaDensity(flagged, { ...few, discrete: [1] }),
      [
        [-1, 0],
        [0.8, 0],
      ],
    ],
  ])('%s', (_, density, at) => {
    const posterior = predictiveResample(density, { ...options, points: at });
    expectMeans(posterior, 'pdf', density.pdf(at));
  });

  test('shuffled columns', () => {
    const density = fitCopulaDensity(rows, {
      ...few,
      columnPermutations: [
        [0, 1],
        [1, 0],
      ],
    });
    const posterior = predictiveResample(density, { ...options, points });
    expectMeans(posterior, 'pdf', density.pdf(points));
    expect(posterior.cdf).toBeUndefined();
  });

  test.each([undefined, { type: 'rbf', lengthScales: 1 } as const])(
    'regression and classification',
    (kernel) => {
      const regression = fitCopulaRegression({ X, y }, { ...few, rhoX: 0.8, kernel });
      const cases = { X: [[0.8]], y: [0, 1] };
      const posterior = predictiveResample(regression, { ...options, points: cases });
      expectMeans(posterior, 'pdf', regression.pdf(cases));
      expectMeans(posterior, 'cdf', regression.cdf(cases));
      const classifier = fitCopulaClassifier({ X, y: labels }, { ...few, rhoX: 0.8, kernel });
      const at = [[-1], [0.8]];
      expectMeans(
        predictiveResample(classifier, { ...options, points: at }),
        'pdf',
        classifier.predict(at).probability,
      );
    },
  );

  test('conditionals of a joint fit add up to 1 in each draw', () => {
    const density = fitCopulaDensity(flagged, { ...few, discrete: [1] });
    const { pdf, cdf } = predictiveResample(density, { ...options, draws: 3, points: [0, 1], given: [0.5] });
    expectClose(
      pdf!.column(1),
      pdf!.column(0).map((p) => 1 - p),
      { absolute: 1e-10 },
    );
    expectClose(cdf!.column(0), pdf!.column(0), { absolute: 1e-10 });
  });
});

test('future rows with values are the steps that a fit to those values would take', () => {
  const form = { type: 'rbf', outputs: 1 } as const;
  const probabilities = [undefined, Float64Array.of(0.2, 0.5, 0.3)];
  const model = new Model(4, { probabilities, kernel: makeSimilarity(form, 4, Float64Array.of(1, 1, 1)) });
  const rho = Float64Array.of(0.8, 0.6, 0.7, 0.5);
  const weights = weightSequence({ type: 'dirichlet' }, undefined, 262);
  const data = model.encode(Matrix.from(clusters(12, 4).map((row, i) => [row[0], i % 3, row[2], row[3]])));
  const [past, whole] = [12, 262].map(
    (length) => new Steps(rho, weights.subarray(0, length), undefined, model),
  );
  const future = new Steps(rho, weights.subarray(12), undefined, model);
  extend(past, data);
  rowSampler([past])(future, createRng(1));
  const { stride } = future;
  const values = Array.from({ length: 250 }, (_, i) =>
    [0, 1, 2].map((j) => future.scores[i * stride + model.features[j]]),
  );
  extend(whole, data);
  extend(whole, model.encode(Matrix.from(values.map((row) => [...row, 0]))));
  const leading = (scores: Float64Array) => scores.filter((_, k) => k % stride < stride - 1);
  expectClose(leading(future.scores), leading(whole.scores.subarray(12 * stride)), { absolute: 1e-6 });
});

test('future predictors are a Bayesian bootstrap', () => {
  const model = new Model(2, { covariates: 1 });
  const rho = Float64Array.of(0.5, 0.5);
  const weights = weightSequence({ type: 'dirichlet' }, undefined, 12);
  const past = new Steps(rho, weights.subarray(0, 2), undefined, model);
  extend(
    past,
    model.encode(
      Matrix.from([
        [0, 0],
        [1, 0],
      ]),
    ),
  );
  const [fill, rng] = [rowSampler([past]), createRng(1)];
  // Of ten rows from two, the number of the second is uniform on 0 to 10, whose variance is 10.
  const { mean, sd } = meanAndSd(
    Float64Array.from({ length: 500 }, () => {
      const future = new Steps(rho, weights.subarray(2), undefined, model);
      fill(future, rng);
      return (future.scores.filter((x, k) => k % future.stride === 0 && x === 1).length - 5) ** 2;
    }),
  );
  expectWithinError(mean, 10, sd / Math.sqrt(500));
});

describe('known posteriors', () => {
  test('a classifier that ignores its predictors is an urn', () => {
    const classifier = fitCopulaClassifier(
      { X: X.slice(0, 3), y: [0, 1, 1] },
      { ...AS_GIVEN, rho: 0.9, rhoX: 0 },
    );
    const [q] = classifier.predict([[0]]).probability;
    // A label moves its own probability a share αρ of the way to 1.
    const kept = weightSequence({ type: 'dirichlet' }, undefined, 33)
      .subarray(3)
      .reduce((product, weight) => product * (1 - (0.9 * weight) ** 2), 1);
    const posterior = predictiveResample(classifier, { points: [[0]], steps: 30, draws: 500, seed: 1 });
    expectSds(posterior.band(), [Math.sqrt(q * (1 - q) * (1 - kept))]);
  });

  test('the Pólya urn gives the Bayesian bootstrap', () => {
    const urn = {
      rows: y.length,
      start: () => [...y],
      sample: (balls: number[], rng: Rng) => balls[rng.integer(balls.length)],
      update: (balls: number[], value: number) => void balls.push(value),
      cdf: (balls: number[], x: number) => balls.filter((ball) => ball <= x).length / balls.length,
    };
    const statistic = (balls: number[]) => meanAndSd(balls).mean;
    const posterior = predictiveResample(urn, { statistic, points: [0], steps: 500, draws: 2000, seed: 1 });
    const { mean, sd } = meanAndSd(y);
    const [row] = posterior.summary();
    expectWithinError(row.mean, mean, row.meanError!);
    expectSds([row], [sd * Math.sqrt(((14 / 15 / 16) * 500) / 515)]);
    expectMeans(posterior, 'cdf', [urn.cdf(y, 0)]);
    expectClose(posterior.diagnostics.omittedVariance!, 15 / 515, { relative: 0.05 });
  });

  const options = { steps: 1000, draws: 300, seed: 1 };
  const { mean, sd } = meanAndSd(y);

  test('normal means', () => {
    const known = copulaUpdate(y, { copula: { type: 'normal', kappa: 2 } });
    const [median] = predictiveResample(known, options).quantiles(0.5).summary();
    expectWithinError(median.mean, (15 * mean) / 17, median.meanError!);
    expectSds([median], [Math.sqrt(1 / 17 - 1 / 1017)]);
    const unknown = copulaUpdate(y, { copula: { type: 'normalInverseGamma' } });
    const rate = 1 + 7 * sd ** 2 + (15 * mean ** 2) / 32;
    const [centre] = predictiveResample(unknown, options).moments().summary();
    expectSds([centre], [Math.sqrt((rate / 7.5) * (1 / 16 - 1 / 1016))]);
  });

  test('a rate, a probability and a process', () => {
    const waits = copulaUpdate([1, 2, 0.5], { copula: { type: 'exponential' } });
    const rates = predictiveResample(waits, { ...options, points: [0] });
    expectMeans(rates, 'pdf', [4 / 4.5]);
    expectSds(rates.band(), [2 / 4.5]);
    const coin = copulaUpdate([0, 1, 1], { copula: { type: 'multinomial', concentration: [1, 1] } });
    expectSds(predictiveResample(coin, options).band(), [0.2, 0.2]);
    const copula = conjugateCopula({
      type: 'gaussianProcess',
      kernel: (a, b) => Math.exp(-((a[0] - b[0]) ** 2)),
      sd: 0.5,
    });
    const process = copulaUpdate({ X, y }, { copula });
    const points = { X: [[2]], y: Array.from({ length: 60 }, (_, k) => k / 4 - 7.5) };
    const [value] = predictiveResample(process, { ...options, points })
      .quantiles(0.5)
      .summary();
    const [next] = process.summary({ given: [2] });
    expectWithinError(value.mean, next.mean!, value.meanError!);
    expectSds([value], [Math.sqrt(next.sd! ** 2 - 0.25)]);
  });
});

test.each([
  [{}, {}, /takes a fit/],
  [fit, { step: 1 }, /did you mean 'steps'/],
  [fit, { points: [] }, /empty/],
  [fit, { method: 'batch' }, /batched/],
  [fitCopulaDensity(rows, few), { points: rows, method: 'batched' }, /one continuous column/],
  [fit, { points: [NaN] }, /points/],
  [fit, { draws: 1e9 }, /fewer/],
  [fit, { steps: 1, statistic: () => NaN }, /statistic/],
  [fitCopulaDensity(rows, few), {}, /needs points/],
  [fitCopulaRegression({ X, y }, { ...few, rhoX: 0.5 }), {}, /needs points/],
  [{ sample: () => 0, update: () => 0 }, {}, /points or a statistic/],
])('bad input %# is refused', (predictive, options, message) => {
  const call = () => predictiveResample(predictive as typeof fit, options);
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test.each(['importance', 'smc'] as const)('%s sampling follows the fit', (method) => {
  const density = fitCopulaDensity(rows, { ...few, rho: 0.9 });
  const { draws, ess, distinct, resamplings } = density.importanceSample(1000, {
    method,
    particles: 5000,
    seed: 1,
  });
  const p = density.cdf(0, { given: [] });
  const share = draws.column(0).filter((x) => x <= 0).length / 1000;
  expectWithinError(share, p, Math.sqrt(p * (1 - p) * (1 / ess + 1 / 1000)));
  const uniforms = meanAndSd(
    density
      .cdf(draws)
      .column(1)
      .map((u) => (u - 0.5) ** 2),
  );
  expectWithinError(uniforms.mean, 1 / 12, uniforms.sd * Math.sqrt(1 / ess + 1 / 1000));
  expect(resamplings > 0).toBe(method === 'smc');
  expect(distinct).toBe(new Set(draws.column(0)).size);
});
