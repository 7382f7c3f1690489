import { InputError } from '@finetti/core';
import { toVector } from '@finetti/core/internal';
import { Stream, checkCallback } from '@finetti/dists/internal';
import { bindMover } from '../kernels/kernel.js';
import { type Model, toModel } from '../kernels/model.js';
import type { Tuned } from '../tuning/task.js';

/** A function of the state. Its array is reused, so copy it to keep it. */
export type Statistic = (x: Float64Array) => ArrayLike<number> | ArrayLike<boolean> | number | boolean;

const toNumber = (value: unknown): unknown => (typeof value === 'boolean' ? +value : value);

function toValues(value: ReturnType<Statistic>, length?: number): Float64Array {
  const values = typeof value === 'object' ? value : [value];
  return toVector('h(x)', Array.isArray(values) ? values.map(toNumber) : values, { length });
}

/** Labels for the values of h, which is tried at a start to count them. */
export function statisticNames(h: Statistic | undefined, { problem, kernel }: Tuned): readonly string[] {
  if (h === undefined) return problem.names;
  checkCallback('h', h);
  const model = toModel(problem);
  const mover = bindMover(kernel, model);
  const state = mover.create();
  mover.load(state, model.drawStart(Stream.fromSeed(0)), true);
  const value = h(state.x);
  // Its values there do not matter, as a start may be where h is not defined.
  const length = typeof value === 'object' && value?.length >= 0 ? value.length : 1;
  if (length === 0) throw new InputError('h must return at least one number');
  return Array.from({ length }, (_, j) => `h${j}`);
}

/** Evaluates h, or by default the target's own row. The result is overwritten by the next call. */
export function bindStatistic(
  h: Statistic | undefined,
  size: number,
  model: Model,
): (x: Float64Array) => Float64Array {
  const [lent, out] = [new Float64Array(model.dimension), new Float64Array(size)];
  if (!h) return model.problem.target?.toRow ? (x) => (model.record(x, out), out) : (x) => x;
  return (x) => {
    for (let i = 0; i < x.length; i++) lent[i] = x[i];
    const value = h(lent);
    if (size === 1 && Number.isFinite(toNumber(value))) out[0] = +value;
    else if (typeof value !== 'object' || !tryCopy(value, out)) out.set(toValues(value, size));
    return out;
  };
}

function tryCopy(values: ArrayLike<number | boolean>, out: Float64Array): boolean {
  if (values?.length !== out.length) return false;
  for (let j = 0; j < out.length; j++) {
    const value = values[j];
    if (typeof value !== 'boolean' && !Number.isFinite(value)) return false;
    out[j] = +value;
  }
  return true;
}
