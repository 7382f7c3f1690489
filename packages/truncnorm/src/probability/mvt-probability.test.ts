import { withBackend } from '@finetti/core/internal';
import { studentT } from '@finetti/dists';
import { expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import { MvtProbability, mvnProbability, mvtProbability, prepareBox } from '../index.js';
import { autoregressive, equicorrelated, identity, rowsOf, square } from '../testing/cases.js';
import { expectLogProbability } from '../testing/expect.js';

const TILTING = { method: 'tilting', seed: 1, tolerance: 0.003 } as const;

test('mvt-equicorrelated', () => {
  for (const [{ d, rho, ...rest }, { logProbability }] of rowsOf('mvt-equicorrelated')) {
    const result = mvtProbability({ ...rest, scale: equicorrelated(d, rho) }, { seed: 1 });
    expectLogProbability(result, logProbability, 6);
    expect(result.warnings).toEqual([]);
    expect(result.logLowerBound).toBeLessThan(logProbability);
    expect(result.logUpperBound).toBeGreaterThan(logProbability);
  }
});

test('bivariate-t-cdf, as a quadrant, as a box with a remote second limit, and by tilting', () => {
  for (const [{ h, k, rho, nu: df }, truth] of rowsOf('bivariate-t-cdf')) {
    const box = { scale: equicorrelated(2, rho), df, upper: [h, k] };
    expectLogProbability(mvtProbability(box), Math.log(truth), 8);
    expectLogProbability(mvtProbability({ ...box, lower: -1e7 }), Math.log(truth), 8);
    expectLogProbability(mvtProbability(box, TILTING), Math.log(truth), 8);
  }
});

test.each([0.05, 1, 4, 1e12])('tilting agrees with quadrature at df = %d', (df) => {
  for (const [d, lower, upper] of [
    [3, -1, 2],
    [2, 1e3, Infinity],
    [2, [5, -Infinity], [5 + 1e-7, -3]],
  ] as const) {
    const box = { scale: equicorrelated(d, 0.6), df, lower, upper };
    const exact = mvtProbability(box);
    expect(exact.diagnostics.method).toBe('quadrature');
    expectLogProbability(mvtProbability(box, { ...TILTING, tolerance: 0.001 }), exact.logProbability, 7);
  }
});

test('a far tail falls as a power, in any units', () => {
  const units = [1e-8, 1e8, 1, 1e5];
  const scale = square(4, (i, j) => (i === j ? 1 : 0.4) * units[i] * units[j]);
  const at = (limit: number, seed: number) =>
    mvtProbability({ scale, df: 7, lower: units.map((unit) => unit * limit) }, { seed });
  const [near, far] = [at(1e10, 1), at(1e200, 2)];
  const relativeError = Math.hypot(near.relativeError, far.relativeError);
  expectLogProbability({ ...far, relativeError }, near.logProbability - 7 * 190 * Math.LN10);
});

test('an infinite df and a cone give the normal probability, and no correlation is not independence', () => {
  const [scale, options] = [autoregressive(5, 0.5), { seed: 1 }];
  for (const [df, lower] of [
    [Infinity, 1],
    [2, 0],
  ]) {
    expect(mvtProbability({ scale, df, lower }, options).logProbability).toBe(
      mvnProbability({ cov: scale, lower }, options).logProbability,
    );
  }
  // A Cauchy pair is a direction seen through a window, and this window is one face of a cube.
  expectLogProbability(mvtProbability({ scale: identity(2), df: 1, lower: -1, upper: 1 }), Math.log(1 / 3));
});

test('one coordinate with limits is a univariate t, and the complement keeps its digits', () => {
  const box = { scale: autoregressive(3, 0.5), location: 1, df: 2.5, upper: [Infinity, -40, Infinity] };
  expectLogProbability(mvtProbability(box), studentT({ df: 2.5 }).logCdf(-41));
  const wide = { scale: equicorrelated(3, 0.5), df: 6, lower: -9, upper: 12 };
  const truth = Math.log1p(-mvtProbability(wide).probability);
  expectLogProbability(mvtProbability(wide, { ...TILTING, complement: true }), truth, 5);
});

const mixed = {
  scale: autoregressive(7, -0.8),
  location: 1,
  df: 40,
  lower: [2, -Infinity, 90, 0, -1, 1, -3],
  upper: [Infinity, 0, 120, 1e-7, 2, Infinity, -2],
};

test('the kernel agrees with its twin, also where its tables end', () => {
  for (const box of [mixed, { scale: autoregressive(5, 0.3), df: 1e5, lower: 50 }]) {
    const run = () => mvtProbability(box, { seed: 1, maxSamples: 606 }).logProbability;
    expectClose(run(), withBackend('javascript', run), { absolute: 1e-9 });
  }
});

test('a pool, a prepared box and a saved result give the same bits', () => {
  const result = mvtProbability(mixed, { seed: 3 });
  expect(runScattered(mvtProbability, mixed, { seed: 3 })).toEqual(result);
  expect(mvtProbability(prepareBox(mixed), { seed: 3 })).toEqual(result);
  const golden = expectSavedForm(
    MvtProbability,
    result,
    new URL('../fixtures/mvt-probability-1.json', import.meta.url),
  );
  expectLogProbability(golden, result.logProbability);
});

test('errors use the names of the Student-t', () => {
  const scale = identity(2);
  expect(() => mvtProbability({ cov: scale, df: 3 })).toThrow("'scale', not 'cov'");
  expect(() => mvtProbability({ scale, mean: 1, df: 3 })).toThrow("'location', not 'mean'");
  expect(() => mvtProbability({ scale, location: [1, NaN], df: 3 })).toThrow('location[1]');
  expect(() => mvtProbability({ scale: equicorrelated(3, -0.9), df: 3 })).toThrow('scale is not positive');
  for (const df of [0, NaN, undefined]) expect(() => mvtProbability({ scale, df })).toThrow('df');
  expect(() => mvnProbability(prepareBox({ scale, df: 3 }))).toThrow('Student-t');
});
