// Limits that differ between proposals: stretched by a Student-t's radius, or narrowed by the walls of a polytope.
// The twin of this is in src/tilting/plain.ts.
import {
  ANCHOR,
  DETAILS,
  DISTANCE,
  HIGH,
  LOW,
  OFFSET,
  RATE,
  RECORD,
  WALLS,
  WALL_HEAD,
} from '../src/tilting/layout';
import {
  details,
  dimension,
  highs,
  lowers,
  lows,
  masses,
  place,
  records,
  shifts,
  stretches,
  stride,
  uppers,
  weights,
} from './memory';

/** Stores in `masses` the slack of a wall, from the first `terms` innovations. */
function measure(wall: usize, terms: i32, bytes: usize): void {
  const slopes = wall + 8 * WALL_HEAD;
  const reach = v128.load64_splat(wall, 8);
  const slack = v128.load64_splat(wall);
  const one = f64x2.splat(1.0);
  for (let at: usize = 0, tile = place(0, 0); at < bytes; at += 32, tile += stride) {
    let left = f64x2.add(slack, f64x2.mul(reach, f64x2.sub(v128.load(stretches + at), one)));
    let right = f64x2.add(slack, f64x2.mul(reach, f64x2.sub(v128.load(stretches + at, 16), one)));
    for (let j: usize = 0; j < usize(8 * terms); j += 8) {
      const slope = v128.load64_splat(slopes + j);
      left = f64x2.add(left, f64x2.mul(slope, v128.load(tile + 4 * j)));
      right = f64x2.add(right, f64x2.mul(slope, v128.load(tile + 4 * j, 16)));
    }
    v128.store(masses + at, left);
    v128.store(masses + at, right, 16);
  }
}

function narrow(wall: usize, k: i32, offset: v128, bytes: usize): void {
  measure(wall, k, bytes);
  const below = f64.load(wall + usize(8 * (WALL_HEAD + k))) > 0;
  for (let at: usize = 0; at < bytes; at += 16) {
    const center = f64x2.sub(offset, v128.load(shifts + at));
    const slack = v128.load(masses + at);
    if (below) v128.store(lows + at, f64x2.pmax(v128.load(lows + at), f64x2.sub(center, slack)));
    else v128.store(highs + at, f64x2.pmin(v128.load(highs + at), f64x2.add(center, slack)));
  }
}

/** A proposal with no room left gets the weight 0, and goes on without limits. */
function closeEmpty(distance: v128, bytes: usize): void {
  const never = f64x2.splat(-Infinity);
  for (let at: usize = 0; at < bytes; at += 16) {
    const open = f64x2.lt(v128.load(lows + at), v128.load(highs + at));
    const low = v128.bitselect(v128.load(lows + at), never, open);
    const high = v128.bitselect(v128.load(highs + at), f64x2.neg(never), open);
    const origin = f64x2.add(distance, v128.load(shifts + at));
    v128.store(weights + at, v128.bitselect(v128.load(weights + at), never, open));
    v128.store(lows + at, low);
    v128.store(highs + at, high);
    v128.store(lowers + at, f64x2.add(origin, low));
    v128.store(uppers + at, f64x2.add(origin, high));
  }
}

/** Sets the limits of coordinate k in each proposal. Returns whether there can be an upper one. */
export function placeLimits(k: i32, bytes: usize): bool {
  const record = records + usize(8 * RECORD * k);
  const detail = details + usize(8 * DETAILS * k);
  const anchor = v128.load64_splat(detail, 8 * ANCHOR);
  const rate = v128.load64_splat(detail, 8 * RATE);
  const distance = v128.load64_splat(detail, 8 * DISTANCE);
  const low = v128.load64_splat(record, 8 * LOW);
  const high = v128.load64_splat(detail, 8 * HIGH);
  for (let at: usize = 0; at < bytes; at += 16) {
    const stretch = v128.load(stretches + at);
    const excess = f64x2.sub(stretch, f64x2.splat(1.0));
    const minusShift = f64x2.add(v128.load(shifts + at), f64x2.mul(excess, anchor));
    const origin = f64x2.add(distance, minusShift);
    v128.store(shifts + at, minusShift);
    v128.store(weights + at, f64x2.sub(v128.load(weights + at), f64x2.mul(excess, rate)));
    v128.store(lows + at, f64x2.mul(stretch, low));
    v128.store(highs + at, f64x2.mul(stretch, high));
    v128.store(lowers + at, f64x2.add(origin, f64x2.mul(stretch, low)));
    v128.store(uppers + at, f64x2.add(origin, f64x2.mul(stretch, high)));
  }
  const first = usize(f64.load(detail, 8 * WALLS));
  const end = usize(f64.load(detail, 8 * WALLS + 8));
  if (first === end) return f64.load(detail, 8 * HIGH) < Infinity;
  for (let wall = first; wall < end; wall += usize(8 * (WALL_HEAD + k + 1)))
    narrow(wall, k, v128.load64_splat(record, 8 * OFFSET), bytes);
  closeEmpty(distance, bytes);
  return true;
}

/** Takes the walls' `toll`, which lies like a wall, from the log weights of finished proposals. */
export function payToll(toll: usize, live: i32): void {
  const bytes = usize(8 * ((live + 3) & ~3));
  measure(toll, dimension, bytes);
  for (let at: usize = 0; at < bytes; at += 16)
    v128.store(weights + at, f64x2.sub(v128.load(weights + at), v128.load(masses + at)));
}
