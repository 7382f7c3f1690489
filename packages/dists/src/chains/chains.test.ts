import { describe, expect, test } from 'vitest';
import { InputError, NumericalError } from '@finetti/core';
import { defineJob, runPlan } from '@finetti/core/internal';
import { expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { Draws } from '../draws/draws.js';
import { Stream } from '../random/rng.js';
import { diagnoseChains } from './diagnose.js';
import { resolveChainOptions } from './options.js';
import { resumeChains, runChains } from './run.js';
import { chainTask } from './task.js';

// Random-walk Metropolis on a normal. It tunes its step in warm-up, and its state grows as it records.
const walk = chainTask({
  name: 'walk',
  prepare: ({ mean, step, tune = true }) => ({
    init: (_, chain) => ({ x: 3 * chain, step, accepted: 0, countdown: [], visited: [] }),
    step(state, rng, warmupLeft) {
      const y = state.x + state.step * rng.normal();
      const accept = ((y - mean) ** 2 - (state.x - mean) ** 2) / 2 < rng.exponential();
      if (accept) state.x = y;
      if (warmupLeft === 0) return void (state.accepted += Number(accept));
      state.countdown.push(warmupLeft);
      if (tune) state.step *= accept ? 1.05 : 0.96;
    },
    record(state, out) {
      out.set([state.x, (state.x - mean) ** 2]);
      state.visited.push(state.x);
    },
  }),
});

const sampleWalk = defineJob({
  id: 'sampleWalk',
  module: 'test',
  tasks: [walk],
  plan: (shared, options) =>
    runChains(walk, shared, {
      ...resolveChainOptions(options, { warmup: 200 }),
      rng: Stream.fromSeed(options.seed ?? 1),
      names: ['x', 'square'],
    }),
});

const target = { mean: 5, step: 0.1 };

test('samples its target, with no warning', () => {
  const { draws, states } = sampleWalk(target, { draws: 3000 });
  expect(draws).toMatchObject({ rows: 12000, chains: 4, names: ['x', 'square'] });
  expectWithinError(
    draws.mean,
    [5, 1],
    draws.summary().map((row) => row.meanError),
  );
  expect(diagnoseChains(draws).warnings).toEqual([]);
  expect(states.flatMap((state) => state.visited)).toEqual([...draws.column('x')]);
});

test('counts warm-up down, and keeps none of it', () => {
  expect(sampleWalk(target, { warmup: 3, draws: 2 }).states[0]).toMatchObject({ countdown: [3, 2, 1] });
  const fixed = { ...target, tune: false };
  const [all, late] = [0, 7].map(
    (warmup) => sampleWalk(fixed, { warmup, draws: 20 - warmup, chains: 1 }).draws,
  );
  expect(late.column(0)).toEqual(all.column(0).slice(7));
});

test('gives the same bits on a pool', () => {
  expect(runScattered(sampleWalk, target, { draws: 50 })).toEqual(sampleWalk(target, { draws: 50 }));
});

test('a chain depends on the seed and its index, not on how many there are', () => {
  const [two, three, other] = [{ chains: 2 }, { chains: 3 }, { chains: 2, seed: 2 }].map((options) =>
    sampleWalk(target, { draws: 20, ...options }).draws.column(0),
  );
  expect(three.slice(0, 40)).toEqual(two);
  expect(other).not.toEqual(two);
});

test('thinning keeps every third step', () => {
  const all = sampleWalk(target, { draws: 60 }).draws.column(0);
  expect(sampleWalk(target, { draws: 20, thin: 3 }).draws.column(0)).toEqual(
    all.filter((_, i) => i % 3 === 2),
  );
});

test.each([1, 3])('resuming %i chains equals one longer run, and leaves the first as it was', (chains) => {
  const run = (draws) => sampleWalk(target, { draws, chains, thin: 2 });
  const first = run(15);
  const second = runPlan(resumeChains(walk, target, first, 10));
  expect(runPlan(resumeChains(walk, target, second, 1))).toEqual(run(26));
  expect(first).toEqual(run(15));
});

test('reports progress within a chain, but not at every step', () => {
  const fractions = [];
  sampleWalk(target, { chains: 2, draws: 5000, progress: ({ fraction }) => fractions.push(fraction) });
  expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
  expect(fractions.length).toBeGreaterThan(100);
  expect(fractions.length).toBeLessThan(500);
});

test('refuses bad options, too many draws and a chain that overflows', () => {
  for (const options of [{ draws: 0 }, { warmup: -1 }, { chains: 1.5 }, { thin: '2' }, { draws: null }]) {
    expect(() => sampleWalk(target, options)).toThrow(`${Object.keys(options)} must be an integer`);
  }
  expect(() => sampleWalk(target, { draws: 1e9 })).toThrow(InputError);
  expect(() => sampleWalk({ mean: 1e200, step: 1 })).toThrow(NumericalError);
});

describe('warnings', () => {
  test('name the worst parameter of chains that crawl', () => {
    const { draws } = sampleWalk({ mean: 5, step: 1e-3, tune: false });
    const rng = Stream.fromSeed(2);
    const mixed = draws.derive(([x]) => ({ noise: rng.normal(), fixed: 1, x }));
    const { rhat, essBulk, essTail } = mixed.summary()[2];
    expect(diagnoseChains(mixed)).toEqual({
      rhat,
      essBulk,
      essTail,
      warnings: [
        expect.stringMatching(/R-hat is [\d.]+ for x; raise warmup/),
        expect.stringMatching(/bulk effective sample size is only \d for x,/),
      ],
    });
  });

  test('notice chains that are stuck, or too short to judge', () => {
    const stuck = { mean: 5, step: 1e9, tune: false };
    expect(diagnoseChains(sampleWalk(stuck).draws).warnings[0]).toContain('R-hat is Infinity');
    expect(diagnoseChains(sampleWalk(stuck, { chains: 1 }).draws).warnings).toEqual([
      expect.stringContaining('never moved'),
    ]);
    expect(diagnoseChains(sampleWalk(target, { draws: 5 }).draws).warnings).toEqual([
      expect.stringContaining('too short'),
    ]);
  });

  test('spare independent draws', () => {
    expect(diagnoseChains(Draws.from([1, 2, 3], { independent: true })).warnings).toEqual([]);
  });
});
