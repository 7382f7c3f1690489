import { readFileSync } from 'node:fs';
import { multivariateNormal, multivariateSkewNormal, multivariateSkewT, normalCdf } from '@finetti/dists';
import { describe, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { fitProbit, skewCdf, unifiedSkewNormal } from '../index.js';

const sn = JSON.parse(readFileSync(new URL('./fixtures/sn.json', import.meta.url), 'utf8'));
// Errors have 11 degrees of freedom, so this is a false alarm once in 11,000.
const ERRORS = 6;
const OPTIONS = { seed: 1, tolerance: 1e-3 };

const flatten = ({ location, scale, skewness, truncation, latentCov }) =>
  [location, scale, skewness, truncation, latentCov].flat(2);

describe.each(sn.unified.map((row, i) => [i, row]))("R's sn, case %d", (_, row) => {
  const law = unifiedSkewNormal(row.parameters);
  // Above three dimensions, sn's probabilities are sampled too.
  // In three, its covariance is 3e-7 from a product Gauss rule, which agrees with ours to 14 digits.
  const slack = { 2: 1e-8, 3: 1e-6, 4: 1e-3 }[law.latentDimension];

  test('dsun and psun', () => {
    const { logPdf, relativeError } = law.density(row.x, OPTIONS);
    expectClose(logPdf, row.logPdf, { absolute: ERRORS * relativeError[0] + slack });
    const cdf = law.cdf(row.x, OPTIONS);
    expectClose(cdf.probability, row.cdf, { absolute: 1e-5, relative: ERRORS * cdf.relativeError });
  });

  test('sunMean and sunVcov', () => {
    const { mean, cov, meanError, covError } = law.moments(OPTIONS);
    expectClose([...mean, ...cov.data], [...row.mean, ...row.cov.flat()], {
      absolute: [...meanError, ...covError.data].map((error) => ERRORS * error + slack),
    });
  });

  test('marginalSUNdistr and affineTransSUNdistr', () => {
    const got = [law.marginal([law.dimension - 1, 0]), law.affine(row.matrix, [1, -2])];
    expectClose(
      got.flatMap((each) => flatten(JSON.parse(JSON.stringify(each)))),
      [row.marginal, row.affine].flatMap(flatten),
      { absolute: 1e-9 },
    );
  });
});

test.each(sn.skew.map((row, i) => [i, row]))("R's pmsn and pmst, case %d", (_, { parameters, x, cdf }) => {
  const law = parameters.df ? multivariateSkewT(parameters) : multivariateSkewNormal(parameters);
  const got = skewCdf(law, x, OPTIONS);
  expectClose(got.probability, cdf, { absolute: 1e-5, relative: ERRORS * got.relativeError });
});

test.each([
  [3, 2],
  [2, 4],
  [12, 2],
])('a probit posterior is prior × likelihood / evidence: n = %d, p = %d', (n, p) => {
  const columns = Array.from({ length: p }, (_, j) => j);
  const X = Array.from({ length: n }, (_, i) => columns.map((j) => Math.sin(1 + i * (j + 2) + j)));
  const y = X.map((_, i) => Number(i % 3 > 0));
  const prior = {
    mean: columns.map((j) => 0.3 - j / 2),
    cov: columns.map((i) => columns.map((j) => (i === j ? 2 : 0.5))),
  };
  const fit = fitProbit({ X, y }, { prior, draws: 1, ...OPTIONS });
  for (const beta of [columns.map(() => 0.2), columns.map((j) => 3 - 4 * j)]) {
    const logLikelihood = X.reduce(
      (sum, row, i) =>
        sum + Math.log(normalCdf((2 * y[i] - 1) * row.reduce((s, x, j) => s + x * beta[j], 0))),
      0,
    );
    const { logPdf, relativeError } = fit.posterior.density(beta, { seed: 2 });
    const truth = multivariateNormal(prior).logPdf(beta) + logLikelihood - fit.logEvidence;
    expectWithinError(logPdf, truth, Math.hypot(relativeError[0], fit.logEvidenceError, 1e-9), ERRORS);
  }
});
