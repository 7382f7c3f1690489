import { InputError } from '@finetti/core';
import { checkCount, isRecord, toVector } from '@finetti/core/internal';
import type { Target } from '@finetti/dists';
import { Stream, toTarget } from '@finetti/dists/internal';
import { type ManifoldTarget, isConstrained } from '../manifold/constraint.js';
import { type Kernel, bindMover, isKernel } from './kernel.js';
import { type Init, type Problem, toModel } from './model.js';

/** What to sample: a target, or a kernel that needs none. With the option `kernel`, a dimension is enough. */
export type TargetOrKernel =
  Target | ManifoldTarget | Kernel | { dimension: number; names?: readonly string[] };

/** Checks the first argument of a call together with its `kernel` and `init`. */
export function toProblem(
  subject: TargetOrKernel,
  options: { kernel?: Kernel; init?: Init },
): { problem: Problem; kernel: Kernel | undefined } {
  const { init } = options;
  const own = isKernel(subject) ? subject : undefined;
  if (own && options.kernel !== undefined) {
    throw new InputError('the first argument is a kernel, so leave out the option kernel');
  }
  const constrained = isConstrained(subject);
  const kernel: Kernel | undefined =
    own ?? options.kernel ?? (constrained ? { type: 'manifold' } : undefined);
  const given: unknown = subject;
  let problem: Problem;
  if (kernel === undefined || constrained || !isRecord(given) || 'logDensity' in given) {
    const { dimension, names } = toTarget(subject as Target);
    problem = { target: subject as Target, init, dimension, names };
  } else {
    // Only the built-in regression knows that it may start anywhere.
    if (init === undefined && !('type' in kernel && kernel.type === 'logistic')) {
      throw new InputError('without a log density there is no default start; give init');
    }
    const first = typeof init === 'function' ? init(Stream.fromSeed(0)) : init;
    const length = given.dimension ?? (given.names as string[])?.length ?? toVector('init', first).length;
    const space = { dimension: checkCount('dimension', length), names: given.names as string[] | undefined };
    problem = { init, dimension: space.dimension, names: toTarget({ ...space, logDensity: () => 0 }).names };
  }
  if (kernel !== undefined) bindMover(kernel, toModel(problem));
  return { problem, kernel };
}
