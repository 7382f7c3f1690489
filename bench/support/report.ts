import { formatNumber, formatTable } from '@finetti/core/internal';

export function duration(seconds: number): string {
  return seconds < 1 ? `${formatNumber(1000 * seconds, 3)} ms` : `${formatNumber(seconds, 3)} s`;
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6)} MB`;
}

/** The last columns of a row: how many times faster finetti is, and whether that is enough. */
export function verdict(ratio: number, target?: number): Record<string, string> {
  return {
    ratio: `${formatNumber(ratio, 3)}×`,
    target: target === undefined ? '–' : `${target}×`,
    result: target === undefined ? '–' : ratio >= target ? 'met' : 'missed',
  };
}

export function printTable(title: string, rows: readonly object[], ...notes: string[]): void {
  if (rows.length > 0) console.log([title, formatTable(rows, Infinity), ...notes].join('\n'));
}

/** A time means nothing if the answer is wrong, so a disagreement fails the run. */
export function checkAgreement(what: string, difference: number, limit: number): void {
  if (Math.abs(difference) <= limit) return;
  console.error(`DISAGREEMENT in ${what}: ${formatNumber(difference)}, where the limit is ${limit}`);
  process.exitCode = 1;
}
