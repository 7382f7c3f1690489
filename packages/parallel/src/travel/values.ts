import { InputError, Matrix } from '@finetti/core';
import { PoolError } from '../pool/error.js';
import { type Exports, indexExports, isData } from './exports.js';

const [EXPORT, MATRIX] = ['finetti.export', 'finetti.matrix'];

/** Copies arrays, maps, sets and plain objects, putting in whatever `replace` returns in place of a value. */
function rewrite(root: unknown, replace: (value: object) => unknown): unknown {
  const copies = new Map<object, unknown>();
  const visit = (item: unknown): unknown => {
    if (Object(item) !== item || ArrayBuffer.isView(item)) return item;
    const value = item as object;
    const known = copies.get(value) ?? replace(value);
    const keep = <T>(copy: T): T => (copies.set(value, copy), copy);
    if (known !== undefined) return keep(known);
    if (Array.isArray(value)) {
      const copy = keep<unknown[]>([]);
      for (const element of value) copy.push(visit(element));
      return copy;
    }
    if (value instanceof Map) {
      const copy = keep(new Map());
      for (const [key, element] of value) copy.set(visit(key), visit(element));
      return copy;
    }
    if (value instanceof Set) {
      const copy = keep(new Set());
      for (const element of value) copy.add(visit(element));
      return copy;
    }
    if (value instanceof Date || value instanceof RegExp || value instanceof ArrayBuffer) return value;
    // Spreading first makes a key called __proto__ an ordinary one.
    const copy = keep<Record<string, unknown>>({ ...value });
    for (const key of Object.keys(copy)) copy[key] = visit(copy[key]);
    return copy;
  };
  return visit(root);
}

function refuse(value: object, given: Record<string, unknown>, example: string): never {
  const path = indexExports({ '': given }).names.get(value)?.slice(1);
  const kind = typeof value === 'function' ? 'a function' : `an instance of ${value.constructor?.name}`;
  const name = /[A-Za-z_$][\w$]*$/.exec(path ?? '')?.[0] ?? 'f';
  throw new InputError(
    `${path ?? 'a part of the arguments'} is ${kind}, which cannot be sent to a worker. Export it, or an object that holds it, from a module:
  export const ${name} = …; // in model.js
Then import it from there, and give the pool and its workers that module:
  modules: ${example}`,
  );
}

/**
 * Makes the function that readies a value for `structuredClone`: the user's code becomes its exported name.
 *
 * @param given - The caller's arguments, by name, to say which of them cannot travel.
 */
export function packer(
  exports: Exports,
  given: Record<string, unknown>,
  example: string,
): (value: unknown) => unknown {
  return (root) =>
    rewrite(root, (value) => {
      if (value instanceof Matrix) return { [MATRIX]: [value.rows, value.columns, value.data] };
      if (isData(value)) return undefined;
      return { [EXPORT]: exports.names.get(value) ?? refuse(value, given, example) };
    });
}

/** The inverse of packing. A name is only ever looked up, so a message cannot reach code that was not exported. */
export function unpack(root: unknown, exports: Exports): unknown {
  return rewrite(root, (value) => {
    if (MATRIX in value) return new Matrix(...(Reflect.get(value, MATRIX) as [number, number, Float64Array]));
    if (!(EXPORT in value)) return undefined;
    const name = String(Reflect.get(value, EXPORT));
    if (exports.values.has(name)) return exports.values.get(name);
    throw new PoolError(
      `a worker does not have ${name.replace(/@\w+/, '')}; start it with the same modules as the pool, and restart it when one of them changes`,
    );
  });
}
