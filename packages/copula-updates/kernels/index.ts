// The passes of a copula update over `count` points, two at a time. src/recursion/passes.ts says what they do,
// and plain.ts beside it has their twins. Arguments give places in memory in doubles.
// Loops test at their end: only then does V8 move their constants out of them.
import { log } from '../../dists/kernels/log';
import { evaluateSlots, locateQuantile } from '../../dists/kernels/normal';
import { LARGEST_PRODUCT, ODDS, RECORD } from '../src/recursion/layout';
import { PAIR, beginUpdate, finishUpdate, residual, reversePair, total } from './update';

export * from './varying';

export function fill(start: usize, count: usize, value: f64): void {
  const values = f64x2.splat(value);
  for (let at = 8 * start; at < 8 * (start + count); at += 16) v128.store(at, values);
}

export function score(tails: usize, records: usize, count: usize): f64 {
  const start = 8 * records;
  const end = start + 8 * RECORD * count;
  let least = f64x2.splat(1.0);
  let at = 8 * tails;
  let record = start;
  do {
    const q = f64x2.abs(v128.load(at));
    least = f64x2.pmin(least, q);
    locateQuantile(record, q);
    at += 16;
  } while ((record += PAIR) < end);
  evaluateSlots(start, end, PAIR);
  return min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1));
}

export function update(tails: usize, odds: usize, records: usize, count: usize, shift: f64, gain: f64): void {
  const shifts = f64x2.splat(shift);
  const gains = f64x2.splat(gain);
  const start = 8 * records;
  const end = start + 8 * RECORD * count;
  let at = 8 * tails;
  let record = start;
  do {
    beginUpdate(record, v128.load(at), shifts, gains);
    at += 16;
  } while ((record += PAIR) < end);
  finishUpdate(tails, odds, start, end);
}

export function accumulate(odds: usize, products: usize, logs: usize, count: usize): void {
  const one = f64x2.splat(1.0);
  let k: usize = 0;
  do {
    let product = f64x2.mul(v128.load(8 * products + k), f64x2.add(one, v128.load(8 * odds + k)));
    const full = f64x2.gt(product, f64x2.splat(LARGEST_PRODUCT));
    if (v128.any_true(full)) {
      v128.store(8 * logs + k, f64x2.add(v128.load(8 * logs + k), v128.and(log(product), full)));
      product = v128.bitselect(one, product, full);
    }
    v128.store(8 * products + k, product);
  } while ((k += 16) < 8 * count);
}

export function reverse(
  tails: usize,
  adjoints: usize,
  shares: usize,
  records: usize,
  earlier: usize,
  count: usize,
  shift: f64,
  gain: f64,
  sums: usize,
): void {
  const shifts = f64x2.splat(shift);
  const s = f64x2.splat(1 / gain);
  let sumT = f64x2.splat(0.0);
  let sumTZ = sumT;
  let sumShare = sumT;
  let k: usize = 0;
  do {
    const record = 8 * records + RECORD * k;
    const z = f64x2.mul(f64x2.add(residual(record), shifts), s);
    const entering = v128.load(8 * earlier + RECORD * k, 8 * ODDS);
    const share = v128.load(8 * shares + k);
    const tBar = reversePair(
      8 * tails + k,
      8 * adjoints + k,
      8 * shares + k,
      record,
      entering,
      f64x2.mul(z, s),
    );
    sumT = f64x2.add(sumT, tBar);
    sumTZ = f64x2.add(sumTZ, f64x2.mul(tBar, z));
    sumShare = f64x2.add(sumShare, share);
  } while ((k += 16) < 8 * count);
  f64.store(8 * sums, total(sumT));
  f64.store(8 * sums, total(sumTZ), 8);
  f64.store(8 * sums, total(sumShare), 16);
}
