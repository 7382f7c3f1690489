import { runPlan } from '@finetti/core/internal';
import { describe, expect, test } from 'vitest';
import { CHI_SQUARE_LIMIT, worstChiSquare } from '#testing/calibration';
import { expectClose, expectWithinError } from '#testing/close';
import { resumeChains, runChains } from '../chains/run.js';
import { chainTask } from '../chains/task.js';
import { Stream } from '../random/rng.js';
import {
  acceptanceRate,
  createMetropolis,
  createSlice,
  createStepSize,
  metropolisStep,
  scalarMetropolisStep,
  sliceStep,
} from './internal.js';

// Two unequal steps with a gap between, so that a slice can fall in two pieces: 0.6 on (0, 1), and 0.4 on (1.5, 1.7).
const logSteps = (x: number) => Math.log(x > 0 && x < 1 ? 0.6 : x > 1.5 && x < 1.7 ? 2 : 0);
const quantile = (u: number) => (u < 0.6 ? u / 0.6 : 1.5 + (u - 0.6) / 2);
const cdf = (x: number) => (x < 1 ? 0.6 * x : 0.6 + 2 * (x - 1.5));

/** Exact draws must still be exact after a few moves. */
function misfit(move: (x: number, rng: Stream) => number) {
  const rng = Stream.fromSeed(1);
  const ranks = Array.from({ length: 8000 }, () => {
    let x = quantile(rng.uniform());
    for (let k = 0; k < 5; k++) x = move(x, rng);
    return [Math.floor(10 * cdf(x))];
  });
  return worstChiSquare(ranks);
}

/** The stream, with one method spoilt. */
const spoilt = (rng: Stream, methods: object) =>
  Object.assign(
    Object.create(null),
    {
      uniform: () => rng.uniform(),
      normal: () => rng.normal(),
      exponential: () => rng.exponential(),
      integer: (n) => rng.integer(n),
    },
    methods,
  );

describe.each([
  ['slice', (x, rng) => sliceStep(createSlice({ width: 0.8 }), x, logSteps, rng, 0)],
  ['bounded slice', (x, rng) => sliceStep(createSlice({ lower: 0, upper: 1.7 }), x, logSteps, rng, 0)],
  ['scalar Metropolis', (x, rng) => scalarMetropolisStep(createStepSize(), x, logSteps, rng, 0)],
  [
    'Metropolis',
    (x, rng) => {
      const state = Object.assign(createMetropolis(2), { factor: Float64Array.of(0.5, 0, 0.4, 0.3) });
      const point = Float64Array.of(x + rng.uniform(), x);
      metropolisStep(state, point, ([a, b]) => (a > b && a < b + 1 ? logSteps(b) : NaN), rng, 0);
      return point[1];
    },
  ],
])('the %s move', (_, move) => {
  test('leaves its density invariant', () => expect(misfit(move)).toBeLessThan(CHI_SQUARE_LIMIT));

  test('does not with a wrong level or a lopsided proposal', () => {
    const bugs = (rng: Stream) => ({
      exponential: () => 2 * rng.exponential(),
      normal: () => rng.normal() + 0.2,
    });
    expect(misfit((x, rng) => move(x, spoilt(rng, bugs(rng))))).toBeGreaterThan(CHI_SQUARE_LIMIT);
  });
});

function sampler(scale: number) {
  // Coordinates 2 to 4 are a random walk with steps of sd 1, 0.1 and 0.1, in very different units.
  const units = [scale, 1, 1 / scale];
  const logWalk = (x: Float64Array) => {
    const [a, b, c] = [x[0] / units[0], x[1], x[2] / units[2]];
    return -(a * a + 100 * (b - a) ** 2 + 100 * (c - b) ** 2) / 2;
  };
  const task = chainTask({
    name: 'moves',
    prepare: () => ({
      init: () => ({
        a: 1,
        b: 0,
        x: new Float64Array(3),
        slice: createSlice({ lower: 0 }),
        size: createStepSize(),
        walk: createMetropolis(3),
      }),
      step(state, rng, left) {
        state.a = sliceStep(state.slice, state.a, (a) => -a / scale, rng, left);
        state.b = scalarMetropolisStep(state.size, state.b, (b) => -0.5 * (b / scale) ** 2, rng, left);
        metropolisStep(state.walk, state.x, logWalk, rng, left);
      },
      record: ({ a, b, x }, out) => out.set([a / scale, b / scale, ...x.map((v, i) => v / units[i])]),
    }),
  });
  const settings = { rng: Stream.fromSeed(2), names: [...'abxyz'], chains: 2, warmup: 1500, thin: 1 };
  return { task, run: (draws: number) => runPlan(runChains(task, {}, { ...settings, draws })) };
}

test.each([1, 1e8, 1e-8])('warm-up finds the scale %s and a strong correlation', (scale) => {
  const { draws, states } = sampler(scale).run(2500);
  const rows = draws.summary();
  expectWithinError(
    draws.mean,
    [1, 0, 0, 0, 0],
    rows.map((row) => row.meanError!),
  );
  expectWithinError(
    draws.sd,
    [1, 1, 1, 1.01 ** 0.5, 1.02 ** 0.5],
    rows.map((row) => row.sdError!),
  );
  // The best walk in three dimensions gives about one effective draw in ten.
  expect(Math.min(...rows.map((row) => row.essBulk!))).toBeGreaterThan(0.05 * draws.rows);
  expectClose(acceptanceRate(states.map((state) => state.size)), 0.44, { absolute: 0.08 });
  expectClose(acceptanceRate(states.map((state) => state.walk.size)), 0.3, { absolute: 0.1 });
});

test('tuning stops with the warm-up, and a chain resumes with the same bits', () => {
  const { task, run } = sampler(1);
  const [short, long] = [run(20), run(50)];
  expect(runPlan(resumeChains(task, {}, short, 30)).draws.data).toEqual(long.draws.data);
  const tuning = ({ states: [{ slice, size, walk }] }) => [slice, size.scale, walk.size.scale, walk.factor];
  expect(tuning(long)).toEqual(tuning(short));
});

test('a slice step ends on a flat density and on a spike, and refuses a point of no density', () => {
  const rng = Stream.fromSeed(3);
  expect(Math.abs(sliceStep(createSlice(), 0, () => 1e300, rng, 0))).toBeLessThan(100);
  expect(sliceStep(createSlice(), 2, (x) => (x === 2 ? 0 : NaN), rng, 1)).toBe(2);
  expect(() => sliceStep(createSlice(), 2, () => -Infinity, rng, 0)).toThrow('log density is -Infinity');
});
