import { createRng, normal, normalCdf } from '@finetti/dists';
import { expect, test } from 'vitest';
import { CHI_SQUARE_LIMIT, expectCoverage, worstChiSquare } from '../../../../testing/calibration.js';
import { unifiedSkewNormal, unifiedSkewT } from './index.js';

test.each([3.5, Infinity])('draws are uniform under their own cdf, at df %s', (df) => {
  const law = unifiedSkewT({ scale: [[2]], skewness: [[0.7, -0.4]], truncation: [-1, 0.5], df });
  const cdfs = Array.from(
    law.sample(600, createRng(1)).data,
    (x) => law.cdf(x, { seed: 1, tolerance: 0.01 }).probability,
  );
  expect(worstChiSquare(cdfs.map((p) => [Math.min(Math.floor(10 * p), 9)]))).toBeLessThan(CHI_SQUARE_LIMIT);
});

test('the errors of the cdf cover the truth', () => {
  // Three independent skew-normals, each with the cdf ½ − asin(δ)/π at 0. A Student-t has the same orthants,
  // and a limit just off 0 makes it sample them.
  const identity = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const parameters = { scale: identity, skewness: identity.map((row) => row.map((x) => x / 2)) };
  expect(unifiedSkewNormal(parameters).cdf([0, 0, 0]).probability).toBeCloseTo(1 / 27, 10);
  const law = unifiedSkewT({ ...parameters, df: 5 });
  const all = Array.from({ length: 150 }, (_, seed) => law.cdf([0, 0, 1e-12], { seed, tolerance: 0.01 }));
  expectCoverage(
    all.map(({ logProbability, relativeError }) => (logProbability + Math.log(27)) / relativeError),
  );
});

// A standard normal Y, given that 0.6·Y + 0.8·ε + 0.3 > 0 for each of five ε, which share the factor √0.3·F.
const SHARED = unifiedSkewNormal({
  scale: [[1]],
  skewness: [Array(5).fill(0.6)],
  truncation: 0.3,
  latentCov: Array.from({ length: 5 }, (_, i) =>
    Array.from({ length: 5 }, (_, j) => (i === j ? 1 : 0.36 + 0.64 * 0.3)),
  ),
});
const STANDARD = normal({ mean: 0, sd: 1 });
const expectation = (f: (z: number) => number) =>
  Array.from({ length: 181 }, (_, k) => k / 10 - 9).reduce(
    (sum, z) => sum + (STANDARD.pdf(z) * f(z)) / 10,
    0,
  );
const selected = (y: number) =>
  expectation((f) => normalCdf(((0.6 * y + 0.3) / 0.8 + Math.sqrt(0.3) * f) / Math.sqrt(0.7)) ** 5);

test('the errors of the covariance cover the truth', () => {
  const [mass, first, second] = [0, 1, 2].map((power) => expectation((y) => y ** power * selected(y)));
  const all = Array.from({ length: 150 }, (_, seed) => SHARED.moments({ seed, tolerance: 0.01 }));
  expectCoverage(all.map(({ mean, meanError }) => (mean[0] - first / mass) / meanError[0]));
  const variance = second / mass - (first / mass) ** 2;
  expectCoverage(all.map(({ cov, covError }) => (cov.data[0] - variance) / covError.data[0]));
});

test.each([3.5, Infinity])('the errors of the density cover the truth, at df %s', (df) => {
  // No shortcut fits these correlations, so the truth is a far longer run. Ten points share one sample.
  const scale = [[1]];
  const latentCov = Array.from({ length: 5 }, (_, i) =>
    Array.from({ length: 5 }, (_, j) => 0.6 ** Math.abs(i - j) * (i === j ? 1 : 0.8)),
  );
  const law = unifiedSkewT({
    scale,
    skewness: [[0.3, 0.2, -0.1, 0.3, 0.1]],
    latentCov,
    truncation: -0.3,
    df,
  });
  const truth = law.density(0.5, { seed: 1000, tolerance: 2e-5 });
  const points = [[0], [0.5], ...Array.from({ length: df === Infinity ? 8 : 0 }, (_, i) => [i / 4])];
  const [alone, together] = [[[0.5]], points].map((x) => law.density(x, { seed: 1, tolerance: 0.01 }).logPdf);
  expect(together[1] === alone[0]).toBe(df < Infinity);
  for (const [x, at] of [
    [[[0.5]], 0],
    [points, 1],
  ] as const) {
    const all = Array.from({ length: 150 }, (_, seed) => law.density(x, { seed, tolerance: 0.01 }));
    expect(all[0].diagnostics.method).toBe('tilting');
    expectCoverage(
      all.map(
        ({ logPdf, relativeError }) =>
          (logPdf[at] - truth.logPdf[0]) / Math.hypot(relativeError[at], truth.relativeError[0]),
      ),
    );
  }
});
