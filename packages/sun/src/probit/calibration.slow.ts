import { createRng, multivariateNormal, normal, normalLogCdf } from '@finetti/dists';
import { matmul } from '@finetti/linalg';
import { expect, test } from 'vitest';
import { CHI_SQUARE_LIMIT, expectCoverage, ranksOf, worstChiSquare } from '#testing/calibration';
import { expectWithinError } from '#testing/close';
import { fitProbit } from '../index.js';
import { problemOf, reference } from '../testing/cases.js';

/** Draws β from the prior and labels from β, and ranks β among posterior draws. */
function calibrate(method, n: number, p: number, inflation: number) {
  const rng = createRng(1);
  const mean = Array.from({ length: p }, (_, j) => 0.3 * (j - 1));
  const cov = mean.map((_, i) => mean.map((_, j) => 2 * 0.5 ** Math.abs(i - j)));
  const prior = { mean, cov: cov.map((row) => row.map((c) => c * inflation)) };
  const ranks = Array.from({ length: 1500 }, (_, seed) => {
    const X = Array.from({ length: n }, () => mean.map(() => rng.normal()));
    const beta = multivariateNormal({ mean, cov }).sample(1, rng).row(0);
    const y = Array.from(matmul(X, beta), (eta) => eta > rng.normal());
    const { draws } = fitProbit(
      { X, y },
      { prior, method, seed, draws: 1, chains: 9, warmup: method === 'gibbs' ? 400 : 40, maxSamples: 12 },
    );
    const logLikelihood = (b) =>
      matmul(X, b).reduce((sum, eta, i) => sum + normalLogCdf(y[i] ? eta : -eta), 0);
    return ranksOf(beta, draws.to2DArray(), (b) => [
      b[0],
      b[p - 1],
      b[0] * b[1],
      Math.hypot(...b),
      logLikelihood(b),
    ]);
  });
  return worstChiSquare(ranks);
}

test.each([
  ['exact', 15, 3],
  ['exact', 5, 8],
  ['hmc', 15, 3],
  ['hmc', 5, 8],
  ['metropolis', 15, 3],
  ['coefficientHmc', 15, 3],
  ['gibbs', 15, 3],
  ['gibbs', 5, 8],
])('%s on %d × %d is calibrated, and would not be with a wrong prior', (method, n, p) => {
  expect(calibrate(method, n, p, 1)).toBeLessThan(CHI_SQUARE_LIMIT);
  expect(calibrate(method, n, p, 1.6)).toBeGreaterThan(CHI_SQUARE_LIMIT);
});

test.each(['probit-cushings', 'probit-separated', 'probit-unscaled', 'probit-no-events', 'probit-wide'])(
  '%s: errors cover the truth at their stated rate',
  (id) => {
    const { data, prior, fresh } = problemOf(id);
    const {
      logEvidence,
      meanFirst4,
      sdFirst4,
      mean = meanFirst4,
      sd = sdFirst4,
      predictive,
    } = reference[id].expected;
    const runs = Array.from({ length: 250 }, (_, seed) => {
      const fit = fitProbit(data, { prior, seed, draws: 1 });
      const [row] =
        id === 'probit-wide' ? [{ mean: fit.mean[0], meanError: fit.meanError[0] }] : fit.summary();
      const { probability, probabilityError } = fit.predict(fresh);
      return [
        (fit.logEvidence - logEvidence) / fit.logEvidenceError,
        (row.mean - mean[0]) / row.meanError,
        (probability[0] - predictive[0]) / probabilityError[0],
        ...('sd' in row ? [(row.sd - sd[0]) / row.sdError] : []),
      ];
    });
    runs[0].forEach((_, k) => expectCoverage(runs.map((run) => run[k])));
  },
);

test('the errors of interval ends match their spread over seeds', () => {
  const { data, prior } = problemOf('probit-separated');
  for (const method of ['exact', 'metropolis'] as const) {
    const rows = Array.from(
      { length: 300 },
      (_, seed) => fitProbit(data, { prior, method, seed, draws: 1 }).summary()[1],
    );
    for (const end of ['lower', 'upper'] as const) {
      const center = rows.reduce((sum, row) => sum + row[end], 0) / rows.length;
      expectCoverage(rows.map((row) => (row[end] - center) / row[`${end}Error`]));
    }
  }
});

test.each(['exact', 'metropolis'] as const)(
  '%s: the errors of a marginal cover the truth at their stated rate',
  (method) => {
    // A success and a failure at x = 1 have density ∝ φ(β/2)Φ(β)Φ(−β), whose mass is an orthant probability.
    const mass = 0.25 - Math.asin(0.8) / (2 * Math.PI);
    const pdf = (b: number) =>
      Math.exp(normal({ mean: 0, sd: 2 }).logPdf(b) + normalLogCdf(b) + normalLogCdf(-b)) / mass;
    const runs = Array.from({ length: 250 }, (_, seed) =>
      fitProbit({ X: [[1], [1]], y: [1, 0] }, { prior: { cov: 4 }, method, seed, draws: 1 }).marginal(0, {
        at: [0, 1],
      }),
    );
    expectCoverage(runs.map(([center]) => (center.cdf - 0.5) / center.cdfError));
    expectCoverage(runs.map(([, side]) => (side.pdf - pdf(1)) / side.pdfError));
  },
);

test('separated tall data gets HMC on the coefficients, which agrees with importance sampling', () => {
  const rng = createRng(1);
  const X = Array.from({ length: 1500 }, () => Array.from({ length: 40 }, () => rng.normal()));
  const data = { X, y: X.map((row) => row[0] > 0) };
  const fit = fitProbit(data, { seed: 1, maxSamples: 1200 });
  expect(fit.diagnostics.method).toBe('coefficientHmc');
  expect(fit.diagnostics.essBulk).toBeGreaterThan(1000);
  const weighted = fitProbit(data, { seed: 2, method: 'metropolis', draws: 1, warmup: 0 });
  fit.draws
    .summary()
    .forEach(({ mean, meanError }, j) =>
      expectWithinError(mean, weighted.mean[j], Math.hypot(meanError!, weighted.meanError[j])),
    );
});
