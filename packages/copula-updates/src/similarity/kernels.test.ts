import { InputError, Matrix, type Progress } from '@finetti/core';
import { meanAndSd, range, withBackend } from '@finetti/core/internal';
import { createRng, normalCdf, normalQuantile } from '@finetti/dists';
import { describe, expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import { type Setup, orderTask } from '../density/task.js';
import { CopulaDensityFit, type CopulaKernel, fitCopulaDensity } from '../index.js';
import { advanceInLogs } from '../recursion/log-path.js';
import { Model } from '../recursion/model.js';
import { Steps } from '../recursion/steps.js';
import { extend, logRatios } from '../recursion/sweep.js';
import { weightSequence } from '../recursion/weights.js';
import { AS_GIVEN, chessboard, clusters } from '../testing/data.js';
import reference from './fixtures/reference.json';
import type { KernelForm } from './option.js';
import { countParameters, makeSimilarity } from './similarity.js';

const LOGS = { absolute: 1e-9, relative: 1e-9 };
const RBF: KernelForm = { type: 'rbf', outputs: 1 };
const QUADRATIC: KernelForm = { type: 'rationalQuadratic', outputs: 1 };
const NETWORK: KernelForm = { type: 'network', outputs: 2, hidden: 2 };
const weightsOf = (rows: number) => weightSequence({ type: 'dirichlet' }, undefined, rows);

/** The likelihood and its gradient, in ρ and then the kernel's parameters. Discrete columns hold indices. */
function likelihood(rows: number[][], form: KernelForm | undefined, rest: Partial<Setup> = {}) {
  const scores = Matrix.from(rows);
  const kernel = form && { form, values: scores };
  const setup = {
    scores,
    weights: weightsOf(rows.length),
    covariates: 0,
    probabilities: [],
    kernel,
    ...rest,
  };
  return (x: ArrayLike<number>, gradient = false) => {
    const all = Float64Array.from(x);
    const trial = {
      setup,
      rho: all.slice(0, scores.columns),
      parameters: all.slice(scores.columns),
      gradient,
    };
    return orderTask.prepare(trial)(range(rows.length), () => {});
  };
}

const withLevels = (rows: number[][], ...columns: number[]) =>
  rows.map((row, i) => row.map((x, j) => (columns.includes(j) ? Number(x > -0.3) + Number(i % 4 === j) : x)));
const THREE = Float64Array.of(0.23, 0.46, 0.31);
const usual = clusters(13, 3);
const far = [usual[0], [25, -30, 18], ...usual.slice(1), [24.5, -29.8, 17], [0, 0, 40]];

describe.each(['wasm', 'javascript'] as const)('on %s', (backend) => {
  test("'ar-density', from the kernel, a function and an embedding", () =>
    withBackend(backend, () => {
      const { input, expected } = reference['ar-density'];
      const { lengthScales, points } = input;
      const kernels: CopulaKernel[] = [
        { type: 'rbf', lengthScales },
        (a, b) => Math.exp(-a.reduce((sum, x, r) => sum + ((x - b[r]) / lengthScales[r]) ** 2, 0)),
        {
          type: 'embedding',
          embed: (x) => [0.6, 0.8].map((c) => (c * x.at(-1)!) / lengthScales[x.length - 1]),
        },
      ];
      for (const kernel of kernels) {
        const fit = fitCopulaDensity(input.data, { ...AS_GIVEN, rho: input.rho, kernel });
        expectClose(fit.logLikelihood, expected.prequentialLogLik, LOGS);
        expectClose(fit.logPdf(points), expected.logPdf, LOGS);
        expectClose(fit.cdf(points).data, expected.conditionalCdf.flat(), { absolute: 1e-9 });
        expectClose(fit.quantile(expected.conditionalCdf).data, points.flat(), { absolute: 1e-8 });
      }
    }));

  test("'gradient'", () =>
    withBackend(backend, () => {
      const { input, expected } = reference.gradient;
      const { gradient } = likelihood(input.data, RBF)([...input.rho, ...input.lengthScales], true);
      expectClose(gradient!.rho, expected.dRho, { absolute: 1e-8, relative: 1e-8 });
      expectClose(gradient!.parameters, expected.dLengthScales, { absolute: 1e-8, relative: 1e-8 });
    }));

  const lastDiscrete = { covariates: 2, probabilities: [undefined, undefined, THREE] };
  const middleDiscrete = { probabilities: [undefined, THREE, undefined] };
  test.each<[string, number[][], KernelForm | undefined, Partial<Setup>?]>([
    ['across tiles', clusters(67, 3), RBF],
    ['a rational quadratic kernel', usual, QUADRATIC],
    ['a network', usual, NETWORK],
    ['far rows', far, QUADRATIC],
    ['far rows and a network', far, NETWORK],
    ['covariates', usual, undefined, { covariates: 2 }],
    ['covariates and a kernel', clusters(67, 3), RBF, { covariates: 2 }],
    ['far covariates', far, RBF, { covariates: 2 }],
    ['a discrete response', withLevels(usual, 2), RBF, lastDiscrete],
    ['discrete columns', withLevels(usual, 0, 2), QUADRATIC, { probabilities: [THREE, undefined, THREE] }],
    ['far rows with a discrete column', withLevels(far, 1), RBF, middleDiscrete],
  ])('the gradient matches finite differences, and tiles the path in logs: %s', (_, rows, form, rest) =>
    withBackend(backend, () => {
      const parameters = Array.from({ length: form ? countParameters(form, 3) : 0 }, (_, k) =>
        form === NETWORK ? Math.sin(2 * k + 1) : 0.9 + 0.4 * k,
      );
      const x = [0.85, 0.7, 0.8, ...parameters];
      const at = likelihood(rows, form, rest);
      const moved = (k: number, h: number) => at(x.map((value, m) => (m === k ? value + h : value))).logRatio;
      const { gradient } = at(x, true);
      const expected = x.map((_, k) => (moved(k, 1e-6) - moved(k, -1e-6)) / 2e-6);
      expectClose([...gradient!.rho, ...gradient!.parameters], expected, { absolute: 1e-5, relative: 1e-6 });

      const model = new Model(3, {
        ...rest,
        kernel: form && makeSimilarity(form, 3, Float64Array.from(parameters)),
      });
      const steps = new Steps(Float64Array.from(x.slice(0, 3)), weightsOf(rows.length), undefined, model);
      const points = model.encode(Matrix.from(rows));
      extend(steps, points);
      const inLogs = rows.map((_, p) =>
        advanceInLogs(steps, steps.length, points.slice(p * steps.stride, (p + 1) * steps.stride)),
      );
      expectClose(logRatios(steps, points, 3), inLogs, { absolute: 1e-8, relative: 1e-9 });
    }),
  );
});

const rows = clusters(30, 3);
const FIXED = { rho: 0.8, permutations: 2, seed: 1 };

test('the rational quadratic kernel is the printed one, and long scales give constant bandwidths', () => {
  const at = (kernel?: CopulaKernel) => fitCopulaDensity(rows, { ...FIXED, kernel }).logPdf(rows);
  const printed = (a: Float64Array, b: Float64Array) =>
    (1 + a.reduce((sum, x, r) => sum + (x - b[r]) ** 2, 0) / (2 * 1.5 * 0.7 ** 2)) ** -1.5;
  expectClose(at({ type: 'rationalQuadratic', lengthScales: 0.7, shape: 1.5 }), at(printed), LOGS);
  expectClose(at({ type: 'rbf', lengthScales: 1e9 }), at(), LOGS);
});

test("a user's kernel may itself use a fit", () => {
  const other = fitCopulaDensity(rows, FIXED);
  const plain = (a: Float64Array, b: Float64Array) => Math.exp(-Math.abs(a[0] - b[0]));
  const at = (kernel: CopulaKernel) => fitCopulaDensity(rows.slice(0, 6), { ...FIXED, kernel }).logLikelihood;
  expect(at((a, b) => (other.pdf(rows[0]), plain(a, b)))).toBe(at(plain));
});

describe.each<[string, CopulaKernel]>([
  ['rbf', { type: 'rbf' }],
  ['rationalQuadratic', { type: 'rationalQuadratic' }],
  ['network', { type: 'network', hidden: 3, outputs: 2 }],
  ['embedding', { type: 'embedding', embed: (x) => [Math.sin(x[0] * x.at(-1)!)] }],
  ['custom', (a, b) => 1 / (1 + Math.abs(a[0] - b[0]))],
])('with a tuned %s kernel and a discrete column', (_, kernel) => {
  const data = rows.map(([x, y, z]) => [1e8 * x, 10 * Math.round(y), 1e-8 * z]);
  const initial = { type: 'cauchy' } as const;
  const options = { kernel, initial, discrete: [1], permutations: 2, maxIterations: 10, seed: 1 };
  const fit = fitCopulaDensity(data, options);
  const values = [...new Set(data.map((row) => row[1]))].sort((a, b) => a - b);

  test('cdf, density and quantile agree', () => {
    const given = data[3].slice(0, 2);
    const [below, above] = fit.cdf([-1e-13, 1e-13], { given });
    expectClose((above - below) / 2e-13, fit.pdf(0, { given }), { relative: 1e-6 });
    const first = { given: [data[3][0]] };
    let total = 0;
    expectClose(
      fit.cdf(values, first),
      fit.pdf(values, first).map((mass) => (total += mass)),
      { absolute: 1e-12 },
    );
    expectClose(total, 1, { absolute: 1e-12 });
    expect([fit.cdf(-1e3, first), fit.pdf(0.5, first)]).toEqual([0, 0]);
    expectClose(fit.quantile(fit.cdf(data)).data, data.flat(), { relative: 1e-7 });
  });

  test('draws have uniform conditional cdfs', () => {
    const scores = fit
      .cdf(fit.sample(300, createRng(1)))
      .column(2)
      .map((u) => normalQuantile(u));
    const { mean, sd } = meanAndSd(scores);
    expectClose([mean, sd], [0, 1], { absolute: 4 / Math.sqrt(300) });
  });

  test('an update adds the log density of its row, also after saving; pools give the same bits', () => {
    const one = fitCopulaDensity(data, { ...options, permutations: 1 });
    const later = CopulaDensityFit.fromBytes(one.toBytes(), { kernel }).update(data[0]);
    expectClose(later.logLikelihood - one.logLikelihood, one.logPdf(data[0]), LOGS);
    expect(runScattered(fitCopulaDensity, data, options).toJSON()).toEqual(fit.toJSON());
  });
});

test('a discrete column follows its closed forms', () => {
  // Alone, a step moves mass αρ to the datum's value.
  const data = [2, 5, 5, 7, 2, 5];
  let masses = [1 / 3, 1 / 3, 1 / 3];
  weightsOf(6).forEach(
    (a, i) => (masses = masses.map((q, k) => q + 0.8 * a * (Number([2, 5, 7][k] === data[i]) - q))),
  );
  expectClose(fitCopulaDensity(data, { ...AS_GIVEN, rho: 0.8, discrete: [0] }).pdf([2, 5, 7]), masses, LOGS);
  // After one row, the next column's weight is c/(1 + c), where c = 1 − ρ + ρ/r at the datum's value.
  const initial = [
    { type: 'discrete', values: [0, 1], probabilities: [0.75, 0.25] },
    { type: 'normal' },
  ] as const;
  const fit = fitCopulaDensity([[1, 0.5]], { ...AS_GIVEN, rho: 0.6, initial });
  expectClose(fit.cdf(0, { given: [1] }), (0.5 + 2.8 * normalCdf(-0.3 / 0.8)) / 3.8, LOGS);
});

test('a fit with a kernel keeps opening', () => {
  const { input, expected } = reference['ar-density'];
  const fit = fitCopulaDensity(input.data, {
    ...AS_GIVEN,
    rho: input.rho,
    kernel: { type: 'rbf', lengthScales: input.lengthScales },
  });
  const golden = expectSavedForm(CopulaDensityFit, fit, new URL('fixtures/saved-v1.json', import.meta.url));
  expectClose(golden.logPdf(input.points), expected.logPdf, LOGS);
});

describe('tuning', () => {
  const [board, fresh] = [chessboard(300), chessboard(1000, 2)];
  const options = { permutations: 4, seed: 1 };
  const tuned = fitCopulaDensity(board, { ...options, kernel: { type: 'rbf' } });

  test('AR-BP beats R-BP on the chessboard', () => {
    const plain = fitCopulaDensity(board, options).logPdf(fresh);
    const { mean, sd } = meanAndSd(tuned.logPdf(fresh).map((log, i) => log - plain[i]));
    expect(mean).toBeGreaterThan((4 * sd) / Math.sqrt(fresh.length));
    expect(tuned.warnings).toEqual([]);
  });

  test('L-BFGS ends at a peak, and Adam and a subsample end near it', () => {
    const at = (rho: number, lengthScales: number) =>
      fitCopulaDensity(board, { ...options, rho, kernel: { type: 'rbf', lengthScales } }).logLikelihood;
    const [rho, [scale]] = [tuned.rho as number, tuned.kernel!.lengthScales!];
    expect(at(rho, scale)).toBe(tuned.logLikelihood);
    const around = [
      at(rho - 0.005, scale),
      at(rho + 0.005, scale),
      at(rho, 0.8 * scale),
      at(rho, 1.2 * scale),
    ];
    expect(Math.max(...around)).toBeLessThan(tuned.logLikelihood);
    const adam = fitCopulaDensity(board, {
      ...options,
      kernel: { type: 'rbf' },
      optimizer: 'adam',
      maxIterations: 60,
    });
    expect(adam.diagnostics).toMatchObject({ optimizer: 'adam', subsample: 256, converged: true });
    // Two parameters within their own sampling error cost about one unit of log likelihood, and rarely three.
    expect(adam.logLikelihood).toBeGreaterThan(tuned.logLikelihood - 3);
  });

  test('sorted rows do no harm, also to a subsample', () => {
    const sorted = [...board].sort((a, b) => a[0] - b[0]);
    const fit = fitCopulaDensity(sorted, { ...options, kernel: { type: 'rbf' }, subsample: 200 });
    expect(fit.diagnostics.subsample).toBe(200);
    expect(fit.logLikelihood).toBeGreaterThan(
      tuned.logLikelihood - 4 * Math.hypot(fit.logLikelihoodError!, tuned.logLikelihoodError!),
    );
  });

  test('a subsample tunes rho alone too, and the fit has all the rows', () => {
    const fit = fitCopulaDensity(board, { ...options, subsample: 100 });
    expect(fit.diagnostics).toMatchObject({ optimizer: 'brent', subsample: 100 });
    expect(fit.logLikelihood).toBe(fitCopulaDensity(board, { ...options, rho: fit.rho }).logLikelihood);
  });

  test('a network stops early on noise', () => {
    const rng = createRng(1);
    const noise = Array.from({ length: 40 }, () => [rng.normal(), rng.normal(), rng.normal()]);
    const { diagnostics } = fitCopulaDensity(noise, { ...options, kernel: { type: 'network' } });
    expect(diagnostics.converged).toBe(true);
    expect(diagnostics.trials).toBeLessThan(1000);
  });

  test('ties name their column, unless it is discrete', () => {
    const data = clusters(80, 3).map(([x, y, z]) => [x, Math.round(y), z]);
    const settings = { ...options, rho: 'perColumn', kernel: { type: 'rbf' } } as const;
    expect(fitCopulaDensity(data, settings).warnings).toContainEqual(
      expect.stringContaining('ties in column 1,'),
    );
    expect(fitCopulaDensity(data, { ...settings, discrete: [1] }).warnings).toEqual([]);
  });
});

test.each([{}, { rho: 0.5 }, { kernel: { type: 'rbf' } }, { columnPermutations: 2 }] as const)(
  'progress is one stage that only rises, and ends at 1: %j',
  (options) => {
    const seen: Progress[] = [];
    fitCopulaDensity(rows, { ...options, seed: 1, progress: (progress) => seen.push(progress) });
    const fractions = seen.map(({ fraction }) => fraction);
    expect(new Set(seen.map(({ stage }) => stage)).size).toBe(1);
    expectClose(
      fractions,
      [...fractions].sort((a, b) => a - b),
      { absolute: 1e-15 },
    );
    expect(fractions.at(-1)).toBe(1);
  },
);

test('a fit of hours says so in its first reports', () => {
  const seen: Progress[] = [];
  const progress = (report: Progress) => {
    if (seen.push(report) === 2) throw new Error('enough');
  };
  expect(() => fitCopulaDensity(clusters(50_000, 4), { seed: 1, progress })).toThrow('enough');
  expect(seen[0].stage).toMatch(/about \de11 updates/);
  // The first tile is 240²/2 pairs of the 1.5e11.
  expectClose(seen[1].fraction, 240 ** 2 / 2 / 1.5e11, { relative: 0.1 });
});

const fit = (options: unknown) => () => fitCopulaDensity(rows, { ...FIXED, ...(options as object) });

test.each([
  ['kernel must be', fit({ kernel: 'rbf' })],
  ['kernel.type', fit({ kernel: { type: 'matern' } })],
  ['has no variance', fit({ kernel: { type: 'rbf', variance: 1 } })],
  ['must have length 2', fit({ kernel: { type: 'rbf', lengthScales: [1] } })],
  ['must have length 3', fit({ kernel: { type: 'rbf', lengthScales: [1, 1] }, columnPermutations: 2 })],
  ['kernel.lengthScales[1]', fit({ kernel: { type: 'rbf', lengthScales: [1, 0] } })],
  ['kernel(a, b)', fit({ kernel: () => 1.5 })],
  [
    'kernel.embed(…) must have length 1',
    fit({ kernel: { type: 'embedding', embed: (x: Float64Array) => x } }),
  ],
  ['tuned by Adam', fit({ kernel: { type: 'network' }, optimizer: 'lbfgs' })],
  ['subsample', fit({ subsample: 1 })],
  ['discrete[0]', fit({ discrete: [3] })],
  ['not a value of the discrete column 0', () => fit({ discrete: [0] })().update([9, 0, 0])],
  ['not a value of the discrete column 0', () => fit({ discrete: [0] })().cdf(0, { given: [9] })],
  ['pass it again', () => CopulaDensityFit.fromJSON(fit({ kernel: () => 1 })().toJSON())],
])('bad input: %s', (message, action) => {
  expect(action).toThrow(InputError);
  expect(action).toThrow(message);
});
