const MAX_TERMS = 10_000;

/** b₀ + a₁/(b₁ + a₂/(b₂ + …)), by the method of Lentz (1976). No partial value may vanish. */
export function continuedFraction(a: (k: number) => number, b: (k: number) => number): number {
  let value = b(0);
  for (let k = 1, c = value, d = 0; k < MAX_TERMS; k++) {
    const above = a(k);
    const beside = b(k);
    d = 1 / (beside + above * d);
    c = beside + above / c;
    value *= c * d;
    if (!(Math.abs(c * d - 1) > 2 * Number.EPSILON)) break;
  }
  return value;
}
