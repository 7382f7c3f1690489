// A unit lower triangular C that takes far less than d² to store and to apply. Δₖ = Σⱼ Cₖⱼxⱼ over j < k.
import type { MatrixData } from '@finetti/core/internal';
import { range, submatrix } from '@finetti/core/internal';
import { addScaled, dot, scaleColumns, scaleRows, times, transposeTimes } from '@finetti/linalg/internal';

/** Adds `matrix` times the rows from `from` on to those from `to` on. Rows beyond the d coordinates are scratch. */
export interface Product {
  readonly matrix: MatrixData;
  readonly from: number;
  readonly to: number;
}

/** Consecutive coordinates. The products leave in their rows what the earlier blocks add to Δ. */
export interface Block {
  readonly start: number;
  readonly products: readonly Product[];
  readonly triangle: MatrixData;
}

export interface BlockSlopes {
  readonly type: 'blocks';
  readonly dimension: number;
  readonly blocks: readonly Block[];
  /** The number of scratch rows, and whether they carry over from block to block. */
  readonly extra: number;
  readonly carry: boolean;
}

/** Δₖ is a combination of Δ + x at a few earlier coordinates: the first min(k, width) of row k. */
export interface SparseSlopes {
  readonly type: 'sparse';
  readonly dimension: number;
  readonly parents: Int32Array;
  readonly coefficients: MatrixData;
}

export type Slopes = BlockSlopes | SparseSlopes;

/** An order of the coordinates, their sds given the earlier ones, and the slopes in those units. */
export interface Factorisation {
  readonly order: Int32Array;
  readonly pivots: Float64Array;
  readonly slopes: Slopes;
}

/** Coordinates are taken this many at a time where the structure does not say. */
export const BLOCK = 32;

/** Where each block starts, and then the dimension. */
export function boundaries(slopes: Slopes): number[] {
  const { dimension } = slopes;
  if (slopes.type === 'blocks') return [...slopes.blocks.map(({ start }) => start), dimension];
  return Array.from({ length: Math.ceil(dimension / BLOCK) + 1 }, (_, b) => Math.min(b * BLOCK, dimension));
}

export const rowCount = (slopes: Slopes): number =>
  slopes.dimension + (slopes.type === 'blocks' ? slopes.extra : 0);

/** The multiplications in one product with C. */
export function costOf(slopes: Slopes): number {
  if (slopes.type === 'sparse') return 2 * slopes.parents.length;
  return slopes.blocks.reduce(
    (sum, { products, triangle }) =>
      products.reduce((more, { matrix }) => more + matrix.data.length, sum + triangle.data.length / 2),
    0,
  );
}

/** `choose` gets Δₖ and returns xₖ. `rows` is all that the earlier blocks have left. */
export function sweepBlock(
  slopes: Slopes,
  index: number,
  rows: Float64Array,
  choose: (k: number, shift: number) => number,
): void {
  if (slopes.type === 'sparse') {
    const {
      parents,
      coefficients: { columns: width, data },
    } = slopes;
    for (let k = index * BLOCK, end = Math.min(k + BLOCK, slopes.dimension); k < end; k++) {
      let shift = 0;
      for (let at = k * width, stop = at + Math.min(k, width); at < stop; at++)
        shift += data[at] * rows[parents[at]];
      rows[k] = shift + choose(k, shift);
    }
    return;
  }
  const {
    start,
    products,
    triangle: { rows: size, data },
  } = slopes.blocks[index];
  rows.fill(0, start, start + size);
  if (!slopes.carry) rows.fill(0, slopes.dimension);
  for (const { matrix, from, to } of products) {
    addScaled(rows, 1, times(matrix, rows.subarray(from, from + matrix.columns)), matrix.rows, to);
  }
  for (let k = 0; k < size; k++)
    rows[start + k] = choose(start + k, rows[start + k] + dot(data, rows, k, k * size, start));
}

export function sweep(slopes: Slopes, choose: (k: number, shift: number) => number): void {
  const rows = new Float64Array(rowCount(slopes));
  for (let index = 0, count = boundaries(slopes).length - 1; index < count; index++)
    sweepBlock(slopes, index, rows, choose);
}

/** The transposed sweep, from the last coordinate: `choose` gets Σᵢ Cᵢₖuᵢ over i > k, and returns uₖ. */
export function sweepBack(slopes: Slopes, choose: (k: number, pull: number) => number): void {
  const rows = new Float64Array(rowCount(slopes));
  if (slopes.type === 'sparse') {
    const {
      parents,
      coefficients: { columns: width, data },
    } = slopes;
    for (let k = slopes.dimension - 1; k >= 0; k--) {
      const total = rows[k] + choose(k, rows[k]);
      for (let at = k * width, stop = at + Math.min(k, width); at < stop; at++)
        rows[parents[at]] += data[at] * total;
    }
    return;
  }
  for (const {
    start,
    products,
    triangle: { rows: size, data },
  } of [...slopes.blocks].reverse()) {
    for (let k = size - 1; k >= 0; k--) {
      addScaled(rows, (rows[start + k] = choose(start + k, rows[start + k])), data, k, start, k * size);
    }
    for (const { matrix, from, to } of [...products].reverse()) {
      addScaled(rows, 1, transposeTimes(matrix, rows.subarray(to, to + matrix.rows)), matrix.columns, from);
    }
    if (!slopes.carry) rows.fill(0, slopes.dimension);
  }
}

/** Multiplies row k of the whole matrix by left[k] and column k by right[k], in place. */
export function scaleBlocks(
  { blocks, dimension }: BlockSlopes,
  left: Float64Array,
  right?: Float64Array,
): void {
  for (const { start, products, triangle } of blocks) {
    for (const { matrix, from, to } of [...products, { matrix: triangle, from: start, to: start }]) {
      if (to < dimension) scaleRows(matrix, left.subarray(to));
      if (right && from < dimension) scaleColumns(matrix, right.subarray(from));
    }
  }
}

/** A dense C in the same form. */
export function denseSlopes(c: MatrixData): BlockSlopes {
  const indices = range(c.rows);
  const blocks = Array.from({ length: Math.ceil(c.rows / BLOCK) }, (_, b): Block => {
    const [start, own] = [b * BLOCK, indices.subarray(b * BLOCK, (b + 1) * BLOCK)];
    return {
      start,
      products: b ? [{ matrix: submatrix(c, own, indices.subarray(0, start)), from: 0, to: start }] : [],
      triangle: submatrix(c, own),
    };
  });
  return { type: 'blocks', dimension: c.rows, blocks, extra: 0, carry: false };
}
