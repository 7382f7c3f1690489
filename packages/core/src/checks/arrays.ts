import { InputError } from '../errors.js';
import { describeValue } from '../format.js';
import { type NumberRule, checkNumber, obeys } from './numbers.js';

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (Array.isArray(value)) return true;
  if (typeof value !== 'object' || value === null) return false;
  const { length } = value as { length: number };
  // A row of a table may have a column called length.
  return (
    Number.isSafeInteger(length) && (length > 0 ? 0 in value : length === 0 && ArrayBuffer.isView(value))
  );
}

/** A checked copy of a vector. Its elements obey `rule`, which by default asks that they be finite. */
export function toVector(
  name: string,
  value: unknown,
  rule: NumberRule & { length?: number } = {},
): Float64Array {
  if (!isArrayLike(value))
    throw new InputError(`${name} must be an array of numbers, got ${describeValue(value)}`);
  if (rule.length !== undefined && value.length !== rule.length) {
    throw new InputError(`${name} must have length ${rule.length}, got length ${value.length}`);
  }
  const out = new Float64Array(value.length);
  for (let i = 0; i < out.length; i++) {
    const x = value[i];
    out[i] = obeys(x, rule) ? x : checkNumber(`${name}[${i}]`, x, rule);
  }
  return out;
}

/** As `toVector`, but one number may stand for all the elements. */
export function broadcast(name: string, value: unknown, length: number, rule: NumberRule = {}): Float64Array {
  if (isArrayLike(value)) return toVector(name, value, { ...rule, length });
  return new Float64Array(length).fill(checkNumber(name, value, rule));
}

/** Distinct positions among `dimension` coordinates, in the given order. */
export function toIndices(indices: unknown, dimension: number): number[] {
  const list = Array.from(toVector('indices', indices, { integer: true, min: 0, below: dimension }));
  const repeated = list.find((index, k) => list.indexOf(index) < k);
  if (repeated === undefined) return list;
  throw new InputError(`indices must differ, but ${repeated} appears twice`);
}
