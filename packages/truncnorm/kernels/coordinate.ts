// Draws one coordinate of every proposal by inversion, in short passes that a processor can overlap.
import {
  QUANTILE_LIMIT,
  evaluateSlots,
  locateQuantile,
  locateTail,
  valuesOf,
} from '../../dists/kernels/normal';
import { LOG_MASS, LOWER, MEAN, RECORD, UPPER } from '../src/tilting/layout';
import { placeLimits } from './limits';
import {
  apart,
  batch,
  details,
  factors,
  lowers,
  masses,
  place,
  records,
  shifts,
  slots,
  stride,
  uniforms,
  uppers,
  weights,
} from './memory';
import { drawRemote } from './remote';

/** Looks up Φ(−|a|). Here and below, each proposal's limit a is `limit` plus its double in `source`. */
function lookUpTails(limit: f64, source: usize, out: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    locateTail(out + 2 * at, f64x2.abs(f64x2.add(f64x2.splat(limit), v128.load(source + at))));
  }
  evaluateSlots(out, out + 2 * bytes, 32);
}

/**
 * Prepares to invert the smaller of p and q, the masses below and above the draw. The mass of the interval is
 * stored as 0 if the tables cannot be trusted, and negated if the draw is above the centre.
 */
// @inline
function split(slot: usize, out: usize, mass: v128, p: v128, q: v128, sound: v128): void {
  const smaller = f64x2.pmin(p, q);
  locateQuantile(slot, smaller);
  const signed = v128.or(mass, v128.and(f64x2.sub(q, p), f64x2.splat(-0.0)));
  v128.store(out, v128.and(signed, v128.and(sound, f64x2.ge(smaller, f64x2.splat(QUANTILE_LIMIT)))));
}

function splitOneSided(lower: f64, source: usize, bytes: usize): void {
  const table = slots;
  const us = uniforms;
  const out = masses;
  const one = f64x2.splat(1.0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const tail = valuesOf(table + 2 * at);
    const body = f64x2.sub(one, tail);
    const negative = f64x2.lt(v128.load(source + at), f64x2.splat(-lower));
    const mass = v128.bitselect(body, tail, negative);
    const u = v128.load(us + at);
    const p = f64x2.add(v128.bitselect(tail, body, negative), f64x2.mul(u, mass));
    split(table + 2 * at, out + at, mass, p, f64x2.mul(f64x2.sub(one, u), mass), i64x2.splat(-1));
  }
}

function splitTwoSided(lower: f64, below: usize, upper: f64, above: usize, bytes: usize): void {
  const upperSlots = slots + usize(16 * batch);
  lookUpTails(upper, above, upperSlots, bytes);
  const one = f64x2.splat(1.0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const a = valuesOf(slots + 2 * at);
    const b = valuesOf(upperSlots + 2 * at);
    const aNegative = f64x2.lt(v128.load(below + at), f64x2.splat(-lower));
    const bNegative = f64x2.lt(v128.load(above + at), f64x2.splat(-upper));
    const aBody = f64x2.sub(one, a);
    const mass = v128.bitselect(
      f64x2.sub(b, a),
      f64x2.sub(v128.bitselect(aBody, a, aNegative), b),
      bNegative,
    );
    const u = v128.load(uniforms + at);
    const p = f64x2.add(v128.bitselect(a, aBody, aNegative), f64x2.mul(u, mass));
    const q = f64x2.add(v128.bitselect(f64x2.sub(one, b), b, bNegative), f64x2.mul(f64x2.sub(one, u), mass));
    // A thin interval's mass is the difference of two close numbers.
    split(
      slots + 2 * at,
      masses + at,
      mass,
      p,
      q,
      f64x2.gt(mass, f64x2.mul(f64x2.splat(1e-4), f64x2.add(a, b))),
    );
  }
}

/** Finishes the pairs that the tables serve. Returns whether any is left. */
function finish(k: i32, mean: v128, logMass: v128, bytes: usize): bool {
  const table = slots;
  const source = shifts;
  const signedMasses = masses;
  const sums = weights;
  const products = factors;
  const gap = apart;
  const panel = stride;
  let left = false;
  // Two pairs make a panel, so the steps to the next pair alternate.
  for (
    let at: usize = 0, x = place(k, 0), hop: usize = 16;
    at < bytes;
    at += 16, x += hop, hop = panel - hop
  ) {
    const signed = v128.load(signedMasses + at);
    if (!i64x2.all_true(signed)) {
      left = true;
      continue;
    }
    const sign = v128.and(signed, f64x2.splat(-0.0));
    const minusShift = v128.load(source + at);
    const innovation = f64x2.sub(v128.xor(valuesOf(table + 2 * at), sign), mean);
    v128.store(x, innovation);
    v128.store(x + gap, f64x2.sub(innovation, minusShift));
    v128.store(sums + at, f64x2.add(v128.load(sums + at), f64x2.sub(f64x2.mul(mean, minusShift), logMass)));
    v128.store(products + at, f64x2.mul(v128.load(products + at), v128.xor(signed, sign)));
  }
  return left;
}

/** Draws coordinate k of `count` proposals, from their uniforms and −Δ. */
export function drawCoordinate(k: i32, count: i32): void {
  const record = records + usize(8 * RECORD * k);
  const lower = details ? 0 : f64.load(record, 8 * LOWER);
  const upper = details ? 0 : f64.load(record, 8 * UPPER);
  const below = details ? lowers : shifts;
  const bytes = usize(8 * count);
  const twoSided = details ? placeLimits(k, bytes) : upper < Infinity;
  lookUpTails(lower, below, slots, bytes);
  if (twoSided) splitTwoSided(lower, below, upper, details ? uppers : shifts, bytes);
  else splitOneSided(lower, below, bytes);
  evaluateSlots(slots, slots + 2 * bytes, 32);
  if (!finish(k, v128.load64_splat(record, 8 * MEAN), v128.load64_splat(record, 8 * LOG_MASS), bytes)) return;
  for (let i = 0; i < count; i += 2)
    if (!i64x2.all_true(v128.load(masses + usize(8 * i)))) drawRemote(k, i, twoSided);
}
