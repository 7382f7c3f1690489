// The tilted proposal of src/tilting/tilt.ts for a batch at a time. Its twin is src/tilting/plain.ts.
// Proposals lie in panels of four (linalg's kernels/tile.ts), so that the shifts Δ are a matrix product.
import { log } from '../../dists/kernels/log';
import { subtractTile, trianglePanel } from '../../linalg/kernels/tile';
import { RECORD, SHIFT, STEP, STEP_COST } from '../src/tilting/layout';
import { drawCoordinate } from './coordinate';
import {
  apart,
  batch,
  dimension,
  factors,
  generator,
  innovations,
  place,
  records,
  shifts,
  slopes,
  stride,
  uniforms,
  weights,
} from './memory';
import { fillLattice, fillRandom } from './uniforms';

export { configure } from './memory';

let spent: f64 = 0;

/** Completes −Δ of coordinate k with the terms from its own tile. */
function gatherShifts(k: i32, count: i32): void {
  const start = k & ~3;
  const row = trianglePanel(slopes, k >> 2) + usize(32 * start + 8 * (k & 3));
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

/** Draws up to four coordinates from `start` on. `first` numbers the lattice points; if negative, they are random. */
function advance(start: i32, first: f64, live: i32): void {
  const count = (live + 3) & ~3;
  const zero = f64x2.splat(0.0);
  for (let i = 0, x = innovations; i < count; i += 4, x += stride) {
    const tile = x + usize(32 * start);
    for (let at = tile; at < tile + 128; at += 32) {
      v128.store(at, zero);
      v128.store(at, zero, 16);
    }
    subtractTile(trianglePanel(slopes, start >> 2), x, start, tile, 32);
  }
  for (let k = start; k < min(start + 4, dimension); k++) {
    const record = records + usize(8 * RECORD * k);
    if (first < 0) fillRandom(generator, uniforms, count);
    else fillLattice(f64.load(record, 8 * STEP), f64.load(record, 8 * SHIFT), first, uniforms, count);
    gatherShifts(k, count);
    drawCoordinate(k, count);
  }
  for (
    let sum = weights, product = factors, end = sum + usize(8 * count);
    sum < end;
    sum += 16, product += 16
  ) {
    v128.store(sum, f64x2.add(v128.load(sum), log(v128.load(product))));
    v128.store(product, f64x2.splat(1.0));
  }
}

/** Makes the proposals of `count` lattice points from `first` on, with their log weights. */
export function weigh(first: f64, count: i32): void {
  for (let at: usize = 0; at < usize(8 * batch); at += 16) {
    v128.store(weights + at, f64x2.splat(0.0));
    v128.store(factors + at, f64x2.splat(1.0));
  }
  for (let start = 0; start < dimension; start += 4) advance(start, first, count);
}

/** Copies the first `done` coordinates of a proposal, and its weight. */
function move(from: i32, to: i32, done: i32): void {
  f64.store(weights + usize(8 * to), f64.load(weights + usize(8 * from)));
  const gap = apart;
  for (
    let at = place(0, from), target = place(0, to), end = at + usize(32 * done);
    at < end;
    at += 32, target += 32
  ) {
    f64.store(target, f64.load(at));
    f64.store(target + gap, f64.load(at + gap));
  }
}

/**
 * Makes a batch of random proposals, and returns how many are accepted; they come first. Each starts with an
 * exponential credit. Its log weight can only fall, so it is dropped as soon as the credit is used up.
 */
export function accept(): i32 {
  fillRandom(generator, weights, batch);
  for (let at: usize = 0; at < usize(8 * batch); at += 16) {
    v128.store(weights + at, f64x2.neg(log(v128.load(weights + at))));
    v128.store(factors + at, f64x2.splat(1.0));
  }
  let live = batch;
  spent = 0;
  for (let start = 0; start < dimension && live > 0; start += 4) {
    advance(start, -1, live);
    spent += 4 * f64(live) * f64(start + 2 * STEP_COST);
    for (let i = live - 1; i >= 0; i--) {
      if (f64.load(weights + usize(8 * i)) > 0) continue;
      if (i < --live) move(live, i, start + 4);
    }
  }
  return live;
}

/** The work of the last `accept`, in multiplications. */
export function work(): f64 {
  return spent;
}
