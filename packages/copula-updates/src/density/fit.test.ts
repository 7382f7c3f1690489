import { InputError, Matrix, type Progress } from '@finetti/core';
import { createRng, studentT } from '@finetti/dists';
import { describe, expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import { CopulaDensityFit, fitCopulaDensity } from '../index.js';
import { AS_GIVEN, clusters } from '../testing/data.js';
import golden from './fixtures/saved-v1.json';

const rows = clusters(20, 2);
const values = rows.map(([x]) => x);
const one = fitCopulaDensity(values, { seed: 1 });
const two = fitCopulaDensity(rows, { seed: 1 });
const bounded = fitCopulaDensity(rows, {
  rho: 0.8,
  initial: { type: 'uniform', lower: -5, upper: 5 },
  seed: 1,
});
const callbacks = { initial: studentT({ df: 3 }), weights: (i: number) => 1 / (i + 2) };

describe('update', () => {
  test('equals a refit with the new rows last in every order', () => {
    const data = [...rows, [40, -35], [0, 0]];
    const reversed = Array.from({ length: 7 }, (_, i) => 6 - i);
    const rest = Array.from({ length: data.length - 7 }, (_, i) => 7 + i);
    const options = { ...callbacks, rho: [0.9, 0.7], columnPermutations: [[1, 0]], seed: 1 };
    const start = fitCopulaDensity(data.slice(0, 7), { ...options, permutations: [reversed] });
    const before = JSON.stringify(start);
    const streamed = start.update(data[7]).update([]).update(data.slice(8));
    const whole = fitCopulaDensity(data, { ...options, permutations: [[...reversed, ...rest]] });
    expect(streamed.logPdf(data)).toEqual(whole.logPdf(data));
    expectClose(streamed.logLikelihood, whole.logLikelihood, { relative: 1e-13 });
    expect(streamed.rows).toBe(data.length);
    expect(JSON.stringify(start)).toBe(before);
  });

  test('keeps rho and the standardization', () => {
    const fit = fitCopulaDensity(values, { rho: 0, seed: 1 });
    expectClose(fit.update(50).logPdf(1), fit.logPdf(1), { absolute: 1e-12 });
    expect(one.update([3, 4]).rho).toBe(one.rho);
  });
});

describe('as a job', () => {
  test.each([{}, { rho: 'perColumn', columnPermutations: 2, permutations: 2, ...callbacks }] as const)(
    'gives the same bits when scattered',
    (extra) => {
      const options = { seed: 3, ...extra };
      expect(runScattered(fitCopulaDensity, rows, options).toJSON()).toEqual(
        fitCopulaDensity(rows, options).toJSON(),
      );
    },
  );

  test('records the seed that it drew', () => {
    const fit = fitCopulaDensity(values);
    expect(fitCopulaDensity(values, { seed: fit.seed }).toJSON()).toEqual(fit.toJSON());
    expect(fit.logLikelihood).not.toBe(one.logLikelihood);
  });

  test('reports progress, to a callback that may itself use a fit', () => {
    const data = clusters(300, 2);
    const options = { rho: 'perColumn', permutations: 1, seed: 1 } as const;
    const seen: Progress[] = [];
    const progress = (now: Progress) => void (seen.push(now), two.logPdf(rows));
    expect(fitCopulaDensity(data, { ...options, progress }).toJSON()).toEqual(
      fitCopulaDensity(data, options).toJSON(),
    );
    expect(seen.some(({ fraction }) => fraction > 0 && fraction < 1)).toBe(true);
    expect(seen.at(-1)!.fraction).toBe(1);
  });
});

describe('saving', () => {
  test('round-trips exactly, and opens version 1', () => {
    const fit = expectSavedForm(CopulaDensityFit, two, new URL('fixtures/saved-v1.json', import.meta.url));
    expect(fit.toJSON()).toEqual(golden);
    // The file holds the fit of the reference case 'explicit-orders'.
    expectClose(fit.logPdf([0, -0.6]), -0.473587338132896, { absolute: 1e-12 });
    expectClose(fit.logLikelihood, -33.1323318182594, { absolute: 1e-11 });
  });

  test('leaves a fit that can still be updated', () => {
    const copy = CopulaDensityFit.fromJSON(JSON.stringify(two));
    expect(copy.update([1, 1]).predict(rows)).toEqual(two.update([1, 1]).predict(rows));
  });

  test("takes a user's functions again", () => {
    const fit = fitCopulaDensity(values, { ...callbacks, seed: 1 });
    const { initial, weights } = callbacks;
    expect(CopulaDensityFit.fromBytes(fit.toBytes(), callbacks).cdf(values)).toEqual(fit.cdf(values));
    expect(() => CopulaDensityFit.fromJSON(fit.toJSON(), { initial })).toThrow('{ weights }');
    expect(() => CopulaDensityFit.fromJSON(fit.toJSON(), { weights })).toThrow('{ initial }');
  });

  test.each(['rows', 'vector', 'initial', 'weights', 'groups', 'sharedRho'])(
    'refuses a file without %s',
    (key) => {
      expect(() => CopulaDensityFit.fromJSON({ ...golden, [key]: null })).toThrow('damaged');
    },
  );
});

test('answers come in the shape of the question', () => {
  expect(one.pdf(0.5)).toBe(one.pdf([0.5])[0]);
  expect(one.pdf([[0.5], [1]])).toEqual(one.pdf(Float32Array.of(0.5, 1)));
  expect(two.logPdf([0, 1])).toEqual(two.logPdf(Matrix.from([[0, 1]])));
  expect(two.cdf([0, 1])).toEqual(two.cdf([[0, 1]]).row(0));
  expect(two.sf(1, { given: [0] })).toBe(two.sf([0, 1])[1]);
  expect([one.pdf([]), two.pdf([]), two.quantile([]), one.sample(0)]).toEqual(
    Array(4).fill(new Float64Array()),
  );
  expect(one.sample(3, createRng(1))).toBeInstanceOf(Float64Array);
  expect(two.sample(3)).toMatchObject({ rows: 3, columns: 2 });
  expect(two.summary({ draws: 20 }).map(({ parameter }) => parameter)).toEqual(['x0', 'x1']);
  expect(String(two)).toMatch(
    /^Copula density of 20 × 2 values, over 10 orders\nrho \(tuned\): 0\.\d+\n.* ± /,
  );
});

describe('hard input', () => {
  test('one row', () => {
    const fit = fitCopulaDensity([[0.5, 1]], { standardize: false });
    expect([fit.rho, fit.warnings]).toEqual([0.9, [expect.stringContaining('One row')]]);
  });

  test('more columns than rows, and a repeated column', () => {
    const data = clusters(4, 30).map((row) => [...row, row[0]]);
    const fit = fitCopulaDensity(data, { rho: 'perColumn', permutations: 2, seed: 1 });
    expect([...fit.logPdf(data), ...fit.sample(5, createRng(1)).data].every(Number.isFinite)).toBe(true);
  });

  test.each([1e-300, 1e300])('a scale of %s', (scale) => {
    const scaled = values.map((x) => x * scale);
    const fit = fitCopulaDensity(scaled, { seed: 1 });
    expectClose(fit.quantile(0.3) / scale, one.quantile(0.3), { relative: 1e-8 });
    expectClose(fit.summary({ draws: 50 })[0].sd! / scale, one.summary({ draws: 50 })[0].sd!, {
      relative: 1e-8,
    });
  });

  test('no point gives NaN', () => {
    const far = [-1.7e308, -1e160, -1e154, -1e20, 0, 1e9, 1e153, 1e200];
    const points = far.flatMap((x) => far.map((y) => [x, y]));
    for (const rho of [0, 1e-9, 0.5, 1 - 1e-15]) {
      const fit = fitCopulaDensity([...rows, [1e90, -1e30]], {
        rho,
        standardize: false,
        permutations: 2,
        seed: 1,
      });
      const { logDensity, densityError } = fit.predict(points);
      expect([...logDensity, ...densityError!, ...fit.logCdf(points).data]).not.toContain(NaN);
    }
  });

  test('a discrete column raises a warning, also when rho stays below its bound', () => {
    const fit = fitCopulaDensity(
      clusters(60, 3).map((row, i) => [...row, i % 2]),
      { seed: 1 },
    );
    expect(fit.rho).toBeLessThan(0.99);
    expect(fit.warnings).toEqual([expect.stringContaining('few distinct values in column 3')]);
  });

  test('sorted rows and a misplaced initial distribution raise warnings', () => {
    const sorted = [...values].sort((a, b) => b - a);
    expect(fitCopulaDensity(sorted, { seed: 1 }).warnings).toEqual([]);
    expect(fitCopulaDensity(sorted, AS_GIVEN).warnings).toContainEqual(
      expect.stringContaining('sorted by column 0'),
    );
    const shifted = rows.map(([x, y]) => [x, y + 20]);
    expect(fitCopulaDensity(shifted, AS_GIVEN).warnings).toContainEqual(
      expect.stringContaining('Most of column 1'),
    );
  });
});

const fit = (data: unknown, options?: unknown) => () => fitCopulaDensity(data as never, options as never);

test.each([
  ['data is empty', fit([])],
  ['data is empty', fit([[], []])],
  ['data[1]', fit([1, NaN])],
  ['row 20, column 1', fit([...rows, [1, Infinity]])],
  ['ragged', fit([[1, 2], [3]])],
  ['row objects', fit([{ x: 1 }])],
  ['data must be a vector or a matrix', fit('1,2')],
  ['column 1 of data is constant', fit(values.map((x) => [x, 7]))],
  ['standardize: false', fit([1])],
  ['rho must be', fit(values, { rho: 1 })],
  ['rho[1]', fit(rows, { rho: [0.5, -0.1] })],
  ['rho must have length 2', fit(rows, { rho: [0.5] })],
  ["did you mean 'perColumn'", fit(rows, { rho: 'per-column' })],
  ["did you mean 'permutations'", fit(rows, { permutation: 3 })],
  ['takes an object', fit(rows, null)],
  ['permutations must be', fit(rows, { permutations: 1.5 })],
  ['array of orders', fit([1, 2], { permutations: [0, 1] })],
  ['permutations[0] must hold each index once', fit([1, 2], { permutations: [[1, 1]] })],
  ['columnPermutations[0][1]', fit(rows, { columnPermutations: [[1, 2]] })],
  ['fewer permutations', fit(rows, { permutations: 1e9 })],
  ['standardize must be', fit(rows, { standardize: 0 })],
  ['initial must be', fit(rows, { initial: 'cauchy' })],
  ['one for each of 2 columns', fit(rows, { initial: [{ type: 'normal' }] })],
  ['initial.scale', fit(rows, { initial: { type: 'normal', scale: 0 } })],
  ['row 1, column 0 is 1', fit([0.5, 1], { initial: { type: 'uniform', lower: 0, upper: 1 } })],
  ['must add up to 1', fit(rows, { initial: { logPdf: () => 0, cdf: () => 0.2, sf: () => 0.2 } })],
  ['weights(1)', fit(rows, { weights: (i: number) => 1 / i })],
  ['weights.scale', fit(rows, { weights: { type: 'harmonic', scale: 2 } })],
  ['points[0]', () => one.pdf([NaN])],
  ['must have 2 columns', () => two.pdf([[1, 2, 3]])],
  ['the fit has 2 columns', () => two.cdf(1)],
  ['p must be', () => one.quantile(2)],
  ['p[0][1]', () => two.quantile([[0.5, 2]])],
  ['given must leave out', () => two.cdf(1, { given: [1, 2] })],
  ['given must have one row for each', () => two.cdf([1, 2, 3], { given: [[1], [2]] })],
  ['given must lie inside', () => bounded.quantile(0.5, { given: [7] })],
  ['given must lie inside', () => bounded.pdf([0, 0], { given: [[0], [-7]] })],
  ['rows must be', () => one.update(Infinity)],
  ['n must be', () => one.sample(-1)],
  ['level', () => one.summary({ level: 95 })],
])('bad input: %s', (message, action) => {
  expect(action).toThrow(InputError);
  expect(action).toThrow(message);
});
