import { InputError } from '@finetti/core';
import {
  checkChoice,
  checkNumber,
  checkOptions,
  describeValue,
  isRecord,
  toVector,
} from '@finetti/core/internal';

/** A user's own continuous distribution. Every `Distribution` of @finetti/dists is one. */
export interface CustomInitial {
  logPdf(x: number): number;
  cdf(x: number): number;
  sf(x: number): number;
  /** These two keep the tails where `cdf` and `sf` underflow. */
  logCdf?(x: number): number;
  logSf?(x: number): number;
  /** Saves a search for each quantile and draw. */
  quantile?(p: number): number;
  /** A summary has a mean and an sd only if this is finite. */
  readonly variance?: number;
}

/**
 * The guess P₀ from which a column starts, in the units of the data. The location and scale default to the
 * column's mean and sd, or to 0 and 1 with `standardize: false`. A discrete column takes its `values`, in increasing
 * order, with `probabilities` that are equal by default.
 */
export type Initial =
  | { type: 'normal' | 'cauchy'; location?: number; scale?: number }
  | { type: 'uniform'; lower: number; upper: number }
  | { type: 'discrete'; values: ArrayLike<number>; probabilities?: ArrayLike<number> }
  | CustomInitial;

/** An initial distribution as plain data. A user's own is kept beside it. */
export type InitialState =
  | { type: 'normal' | 'cauchy'; location: number; scale: number }
  | { type: 'uniform'; lower: number; upper: number }
  | { type: 'discrete'; values: Float64Array; probabilities: Float64Array }
  | { type: 'custom' };

export function isCustom(initial: unknown): initial is CustomInitial {
  return isRecord(initial) && ['logPdf', 'cdf', 'sf'].every((name) => typeof initial[name] === 'function');
}

/** The option, one for all columns or one for each, as a list. */
export function initialsByColumn<T>(option: T | readonly T[], columns: number): readonly T[] {
  if (!Array.isArray(option)) return new Array<T>(columns).fill(option as T);
  if (option.length === columns) return option;
  throw new InputError(
    `initial must be one distribution, or one for each of ${columns} columns, got ${option.length}`,
  );
}

function toDiscreteState(name: string, initial: Extract<Initial, { type: 'discrete' }>): InitialState {
  checkOptions(name, initial, ['type', 'values', 'probabilities']);
  const values = toVector(`${name}.values`, initial.values).slice();
  if (values.length === 0 || values.some((x, k) => k > 0 && x <= values[k - 1])) {
    throw new InputError(`${name}.values must hold at least one value, in increasing order and each once`);
  }
  const masses = toVector(
    `${name}.probabilities`,
    initial.probabilities ?? values.map(() => 1 / values.length),
    {
      length: values.length,
      min: 1e-100,
    },
  );
  const total = masses.reduce((sum, mass) => sum + mass, 0);
  if (Math.abs(total - 1) > 1e-6)
    throw new InputError(`${name}.probabilities must add up to 1, but give ${total}`);
  return { type: 'discrete', values, probabilities: masses.map((mass) => mass / total) };
}

/** @param defaults - Gives the location and the scale, and is called only if the user leaves one out. */
export function toInitialState(
  name: string,
  initial: Initial,
  defaults: () => { location: number; scale: number },
): InitialState {
  if (isCustom(initial)) return { type: 'custom' };
  if (!isRecord(initial) || !('type' in initial)) {
    throw new InputError(
      `${name} must be { type: 'normal' | 'cauchy' | 'uniform' | 'discrete', … } or have the functions logPdf, cdf and sf, got ${describeValue(initial)}`,
    );
  }
  checkChoice(`${name}.type`, initial.type, ['normal', 'cauchy', 'uniform', 'discrete']);
  if (initial.type === 'discrete') return toDiscreteState(name, initial);
  if (initial.type === 'uniform') {
    checkOptions(name, initial, ['type', 'lower', 'upper']);
    const lower = checkNumber(`${name}.lower`, initial.lower);
    const upper = checkNumber(`${name}.upper`, initial.upper, { above: lower });
    checkNumber(`${name}.upper − ${name}.lower`, upper - lower);
    return { type: 'uniform', lower, upper };
  }
  checkOptions(name, initial, ['type', 'location', 'scale']);
  return {
    type: initial.type,
    location: checkNumber(`${name}.location`, initial.location ?? defaults().location),
    scale: checkNumber(`${name}.scale`, initial.scale ?? defaults().scale, { above: 0 }),
  };
}
