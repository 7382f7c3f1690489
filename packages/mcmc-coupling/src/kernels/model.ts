import { InputError } from '@finetti/core';
import { toVector } from '@finetti/core/internal';
import type { Rng, Target } from '@finetti/dists';
import { type CheckedTarget, toTarget } from '@finetti/dists/internal';
import { isConstrained, toSurface } from '../manifold/constraint.js';
import { drawLanded } from '../manifold/start.js';
import type { Surface } from '../manifold/surface.js';

/** A starting point, or a function that draws one. */
export type Init = ArrayLike<number> | ((rng: Rng) => ArrayLike<number>);

/** What a task is told of the user's model: plain data, and their own objects as given. */
export interface Problem {
  readonly target?: Target;
  readonly init?: Init;
  readonly dimension: number;
  readonly names: readonly string[];
}

/** Tallies of what kernels did. A family may add keys of its own, when it is bound. */
export interface Counts extends Record<string, number> {
  proposed: number;
  accepted: number;
}

/** A problem, made ready to run on this thread. */
export interface Model {
  readonly problem: Problem;
  readonly dimension: number;
  readonly counts: Counts;
  /** The manifold of a target with a constraint. */
  readonly surface?: Surface;
  /** For the kernel called `owner`, which cannot do without one. */
  target(owner: string): CheckedTarget;
  drawStart(rng: Rng): Float64Array;
  /** Writes the values that go with `problem.names`. */
  record(x: Float64Array, out: Float64Array): void;
}

const START_TRIES = 200;

export function toModel(problem: Problem): Model {
  const { dimension, init } = problem;
  const target = problem.target && toTarget(problem.target, 'reject');
  const model: Model = {
    problem,
    dimension,
    counts: { proposed: 0, accepted: 0 },
    target(owner) {
      if (target) return target;
      throw new InputError(
        `${owner} needs a log density; pass a target first, and this as the option kernel`,
      );
    },
    drawStart(rng) {
      if (typeof init === 'function') return toVector('init(rng)', init(rng), { length: dimension });
      if (init !== undefined) return toVector('init', init, { length: dimension });
      for (let tries = 0; tries < START_TRIES; tries++) {
        const x = Float64Array.from({ length: dimension }, () => 4 * rng.uniform() - 2);
        if (!target || target.logDensity(x) > -Infinity) return x;
      }
      throw new InputError(
        `logDensity is -Infinity or NaN at ${START_TRIES} points within 2 of the origin; give init inside the support`,
      );
    },
    record: target ? target.record : (x, out) => out.set(x),
  };
  if (!target || !isConstrained(problem.target)) return model;
  const surface = toSurface(problem, target);
  const fixed = init !== undefined && typeof init !== 'function';
  return { ...model, surface, drawStart: fixed ? model.drawStart : drawLanded(surface, model.drawStart) };
}

/** The tallies so far, which start again from 0. */
export function takeCounts({ counts }: Model): Counts {
  const taken = { ...counts };
  for (const key in counts) counts[key] = 0;
  return taken;
}

export function addCounts(total: Record<string, number>, more: Record<string, number>): void {
  for (const key in more) total[key] = (total[key] ?? 0) + more[key];
}
