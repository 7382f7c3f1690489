// A block of the structured slopes of src/structured/slopes.ts, for all particles. Its twin is src/particles/plain.ts.
import { subtractTile } from '../../linalg/kernels/tile';
import { PRODUCT } from '../src/tilting/layout';
import { advance, clearRows, drawShifted, foldFactors } from './advance';
import { apart, batch, innovations, place, shifts, stride, weights } from './memory';

/** Applies the products described from `table` to `tableEnd`, after clearing the block and `cleared` rows from `extra`. */
export function applyProducts(
  table: usize,
  tableEnd: usize,
  start: i32,
  size: i32,
  extra: i32,
  cleared: i32,
): void {
  for (let i = 0, x = innovations; i < batch; i += 4, x += stride) {
    clearRows(x + usize(32 * start), (size + 3) & ~3);
    clearRows(x + usize(32 * extra), cleared);
    for (let entry = table; entry < tableEnd; entry += 8 * PRODUCT) {
      let matrix = usize(f64.load(entry));
      const depth = i32(f64.load(entry, 16));
      const source = x + usize(32 * f64.load(entry, 24));
      let out = x + usize(32 * f64.load(entry, 32));
      for (
        const end = out + usize(32 * f64.load(entry, 8));
        out < end;
        out += 128, matrix += usize(32 * depth)
      ) {
        subtractTile(matrix, source, depth, out, 32);
      }
    }
  }
}

export function drawTriangle(triangle: usize, start: i32, end: i32, first: f64): void {
  for (let k = start; k < end; k += 4) advance(triangle, start, k, min(k + 4, end), false, first, batch);
}

/** Each coordinate has `width` pairs in `table`: the byte offset of a parent's row, and its slope. */
export function drawSparse(table: usize, width: i32, start: i32, end: i32, first: f64): void {
  for (let k = start; k < end; k++) {
    const row = table + usize(16 * width * k);
    for (
      let out = shifts, last = out + usize(8 * batch), y = innovations + apart;
      out < last;
      out += 32, y += stride
    ) {
      let left = f64x2.splat(0.0);
      let right = left;
      for (let at = row, stop = row + usize(16 * min(width, k)); at < stop; at += 16) {
        const parent = y + usize(i32.load(at));
        const slope = v128.load64_splat(at, 8);
        left = f64x2.sub(left, f64x2.mul(slope, v128.load(parent)));
        right = f64x2.sub(right, f64x2.mul(slope, v128.load(parent, 16)));
      }
      v128.store(out, left);
      v128.store(out, right, 16);
    }
    drawShifted(k, first, batch);
    if ((k & 3) === 3 || k === end - 1) foldFactors(batch);
  }
}

/** Adds residual·x̃ over the block to the log weights. */
export function addResiduals(residuals: usize, start: i32, end: i32): void {
  for (let i = 0; i < batch; i += 4) {
    const out = weights + usize(8 * i);
    let left = v128.load(out);
    let right = v128.load(out, 16);
    for (let k = start, x = place(start, i); k < end; k++, x += 32) {
      const residual = v128.load64_splat(residuals + usize(8 * k));
      left = f64x2.add(left, f64x2.mul(residual, v128.load(x)));
      right = f64x2.add(right, f64x2.mul(residual, v128.load(x, 16)));
    }
    v128.store(out, left);
    v128.store(out, right, 16);
  }
}
