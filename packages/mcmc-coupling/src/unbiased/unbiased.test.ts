import { describe, expect, test } from 'vitest';
import { Matrix } from '@finetti/core';
import { type Rng, defineTarget, normalCdf } from '@finetti/dists';
import { matmul } from '@finetti/linalg';
import { expectClose, expectWithinError } from '../../../../testing/close.js';
import { runScattered } from '../../../../testing/jobs.js';
import { expectSavedForm } from '../../../../testing/saved.js';
import {
  ConvergenceBound,
  MeetingTimes,
  UnbiasedEstimate,
  asymptoticVariance,
  cycleKernel,
  gibbsKernel,
  hmcKernel,
  logisticKernel,
  malaKernel,
  randomWalkKernel,
  sampleMeetingTimes,
  totalVariationBound,
  unbiasedEstimate,
  wassersteinBound,
} from '../index.js';
import { TRANSITION, finiteChain, logGammas, normals, pump, withoutGradient } from '../testing/models.js';
import { correctionCount } from './pair.js';

const seed = 1;
const line = withoutGradient(normals([1]));
const moments = (x: Float64Array) => [x[0], x[0] ** 2];
const expectUnbiased = (result: UnbiasedEstimate, truth: number[]) =>
  expectWithinError(result.estimate, truth, result.standardError);

