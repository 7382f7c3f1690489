import { runScattered } from '#testing/jobs';
import { afterEach, expect, test, vi } from 'vitest';
import { version } from '../../package.json';
import { checkOptions } from '../checks/options.js';
import { defineJob, jobOf } from './job.js';
import { foldRound, mapRound } from './round.js';

const scale = {
  name: 'scale',
  prepare: vi.fn((factor) => (x, report) => {
    report(0.5);
    if (x < 0) throw new Error('negative');
    return factor * x;
  }),
};

// The second round depends on the first, and its fold on the order.
const fitToy = defineJob({
  id: 'fitToy',
  module: '@finetti/toy',
  tasks: [scale],
  *plan(parts, options) {
    checkOptions('fitToy', options, ['progress']);
    const pilot = yield* mapRound({ task: scale, shared: 2, parts, stage: 'work', span: [0, 0.5] });
    let text = '';
    const fold = (result, index) => (text += `${index}:${result} `);
    yield* foldRound({ task: scale, shared: pilot[0], parts: pilot, stage: 'work', span: [0.5, 1], fold });
    return text;
  },
});

afterEach(() => {
  vi.unstubAllGlobals();
});

test('runs rounds in turn with one set-up each, and gives the same when scattered', () => {
  scale.prepare.mockClear();
  expect(fitToy([1, 2, 3])).toBe('0:4 1:8 2:12 ');
  expect(scale.prepare).toHaveBeenCalledTimes(2);
  expect(runScattered(fitToy, [1, 2, 3], {})).toBe('0:4 1:8 2:12 ');
  expect(fitToy([])).toBe('');
});

test('carries what a pool needs', () => {
  expect(fitToy.name).toBe('fitToy');
  expect(jobOf(fitToy)).toMatchObject({ id: 'fitToy', module: '@finetti/toy', release: version });
  expect(jobOf(Math.sin)).toBeUndefined();
});

test('refuses bad options', () => {
  expect(() => fitToy([1], null)).toThrow('fitToy takes an object');
  expect(() => fitToy([1], { progress: 'yes' })).toThrow('progress must be');
});

test('reports progress within parts and across the rounds of a stage', () => {
  const seen = [];
  fitToy([1, 2], { progress: ({ stage, fraction }) => seen.push(`${stage} ${8 * fraction}`) });
  expect(seen).toEqual([0, 1, 2, 3, 4, 4, 5, 6, 7, 8].map((eighths) => `work ${eighths}`));
});

/** What a run writes to stderr, if each look at the clock takes `tick` ms. */
function written({ isTTY = true, tick = 1000, progress = undefined, parts = [1, 2] }) {
  let text = '';
  let now = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += tick));
  vi.stubGlobal('process', { ...process, stderr: { isTTY, write: (piece) => (text += piece) } });
  try {
    fitToy(parts, { progress });
  } catch (error) {
    text += error.message;
  }
  clock.mockRestore();
  return text;
}

test('draws a bar only on a terminal, after two seconds, and always clears it', () => {
  expect(written({})).toContain(`work ${'█'.repeat(12)}${'░'.repeat(12)} 50%, about 4 s left`);
  expect(written({}).endsWith('\r\x1b[K')).toBe(true);
  expect(written({ parts: [1, -1] }).endsWith('\r\x1b[Knegative')).toBe(true);
  for (const quiet of [{ tick: 100 }, { isTTY: false }, { progress: false }]) expect(written(quiet)).toBe('');
});
