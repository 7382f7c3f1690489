/** From here on, `farMillsRatio` is right to 1e-11. */
export const FAR: f64 = 5;

// @inline
function horner(sum: v128, y: v128, next: f64): v128 {
  return f64x2.add(f64x2.mul(sum, y), f64x2.splat(next));
}

/** Φ(−x)/φ(x) for x ≥ FAR, by the 14th convergent of Laplace's continued fraction. */
// @inline
export function farMillsRatio(x: v128): v128 {
  const inverse = f64x2.div(f64x2.splat(1.0), x);
  const y = f64x2.mul(inverse, inverse);
  let above = horner(horner(horner(f64x2.splat(509985), y, 729330), y, 278019), y, 42300);
  above = horner(horner(horner(above, y, 2915), y, 90), y, 1);
  let below = horner(horner(horner(f64x2.splat(135135), y, 945945), y, 945945), y, 315315);
  below = horner(horner(horner(horner(below, y, 45045), y, 3003), y, 91), y, 1);
  return f64x2.div(f64x2.mul(above, inverse), below);
}
