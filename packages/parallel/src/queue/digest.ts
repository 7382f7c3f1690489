import { createHash } from 'node:crypto';

/**
 * A name for plain data that depends on its contents alone. V8's serialised bytes would not do: they differ with how
 * it happens to hold a number, so a restarted client would not know its own parts.
 */
export function digest(root: unknown): string {
  const hash = createHash('sha256');
  const seen = new Map<object, number>();
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) {
      const text = Object.is(value, -0) ? '-0' : String(value);
      return void hash.update(`${typeof value} ${text.length} ${text}`);
    }
    if (seen.has(value)) return void hash.update(`again ${seen.get(value)} `);
    seen.set(value, seen.size);
    hash.update(Object.prototype.toString.call(value));
    if (ArrayBuffer.isView(value)) {
      hash
        .update(`${value.byteLength} `)
        .update(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    } else if (value instanceof ArrayBuffer) visit(new Uint8Array(value));
    else if (value instanceof Date || value instanceof RegExp) visit(String(value.valueOf()));
    else if (Symbol.iterator in value) for (const item of value as Iterable<unknown>) visit(item);
    else Object.entries(value).flat().forEach(visit);
    hash.update(';');
  };
  visit(root);
  return hash.digest('hex').slice(0, 32);
}
