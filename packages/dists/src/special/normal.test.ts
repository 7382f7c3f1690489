import { describe, expect, test } from 'vitest';
import { withBackend } from '@finetti/core/internal';
import { expectClose } from '#testing/close';
import { createRng } from '../random/rng.js';
import mpmath from './fixtures/normal.json';
import { normalCdf, normalLogCdf, normalQuantile } from './normal-arrays.js';
import { standardQuantile, standardQuantileOfLog } from './normal-quantile.js';
import { inverseMillsRatio, standardCdf, standardLogCdf, standardPdf } from './normal.js';
import * as layout from './table-layout.js';
import { normalTables } from './tables.js';

const columns = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const grid = (length, f) => Float64Array.from({ length }, (_, i) => f(i / (length - 1)));

describe('the scalar functions agree with mpmath', () => {
  const precise = { relative: 2e-15, absolute: 1e-322 };

  test('φ, Φ, log Φ and its slope', () => {
    const [x, pdf, cdf, logCdf] = columns(mpmath['x, pdf, cdf, logCdf']);
    expectClose(x.map(standardPdf), pdf, precise);
    expectClose(x.map(standardCdf), cdf, precise);
    expectClose(x.map(standardLogCdf), logCdf, precise);
    // Beyond the range of doubles, φ/Φ = −x − 1/x + 2/x³ − …
    x.forEach((z, i) => {
      if (z > -37) expectClose(inverseMillsRatio(z), pdf[i] / cdf[i], precise);
      if (z < -1e3) expectClose(inverseMillsRatio(z), -z - 1 / z + 2 / z ** 3, precise);
    });
  });

  test('Φ⁻¹, from p and from log p', () => {
    const [p, z] = columns(mpmath['p, quantile']);
    expectClose(p.map(standardQuantile), z, precise);
    const [logP, far] = columns(mpmath['logP, quantile']);
    expectClose(logP.map(standardQuantileOfLog), far, precise);
  });

  test('at the ends', () => {
    const ends = [-Infinity, -1e200, 1e200, Infinity];
    expect(ends.map(standardCdf)).toEqual([0, 0, 1, 1]);
    expect(ends.map(standardLogCdf)).toEqual([-Infinity, -Infinity, 0, 0]);
    expect([0, 0.5, 1].map(standardQuantile)).toEqual([-Infinity, 0, Infinity]);
    expect([-Infinity, 0].map(standardQuantileOfLog)).toEqual([-Infinity, Infinity]);
    expectClose(standardQuantileOfLog(-1e308), -Math.SQRT2 * 1e154, precise);
  });
});

describe('the SIMD kernels', () => {
  const xs = [...grid(20_001, (u) => 24 * u - 12), -Infinity, 0, -1e5, -0, Infinity, 1e-300, 39, -38];
  const ps = [...grid(10_001, (u) => u), ...grid(10_000, (u) => 2 ** (-70 * u)), 5e-324, 0.5, 1 - 2 ** -53];

  describe.each([
    ['Φ', normalCdf, xs],
    ['log Φ', normalLogCdf, xs],
    ['Φ⁻¹', normalQuantile, ps],
  ])('%s', (_, f, points) => {
    test('matches its twin, whatever lies in the other lane', () => {
      const rng = createRng(1);
      for (const input of [points, points.map(() => points[rng.integer(points.length)])]) {
        const twin = withBackend('javascript', () => f(input));
        const simd = f(input);
        expectClose(simd, twin, { relative: 2e-13 });
        // Equal bits throughout would mean that the kernel never ran.
        expect(simd).not.toEqual(twin);
      }
    });

    test.each([0, 1, 15, 16, 17, 2047, 2049])(
      'takes %i elements, and depends on no earlier call',
      (length) => {
        const input = Float64Array.from(points.slice(3000, 3000 + length));
        const first = f(input);
        f(new Float64Array(4096).fill(points.at(-3)));
        expect(f(input)).toEqual(first);
        expectClose(
          first,
          input.map((x) => f(x)),
          { relative: 2e-13 },
        );
      },
    );
  });

  test('refuse NaN, and a probability out of range', () => {
    expect(() => normalCdf([0, NaN])).toThrow('x[1]');
    expect(() => normalLogCdf(NaN)).toThrow('x must');
    expect(() => normalQuantile([1.5])).toThrow('p[0]');
  });
});

describe('the tables hold the accuracy that table-layout.ts claims', () => {
  function piece(table, index, x) {
    const c = normalTables().subarray(table + 16 * index);
    return [0, 1].map((lane) => [7, 6, 5, 4, 3, 2, 1, 0].reduce((sum, k) => sum * x + c[2 * k + lane], 0));
  }
  const ACROSS = [-1, -0.375, 0, 0.75, 1];

  test('Φ(−t) and φ(t)', () => {
    expect(layout.TAIL_PIECES).toBe(32 * layout.TAIL_LIMIT + 1);
    for (let k = 0; k < layout.TAIL_PIECES; k++) {
      const ts = ACROSS.map((x) => (k + x / 2) / 32);
      expectClose(
        ACROSS.flatMap((x) => piece(layout.TAIL_TABLE, k, x)),
        ts.flatMap((t) => [standardCdf(-t), standardPdf(t)]),
        { relative: k <= 320 ? 1e-13 : k <= 640 ? 3e-11 : 5e-9 },
      );
    }
  });

  test('Φ⁻¹(q) and its slope', () => {
    for (let k = 0; k < layout.QUANTILE_PIECES; k++) {
      for (const x of ACROSS) {
        const z = standardQuantile((layout.QUANTILE_LIMIT * 2 ** (k >> 4) * (33 + 2 * (k & 15) + x)) / 32);
        const [value, slope] = piece(layout.QUANTILE_TABLE, k, x);
        expectClose(value, z, { absolute: 1e-14 });
        expectClose(slope, 1 / standardPdf(z), { relative: 1e-13 });
      }
    }
  });
});
