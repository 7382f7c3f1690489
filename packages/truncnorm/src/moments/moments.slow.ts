import { test } from 'vitest';
import { expectCoverage } from '../../../../testing/calibration.js';
import { truncatedNormalMoments, truncatedStudentTMoments } from '../index.js';
import { equicorrelated } from '../testing/cases.js';

// With correlation ½ on the orthant, X is the largest of d + 1 normals less another, over √2. The expected largest
// of five is 1.1629644736, and a t with 4 degrees of freedom multiplies the mean by √(π/2).
const MEAN = (1.1629644736 * 1.25) / Math.SQRT2;
const cov = equicorrelated(4, 0.5);
const seeds = Array.from({ length: 150 }, (_, seed) => ({ seed, tolerance: 0.01 }));

test('the errors of a normal mean cover the truth', () => {
  const all = seeds.map((options) => truncatedNormalMoments({ cov, lower: 0 }, options));
  expectCoverage(all.map(({ mean, meanError }) => (mean[1] - MEAN) / meanError[1]));
});

test('the errors of a Student-t mean cover the truth', () => {
  const all = seeds.map((options) => truncatedStudentTMoments({ scale: cov, df: 4, lower: 0 }, options));
  expectCoverage(
    all.map(({ mean, meanError }) => (mean![1] - MEAN * Math.sqrt(Math.PI / 2)) / meanError![1]),
  );
});
