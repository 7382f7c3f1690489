import { InputError } from '@finetti/core';
import { describeValue } from '@finetti/core/internal';

export function checkFunction(f: unknown): void {
  if (typeof f !== 'function') throw new InputError(`f must be a function, got ${describeValue(f)}`);
}

/** What a user's f returned at x, if it is a number. Infinities pass. */
export function checkValue(value: unknown, x: number): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  throw new InputError(`f must return a number between the limits, but f(${x}) is ${describeValue(value)}`);
}
