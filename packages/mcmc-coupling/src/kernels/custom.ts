import { InputError } from '@finetti/core';
import { describeValue, isRecord, toVector } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { checkCallback } from '@finetti/dists/internal';
import { type Family, isSame, uncached } from './mover.js';

/** Your own kernel. Its functions may change the arrays that they receive, and return them. */
export interface CustomKernel {
  step(x: Float64Array, rng: Rng): ArrayLike<number>;
  /** Each half must have the law of `step`. The chains have met when the two are equal in every coordinate. */
  coupledStep(
    x: Float64Array,
    y: Float64Array,
    rng: Rng,
  ): { x: ArrayLike<number>; y: ArrayLike<number>; met?: boolean };
  /** By default, the length of `init`. */
  readonly dimension?: number;
  readonly names?: readonly string[];
}

/** Copies what a user's function returned into `out`, if it is a finite vector of that length. */
function copyChecked(name: string, values: ArrayLike<number>, out: Float64Array): void {
  let sound = values?.length === out.length;
  for (let i = 0; sound && i < out.length; i++) {
    const value = values[i];
    if (Number.isFinite(value)) out[i] = value;
    else sound = false;
  }
  if (!sound) toVector(name, values, { length: out.length });
}

export const customFamily: Family<CustomKernel> = {
  bind(kernel, { dimension }) {
    checkCallback('kernel.step', kernel.step);
    checkCallback('kernel.coupledStep', kernel.coupledStep);
    const [first, second] = [new Float64Array(dimension), new Float64Array(dimension)];
    return {
      ...uncached(dimension),
      cost: 1,
      step({ x }, rng) {
        first.set(x);
        copyChecked('step(x)', kernel.step(first, rng), x);
      },
      coupledStep({ x }, { x: y }, rng) {
        first.set(x);
        second.set(y);
        const pair = kernel.coupledStep(first, second, rng);
        if (!isRecord(pair)) {
          throw new InputError(`coupledStep must return an object { x, y }, got ${describeValue(pair)}`);
        }
        copyChecked('coupledStep(x, y).x', pair.x, x);
        copyChecked('coupledStep(x, y).y', pair.y, y);
        if (pair.met && !isSame(x, y)) {
          throw new InputError('coupledStep returned met with x and y different; copy one value into both');
        }
      },
    };
  },
};
