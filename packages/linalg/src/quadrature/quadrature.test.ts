import { NumericalError } from '@finetti/core';
import { expectClose } from '#testing/close';
import { describe, expect, test } from 'vitest';
import { integrate } from './integrate.js';
import { kronrod } from './kronrod.js';
import { gaussLegendre } from './legendre.js';

const apply = ({ nodes, weights }, f) => nodes.reduce((sum, x, i) => sum + weights[i] * f(x), 0);

describe('gaussLegendre', () => {
  test('has the closed forms of 1 and 3 points', () => {
    expect(gaussLegendre(1)).toEqual({ nodes: Float64Array.of(0), weights: Float64Array.of(2) });
    const { nodes, weights } = gaussLegendre(3);
    expectClose(nodes, [-Math.sqrt(0.6), 0, Math.sqrt(0.6)], { relative: 1e-15 });
    expectClose(weights, [5 / 9, 8 / 9, 5 / 9], { relative: 1e-15 });
  });

  test.each([2, 5, 20, 101, 1000])('with %d points is exact up to degree 2n − 1', (n) => {
    const rule = gaussLegendre(n, { lower: 0, upper: 1 });
    for (const k of [0, 1, n, 2 * n - 1]) {
      expectClose(
        apply(rule, (x) => x ** k),
        1 / (k + 1),
        { relative: 8 * (k + 4) * Number.EPSILON },
      );
    }
  });

  test('gives arrays that the caller may change', () => {
    gaussLegendre(2).weights.fill(0);
    expectClose(gaussLegendre(2).weights, [1, 1], { relative: 1e-15 });
  });

  test('names bad input', () => {
    expect(() => gaussLegendre(2.5)).toThrow('n must be an integer');
    expect(() => gaussLegendre(2, { upper: Infinity })).toThrow('upper');
  });
});

describe('integrate', () => {
  test('rests on a rule that is exact to degree 31, and whose Gauss part is exact to degree 19', () => {
    for (let k = 0; k <= 30; k += 2) {
      const { value, error, rounding } = kronrod((x) => x ** k, -1, 1);
      expectClose(value, 2 / (k + 1), { relative: 2e-15 });
      expect(error === rounding).toBe(k < 20);
    }
  });

  const { PI, exp, log, sqrt, abs } = Math;
  const bell = (mean, sd) => (x) => exp(-(((x - mean) / sd) ** 2) / 2) / (sd * sqrt(2 * PI));
  test.each([
    ['the normal density', bell(0, 1), -Infinity, Infinity, 1],
    ['a wide normal density', bell(0, 1e8), -Infinity, Infinity, 1],
    ['a narrow one', bell(0, 1e-8), -Infinity, Infinity, 1, [-1e-8, 1e-8]],
    ['a distant one', bell(1e4, 1), -Infinity, Infinity, 1, [1e4]],
    // R: pnorm(-30).
    ['a far tail', bell(0, 1), -Infinity, -30, 4.906713927148187e-198],
    ['the Cauchy density', (x) => 1 / (1 + x * x), -Infinity, Infinity, PI],
    ['a heavy tail', (x) => x ** -1.5, 1e20, Infinity, 2e-10],
    ['Γ(1/2)', (x) => exp(-x) / sqrt(x), 0, Infinity, sqrt(PI)],
    ['the arcsine density', (x) => 1 / sqrt(x * (1 - x)), 0, 1, PI],
    ['a strong singularity', (x) => x ** -0.9, 0, 1, 10],
    ['the logarithm', (x) => log(1 - x), 0, 1, -1],
    ['an inner singularity', (x) => 1 / sqrt(abs(x - 1)), 0, 2, 4, [1, 1, 7]],
    ['a jump', (x) => (x < 0.3 ? 1 : 2), 0, 1, 1.7],
    ['an oscillation', (x) => Math.cos(200 * x), 0, 1, Math.sin(200) / 200],
    ['reversed limits', (x) => exp(-x), Infinity, 0, -1],
    ['huge values', (x) => 1e150 * sqrt(x / 1e150), 0, 1e150, 2e300 / 3],
    ['tiny values', (x) => 1e-150 * sqrt(x / 1e-150), 0, 1e-150, 2e-300 / 3],
  ])('gets %s within its stated error', (_, f, lower, upper, truth, breakpoints = []) => {
    let calls = 0;
    const result = integrate((x) => (calls++, f(x)), { lower, upper, breakpoints });
    expect(result).toMatchObject({ converged: true, evaluations: calls });
    expectClose(result.value, truth, { absolute: result.error, relative: 1e-13 });
    expect(result.error).toBeLessThan(1e-10 * abs(truth));
  });

  test('converges on an integral of 0, and on an empty interval', () => {
    const result = integrate(Math.sin, { lower: 0, upper: 2 * PI });
    expect(result.converged).toBe(true);
    expectClose(result.value, 0, { absolute: 1e-14 });
    expect(integrate(log, { lower: -1, upper: -1 })).toMatchObject({ value: 0, converged: true });
  });

  test('does less work for a looser tolerance of either kind', () => {
    const cost = (options) => integrate((x) => abs(x - 0.3), { lower: 0, upper: 1, ...options }).evaluations;
    expect(cost({ tolerance: 1e-3 })).toBeLessThan(cost({}) / 2);
    expect(cost({ absoluteTolerance: 1e-3 })).toBeLessThan(cost({}) / 2);
  });

  test('does not call a divergent integral converged', () => {
    expect(integrate((x) => 1 / x, { lower: 1, upper: Infinity }).converged).toBe(false);
    expect(integrate((x) => 1 / (1 - x), { lower: 0, upper: 1 }).converged).toBe(false);
    expect(
      integrate((x) => x / (1 + x * x), { lower: -Infinity, upper: Infinity, maxIterations: 200 }).converged,
    ).toBe(false);
    expect(() => integrate(() => 1, { lower: 0, upper: Infinity })).toThrow(NumericalError);
  });

  test.each([
    [bell(100, 1), -Infinity, Infinity],
    [bell(0, 1), -100, Infinity],
    [bell(0, 1), -1e6, 1e6],
  ])('does not call a missed peak converged (%#)', (f, lower, upper) => {
    expect(integrate(f, { lower, upper })).toMatchObject({ value: 0, converged: false });
  });

  test('gives the x at which f fails', () => {
    expect(() => integrate(sqrt, { lower: -1, upper: 1 })).toThrow(/f\(-0\.99\d+\) is NaN/);
    expect(() => integrate((x) => 1 / sqrt(abs(x)), { lower: -1, upper: 1 })).toThrow('f(0) is Infinity');
    expect(() => integrate(sqrt, { lower: 0 })).toThrow('upper');
  });
});
