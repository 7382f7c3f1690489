// Data for the probit models, shared by the reproductions and the benchmarks.
import { readFileSync } from 'node:fs';
import { type Design, type Matrix, design } from '@finetti/core';
import { type CsvRow, readCsv } from '@finetti/core/csv';
import { rowBlock } from '@finetti/core/internal';
import { type DataSet, readData } from './data.js';

/** One of the small sets in examples/data, which are always there. */
export function readExample(file: string): CsvRow[] {
  return readCsv(readFileSync(new URL(`../../examples/data/${file}`, import.meta.url)));
}

/** Carcinoma against the other types, unscaled, as in Durante (2019). */
export function cushings(): Design {
  const rows = readExample('cushings.csv').map(({ Type, ...rest }) => ({ ...rest, carcinoma: Type === 'c' }));
  return design(rows, { response: 'carcinoma', scale: false });
}

export const ALZHEIMER: DataSet = {
  file: 'alzheimer-csf.csv',
  source:
    "AlzheimerDisease in R's AppliedPredictiveModeling (Craig-Schapiro et al. 2011): the predictors, and the diagnosis as impaired (0 or 1)",
};

type Part = { X: Matrix; y: Float64Array };

/** Predictors of sd 0.5 and all their pairs, as in Fasano (2021): 300 rows to fit, and 33 to predict. */
export function alzheimer(): { train: Part; test: Part } {
  const { X, y } = design(readData(ALZHEIMER), { response: 'impaired', interactions: 'pairs' });
  const part = (from: number, to: number): Part => ({ X: rowBlock(X, from, to), y: y.slice(from, to) });
  return { train: part(0, 300), test: part(300, X.rows) };
}
