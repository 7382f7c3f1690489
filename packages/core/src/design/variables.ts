import { InputError } from '../errors.js';
import { describeValue, formatList } from '../format.js';
import { isMissing, looksNumeric } from './table.js';

/** A column of numbers, entered as (x − center) / scale. Booleans count as 0 and 1. */
export interface NumericVariable {
  readonly type: 'numeric';
  readonly name: string;
  readonly center: number;
  readonly scale: number;
}

/** A column of labels. The reference level is first. */
export interface CategoricalVariable {
  readonly type: 'categorical';
  readonly name: string;
  readonly levels: readonly string[];
}

export type Variable = NumericVariable | CategoricalVariable;

function where(name: string, row: number): string {
  return `row ${row}, column '${name}'`;
}

export function checkPresent(name: string, cell: unknown, row: number, cure: string): void {
  if (isMissing(cell))
    throw new InputError(`${where(name, row)} is missing (${describeValue(cell)}); ${cure}`);
  if (!['number', 'string', 'boolean'].includes(typeof cell)) {
    throw new InputError(
      `${where(name, row)} must be a number, text or a boolean, got ${describeValue(cell)}`,
    );
  }
}

/** Whether a column holds labels. It refuses what would silently turn numbers into categories. */
export function holdsLabels(name: string, cells: ArrayLike<unknown>, rows: readonly number[]): boolean {
  const text = rows.filter((row) => typeof cells[row] === 'string');
  if (text.length === 0) return false;
  const words = text.filter((row) => !looksNumeric((cells[row] as string).trim()));
  if (text.length === rows.length && 2 * words.length >= rows.length) return true;
  const row = words[0] ?? text[0];
  throw new InputError(
    `${where(name, row)} is the text ${describeValue(cells[row])} in a column of numbers; ` +
      `make every value a number, or list '${name}' in the categorical option`,
  );
}

/** Ignores case, so that `no` comes before `Yes`, and the locale, so that every machine agrees. */
function alphabetical(a: string, b: string): number {
  const [x, y] = a.toLowerCase() === b.toLowerCase() ? [b, a] : [a.toLowerCase(), b.toLowerCase()];
  return x < y ? -1 : 1;
}

/** The distinct labels, sorted (by value if all are numbers), with the reference moved to the front. */
export function findLevels(name: string, cells: readonly unknown[], reference: unknown): string[] {
  const levels = [...new Set(cells.map(String))].sort(alphabetical);
  if (levels.every(looksNumeric)) levels.sort((a, b) => Number(a) - Number(b));
  if (reference === undefined) return levels;
  const first = String(reference);
  if (!levels.includes(first)) {
    throw new InputError(
      `reference level '${first}' is not in column '${name}', which has ${formatList(levels)}`,
    );
  }
  return [first, ...levels.filter((level) => level !== first)];
}

/** The scaled numbers, or the level indices, of the given rows. */
export function encodeCells(
  variable: Variable,
  cells: ArrayLike<unknown>,
  rows: readonly number[],
): Float64Array {
  const { name } = variable;
  if (variable.type === 'numeric') {
    return Float64Array.from(rows, (row) => {
      const cell = cells[row];
      if (typeof cell !== 'boolean' && !Number.isFinite(cell)) {
        throw new InputError(`${where(name, row)} must be a finite number, got ${describeValue(cell)}`);
      }
      return (Number(cell) - variable.center) / variable.scale;
    });
  }
  const indices = new Map(variable.levels.map((level, index) => [level, index]));
  return Float64Array.from(rows, (row) => {
    const index = indices.get(String(cells[row]));
    if (index !== undefined) return index;
    throw new InputError(
      `${where(name, row)} has the unseen level ${describeValue(cells[row])}; ` +
        `the design knows ${formatList(variable.levels)}`,
    );
  });
}
