import { InputError, Matrix, NumericalError } from '@finetti/core';
import { type MatrixData, toMatrix } from '@finetti/core/internal';
import { Matrix as Foreign } from 'ml-matrix';
import { dot } from '../dense/vectors.js';

/** Element (i, j) is multiplied by both factors. They are powers of two, so this adds no rounding. */
export interface Scaling {
  rows?: Float64Array;
  columns?: Float64Array;
}

/** ml-matrix checks neither for NaN, on which it can loop or crash, nor always for emptiness. */
export function toFilled(value: unknown): Matrix {
  const a = toMatrix('a', value);
  if (a.data.length === 0) throw new InputError(`a is empty (${a.rows} × ${a.columns})`);
  return a;
}

/** The power of two that brings the largest of `values` near 1. */
export function unitScale(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest === 0 ? 1 : 2 ** -Math.max(Math.floor(Math.log2(largest / 2)), -1022);
}

export function rowScales(a: Matrix): Float64Array {
  return Float64Array.from({ length: a.rows }, (_, i) => unitScale(a.row(i)));
}

export function columnScales(a: Matrix): Float64Array {
  return Float64Array.from({ length: a.columns }, (_, j) => unitScale(a.column(j)));
}

export function reciprocals(scales: Float64Array): Float64Array {
  return scales.map((scale) => 1 / scale);
}

export function scaled(a: MatrixData, { rows, columns }: Scaling): Matrix {
  const out = new Matrix(a.rows, a.columns);
  for (let i = 0, k = 0; i < a.rows; i++) {
    for (let j = 0; j < a.columns; j++, k++) out.data[k] = a.data[k] * (columns?.[j] ?? 1) * (rows?.[i] ?? 1);
  }
  return out;
}

export function toForeign({ rows, columns, data }: MatrixData, scale: number = 1): Foreign {
  const out = new Foreign(rows, columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) out.set(i, j, scale * data[i * columns + j]);
  }
  return out;
}

// Falling by ε a step, a column needs more steps than this to reach the subnormal numbers.
const SAFE_SIZE = 12;
// Beside an element near 1 this is nothing, and products of smaller ones would be subnormal too.
const NEGLIGIBLE = 1e-100;

/**
 * Input for the Householder methods, scaled to a size near 1. Where rows repeat, as in a matrix of ones, so
 * does their rounding, and each step shrinks what is left by ε until it is subnormal. ml-matrix then returns
 * wrong factors or never returns. Moving elements by up to an ulp, symmetrically, breaks the pattern.
 */
export function toDithered(a: MatrixData, scale: number = 1): Foreign {
  const out = toForeign(a, scale);
  const ulp = Math.min(a.rows, a.columns) > SAFE_SIZE ? Number.EPSILON : 0;
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.columns; j++) {
      if (i === j) continue;
      const x = out.get(i, j);
      const shift = ulp && ulp * Math.cos((i + j) ** 2 + i * j);
      out.set(i, j, Math.abs(x) < NEGLIGIBLE ? 0 : x + x * shift);
    }
  }
  return out;
}

export function fromForeign(a: Foreign): Matrix {
  const out = new Matrix(a.rows, a.columns);
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.columns; j++) out.data[i * a.columns + j] = a.get(i, j);
  }
  return out;
}

export function checkFinite(what: string, values: Float64Array): void {
  if (!values.every(Number.isFinite)) throw new NumericalError(`${what} overflow; rescale a`);
}

function norm(values: Float64Array): number {
  return Math.sqrt(dot(values, values));
}

/**
 * Whether the columns of a scaled matrix are dependent to rounding, which its pivots need not show.
 * The norm of the (pseudo-)inverse is estimated from its action on a few patternless vectors.
 */
export function isDeficient(a: Matrix, solve: (b: Foreign) => Foreign): boolean {
  const probes = Float64Array.from({ length: 4 * a.rows }, (_, k) => Math.cos((k + 1) ** 2));
  const inverse = fromForeign(solve(toForeign(new Matrix(a.rows, 4, probes))));
  return !(norm(a.data) * norm(inverse.data) * Math.max(a.rows, 16) * Number.EPSILON < 1);
}
