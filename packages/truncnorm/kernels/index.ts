// The tilted proposal of src/tilting/tilt.ts for a batch at a time. Its twin is src/tilting/plain.ts.
// Proposals lie in panels of four (linalg's kernels/tile.ts), so that the shifts Δ are a matrix product.
import { log } from '../../dists/kernels/log';
import { QUANTILE_LIMIT, TAIL_LIMIT, lowerQuantile, tail } from '../../dists/kernels/normal';
import { subtractTile, trianglePanel } from '../../linalg/kernels/tile';
import { LOG_MASS, LOWER, MEAN, RECORD, SHIFT, STEP, STEP_COST, UPPER } from '../src/tilting/layout';
import { uniforms } from './random';

/** The full-precision step, for far tails and thin intervals. It returns the deviation and stores its term. */
declare function preciseStep(k: i32, shift: f64, u: f64, term: usize): f64;

let dimension: i32 = 0;
let batch: i32 = 0;
let slopes: usize = 0;
let records: usize = 0;
let generator: usize = 0;
/** A double for each proposal in each of: log weight, product of masses, uniform, and two tail masses. */
let columns: usize = 0;
/** Panels of x̃, and of the deviations Δ + x̃. */
let innovations: usize = 0;
let deviations: usize = 0;
let stride: usize = 0;
let spent: f64 = 0;

export function configure(
  d: i32,
  size: i32,
  c: usize,
  sites: usize,
  state: usize,
  work: usize,
  x: usize,
  y: usize,
  panel: usize,
): void {
  dimension = d;
  batch = size;
  slopes = c;
  records = sites;
  generator = state;
  columns = work;
  innovations = x;
  deviations = y;
  stride = panel;
}

/** Where coordinate 0 of proposal i lies within an array of panels. */
// @inline
function lane(i: i32, panel: usize): usize {
  return usize(i >> 2) * panel + usize(8 * (i & 3));
}

function fillLattice(k: i32, first: f64, count: i32): void {
  const record = records + usize(8 * RECORD * k);
  const step = v128.load64_splat(record, 8 * STEP);
  const shift = v128.load64_splat(record, 8 * SHIFT);
  let index = f64x2(first, first + 1);
  for (let at = columns + usize(16 * batch), end = at + usize(8 * count); at < end; at += 16) {
    const x = f64x2.add(f64x2.mul(index, step), shift);
    const part = f64x2.sub(x, f64x2.floor(x));
    const folded = f64x2.abs(f64x2.sub(f64x2.add(part, part), f64x2.splat(1.0)));
    v128.store(
      at,
      f64x2.add(f64x2.mul(folded, f64x2.splat(0.9999999999999998)), f64x2.splat(1.1102230246251565e-16)),
    );
    index = f64x2.add(index, f64x2.splat(2.0));
  }
}

function fillRandom(count: i32): void {
  const state = generator;
  for (let at = columns + usize(16 * batch), end = at + usize(8 * count); at < end; at += 16) {
    v128.store(at, uniforms(state));
  }
}

/** Stores Φ(−|limit − Δ|), with the sign of limit − Δ, for each proposal. `x` holds −Δ. */
function fillTails(limit: f64, x: usize, out: usize, count: i32): void {
  const panel = stride;
  for (let i = 0; i < count; i += 2, out += 16) {
    const a = f64x2.add(f64x2.splat(limit), v128.load(x + lane(i, panel)));
    const mass = tail(f64x2.pmin(f64x2.splat(TAIL_LIMIT), f64x2.abs(a)));
    v128.store(out, v128.or(mass, v128.and(a, f64x2.splat(-0.0))));
  }
}

/** Redoes coordinate k of proposal i at full precision. */
function redo(k: i32, i: i32): void {
  const x = innovations + usize(32 * k) + lane(i, stride);
  const weight = columns + usize(8 * i);
  const term = weight + usize(24 * batch);
  const shift = -f64.load(x);
  const deviation = preciseStep(k, shift, f64.load(weight + usize(16 * batch)), term);
  f64.store(weight, f64.load(weight) + f64.load(term));
  f64.store(x, deviation - shift);
  f64.store(x + deviations - innovations, deviation);
}

