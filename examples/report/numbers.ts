/** `value` to the decimal place of the given significant digit of `unit`. */
export function roundLike(value: number, unit: number, digits: number = 2): string {
  const decimals = unit > 0 ? digits - 1 - Math.floor(Math.log10(unit)) : digits;
  const rounded = decimals < 0 ? Math.round(value / 10 ** -decimals) * 10 ** -decimals : value;
  return rounded
    .toFixed(Math.max(decimals, 0))
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');
}

/** An estimate with its error, if it has one: `−20.356 ± 0.012`. */
export function withError(value: number | undefined, error: number | undefined, digits: number = 2): string {
  if (value === undefined) return 'undefined';
  if (!error) return roundLike(value, Math.abs(value), 4);
  return `${roundLike(value, error, digits)} ± ${roundLike(error, error, digits)}`;
}

export function duration(seconds: number): string {
  return seconds < 1 ? `${Math.ceil(1000 * seconds)} ms` : `${seconds.toFixed(1)} s`;
}
