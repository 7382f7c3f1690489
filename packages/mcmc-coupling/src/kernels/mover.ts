// How a kernel looks from inside. Users hold a description, which is plain data; its family turns that into a mover.
import type { Stream } from '@finetti/dists/internal';
import type { Pilot } from '../tuning/pilot.js';
import type { Model } from './model.js';

/** Where a chain is. `x` is the whole state: what a kernel keeps beside it must be a function of x. */
export interface State {
  readonly x: Float64Array;
}

/** The moves of a kernel, in place. They add to `model.counts`. */
export interface Mover<S extends State = State> {
  /** About how many evaluations of a density or gradient a step takes. */
  readonly cost: number;
  create(): S;
  /** Puts the state at x, and fills its caches. At a `start`, it may refuse x or move it. */
  load(state: S, x: Float64Array, start: boolean): void;
  step(state: S, rng: Stream): void;
  /** Each half has the law of `step`, and equal states stay equal. Chains meet when one x is copied to both. */
  coupledStep(a: S, b: S, rng: Stream): void;
}

export interface Family<Description> {
  /** Checks the description, and uses defaults for what it leaves out. */
  bind(kernel: Description, model: Model): Mover;
  /** Fills in what the description leaves out. */
  tune?(kernel: Description, pilot: Pilot): Description;
}

export function isSame(x: Float64Array, y: Float64Array): boolean {
  for (let i = 0; i < x.length; i++) if (x[i] !== y[i]) return false;
  return true;
}

/** `create` and `load` of a kernel with no cache. */
export function uncached(dimension: number): Pick<Mover, 'create' | 'load'> {
  return { create: () => ({ x: new Float64Array(dimension) }), load: (state, x) => state.x.set(x) };
}
