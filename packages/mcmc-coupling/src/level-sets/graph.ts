// The walk on the graph of the log density (Bortolato 2024, section 5.2).
import { checkNumber, checkOptions } from '@finetti/core/internal';
import type { CheckedTarget } from '@finetti/dists/internal';
import { refuseStart } from '../hamiltonian/leapfrog.js';
import type { Family } from '../kernels/mover.js';
import { tuneFromStarts } from '../manifold/tuning.js';
import type { Point, Surface } from '../manifold/surface.js';
import { WALK_OPTIONS, type WalkOptions, createWalk } from '../manifold/walk.js';
import { gradientCheck } from './contour.js';

export interface GraphOptions extends WalkOptions {
  /** The graph is of this times the log density, so it is a length in the units of x; 1 by default. */
  height?: number;
}

export interface GraphKernel extends GraphOptions {
  readonly type: 'graph';
}

/** A random walk on the graph of the log density, whose steps are shorter where the density is steep. */
export function graphKernel(options: GraphOptions = {}): GraphKernel {
  checkOptions('graphKernel', options, ['height', ...WALK_OPTIONS]);
  return { type: 'graph', ...options };
}

/** The points (x, z) with z = height·log π(x). To condition π on that gives x the law π. */
function graphOf(target: CheckedTarget, height: number): Surface {
  const d = target.dimension;
  const x = new Float64Array(d);

  function below(position: Float64Array): Float64Array {
    for (let j = 0; j < d; j++) x[j] = position[j];
    return x;
  }

  function jacobian(position: Float64Array, out: Float64Array): void {
    target.gradient(below(position), out);
    for (let j = 0; j < d; j++) out[j] *= height;
    out[d] = -1;
  }

  return {
    dimension: d + 1,
    count: 1,
    conditional: true,
    values: (position, out) => void (out[0] = height * target.logDensity(below(position)) - position[d]),
    jacobian: target.hasGradient ? jacobian : undefined,
    logDensity(point) {
      const value = target.logDensity(point.x);
      point.position[d] = height * value;
      return value;
    },
  };
}

export const graphFamily: Family<GraphKernel> = {
  bind(kernel, model) {
    checkOptions('graphKernel', kernel, ['type', 'height', ...WALK_OPTIONS]);
    const target = model.target('graphKernel');
    const walk = createWalk(
      graphOf(target, checkNumber('height', kernel.height ?? 1, { min: 0 })),
      kernel,
      model,
    );
    const check = gradientCheck(target);
    return {
      ...walk,
      load(point: Point, x, start) {
        point.x.set(x);
        if (!walk.evaluate(point) && start) refuseStart(target, x);
        if (start) check(x);
      },
    };
  },
  tune(kernel, pilot) {
    if (kernel.scale !== undefined) return kernel;
    const make = (scale: number): GraphKernel => ({ ...kernel, scale });
    return make(tuneFromStarts(make, 0.3 + 0.15 / pilot.model.dimension, pilot).scale);
  },
};
