// Dense kernels on panels (see tile.ts). Sizes are multiples of 4. The twins are in src/dense/plain.ts.
import { subtractTile, trianglePanel } from './tile';

/**
 * c −= a·bᵀ, with c row-major. Tile (i, j) is skipped when j > i + `band`, and uses only the first
 * j + `reach` columns, which is how symmetric and triangular products save half their work.
 */
export function product(
  a: usize,
  b: usize,
  c: usize,
  m: i32,
  n: i32,
  depth: i32,
  band: i32,
  reach: i32,
): void {
  for (let i = 0; i < m; i += 4) {
    for (let j = 0; j < n && j <= i + band; j += 4) {
      const used = min(depth, j + reach);
      if (used <= 0) continue;
      subtractTile(
        a + usize(8 * i * depth),
        b + usize(8 * j * depth),
        used,
        c + usize(8 * (i * n + j)),
        usize(8 * n),
      );
    }
  }
}

/** One step of forward substitution for the four rows of panel `x`: their columns 4j to 4j + 3. */
function substitute(triangle: usize, j: i32, x: usize): void {
  const panel = trianglePanel(triangle, j);
  const diagonal = panel + usize(128 * j);
  const tile = x + usize(128 * j);
  subtractTile(panel, x, 4 * j, tile, 32);
  for (let half = tile; half < tile + 32; half += 16) {
    const x0 = f64x2.div(v128.load(half), v128.load64_splat(diagonal));
    let x1 = f64x2.sub(v128.load(half, 32), f64x2.mul(x0, v128.load64_splat(diagonal, 8)));
    let x2 = f64x2.sub(v128.load(half, 64), f64x2.mul(x0, v128.load64_splat(diagonal, 16)));
    let x3 = f64x2.sub(v128.load(half, 96), f64x2.mul(x0, v128.load64_splat(diagonal, 24)));
    x1 = f64x2.div(x1, v128.load64_splat(diagonal, 40));
    x2 = f64x2.sub(x2, f64x2.mul(x1, v128.load64_splat(diagonal, 48)));
    x3 = f64x2.sub(x3, f64x2.mul(x1, v128.load64_splat(diagonal, 56)));
    x2 = f64x2.div(x2, v128.load64_splat(diagonal, 80));
    x3 = f64x2.sub(x3, f64x2.mul(x2, v128.load64_splat(diagonal, 88)));
    v128.store(half, x0);
    v128.store(half, x1, 32);
    v128.store(half, x2, 64);
    v128.store(half, f64x2.div(x3, v128.load64_splat(diagonal, 120)), 96);
  }
}

/** Replaces each of the `m` rows at `x` by L⁻¹ times it. */
export function solve(triangle: usize, n: i32, x: usize, m: i32): void {
  for (let j = 0; 4 * j < n; j++) {
    for (let i = 0; i < m; i += 4) substitute(triangle, j, x + usize(8 * i * n));
  }
}

/** Factorises the diagonal tile of panel `j`. Returns the row whose pivot is not positive, or −1. */
function factorDiagonal(triangle: usize, j: i32): i32 {
  const panel = trianglePanel(triangle, j);
  const tile = panel + usize(128 * j);
  subtractTile(panel, panel, 4 * j, tile, 32);
  for (let c: usize = 0; c < 4; c++) {
    let pivot: f64 = 1;
    for (let r = c; r < 4; r++) {
      let sum = f64.load(tile + 32 * c + 8 * r);
      for (let k: usize = 0; k < c; k++)
        sum -= f64.load(tile + 32 * k + 8 * r) * f64.load(tile + 32 * k + 8 * c);
      if (r === c) {
        if (!(sum > 0)) return 4 * j + i32(c);
        pivot = Math.sqrt(sum);
      }
      f64.store(tile + 32 * c + 8 * r, r === c ? pivot : sum / pivot);
    }
  }
  return -1;
}

// Panels that are finished together, so that each earlier panel is read into cache once for them all.
const GROUP = 8;

/** Cholesky factorisation in place. Returns the first row whose pivot is not positive, or −1. */
export function factor(triangle: usize, n: i32): i32 {
  for (let first = 0; 4 * first < n; first += GROUP) {
    const end = min(first + GROUP, n / 4);
    for (let j = 0; j < end; j++) {
      const failed = j < first ? -1 : factorDiagonal(triangle, j);
      if (failed >= 0) return failed;
      for (let i = max(first, j + 1); i < end; i++) substitute(triangle, j, trianglePanel(triangle, i));
    }
  }
  return -1;
}
