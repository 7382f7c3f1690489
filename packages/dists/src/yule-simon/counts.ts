import { InputError } from '@finetti/core';
import { checkAllocation, checkOptions, isArrayLike, toVector } from '@finetti/core/internal';
import type { Table } from './likelihood.js';

/** Counts of at least 1, one for each observation; or a table, in which `values[i]` was seen `frequencies[i]` times. */
export type YuleSimonData =
  ArrayLike<number> | { values: ArrayLike<number>; frequencies?: ArrayLike<number> };

/** The data in the user's order. */
export interface Counts {
  readonly values: Float64Array;
  readonly frequencies?: Float64Array;
}

/** A heavy tail gives counts beyond 2⁵³, so any whole double will do. */
export function checkCounts(name: string, values: Float64Array): Float64Array {
  const row = values.findIndex((k) => !(k >= 1 && Number.isInteger(k)));
  if (row < 0) return values;
  const cure = values[row] === 0 ? '; if your counts start at 0, add 1 to each' : '';
  throw new InputError(
    `${name} must hold whole numbers of at least 1, but ${name}[${row}] is ${values[row]}${cure}`,
  );
}

export function toCounts(data: YuleSimonData): Counts {
  const table = (isArrayLike(data) ? { values: data } : data) as { values: unknown; frequencies?: unknown };
  checkOptions('the data of fitYuleSimon', table, ['values', 'frequencies']);
  const values = checkCounts('values', toVector('values', table.values));
  if (values.length === 0) throw new InputError('values is empty');
  if (table.frequencies === undefined) return { values };
  const frequencies = toVector('frequencies', table.frequencies, {
    length: values.length,
    integer: true,
    min: 0,
  });
  if (frequencies.every((count) => count === 0)) throw new InputError('frequencies are all 0');
  return { values, frequencies };
}

/** The distinct values that were seen, ascending. */
export function tabulate({ values, frequencies }: Counts): Table {
  const seen = new Map<number, number>();
  for (let i = 0; i < values.length; i++) {
    const count = frequencies ? frequencies[i] : 1;
    if (count > 0) seen.set(values[i], (seen.get(values[i]) ?? 0) + count);
  }
  const distinct = Float64Array.from(seen.keys()).sort();
  return { values: distinct, frequencies: distinct.map((k) => seen.get(k)!) };
}

/** One count for each observation, with a table's rows repeated in their order. */
export function observations({ values, frequencies }: Counts): Float64Array {
  if (!frequencies) return values;
  const n = frequencies.reduce((a, b) => a + b);
  checkAllocation(`a value for each of ${n} observations`, 3 * n, 'compare models by logEvidence');
  const all = new Float64Array(n);
  let at = 0;
  values.forEach((k, i) => all.fill(k, at, (at += frequencies[i])));
  return all;
}
