import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { Fit } from '@finetti/core/internal';

interface Loader<T> {
  fromJSON(json: string | object): T;
  fromBytes(bytes: Uint8Array): T;
}

/**
 * Checks that `fit` survives JSON and bytes, and returns what the golden file opens as. A golden file never
 * changes; to write that of a new format version, run the test once with WRITE_GOLDEN=1.
 */
export function expectSavedForm<T extends Fit>(loader: Loader<T>, fit: T, golden: URL): T {
  for (const copy of [loader.fromJSON(JSON.stringify(fit)), loader.fromBytes(fit.toBytes())]) {
    expect(copy.toJSON()).toEqual(fit.toJSON());
    expect(String(copy)).toBe(String(fit));
  }
  if (process.env.WRITE_GOLDEN && !existsSync(golden)) writeFileSync(golden, `${JSON.stringify(fit)}\n`);
  return loader.fromJSON(readFileSync(golden, 'utf8'));
}
