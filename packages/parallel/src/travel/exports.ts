import { InputError, Matrix } from '@finetti/core';
import { describeValue, isRecord } from '@finetti/core/internal';

/** The code that a user's modules export, under names that every thread and machine gives it alike. */
export interface Exports {
  readonly names: ReadonlyMap<unknown, string>;
  readonly values: ReadonlyMap<string, unknown>;
}

const MAX_DEPTH = 8;

/** Whether `structuredClone` would give back the same kind of thing, so far as this one level goes. */
export function isData(value: object): boolean {
  if (typeof value === 'function') return false;
  if (Array.isArray(value) || ArrayBuffer.isView(value) || value instanceof Matrix) return true;
  if (/^\[object (Map|Set|Date|RegExp|ArrayBuffer)\]$/.test(Object.prototype.toString.call(value)))
    return true;
  // Not a comparison with Object.prototype, as notebooks and test runners have several.
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Names each function and class instance that can be reached from the modules, as in `model.target.gradient`. */
export function indexExports(modules: Record<string, object>): Exports {
  const [names, values] = [new Map<unknown, string>(), new Map<string, unknown>()];
  for (const [module, namespace] of Object.entries(modules)) {
    const seen = new Set<object>([namespace]);
    const queue: [value: object, name: string, depth: number][] = [[namespace, module, 0]];
    for (const [value, name, depth] of queue) {
      if (!isData(value)) {
        values.set(name, value);
        if (!names.has(value)) names.set(value, name);
      }
      if (depth === MAX_DEPTH || ArrayBuffer.isView(value)) continue;
      if (Array.isArray(value) && typeof value[0] === 'number') continue;
      // Sorted, because bundlers order a module's exports as they please.
      for (const key of Object.keys(value).sort()) {
        const item: unknown = Reflect.get(value, key);
        if (Object(item) !== item || seen.has(item as object)) continue;
        seen.add(item as object);
        queue.push([item as object, `${name}.${key}`, depth + 1]);
      }
    }
  }
  return { names, values };
}

/** Checks the `modules` option: an object, each of whose values passes `accepts`. */
export function checkModules<T>(
  modules: Record<string, T> = {},
  accepts: (value: unknown) => boolean,
  example: string,
): Record<string, T> {
  const wrong = isRecord(modules) ? Object.values(modules).filter((value) => !accepts(value)) : [modules];
  if (wrong.length === 0 && !(modules instanceof URL)) return { ...modules };
  throw new InputError(
    `modules must give each module a name, as in ${example}, got ${describeValue(wrong[0] ?? modules)}`,
  );
}
