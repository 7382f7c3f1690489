// Φ, log Φ and Φ⁻¹ over the doubles from `start` to `end`, in place and two at a time.
// The twins are the scalar functions, which also take the pairs that the tables do not hold to 1e-13.
import { QUANTILE_LIMIT } from '../src/special/table-layout';
import { log } from './log';
import { lowerQuantile, tail } from './normal';

declare function standardCdf(x: f64): f64;
declare function standardLogCdf(x: f64): f64;
declare function standardQuantile(p: f64): f64;

const PRECISE_LIMIT: f64 = 10;

export function cdf(start: usize, end: usize): void {
  for (let at = start; at < end; at += 16) {
    // From the limit on, Φ rounds to 1.
    const x = f64x2.pmin(v128.load(at), f64x2.splat(PRECISE_LIMIT));
    if (i64x2.all_true(f64x2.ge(x, f64x2.splat(-PRECISE_LIMIT)))) {
      const q = tail(f64x2.abs(x));
      v128.store(at, v128.bitselect(f64x2.sub(f64x2.splat(1.0), q), q, f64x2.gt(x, f64x2.splat(0.0))));
    } else {
      f64.store(at, standardCdf(f64.load(at)));
      f64.store(at, standardCdf(f64.load(at, 8)), 8);
    }
  }
}

export function logCdf(start: usize, end: usize): void {
  const one = f64x2.splat(1.0);
  for (let at = start; at < end; at += 16) {
    const x = v128.load(at);
    const t = f64x2.abs(x);
    if (i64x2.all_true(f64x2.le(t, f64x2.splat(PRECISE_LIMIT)))) {
      const q = tail(t);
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

export function quantile(start: usize, end: usize): void {
  for (let at = start; at < end; at += 16) {
    const p = v128.load(at);
    const q = f64x2.pmin(p, f64x2.sub(f64x2.splat(1.0), p));
    // Next to ½, the table's error is small only in absolute terms.
    if (i64x2.all_true(v128.and(f64x2.ge(q, f64x2.splat(QUANTILE_LIMIT)), f64x2.le(q, f64x2.splat(0.498))))) {
      const z = lowerQuantile(q);
      v128.store(at, v128.bitselect(f64x2.neg(z), z, f64x2.gt(p, q)));
    } else {
      f64.store(at, standardQuantile(f64.load(at)));
      f64.store(at, standardQuantile(f64.load(at, 8)), 8);
    }
  }
}
