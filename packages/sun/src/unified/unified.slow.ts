import { createRng } from '@finetti/dists';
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
