// Draws a few coordinates of every proposal. Proposals lie in panels of four (linalg's kernels/tile.ts), so that the
// shifts Δ are a matrix product. Until it is drawn, a coordinate's place holds −Δ.
import { log } from '../../dists/kernels/log';
import { subtractTile, trianglePanel } from '../../linalg/kernels/tile';
import { RECORD, SHIFT, STEP } from '../src/tilting/layout';
import { drawCoordinate } from './coordinate';
import {
  batch,
  factors,
  generator,
  innovations,
  place,
  records,
  shifts,
  stride,
  uniforms,
  weights,
} from './memory';
import { fillLattice, fillRandom } from './uniforms';

// @inline
export function clearRows(at: usize, rows: i32): void {
  for (const end = at + usize(32 * rows); at < end; at += 32) {
    v128.store(at, f64x2.splat(0.0));
    v128.store(at, f64x2.splat(0.0), 16);
  }
}

export function resetWeights(): void {
  for (let at: usize = 0; at < usize(8 * batch); at += 16) {
    v128.store(weights + at, f64x2.splat(0.0));
    v128.store(factors + at, f64x2.splat(1.0));
  }
}

/** Completes −Δ of coordinate k with the terms from `start` on, whose slopes lie 32 bytes apart from `row`. */
function gatherShifts(row: usize, start: i32, k: i32, count: i32): void {
  const own = usize(32 * (k - start));
  const panel = stride;
  for (
    let out = shifts, end = out + usize(8 * count), tile = place(start, 0);
    out < end;
    out += 32, tile += panel
  ) {
    let left = v128.load(tile + own);
    let right = v128.load(tile + own, 16);
    for (let j: usize = 0; j < own; j += 32) {
      const slope = v128.load64_splat(row + j);
      left = f64x2.sub(left, f64x2.mul(slope, v128.load(tile + j)));
      right = f64x2.sub(right, f64x2.mul(slope, v128.load(tile + j, 16)));
    }
    v128.store(out, left);
    v128.store(out, right, 16);
  }
}

/** Draws coordinate k from the shifts. `first` numbers the lattice points; if negative, they are random. */
export function drawShifted(k: i32, first: f64, count: i32): void {
  const record = records + usize(8 * RECORD * k);
  if (first < 0) fillRandom(generator, uniforms, count);
  else fillLattice(f64.load(record, 8 * STEP), f64.load(record, 8 * SHIFT), first, uniforms, count);
  drawCoordinate(k, count);
}

/** Moves the running products into the log weights. It must follow every fourth coordinate, before they underflow. */
export function foldFactors(count: i32): void {
  for (
    let sum = weights, product = factors, end = sum + usize(8 * count);
    sum < end;
    sum += 16, product += 16
  ) {
    v128.store(sum, f64x2.add(v128.load(sum), log(v128.load(product))));
    v128.store(product, f64x2.splat(1.0));
  }
}

/**
 * Draws the coordinates from `start` to `end`, four at most. `triangle` holds the slopes from coordinate `origin`
 * on. Unless `fresh`, their places already hold the terms from the coordinates before that.
 */
export function advance(
  triangle: usize,
  origin: i32,
  start: i32,
  end: i32,
  fresh: bool,
  first: f64,
  live: i32,
): void {
  const count = (live + 3) & ~3;
  const panel = trianglePanel(triangle, (start - origin) >> 2);
  for (let i = 0, x = innovations; i < count; i += 4, x += stride) {
    const tile = x + usize(32 * start);
    if (fresh) clearRows(tile, 4);
    subtractTile(panel, x + usize(32 * origin), start - origin, tile, 32);
  }
  for (let k = start; k < end; k++) {
    gatherShifts(panel + usize(32 * (start - origin) + 8 * (k - start)), start, k, count);
    drawShifted(k, first, count);
  }
  foldFactors(count);
}

/** Copies the rows from `start` to `end` of a proposal, both innovations and deviations `gap` bytes after them. */
export function copyRows(from: i32, to: i32, start: i32, end: i32, gap: usize): void {
  for (
    let at = place(start, from), target = place(start, to), last = place(end, from);
    at < last;
    at += 32, target += 32
  ) {
    f64.store(target, f64.load(at));
    f64.store(target + gap, f64.load(at + gap));
  }
}
