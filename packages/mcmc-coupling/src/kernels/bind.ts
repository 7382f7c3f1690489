import { InputError } from '@finetti/core';
import { toVector } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { Stream, resolveRng } from '@finetti/dists/internal';
import type { Pair } from '../couplings/couplings.js';
import { type Kernel, bindMover, isKernel } from './kernel.js';
import { toModel } from './model.js';
import { type Mover, type State, isSame } from './mover.js';
import { type TargetOrKernel, toProblem } from './problem.js';

/** The two moves of a kernel. They return new arrays, and leave their arguments as they were. */
export interface BoundKernel {
  step(x: ArrayLike<number>, rng?: Rng): Float64Array;
  coupledStep(x: ArrayLike<number>, y: ArrayLike<number>, rng?: Rng): Pair<Float64Array>;
}

/** Kernels need one of our own streams. Any other source seeds one. */
function toStream(given: Rng | undefined): Stream {
  const rng = resolveRng(given);
  return rng instanceof Stream ? rng : Stream.fromSeed(Math.floor(rng.uniform() * 2 ** 52));
}

/**
 * A kernel's single and coupled step, to take yourself. Nothing is tuned: settings that are left out are those
 * that suit a standard normal. The `kernel` of a result has tuned ones.
 *
 * @param target - A target, followed by a kernel; or a kernel that needs none.
 * @example
 * const { x, y, met } = bindKernel(target, malaKernel({ stepSize: 0.5 })).coupledStep([0, 0], [1, 0], rng);
 */
export function bindKernel(target: TargetOrKernel, kernel?: Kernel): BoundKernel {
  const given = kernel ?? target;
  if (!isKernel(given)) throw new InputError('bindKernel needs a kernel, such as randomWalkKernel()');
  // The dimension of a Gibbs or custom kernel is known only from the first point.
  let bound: { mover: Mover; states: State[] } | undefined;
  function load(name: string, point: ArrayLike<number>, which: number): State {
    if (!bound) {
      const { problem } = toProblem(target, { kernel, init: toVector(name, point) });
      const mover = bindMover(given as Kernel, toModel(problem));
      bound = { mover, states: [mover.create(), mover.create()] };
    }
    const state = bound.states[which];
    bound.mover.load(state, toVector(name, point, { length: state.x.length }), true);
    return state;
  }
  return Object.freeze({
    step(x: ArrayLike<number>, rng?: Rng) {
      const state = load('x', x, 0);
      bound!.mover.step(state, toStream(rng));
      return state.x.slice();
    },
    coupledStep(x: ArrayLike<number>, y: ArrayLike<number>, rng?: Rng) {
      const a = load('x', x, 0);
      let b = load('y', y, 1);
      if (isSame(a.x, b.x)) bound!.mover.step((b = a), toStream(rng));
      else bound!.mover.coupledStep(a, b, toStream(rng));
      return { x: a.x.slice(), y: b.x.slice(), met: isSame(a.x, b.x) };
    },
  });
}
