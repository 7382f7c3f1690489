/** a + b·x in each lane. */
// @inline
function line(a: f64, b: f64, x: v128): v128 {
  return f64x2.add(f64x2.splat(a), f64x2.mul(f64x2.splat(b), x));
}

/** The logarithm of each lane, which must be positive, finite and not subnormal. */
// @inline
export function log(x: v128): v128 {
  // x = 2ᵉ·m with m in [√½, √2).
  const biased = i64x2.shr_u(i64x2.add(x, i64x2.sub(f64x2.splat(1.0), f64x2.splat(Math.SQRT1_2))), 52);
  const m = i64x2.sub(x, i64x2.shl(i64x2.sub(biased, i64x2.splat(1023)), 52));
  const e = f64x2.sub(v128.or(biased, f64x2.splat(4503599627370496.0)), f64x2.splat(4503599627371519.0));
  // log m = 2 atanh s, and |s| < 0.172.
  const s = f64x2.div(f64x2.sub(m, f64x2.splat(1.0)), f64x2.add(m, f64x2.splat(1.0)));
  const s2 = f64x2.mul(s, s);
  const s4 = f64x2.mul(s2, s2);
  let series = line(2.0 / 17, 2.0 / 19, s2);
  series = f64x2.add(line(2.0 / 13, 2.0 / 15, s2), f64x2.mul(s4, series));
  series = f64x2.add(line(2.0 / 9, 2.0 / 11, s2), f64x2.mul(s4, series));
  series = f64x2.add(line(2.0 / 5, 2.0 / 7, s2), f64x2.mul(s4, series));
  series = f64x2.add(line(2.0, 2.0 / 3, s2), f64x2.mul(s4, series));
  return f64x2.add(f64x2.mul(e, f64x2.splat(Math.LN2)), f64x2.mul(s, series));
}
