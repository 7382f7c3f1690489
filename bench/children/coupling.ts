// Usage: coupling.ts walk|pump REPLICATES DRAWS
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { unbiasedEstimate } from '@finetti/mcmc-coupling';
import { PUMP, PUMP_RUN } from '../../reproduce/support/pump.js';
import { peakMemory } from '../support/memory.js';
import { WALK_RUN, WALK_TARGET } from '../support/targets.js';

export interface CouplingRun {
  peak: number;
  /** Bytes put on the heap for each step, whether or not they were freed. */
  allocated: number;
}

const [target, settings] = process.argv[2] === 'pump' ? [PUMP, PUMP_RUN] : [WALK_TARGET, WALK_RUN];
const [replicates, draws] = process.argv.slice(3).map(Number);
// The first steps are interpreted, which boxes every number.
unbiasedEstimate(target, { ...settings, replicates: 2000, progress: false });
const profiler = new GCProfiler();
const before = getHeapStatistics().used_heap_size;
profiler.start();
const { diagnostics } = unbiasedEstimate(target, {
  ...settings,
  replicates,
  draws,
  seed: 1,
  progress: false,
});
const grown = getHeapStatistics().used_heap_size - before;
const freed = profiler
  .stop()
  .statistics.reduce(
    (sum, gc) => sum + gc.beforeGC.heapStatistics.usedHeapSize - gc.afterGC.heapStatistics.usedHeapSize,
    0,
  );
const allocated = (grown + freed) / (replicates * diagnostics.meanCost);
console.log(JSON.stringify({ peak: peakMemory(), allocated } satisfies CouplingRun));