/** Draws coordinate k of each proposal, where `innovations` holds −Δ. */
function drawCoordinate(k: i32, count: i32): void {
  const record = records + usize(8 * RECORD * k);
  const x = innovations + usize(32 * k);
  const column = usize(8 * batch);
  const upper = f64.load(record, 8 * UPPER);
  const bounded = upper < Infinity;
  fillTails(f64.load(record, 8 * LOWER), x, columns + 3 * column, count);
  if (bounded) fillTails(upper, x, columns + 4 * column, count);
  const one = f64x2.splat(1.0);
  const panel = stride;
  const apart = deviations - innovations;
  for (let i = 0, at = columns; i < count; i += 2, at += 16) {
    const u = v128.load(at + 2 * column);
    const a = v128.load(at + 3 * column);
    const b = bounded ? v128.load(at + 4 * column) : f64x2.splat(0.0);
    // The masses above and below each limit. Of each pair, the smaller has full relative precision.
    const aNegative = i64x2.shr_s(a, 63);
    const aTail = f64x2.abs(a);
    const aBody = f64x2.sub(one, aTail);
    const below = v128.bitselect(aTail, aBody, aNegative);
    let mass = v128.bitselect(aBody, aTail, aNegative);
    let above = b;
    let sound = i64x2.splat(-1);
    if (bounded) {
      const bNegative = i64x2.shr_s(b, 63);
      const bTail = f64x2.abs(b);
      above = v128.bitselect(f64x2.sub(one, bTail), bTail, bNegative);
      mass = v128.bitselect(f64x2.sub(bTail, aTail), f64x2.sub(mass, bTail), bNegative);
      sound = f64x2.gt(mass, f64x2.mul(f64x2.splat(1e-4), f64x2.add(aTail, bTail)));
    }
    const p = f64x2.add(below, f64x2.mul(u, mass));
    const q = f64x2.add(above, f64x2.mul(f64x2.sub(one, u), mass));
    const smaller = f64x2.pmin(p, q);
    if (!i64x2.all_true(v128.and(sound, f64x2.ge(smaller, f64x2.splat(QUANTILE_LIMIT))))) {
      redo(k, i);
      redo(k, i + 1);
      continue;
    }
    const z = v128.xor(lowerQuantile(smaller), v128.and(f64x2.lt(q, p), f64x2.splat(-0.0)));
    const slot = x + lane(i, panel);
    const minusShift = v128.load(slot);
    const mean = v128.load64_splat(record, 8 * MEAN);
    const innovation = f64x2.sub(z, mean);
    v128.store(slot, innovation);
    v128.store(slot + apart, f64x2.sub(innovation, minusShift));
    const linear = f64x2.sub(f64x2.mul(mean, minusShift), v128.load64_splat(record, 8 * LOG_MASS));
    v128.store(at, f64x2.add(v128.load(at), linear));
    v128.store(at + column, f64x2.mul(v128.load(at + column), mass));
  }
}

/** Takes the innovation of coordinate j out of −Δ of coordinate k, both within one tile. */
function passOn(j: i32, k: i32, count: i32): void {
  const slope = v128.load64_splat(trianglePanel(slopes, k >> 2) + usize(32 * j + 8 * (k & 3)));
  const panel = stride;
  const apart = usize(32 * (k - j));
  for (let i = 0, at = innovations + usize(32 * j); i < count; i += 4, at += panel) {
    v128.store(at + apart, f64x2.sub(v128.load(at + apart), f64x2.mul(slope, v128.load(at))));
    v128.store(at + apart, f64x2.sub(v128.load(at + apart, 16), f64x2.mul(slope, v128.load(at, 16))), 16);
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
    for (let j = start; j < k; j++) passOn(j, k, count);
    if (first < 0) fillRandom(count);
    else fillLattice(k, first, count);
    drawCoordinate(k, count);
  }
  const column = usize(8 * batch);
  for (let at = columns, end = at + usize(8 * count); at < end; at += 16) {
    v128.store(at, f64x2.add(v128.load(at), log(v128.load(at + column))));
    v128.store(at + column, f64x2.splat(1.0));
  }
}

function clearWeights(): void {
  for (let at = columns, end = at + usize(8 * batch); at < end; at += 8) {
    f64.store(at, 0);
    f64.store(at + usize(8 * batch), 1);
  }
}

/** Makes the proposals of `count` lattice points from `first` on, with their log weights. */
export function weigh(first: f64, count: i32): void {
  clearWeights();
  for (let start = 0; start < dimension; start += 4) advance(start, first, count);
}

function move(from: i32, to: i32, done: i32): void {
  f64.store(columns + usize(8 * to), f64.load(columns + usize(8 * from)));
  const apart = deviations - innovations;
  let target = innovations + lane(to, stride);
  for (
    let at = innovations + lane(from, stride), end = at + usize(32 * done);
    at < end;
    at += 32, target += 32
  ) {
    f64.store(target, f64.load(at));
    f64.store(target + apart, f64.load(at + apart));
  }
}

/**
 * Makes a batch of random proposals, and returns how many are accepted; they come first. Each starts with an
 * exponential credit. Its log weight can only fall, so it is dropped as soon as the credit is used up.
 */
export function accept(): i32 {
  clearWeights();
  for (let at = columns, end = at + usize(8 * batch); at < end; at += 16) {
    v128.store(at, f64x2.neg(log(uniforms(generator))));
  }
  let live = batch;
  spent = 0;
  for (let start = 0; start < dimension && live > 0; start += 4) {
    advance(start, -1, live);
    spent += 4 * f64(live) * f64(start + STEP_COST);
    for (let i = live - 1; i >= 0; i--) {
      if (f64.load(columns + usize(8 * i)) > 0) continue;
      if (i < --live) move(live, i, start + 4);
    }
  }
  return live;
}

/** The work of the last `accept`, in multiplications. */
export function work(): f64 {
  return spent;
}