describe('unbiasedEstimate', () => {
  test('"lagged-estimator-fixed-paths"', () => {
    const paths = [
      [4, 2.5, 3, 1.5, -0.5, 1, 0.25, 2, -1, 0.5, 1.25],
      [-3, -2, 0, -1.5, 0.75, -0.25, -1, 0.5, 1.25],
    ];
    // A state is a path and a place on it. The second path joins the first at its place 6.
    const step = ([path, t]: Float64Array) => (path === 1 && t === 5 ? [0, 8] : [path, t + 1]);
    let starts = 0;
    const kernel = {
      dimension: 2,
      step,
      coupledStep: (x: Float64Array, y: Float64Array) => ({ x: step(x), y: step(y) }),
    };
    const result = unbiasedEstimate(kernel, {
      init: () => [starts++ % 2, 0],
      h: ([path, t]) => [paths[path][t], paths[path][t] ** 2],
      ...{ lag: 2, warmup: 1, draws: 4, replicates: 2 },
      progress: ({ fraction }) => fraction === 0 && (starts = 0),
    });
    expectClose(result.estimate, [4.5, 5.15625], { absolute: 1e-12 });
    expect([...result.meetingTimes]).toEqual([8, 8]);
    const schedule = { lag: 2, first: 1, last: 4, maxIterations: 9 };
    expect([3, 4, 5, 6, 7].map((t) => correctionCount(t, schedule))).toEqual([1, 1, 2, 2, 2]);
  });

  test('"pump-gibbs"', () => {
    const init = new Array(11).fill(1);
    const rates = [0.0702919686, 0.154416827, 0.104061306, 0.123002341, 0.627710532, 0.61438555, 0.82730235];
    expectUnbiased(unbiasedEstimate(pump, { init, seed }), [
      ...rates,
      0.82730235,
      1.29852985,
      1.84012038,
      2.47304907,
    ]);
    expectClose(sampleMeetingTimes(pump, { init, seed, replicates: 4000 }).mean!, 2.92, { absolute: 0.1 });
  });

  test.each([line, normals([1])])('tunes itself from far in the tail', (target) => {
    const result = unbiasedEstimate(target, {
      init: (rng) => [100 + rng.normal()],
      h: moments,
      replicates: 200,
      seed,
    });
    expectUnbiased(result, [0, 1]);
    expect(result.standardError[0]).toBeLessThan(0.02);
    expect(result.warnings).toEqual([]);
  });

  test.each([randomWalkKernel({ coupling: 'gradient' }), malaKernel(), hmcKernel({ walkProbability: 0.3 })])(
    'tunes the kernel $type, which keeps a skewed target',
    (kernel) => {
      expectUnbiased(
        unbiasedEstimate(logGammas, { kernel, h: (x) => x.map(Math.exp), replicates: 200, seed }),
        [2, 5],
      );
    },
  );

  test('Metropolis within Gibbs', () => {
    const gibbs = gibbsKernel([{ indices: [0], family: 'normal', mean: (x) => x[1], sd: 1 }]);
    const target = { dimension: 2, logDensity: (x: Float64Array) => -((x[0] - x[1]) ** 2 + x[1] ** 2) / 2 };
    const options = {
      kernel: cycleKernel([gibbs, randomWalkKernel({ indices: [1] })]),
      h: moments,
      replicates: 200,
      seed,
    };
    const result = runScattered(unbiasedEstimate, target, options);
    expectUnbiased(result, [0, 2]);
    expect(result.toJSON()).toEqual(unbiasedEstimate(target, options).toJSON());
  });

  test('logistic regression agrees with a sum over a grid', () => {
    const [doses, y] = [
      [-2, -1, 0, 1, 2, 3],
      [0, 0, 1, 0, 1, 1],
    ];
    const sums = [0, 0, 0];
    for (let a = -9; a < 9; a += 0.2) {
      for (let b = -9; b < 9; b += 0.2) {
        const prior = Math.exp(-((a - 1) ** 2 - (a - 1) * b + b * b) / 3);
        const mass = doses.reduce((p, dose, i) => p / (1 + Math.exp((1 - 2 * y[i]) * (a + b * dose))), prior);
        [1, a, b].forEach((value, k) => (sums[k] += mass * value));
      }
    }
    const prior = {
      mean: [1, 0],
      cov: Matrix.from([
        [2, 1],
        [1, 2],
      ]),
    };
    const kernel = logisticKernel({ X: doses.map((dose) => [1, dose]), y }, { prior });
    expectUnbiased(runScattered(unbiasedEstimate, kernel, { replicates: 400, seed }), [
      sums[1] / sums[0],
      sums[2] / sums[0],
    ]);
  });

  test('estimates named parameters on their own scale, to a tolerance', () => {
    const target = defineTarget({
      parameters: { rate: { type: 'positive' } },
      logDensity: ({ rate }) => -rate,
    });
    const result = unbiasedEstimate(target, { tolerance: 0.01, seed });
    expectUnbiased(result, [1]);
    expect(result.summary()[0].parameter).toBe('rate');
    expect(result.standardError[0]).toBeLessThan(0.01);
    expect(unbiasedEstimate(line, { tolerance: 1e-6, replicates: 20, seed }).warnings[0]).toMatch(
      'above the tolerance',
    );
  });

  test('the signed measure gives probabilities and quantiles', () => {
    const result = unbiasedEstimate(line, {
      init: [3],
      warmup: 2,
      lag: 5,
      draws: 40,
      signedMeasure: true,
      seed,
    });
    const measure = UnbiasedEstimate.fromBytes(result.toBytes()).signedMeasure!;
    expect(measure.weights.some((weight) => weight < 0)).toBe(true);
    expectClose(measure.expectation(() => 1).estimate, 1, { absolute: 1e-12 });
    const { estimate, standardError } = measure.expectation((x) => x[0]);
    expectClose([estimate, standardError], [result.estimate[0], result.standardError[0]], {
      absolute: 1e-12,
    });
    const found = [measure.cdf(1, 'x0'), measure.histogram([-1, 0])[0], measure.quantile(normalCdf(1))];
    const truth = [normalCdf(1), 0.5 - normalCdf(-1), 1];
    found.forEach((row, k) => expectWithinError(row.estimate, truth[k], row.standardError));
  });

  test('NaN at a proposal is a rejection, and at the start an error', () => {
    const target = { dimension: 1, logDensity: (x: Float64Array) => Math.log(x[0]) - x[0] };
    expectUnbiased(unbiasedEstimate(target, { init: [1], replicates: 200, seed }), [2]);
    expect(() => unbiasedEstimate(target, { init: [-1] })).toThrow('returned NaN');
    expect(() => unbiasedEstimate(target, { init: [0], kernel: randomWalkKernel({ scale: 1 }) })).toThrow(
      '-Infinity at init',
    );
  });

  test('pairs that are cut off flag the result, and are kept', () => {
    const target = { dimension: 1, logDensity: (x: Float64Array) => -((Math.abs(x[0]) - 50) ** 2) / 2 };
    const init = (rng: Rng) => [rng.uniform() < 0.5 ? -50 : 50];
    const options = {
      init,
      kernel: randomWalkKernel({ scale: 2 }),
      maxIterations: 100,
      replicates: 100,
      seed,
    };
    const { warnings, diagnostics, meetingTimes } = unbiasedEstimate(target, options);
    expectWithinError(diagnostics.unmet, 50, 5);
    expect(warnings[0]).toMatch(`${diagnostics.unmet} of 100 pairs had not met`);
    expect(meetingTimes.filter((time) => time === Infinity).length).toBe(diagnostics.unmet);
    expect(totalVariationBound(target, options).mixingTime()).toBeUndefined();
    expect(sampleMeetingTimes(target, options).mean).toBeUndefined();
  });

  test('chains that meet by never leaving their start flag the result', () => {
    const options = { init: [3], kernel: randomWalkKernel({ scale: 1e9 }), replicates: 20, seed };
    expect(unbiasedEstimate(line, options).warnings).toEqual([
      expect.stringMatching(/staying at their start/),
    ]);
    expect(totalVariationBound(line, options).mixingTime()).toBeUndefined();
  });

  test('names the argument at fault', () => {
    expect(() => unbiasedEstimate(line, { replicates: 1 })).toThrow('replicates must be');
    expect(() => unbiasedEstimate(line, { init: () => [0, 0] })).toThrow('init(rng) must have length 1');
    expect(() => unbiasedEstimate(line, { h: () => [NaN] })).toThrow('h(x)[0]');
    expect(() => unbiasedEstimate(line, { h: () => [] })).toThrow('at least one');
    expect(() => unbiasedEstimate(pump)).toThrow('give init');
    expect(() => unbiasedEstimate(null as never)).toThrow('target must be an object');
  });
});

