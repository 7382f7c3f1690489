// Moves matrices in and out of the layout that kernels/tile.ts describes. Positions are in doubles.
import { type View, block } from './view.js';

export function padded(size: number): number {
  return (size + 3) & ~3;
}

/** Writes `a` as panels of `depth` columns, padded with zeros. Returns the position after them. */
export function pack(a: View, memory: Float64Array, at: number, depth: number = padded(a.columns)): number {
  const { data, rows, columns, rowStride: down, columnStride: across } = a;
  // A strip of columns at a time keeps a transposed source in cache.
  const strip = Math.abs(across) === 1 ? columns : 8;
  const whole = rows & ~3;
  for (let first = 0; first < columns; first += strip) {
    const width = Math.min(strip, columns - first);
    for (let i = 0; i < whole; i += 4) {
      let from = a.offset + i * down + first * across;
      for (let to = at + i * depth + 4 * first, end = to + 4 * width; to < end; to += 4, from += across) {
        memory[to] = data[from];
        memory[to + 1] = data[from + down];
        memory[to + 2] = data[from + 2 * down];
        memory[to + 3] = data[from + 3 * down];
      }
    }
  }
  if (columns < depth) {
    for (let i = 0; i < whole; i += 4) memory.fill(0, at + i * depth + 4 * columns, at + (i + 4) * depth);
  }
  const end = at + padded(rows) * depth;
  memory.fill(0, at + whole * depth, end);
  for (let i = whole; i < rows; i++) {
    const to = at + whole * depth + i - whole;
    for (let k = 0; k < columns; k++) memory[to + 4 * k] = data[a.offset + i * down + k * across];
  }
  return end;
}

/** The inverse of `pack`. */
export function unpack(a: View, memory: Float64Array, at: number, depth: number = padded(a.columns)): void {
  const { data, rows, columns, columnStride } = a;
  for (let i = 0; i < rows; i++) {
    let from = at + (i & ~3) * depth + (i & 3);
    let to = a.offset + i * a.rowStride;
    for (let k = 0; k < columns; k++, from += 4, to += columnStride) data[to] = memory[from];
  }
}

/** The doubles that a packed triangle takes, which is also where the panel of row `size` starts. */
export function triangleLength(size: number): number {
  return (padded(size) * (padded(size) + 4)) / 2;
}

/** Writes a lower triangle, padded with the identity. Kernels ignore what lies above the diagonal. */
export function packTriangle(a: View, memory: Float64Array, at: number): void {
  for (let i = 0; i < a.rows; i += 4) pack(block(a, i, 0, 4, i + 4), memory, at + triangleLength(i), i + 4);
  for (let i = a.rows; i < padded(a.rows); i++) memory[at + triangleLength(i & ~3) + 4 * i + (i & 3)] = 1;
}

/** The inverse of `packTriangle`. It leaves rubbish just above the diagonal. */
export function unpackTriangle(a: View, memory: Float64Array, at: number): void {
  for (let i = 0; i < a.rows; i += 4) unpack(block(a, i, 0, 4, i + 4), memory, at + triangleLength(i), i + 4);
}
