import { Matrix } from '@finetti/core';
import { meanAndSd } from '@finetti/core/internal';
import { createRng, gamma, normal, normalCdf } from '@finetti/dists';
import { integrate } from '@finetti/linalg';
import { describe, expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { type Initial, fitCopulaDensity } from '../index.js';
import { AS_GIVEN, clusters } from '../testing/data.js';

const values = clusters(30, 1).flat();
const rows = clusters(25, 3);
const joint = fitCopulaDensity(rows, { rho: [0.9, 0.8, 0.7], permutations: 3, seed: 1 });
const logistic = {
  logPdf: (x: number) => -Math.abs(x) - 2 * Math.log1p(Math.exp(-Math.abs(x))),
  cdf: (x: number) => 1 / (1 + Math.exp(-x)),
  sf: (x: number) => 1 / (1 + Math.exp(x)),
};

/** Kolmogorov's distance from the uniform passes 2.5/√n with probability 7e-6. */
function expectUniform(u: Float64Array) {
  const n = u.length;
  const grid = u.map((_, i) => (i + 0.5) / n);
  expectClose(u.slice().sort(), grid, { absolute: 2.5 / Math.sqrt(n) });
}

describe.each<[string, Initial, number, number]>([
  ['a normal', { type: 'normal' }, -Infinity, Infinity],
  ['a Cauchy', { type: 'cauchy' }, -Infinity, Infinity],
  ['a uniform', { type: 'uniform', lower: -3, upper: 4 }, -3, 4],
  ["a user's own", logistic, -Infinity, Infinity],
])('from %s initial', (_, initial, lower, upper) => {
  const fit = fitCopulaDensity(values, { initial, rho: 0.9, permutations: 3, seed: 1 });

  test('the density integrates to the cdf, and to 1', () => {
    const mass = (to: number) => integrate((x) => fit.pdf(x), { lower, upper: to }).value;
    expectClose([mass(0.5), mass(upper)], [fit.cdf(0.5), 1], { absolute: 1e-8 });
  });

  test('quantiles invert the cdf', () => {
    const p = [1e-6, 0.01, 0.4, 0.5, 0.9, 1 - 2 ** -20];
    expectClose(fit.cdf(fit.quantile(p)), p, { relative: 1e-9 });
    expectClose(fit.sf(fit.quantile(1 - 2 ** -20)), 2 ** -20, { relative: 1e-9 });
    expect(Array.from(fit.quantile([0, 1]))).toEqual([lower, upper]);
  });

  test('the ends have their limits', () => {
    expect(Array.from(fit.cdf([-Infinity, lower, upper, Infinity]))).toEqual([0, 0, 1, 1]);
    expect(Array.from(fit.pdf([lower - 1, upper + 1, 1e308]))).toEqual([0, 0, 0]);
  });

  test('draws follow the cdf', () => expectUniform(fit.cdf(fit.sample(3000, createRng(1)))));
});

test('quantiles cross wide gaps and reach far tails', () => {
  const fit = fitCopulaDensity([0, 0.1, 1000, -40, 0.2, 1001], { ...AS_GIVEN, rho: 0.999 });
  const p = [1e-300, 1e-30, ...Array.from({ length: 299 }, (_, k) => (k + 1) / 300)];
  expectClose(fit.cdf(fit.quantile(p)), p, { relative: 1e-8 });
});

test('with rho = 0 the fit is the initial distribution', () => {
  const initial = gamma({ shape: 2, rate: 1 });
  const fit = fitCopulaDensity([0.5, 1, 4], { initial, rho: 0, seed: 1 });
  const points = [-1, 0, 0.1, 3, 900];
  expectClose(fit.logPdf(points), points.map(initial.logPdf), { absolute: 1e-11 });
  expectClose(fit.logSf(points), points.map(initial.logSf), { absolute: 1e-11 });
});

test('negating the data and the points changes nothing, in either tail', () => {
  const negate = (x: number[][]) => x.map((row) => row.map((value) => -value));
  const mirror = fitCopulaDensity(negate(rows), { rho: joint.rho, permutations: 3, seed: 1 });
  const points = [1, 7, 12, 30, 1e3].map((x) => [x, -x / 2, x]);
  expectClose(mirror.logPdf(negate(points)), joint.logPdf(points), { relative: 1e-12 });
  expectClose(mirror.logSf(negate(points)).data, joint.logCdf(points).data, { relative: 1e-10 });
});

test('units change the answers only as they must', () => {
  const scales = [1e-8, 1e8, 1e5];
  const scale = (row: number[]) => row.map((x, j) => (x + 3) * scales[j]);
  const [plain, scaled] = [rows, rows.map(scale)].map((data) => fitCopulaDensity(data, { seed: 1 }));
  expectClose(scaled.rho, plain.rho, { absolute: 1e-8 });
  expectClose(scaled.logPdf(scale([0, 1, 0]))[0], plain.logPdf([0, 1, 0])[0] - Math.log(1e5), {
    absolute: 1e-7,
  });
});

test('an initial distribution is in the units of the data, however it is given', () => {
  const { mean, sd } = meanAndSd(values);
  const at = (initial?: Initial) =>
    fitCopulaDensity(values, { initial, rho: 0.9, seed: 1 }).logPdf([-2, 0, 60]);
  expectClose(at({ type: 'normal', location: mean, scale: sd }), at(), { relative: 1e-15 });
  expectClose(at(normal({ mean, sd })), at(), { relative: 1e-11 });
});

describe('with several columns', () => {
  test('integrating out the last column gives the marginal and the conditional cdf', () => {
    const mass = (upper: number) => integrate((x) => joint.pdf([0.7, 1, x])[0], { lower: -12, upper }).value;
    const marginal = Math.exp(joint.marginalLogPdf([[0.7, 1]])[0]);
    expectClose(mass(12), marginal, { relative: 1e-8 });
    expectClose(joint.cdf(0.4, { given: [0.7, 1] }), mass(0.4) / marginal, { relative: 1e-8 });
    expectClose(joint.pdf(0.4, { given: [0.7, 1] }), joint.pdf([0.7, 1, 0.4])[0] / marginal, {
      relative: 1e-12,
    });
  });

  test('the first marginal is the fit of the first column', () => {
    const first = fitCopulaDensity(Matrix.from(rows).column(0), { rho: 0.9, permutations: 3, seed: 1 });
    expect(joint.marginalLogPdf([-1, 2])).toEqual(first.logPdf([-1, 2]));
    expect(joint.quantile(0.3, { given: [] })).toBe(first.quantile(0.3));
  });

  test('quantiles invert the conditional cdfs, also after a far column', () => {
    const points = [...clusters(5, 3, 2), [-30, 0.5, -1], [-4, -2, 0]];
    const fit = joint.update([-33, 0.4, -1.2]);
    expectClose(fit.quantile(fit.cdf(points)).data, points.flat(), { absolute: 1e-7 });
  });

  test('draws have independent, uniform conditional cdfs', () => {
    const u = joint.cdf(joint.sample(4000, createRng(1)));
    for (const j of [0, 1, 2]) expectUniform(u.column(j));
    const products = u.to2DArray().map(([a, b, c]) => 12 * (b - 0.5) * (a + c - 1));
    expectWithinError(meanAndSd(products).mean, 0, Math.sqrt(2 / u.rows));
  });

  test('draws come from all the orders alike', () => {
    // The last rows weigh most, so these orders give very different fits.
    const data = [
      [-2, 2],
      [-1.8, 1.5],
      [0, 0],
      [1.7, -2],
      [2, -1.6],
    ];
    const fit = fitCopulaDensity(data, {
      ...AS_GIVEN,
      rho: 0.95,
      permutations: [
        [0, 1, 2, 3, 4],
        [4, 3, 2, 1, 0],
      ],
    });
    const u = fit.cdf(fit.sample(8000, createRng(1)));
    for (const j of [0, 1]) expectUniform(u.column(j));
  });

  test('orders of the columns average the fits of the reordered data', () => {
    const cycle = ([a, b, c]: number[]) => [c, a, b];
    const options = { ...AS_GIVEN, rho: [0.9, 0.8, 0.5] };
    const columnPermutations = [[0, 1, 2], cycle([0, 1, 2])];
    const both = fitCopulaDensity(rows, { ...options, columnPermutations });
    const point = [0.5, 1, 0.2];
    const [a] = fitCopulaDensity(rows, options).pdf(point);
    const [b] = fitCopulaDensity(rows.map(cycle), { ...options, rho: cycle(options.rho) }).pdf(cycle(point));
    expectClose(both.pdf(point), (a + b) / 2, { relative: 1e-12 });
    expectClose(both.predict(point).densityError!, Math.abs(a - b) / 2, { relative: 1e-9 });
    expectClose(both.rho, options.rho, { relative: 1e-15 });
    expect(() => both.cdf(point)).toThrow('columnPermutations');
    expect(() => both.marginalLogPdf(0)).toThrow('columnPermutations');
  });

  test("draws come back in the data's order of columns", () => {
    const cycle = ([a, b, c]: number[]) => [c, a, b];
    const data = rows.map(([a, b, c]) => [a, 10 + b, 100 * c]);
    const options = { rho: 0.8, permutations: 0, seed: 1 };
    const draws = fitCopulaDensity(data, { ...options, columnPermutations: [[2, 0, 1]] }).sample(
      5,
      createRng(1),
    );
    const expected = fitCopulaDensity(data.map(cycle), options).sample(5, createRng(1));
    expect(draws.to2DArray().map(cycle)).toEqual(expected.to2DArray());
  });
});

describe('errors', () => {
  const fits = Array.from({ length: 100 }, (_, seed) => fitCopulaDensity(values, { rho: 0.9, seed }));

  function expectHonest(estimates: number[], errors: number[]) {
    const typical = Math.sqrt(meanAndSd(errors.map((error) => error ** 2)).mean);
    // The log of an sd from n values has a standard error of 1/√(2n).
    expectWithinError(Math.log(meanAndSd(estimates).sd / typical), 0, 1 / Math.sqrt(2 * estimates.length));
  }

  test('of the density, the cdf and the likelihood match their spread over seeds', () => {
    const predictions = fits.map((fit) => fit.predict(0.5));
    for (const name of ['density', 'logDensity', 'cdf'] as const) {
      expectHonest(
        predictions.map((at) => at[name]![0]),
        predictions.map((at) => at[`${name}Error`]![0]),
      );
    }
    expectHonest(
      fits.map((fit) => fit.logLikelihood),
      fits.map((fit) => fit.logLikelihoodError!),
    );
    expectClose([predictions[0].density[0], predictions[0].cdf![0]], [fits[0].pdf(0.5), fits[0].cdf(0.5)], {
      relative: 1e-13,
    });
  });

  test('of the summary match its spread over seeds', () => {
    const summaries = fits.map((fit) => fit.summary({ draws: 500, level: 0.8 })[0]);
    for (const name of ['mean', 'sd', 'median', 'lower', 'upper'] as const) {
      expectHonest(
        summaries.map((row) => row[name]!),
        summaries.map((row) => row[`${name}Error`]!),
      );
    }
  });

  test('do not exist for one order', () => {
    const fit = fitCopulaDensity(values, AS_GIVEN);
    expect([fit.logLikelihoodError, fit.predict(0).densityError]).toEqual([undefined, undefined]);
  });
});

test('the summary of one step is that of a mixture of two normals', () => {
  // p₁ = ½N(0, 1) + ½N(ρx, 1 − ρ²).
  const [row] = fitCopulaDensity([2], { ...AS_GIVEN, rho: 0.8 }).summary({ level: 0.9 });
  expectWithinError([row.mean!, row.sd!], [0.8, Math.sqrt(0.68 + 0.64)], [row.meanError!, row.sdError!]);
  const cdf = (x: number) => (normalCdf(x) + normalCdf((x - 1.6) / 0.6)) / 2;
  for (const [name, p] of Object.entries({ lower: 0.05, median: 0.5, upper: 0.95 }) as ['lower', number][]) {
    expect(cdf(row[name] - 4.5 * row[`${name}Error`])).toBeLessThan(p);
    expect(cdf(row[name] + 4.5 * row[`${name}Error`])).toBeGreaterThan(p);
  }
});

test('a Cauchy start has no mean or sd', () => {
  const fit = fitCopulaDensity(rows, {
    rho: 0.5,
    initial: [{ type: 'cauchy' }, { type: 'normal' }, logistic],
    seed: 1,
  });
  expect(fit.summary({ draws: 100 }).map(({ sd }) => typeof sd)).toEqual([
    'undefined',
    'number',
    'undefined',
  ]);
});
