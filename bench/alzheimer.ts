// The memory of a wide probit fit: 300 patients, and all pairwise interactions of their measurements.
import { dataPath } from '../reproduce/support/data.js';
import { ALZHEIMER } from '../reproduce/support/probit-data.js';
import type { AlzheimerRun } from './children/alzheimer.js';
import { runChild } from './support/memory.js';
import { duration, megabytes, printTable } from './support/report.js';

const LIMIT = 500e6;

const { rows, columns, stages, description } = runChild<AlzheimerRun>('alzheimer.ts', dataPath(ALZHEIMER));
printTable(
  `fitProbit on the Alzheimer data, ${rows} × ${columns}`,
  stages.map(({ name, seconds, peak, drawBytes }) => ({
    after: name,
    time: duration(seconds),
    peak: megabytes(peak),
    'besides the draws': megabytes(peak - drawBytes),
    target: megabytes(LIMIT),
    result: peak - drawBytes < LIMIT ? 'met' : 'missed',
  })),
  description,
  `Peaks are of the whole process, Node included. One p × p matrix would take ${megabytes(8 * columns ** 2)}.`,
);
