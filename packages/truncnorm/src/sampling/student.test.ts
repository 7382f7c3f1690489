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
