import { Matrix } from '@finetti/core';
import { type Plan, checkAllocation, checkCount, foldRound } from '@finetti/core/internal';
import { Draws } from '../draws/draws.js';
import type { RngState, Stream } from '../random/rng.js';
import type { ChainOptions } from './options.js';
import type { ChainPart, ChainTask } from './task.js';

export interface ChainSettings extends Required<ChainOptions> {
  /** Chain k draws from `rng.split(k)`, so it does not depend on how many there are. */
  rng: Stream;
  /** Of the parameters that the sampler records. */
  names: readonly string[];
}

/** The draws, and where each chain stopped. All but `draws` is plain data. */
export interface ChainRun<State> {
  readonly draws: Draws;
  readonly thin: number;
  readonly states: readonly State[];
  readonly streams: readonly RngState[];
}

/** Runs a part for each chain, and puts its draws after that chain's `earlier` ones. */
function* advance<Shared, State>(
  task: ChainTask<Shared, State>,
  shared: Shared,
  { chains, ...stretch }: Required<ChainOptions> & { names: readonly string[] },
  start: (chain: number) => Pick<ChainPart<State>, 'stream' | 'state'>,
  earlier?: Draws,
): Plan<ChainRun<State>> {
  const { names, draws, thin } = stretch;
  const rows = chains * draws + (earlier?.rows ?? 0);
  checkAllocation(
    `${rows} draws of ${names.length} parameters`,
    rows * names.length,
    'keep fewer draws or chains, and raise thin to run as long',
  );
  let data: Float64Array = new Float64Array(rows * names.length);
  const size = data.length / chains;
  const states: State[] = [];
  const streams: RngState[] = [];
  yield* foldRound({
    task,
    shared,
    parts: Array.from({ length: chains }, (_, chain) => ({ chain, ...stretch, ...start(chain) })),
    stage: 'sampling',
    fold({ values, state, stream }, chain) {
      const before = size - values.length;
      if (earlier) data.set(earlier.data.subarray(chain * before, (chain + 1) * before), chain * size);
      // A lone chain is not copied: pages that are never written take no memory.
      if (values.length === data.length) data = values;
      else data.set(values, chain * size + before);
      states.push(state);
      streams.push(stream);
    },
  });
  return { draws: new Draws(new Matrix(rows, names.length, data), { names, chains }), thin, states, streams };
}

/** Warms up and runs the chains of a sampler, as one round of a job. */
export function runChains<Shared, State>(
  task: ChainTask<Shared, State>,
  shared: Shared,
  { rng, names, chains, warmup, draws, thin }: ChainSettings,
): Plan<ChainRun<State>> {
  const start = (chain: number): { stream: RngState } => ({ stream: rng.split(chain).save() });
  return advance(task, shared, { names, chains, warmup, draws, thin }, start);
}

/** Adds `draws` more to each chain. The result has the bits of one longer run, and `run` is not changed. */
export function resumeChains<Shared, State>(
  task: ChainTask<Shared, State>,
  shared: Shared,
  run: ChainRun<State>,
  draws: number,
): Plan<ChainRun<State>> {
  const { names, chains } = run.draws;
  return advance(
    task,
    shared,
    { names, chains, warmup: 0, draws: checkCount('draws', draws), thin: run.thin },
    (chain) => ({ stream: run.streams[chain], state: run.states[chain] }),
    run.draws,
  );
}
