import { parse } from 'csv-parse/sync';
import { looksNumeric } from '../design/table.js';
import { InputError } from '../errors.js';
import { describeValue } from '../format.js';

export interface Line {
  fields: string[];
  number: number;
}

const TITLE_HINT = ' (a title above the header must be removed)';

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

function findDelimiter(text: string): string {
  const header = /^(?:"[^"]*"|[^"\r\n])*/.exec(text.trimStart())?.[0].replace(/"[^"]*"/g, '') ?? '';
  const found = [',', ';', '\t'].filter((mark) => header.includes(mark));
  if (found.length < 2) return found[0] ?? (header.includes('|') ? '|' : ',');
  const marks = found.map((mark) => JSON.stringify(mark)).join(' and ');
  throw new InputError(
    `the header holds ${marks}; say which separates the columns with the delimiter option`,
  );
}

function split(text: string, delimiter: string): Line[] {
  if (text.includes('\0')) throw new InputError('the file is binary or UTF-16; save it as CSV in UTF-8');
  const lines: Line[] = [];
  try {
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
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

function checkLayout([header, ...body]: Line[]): void {
  const names = header.fields;
  const odd = body.find(({ fields }) => fields.length !== names.length);
  if (odd) {
    throw new InputError(
      `line ${odd.number} has ${odd.fields.length} fields, but the header on line ${header.number} has ${names.length}` +
        (odd === body[0] ? TITLE_HINT : ''),
    );
  }
  if (names.every(looksNumeric)) {
    throw new InputError(
      `line ${header.number} holds numbers, not names; add a first line that names the columns`,
    );
  }
}

/** The columns to read. Unnamed ones are skipped if they are empty, or are the row labels of R or pandas. */
export function namedColumns([header, ...body]: Line[]): number[] {
  const seen = new Set<string>();
  return header.fields.flatMap((name, j) => {
    if (name === '') {
      const cells = new Set(body.map(({ fields }) => fields[j]));
      if ((j === 0 && cells.size === body.length) || [...cells].every((cell) => cell === '')) return [];
      throw new InputError(
        `column ${j} has no name on line ${header.number}; name it or remove it${TITLE_HINT}`,
      );
    }
    if (seen.has(name)) throw new InputError(`the header names column '${name}' twice`);
    seen.add(name);
    return [j];
  });
}

/** The header and the rows, all with the same number of fields. */
export function readLines(input: unknown, delimiter?: string): Line[] {
  const text = decode(input).replace(/^\uFEFF/, '');
  // Excel's way to declare the delimiter. Its line break stays, for the line numbers.
  const declared = /^sep=(.)(?=[\r\n])/.exec(text);
  const table = text.slice(declared?.[0].length);
  const lines = split(table, delimiter ?? declared?.[1] ?? findDelimiter(table));
  if (lines.length === 0) throw new InputError('the file is empty');
  checkLayout(lines);
  return lines;
}
