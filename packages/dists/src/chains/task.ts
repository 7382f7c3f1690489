import { NumericalError } from '@finetti/core';
import type { Task } from '@finetti/core/internal';
import { type RngState, Stream } from '../random/rng.js';

/**
 * The moves of a Markov chain. `State` is plain data of any shape, and holds all that one step hands to the
 * next: position, tuning and counts. Scratch space outside it is shared by the chains, and lost on resuming.
 */
export interface Transition<State> {
  init(rng: Stream, chain: number): State;
  /** Changes `state` in place. `warmupLeft` counts down to 1 during warm-up, and is 0 once tuning must stop. */
  step(state: State, rng: Stream, warmupLeft: number): void;
  /**
   * Writes every parameter of a kept draw to `out`. What has no fixed size, such as a partition, or is needed
   * only as a sum, can be added to `state` here.
   */
  record(state: State, out: Float64Array): void;
}

/** A model's sampler. `prepare` does the set-up that its chains share. */
export interface Sampler<Shared, State> {
  /** Unique among the tasks of a job. */
  readonly name: string;
  prepare(shared: Shared): Transition<State>;
}

/** A stretch of one chain. Without a `state`, the chain starts afresh. */
export interface ChainPart<State> {
  chain: number;
  names: readonly string[];
  warmup: number;
  draws: number;
  thin: number;
  stream: RngState;
  state?: State;
}

export interface ChainResult<State> {
  values: Float64Array;
  state: State;
  stream: RngState;
}

export type ChainTask<Shared, State> = Task<Shared, ChainPart<State>, ChainResult<State>>;

const REPORTS = 200;

function runChain<State>(
  transition: Transition<State>,
  part: ChainPart<State>,
  report: (fraction: number) => void,
): ChainResult<State> {
  const { chain, names, warmup, draws, thin } = part;
  const rng = new Stream(part.stream);
  const state = part.state === undefined ? transition.init(rng, chain) : structuredClone(part.state);
  const steps = warmup + draws * thin;
  const interval = Math.ceil(steps / REPORTS);
  const out = new Float64Array(names.length);
  const values = new Float64Array(draws * out.length);
  for (let step = 1, nextDraw = warmup + thin, nextReport = interval, at = 0; step <= steps; step++) {
    transition.step(state, rng, Math.max(warmup + 1 - step, 0));
    if (step === nextDraw) {
      nextDraw += thin;
      transition.record(state, out);
      for (let j = 0; j < out.length; j++) {
        if (!Number.isFinite((values[at++] = out[j]))) {
          throw new NumericalError(
            `chain ${chain} reached ${names[j]} = ${out[j]}; rescale the data, or use a tighter prior`,
          );
        }
      }
    }
    if (step === nextReport) {
      nextReport += interval;
      report(step / steps);
    }
  }
  return { values, state, stream: rng.save() };
}

/** The task that runs a sampler's chains, to list in a job and pass to `runChains`. Mark the call `@__PURE__`. */
export function chainTask<Shared, State>(sampler: Sampler<Shared, State>): ChainTask<Shared, State> {
  return {
    name: sampler.name,
    prepare(shared) {
      const transition = sampler.prepare(shared);
      return (part, report) => runChain(transition, part, report);
    },
  };
}
