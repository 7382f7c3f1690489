const SPLITTER = 2 ** 27 + 1;

/** a·b less its rounded value, exactly, unless that underflows (Dekker 1971). |b| must be below 1e290. */
export function productError(a: number, b: number): number {
  if (Math.abs(a) > 1e290 && Number.isFinite(a)) return productError(a / 2 ** 64, b) * 2 ** 64;
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The relative error that rounding leaves in a·b ≈ c, as (ab − c)/c. It is 0 where that cannot be found. */
export function relativeProductError(a: number, b: number, c: number): number {
  const error = (a * b - c + productError(a, b)) / c;
  return Math.abs(error) < Number.EPSILON && c > 1e-280 ? error : 0;
}
