/** The key under which Node's `console.log` looks for an object's readable form. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** A number to a few significant digits, for messages and tables. */
export function formatNumber(x: number, digits: number = 4): string {
  if (!Number.isFinite(x) || (Number.isInteger(x) && Math.abs(x) < 1e9)) return String(x);
  const rounded = Number(x.toPrecision(digits));
  return Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e9 ? rounded.toExponential() : String(rounded);
}

/** An estimate and its error, both to the error's second digit: `-20.356 ± 0.012`. An exact one stands alone. */
export function formatEstimate(value: number, error: number | undefined): string {
  // A smaller error is only rounding.
  if (!error || !Number.isFinite(value) || error < 1e-12 * Math.abs(value)) return formatNumber(value, 8);
  if (error === Infinity) return `${formatNumber(value)} ± Infinity`;
  const exponent = (x: number): number => Number(x.toExponential().split('e')[1]);
  const rounded = Number(error.toPrecision(2));
  const last = exponent(rounded) - 1;
  const show = (x: number): string => {
    if (last >= -8 && last <= 0) return x.toFixed(-last);
    if (last > 0 && Math.max(Math.abs(value), error) < 1e9)
      return String(Math.round(x / 10 ** last) * 10 ** last);
    return x === 0 || exponent(x) < last ? '0' : x.toExponential(exponent(x) - last);
  };
  return `${show(value)} ± ${show(rounded)}`;
}

/** A count and its noun: `1 chain`, `4 chains`. */
export function formatCount(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Any value, briefly, for the "got …" of an error message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `'${value.length > 40 ? `${value.slice(0, 40)}…` : value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The first few items, separated by commas. */
export function formatList(items: readonly string[], limit: number = 12): string {
  return items.slice(0, limit).join(', ') + (items.length > limit ? `, … (${items.length} in all)` : '');
}

/** Tidy rows as aligned text, cut off after `limit` rows. */
export function formatTable(rows: readonly object[], limit: number = 12): string {
  if (rows.length === 0) return '';
  const show = (cell: unknown): string =>
    typeof cell === 'number' ? formatNumber(cell) : String(cell ?? '');
  const shown = rows.slice(0, limit);
  const header = [...new Set(shown.flatMap(Object.keys))];
  const lines = [header, ...shown.map((row) => header.map((key) => show(Reflect.get(row, key))))];
  const widths = header.map((_, j) => Math.max(...lines.map((line) => line[j].length)));
  const text = lines.map((line) =>
    line.map((cell, j) => (j === 0 ? cell.padEnd(widths[j]) : cell.padStart(widths[j]))).join('  '),
  );
  if (rows.length > limit) text.push(`… and ${rows.length - limit} more`);
  return text.join('\n');
}
