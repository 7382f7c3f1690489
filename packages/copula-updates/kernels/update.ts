// The parts of an update that are the same whether or not the bandwidth varies.
import { evaluateSlots, firsts, locateTail, seconds } from '../../dists/kernels/normal';
import { LEAST_ODDS, ODDS, RECORD, RESIDUAL, SLOPE, TAIL } from '../src/recursion/layout';

export const PAIR: usize = 16 * RECORD;
// The second half of a record holds the lookup of t, until the step ends.
const LOOKUP: usize = 8 * TAIL;

// @inline
export function signBits(x: v128): v128 {
  return v128.and(x, f64x2.splat(-0.0));
}

// @inline
export function total(x: v128): f64 {
  return f64x2.extract_lane(x, 0) + f64x2.extract_lane(x, 1);
}

/** Records t and the slope of a pair of points, and locates t in its table. */
// @inline
export function beginUpdate(record: usize, tail: v128, shifts: v128, gains: v128): void {
  const a = v128.load(record);
  const b = v128.load(record, 16);
  const t = f64x2.add(f64x2.mul(firsts(a, b), gains), v128.xor(shifts, signBits(tail)));
  v128.store(record, t, 8 * RESIDUAL);
  v128.store(record, f64x2.mul(seconds(a, b), gains), 8 * SLOPE);
  locateTail(record + LOOKUP, f64x2.abs(t));
}

/** Moves the tails and the odds of the records between the bytes `start` and `end`. */
// @inline
export function finishUpdate(tails: usize, odds: usize, start: usize, end: usize): void {
  const one = f64x2.splat(1.0);
  evaluateSlots(start + LOOKUP, end, PAIR);

  let at = 8 * tails;
  let record = start;
  let o = 8 * odds;
  do {
    const tail = v128.load(at);
    const side = signBits(tail);
    const a = v128.load(record, LOOKUP);
    const b = v128.load(record, LOOKUP + 16);
    const small = firsts(a, b);
    const large = f64x2.sub(one, small);
    const swap = v128.and(
      v128.xor(small, large),
      f64x2.gt(v128.load(record, 8 * RESIDUAL), f64x2.splat(0.0)),
    );
    const entering = v128.load(o);
    const q = v128.xor(tail, side);
    const near = f64x2.add(q, f64x2.mul(entering, v128.xor(small, swap)));
    const far = f64x2.add(f64x2.sub(one, q), f64x2.mul(entering, v128.xor(large, swap)));
    const size = f64x2.div(f64x2.pmin(near, far), f64x2.add(one, entering));
    const copula = f64x2.mul(seconds(a, b), v128.load(record, 8 * SLOPE));
    const leaving = f64x2.pmax(f64x2.mul(entering, copula), f64x2.splat(LEAST_ODDS));
    v128.store(at, v128.or(size, v128.xor(side, signBits(f64x2.sub(far, near)))));
    v128.store(o, leaving);
    v128.store(record, tail, 8 * TAIL);
    v128.store(record, leaving, 8 * ODDS);
    at += 16;
    o += 16;
  } while ((record += PAIR) < end);
}

/** The t of a pair's record. */
// @inline
export function residual(record: usize): v128 {
  return f64x2.neg(v128.xor(v128.load(record, 8 * RESIDUAL), signBits(v128.load(record, 8 * TAIL))));
}

/** Undoes the update of a pair of points, and returns the derivative in t. Places are in bytes, and `scaled` is s·z. */
// @inline
export function reversePair(
  tails: usize,
  adjoints: usize,
  shares: usize,
  record: usize,
  entering: v128,
  scaled: v128,
): v128 {
  const half = f64x2.splat(0.5);
  const before = v128.load(record, 8 * TAIL);
  const after = v128.load(tails);
  const slope = v128.load(record, 8 * SLOPE);
  const crossed = f64x2.sub(v128.or(half, signBits(after)), v128.or(half, signBits(before)));
  const moved = f64x2.add(crossed, f64x2.sub(before, after));
  const kept = f64x2.div(v128.load(adjoints), f64x2.add(f64x2.splat(1.0), entering));
  const share = v128.load(shares);
  const pull = f64x2.div(v128.load(record, 8 * ODDS), slope);
  const tBar = f64x2.sub(f64x2.mul(kept, pull), f64x2.mul(share, residual(record)));
  v128.store(adjoints, f64x2.add(kept, f64x2.mul(f64x2.add(f64x2.mul(share, scaled), tBar), slope)));
  v128.store(shares, f64x2.add(share, f64x2.mul(kept, moved)));
  v128.store(tails, before);
  return tBar;
}
