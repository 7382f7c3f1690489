// Data for the probit models, shared by the reproductions and the benchmarks.
import { readFileSync } from 'node:fs';
import { type Design, design } from '@finetti/core';
import { type CsvRow, readCsv } from '@finetti/core/csv';

/** One of the small sets in examples/data, which are always there. */
export function readExample(file: string): CsvRow[] {
  return readCsv(readFileSync(new URL(`../../examples/data/${file}`, import.meta.url)));
}

/** Carcinoma against the other types, unscaled, as in Durante (2019). */
export function cushings(): Design {
  const rows = readExample('cushings.csv').map(({ Type, ...rest }) => ({ ...rest, carcinoma: Type === 'c' }));
  return design(rows, { response: 'carcinoma', scale: false });
}
