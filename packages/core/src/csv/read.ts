import { parse } from 'csv-parse/sync';
import { checkOptions, suggest } from '../checks/options.js';
import { looksNumeric } from '../design/table.js';
import { InputError } from '../errors.js';
import { describeValue } from '../format.js';

export interface CsvOptions {
  /** A comma by default. */
  delimiter?: string;
  /** Columns to keep as text whatever they hold, such as postcodes. */
  text?: readonly string[];
  /** The spellings of a missing value. By default the empty field, `NA` and `NaN`. */
  missing?: readonly string[];
}

/** A row by column name. A missing value is null. */
export type CsvRow = Record<string, number | string | null>;

interface Line {
  fields: string[];
  number: number;
}

function decode(input: unknown): string {
  if (typeof input === 'string') return input;
  if (!ArrayBuffer.isView(input)) {
    throw new InputError(`readCsv takes the text or the bytes of a file, got ${describeValue(input)}`);
  }
  const bytes = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  const mark = (bytes[0] << 8) | bytes[1];
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new InputError(`the file is not valid ${encoding.toUpperCase()}; save it as UTF-8`, { cause });
  }
}

function split(text: string, delimiter: string): Line[] {
  if (text.includes('\0')) throw new InputError('the file is binary or UTF-16; save it as CSV in UTF-8');
  const lines: Line[] = [];
  try {
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      bom: true,
      trim: true,
      skip_empty_lines: true,
      relax_column_count: true,
      on_record(fields: string[], context) {
        lines.push({ fields: fields.map((field) => field.trim()), number: context.lines });
        return null;
      },
    });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new InputError(`the file is not valid CSV with the delimiter '${delimiter}': ${reason}`, { cause });
  }
  // Spreadsheets write an empty row as bare delimiters.
  return lines.filter(({ fields }) => fields.length === 1 || fields.some((field) => field !== ''));
}

function checkLayout([header, ...body]: Line[], delimiterGiven: boolean): void {
  const names = header.fields;
  const other = !delimiterGiven && names.length === 1 && /[;\t|]/.exec(names[0]);
  if (other) {
    const quoted = JSON.stringify(other[0]);
    throw new InputError(
      `the header is separated by ${quoted}, not by commas; pass { delimiter: ${quoted} }`,
    );
  }
  const odd = body.find(({ fields }) => fields.length !== names.length);
  if (odd) {
    throw new InputError(
      `line ${odd.number} has ${odd.fields.length} fields, but the header on line ${header.number} has ${names.length}`,
    );
  }
  const seen = new Set<string>();
  names.forEach((name, j) => {
    if (name === '')
      throw new InputError(`column ${j} has no name on line ${header.number}; name it or remove it`);
    if (seen.has(name)) throw new InputError(`the header names column '${name}' twice`);
    seen.add(name);
  });
}

// Such as 1,5 or 1 200 or 12% or $3: numbers to a person, which must not silently become labels.
const DRESSED_NUMBER = /^[(+\-−–]?[$€£]?\s?[+\-−]?\d[\d.,'’\s]*[%$€£)]?$/;

/** Whether a column holds numbers. A column that mostly does, but not wholly, is an error. */
function isNumeric(name: string, column: number, present: Line[]): boolean {
  const odd = present.filter(({ fields }) => !looksNumeric(fields[column]));
  if (odd.length === 0) return true;
  const words = odd.filter(({ fields }) => !DRESSED_NUMBER.test(fields[column]));
  if (2 * words.length > present.length) return false;
  throw new InputError(
    `line ${odd[0].number}, column '${name}': ${describeValue(odd[0].fields[column])} is not a plain number; ` +
      `correct it, add it to the missing option, or pass { text: ['${name}'] }`,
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
  checkOptions('readCsv', options, ['delimiter', 'text', 'missing']);
  const { delimiter = ',', text = [], missing = ['', 'NA', 'NaN'] } = options;
  if (!Array.isArray(text) || !Array.isArray(missing))
    throw new InputError('text and missing must be arrays of strings');
  const lines = split(decode(input), delimiter);
  if (lines.length === 0) throw new InputError('the file is empty');
  checkLayout(lines, options.delimiter !== undefined);
  const [{ fields: names }, ...body] = lines;
  if (body.length === 0 && names.length === 1 && /\.(csv|tsv|txt)$/i.test(names[0])) {
    throw new InputError(`readCsv takes a file's contents, not its name; read '${names[0]}' first`);
  }
  const stray = text.find((name) => !names.includes(name));
  if (stray !== undefined)
    throw new InputError(`text names no column '${stray}'; ${suggest(String(stray), names)}`);

  const numeric = names.map(
    (name, j) =>
      !text.includes(name) &&
      isNumeric(
        name,
        j,
        body.filter(({ fields }) => !missing.includes(fields[j])),
      ),
  );
  const toCell = (field: string, j: number): CsvRow[string] =>
    missing.includes(field) ? null : numeric[j] ? Number(field) : field;
  return body.map(({ fields }) => Object.fromEntries(fields.map((field, j) => [names[j], toCell(field, j)])));
}
