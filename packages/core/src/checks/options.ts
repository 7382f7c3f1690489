import { InputError } from '../errors.js';
import { describeValue, formatList } from '../format.js';

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}

/** Ends an error about an unknown name: the nearest known one if any is close, and otherwise all of them. */
export function suggest(name: string, known: readonly string[]): string {
  const typed = name.toLowerCase().slice(0, 100);
  let nearest: string | undefined;
  let least = Math.max(2, Math.ceil(typed.length / 2));
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    const shortened =
      Math.min(typed.length, lower.length) >= 3 && (lower.startsWith(typed) || typed.startsWith(lower));
    const distance = Math.min(editDistance(typed, lower), shortened ? 1.5 : Infinity);
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest === undefined ? `choose from ${formatList(known, 20)}` : `did you mean '${nearest}'?`;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** Checks that `options` is an object that has only known keys. `owner` is what receives it. */
export function checkOptions<T extends object>(
  owner: string,
  options: T,
  known: readonly (keyof T & string)[],
): void {
  if (!isRecord(options)) {
    throw new InputError(`${owner} takes an object { ${known.join(', ')} }, got ${describeValue(options)}`);
  }
  for (const key of Object.keys(options)) {
    if (!(known as readonly string[]).includes(key)) {
      throw new InputError(`${owner} has no option '${key}'; ${suggest(key, known)}`);
    }
  }
}

export function checkChoice<const T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new InputError(`${name} cannot be ${describeValue(value)}; ${suggest(String(value), choices)}`);
}

export function checkBoolean(name: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw new InputError(`${name} must be true or false, got ${describeValue(value)}`);
}
