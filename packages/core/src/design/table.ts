import { isArrayLike } from '../checks/arrays.js';
import { isRecord, suggest } from '../checks/options.js';
import { InputError } from '../errors.js';
import { describeValue } from '../format.js';
import { isMatrixLike } from '../matrix.js';

/** One value of a table. Null, undefined, NaN and the empty string are missing. */
export type Cell = number | string | boolean | null | undefined;

/** An array of row objects, or an object of equally long columns. */
export type Table = readonly object[] | Readonly<Record<string, ArrayLike<Cell>>>;

/** A table read by column, whichever form it came in. */
export interface Columns {
  readonly length: number;
  readonly names: readonly string[];
  column(name: string): ArrayLike<unknown>;
}

export function isMissing(cell: unknown): boolean {
  return cell === null || cell === undefined || cell === '' || Number.isNaN(cell);
}

/** True for text that is a decimal number, such as `-1.5e3`. */
export function looksNumeric(text: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
}

/** Tells a table from a matrix, for arguments that may be either. */
export function isTable(value: unknown): value is Table {
  if (Array.isArray(value)) return isRecord(value[0]) && !isArrayLike(value[0]);
  return isRecord(value) && !isArrayLike(value) && !isMatrixLike(value);
}

function withNames(length: number, names: string[], read: (name: string) => ArrayLike<unknown>): Columns {
  const known = new Set(names);
  return {
    length,
    names,
    column(name) {
      if (length === 0) return [];
      if (!known.has(name))
        throw new InputError(`the data has no column '${name}'; ${suggest(String(name), names)}`);
      return read(name);
    },
  };
}

export function toColumns(table: unknown): Columns {
  if (Array.isArray(table)) {
    const names = new Set<string>();
    for (let i = 0; i < table.length; i++) {
      if (!isRecord(table[i])) {
        throw new InputError(`row ${i} must be an object of named values, got ${describeValue(table[i])}`);
      }
      for (const name of Object.keys(table[i])) names.add(name);
    }
    return withNames(table.length, [...names], (name) =>
      table.map((row: Record<string, unknown>) => row[name]),
    );
  }
  if (!isRecord(table)) {
    throw new InputError(
      `the data must be an array of rows or an object of columns, got ${describeValue(table)}`,
    );
  }
  const names = Object.keys(table);
  const lengths = names.map((name) => {
    const column = table[name];
    if (isArrayLike(column)) return column.length;
    throw new InputError(
      `column '${name}' must be an array, got ${describeValue(column)}; wrap a single row in [ ]`,
    );
  });
  const odd = lengths.findIndex((length) => length !== lengths[0]);
  if (odd >= 0) {
    throw new InputError(
      `column '${names[odd]}' has ${lengths[odd]} values, but '${names[0]}' has ${lengths[0]}`,
    );
  }
  return withNames(lengths[0] ?? 0, names, (name) => table[name] as ArrayLike<unknown>);
}
