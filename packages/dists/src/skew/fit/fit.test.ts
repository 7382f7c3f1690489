import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { InputError, design } from '@finetti/core';
import { readCsv } from '@finetti/core/csv';
import { expectClose, expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import {
  SkewFit,
  createRng,
  fitSkewNormal,
  fitSkewT,
  multivariateSkewT,
  normal,
  skewT,
} from '../../index.js';
import reference from '../fixtures/reference.json';
import selm from '../fixtures/selm.json';
import { toSkewData } from './data.js';
import { TAIL_STEP, createLikelihood } from './likelihood.js';
import { toProblem } from './problem.js';
import { startingPoint } from './starts.js';

const read = (file: string) =>
  readCsv(readFileSync(new URL(`../../../../../examples/data/${file}.csv`, import.meta.url))) as Record<
    string,
    number
  >[];
const athletes = read('athletes');
const wines = read('grignolino').map(Object.values) as number[][];
const frontier = read('frontier').map((row) => row.y);
const bmi = athletes.map((row) => row.BMI);
const iron = design(athletes, { response: 'Fe', predictors: ['BMI', 'LBM'] });
const column = (rows, key) => rows.map((row) => row[key]);
const sum = (values) => values.reduce((total, x) => total + x);

function expectOptimum(fit: SkewFit, logLik: number, estimates: number[]) {
  expect([fit.warnings, fit.boundary, fit.diagnostics.converged]).toEqual([[], false, true]);
  expectClose([fit.logLikelihood, sum(fit.logPdf())], [logLik, logLik], { absolute: 1e-6 });
  expectClose(column(fit.summary(), 'estimate'), estimates, { relative: 1e-3, absolute: 1e-4 });
}

const flat = ({ beta, Omega, alpha, nu = [] as number | number[] }) =>
  [beta[0], Omega.map((row, i) => row.slice(0, i + 1)), alpha, nu].flat(2);

describe("against R's sn", () => {
  test('fit-ais', () => {
    const { bmi: one, feSn, feSt, bivariate } = reference['fit-ais'].expected;
    expectOptimum(fitSkewNormal(bmi), one.logLik, one.dp);
    expectClose(column(fitSkewNormal(bmi).summary(), 'standardError'), one.standardErrors, {
      relative: 1e-4,
    });
    expectOptimum(fitSkewNormal(iron), feSn.logLik, feSn.dp);
    expectOptimum(fitSkewT(iron), feSt.logLik, feSt.dp);
    expectOptimum(
      fitSkewNormal(athletes.map((row) => [row.BMI, row.LBM])),
      bivariate.logLik,
      flat(bivariate.dp),
    );
  });

  test('fit-wines, whose likelihood is higher still at an infinite slant', () => {
    const { logLik, dp } = reference['fit-wines'].expected;
    expectOptimum(fitSkewT(wines), logLik, flat(dp));
    const steep = fitSkewT(wines, { starts: 30, seed: 1 });
    expect(steep.boundary).toBe(true);
    expect(sum(steep.logPdf())).toBeGreaterThan(logLik + 0.2);
  });

  test('fit-frontier', () => {
    const { supremum, penalised } = reference['fit-frontier'].expected;
    for (const side of [1, -1]) {
      const fit = fitSkewNormal(frontier.map((y) => side * y));
      expect([fit.boundary, fit.shape, fit.location, fit.cov]).toEqual([
        true,
        side * Infinity,
        side * supremum.xi,
        undefined,
      ]);
      expect(fit.warnings).toEqual([expect.stringContaining('penalized: true')]);
      expectClose(
        [fit.scale, fit.logLikelihood, sum(fit.logPdf())],
        [supremum.omega, supremum.logLik, supremum.logLik],
        { absolute: 1e-6 },
      );
    }
    const fit = fitSkewNormal(frontier, { penalized: true });
    expectClose([fit.location, fit.scale, fit.shape, fit.penalizedLogLikelihood!], Object.values(penalised), {
      relative: 1e-4,
    });
    expectClose(fit.logLikelihood, sum(fit.logPdf()), { absolute: 1e-10 });
  });

  test('edge-fit-excess-skewness', () => {
    const { input, expected } = reference['edge-fit-excess-skewness'];
    for (const [penalized, truth] of [
      [false, expected.ml],
      [true, expected.penalised],
    ] as const) {
      const fit = fitSkewNormal(input.y, { penalized });
      expectClose(
        [fit.location, fit.scale, fit.shape, fit.penalizedLogLikelihood ?? fit.logLikelihood],
        Object.values(truth),
        { relative: 1e-5 },
      );
    }
  });

  // sn stops sooner, and takes its information from differences.
  test.each([
    ['normalCentered', () => fitSkewNormal(iron).summary({ parameters: 'centered' })],
    ['tDirect', () => fitSkewT(iron).summary()],
    ['tCentered', () => fitSkewT(iron).summary({ parameters: 'centered' })],
    ['tPseudo', () => fitSkewT(bmi).summary({ parameters: 'pseudoCentered' })],
    ['tFixed', () => fitSkewT(bmi, { df: 5 }).summary().slice(0, 3)],
    ['tPenalized', () => fitSkewT(bmi, { penalized: true }).summary()],
  ])('estimates and standard errors: %s', (name, summary) => {
    const { estimate, standardError } = selm[name];
    expectClose(column(summary(), 'estimate'), estimate, {
      absolute: standardError.map((error) => error / 100),
    });
    expectClose(column(summary(), 'standardError'), standardError, { relative: 0.01 });
  });
});

test.each([undefined, Infinity])('the gradient and Hessian are those of the value, at df %s', (df) => {
  const data = toSkewData(
    'test',
    { X: wines.map((_, i) => [1, Math.sin(i)]), y: wines },
    wines.map((_, i) => 1 + (i % 3)),
  );
  const problem = toProblem(data, { df, penalized: true });
  const { value, expand } = createLikelihood(problem);
  const theta = startingPoint(problem, { direction: Float64Array.of(0.6, 0, 0.8), slant: 2 });
  const { gradient, hessian } = expand(theta);
  for (let k = 0; k < theta.length - (df ? 1 : 0); k++) {
    const [below, above] = [-1e-5, 1e-5].map((step) => theta.map((x, j) => (j === k ? x + step : x)));
    // The derivative in df is itself a central difference, whose error goes as the square of its step.
    const relative = k === theta.length - 1 ? 100 * TAIL_STEP ** 2 : 0;
    expectClose(gradient[k], (value(above) - value(below)) / 2e-5, { absolute: 1e-6, relative });
    const row = expand(above).gradient.map((g, j) => (g - expand(below).gradient[j]) / 2e-5);
    expectClose(hessian.row(k).slice(0, k + 1), row.slice(0, k + 1), { absolute: 1e-3 });
  }
});

test('recovers a multivariate regression within its standard errors', () => {
  const rng = createRng(1);
  const errors = multivariateSkewT({
    scale: [
      [1, 0.5],
      [0.5, 2],
    ],
    shape: [3, -1],
    df: 4,
  }).sample(1500, rng);
  const X = errors.to2DArray().map(() => [1, rng.normal()]);
  const y = errors.to2DArray().map(([a, b], i) => [a + 1 + 2 * X[i][1], b - X[i][1]]);
  const fit = fitSkewT({ X, y });
  const rows = fit.summary();
  expectWithinError(
    column(rows, 'estimate'),
    [1, 0, 2, -1, 1, 0.5, 2, 3, -1, 4],
    column(rows, 'standardError'),
  );
  expectClose(
    rows.map((_, j) => Math.sqrt(fit.cov!.get(j, j))),
    column(rows, 'standardError'),
    { relative: 1e-12 },
  );
  const centered = fit.summary({ parameters: 'pseudoCentered' });
  expect(column(centered, 'parameter').slice(3, 8)).toEqual([
    'x1[1]',
    'cov[0,0]',
    'cov[1,0]',
    'cov[1,1]',
    'skewness[0]',
  ]);
  const { lower, upper } = fit.predict(undefined, { level: 0.8 });
  const inside = y.filter((row, i) => row[1] > lower.get(i, 1) && row[1] < upper.get(i, 1)).length;
  expectWithinError(inside / 1500, 0.8, Math.sqrt(0.16 / 1500));
});

describe('what a fit offers', () => {
  const fit = fitSkewT(iron, { seed: 1 });

  test('predictions add the features of the error to the location', () => {
    const rows = athletes.slice(0, 2);
    const locations = rows.map((row, i) => row.Fe - fit.residuals[i]);
    const { mean, median } = fit.predict(rows);
    expectClose(
      mean!,
      locations.map((x) => x + fit.distribution.mean!),
      { relative: 1e-12 },
    );
    expectClose(
      median,
      locations.map((x) => x + fit.distribution.quantile(0.5)),
      { relative: 1e-12 },
    );
    expect(fit.quantile(0.5, rows)).toEqual(median);
    const below = fit.simulate().filter((y, i) => y < fit.quantile(0.3)[i]).length;
    expectWithinError(below / 202, 0.3, Math.sqrt(0.21 / 202));
    expectClose(
      [fit.aic, fit.bic],
      [12, 6 * Math.log(202)].map((x) => x - 2 * fit.logLikelihood),
      { relative: 1e-14 },
    );
  });

  test('the ends of a profile interval lie at the χ² limit', () => {
    for (const parameter of ['shape', 'df'] as const) {
      for (const end of Object.values(fit.profileInterval(parameter, { level: 0.9 }))) {
        expectClose(2 * (fit.logLikelihood - fitSkewT(iron, { [parameter]: end }).logLikelihood), 2.705543, {
          absolute: 1e-4,
        });
      }
    }
    const { lower, upper } = fitSkewNormal(frontier).profileInterval('shape');
    expect(upper).toBe(Infinity);
    expectClose(fitSkewNormal(frontier, { shape: lower }).logLikelihood, -47.036904 - 3.841459 / 2, {
      absolute: 1e-4,
    });
  });

  test('it is saved, and its starts may run in any order', () => {
    const small = fitSkewT(design(athletes.slice(0, 20), { response: 'Fe', predictors: ['BMI'] }), {
      penalized: true,
      seed: 1,
    });
    const opened = expectSavedForm(SkewFit, small, new URL('../fixtures/skew-1.json', import.meta.url));
    for (const key of ['estimate', 'standardError']) {
      expectClose(column(opened.summary().slice(0, 4), key), column(small.summary().slice(0, 4), key), {
        relative: 1e-4,
      });
    }
    const options = { starts: 2, seed: 3 };
    expect(runScattered(fitSkewT, wines, options).toJSON()).toEqual(fitSkewT(wines, options).toJSON());
  });
});

describe('hard input', () => {
  test('weights repeat rows, and a shape of 0 is least squares', () => {
    const weights = bmi.map((_, i) => i % 3);
    const [weighted, repeated] = [
      fitSkewT(bmi, { weights }),
      fitSkewT(bmi.flatMap((y, i) => Array(weights[i]).fill(y))),
    ];
    expectClose([weighted.shape, weighted.df, weighted.bic], [repeated.shape, repeated.df, repeated.bic], {
      relative: 1e-5,
    });
    const [mean, sd] = fitSkewNormal([1, 2, 6], { shape: 0 }).summary();
    expectClose(
      [mean.estimate, sd.estimate, mean.standardError!],
      [3, Math.sqrt(14 / 3), Math.sqrt(14) / 3],
      { relative: 1e-6 },
    );
  });

  test.each([
    [1e9, 1],
    [0, 1e-9],
    [-1e14, 1e9],
    [0, 1e-200],
  ])('a shift of %d and a scale of %d change nothing else', (shift, scale) => {
    const X = athletes.map((row) => [1, shift + scale * row.BMI, row.LBM]);
    const rows = fitSkewT({ X, y: athletes.map((row) => shift + scale * row.Fe) }).summary();
    const units = [1, scale, scale, 1, 1];
    for (const key of ['estimate', 'standardError']) {
      expectClose(
        column(rows.slice(1), key).map((x, j) => x / units[j]),
        column(fitSkewT(iron).summary().slice(1), key),
        { relative: 1e-4 },
      );
    }
  });

  test('an outlier of 1e15 leaves a skew-t where it was', () => {
    const y = skewT({ shape: 2, df: 1 }).sample(400, createRng(1));
    const [fit, spoilt] = [fitSkewT(y), fitSkewT([...y, -1e15])];
    expect(spoilt.warnings).toEqual([]);
    expectClose(spoilt.distribution.quantile(0.5), fit.distribution.quantile(0.5), { relative: 0.05 });
  });

  test('light tails give an infinite df, and exact symmetry a warning', () => {
    const y = Array.from({ length: 99 }, (_, i) => normal().quantile((i + 0.5) / 99));
    const [fit, limit] = [fitSkewT(y), fitSkewNormal(y)];
    expect(fit.df).toBe(Infinity);
    expectClose(fit.logLikelihood, limit.logLikelihood, { absolute: 1e-7 });
    expect(limit.warnings).toHaveLength(1);
    expect(fit.summary().flatMap(Object.values)).not.toContain(NaN);
  });

  test('ties keep df where the likelihood is bounded', () => {
    const fit = fitSkewT([...Array(30).fill(0), ...skewT({ df: 1 }).sample(30, createRng(1))]);
    expectClose(fit.df, 1.2, { relative: 1e-12 });
    expect(fit.warnings).toContainEqual(expect.stringContaining('df stopped at 1.2'));
  });

  test('small samples end on a maximum or the boundary, and no random start does better', () => {
    const rng = createRng(1);
    for (let trial = 0; trial < 24; trial++) {
      const y = skewT({ shape: 4 * rng.normal(), df: 5 }).sample([2, 3, 8, 30][trial % 4], rng);
      const fit = (trial % 3 ? fitSkewNormal : fitSkewT)(y);
      expect(fit.diagnostics.converged).toBe(true);
      expectClose(sum(fit.logPdf()), fit.logLikelihood, { absolute: 1e-5 });
      expect((trial % 3 ? fitSkewNormal : fitSkewT)(y, { starts: 3, seed: 1 }).logLikelihood).toBeLessThan(
        fit.logLikelihood + 1e-5,
      );
    }
  });

  test.each([
    [[], {}, 'empty'],
    [[1], {}, 'at least 2 rows'],
    [[1, NaN, 2], {}, 'data[1]'],
    [[3, 3, 3], {}, 'constant'],
    [
      [
        [1, 2],
        [2, 4],
        [5, 10],
        [3, 6],
      ],
      {},
      'column 1 of the response is fitted exactly',
    ],
    [
      {
        X: [
          [1, 2],
          [1, 2],
          [1, 2],
        ],
        y: [1, 2, 4],
      },
      {},
      'column 1 of X',
    ],
    [
      {
        X: [
          [1, 2, 3],
          [1, 5, 4],
        ],
        y: [1, 2],
      },
      {},
      'at least 4 rows',
    ],
    [[1, 2, 4], { weights: [1, -1, 1] }, 'weights[1]'],
    [[1, 2, 4], { penalised: true }, "did you mean 'penalized'"],
    [wines, { shape: 2 }, 'only be fixed at 0'],
  ])('refusal %#', (data, options, message) => {
    expect(() => fitSkewT(data as never, options)).toThrow(InputError);
    expect(() => fitSkewT(data as never, options)).toThrow(message);
  });
});

test('a response that is often exactly 0 gives the infinite slant that random starts find', () => {
  for (let seed = 0; seed < 4; seed++) {
    const rng = createRng(seed);
    const rows = Array.from({ length: 100 }, (_, i) => [
      -3 * Math.log(rng.uniform()),
      i % 2 ? 0 : 100 + 20 * rng.normal(),
    ]);
    const fit = fitSkewNormal(rows);
    expect(fit.boundary).toBe(true);
    expect(fit.logLikelihood).toBeGreaterThan(fitSkewNormal(rows, { starts: 20, seed }).logLikelihood - 1e-4);
  }
});
