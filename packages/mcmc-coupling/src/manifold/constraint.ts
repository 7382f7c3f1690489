// A user's constraint, checked, as a surface.
import { InputError, type MatrixLike } from '@finetti/core';
import {
  checkAllocation,
  checkChoice,
  describeValue,
  formatCount,
  isArrayLike,
  isMatrixLike,
  isRecord,
  toVector,
} from '@finetti/core/internal';
import type { Target } from '@finetti/dists';
import { type CheckedTarget, Stream, checkCallback } from '@finetti/dists/internal';
import { describePoint } from '@finetti/linalg/internal';
import type { Problem } from '../kernels/model.js';
import type { Surface } from './surface.js';

/** A distribution on the points where `constraint` is zero. */
export interface ManifoldTarget extends Target {
  /** Fewer values than `dimension`, and none redundant. The array is reused, so copy it to keep it. */
  constraint(x: Float64Array): ArrayLike<number> | number;
  /** A row of derivatives for each constraint, or those rows end to end. Without it, differences are taken. */
  jacobian?(x: Float64Array): MatrixLike | ArrayLike<number>;
  /**
   * What `logDensity` is the density of. `'surface'`: of the manifold, with respect to its length or area.
   * `'conditional'`: of the whole space, which is then conditioned on the constraint. The two laws differ.
   */
  readonly measure: 'surface' | 'conditional';
}

export function isConstrained(target: unknown): target is ManifoldTarget {
  if (!isRecord(target)) return false;
  // A measure with no constraint is a slip, which `toSurface` reports.
  return target.constraint !== undefined || target.measure === 'surface' || target.measure === 'conditional';
}

/** Copies numbers, finite or not, and returns whether `values` has just `length` of them. */
function tryCopy(values: unknown, length: number, out: Float64Array, offset: number): boolean {
  if (!isArrayLike(values) || values.length !== length) return false;
  for (let j = 0; j < length; j++) {
    const value = values[j];
    if (typeof value !== 'number') return false;
    out[offset + j] = value;
  }
  return true;
}

function tryCopyRows(rows: unknown, count: number, d: number, out: Float64Array): boolean {
  if (isArrayLike(rows)) {
    if (typeof rows[0] === 'number') return tryCopy(rows, count * d, out, 0);
    for (let i = 0; i < count; i++) if (!tryCopy(rows[i], d, out, i * d)) return false;
    return rows.length === count;
  }
  if (!isMatrixLike(rows) || !('rows' in rows) || rows.rows !== count || rows.columns !== d) return false;
  if (!('get' in rows)) return tryCopy(Reflect.get(rows, 'data'), count * d, out, 0);
  for (let k = 0; k < count * d; k++) out[k] = rows.get(Math.floor(k / d), k % d);
  return true;
}

/** How many values a function such as a constraint returned, which must leave room to move. */
export function countValues(name: string, values: unknown, dimension: number): number {
  const count = typeof values === 'number' ? 1 : isArrayLike(values) ? values.length : 0;
  if (count === 0)
    throw new InputError(`${name} must return at least one number, got ${describeValue(values)}`);
  if (count < dimension) return count;
  throw new InputError(
    `${name} returns ${formatCount(count, 'value')} in ${formatCount(dimension, 'dimension')}, which leaves no room to move; it must return fewer`,
  );
}

export function toSurface({ target: given, init, dimension }: Problem, checked: CheckedTarget): Surface {
  const target = given as ManifoldTarget;
  checkCallback('target.constraint', target.constraint);
  checkCallback('target.jacobian', target.jacobian, true);
  if (target.measure === undefined) {
    throw new InputError(
      "a target with a constraint needs a measure: 'conditional' to condition its density on the constraint, or 'surface' if that density is with respect to area on the manifold",
    );
  }
  const measure = checkChoice('target.measure', target.measure, ['surface', 'conditional']);
  const lent = new Float64Array(dimension).fill(1);
  const first = typeof init === 'function' ? init(Stream.fromSeed(0)) : init;
  if (first !== undefined) lent.set(toVector('init', first, { length: dimension }));
  const count = countValues('constraint', target.constraint(lent), dimension);
  checkAllocation('the Jacobian of the constraints', 12 * count * dimension, 'use fewer constraints');

  function lend(x: Float64Array): Float64Array {
    for (let j = 0; j < dimension; j++) lent[j] = x[j];
    return lent;
  }

  function jacobian(x: Float64Array, out: Float64Array): void {
    const rows = target.jacobian!(lend(x));
    if (tryCopyRows(rows, count, dimension, out)) return;
    throw new InputError(
      `jacobian(${describePoint(x)}) must be ${formatCount(count, 'row')} of ${dimension} numbers, one row for each constraint, got ${describeValue(rows)}`,
    );
  }

  return {
    dimension,
    count,
    conditional: measure === 'conditional',
    values(x, out) {
      const values = target.constraint(lend(x));
      if (count === 1 && typeof values === 'number') out[0] = values;
      else if (!tryCopy(values, count, out, 0)) {
        throw new InputError(
          `constraint(${describePoint(x)}) must be ${formatCount(count, 'number')}, got ${describeValue(values)}`,
        );
      }
    },
    jacobian: target.jacobian && jacobian,
    logDensity: (point) => checked.logDensity(point.position),
  };
}
