// A panel holds four rows of a matrix, column after column: element (r, k) is double 4k + r.

/** sum + a·b. Node 20 has no fused multiply-add. */
// @inline
function addTerm(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

// @inline
function subtractRow(at: usize, left: v128, right: v128): void {
  v128.store(at, f64x2.sub(v128.load(at), left));
  v128.store(at, f64x2.sub(v128.load(at, 16), right), 16);
}

/**
 * Subtracts a·bᵀ, over the first `depth` columns of two panels, from the 4 × 4 tile at `out`, whose rows are
 * `stride` bytes apart. Eight sums and their operands just fit the 16 registers of x64: unrolling spills them.
 */
export function subtractTile(a: usize, b: usize, depth: i32, out: usize, stride: usize): void {
  const zero = f64x2.splat(0.0);
  let s00 = zero, s01 = zero, s10 = zero, s11 = zero, s20 = zero, s21 = zero, s30 = zero, s31 = zero; // prettier-ignore
  for (const end = a + usize(32 * depth); a < end; a += 32, b += 32) {
    const left = v128.load(b);
    const right = v128.load(b, 16);
    let x = v128.load64_splat(a);
    s00 = addTerm(s00, x, left);
    s01 = addTerm(s01, x, right);
    x = v128.load64_splat(a, 8);
    s10 = addTerm(s10, x, left);
    s11 = addTerm(s11, x, right);
    x = v128.load64_splat(a, 16);
    s20 = addTerm(s20, x, left);
    s21 = addTerm(s21, x, right);
    x = v128.load64_splat(a, 24);
    s30 = addTerm(s30, x, left);
    s31 = addTerm(s31, x, right);
  }
  subtractRow(out, s00, s01);
  subtractRow(out + stride, s10, s11);
  subtractRow(out + 2 * stride, s20, s21);
  subtractRow(out + 3 * stride, s30, s31);
}

/** Where panel `index` of a lower triangle starts. Each panel ends with its diagonal tile. */
// @inline
export function trianglePanel(triangle: usize, index: i32): usize {
  return triangle + usize(64 * index * (index + 1));
}
