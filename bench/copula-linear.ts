// The cost of a density of one column as its rows grow tenfold. With --full, a million rows are tuned too.
import type { Measured } from './children/copula-linear.js';
import { runChild } from './support/memory.js';
import { duration, megabytes, printTable } from './support/report.js';
import { QUICK } from './support/timing.js';

function measure(title: string, settings: 'fixed' | 'default', sizes: number[]): void {
  const runs = sizes.map((rows) => runChild<Measured>('copula-linear.ts', rows, settings));
  printTable(
    title,
    runs.map(({ fit, queries, rho, bytes }, k) => ({
      n: String(sizes[k]),
      fit: duration(fit),
      growth: k > 0 ? `${(fit / runs[k - 1].fit).toFixed(1)}×` : '–',
      '200 densities': duration(queries),
      rho: rho.toFixed(3),
      memory: megabytes(bytes),
      'under 1 GB': bytes < 1e9 ? 'met' : 'missed',
    })),
  );
}

const SIZES = [1e4, 1e5, 1e6];
measure('fitCopulaDensity, n × 1, one order at a fixed ρ', 'fixed', SIZES.slice(0, QUICK ? 2 : 3));
measure(
  'The same with default options',
  'default',
  SIZES.slice(0, process.argv.includes('--full') ? 3 : QUICK ? 1 : 2),
);
