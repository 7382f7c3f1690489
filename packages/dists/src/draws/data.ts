import { Matrix } from '@finetti/core';
import { type MatrixData, checkShape } from '@finetti/core/internal';
import { Draws, type DrawsOptions } from './draws.js';

/** What a saved state holds in place of a `Draws`, which the codec would take for a bare matrix. */
export interface DrawsData extends Required<DrawsOptions> {
  values: MatrixData;
}

/** Shares memory with `draws`. */
export function toDrawsData({ rows, columns, data, names, chains, independent }: Draws): DrawsData {
  return { values: new Matrix(rows, columns, data), names, chains, independent };
}

/** Shares memory with `data`. */
export function fromDrawsData({ values, names, chains, independent }: DrawsData): Draws {
  return new Draws(values, { names, chains, independent });
}

/** For a format's `check`: sound draws of `columns` parameters. */
export function checkDrawsData(name: string, data: DrawsData, columns: number): void {
  checkShape(name, data?.values, [data?.values?.rows, columns]);
  // Null, so that a missing field is refused and does not get its default.
  fromDrawsData(Object.assign({ names: null, chains: null, independent: null }, data));
}
