// A density of one column, and 200 queries of it.
import { fitCopulaDensity } from '@finetti/copula-updates';
import { peakMemory } from '../support/memory.js';
import { gaussianMatrix } from '../support/problems.js';
import { timed } from '../support/timing.js';

export interface Measured {
  fit: number;
  queries: number;
  rho: number;
  bytes: number;
}

const [size, settings] = process.argv.slice(2);
const data = gaussianMatrix(Number(size), 1).data.map((x, i) => (i % 3 ? x : x + 5));
const fixed = settings === 'fixed' ? { rho: 0.95, permutations: 1 } : {};
const { result, seconds } = timed(() => fitCopulaDensity(data, { ...fixed, seed: 1, progress: false }));
const queries = timed(() => result.pdf(Array.from({ length: 200 }, (_, k) => k / 16 - 4))).seconds;
const measured: Measured = { fit: seconds, queries, rho: result.rho as number, bytes: peakMemory() };
console.log(JSON.stringify(measured));
