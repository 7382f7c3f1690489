import { InputError } from '../errors.js';
import { describeValue, formatNumber } from '../format.js';

/** What a number must satisfy. It must be finite unless `infinite` is set, and is never NaN. */
export interface NumberRule {
  min?: number;
  max?: number;
  above?: number;
  below?: number;
  integer?: boolean;
  infinite?: boolean;
}

export function obeys(value: unknown, rule: NumberRule): value is number {
  return (
    typeof value === 'number' &&
    (rule.infinite ? !Number.isNaN(value) : Number.isFinite(value)) &&
    (!rule.integer || Number.isSafeInteger(value)) &&
    (rule.min === undefined || value >= rule.min) &&
    (rule.max === undefined || value <= rule.max) &&
    (rule.above === undefined || value > rule.above) &&
    (rule.below === undefined || value < rule.below)
  );
}

/** Returns `value` if it obeys the rule, and otherwise throws an error that names it. */
export function checkNumber(name: string, value: unknown, rule: NumberRule = {}): number {
  if (obeys(value, rule)) return value;
  const kind = rule.integer ? 'an integer' : rule.infinite ? 'a number' : 'a finite number';
  const limits = Object.entries({
    'at least': rule.min,
    above: rule.above,
    'at most': rule.max,
    below: rule.below,
  }).flatMap(([words, limit]) => (limit === undefined ? [] : [`${words} ${limit}`]));
  const range = limits.length ? `, ${limits.join(' and ')}` : '';
  throw new InputError(`${name} must be ${kind}${range}, got ${describeValue(value)}`);
}

/** A whole number of things, at least `min`. */
export function checkCount(name: string, value: unknown, min: number = 1): number {
  return checkNumber(name, value, { integer: true, min });
}

/** The level of a credible interval, 0.95 by default. */
export function checkLevel(level: unknown = 0.95): number {
  return checkNumber('level', level, { above: 0, below: 1 });
}

/** The caller's seed, or a fresh one for the result to record. */
export function resolveSeed(seed: unknown): number {
  return seed === undefined
    ? Math.floor(Math.random() * 2 ** 48)
    : checkNumber('seed', seed, { integer: true });
}

const MAX_ARRAY_BYTES = 2 ** 32;

/** Refuses, before it is made, an array of doubles above 4 GiB. */
export function checkAllocation(what: string, doubles: number, cure: string): void {
  if (8 * doubles > MAX_ARRAY_BYTES) {
    const size = formatNumber((8 * doubles) / 2 ** 30, 3);
    throw new InputError(`${what} would need ${size} GiB of memory, and the limit is 4 GiB; ${cure}`);
  }
}
