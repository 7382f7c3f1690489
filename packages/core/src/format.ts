/** The key under which Node's `console.log` looks for an object's readable form. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** A number to a few significant digits, for messages and tables. */
export function formatNumber(x: number, digits: number = 4): string {
  if (!Number.isFinite(x) || (Number.isInteger(x) && Math.abs(x) < 1e9)) return String(x);
  const rounded = Number(x.toPrecision(digits));
  return Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e9 ? rounded.toExponential() : String(rounded);
}

/** An estimate and its error, both to the error's second digit: `-20.356 ± 0.012`. */
export function formatEstimate(value: number, error: number): string {
  const decimals = 1 - Math.floor(Math.log10(error));
  if (decimals >= 0 && decimals <= 8) return `${value.toFixed(decimals)} ± ${error.toFixed(decimals)}`;
  return `${formatNumber(value, 8)} ± ${formatNumber(error, 2)}`;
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
