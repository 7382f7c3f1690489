// Sources of uniforms, strictly between 0 and 1.

// @inline
function rotate(x: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(x, bits), i32x4.shr_u(x, 32 - bits));
}

/** From four xoshiro128** generators, one in each lane, whose 64 bytes of `state` the caller seeds. */
export function fillRandom(state: usize, out: usize, count: i32): void {
  let s0 = v128.load(state);
  let s1 = v128.load(state, 16);
  let s2 = v128.load(state, 32);
  let s3 = v128.load(state, 48);
  for (const end = out + usize(8 * count); out < end; out += 16) {
    const turned = rotate(i32x4.add(s1, i32x4.shl(s1, 2)), 7);
    const bits = i32x4.add(turned, i32x4.shl(turned, 3));
    v128.store(
      out,
      f64x2.sub(v128.or(i64x2.shr_u(bits, 12), f64x2.splat(1.0)), f64x2.splat(0.9999999999999999)),
    );
    const shifted = i32x4.shl(s1, 9);
    s2 = v128.xor(s2, s0);
    s3 = v128.xor(s3, s1);
    s1 = v128.xor(s1, s2);
    s0 = v128.xor(s0, s3);
    s2 = v128.xor(s2, shifted);
    s3 = rotate(s3, 11);
  }
  v128.store(state, s0);
  v128.store(state, s1, 16);
  v128.store(state, s2, 32);
  v128.store(state, s3, 48);
}

/** One coordinate of the points of src/importance/lattice.ts, from point `first` on. */
export function fillLattice(step: f64, shift: f64, first: f64, out: usize, count: i32): void {
  let index = f64x2(first, first + 1);
  for (const end = out + usize(8 * count); out < end; out += 16) {
    const x = f64x2.add(f64x2.mul(index, f64x2.splat(step)), f64x2.splat(shift));
    const part = f64x2.sub(x, f64x2.floor(x));
    const folded = f64x2.abs(f64x2.sub(f64x2.add(part, part), f64x2.splat(1.0)));
    v128.store(
      out,
      f64x2.add(f64x2.mul(folded, f64x2.splat(0.9999999999999998)), f64x2.splat(1.1102230246251565e-16)),
    );
    index = f64x2.add(index, f64x2.splat(2.0));
  }
}
