// Usage: alzheimer.ts FILE.csv
import { readFileSync } from 'node:fs';
import { design } from '@finetti/core';
import { readCsv } from '@finetti/core/csv';
import { formatEstimate, rowBlock } from '@finetti/core/internal';
import { fitProbit } from '@finetti/sun';
import { peakMemory } from '../support/memory.js';
import { timed } from '../support/timing.js';

export interface AlzheimerRun {
  rows: number;
  columns: number;
  stages: { name: string; seconds: number; peak: number; drawBytes: number }[];
  description: string;
}

const stages: AlzheimerRun['stages'] = [];
function stage<T>(name: string, action: () => T, drawBytes: (result: T) => number = () => 0): T {
  const { result, seconds } = timed(action);
  stages.push({ name, seconds, peak: peakMemory(), drawBytes: drawBytes(result) });
  return result;
}

const rows = 300;
const { X, y } = stage('readCsv and design', () =>
  design(readCsv(readFileSync(process.argv[2])), { response: 'impaired', interactions: 'pairs' }),
);
const fit = stage('fitProbit', () =>
  fitProbit({ X: rowBlock(X, 0, rows), y: y.subarray(0, rows) }, { seed: 1 }),
);
const draws = stage(
  'fit.draws',
  () => fit.draws,
  ({ data }) => data.byteLength,
);

const evidence = formatEstimate(fit.logEvidence, fit.logEvidenceError);
const description = [
  `${draws.rows} draws, method ${fit.diagnostics.method}; log evidence ${evidence}.`,
  ...fit.warnings,
].join('\n');
console.log(JSON.stringify({ rows, columns: X.columns, stages, description } satisfies AlzheimerRun));
