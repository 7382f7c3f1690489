// Usage: workload.ts INDEX SIZE
import { peakMemory } from '../support/memory.js';
import { timed } from '../support/timing.js';
import { WORKLOADS } from '../support/workloads.js';

export interface WorkloadRun {
  result?: string | void;
  seconds: number;
  /** The peak memory before the call, and after it. */
  before: number;
  peak: number;
}

const [index, size] = process.argv.slice(2).map(Number);
const call = WORKLOADS[index].prepare(size);
const before = peakMemory();
console.log(JSON.stringify({ ...timed(call), before, peak: peakMemory() } satisfies WorkloadRun));
