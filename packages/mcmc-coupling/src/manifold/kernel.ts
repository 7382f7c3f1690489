import { InputError } from '@finetti/core';
import { checkChoice, checkOptions } from '@finetti/core/internal';
import type { Kernel } from '../kernels/kernel.js';
import type { Family } from '../kernels/mover.js';
import { PILOT_CHAINS } from '../tuning/explore.js';
import type { Pilot } from '../tuning/pilot.js';
import { createLander, lengthAt, refuseLanding } from './start.js';
import type { Point } from './surface.js';
import { WALK_OPTIONS, type WalkOptions, createWalk } from './walk.js';

export interface ManifoldOptions extends WalkOptions {
  /** `'metropolis'`, the default, is a random walk. `'mala'` drifts along the gradient of `logDensity`. */
  method?: 'metropolis' | 'mala';
}

export interface ManifoldKernel extends ManifoldOptions {
  readonly type: 'manifold';
}

/**
 * For a target with a `constraint`: a step in the tangent plane, projected back onto the manifold (Zappa,
 * Holmes-Cerfon and Goodman 2018). Such a target has this kernel by default.
 */
export function manifoldKernel(options: ManifoldOptions = {}): ManifoldKernel {
  checkOptions('manifoldKernel', options, ['method', ...WALK_OPTIONS]);
  return { type: 'manifold', ...options };
}

const SETTLING = 1000;

/** Tunes a scale at the starts, and again where chains with that scale have got to. */
export function tuneFromStarts(make: (scale: number) => Kernel, goal: number, pilot: Pilot): number {
  const { model, rng } = pilot;
  const starts = Array.from({ length: PILOT_CHAINS }, () => model.drawStart(rng));
  const rough = pilot.tuneScale(make, lengthAt(starts[0]) / Math.sqrt(model.dimension), goal, starts);
  return pilot.tuneScale(make, rough, goal, pilot.advance(make(rough), starts, SETTLING));
}

export const manifoldFamily: Family<ManifoldKernel> = {
  bind(kernel, model) {
    checkOptions('manifoldKernel', kernel, ['type', 'method', ...WALK_OPTIONS]);
    const method = checkChoice('method', kernel.method ?? 'metropolis', ['metropolis', 'mala']);
    const { gradient } = model.target('manifoldKernel');
    if (!model.surface) throw new InputError('manifoldKernel needs a target with a constraint and a measure');
    const surface = { ...model.surface, gradient: method === 'mala' ? gradient : undefined };
    const walk = createWalk(surface, kernel, model);
    const land = createLander(surface, walk.precision.scale, walk.precision.tolerance);
    return {
      ...walk,
      load(point: Point, x, start) {
        point.x.set(x);
        const reason = start && land(point.x);
        if (reason) refuseLanding(x, reason);
        walk.evaluate(point);
      },
    };
  },
  tune(kernel, pilot) {
    if (kernel.scale !== undefined) return kernel;
    const { dimension, count } = pilot.model.surface!;
    const goal = kernel.method === 'mala' ? 0.5 : 0.3 + 0.15 / (dimension - count);
    const make = (scale: number): ManifoldKernel => ({ ...kernel, scale });
    return make(tuneFromStarts(make, goal, pilot));
  },
};
