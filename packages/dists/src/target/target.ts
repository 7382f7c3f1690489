import { InputError } from '@finetti/core';
import { checkCount, describeValue, isArrayLike, isRecord, toVector } from '@finetti/core/internal';
import { checkSlopes, describePoint, differenceGradient } from '@finetti/linalg/internal';

/** A distribution to sample or approximate. Write one directly, or make one with `defineTarget`. */
export interface Target {
  readonly dimension: number;
  /** Up to a constant, and −Infinity outside the support. The array is reused, so copy it to keep it. */
  logDensity(x: Float64Array): number;
  /** Of `logDensity`. Without it, finite differences are used. */
  gradient?(x: Float64Array): ArrayLike<number>;
  /** Of the columns of the draws. By default `x0`, `x1`, … */
  readonly names?: readonly string[];
  /** What to keep of a point, one number for each of `names`. By default, the point itself. */
  toRow?(x: Float64Array): ArrayLike<number>;
}

/** A target as an algorithm uses it. The user's functions never see the caller's arrays. */
export interface CheckedTarget {
  readonly dimension: number;
  readonly names: readonly string[];
  /** False if `gradient` takes differences. */
  readonly hasGradient: boolean;
  logDensity(x: Float64Array): number;
  /** Writes to `out`. Ask only where the log density is finite. */
  gradient(x: Float64Array, out: Float64Array): Float64Array;
  /** Writes the values that go with `names`. */
  record(x: Float64Array, out: Float64Array): void;
  /** A checked copy of a starting point called `name`, at which the log density must be finite. */
  checkStart(name: string, x: unknown): Float64Array;
}

/** On a function of `defineTarget`, its twin that returns NaN without throwing. It survives `{ ...target }`. */
export const UNCHECKED: unique symbol = /* @__PURE__ */ Symbol.for('finetti.unchecked');

export function checkCallback(name: string, f: unknown, optional: boolean = false): void {
  if (typeof f === 'function' || (optional && f === undefined)) return;
  throw new InputError(`${name} must be a function, got ${describeValue(f)}`);
}

export function refuseLogDensity(value: unknown, at: string): never {
  throw new InputError(
    `logDensity(${at}) returned ${describeValue(value)}; it must return a finite number, or -Infinity outside the support`,
  );
}

function checkNames({ dimension, names, toRow }: Target): readonly string[] {
  if (names === undefined && !toRow) return Array.from({ length: dimension }, (_, j) => `x${j}`);
  const distinct =
    Array.isArray(names) && new Set(names.filter((n) => typeof n === 'string')).size === names.length;
  if (distinct && (toRow || names.length === dimension)) return [...names];
  throw new InputError(
    `target.names must be different strings, one for each ${toRow ? 'value of toRow' : 'dimension'}`,
  );
}

/**
 * Checks a user's target, and then all that it returns. Fields that it does not know are left to the caller.
 *
 * @param onNaN - With `'reject'`, a log density of NaN becomes −Infinity and a NaN in a gradient is passed on, for
 *   a sampler to reject. `checkStart` throws either way.
 */
export function toTarget(target: Target, onNaN: 'throw' | 'reject' = 'throw'): CheckedTarget {
  if (!isRecord(target)) {
    throw new InputError(
      `target must be an object { dimension, logDensity, gradient? }, got ${describeValue(target)}`,
    );
  }
  if ('parameters' in target && target.dimension === undefined) {
    throw new InputError('target has parameters but no dimension; pass it through defineTarget');
  }
  const dimension = checkCount('target.dimension', target.dimension);
  checkCallback('target.logDensity', target.logDensity);
  checkCallback('target.gradient', target.gradient, true);
  checkCallback('target.toRow', target.toRow, true);
  const names = checkNames(target);
  const lenient = onNaN === 'reject';
  const choose = <F extends object>(f: F): F => (lenient && (Reflect.get(f, UNCHECKED) as F)) || f;
  const density = choose(target.logDensity);
  const slopes = target.gradient && choose(target.gradient);
  const scratch = new Float64Array(dimension);
  const lend = (x: Float64Array): Float64Array => (scratch.set(x), scratch);

  const logDensity = (x: Float64Array): number => {
    const value = density.call(target, lend(x));
    if (typeof value === 'number' && value < Infinity) return value;
    return lenient && Number.isNaN(value) ? -Infinity : refuseLogDensity(value, describePoint(x));
  };
  return {
    dimension,
    names,
    hasGradient: slopes !== undefined,
    logDensity,
    gradient(x, out) {
      const values = slopes ? slopes.call(target, lend(x)) : differenceGradient(logDensity, x);
      if (!isArrayLike(values) || values.length !== dimension) checkSlopes(values, x);
      for (let i = 0; i < dimension; i++) {
        if (typeof values[i] !== 'number' || (!lenient && Number.isNaN(values[i]))) checkSlopes(values, x);
        out[i] = values[i];
      }
      return out;
    },
    record(x, out) {
      out.set(target.toRow ? toVector('toRow(x)', target.toRow(lend(x)), { length: names.length }) : x);
    },
    checkStart(name, start) {
      const x = toVector(name, start, { length: dimension });
      const value = target.logDensity(lend(x));
      if (value === -Infinity) {
        throw new InputError(
          `logDensity is -Infinity at ${name} = ${describePoint(x)}; choose a point inside the support`,
        );
      }
      return Number.isFinite(value) ? x : refuseLogDensity(value, describePoint(x));
    },
  };
}
