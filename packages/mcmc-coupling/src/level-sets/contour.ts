// The walk along the contours of a density (Bortolato 2024, Algorithm 22).
import { InputError } from '@finetti/core';
import { checkOptions } from '@finetti/core/internal';
import type { CheckedTarget } from '@finetti/dists/internal';
import { refuseStart } from '../hamiltonian/leapfrog.js';
import type { CycleKernel } from '../kernels/combined.js';
import type { Kernel } from '../kernels/kernel.js';
import type { Family } from '../kernels/mover.js';
import { checkJacobian, lengthAt } from '../manifold/start.js';
import { type Point, type Surface, largest } from '../manifold/surface.js';
import { PROJECTION_OPTIONS, type ProjectionOptions, createWalk } from '../manifold/walk.js';

export interface ContourOptions extends ProjectionOptions {
  /** What moves between contours, and makes chains meet. A random walk by default. */
  kernel?: Kernel;
}

/** The half of `contourKernel` that keeps the density as it is. */
export interface ContourStep extends ProjectionOptions {
  readonly type: 'contour';
}

/** A step along the contour of the density, and then one of an ordinary kernel. It needs two dimensions or more. */
export function contourKernel(options: ContourOptions = {}): CycleKernel {
  checkOptions('contourKernel', options, ['kernel', ...PROJECTION_OPTIONS]);
  const { kernel = { type: 'randomWalk' }, ...settings } = options;
  return { type: 'cycle', kernels: [{ type: 'contour', ...settings }, kernel] };
}

/** Given its level, a point has the density 1/|∇log π| on the contour. */
function contoursOf(target: CheckedTarget): Surface {
  return {
    dimension: target.dimension,
    count: 1,
    conditional: true,
    values: (x, out) => void (out[0] = target.logDensity(x)),
    jacobian: target.hasGradient ? target.gradient : undefined,
    logDensity: ({ x, level }) => ((level[0] = target.logDensity(x)) > -Infinity ? 0 : -Infinity),
  };
}

/** x, or if the density is flat there, a point nearby where it slopes. At a mode, a gradient is all rounding. */
function onSlope(target: CheckedTarget, x: Float64Array): Float64Array {
  const [level, slopes] = [target.logDensity(x), target.gradient(x, x.slice())];
  for (let length = 1e-12; length < 1e12; length *= 4) {
    const nearby = x.map((value, j) => value + length * Math.cos(j + 1));
    const change = Math.abs(target.logDensity(nearby) - level);
    if (!(change < Infinity)) break;
    if (change > 0.01) return length * largest(slopes) < 0.1 * change ? nearby : x.slice();
  }
  return x.slice();
}

/** Checks the gradient at the first point that it is given. A wrong one biases these walks, though not MALA. */
export function gradientCheck(target: CheckedTarget): (x: Float64Array) => void {
  let checked = false;
  return (x) => {
    if (!checked && target.hasGradient) checkJacobian('gradient', contoursOf(target), onSlope(target, x));
    checked = true;
  };
}

const RATE = 0.45;

export const contourFamily: Family<ContourStep> = {
  bind(kernel, model) {
    checkOptions('contourKernel', kernel, ['type', ...PROJECTION_OPTIONS]);
    const target = model.target('contourKernel');
    if (model.dimension < 2) {
      throw new InputError('contourKernel needs at least 2 dimensions, as a contour in one is a point');
    }
    const walk = createWalk(contoursOf(target), kernel, model);
    const check = gradientCheck(target);
    return {
      ...walk,
      // Where the gradient vanishes, the step is skipped.
      load(point: Point, x, start) {
        point.x.set(x);
        walk.evaluate(point);
        if (start && point.logDensity === -Infinity) refuseStart(target, x);
        if (start) check(x);
      },
      coupledStep: walk.approach,
    };
  },
  tune(kernel, pilot) {
    if (kernel.scale !== undefined) return kernel;
    const { points } = pilot.explore();
    const make = (scale: number): ContourStep => ({ ...kernel, scale });
    return make(pilot.tuneScale(make, lengthAt(points[0]), RATE, points));
  },
};
