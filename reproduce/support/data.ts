import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Matrix } from '@finetti/core';
import { type CsvOptions, type CsvRow, readCsv } from '@finetti/core/csv';

/** A published data set, kept as a CSV file with a header in the folder that FINETTI_DATA names. */
export interface DataSet {
  file: string;
  /** Where it is published, and what a reader needs to know to make the file. */
  source: string;
}

/** A data set is not on this machine. Whatever needs it is skipped, and the message says how to get it. */
export class MissingData extends Error {}

/** @throws MissingData if the file is not there. */
export function dataPath({ file, source }: DataSet): string {
  const folder = process.env.FINETTI_DATA;
  if (folder && existsSync(join(folder, file))) return join(folder, file);
  const where = folder ? `is not in ${folder}` : 'is needed, and FINETTI_DATA names no folder';
  throw new MissingData(`${file} ${where}. Source: ${source}`);
}

/** @throws MissingData if the file is not there. */
export function readData(set: DataSet, options?: CsvOptions): CsvRow[] {
  return readCsv(readFileSync(dataPath(set)), options);
}

/** The named columns, which must hold numbers; by default, all of them. */
export function numericColumns(rows: CsvRow[], names: string[] = Object.keys(rows[0])): Matrix {
  return Matrix.from(rows.map((row) => names.map((name) => row[name] as number)));
}

/** Runs `action`. If it lacks a data set, prints why and returns false. */
export async function unlessMissing(action: () => unknown): Promise<boolean> {
  try {
    await action();
    return true;
  } catch (error) {
    if (!(error instanceof MissingData)) throw error;
    console.log(`\nSkipped: ${error.message}`);
    return false;
  }
}
