// Φ, log Φ and Φ⁻¹ over the doubles from `start` to `end`, in place and two at a time.
// The twins are the scalar functions, which also take the pairs that the tables do not hold to 1e-13.
import { TAIL_TABLE } from '../src/special/table-layout';
import { log } from './log';
import { QUANTILE_LIMIT, evaluateSlots, locateQuantile, locateTail, valuesOf } from './normal';

declare function standardCdf(x: f64): f64;
declare function standardLogCdf(x: f64): f64;
declare function standardQuantile(p: f64): f64;

const PRECISE_LIMIT: f64 = 10;
// The bytes of input whose slots fill the memory before the tables.
const RUN: usize = 4 * TAIL_TABLE;

function lookUpTails(start: usize, end: usize): void {
  for (let at = start, slot: usize = 0; at < end; at += 16, slot += 32)
    locateTail(slot, f64x2.abs(v128.load(at)));
  evaluateSlots(0, 2 * (end - start), 32);
}

export function cdf(start: usize, end: usize): void {
  for (let at = start; at < end;) {
    const stop = min(at + RUN, end);
    lookUpTails(at, stop);
    for (let slot: usize = 0; at < stop; at += 16, slot += 32) {
      const x = v128.load(at);
      if (i64x2.all_true(f64x2.ge(x, f64x2.splat(-PRECISE_LIMIT)))) {
        const q = valuesOf(slot);
        v128.store(at, v128.bitselect(f64x2.sub(f64x2.splat(1.0), q), q, f64x2.gt(x, f64x2.splat(0.0))));
      } else {
        f64.store(at, standardCdf(f64.load(at)));
        f64.store(at, standardCdf(f64.load(at, 8)), 8);
      }
    }
  }
}

export function logCdf(start: usize, end: usize): void {
  const one = f64x2.splat(1.0);
  for (let at = start; at < end;) {
    const stop = min(at + RUN, end);
    lookUpTails(at, stop);
    for (let slot: usize = 0; at < stop; at += 16, slot += 32) {
      const x = v128.load(at);
      if (i64x2.all_true(f64x2.le(f64x2.abs(x), f64x2.splat(PRECISE_LIMIT)))) {
        const q = valuesOf(slot);
        const upper = f64x2.gt(x, f64x2.splat(0.0));
        const p = v128.bitselect(f64x2.sub(one, q), q, upper);
        // What rounding 1 − q lost: with it, log is log1p.
        const lost = v128.and(f64x2.sub(f64x2.sub(one, p), q), upper);
        v128.store(at, f64x2.add(log(p), lost));
      } else {
        f64.store(at, standardLogCdf(f64.load(at)));
        f64.store(at, standardLogCdf(f64.load(at, 8)), 8);
      }
    }
  }
}

// @inline
function smallerSide(p: v128): v128 {
  return f64x2.pmin(p, f64x2.sub(f64x2.splat(1.0), p));
}

export function quantile(start: usize, end: usize): void {
  for (let at = start; at < end;) {
    const stop = min(at + RUN, end);
    for (let from = at; from < stop; from += 16)
      locateQuantile(2 * (from - at), smallerSide(v128.load(from)));
    evaluateSlots(0, 2 * (stop - at), 32);
    for (let slot: usize = 0; at < stop; at += 16, slot += 32) {
      const p = v128.load(at);
      const q = smallerSide(p);
      // Next to ½, the table's error is small only in absolute terms.
      if (
        i64x2.all_true(v128.and(f64x2.ge(q, f64x2.splat(QUANTILE_LIMIT)), f64x2.le(q, f64x2.splat(0.498))))
      ) {
        const z = valuesOf(slot);
        v128.store(at, v128.bitselect(f64x2.neg(z), z, f64x2.gt(p, q)));
      } else {
        f64.store(at, standardQuantile(f64.load(at)));
        f64.store(at, standardQuantile(f64.load(at, 8)), 8);
      }
    }
  }
}
