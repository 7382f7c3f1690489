import { InputError } from '@finetti/core';
import { describeValue, isArrayLike, toVector } from '@finetti/core/internal';

export function checkFunction(f: unknown): void {
  if (typeof f !== 'function') throw new InputError(`f must be a function, got ${describeValue(f)}`);
}

/** The first few coordinates, for an error message. */
export function describePoint(x: Float64Array): string {
  return `[${x.subarray(0, 6).join(', ')}${x.length > 6 ? ', …' : ''}]`;
}

/** What a user's f returned at x, if it is a number. Infinities pass. */
export function checkValue(value: unknown, x: number | Float64Array): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  const at = typeof x === 'number' ? x : describePoint(x);
  throw new InputError(`f must return a number between the limits, but f(${at}) is ${describeValue(value)}`);
}

/** A copy of what a user's gradient returned at x, if it has a number for each coordinate. Infinities pass. */
export function checkSlopes(slopes: unknown, x: Float64Array): Float64Array {
  if (isArrayLike(slopes) && slopes.length === x.length) {
    const copy = x.map((_, i) => (typeof slopes[i] === 'number' ? slopes[i] : NaN));
    if (!copy.includes(NaN)) return copy;
  }
  return toVector(`gradient(${describePoint(x)})`, slopes, { length: x.length, infinite: true });
}
