// The probit log likelihood of many points. Its twin is in src/linear/likelihood.ts.
import { log } from '../../dists/kernels/log';
import { farMillsRatio } from '../../dists/kernels/mills';
import { evaluateSlots, locateTail, valuesOf } from '../../dists/kernels/normal';
import { subtractTile } from '../../linalg/kernels/tile';

// Below this, the product of four probabilities could underflow, so the exponent is kept apart.
const REMOTE: f64 = 10;

/** Φ(η) for a pair of −η, less any exponent that goes straight to `total`, `count` times. */
// @inline
function probability(minusEta: v128, slot: usize, count: usize, total: usize): v128 {
  const tail = valuesOf(slot);
  const plain = v128.bitselect(tail, f64x2.sub(f64x2.splat(1.0), tail), f64x2.gt(minusEta, f64x2.splat(0.0)));
  const remote = f64x2.gt(minusEta, f64x2.splat(REMOTE));
  if (!v128.any_true(remote)) return plain;
  const exponent = f64x2.add(
    f64x2.mul(f64x2.mul(minusEta, minusEta), f64x2.splat(0.5)),
    f64x2.splat(0.9189385332046728),
  );
  v128.store(
    total,
    f64x2.sub(v128.load(total), f64x2.mul(v128.load64_splat(count), v128.and(exponent, remote))),
  );
  return v128.bitselect(farMillsRatio(minusEta), plain, remote);
}

/**
 * Adds Σ countsᵢ·log Φ(originᵢ + rowsᵢ·point) over one panel of four rows to the totals of `size` points.
 * `work` is room for 12 doubles a point.
 */
function addPanel(
  rows: usize,
  origin: usize,
  counts: usize,
  points: usize,
  size: i32,
  depth: i32,
  totals: usize,
  work: usize,
): void {
  const line = usize(8 * size);
  for (let r: usize = 0; r < 4; r++) {
    const start = f64x2.neg(v128.load64_splat(origin + 8 * r));
    for (let at = work + r * line, end = at + line; at < end; at += 16) v128.store(at, start);
  }
  for (let i = 0; i < size; i += 4)
    subtractTile(rows, points + usize(8 * i * depth), depth, work + usize(8 * i), line);
  const slots = work + 4 * line;
  for (let at: usize = 0; at < 4 * line; at += 16)
    locateTail(slots + 2 * at, f64x2.abs(v128.load(work + at)));
  evaluateSlots(slots, slots + 8 * line, 32);
  for (let r: usize = 0; r < 4; r++) {
    for (let total = totals, at = r * line; total < totals + line; total += 16, at += 16) {
      v128.store(work + at, probability(v128.load(work + at), slots + 2 * at, counts + 8 * r, total));
    }
  }
  // Rows that are equally frequent share one logarithm.
  const first = v128.load64_splat(counts);
  const alike = i64x2.all_true(
    v128.and(f64x2.eq(first, v128.load(counts)), f64x2.eq(first, v128.load(counts, 16))),
  );
  for (let at = work; alike && at < work + line; at += 16) {
    const upper = f64x2.mul(v128.load(at), v128.load(at + line));
    v128.store(at, f64x2.mul(upper, f64x2.mul(v128.load(at + 2 * line), v128.load(at + 3 * line))));
  }
  const logs: usize = alike ? 1 : 4;
  for (let r: usize = 0; r < logs; r++) {
    const count = v128.load64_splat(counts + 8 * r);
    for (let total = totals, at = work + r * line; total < totals + line; total += 16, at += 16) {
      v128.store(total, f64x2.add(v128.load(total), f64x2.mul(count, log(v128.load(at)))));
    }
  }
}

/** As `addPanel`, for `length` rows. */
export function addLogLikelihoods(
  rows: usize,
  origin: usize,
  counts: usize,
  length: i32,
  points: usize,
  size: i32,
  depth: i32,
  totals: usize,
  work: usize,
): void {
  for (let i = 0; i < length; i += 4) {
    addPanel(
      rows + usize(8 * i * depth),
      origin + usize(8 * i),
      counts + usize(8 * i),
      points,
      size,
      depth,
      totals,
      work,
    );
  }
}