describe('"finite-chain-lag-bounds"', () => {
  const options = { init: [0], lag: 3, replicates: 6000, seed };
  const iterations = [0, 2, 5, 10, 20];

  test('the mean is unbiased with no warm-up at all', () => {
    expectUnbiased(unbiasedEstimate(finiteChain, { ...options, warmup: 0, draws: 1 }), [1.68]);
  });

  test('meeting times and the total variation bound', () => {
    const { mean, meanError } = sampleMeetingTimes(finiteChain, options);
    expectWithinError(mean!, 5.07, meanError!, 4);
    const result = runScattered(totalVariationBound, finiteChain, options);
    const exact = [0.863237519, 0.538305598, 0.308926848, 0.129370346, 0.0225780927];
    result
      .summary({ iterations })
      .forEach((row, k) => expectWithinError(row.bound, exact[k], row.standardError, 4));
    const counts = result.meetingTimes.map((time) => Math.max(0, Math.ceil((time - 3 - 2) / 3)));
    const squares = counts.reduce((sum, count) => sum + (count - result.bound[2]) ** 2, 0);
    expectClose(result.standardError[2], Math.sqrt(squares / 5999 / 6000), { relative: 1e-10 });
    expect(result.mixingTime(0.5)).toBe(3);
    expect(result.mixingTime(1e-6)).toBeUndefined();
  });

  test('the Wasserstein bound agrees with the law of the pair', () => {
    const pairs = Array.from({ length: 16 }, (_, k) => [k >> 2, k & 3]);
    const joint = pairs.map(([x, y]) => {
      const common = TRANSITION[x].map((p, k) => Math.min(p, TRANSITION[y][k]));
      const apart = x === y ? 1 : 1 - common.reduce((sum, p) => sum + p);
      return pairs.map(([u, v]) =>
        u === v ? common[u] : ((TRANSITION[x][u] - common[u]) * (TRANSITION[y][v] - common[v])) / apart,
      );
    });
    const lagged = matmul(matmul(TRANSITION, TRANSITION), TRANSITION);
    let law = Matrix.from([pairs.map(([x, y]) => (y === 0 ? lagged.get(0, x) : 0))]);
    const distances = Array.from({ length: 200 }, () => {
      const distance = pairs.reduce((sum, [x, y], k) => sum + law.data[k] * Math.abs(x - y), 0);
      law = matmul(law, joint);
      return distance;
    });
    for (const row of runScattered(wassersteinBound, finiteChain, options).summary({ iterations })) {
      const exact = distances.slice(row.iteration).reduce((sum, value, k) => sum + (k % 3 ? 0 : value), 0);
      expectWithinError(row.bound, exact, row.standardError);
    }
  });

  test('the asymptotic variance, whatever the mean of h', () => {
    const h = (x: Float64Array) => 1e8 + x[0];
    const few = { init: [0], h, warmup: 10, draws: 40, replicates: 100, seed };
    expectUnbiased(runScattered(asymptoticVariance, finiteChain, few), [15.1292509]);
  });
});

test('results are saved', () => {
  const golden = (name: string) => new URL(`fixtures/${name}-v1.json`, import.meta.url);
  const options = { kernel: randomWalkKernel({ scale: 2 }), replicates: 4, lag: 2, seed };
  const estimate = unbiasedEstimate(line, { ...options, warmup: 2, signedMeasure: true });
  const opened = expectSavedForm(UnbiasedEstimate, estimate, golden('unbiased-estimate'));
  expectClose(opened.signedMeasure!.expectation((x) => x[0]).estimate, opened.estimate, { absolute: 1e-12 });
  expect(opened.kernel).toEqual(options.kernel);
  expect(
    expectSavedForm(MeetingTimes, sampleMeetingTimes(line, options), golden('meeting-times')).mean,
  ).toBeGreaterThan(2);
  expect(
    expectSavedForm(ConvergenceBound, wassersteinBound(line, options), golden('convergence-bound')).bound.at(
      -1,
    ),
  ).toBe(0);
});
