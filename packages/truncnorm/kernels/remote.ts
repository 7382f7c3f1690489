// The steps that the normal tables cannot take: far tails and thin intervals.
import { log } from '../../dists/kernels/log';
import { FAR, farMillsRatio } from '../../dists/kernels/mills';
import { AREA, LOW, LOWER, OFFSET, RECORD } from '../src/tilting/layout';
import {
  apart,
  details,
  factors,
  highs,
  lowers,
  lows,
  masses,
  place,
  records,
  shifts,
  uniforms,
  weights,
} from './memory';

/** src/tilting/step.ts. It returns the deviation, and stores the log weight at `term`. NaN limits are the site's. */
declare function preciseStep(k: i32, shift: f64, u: f64, term: usize, low: f64, high: f64): f64;

function drawPrecisely(k: i32, i: i32): void {
  const at = usize(8 * i);
  const shift = -f64.load(shifts + at);
  const low = details ? f64.load(lows + at) : NaN;
  const high = details ? f64.load(highs + at) : NaN;
  const deviation = preciseStep(k, shift, f64.load(uniforms + at), masses + at, low, high);
  f64.store(weights + at, f64.load(weights + at) + f64.load(masses + at));
  f64.store(place(k, i), deviation - shift);
  f64.store(place(k, i) + apart, deviation);
}

/** The t with t(c + t/2) − log(R(c + t)/R(c)) = e, from its quadratic in t and one step of Halley's. */
// @inline
function distanceBeyond(c: v128, mills: v128, e: v128): v128 {
  const half = f64x2.splat(0.5);
  const hazard = f64x2.div(f64x2.splat(1.0), mills);
  const twice = f64x2.add(e, e);
  const bend = f64x2.sub(f64x2.splat(1.0), f64x2.mul(mills, mills));
  const t = f64x2.div(
    twice,
    f64x2.add(hazard, f64x2.sqrt(f64x2.add(f64x2.mul(hazard, hazard), f64x2.mul(bend, twice)))),
  );
  const there = farMillsRatio(f64x2.add(c, t));
  const fall = f64x2.mul(t, f64x2.add(c, f64x2.mul(half, t)));
  const step = f64x2.mul(there, f64x2.add(f64x2.sub(e, fall), log(f64x2.mul(there, hazard))));
  return f64x2.add(t, f64x2.sub(step, f64x2.mul(f64x2.mul(step, step), f64x2.mul(half, there))));
}

/** Draws coordinate k of proposals i and i + 1. */
export function drawRemote(k: i32, i: i32, twoSided: bool): void {
  const record = records + usize(8 * RECORD * k);
  const at = usize(8 * i);
  const minusShift = v128.load(shifts + at);
  const c = details ? v128.load(lowers + at) : f64x2.add(v128.load64_splat(record, 8 * LOWER), minusShift);
  const inRange = v128.and(f64x2.ge(c, f64x2.splat(FAR)), f64x2.lt(c, f64x2.splat(1e100)));
  if (twoSided || !i64x2.all_true(inRange)) {
    drawPrecisely(k, i);
    drawPrecisely(k, i + 1);
    return;
  }
  const mills = farMillsRatio(c);
  const e = f64x2.neg(log(f64x2.sub(f64x2.splat(1.0), v128.load(uniforms + at))));
  const low = details ? v128.load(lows + at) : v128.load64_splat(record, 8 * LOW);
  const offset = v128.load64_splat(record, 8 * OFFSET);
  const deviation = f64x2.sub(f64x2.add(low, distanceBeyond(c, mills, e)), offset);
  v128.store(place(k, i), f64x2.add(deviation, minusShift));
  v128.store(place(k, i) + apart, deviation);
  const slip = f64x2.add(low, minusShift);
  const term = f64x2.sub(f64x2.mul(offset, minusShift), f64x2.mul(f64x2.mul(slip, slip), f64x2.splat(0.5)));
  v128.store(weights + at, f64x2.add(v128.load(weights + at), term));
  v128.store(
    factors + at,
    f64x2.mul(v128.load(factors + at), f64x2.div(mills, v128.load64_splat(record, 8 * AREA))),
  );
}
