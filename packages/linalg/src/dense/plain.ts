// The twins of kernels/index.ts. They also serve sizes too small to be worth packing.
import type { View } from './view.js';

/** `'symmetric'` needs only the lower triangle of c. `'triangular'` says that b is zero above its diagonal. */
export type ProductShape = 'full' | 'symmetric' | 'triangular';

/** Row i of a times row j of b, over their first `depth` columns. */
function rowProduct(a: View, i: number, b: View, j: number, depth: number): number {
  const { data: x, columnStride: dx } = a;
  const { data: y, columnStride: dy } = b;
  let sum = 0;
  for (
    let k = 0, p = a.offset + i * a.rowStride, q = b.offset + j * b.rowStride;
    k < depth;
    k++, p += dx, q += dy
  ) {
    sum += x[p] * y[q];
  }
  return sum;
}

function position(a: View, i: number, j: number): number {
  return a.offset + i * a.rowStride + j * a.columnStride;
}

export function plainProduct(c: View, scale: number, a: View, b: View, shape: ProductShape): void {
  for (let i = 0; i < c.rows; i++) {
    for (let j = 0, end = shape === 'symmetric' ? i + 1 : c.columns; j < end; j++) {
      c.data[position(c, i, j)] += scale * rowProduct(a, i, b, j, shape === 'triangular' ? j + 1 : a.columns);
    }
  }
}

function substitute(lower: View, x: View, i: number, count: number): void {
  for (let j = 0; j < count; j++) {
    const at = position(x, i, j);
    x.data[at] = (x.data[at] - rowProduct(x, i, lower, j, j)) / lower.data[position(lower, j, j)];
  }
}

export function plainSolve(lower: View, x: View): void {
  for (let i = 0; i < x.rows; i++) substitute(lower, x, i, lower.rows);
}

export function plainFactor(a: View): number {
  for (let i = 0; i < a.rows; i++) {
    substitute(a, a, i, i);
    const pivot = a.data[position(a, i, i)] - rowProduct(a, i, a, i, i);
    if (!(pivot > 0)) return i;
    a.data[position(a, i, i)] = Math.sqrt(pivot);
  }
  return -1;
}
