import { formatEstimate, formatNumber, formatTable } from '@finetti/core/internal';

/** One figure of ours, and the published one. */
export interface Comparison {
  quantity: string;
  ours: number | string;
  /** The standard error of ours. */
  error?: number;
  /** As printed, or what the paper says in words. */
  paper?: number | string;
}

function show({ ours, error }: Comparison): string {
  if (typeof ours === 'string') return ours;
  return error ? formatEstimate(ours, error) : formatNumber(ours);
}

/** Prints our figures beside the paper's, and then a note on any difference. */
export function compare(title: string, rows: readonly Comparison[], note?: string): void {
  const table = rows.map((row) => ({
    quantity: row.quantity,
    finetti: show(row),
    paper: String(row.paper ?? '–'),
  }));
  console.log(`\n${title}\n${formatTable(table, Infinity)}${note ? `\n${note}` : ''}`);
}

/** The largest difference between two vectors, each in its own one of `units` if those are given. */
export function largestGap(a: Float64Array, b: ArrayLike<number>, units?: Float64Array): number {
  return a.reduce((most, x, j) => Math.max(most, Math.abs(x - b[j]) / (units?.[j] ?? 1)), 0);
}
