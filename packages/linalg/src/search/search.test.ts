import { InputError } from '@finetti/core';
import { expectClose } from '#testing/close';
import { describe, expect, test } from 'vitest';
import { brentMinimum, minimizeScalar } from './minimum.js';
import { findRoot } from './root.js';

const scales = [1e-150, 1e-8, 1, 1e8, 1e150];

describe('findRoot', () => {
  test.each([
    ["Wallis's cubic", (x) => x ** 3 - 2 * x - 5, 2, 3, 2.0945514815423265],
    ['the Dottie number', (x) => Math.cos(x) - x, 0, 1, 0.7390851332151607],
    ['the omega constant', (x) => x * Math.exp(x) - 1, -1, 4, 0.5671432904097838],
  ])('finds %s to full precision, faster than bisection', (_, f, lower, upper, root) => {
    const result = findRoot(f, { lower, upper });
    expectClose(result.x, root, { relative: 1e-15 });
    expect(result).toMatchObject({ value: f(result.x), converged: true });
    expect(result.iterations).toBeLessThan(16);
  });

  test.each([
    ['infinite ends', (x) => Math.log(x / (1 - x)) - 2, 0, 1, 1 / (1 + Math.exp(-2))],
    ['an infinite step', (x) => (x < 0.3 ? -Infinity : Infinity), 0, 1, 0.3],
    ['a root of order 9', (x) => (x - 1) ** 9, -3, 2.5, 1],
    ['a root at 1e-174', (x) => Math.log(x) + 400, 0, 1, Math.exp(-400)],
    ['a jump at -1e-300', (x) => (x < -1e-300 ? -1 : 1), -1, 2, -1e-300],
    ['a root at 0', Math.cbrt, -1, 2, 0],
    ['the widest interval', (x) => Math.atan(x - 3), -1.7e308, 1.7e308, 3],
    ['a root at an end', (x) => x - 2, 2, 5, 2],
  ])('copes with %s', (_, f, lower, upper, root) => {
    const result = findRoot(f, { lower, upper });
    expect(result.converged).toBe(true);
    expectClose(result.x, root, { relative: 1e-13 });
  });

  test.each(scales)('does not depend on units (%d)', (scale) => {
    const { x } = findRoot((x) => ((x / scale) ** 2 - 2) / scale ** 2, { lower: 0, upper: 2 * scale });
    expectClose(x, Math.SQRT2 * scale, { relative: 1e-15 });
  });

  test('stops at its tolerance, or says that it did not', () => {
    const f = (x) => Math.sign(x - 1e9 - 0.3);
    const rough = findRoot(f, { lower: 1e9, upper: 1e9 + 1, tolerance: 1e-3 });
    expectClose(rough.x, 1e9 + 0.3, { absolute: 1e-3 });
    expect(rough.iterations).toBeLessThan(12);
    const cut = findRoot(f, { lower: 0, upper: 2e9, maxIterations: 3 });
    expect(cut).toMatchObject({ iterations: 3, converged: false });
  });

  test('names bad input', () => {
    expect(() => findRoot((x) => 1e-200 * x, { lower: 1, upper: 2 })).toThrow('must change sign');
    expect(() => findRoot(Math.log, { lower: -1, upper: 2 })).toThrow('f(-1) is NaN');
    expect(() => findRoot(Math.log, { lower: 2, upper: 0 })).toThrow('lower (2)');
    expect(() => findRoot(Math.log, { lower: 0, upper: 2, tol: 1 })).toThrow("did you mean 'tolerance'");
    expect(() => findRoot(3, { lower: 0, upper: 2 })).toThrow(InputError);
  });
});

describe('minimizeScalar', () => {
  test.each([
    ['x log x', (x) => x * Math.log(x), 0, 1, 1 / Math.E],
    ['the cosine', Math.cos, 0, 6, Math.PI],
    ['a gamma log likelihood', (x) => 3 * x - 7 * Math.log(x), 0, 50, 7 / 3],
  ])('minimises %s, faster than golden sections', (_, f, lower, upper, least) => {
    const result = minimizeScalar(f, { lower, upper });
    expectClose(result.x, least, { relative: 5e-8 });
    expect(result).toMatchObject({ value: f(result.x), converged: true });
    expect(result.iterations).toBeLessThan(25);
  });

  test.each([
    ['a kink', (x) => Math.abs(x - 0.7), { lower: 0, upper: 1 }, 0.7],
    ['a minimum at 0', (x) => x ** 4, { lower: -1, upper: 2 }, 0],
    ['a minimum at the lower end', (x) => x, { lower: 0, upper: 1 }, 0],
    ['a minimum at the upper end', (x) => -x, { lower: 0, upper: 1, start: 0 }, 1],
    ['a wall', (x) => (x > 0.2 ? Infinity : (x - 0.1) ** 2), { lower: 0, upper: 1, start: 0.15 }, 0.1],
    ['a single point', (x) => x, { lower: 2, upper: 2 }, 2],
  ])('copes with %s', (_, f, options, least) => {
    const seen = [];
    const result = minimizeScalar((x) => (seen.push(x), f(x)), options);
    expect(result.converged).toBe(true);
    expectClose(result.x, least, { absolute: 2e-8 });
    expect(seen.every((x) => x >= options.lower && x <= options.upper)).toBe(true);
  });

  test.each(scales)('does not depend on units (%d)', (scale) => {
    const result = minimizeScalar((x) => scale * Math.cos(x / scale), { lower: 0, upper: 6 * scale });
    expectClose(result.x, Math.PI * scale, { relative: 5e-8 });
    expect(result.iterations).toBeLessThan(25);
  });

  test('resolves a narrow interval far from 0', () => {
    const { x } = minimizeScalar((x) => Math.abs(x - 1e9 - 0.25), { lower: 1e9, upper: 1e9 + 1 });
    expectClose(x, 1e9 + 0.25, { absolute: 1e-6 });
  });

  test('says when it has not converged', () => {
    expect(minimizeScalar(Math.cos, { lower: 0, upper: 6, maxIterations: 2 }).converged).toBe(false);
    expect(minimizeScalar(() => Infinity, { lower: 0, upper: 1 }).converged).toBe(false);
  });

  test('as a generator, begins at the start and gives the same result', () => {
    const options = { lower: 0, upper: 6, start: 1, tolerance: 1e-3 };
    const search = brentMinimum(options);
    let step = search.next();
    expect(step.value).toBe(1);
    while (!step.done) step = search.next(Math.cos(step.value));
    expect(step.value).toEqual(minimizeScalar(Math.cos, options));
    expectClose(step.value.x, Math.PI, { relative: 1e-3 });
  });

  test('names bad input', () => {
    expect(() => minimizeScalar(Math.log, { lower: -2, upper: 2, start: -1 })).toThrow('f(-1) is NaN');
    expect(() => minimizeScalar(Math.cos, { lower: 0, upper: 1, start: 2 })).toThrow('start');
    expect(() => minimizeScalar(Math.cos, { lower: 0, upper: Infinity })).toThrow('upper');
  });
});
