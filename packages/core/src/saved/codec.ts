import { fromBase64, toBase64 } from '../base64.js';
import { checkCount } from '../checks/numbers.js';
import { isRecord } from '../checks/options.js';
import { InputError } from '../errors.js';
import { describeValue } from '../format.js';
import { type Json, decodeValue, encodeValue } from './values.js';

/** What `JSON.stringify(fit)` writes. */
export interface SavedFit {
  format: string;
  version: number;
  [field: string]: Json;
}

type Fields = Record<string, unknown>;

/** How one model's state, which is plain data, is saved. */
export interface SavedFormat<State> {
  /** `'probit'` is saved as `finetti/probit`. */
  readonly model: string;
  /** Element v − 1 upgrades version v to v + 1, so the current version is one more than the length. */
  readonly migrations: readonly ((old: Fields) => Fields)[];
  /** Throws if a loaded state lacks a field, or its shapes disagree. */
  check(state: State): void;
}

// The byte form: MAGIC, the header's length as a little-endian uint32, the header, and then the arrays.
const MAGIC = 'finetti\0';
const PREFIX = 12;
// V8's strings end at 2²⁹ − 24 characters, and base64 takes four for three bytes.
const MAX_JSON_BYTES = 3.9e8;

function encode<State>(
  format: SavedFormat<State>,
  state: State,
  store: (bytes: Uint8Array) => Json,
): SavedFit {
  const fields = encodeValue(state, store) as Record<string, Json>;
  if ('format' in fields || 'version' in fields)
    throw new InputError('a state cannot have a field called format or version');
  return { format: `finetti/${format.model}`, version: format.migrations.length + 1, ...fields };
}

/** Runs a step of loading, and reports any failure as damage. */
function attempt<T>(model: string, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new InputError(`the saved ${model} fit is damaged: ${reason}`, { cause });
  }
}

function decode<State>(
  format: SavedFormat<State>,
  json: unknown,
  load: (stored: unknown) => ArrayBuffer,
): State {
  const { format: name, version, ...fields } = isRecord(json) ? json : ({} as Fields);
  const current = format.migrations.length + 1;
  if (name !== `finetti/${format.model}`) {
    throw new InputError(
      `expected a saved fit of format 'finetti/${format.model}', got ${describeValue(name)}`,
    );
  }
  if (typeof version === 'number' && version > current) {
    throw new InputError(
      `this release opens '${name}' up to version ${current}, got version ${describeValue(version)}; upgrade finetti`,
    );
  }
  return attempt(format.model, () => {
    const done = checkCount('version', version) - 1;
    const saved = decodeValue(fields, load) as Fields;
    const state = format.migrations.slice(done).reduce((old, upgrade) => upgrade(old), saved) as State;
    format.check(state);
    return state;
  });
}

export function stateToJSON<State>(format: SavedFormat<State>, state: State): SavedFit {
  let total = 0;
  return encode(format, state, (bytes) => {
    total += bytes.length;
    if (total > MAX_JSON_BYTES)
      throw new InputError('this fit is too large for a string; save it with toBytes()');
    return toBase64(bytes);
  });
}

/** Opens the text that `JSON.stringify` wrote, or the object that `JSON.parse` makes of it. */
export function stateFromJSON<State>(format: SavedFormat<State>, json: unknown): State {
  if (ArrayBuffer.isView(json)) {
    throw new InputError(
      'fromJSON takes text, so read the file as UTF-8; for what toBytes() wrote, use fromBytes',
    );
  }
  // Trimming removes a byte-order mark.
  const parsed =
    typeof json === 'string' ? attempt<unknown>(format.model, () => JSON.parse(json.trim())) : json;
  return decode(format, parsed, (stored) => {
    if (typeof stored !== 'string') throw new InputError('an array has no bytes');
    return fromBase64(stored).buffer;
  });
}

export function stateToBytes<State>(format: SavedFormat<State>, state: State): Uint8Array {
  const arrays: Uint8Array[] = [];
  let size = 0;
  const json = encode(format, state, (bytes) => {
    arrays.push(bytes);
    size += bytes.length;
    return [size - bytes.length, size];
  });
  const header = new TextEncoder().encode(JSON.stringify(json));
  const out = new Uint8Array(PREFIX + header.length + size);
  out.set(new TextEncoder().encode(MAGIC));
  new DataView(out.buffer).setUint32(MAGIC.length, header.length, true);
  let offset = PREFIX;
  for (const bytes of [header, ...arrays]) {
    out.set(bytes, offset);
    offset += bytes.length;
  }
  return out;
}

export function stateFromBytes<State>(format: SavedFormat<State>, input: Uint8Array | ArrayBuffer): State {
  if (typeof input !== 'object') {
    throw new InputError(`fromBytes takes a Uint8Array, got ${describeValue(input)}; for JSON, use fromJSON`);
  }
  // A fresh view, because the slice of a Node Buffer would not copy.
  const bytes = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
  const text = (start: number, end: number): string => new TextDecoder().decode(bytes.subarray(start, end));
  if (bytes.length < PREFIX || text(0, MAGIC.length) !== MAGIC) {
    throw new InputError('these bytes were not written by toBytes(); for JSON, use fromJSON');
  }
  const body = PREFIX + new DataView(bytes.buffer, bytes.byteOffset).getUint32(MAGIC.length, true);
  const header = attempt<unknown>(format.model, () => JSON.parse(text(PREFIX, body)));
  return decode(format, header, (stored) => {
    const start = checkCount("an array's start", (stored as unknown[])[0], 0);
    const end = checkCount("an array's end", (stored as unknown[])[1], start);
    if (body + end > bytes.length) throw new InputError('it is cut short');
    return bytes.slice(body + start, body + end).buffer;
  });
}
