import { Matrix } from '@finetti/core';
import { type Plan, type Task, foldRound, range, soloTask } from '@finetti/core/internal';
import type { ChainOptions } from '@finetti/dists';
import { type RngState, Stream, resolveChainOptions, runChains } from '@finetti/dists/internal';
import type { Box } from '../box/box.js';
import { tiltStudentBox } from '../tilting/body.js';
import { type ExactDraws, createRejecter } from '../tilting/proposals.js';
import type { Tilting } from '../tilting/tilt.js';
import type { Forecast, AnyMethod } from './choice.js';
import { gibbsTask } from './gibbs.js';
import { hmcTask } from './hmc.js';
import { sliceTask } from './slice.js';

const PART = 500;
// A pilot that missed the heavy weights understates acceptance, so this margin is passed only by a fault.
const PATIENCE = 100;

export const tiltTask: Task<{ box: Box; df: number }, null, Tilting> = /* @__PURE__ */ soloTask(
  'tilt',
  ({ box, df }) => tiltStudentBox(box, df),
);

const rejectTask: Task<Tilting, { stream: RngState; count: number; limit: number }, ExactDraws> = {
  name: 'reject',
  prepare(tilting) {
    const reject = createRejecter(tilting);
    return ({ stream, count, limit }) => reject(count, limit, new Stream(stream));
  },
};

/** For the job of any fit that calls `drawFromBox`. */
export const SAMPLING_TASKS: readonly Task<never, never, unknown>[] = [
  tiltTask,
  rejectTask,
  hmcTask,
  gibbsTask,
  sliceTask,
];

/** The options of a sampler that is exact when it can be: 4000 draws in all, or else `draws` in each of `chains`. */
export function resolveDrawOptions(options: ChainOptions, method: AnyMethod): Required<ChainOptions> {
  return resolveChainOptions(options, {
    chains: options.draws === undefined ? 4 : 1,
    warmup: method === 'gibbs' || method === 'slice' ? 1000 : 100,
  });
}

/** Draws, chain after chain. `acceptance` is that of rejection sampling, if it was used. */
export function* drawFromBox(
  tilting: Tilting,
  method: AnyMethod,
  forecast: Forecast,
  options: ChainOptions,
  rng: Stream,
): Plan<{ values: Matrix; acceptance?: number }> {
  const d = tilting.sites.length;
  const settings = resolveDrawOptions(options, method);
  if (method !== 'exact') {
    const names = Array.from(range(d), (k) => `x${k}`);
    const { draws } = yield* runChains(
      { hmc: hmcTask, gibbs: gibbsTask, slice: sliceTask }[method],
      tilting,
      {
        ...settings,
        rng,
        names,
      },
    );
    return { values: new Matrix(draws.rows, d, draws.data) };
  }
  const values = new Matrix(settings.chains * settings.draws, d);
  let [proposals, accepted] = [0, 0];
  yield* foldRound({
    task: rejectTask,
    shared: tilting,
    parts: Array.from(range(Math.ceil(values.rows / PART)), (part) => {
      const count = Math.min(PART, values.rows - part * PART);
      return {
        stream: rng.split(part).save(),
        count,
        limit: PATIENCE * (count + 10) * Math.exp(-forecast.logAcceptance),
      };
    }),
    stage: 'sampling',
    fold(result, part) {
      values.data.set(result.draws.data, part * PART * d);
      proposals += result.proposals;
      accepted += result.accepted;
    },
  });
  return { values, acceptance: accepted / proposals };
}
