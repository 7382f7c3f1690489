import { withBackend } from '@finetti/core/internal';
import { normalCdf, normalQuantile } from '@finetti/dists';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { clusters } from '../testing/data.js';
import { differentiate } from './gradient.js';
import { advanceInLogs } from './log-path.js';
import { Steps } from './steps.js';
import { extend, logRatios } from './sweep.js';
import { TILE } from './tile.js';
import { weightSequence } from './weights.js';

const BACKENDS = ['wasm', 'javascript'] as const;

function fit(rows: number[][], rho: number[]) {
  const scores = Float64Array.from(rows.flat());
  const steps = new Steps(
    Float64Array.from(rho),
    weightSequence({ type: 'dirichlet' }, undefined, rows.length),
  );
  return { steps, scores, value: extend(steps, scores) };
}

/** Equation (5) of Ghalebikesabi et al. (2023) and its cdf, on u itself. Good for moderate tails only. */
function direct(rows: number[][], rho: number[]) {
  const points = rows.map((row) => ({ u: row.map((x) => normalCdf(x)), ratio: 1 }));
  let value = 0;
  const scores = points.flatMap((datum, i) => {
    const alpha = (2 - 1 / (i + 1)) / (i + 2);
    const w = datum.u.map((u) => normalQuantile(u));
    value += Math.log(datum.ratio);
    for (const point of points.slice(i + 1)) {
      let product = 1;
      point.u = point.u.map((u, j) => {
        const [z, r, v] = [normalQuantile(u), rho[j], 1 - rho[j] ** 2];
        const next =
          ((1 - alpha) * u + alpha * product * normalCdf((z - r * w[j]) / Math.sqrt(v))) /
          (1 - alpha + alpha * product);
        product *= Math.exp(-(r * r * (z * z + w[j] ** 2) - 2 * r * z * w[j]) / (2 * v)) / Math.sqrt(v);
        return next;
      });
      point.ratio *= 1 - alpha + alpha * product;
    }
    return w;
  });
  return { value, scores };
}

test('kernel and twin follow the printed recursion, across tiles and with an odd count', () => {
  const [rows, rho] = [clusters(TILE + 23, 3), [0.8, 0.6, 0.7]];
  const expected = direct(rows, rho);
  for (const backend of BACKENDS) {
    const { steps, value } = withBackend(backend, () => fit(rows, rho));
    expectClose(value, expected.value, { absolute: 1e-8 });
    expectClose(steps.scores, expected.scores, { absolute: 1e-9 });
  }
});

test('tiles agree with the path in logs at any distance', () => {
  const coordinate = fc.tuple(fc.integer({ min: -100, max: 100 }), fc.constantFrom(0.02, 0.1, 0.2, 0.4));
  const row = fc.array(
    coordinate.map(([x, scale]) => x * scale),
    { minLength: 4, maxLength: 4 },
  );
  const rows = fc.array(row, { minLength: 1, maxLength: 6 });
  const property = fc.property(rows, rows, fc.constantFrom(0, 0.5, 0.9, 0.999), (data, others, rho) => {
    const { steps } = fit(data, [rho, rho, rho, rho]);
    const points = [...others, ...data.map((x) => x.map((value) => rho * value))];
    const expected = points.map((point) => advanceInLogs(steps, steps.length, Float64Array.from(point)));
    for (const backend of BACKENDS) {
      const actual = withBackend(backend, () => logRatios(steps, Float64Array.from(points.flat()), 4));
      expectClose(actual, expected, { absolute: 1e-8, relative: 1e-9 });
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a point's bits do not depend on its neighbours", () => {
  const { steps } = fit(clusters(40, 2), [0.9, 0.9]);
  const points = [[0.3, 1], [500, 0], [-12, 15], ...clusters(TILE, 2, 2)];
  const alone = points.map((point) => logRatios(steps, Float64Array.from(point), 2)[0]);
  expect(Array.from(logRatios(steps, Float64Array.from(points.flat()), 2))).toEqual(alone);
});

describe.each(BACKENDS)('the gradient on %s matches finite differences', (backend) => {
  const usual = clusters(12, 3);
  test.each([
    ['across tiles', clusters(TILE + 7, 2), [0.8, 0.6]],
    ['with one row', usual.slice(0, 1), [0.5, 0.5, 0.5]],
    ['at rho = 0', usual, [0, 0.7, 0]],
    ['beyond the table', [[11, -12, 1], ...usual, [10, -11, 0.5]], [0.9, 0.8, 0.6]],
    [
      'with far rows',
      [usual[0], [25, -30, 18], ...usual.slice(1), [23, -25, 12], [0, 0, 40]],
      [0.9, 0.8, 0.6],
    ],
  ])('%s', (_, rows, rho) =>
    withBackend(backend, () => {
      const h = 1e-6;
      const at = (j: number, change: number) =>
        fit(
          rows,
          rho.map((r, k) => (k === j ? r + change : r)),
        ).value;
      const { steps, scores } = fit(rows, rho);
      const expected = rho.map((_, j) => (at(j, h) - at(j, -h)) / (2 * h));
      expectClose(differentiate(steps, scores).rho, expected, { absolute: 1e-5, relative: 1e-6 });
    }),
  );
});
