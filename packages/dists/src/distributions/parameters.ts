import { InputError } from '@finetti/core';
import { checkOptions, isRecord } from '@finetti/core/internal';

/**
 * `checkOptions`, with a cure for each name that other libraries use. The nearest name in spelling would mislead:
 * for a gamma's scale, it is shape.
 *
 * @param cures - Keyed by mistaken names, with spaces between. A cure is the right name, or else a clause.
 */
export function checkParameters<T extends object>(
  family: string,
  parameters: T,
  known: readonly (keyof T & string)[],
  cures: Record<string, string>,
): void {
  for (const key of isRecord(parameters) ? Object.keys(parameters) : []) {
    if ((known as readonly string[]).includes(key)) continue;
    const cure = Object.entries(cures).find(([names]) => names.split(' ').includes(key))?.[1];
    if (cure === undefined) continue;
    throw new InputError(
      `${family} has no option '${key}'; ${cure.includes(' ') ? cure : `pass it as ${cure}`}`,
    );
  }
  checkOptions(family, parameters, known);
}
