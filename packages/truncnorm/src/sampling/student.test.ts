import { withBackend } from '@finetti/core/internal';
import { studentT } from '@finetti/dists';
import { expect, test } from 'vitest';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import { TruncatedStudentTSample, mvtProbability, sampleTruncatedStudentT } from '../index.js';
import { autoregressive, equicorrelated, identity } from '../testing/cases.js';
import { expectMean } from '../testing/expect.js';

test.each([
  ['exact', 'wasm'],
  ['exact', 'javascript'],
  ['hmc', 'wasm'],
  ['gibbs', 'wasm'],
  ['slice', 'wasm'],
] as const)('%s on %s puts in part of a box what quadrature does', (method, backend) => {
  for (const df of [0.5, 6]) {
    const box = {
      scale: equicorrelated(2, 0.6),
      location: [1, -1],
      df,
      lower: [4, -2],
      upper: [Infinity, 3],
    };
    const sample = withBackend(backend, () => sampleTruncatedStudentT(box, { method, draws: 3000, seed: 1 }));
    const share = mvtProbability({ ...box, upper: [6, 1] }).probability / mvtProbability(box).probability;
    expect(sample.diagnostics.method).toBe(method);
    expectMean(sample, (x) => +(x[0] < 6 && x[1] < 1), share);
  }
});

test('equal limits widen the rest, and add a degree of freedom', () => {
  const box = { scale: equicorrelated(2, 0.6), df: 3, lower: [5, -Infinity], upper: [5, Infinity] };
  const given = studentT({ df: 4, location: 3, scale: Math.sqrt((0.64 * (3 + 25)) / 4) });
  for (const constraints of [undefined, identity(2)]) {
    const sample = sampleTruncatedStudentT({ ...box, constraints }, { seed: 1, draws: 20000 });
    expect(new Set(sample.draws.column(0))).toEqual(new Set([5]));
    expectMean(sample, (x) => +(x[1] > 7), given.sf(7));
  }
});

test('when acceptance collapses, auto moves to a chain and exact refuses', () => {
  const box = { scale: autoregressive(500, 0.9), df: 1000, lower: 3 };
  expect(() => sampleTruncatedStudentT(box, { method: 'exact', seed: 1, draws: 20000 })).toThrow(
    /would take some 10\^\d+/,
  );
  expect(sampleTruncatedStudentT(box, { seed: 1, draws: 50, warmup: 2 }).exact).toBe(false);
});

test('moments that do not exist get a warning', () => {
  const warningsOf = (upper) =>
    sampleTruncatedStudentT({ scale: identity(2), df: 1.5, lower: 0, upper }, { draws: 9, seed: 1 }).warnings;
  expect([warningsOf(Infinity), warningsOf([1, Infinity])]).toEqual([
    [expect.stringContaining('variance')],
    [],
  ]);
});

test('so they do under constraints, unless enough directions are bounded', () => {
  const lacks = (df, constraints, lower, upper = Infinity) =>
    sampleTruncatedStudentT({ scale: identity(2), df, constraints, lower, upper }, { draws: 9, seed: 1 })
      .warnings.join()
      .match(/no finite (\w+)/)?.[1];
  const triangle = [
    [1, 0],
    [0, 1],
    [-1, -1],
  ];
  expect(lacks(0.7, [[1, -1]], 0)).toBe('mean');
  expect(
    lacks(
      0.7,
      [
        [1, 0],
        [0, 1],
        [1, 1],
      ],
      1,
    ),
  ).toBe('mean');
  expect(lacks(0.7, [[1, -1]], 0, 1)).toBe('variance');
  expect(
    lacks(
      0.7,
      [
        [1, -1],
        [-2, 2],
      ],
      -1,
    ),
  ).toBe('variance');
  expect(lacks(1.5, [[1, -1]], 0, 1)).toBeUndefined();
  expect(lacks(0.7, triangle, -1)).toBeUndefined();
});

test.each(['exact', 'hmc', 'gibbs', 'slice'] as const)(
  '%s draws under constraints stay finite at a tiny df',
  (method) => {
    for (const limits of [{ constraints: [[1, -1, 0]], lower: 1 }, { constraints: [[1, -1, 0]] }]) {
      const box = { scale: equicorrelated(3, 0.5), df: 0.001, ...limits };
      const sample = sampleTruncatedStudentT(box, { method, draws: 200, seed: 1 });
      expect([...sample.draws.data, ...sample.mean].every(Number.isFinite)).toBe(true);
    }
  },
);

test.each(['hmc', 'gibbs', 'slice'] as const)(
  '%s reaches as far into a very heavy tail as it should',
  (method) => {
    const box = { scale: equicorrelated(2, 0.5), df: 0.03, lower: 1 };
    const share = mvtProbability({ ...box, lower: [1e20, 1] }).probability / mvtProbability(box).probability;
    expectMean(sampleTruncatedStudentT(box, { method, draws: 2000, seed: 1 }), (x) => +(x[0] > 1e20), share);
  },
);

test('the scale of a row of constraints does not matter', () => {
  const [plain, ...scaled] = [1, 1e-200, 1e200].map((c) => {
    const constraints = [
      [c, -c],
      [0, 1],
    ];
    return mvtProbability({ scale: identity(2), df: 3, constraints, lower: [c, 0] }).probability;
  });
  for (const probability of scaled) expect(probability).toBeCloseTo(plain, 9);
});

test('a pool and a saved sample give the same bits', () => {
  const [box, options] = [
    { scale: autoregressive(3, 0.5), df: 4, lower: 1 },
    { draws: 5, seed: 1 },
  ];
  const sample = sampleTruncatedStudentT(box, options);
  expect(runScattered(sampleTruncatedStudentT, box, options).toJSON()).toEqual(sample.toJSON());
  const golden = expectSavedForm(
    TruncatedStudentTSample,
    sample,
    new URL('../fixtures/truncated-student-t-sample-1.json', import.meta.url),
  );
  expect([golden.draws.rows, golden.exact, String(golden)]).toEqual([
    5,
    true,
    expect.stringContaining('Student-t'),
  ]);
});
