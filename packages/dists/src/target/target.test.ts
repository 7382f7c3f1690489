import { Matrix } from '@finetti/core';
import { lu } from '@finetti/linalg';
import { differenceGradient } from '@finetti/linalg/internal';
import { describe, expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { createRng } from '../random/rng.js';
import { type TargetParameter, checkGradient, defineTarget } from './index.js';
import { toTarget } from './target.js';

const KINDS: TargetParameter[] = [
  { type: 'real' },
  { type: 'positive', length: 2 },
  { type: 'bounded', lower: -1, upper: 3 },
  { type: 'bounded', lower: [1, -Infinity, 0, -Infinity], upper: [Infinity, 2, 1e-8, Infinity], length: 4 },
  { type: 'simplex', length: 4 },
  { type: 'ordered', length: 3 },
  { type: 'ordered', length: 3, lower: 2 },
  { type: 'covariance', size: 3 },
  { type: 'correlation', size: 4 },
];

const flat = (v) => (typeof v === 'number' ? Float64Array.of(v) : (v.data ?? v));
const like = (v, data) =>
  typeof v === 'number' ? data[0] : v.data ? new Matrix(v.rows, v.rows, data) : data;

describe.each(KINDS)('a parameter %j', (parameter) => {
  const target = defineTarget({
    parameters: { first: { type: 'positive' }, v: parameter },
    logDensity: ({ first, v }) => flat(v).reduce((sum, value, i) => sum + Math.sin(i + value), -first),
    gradient: ({ v }) => ({
      first: -1,
      v: like(
        v,
        flat(v).map((value, i) => Math.cos(i + value)),
      ),
    }),
  });
  const rng = createRng(1);
  const x = new Float64Array(target.dimension).map(() => rng.normal());

  test('maps there and back', () => {
    expectClose(target.unconstrain(target.constrain(x)), x, { absolute: 1e-12 });
    expect(target.toRow(x).length).toBe(target.names.length);
  });

  test('has the log Jacobian of its map', () => {
    // The last value of a simplex follows from the others.
    const jacobian = Array.from(x, (_, i) => differenceGradient((at) => target.toRow(at)[i], x));
    expectClose(target.logJacobian(x), lu(jacobian).logAbsDet, { absolute: 1e-7 });
  });

  test('follows the chain rule', () => {
    expectClose(target.gradient!(x), differenceGradient(target.logDensity, x), { absolute: 1e-7 });
    expect(checkGradient(target).ok).toBe(true);
  });

  test('gives no NaN far out', () => {
    for (const far of [-1e300, -800, 40, 800]) {
      const at = x.map((_, i) => (i ? far : 0));
      expect(target.logDensity(at)).toBeLessThan(Infinity);
      expect(target.gradient!(at).includes(NaN)).toBe(false);
    }
  });
});

test('names the values, and keeps the lower triangle of a matrix', () => {
  const target = defineTarget({
    parameters: {
      s: { type: 'positive' },
      w: { type: 'simplex', length: 2 },
      R: { type: 'correlation', size: 2 },
    },
    logDensity: () => 0,
  });
  expect(target.names).toEqual(['s', 'w[0]', 'w[1]', 'R[1][0]']);
  const values = {
    s: 2,
    w: [0.3, 0.7],
    R: [
      [1, -0.5],
      [-0.5, 1],
    ],
  };
  const row = new Float64Array(4);
  toTarget({ ...target }).record(target.unconstrain(values), row);
  expectClose(row, [2, 0.3, 0.7, -0.5], { relative: 1e-14 });
  expect(() => target.unconstrain({ ...values, s: 0 })).toThrow('s must be a finite number, above 0');
  expect(() => target.unconstrain({ ...values, w: [0.3, 0.3] })).toThrow('w must sum to 1');
  expect(() =>
    target.unconstrain({
      ...values,
      R: [
        [1, 2],
        [2, 1],
      ],
    }),
  ).toThrow('R must be positive definite');
  expect(() =>
    target.unconstrain({
      ...values,
      R: [
        [2, 0],
        [0, 1],
      ],
    }),
  ).toThrow('R must have 1');
});

test.each([
  [{ type: 'postive' }, "did you mean 'positive'"],
  [{ type: 'real', lower: 0 }, "parameters.v has no option 'lower'"],
  [{ type: 'bounded' }, 'lower, upper or both'],
  [{ type: 'bounded', lower: 1, upper: 1 }, 'lower below upper'],
  [{ type: 'simplex' }, 'parameters.v.length'],
  [{ type: 'covariance', size: 1e6 }, 'GiB'],
  ['real', "such as { type: 'real' }"],
])('refuses the parameter %j', (v, message) => {
  expect(() => defineTarget({ parameters: { v }, logDensity: () => 0 })).toThrow(message);
});

test("names a NaN or a wrong length from the user's functions, unless a sampler would rather reject", () => {
  const [x, out] = [Float64Array.of(0, 1), new Float64Array(2)];
  const plain = { dimension: 2, logDensity: () => NaN, gradient: () => [0, NaN] };
  const parameters = { b: { type: 'real', length: 2 } } as const;
  const named = defineTarget({ parameters, logDensity: () => NaN, gradient: () => ({ b: [0, NaN] }) });
  expect(() => toTarget(plain).logDensity(x)).toThrow('logDensity([0, 1]) returned NaN');
  expect(() => toTarget(plain).gradient(x, out)).toThrow('gradient([0, 1])[1]');
  expect(() => named.logDensity(x)).toThrow('logDensity({ b: [0, 1] }) returned NaN');
  expect(() => named.gradient!(x)).toThrow('gradient({ b: [0, 1] }).b[1]');
  expect(() => checkGradient(named)).toThrow('returned NaN');
  for (const target of [plain, { ...named }]) {
    const lenient = toTarget(target, 'reject');
    expect(lenient.logDensity(x)).toBe(-Infinity);
    expect(lenient.gradient(x, out)[1]).toBeNaN();
    expect(() => lenient.checkStart('init', x)).toThrow('returned NaN');
  }
  expect(() => toTarget({ ...plain, gradient: () => [0] }, 'reject').gradient(x, out)).toThrow('length 2');
  expect(() => toTarget({ ...plain, logDensity() {} }, 'reject').logDensity(x)).toThrow('returned undefined');
  const short = defineTarget({ parameters, logDensity: () => 0, gradient: () => ({ b: [0] }) });
  expect(() => short.gradient!(x)).toThrow('.b must have length 2');
});

test('a target without a gradient takes differences, keeps its this, and cannot change the point', () => {
  class Quartic {
    dimension = 1;
    power = 4;
    logDensity(x: Float64Array) {
      return -(x[0] **= this.power);
    }
  }
  const x = Float64Array.of(2);
  const target = toTarget(new Quartic());
  expect(target.logDensity(x)).toBe(-16);
  expectClose(target.gradient(x, new Float64Array(1)), [-32], { relative: 1e-9 });
});

test.each([1e-8, 1, 1e8])('checkGradient finds an error of 0.1%% at the scale %s, and no other', (scale) => {
  const target = {
    dimension: 2,
    logDensity: ([a, b]) => 3 * Math.log(a / scale) - a / scale + Math.sin(b / scale),
    gradient: ([a, b]) => [3 / a - 1 / scale, (1.001 * Math.cos(b / scale)) / scale],
  };
  expect(checkGradient(target, [scale, 2 * scale]).rows.map((row) => row.ok)).toEqual([true, false]);
});
