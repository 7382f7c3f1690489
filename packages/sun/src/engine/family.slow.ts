import { Matrix } from '@finetti/core';
import { type Draws, createRng, multivariateNormal } from '@finetti/dists';
import { matern } from '@finetti/linalg';
import { expect, test } from 'vitest';
import { CHI_SQUARE_LIMIT, expectCoverage, ranksOf, worstChiSquare } from '#testing/calibration';
import { expectWithinError } from '#testing/close';
import { dynamicSmall, gpGrid, gpSmall, multinomialCase } from '#testing/probit-family';
import { fitDynamicProbit, probitParticleFilter } from '../dynamic/index.js';
import { fitProbitGp } from '../gp/index.js';
import { fitMultinomialProbit } from '../multinomial/index.js';

const rng = createRng(1);
const FEW = { draws: 12, maxSamples: 12 };

/** Ranks the truth of 500 simulated data sets among nine draws of each fit. */
function expectCalibrated(
  simulate: (seed: number) => [ArrayLike<number>, Draws],
  quantities: (x: number[]) => number[],
) {
  const ranks = Array.from({ length: 500 }, (_, seed) => {
    const [truth, draws] = simulate(seed);
    return ranksOf(truth, draws.to2DArray().slice(0, 9), quantities);
  });
  expect(worstChiSquare(ranks)).toBeLessThan(CHI_SQUARE_LIMIT);
}

test.each(['none', 'lowRank', 'tileLowRank'] as const)(
  'draws of a process held as %s are calibrated',
  (approximation) => {
    const at = [0, 0.2, 0.3, 0.35, 0.6, 0.9, 0.5];
    const cov = at.map((a) => at.map((b) => 3 * Math.exp(-Math.abs(a - b) / 0.5)));
    const model = {
      kernel: matern({ smoothness: 0.5, variance: 3, lengthScales: 0.5 }),
      mean: 0.4,
      approximation,
    };
    expectCalibrated(
      (seed) => {
        const f = multivariateNormal({ mean: 0.4, cov }).sample(1, rng).data;
        const y = at.slice(0, 6).map((_, i) => f[i] > rng.normal());
        return [
          f,
          fitProbitGp({ X: at.slice(0, 6), y }, { ...model, ...FEW, thin: 20, seed }).latentDraws(at),
        ];
      },
      (f) => [f[0], f[2], f[6], f[2] * f[3], Math.abs(f[6] - f[4]), Math.abs(f[1])],
    );
  },
);

test('paths of a dynamic probit are calibrated', () => {
  expectCalibrated(
    (seed) => {
      let state = 0.5 + rng.normal();
      const path = Array.from({ length: 8 }, () => (state = 0.9 * state + 0.6 * rng.normal()));
      const y = path.map((value, t) => (t === 3 ? null : value > rng.normal()));
      return [
        path,
        fitDynamicProbit(
          { y },
          { transition: 0.9, stateNoise: 0.36, prior: { mean: 0.5, cov: 1 }, ...FEW, seed },
        ).draws,
      ];
    },
    (x) => [x[0], x[3], x[7], Math.abs(x[4] - x[3]), x[1] * x[6]],
  );
});

test.each(['exact', 'gibbs'] as const)('%s draws of class effects are calibrated', (method) => {
  const noise = [
    [1, 0.5, 0],
    [0.5, 2, -0.3],
    [0, -0.3, 0.7],
  ];
  const X = Array.from({ length: 12 }, (_, i) => [1, Math.sin(i)]);
  const errors = multivariateNormal({ cov: noise });
  expectCalibrated(
    (seed) => {
      const b = Array.from({ length: 4 }, () => 0.5 + 1.5 * rng.normal());
      const y = X.map(([, x]) => {
        const utilities = errors
          .sample(1, rng)
          .data.map((e, l) => e + (l < 2 ? b[2 * l] + b[2 * l + 1] * x : 0));
        return utilities.indexOf(Math.max(...utilities));
      });
      const options = {
        classes: [0, 1, 2],
        noise,
        prior: { mean: 0.5, cov: 2.25 },
        method,
        ...FEW,
        thin: 30,
        seed,
      };
      return [b, fitMultinomialProbit({ X, y }, options).draws];
    },
    (b) => [...b, b[0] - b[2], Math.hypot(...b)],
  );
});

test('errors cover the reference values over many seeds', () => {
  const choice = multinomialCase('multinomial-class-effects');
  const misses = Array.from({ length: 120 }, (_, seed) => {
    const gp = fitProbitGp(gpSmall.data, { ...gpSmall.model, draws: 12, maxSamples: 600, seed }).predict(
      gpSmall.points,
    );
    const tall = fitMultinomialProbit(choice.data, {
      ...choice.model,
      method: 'gibbs',
      draws: 300,
      maxSamples: 600,
      seed,
    });
    const filtered = fitDynamicProbit(dynamicSmall.data, { ...dynamicSmall.model, ...FEW, seed }).filter({
      particles: 1200,
    });
    return [
      (gp.probability[1] - gpSmall.expected.predictive[1]) / gp.probabilityError[1],
      (tall.logEvidence - choice.expected.logEvidence) / tall.logEvidenceError,
      (filtered.mean.get(5, 0) - dynamicSmall.expected.filterMean[5]) / filtered.meanError.get(5, 0),
    ];
  });
  for (const k of [0, 1, 2]) expectCoverage(Array.from(Matrix.from(misses).column(k)));
});

test("a filter's error of the likelihood covers the exact one over a long series", () => {
  const y = Array.from({ length: 200 }, (_, t) => Math.sin(t / 15) > rng.normal());
  const system = { stateNoise: 0.05, prior: { cov: 2 } };
  const truth = fitDynamicProbit({ y }, { ...system, draws: 12, seed: 1 }).logEvidence;
  const misses = Array.from({ length: 150 }, (_, seed) => {
    const last = y.reduce(
      (filter, each) => filter.update({ y: each }),
      probitParticleFilter({ states: 1, ...system }, { particles: 600, seed }),
    );
    return (last.logEvidence - truth) / last.logEvidenceError;
  });
  expectCoverage(misses);
});

test('at 1225 rows, the Gibbs sampler on tiles agrees with the low-rank form', () => {
  const { data, model, points } = gpGrid(35);
  const [a, b] = (['lowRank', 'tileLowRank'] as const).map((approximation) =>
    fitProbitGp(data, { ...model, approximation, tolerance: 0.05, seed: 1 }),
  );
  const [p, q] = [a.predict(points), b.predict(points)];
  expectWithinError(
    q.probability,
    p.probability,
    p.probabilityError.map((error, i) => Math.hypot(error, q.probabilityError[i])),
  );
  expectWithinError(b.logEvidence, a.logEvidence, Math.hypot(a.logEvidenceError, b.logEvidenceError));
});
