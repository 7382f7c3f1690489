import { checkChoice, checkOptions, suggest } from '../checks/options.js';
import { looksNumeric } from '../design/table.js';
import { InputError } from '../errors.js';
import { describeValue } from '../format.js';
import { type Line, namedColumns, readLines } from './lines.js';

export interface CsvOptions {
  /** By default, whichever of comma, semicolon, tab and bar the header uses. */
  delimiter?: string;
  /** The decimal mark, a point by default. */
  decimal?: '.' | ',';
  /** Columns to keep as text whatever they hold, such as postcodes. */
  text?: readonly string[];
  /** The spellings of a missing value, besides the empty field. By default `NA` and `NaN`. */
  missing?: readonly string[];
}

/** A row by column name. A missing value is null. */
export type CsvRow = Record<string, number | string | null>;

/** The number that a field spells, or NaN. */
function toNumber(field: string, decimal: string): number {
  // Beside a decimal comma, a point separates thousands.
  if (decimal === ',' && field.includes('.')) return NaN;
  const plain = field.replace(decimal, '.').replace('−', '-');
  return looksNumeric(plain) ? Number(plain) : NaN;
}

// Such as 1,5 or 1 200 or 12% or $3: numbers to a person, which must not silently become labels.
const DRESSED_NUMBER = /^['(+\-−–]?[$€£]?\s?[+\-−]?[.,]?\d[\d.,'’\s]*(e[+-]?\d+)?[%$€£)-]?$/i;

/** Whether a column holds numbers. A column that mostly does, but not wholly, is an error. */
function isNumeric(name: string, column: number, present: Line[], decimal: string): boolean {
  const odd = present.filter(({ fields }) => Number.isNaN(toNumber(fields[column], decimal)));
  if (odd.length === 0) return true;
  const words = odd.filter(({ fields }) => !DRESSED_NUMBER.test(fields[column]));
  if (2 * words.length > present.length) return false;
  const field = odd[0].fields[column];
  const cure = Number.isNaN(toNumber(field, ','))
    ? 'correct it, add it to the missing option'
    : "pass { decimal: ',' } if that is a decimal comma";
  throw new InputError(
    `line ${odd[0].number}, column '${name}': ${describeValue(field)} is not a plain number; ` +
      `${cure}, or pass { text: ['${name}'] }`,
  );
}

/**
 * Reads CSV with one header line into row objects, ready for `design`. A column of numbers becomes numbers,
 * and any other stays text.
 *
 * @param input - The file's text, or its bytes in UTF-8 (or UTF-16 with a byte-order mark).
 * @throws InputError for a ragged line, a repeated name or a stray word among numbers, naming the line.
 * @example
 * readCsv('age,sex\n61,f\nNA,m'); // [{ age: 61, sex: 'f' }, { age: null, sex: 'm' }]
 */
export function readCsv(input: string | Uint8Array, options: CsvOptions = {}): CsvRow[] {
  checkOptions('readCsv', options, ['delimiter', 'decimal', 'text', 'missing']);
  const { delimiter, text = [], missing = ['NA', 'NaN'] } = options;
  const decimal = checkChoice('decimal', options.decimal ?? '.', ['.', ',']);
  if (delimiter !== undefined && (typeof delimiter !== 'string' || delimiter === '')) {
    throw new InputError(`delimiter must be text such as ';', got ${describeValue(delimiter)}`);
  }
  // A number among the missing values would never match, and so be read as data.
  if (![text, missing].every((list) => Array.isArray(list) && list.every((item) => typeof item === 'string')))
    throw new InputError("text and missing must be arrays of strings, such as ['-999']");
  const lines = readLines(input, delimiter);
  const [{ fields: names }, ...body] = lines;
  if (body.length === 0 && names.length === 1 && /\.(csv|tsv|txt)$/i.test(names[0])) {
    throw new InputError(`readCsv takes a file's contents, not its name; read '${names[0]}' first`);
  }
  const stray = text.find((name) => !names.includes(name));
  if (stray !== undefined) throw new InputError(`text names no column '${stray}'; ${suggest(stray, names)}`);

  const absent = new Set(['', ...missing]);
  const columns = namedColumns(lines).map((j) => {
    const present = body.filter(({ fields }) => !absent.has(fields[j]));
    return { j, numeric: !text.includes(names[j]) && isNumeric(names[j], j, present, decimal) };
  });
  const toCell = (field: string, numeric: boolean): CsvRow[string] =>
    absent.has(field) ? null : numeric ? toNumber(field, decimal) : field;
  return body.map(({ fields }) =>
    Object.fromEntries(columns.map(({ j, numeric }) => [names[j], toCell(fields[j], numeric)])),
  );
}
