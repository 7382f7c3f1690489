// Lookups in the normal tables, for any package's kernels. WebAssembly has no gather, so the two lanes of a
// result are two functions of one point; `firsts` and `seconds` regroup the results of two points.
import { QUANTILE_TABLE, TAIL_TABLE } from '../src/special/table-layout';

export { QUANTILE_LIMIT, TAIL_LIMIT } from '../src/special/table-layout';

/** Estrin's scheme on one piece. Both lanes of `x` hold the same point. */
// @inline
function piece(at: usize, x: v128): v128 {
  const x2 = f64x2.mul(x, x);
  const a = f64x2.add(v128.load(at), f64x2.mul(x, v128.load(at, 16)));
  const b = f64x2.add(v128.load(at, 32), f64x2.mul(x, v128.load(at, 48)));
  const c = f64x2.add(v128.load(at, 64), f64x2.mul(x, v128.load(at, 80)));
  const d = f64x2.add(v128.load(at, 96), f64x2.mul(x, v128.load(at, 112)));
  const low = f64x2.add(a, f64x2.mul(x2, b));
  const high = f64x2.add(c, f64x2.mul(x2, d));
  return f64x2.add(low, f64x2.mul(f64x2.mul(x2, x2), high));
}

/** (a₀, b₀). */
// @inline
export function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

/** (a₁, b₁). */
// @inline
export function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** (Φ(−t), φ(t)) at the t in lane `lane`, a constant. Both lanes of `t` must lie in [0, TAIL_LIMIT]. */
// @inline
export function tailAndDensity(t: v128, lane: i32): v128 {
  // Adding 2⁵² rounds 32t, and leaves it in the low bits.
  const shift = f64x2.splat(4503599627370496.0);
  const scaled = f64x2.mul(t, f64x2.splat(32.0));
  const rounded = f64x2.add(scaled, shift);
  const half = f64x2.sub(scaled, f64x2.sub(rounded, shift));
  const x = f64x2.add(half, half);
  const index = lane === 0 ? i32x4.extract_lane(rounded, 0) : i32x4.extract_lane(rounded, 2);
  return piece(usize(8 * TAIL_TABLE + (index << 7)), lane === 0 ? firsts(x, x) : seconds(x, x));
}

/** (z, 1/φ(z)) for z = Φ⁻¹(q), at the q in lane `lane`. Both lanes of `q` must lie in [QUANTILE_LIMIT, 0.53]. */
// @inline
export function quantileAndSlope(q: v128, lane: i32): v128 {
  // The exponent and four bits of mantissa choose the piece. The other bits, under exponent 5, lie in [32, 34).
  const rest = v128.or(v128.and(q, i64x2.splat(0x0000ffffffffffff)), f64x2.splat(32.0));
  const x = f64x2.sub(rest, f64x2.splat(33.0));
  const high = lane === 0 ? i32x4.extract_lane(q, 1) : i32x4.extract_lane(q, 3);
  const index = (high >>> 16) - 16 * (1023 - 64);
  return piece(usize(8 * QUANTILE_TABLE + (index << 7)), lane === 0 ? firsts(x, x) : seconds(x, x));
}

/** Φ(−t) in each lane, for t in [0, TAIL_LIMIT]. */
// @inline
export function tail(t: v128): v128 {
  return firsts(tailAndDensity(t, 0), tailAndDensity(t, 1));
}

/** Φ⁻¹(q) in each lane, for q in [QUANTILE_LIMIT, 0.53]. */
// @inline
export function lowerQuantile(q: v128): v128 {
  return firsts(quantileAndSlope(q, 0), quantileAndSlope(q, 1));
}
