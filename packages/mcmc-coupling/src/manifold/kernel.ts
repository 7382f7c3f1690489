import { InputError } from '@finetti/core';
import { broadcast, checkChoice, checkOptions } from '@finetti/core/internal';
import type { Family } from '../kernels/mover.js';
import { createLander, refuseLanding } from './start.js';
import type { Point } from './surface.js';
import { tuneFromStarts, tuneShape } from './tuning.js';
import { WALK_OPTIONS, type WalkOptions, createWalk } from './walk.js';

export interface ManifoldOptions extends WalkOptions {
  /** A variance for each coordinate, by which steps are shaped. With `scale` alone, it is 1. */
  cov?: number | ArrayLike<number>;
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
  checkOptions('manifoldKernel', options, ['method', 'cov', ...WALK_OPTIONS]);
  return { type: 'manifold', ...options };
}

export const manifoldFamily: Family<ManifoldKernel> = {
  bind(kernel, model) {
    checkOptions('manifoldKernel', kernel, ['type', 'method', 'cov', ...WALK_OPTIONS]);
    const method = checkChoice('method', kernel.method ?? 'metropolis', ['metropolis', 'mala']);
    const { gradient } = model.target('manifoldKernel');
    if (!model.surface) throw new InputError('manifoldKernel needs a target with a constraint and a measure');
    const surface = { ...model.surface, gradient: method === 'mala' ? gradient : undefined };
    const units = broadcast('cov', kernel.cov ?? 1, model.dimension, { above: 0 }).map(Math.sqrt);
    const walk = createWalk(surface, kernel, model, units);
    const land = createLander(surface, walk.precision);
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
    const make = (scale: number, cov = kernel.cov): ManifoldKernel => ({ ...kernel, scale, cov });
    return kernel.cov === undefined
      ? tuneShape(make, goal, pilot)
      : make(tuneFromStarts(make, goal, pilot).scale);
  },
};
