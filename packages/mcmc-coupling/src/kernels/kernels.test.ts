import { describe, expect, test } from 'vitest';
import { InputError } from '@finetti/core';
import { createRng, gamma, multivariateNormal, normal, normalCdf, poisson } from '@finetti/dists';
import { integrate } from '@finetti/linalg';
import { expectWithinError } from '../../../../testing/close.js';
import {
  type Kernel,
  type Pair,
  bindKernel,
  cycleKernel,
  discreteCoupling,
  gibbsKernel,
  hmcKernel,
  logisticKernel,
  malaKernel,
  maximalCoupling,
  mixtureKernel,
  randomWalkKernel,
  reflectionCoupling,
} from '../index.js';
import { KS_LIMIT, compareFromPair, expectFaithful, ksStatistic } from '../testing/fixed-pair.js';
import { logGammas } from '../testing/models.js';

const N = 3000;
const cov = [
  [0.6, 0.2],
  [0.2, 0.3],
];
const expectRate = (rate: number, p: number) => expectWithinError(rate, p, Math.sqrt((p * (1 - p)) / N));

describe('couplings of two laws', () => {
  const rng = createRng(1);
  function check(draw: () => Pair<number>, xs: Float64Array, ys: Float64Array, overlap: number) {
    const pairs = Array.from({ length: N }, draw);
    expect(
      ksStatistic(
        pairs.map(({ x }) => x),
        xs,
      ),
    ).toBeLessThan(KS_LIMIT);
    expect(
      ksStatistic(
        pairs.map(({ y }) => y),
        ys,
      ),
    ).toBeLessThan(KS_LIMIT);
    expect(pairs.every(({ x, y, met }) => met === (x === y))).toBe(true);
    expectRate(pairs.filter(({ met }) => met).length / N, overlap);
  }

  test.each([1, 0.5])('the maximal one with limit %d meets at the rate ∫min(limit·p, q)', (limit) => {
    const [p, q] = [gamma({ shape: 2 }), gamma({ shape: 5, rate: 1.5 })];
    const overlap = integrate((x) => Math.min(limit * p.pdf(x), q.pdf(x)), { lower: 0, upper: 40 }).value;
    check(() => maximalCoupling(p, q, rng, { limit }), p.sample(N, rng), q.sample(N, rng), overlap);
  });

  test('reflection meets at the rate 2Φ(−z/2)', () => {
    const [p, q] = [normal({ mean: 0, sd: 2 }), normal({ mean: 3, sd: 2 })];
    check(() => reflectionCoupling(p, q, rng), p.sample(N, rng), q.sample(N, rng), 2 * normalCdf(-0.75));
  });

  test.each([maximalCoupling, reflectionCoupling])('%o couples vectors', (couple) => {
    const [p, q] = [0, 1].map((first) => multivariateNormal({ mean: [first, 0], cov }));
    const draw = () => {
      const { x, y, met } = (couple as typeof reflectionCoupling)(p, q, rng);
      return { x: x[0], y: y[0], met };
    };
    const z = Math.sqrt(0.3 / 0.14);
    check(draw, p.sample(N, rng).column(0), q.sample(N, rng).column(0), 2 * normalCdf(-z / 2));
  });

  test('the discrete one takes weights or distributions', () => {
    const [p, q] = [poisson({ mean: 2 }), poisson({ mean: 4 })];
    const [a, b] = [p, q].map((law) => Array.from({ length: 30 }, (_, k) => law.pmf(k)));
    const overlap = a.reduce((sum, mass, k) => sum + Math.min(mass, b[k]), 0);
    check(() => discreteCoupling(a, b, rng), p.sample(N, rng), q.sample(N, rng), overlap);
    check(() => discreteCoupling(p, q, rng), p.sample(N, rng), q.sample(N, rng), overlap);
  });

  test('identical laws always meet, also where draws underflow', () => {
    const [tiny, flat, weights] = [gamma({ shape: 1e-3 }), normal({ sd: 1e8 }), [0.1, 0.2, 0.7]];
    for (let k = 0; k < 200; k++) {
      expect(maximalCoupling(tiny, tiny, rng).met).toBe(true);
      expect(reflectionCoupling(flat, flat, rng).met && discreteCoupling(weights, weights, rng).met).toBe(
        true,
      );
    }
  });

  test('refuses laws that it cannot couple', () => {
    expect(() => reflectionCoupling(normal({ sd: 1 }), normal({ sd: 2 }))).toThrow(
      'same dimension and covariance',
    );
    expect(() => reflectionCoupling(gamma({ shape: 1 }), normal({}))).toThrow('p is not normal');
    expect(() => maximalCoupling(poisson({ mean: 1 }), normal({}))).toThrow('both discrete');
    expect(() => discreteCoupling([1, NaN], [1, 1])).toThrow('p[1]');
    expect(() => discreteCoupling([], [])).toThrow(InputError);
  });
});

