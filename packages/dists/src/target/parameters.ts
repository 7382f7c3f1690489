import { InputError, Matrix, type MatrixLike } from '@finetti/core';
import {
  broadcast,
  checkAllocation,
  checkChoice,
  checkCount,
  checkNumber,
  checkOptions,
  describeValue,
  isArrayLike,
  isRecord,
  toMatrix,
  toVector,
} from '@finetti/core/internal';
import { correlationTransform, covarianceTransform } from './matrix-transforms.js';
import type { Transform } from './transform.js';
import { intervalTransform, orderedTransform, simplexTransform } from './vector-transforms.js';

/** The set in which a parameter lies. With a `length` it is a vector, and with a `size` a square matrix. */
export type TargetParameter =
  | { readonly type: 'real' | 'positive'; readonly length?: number }
  | {
      readonly type: 'bounded';
      readonly lower?: number | ArrayLike<number>;
      readonly upper?: number | ArrayLike<number>;
      readonly length?: number;
    }
  | { readonly type: 'simplex'; readonly length: number }
  | { readonly type: 'ordered'; readonly length: number; readonly lower?: number }
  | { readonly type: 'covariance' | 'correlation'; readonly size: number };

type Shaped<P, Vector, Square> = {
  -readonly [K in keyof P]: P[K] extends { size: number }
    ? Square
    : P[K] extends { length: number }
      ? Vector
      : number;
};

/** The values of named parameters, as a target's functions receive them. */
export type ParameterValues<P> = Shaped<P, Float64Array, Matrix>;

/** The same, as you may give them. */
export type ParameterInput<P> = Shaped<P, ArrayLike<number>, MatrixLike>;

/** A checked parameter. */
export interface Block {
  readonly name: string;
  readonly transform: Transform;
  /** The values that draws keep, and their names. A matrix keeps its lower triangle. */
  readonly kept: readonly number[];
  readonly labels: readonly string[];
  /** The values in the shape that the user sees, sharing their memory. */
  wrap(values: Float64Array): number | Float64Array | Matrix;
  /** Copies a user's value of this shape, called `label`, to `out`. With `lenient`, it need not be finite. */
  read(label: string, value: unknown, out: Float64Array, lenient: boolean): void;
}

const FIELDS = {
  real: ['length'],
  positive: ['length'],
  bounded: ['lower', 'upper', 'length'],
  simplex: ['length'],
  ordered: ['length', 'lower'],
  covariance: ['size'],
  correlation: ['size'],
} as const;

/** Copies numbers of any value, and says whether they were `count` numbers. */
function copyNumbers(value: unknown, count: number, out: Float64Array, at: number): boolean {
  if (!isArrayLike(value) || value.length !== count) return false;
  for (let i = 0; i < count; i++) {
    const x = value[i];
    if (typeof x !== 'number') return false;
    out[at + i] = x;
  }
  return true;
}

function matrixBlock(name: string, type: 'covariance' | 'correlation', size: unknown): Block {
  const skipped = type === 'correlation' ? 1 : 0;
  const n = checkCount(`parameters.${name}.size`, size, 1 + skipped);
  checkAllocation(`parameters.${name}`, 20 * n * n, 'use a smaller size');
  const kept = Array.from({ length: n * n }, (_, k) => k).filter((k) => (k % n) + skipped <= k / n);
  return {
    name,
    transform: (skipped ? correlationTransform : covarianceTransform)(name, n),
    kept,
    labels: kept.map((k) => `${name}[${Math.floor(k / n)}][${k % n}]`),
    wrap: (values) => new Matrix(n, n, values),
    read(label, value, out, lenient) {
      if (lenient && isRecord(value) && value.rows === n && copyNumbers(value.data, n * n, out, 0)) return;
      if (lenient && Array.isArray(value) && value.length === n) {
        if (value.every((row, i) => copyNumbers(row, n, out, i * n))) return;
      }
      const { rows, columns, data } = toMatrix(label, value);
      if (rows !== n || columns !== n)
        throw new InputError(`${label} must be ${n} × ${n}, got ${rows} × ${columns}`);
      out.set(data);
    },
  };
}

function vectorTransform(name: string, parameter: TargetParameter, labels: string[]): Transform {
  const { type } = parameter;
  const { lower = type === 'positive' ? 0 : -Infinity, upper = Infinity } = parameter as Record<
    string,
    unknown
  >;
  const owner = `parameters.${name}`;
  if (type === 'simplex') return simplexTransform(name, labels.length);
  if (type === 'ordered') {
    return orderedTransform(
      labels,
      checkNumber(`${owner}.lower`, lower, { infinite: true, below: Infinity }),
    );
  }
  if (type === 'bounded' && parameter.lower === undefined && parameter.upper === undefined) {
    throw new InputError(`${owner} is bounded, so give it lower, upper or both`);
  }
  const a = broadcast(`${owner}.lower`, lower, labels.length, { infinite: true });
  const b = broadcast(`${owner}.upper`, upper, labels.length, { infinite: true });
  const empty = a.findIndex((limit, i) => !(limit < b[i]));
  if (empty >= 0)
    throw new InputError(`${labels[empty]} needs lower below upper, got ${a[empty]} and ${b[empty]}`);
  return intervalTransform(labels, a, b);
}

export function toBlock(name: string, parameter: TargetParameter): Block {
  const owner = `parameters.${name}`;
  if (!isRecord(parameter)) {
    throw new InputError(
      `${owner} must be an object such as { type: 'real' }, got ${describeValue(parameter)}`,
    );
  }
  const fields: Record<string, unknown> = parameter;
  const type = checkChoice(`${owner}.type`, fields.type, Object.keys(FIELDS) as (keyof typeof FIELDS)[]);
  checkOptions(owner, fields, ['type', ...FIELDS[type]]);
  if (type === 'covariance' || type === 'correlation') return matrixBlock(name, type, fields.size);
  const scalar = fields.length === undefined && type !== 'simplex' && type !== 'ordered';
  const length = scalar ? 1 : checkCount(`${owner}.length`, fields.length, type === 'simplex' ? 2 : 1);
  checkAllocation(owner, 20 * length, 'use a smaller length');
  const kept = Array.from({ length }, (_, i) => i);
  const labels = scalar ? [name] : kept.map((i) => `${name}[${i}]`);
  return {
    name,
    transform: vectorTransform(name, parameter, labels),
    kept,
    labels,
    wrap: (values) => (scalar ? values[0] : values),
    read(label, value, out, lenient) {
      if (scalar) out[0] = lenient && typeof value === 'number' ? value : checkNumber(label, value);
      else if (!(lenient && copyNumbers(value, length, out, 0))) out.set(toVector(label, value, { length }));
    },
  };
}
