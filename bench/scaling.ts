// Time and memory at a usual size, and at ten times that.
import type { WorkloadRun } from './children/workload.js';
import { runChild } from './support/memory.js';
import { duration, megabytes, printTable } from './support/report.js';
import { QUICK } from './support/timing.js';
import { WORKLOADS } from './support/workloads.js';

const only = new RegExp(process.argv.find((argument) => argument.startsWith('--only='))?.slice(7) ?? '');
const sizesOf = (name: string, usual: number): number[] =>
  !only.test(name) ? [] : QUICK ? [usual] : [usual, 10 * usual];

const rows = WORKLOADS.flatMap(({ name, usual }, index) =>
  sizesOf(name, usual).map((n) => {
    const { result, seconds, before, peak } = runChild<WorkloadRun>('workload.ts', index, n);
    return {
      call: name,
      n,
      time: duration(seconds),
      peak: megabytes(peak),
      added: megabytes(peak - before),
      outcome: result,
    };
  }),
);
printTable(
  'The first call in a new process, with default options',
  rows,
  'Times include compiling the code. The peak is of the whole process; added is its rise during the call.',
);
