// Four xoshiro128** generators, one in each lane, whose 64 bytes of state the caller seeds.

// @inline
function rotate(x: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(x, bits), i32x4.shr_u(x, 32 - bits));
}

/** Two uniforms of 52 bits, strictly between 0 and 1. */
// @inline
export function uniforms(state: usize): v128 {
  const s0 = v128.load(state);
  const s1 = v128.load(state, 16);
  const s2 = v128.xor(v128.load(state, 32), s0);
  const s3 = v128.xor(v128.load(state, 48), s1);
  v128.store(state, v128.xor(s0, s3));
  v128.store(state, v128.xor(s1, s2), 16);
  v128.store(state, v128.xor(s2, i32x4.shl(s1, 9)), 32);
  v128.store(state, rotate(s3, 11), 48);
  const turned = rotate(i32x4.add(s1, i32x4.shl(s1, 2)), 7);
  const bits = i32x4.add(turned, i32x4.shl(turned, 3));
  return f64x2.sub(v128.or(i64x2.shr_u(bits, 12), f64x2.splat(1.0)), f64x2.splat(0.9999999999999999));
}
