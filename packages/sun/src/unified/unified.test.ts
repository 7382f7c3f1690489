import { readFileSync } from 'node:fs';
import { createRng, multivariateSkewT } from '@finetti/dists';
import { expect, test } from 'vitest';
import { expectClose, expectWithinError } from '../../../../testing/close.js';
import { skewCdf, unifiedSkewNormal, unifiedSkewT, unrestrictedSkewT } from './index.js';

const reference = JSON.parse(readFileSync(new URL('./fixtures/reference.json', import.meta.url), 'utf8'));
const { input, expected } = reference['sun-operations'];
const { x } = input;
const parameters = {
  location: input.xi,
  scale: input.Omega,
  skewness: input.Delta,
  truncation: input.tau,
  latentCov: input.Gamma,
};
const sun = unifiedSkewNormal(parameters);
const sut = unifiedSkewT({ ...parameters, df: 5.5 });

test('sun-operations', () => {
  const given = sun.conditional(0, x[0]);
  expectClose(
    [
      sun.logPdf(x as number[]),
      sun.marginal(0).logPdf(x[0] as number),
      given.logPdf([x[1], x[2]] as number[]),
      ...sun.mean,
      ...sun.cov.data,
      ...given.skewness.data,
    ],
    [
      expected.logpdf,
      expected.logpdfMarginal1,
      expected.logpdfConditional23,
      ...expected.mean,
      ...expected.covariance.flat(),
      ...expected.conditional.Delta.flat(),
    ],
    { absolute: 1e-8 },
  );
  expectClose(sun.cdf(x, { seed: 1 }).probability, expected.cdf, { absolute: 1e-4 });
});

test('mixture-estep: the density of the unrestricted skew-t', () => {
  const {
    input: { mu, Sigma, delta, nu, y },
    expected,
  } = reference['mixture-estep'];
  const got = unrestrictedSkewT({ location: mu, scale: Sigma, skewness: delta, df: nu }).density(y).logPdf;
  expectClose(
    got,
    expected.unrestricted.map((row: { logpdf: number }) => row.logpdf),
    { relative: 1e-6 },
  );
});

test('a skew-t is its marginal times its conditional, and JSON makes it again', () => {
  const parts = sut.marginal([2, 0]).logPdf([1, 3]) + sut.conditional([2, 0], [1, 3]).logPdf(0);
  expectClose(unifiedSkewT(JSON.parse(JSON.stringify(sut))).logPdf([3, 0, 1]), parts, { absolute: 1e-10 });
});

test.each([sun, sut])('draws agree with the mean, the cdf and an exceedance: %s', (law) => {
  const rows = law.sample(20_000, createRng(1)).to2DArray();
  const p = law.cdf(x, { seed: 1, tolerance: 1e-3 }).probability;
  expectWithinError(
    rows.filter((row) => row.every((y, j) => y <= x[j])).length / 2e4,
    p,
    Math.sqrt((p * (1 - p)) / 2e4),
  );
  for (const [kept, { mean, cov }, j] of [
    [rows, law, 2],
    [rows.filter((row) => row[0] > 2), law.conditionalAbove(0, 2), 1],
  ] as const)
    expectWithinError(
      kept.reduce((sum, row) => sum + row[2], 0) / kept.length,
      mean![j],
      Math.sqrt(cov!.get(j, j) / kept.length),
    );
});

test.each([
  ['gibbs', sun],
  ['hmc', sun],
  ['gibbs', sut],
] as const)('a chain has the mean and variance, and says that it is one: %s, %s', (method, law) => {
  const { draws, exact, diagnostics } = law.draw({ method, draws: 1000, chains: 4, seed: 1 });
  expect([exact, diagnostics.method, draws.chains]).toEqual([false, method, 4]);
  expect(diagnostics.rhat).toBeLessThan(1.05);
  draws.summary().forEach(({ mean, meanError }, j) => expectWithinError(mean, law.mean![j], meanError));
  const [square] = draws.derive((y) => (y[0] - law.mean![0]) ** 2).summary();
  expectWithinError(square.mean, law.cov!.get(0, 0), square.meanError);
});

test('a chain keeps the warnings of its latent coordinates', () => {
  const { warnings } = unifiedSkewT({ ...parameters, df: 1.5 }).draw({ method: 'gibbs', draws: 50, seed: 1 });
  expect(warnings.join()).toContain('no finite variance');
});

test('the log density of a skew-t keeps its power law where a square would overflow', () => {
  const [near, far] = [1e100, 1e200].map((y) => sut.logPdf([y, 0, -y]));
  expectClose(far - near, -8.5 * Math.log(1e100), { relative: 1e-12 });
  expect([sut.logPdf([Infinity, 0, 0]), sun.logPdf([1e200, 0, 0])]).toEqual([-Infinity, -Infinity]);
});

test('a skew-t with three latent coordinates says when it samples its density', () => {
  const law = (truncation: number) =>
    unifiedSkewT({ scale: [[1]], skewness: [[0.5, 0.2, -0.3]], truncation, df: 4 });
  const methods = [law(0).density(0), law(-40).density(0, { seed: 1 }), law(-40).moments()];
  expect(methods.map(({ diagnostics }) => diagnostics.method)).toEqual([
    'quadrature',
    'tilting',
    'quadrature',
  ]);
});

test('the slope of the log mgf is the mean, and sums add means', () => {
  expectClose((sun.mgf([1e-4, 0, 0]).logValue - sun.mgf([-1e-4, 0, 0]).logValue) / 2e-4, expected.mean[0], {
    absolute: 1e-7,
  });
  expectClose(
    sun.add(sun).mean,
    sun.mean.map((m) => 2 * m),
    { absolute: 1e-8 },
  );
});

test('skewCdf agrees with the univariate cdf of a margin', () => {
  const law = multivariateSkewT({ scale: input.Omega, shape: [2, -1.5, 1], df: 4.5, extension: -0.7 });
  expectClose(skewCdf(law, [1, Infinity, Infinity]).probability, law.marginal(0).cdf(1), { relative: 1e-8 });
});

test('with 100 latent coordinates, a shared sample and single integrals give one density', () => {
  const skewness = [0.5, 0.3].map((c, j) =>
    Array.from({ length: 100 }, (_, i) => c * Math.sin((j + 1) * i + 1)),
  );
  const latentCov = skewness[0].map((a, i) =>
    skewness[0].map((b, k) =>
      i === k ? 1 : a * b + skewness[1][i] * skewness[1][k] + 0.1 * Math.cos(5 * i) * Math.cos(5 * k),
    ),
  );
  const law = unifiedSkewNormal({
    scale: [
      [1, 0],
      [0, 1],
    ],
    skewness,
    latentCov,
  }).marginal(0);
  const many = law.density(
    Array.from({ length: 9 }, (_, i) => [(i - 4) / 20]),
    { seed: 1 },
  );
  const one = law.density(0.1, { seed: 2 });
  expectWithinError(many.logPdf[6], one.logPdf[0], Math.hypot(many.relativeError[6], one.relativeError[0]));
});

test('names the argument at fault', () => {
  expect(() => unifiedSkewNormal({ scale: [[1]], skewness: [1.2] })).toThrow('skewness is too large');
  expect(() => sun.conditional([0, 1, 2], x)).toThrow('indices');
});