describe('from a fixed pair, each half of a coupled step has the law of a single step', () => {
  const [x, y] = [
    [0.3, 1.2],
    [1, 1.7],
  ];
  const walk = randomWalkKernel({ scale: 1, cov });
  const mala = malaKernel({ stepSize: 1, cov });

  test.each<[string, Kernel]>([
    ['random walk', walk],
    ['stretched walk', randomWalkKernel({ scale: 0.6, stretch: 5 })],
    ['MALA', mala],
    ['HMC', hmcKernel({ stepSize: 0.7, steps: 3, cov, walkProbability: 0.4, walkScale: 1 })],
    ['mixture', mixtureKernel([walk, mala], { weights: [1, 3] })],
    ['cycle', cycleKernel([mala, walk])],
    ['Metropolis within Gibbs', cycleKernel([1, 0].map((j) => randomWalkKernel({ scale: 1, indices: [j] })))],
  ])('%s', (_, kernel) => {
    expect(expectFaithful(bindKernel(logGammas, kernel), x, y)).toBeGreaterThan(0.05);
  });

  test("Papp and Sherlock's walk, far apart and close", () => {
    const kernel = bindKernel(logGammas, randomWalkKernel({ scale: 0.8, cov, coupling: 'gradient' }));
    expect(expectFaithful(kernel, [-1, 1.5], [1, 2.5])).toBe(0);
    expect(expectFaithful(kernel, x, y)).toBeGreaterThan(0.1);
  });

  test('a Gibbs sweep', () => {
    const kernel = gibbsKernel([
      { indices: [0], family: 'gamma', shape: 2, rate: (v) => v[1] ** 2 },
      { indices: [1], family: 'normal', mean: (v) => v[0], sd: 1 },
    ]);
    expect(expectFaithful(bindKernel(kernel), x, y)).toBeGreaterThan(0.2);
  });

  test('Pólya-gamma logistic regression', () => {
    const X = [-2, -1, 0, 1, 2, 3].map((dose) => [1, dose]);
    const kernel = bindKernel(logisticKernel({ X, y: [0, 0, 1, 0, 1, 1] }));
    expect(expectFaithful(kernel, [0, 0.2], [-1, 3])).toBeGreaterThan(0.2);
  });

  test('the test fails a coupling that draws its remainder from the whole law', () => {
    const wrong = bindKernel({
      step: (v, rng) => [v[0] + rng.normal()],
      coupledStep(u, v, rng) {
        const pair = reflectionCoupling({ mean: u, cov: 1 }, { mean: v, cov: 1 }, rng);
        return pair.met ? pair : { x: pair.x, y: [v[0] + rng.normal()] };
      },
    });
    expect(compareFromPair(wrong, [0], [1.3]).worst).toBeGreaterThan(KS_LIMIT);
  });

  test('equal states stay equal', () => {
    expect(bindKernel(logGammas, mala).coupledStep(x, x, createRng(1)).met).toBe(true);
  });
});

test('bad kernels are refused by name', () => {
  const step = (kernel: Kernel) => () => bindKernel(logGammas, kernel).coupledStep([0, 0], [1, 1]);
  expect(() => randomWalkKernel({ scal: 1 } as never)).toThrow("did you mean 'scale'");
  expect(step(randomWalkKernel({ scale: 0 }))).toThrow('scale must be');
  expect(step(malaKernel({ cov: [1, 1, 1] }))).toThrow('cov must have length 2');
  expect(step(mixtureKernel([]))).toThrow('at least one kernel');
  expect(step(gibbsKernel([{ indices: [0], family: 'gamma', shape: 1, rate: () => NaN }]))).toThrow(
    'blocks[0].rate(x, 0)',
  );
  expect(step({ step: (v) => v, coupledStep: (x, y) => ({ x, y, met: true }) })).toThrow('copy one value');
  expect(step({ step: (v) => v, coupledStep: (x) => ({ x, y: [0, NaN] }) })).toThrow(
    'coupledStep(x, y).y[1]',
  );
  expect(() => bindKernel(malaKernel()).step([0])).toThrow('needs a log density');
  expect(() => logisticKernel({ X: [[1], [2]], y: [0, 2] })).toThrow('y[1] must be 0 or 1');
});
