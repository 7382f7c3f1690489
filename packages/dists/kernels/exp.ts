/** a + b·x in each lane. */
// @inline
function term(a: f64, b: f64, x: v128): v128 {
  return f64x2.add(f64x2.splat(a), f64x2.mul(f64x2.splat(b), x));
}

/** The exponential of each lane, which must lie between −700 and 700. */
// @inline
export function exp(x: v128): v128 {
  // x = n·log 2 + r, with |r| < 0.347. Adding 1.5·2⁵² rounds n, and leaves it in the low bits.
  const shift = f64x2.splat(6755399441055744.0);
  const rounded = f64x2.add(f64x2.mul(x, f64x2.splat(Math.LOG2E)), shift);
  const n = f64x2.sub(rounded, shift);
  const coarse = f64x2.sub(x, f64x2.mul(n, f64x2.splat(0.6931471803691238)));
  const r = f64x2.sub(coarse, f64x2.mul(n, f64x2.splat(1.9082149292705877e-10)));
  const r2 = f64x2.mul(r, r);
  const r4 = f64x2.mul(r2, r2);
  const low = f64x2.add(term(1.0, 1.0 / 2, r), f64x2.mul(r2, term(1.0 / 6, 1.0 / 24, r)));
  const middle = f64x2.add(term(1.0 / 120, 1.0 / 720, r), f64x2.mul(r2, term(1.0 / 5040, 1.0 / 40320, r)));
  const high = f64x2.add(
    term(1.0 / 362880, 1.0 / 3628800, r),
    f64x2.mul(r2, term(1.0 / 39916800, 1.0 / 479001600, r)),
  );
  const series = f64x2.add(low, f64x2.mul(r4, f64x2.add(middle, f64x2.mul(r4, high))));
  return i64x2.add(f64x2.add(f64x2.splat(1.0), f64x2.mul(r, series)), i64x2.shl(rounded, 52));
}
