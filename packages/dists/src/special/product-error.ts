const SPLITTER = 2 ** 27 + 1;

/** a·b less its rounded value, exactly, unless that underflows (Dekker 1971). For |b| ≤ 1. */
export function productError(a: number, b: number): number {
  if (Math.abs(a) > 1e290) return productError(a / 2 ** 64, b) * 2 ** 64;
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
