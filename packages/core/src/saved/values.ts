import { isRecord } from '../checks/options.js';
import { InputError } from '../errors.js';
import { describeValue } from '../format.js';
import { Matrix, isMatrixData } from '../matrix.js';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const ARRAYS = { Float64Array, Int32Array, Uint32Array, Uint8Array };
const SPECIAL_NUMBERS = ['-0', 'Infinity', '-Infinity', 'NaN'];

/**
 * Rewrites what JSON would lose as objects tagged by `$`: typed arrays, matrices, infinities, −0 and an
 * undefined element. `store` decides where the (little-endian) bytes of a typed array go.
 */
export function encodeValue(value: unknown, store: (bytes: Uint8Array) => Json): Json {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (value === undefined) return { $: 'undefined' };
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { $: 'number', value: '-0' };
    return Number.isFinite(value) ? value : { $: 'number', value: String(value) };
  }
  if (Array.isArray(value)) return Array.from(value, (item) => encodeValue(item, store));
  if (ArrayBuffer.isView(value) && Object.hasOwn(ARRAYS, Reflect.get(value, Symbol.toStringTag))) {
    const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    return { $: Reflect.get(value, Symbol.toStringTag), bytes: store(bytes) };
  }
  if (isMatrixData(value) && Object.keys(value).length === 3) {
    return { $: 'Matrix', rows: value.rows, columns: value.columns, data: encodeValue(value.data, store) };
  }
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (!isRecord(value) || kind !== 'Object') throw new InputError(`cannot save a value of type ${kind}`);
  const entries = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]): [string, Json] => [key, encodeValue(item, store)]);
  return '$' in value ? { $: 'entries', entries } : Object.fromEntries(entries);
}

/** The inverse of `encodeValue`. `load` returns a fresh copy of the stored bytes. */
export function decodeValue(json: unknown, load: (stored: unknown) => ArrayBuffer): unknown {
  if (Array.isArray(json)) return json.map((item) => decodeValue(item, load));
  if (!isRecord(json)) return json;
  const decodeEntries = (entries: [string, unknown][]): unknown =>
    Object.fromEntries(entries.map(([key, item]) => [key, decodeValue(item, load)]));
  const tag = json.$;
  if (tag === undefined) return decodeEntries(Object.entries(json));
  if (tag === 'entries') return decodeEntries(json.entries as [string, unknown][]);
  if (tag === 'undefined') return undefined;
  if (tag === 'number' && SPECIAL_NUMBERS.includes(json.value as string)) return Number(json.value);
  if (tag === 'Matrix') {
    return new Matrix(
      json.rows as number,
      json.columns as number,
      (decodeValue(json.data, load) ?? null) as Float64Array,
    );
  }
  if (Object.hasOwn(ARRAYS, tag as string)) return new ARRAYS[tag as keyof typeof ARRAYS](load(json.bytes));
  throw new InputError(`cannot read a value tagged ${describeValue(tag)}`);
}
