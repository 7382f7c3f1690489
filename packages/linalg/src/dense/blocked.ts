// Cuts work on views into pieces for the kernels, so that their memory stays under 10 MB at any size.
import { lazyKernel } from '@finetti/core/internal';
import { WASM } from '../wasm.generated.js';
import { pack, packTriangle, padded, triangleLength, unpack, unpackTriangle } from './panels.js';
import { type ProductShape, plainFactor, plainProduct, plainSolve } from './plain.js';
import { type View, block } from './view.js';

interface Exports {
  product(
    a: number,
    b: number,
    c: number,
    m: number,
    n: number,
    depth: number,
    band: number,
    reach: number,
  ): void;
  solve(triangle: number, n: number, x: number, m: number): void;
  factor(triangle: number, n: number): number;
}

const getKernel = /* @__PURE__ */ lazyKernel<Exports>(WASM);

const SIDE = 512;
const DEPTH = 128;
const TRIANGLE = 1280;
const SOLVE_ROWS = 32;
// The number of multiplications below which packing costs more than it saves.
const TINY = 1000;
const NO_LIMIT = 2 ** 30;

/** Adds `scale` times the row-major tile at the start of `memory` to c. */
function addTile(c: View, scale: number, memory: Float64Array, lowerOnly: boolean): void {
  const { data, columnStride } = c;
  const width = padded(c.columns);
  for (let i = 0; i < c.rows; i++) {
    const end = i * width + (lowerOnly ? i + 1 : c.columns);
    for (let from = i * width, to = c.offset + i * c.rowStride; from < end; from++, to += columnStride) {
      data[to] += scale * memory[from];
    }
  }
}

/** c += scale·a·bᵀ. */
export function addProduct(c: View, scale: number, a: View, b: View, shape: ProductShape = 'full'): void {
  const thin = Math.min(c.rows, c.columns) < 2 || c.rows * c.columns * a.columns < TINY;
  const kernel = thin ? undefined : getKernel();
  if (!kernel) return plainProduct(c, scale, a, b, shape);
  for (let i = 0; i < c.rows; i += SIDE) {
    for (let j = 0; j < (shape === 'symmetric' ? i + 1 : c.columns); j += SIDE) {
      const tile = block(c, i, j, SIDE, SIDE);
      const [m, n] = [padded(tile.rows), padded(tile.columns)];
      const lowerOnly = shape === 'symmetric' && i === j;
      const memory = kernel.reserve(m * n + (m + n) * DEPTH).fill(0, 0, m * n);
      for (let k = 0; k < (shape === 'triangular' ? j + tile.columns : a.columns); k += DEPTH) {
        const left = block(a, i, k, SIDE, DEPTH);
        const right = pack(left, memory, m * n);
        pack(block(b, j, k, SIDE, DEPTH), memory, right);
        const reach = shape === 'triangular' ? j - k + 4 : NO_LIMIT;
        kernel.exports.product(
          8 * m * n,
          8 * right,
          0,
          m,
          n,
          padded(left.columns),
          lowerOnly ? 0 : NO_LIMIT,
          reach,
        );
      }
      addTile(tile, -scale, memory, lowerOnly);
    }
  }
}

/** Replaces each row of x by L⁻¹ times it. What lies above the diagonal of `lower` is ignored. */
export function solveRows(lower: View, x: View): void {
  const n = lower.rows;
  const kernel = x.rows < 2 || x.rows * n * n < TINY ? undefined : getKernel();
  if (!kernel) return plainSolve(lower, x);
  if (n > TRIANGLE) {
    const half = padded(n >> 1);
    const [head, rest] = [block(x, 0, 0, x.rows, half), block(x, 0, half)];
    solveRows(block(lower, 0, 0, half, half), head);
    addProduct(rest, -1, head, block(lower, half, 0, n, half));
    return solveRows(block(lower, half, half), rest);
  }
  const at = triangleLength(n);
  const memory = kernel.reserve(at + SOLVE_ROWS * padded(n));
  packTriangle(lower, memory, 0);
  for (let i = 0; i < x.rows; i += SOLVE_ROWS) {
    const rows = block(x, i, 0, SOLVE_ROWS);
    pack(rows, memory, at);
    kernel.exports.solve(0, padded(n), 8 * at, padded(rows.rows));
    unpack(rows, memory, at);
  }
}

/** Replaces the lower triangle by its Cholesky factor. Returns the first row whose pivot is not positive, or −1. */
export function factorTriangle(a: View): number {
  const n = a.rows;
  const kernel = n ** 3 < 6 * TINY ? undefined : getKernel();
  if (!kernel) return plainFactor(a);
  if (n > TRIANGLE) {
    const half = padded(n >> 1);
    const [head, below, rest] = [
      block(a, 0, 0, half, half),
      block(a, half, 0, n, half),
      block(a, half, half),
    ];
    const early = factorTriangle(head);
    if (early >= 0) return early;
    solveRows(head, below);
    addProduct(rest, -1, below, below, 'symmetric');
    const late = factorTriangle(rest);
    return late < 0 ? late : half + late;
  }
  const memory = kernel.reserve(triangleLength(n));
  packTriangle(a, memory, 0);
  const failed = kernel.exports.factor(0, padded(n));
  unpackTriangle(a, memory, 0);
  return failed;
}
