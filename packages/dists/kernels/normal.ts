// Lookups in the normal tables for many points at once: locate them all, then evaluate them all. The loops are
// short, so a processor overlaps many turns of each, which it cannot do when a lookup sits inside a long loop.
// A *slot* is 32 bytes for two points: their local variables, then the addresses of their pieces.
// WebAssembly has no gather, so the two lanes of a result are two functions of one point.
import { QUANTILE_LIMIT, QUANTILE_TABLE, TAIL_LIMIT, TAIL_TABLE } from '../src/special/table-layout';

export { QUANTILE_LIMIT } from '../src/special/table-layout';

/** Fills a slot for (Φ(−t), φ(t)). A t must not be negative, and stops at TAIL_LIMIT. */
// @inline
export function locateTail(slot: usize, t: v128): void {
  // Pieces are 2 wide in 64t. Adding 2⁵³ rounds that to an even number, and leaves its half in the low bits.
  const shift = f64x2.splat(9007199254740992.0 + TAIL_TABLE / 8);
  const scaled = f64x2.mul(f64x2.pmin(t, f64x2.splat(TAIL_LIMIT)), f64x2.splat(64.0));
  const rounded = f64x2.add(scaled, shift);
  v128.store(slot, f64x2.sub(scaled, f64x2.sub(rounded, shift)));
  v128.store(slot, i64x2.shl(rounded, 7), 16);
}

/** Fills a slot for (z, 1/φ(z)), where z = Φ⁻¹(q). A q must not be above 0.53, and stops at QUANTILE_LIMIT. */
// @inline
export function locateQuantile(slot: usize, q: v128): void {
  const inside = f64x2.pmax(q, f64x2.splat(QUANTILE_LIMIT));
  const rest = v128.or(v128.and(inside, i64x2.splat(0x0000ffffffffffff)), f64x2.splat(32.0));
  const origin = i64x2.splat(8 * QUANTILE_TABLE - 128 * 16 * (1023 - 64));
  v128.store(slot, f64x2.sub(rest, f64x2.splat(33.0)));
  v128.store(slot, i64x2.add(i64x2.shl(i64x2.shr_u(inside, 48), 7), origin), 16);
}

/** Every other term of a piece, from the one at `at`, by Horner's rule in x². */
// @inline
function alternate(at: usize, offset: usize, x2: v128): v128 {
  let sum = f64x2.add(v128.load(at + offset, 64), f64x2.mul(x2, v128.load(at + offset, 96)));
  sum = f64x2.add(v128.load(at + offset, 32), f64x2.mul(x2, sum));
  return f64x2.add(v128.load(at + offset), f64x2.mul(x2, sum));
}

// @inline
function evaluate(at: usize, x: v128): v128 {
  const x2 = f64x2.mul(x, x);
  return f64x2.add(alternate(at, 0, x2), f64x2.mul(x, alternate(at, 16, x2)));
}

/** Replaces each slot by its two points' pairs of values. There is at least one; they lie `stride` bytes apart. */
// @inline
export function evaluateSlots(start: usize, end: usize, stride: usize): void {
  let slot = start;
  do {
    const second = v128.load64_splat(slot, 8);
    v128.store(slot, evaluate(i32.load(slot, 16), v128.load64_splat(slot)));
    v128.store(slot, evaluate(i32.load(slot, 24), second), 16);
  } while ((slot += stride) < end);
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

/** Φ(−t) or Φ⁻¹(q) for the two points of an evaluated slot. */
// @inline
export function valuesOf(slot: usize): v128 {
  return firsts(v128.load(slot), v128.load(slot, 16));
}
