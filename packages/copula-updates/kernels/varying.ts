// The passes in which each point has its own bandwidth. src/varying/passes.ts says what they do.
import { exp } from '../../dists/kernels/exp';
import { log } from '../../dists/kernels/log';
import {
  BY_DISTANCE,
  BY_SHAPE,
  GAIN,
  LARGEST_PRODUCT,
  LEAST_LOG_SIMILARITY,
  LEAST_ODDS,
  RECORD,
} from '../src/recursion/layout';
import { beginUpdate, finishUpdate, residual, reversePair, total } from './update';

/** The pair that lies k bytes after a place. */
// @inline
function get(place: usize, k: usize): v128 {
  return v128.load(8 * place + k);
}

// @inline
function put(place: usize, k: usize, value: v128): void {
  v128.store(8 * place + k, value);
}

// @inline
function add(place: usize, k: usize, value: v128): void {
  put(place, k, f64x2.add(get(place, k), value));
}

/** The derivative in a cell's bandwidth, through t and through the 1/s of the copula density. */
// @inline
function byRho(rho: v128, gain: v128, z: v128, w: v128, tBar: v128, share: v128): v128 {
  const byT = f64x2.mul(f64x2.mul(tBar, gain), f64x2.sub(f64x2.mul(rho, z), w));
  return f64x2.mul(f64x2.mul(gain, gain), f64x2.add(byT, f64x2.mul(share, rho)));
}

export function separate(distances: usize, features: usize, count: usize, datum: f64): void {
  const centre = f64x2.splat(datum);
  let k: usize = 0;
  do {
    const gap = f64x2.sub(get(features, k), centre);
    add(distances, k, f64x2.mul(gap, gap));
  } while ((k += 16) < 8 * count);
}

export function narrow(
  distances: usize,
  cell: usize,
  width: usize,
  count: usize,
  rho: f64,
  shape: f64,
): void {
  const one = f64x2.splat(1.0);
  const least = f64x2.splat(LEAST_LOG_SIMILARITY);
  const rhos = f64x2.splat(rho);
  let k: usize = 0;
  if (shape > 0) {
    const shapes = f64x2.splat(shape);
    const scale = f64x2.splat(0.5 / shape);
    do {
      const a = f64x2.mul(get(distances, k), scale);
      const base = f64x2.add(one, a);
      const power = f64x2.neg(f64x2.mul(shapes, log(base)));
      const similarity = v128.and(exp(f64x2.pmax(power, least)), f64x2.gt(power, least));
      const fall = f64x2.div(similarity, base);
      put(cell, k, similarity);
      put(cell + BY_DISTANCE * width, k, f64x2.mul(fall, f64x2.splat(-0.5)));
      put(
        cell + BY_SHAPE * width,
        k,
        f64x2.add(f64x2.mul(similarity, power), f64x2.mul(f64x2.mul(shapes, a), fall)),
      );
    } while ((k += 16) < 8 * count);
  } else {
    do {
      const power = f64x2.neg(get(distances, k));
      const similarity = v128.and(exp(f64x2.pmax(power, least)), f64x2.gt(power, least));
      put(cell, k, similarity);
      put(cell + BY_DISTANCE * width, k, f64x2.neg(similarity));
    } while ((k += 16) < 8 * count);
  }
  k = 0;
  do {
    const r = f64x2.mul(rhos, get(cell, k));
    put(cell + GAIN * width, k, f64x2.div(one, f64x2.sqrt(f64x2.mul(f64x2.sub(one, r), f64x2.add(one, r)))));
  } while ((k += 16) < 8 * count);
}

export function updateEach(
  tails: usize,
  odds: usize,
  records: usize,
  entering: usize,
  cell: usize,
  width: usize,
  count: usize,
  rho: f64,
  w: f64,
): void {
  const centre = f64x2.splat(rho * w);
  const start = 8 * records;
  let k: usize = 0;
  do {
    const gain = get(cell + GAIN * width, k);
    beginUpdate(start + RECORD * k, get(tails, k), f64x2.mul(f64x2.mul(centre, get(cell, k)), gain), gain);
    put(entering, k, get(odds, k));
  } while ((k += 16) < 8 * count);
  finishUpdate(tails, odds, start, start + 8 * RECORD * count);
}

export function weigh(
  scores: usize,
  logs: usize,
  products: usize,
  cell: usize,
  width: usize,
  count: usize,
  rho: f64,
  w: f64,
): void {
  const rhos = f64x2.splat(rho);
  const ws = f64x2.splat(w);
  const squares = f64x2.splat(w * w);
  const half = f64x2.splat(0.5);
  let k: usize = 0;
  do {
    const z = get(scores, k);
    const r = f64x2.mul(rhos, get(cell, k));
    const gain = get(cell + GAIN * width, k);
    const form = f64x2.sub(
      f64x2.mul(z, ws),
      f64x2.mul(f64x2.mul(half, r), f64x2.add(f64x2.mul(z, z), squares)),
    );
    add(logs, k, f64x2.mul(f64x2.mul(r, f64x2.mul(gain, gain)), form));
    let product = f64x2.mul(get(products, k), gain);
    const full = f64x2.gt(product, f64x2.splat(LARGEST_PRODUCT));
    if (v128.any_true(full)) {
      add(logs, k, v128.and(log(product), full));
      product = v128.bitselect(f64x2.splat(1.0), product, full);
    }
    put(products, k, product);
  } while ((k += 16) < 8 * count);
}

export function exponentiate(logs: usize, odds: usize, count: usize): void {
  let k: usize = 0;
  do {
    const power = f64x2.add(get(logs, k), log(get(odds, k)));
    const inside = f64x2.pmin(f64x2.pmax(power, f64x2.splat(-500.0)), f64x2.splat(500.0));
    put(odds, k, f64x2.pmax(exp(inside), f64x2.splat(LEAST_ODDS)));
  } while ((k += 16) < 8 * count);
}

export function addShares(shares: usize, odds: usize, joined: usize, count: usize, sign: f64): void {
  const signs = f64x2.splat(sign);
  let k: usize = 0;
  do {
    const o = get(odds, k);
    add(shares, k, f64x2.mul(f64x2.mul(signs, get(joined, k)), f64x2.div(o, f64x2.add(f64x2.splat(1.0), o))));
  } while ((k += 16) < 8 * count);
}

export function reverseEach(
  tails: usize,
  adjoints: usize,
  shares: usize,
  records: usize,
  entering: usize,
  rhoBars: usize,
  cell: usize,
  width: usize,
  count: usize,
  rho: f64,
  w: f64,
): f64 {
  const one = f64x2.splat(1.0);
  const rhos = f64x2.splat(rho);
  const ws = f64x2.splat(w);
  let wBar = f64x2.splat(0.0);
  let k: usize = 0;
  do {
    const record = 8 * records + RECORD * k;
    const r = f64x2.mul(rhos, get(cell, k));
    const gain = get(cell + GAIN * width, k);
    const s = f64x2.mul(f64x2.mul(f64x2.sub(one, r), f64x2.add(one, r)), gain);
    const z = f64x2.add(f64x2.mul(residual(record), s), f64x2.mul(r, ws));
    const share = get(shares, k);
    const tBar = reversePair(
      8 * tails + k,
      8 * adjoints + k,
      8 * shares + k,
      record,
      get(entering, k),
      f64x2.mul(z, s),
    );
    put(rhoBars, k, byRho(r, gain, z, ws, tBar, share));
    wBar = f64x2.sub(wBar, f64x2.mul(f64x2.mul(r, gain), tBar));
  } while ((k += 16) < 8 * count);
  return total(wBar);
}

export function reverseWeigh(
  scores: usize,
  shares: usize,
  rhoBars: usize,
  cell: usize,
  width: usize,
  count: usize,
  rho: f64,
  w: f64,
): void {
  const rhos = f64x2.splat(rho);
  const ws = f64x2.splat(w);
  let k: usize = 0;
  do {
    const z = get(scores, k);
    const r = f64x2.mul(rhos, get(cell, k));
    const gain = get(cell + GAIN * width, k);
    const share = get(shares, k);
    const tBar = f64x2.mul(f64x2.mul(share, gain), f64x2.sub(f64x2.mul(r, ws), z));
    put(rhoBars, k, byRho(r, gain, z, ws, tBar, share));
  } while ((k += 16) < 8 * count);
}

export function dot(a: usize, b: usize, count: usize): f64 {
  let sum = f64x2.splat(0.0);
  let k: usize = 0;
  do {
    sum = f64x2.add(sum, f64x2.mul(get(a, k), get(b, k)));
  } while ((k += 16) < 8 * count);
  return total(sum);
}

export function addProducts(sums: usize, a: usize, b: usize, count: usize, factor: f64): void {
  const factors = f64x2.splat(factor);
  let k: usize = 0;
  do {
    add(sums, k, f64x2.mul(factors, f64x2.mul(get(a, k), get(b, k))));
  } while ((k += 16) < 8 * count);
}

export function reverseSeparate(
  distanceBars: usize,
  features: usize,
  adjoints: usize,
  count: usize,
  datum: f64,
): f64 {
  const centre = f64x2.splat(datum);
  let sum = f64x2.splat(0.0);
  let k: usize = 0;
  do {
    const gap = f64x2.sub(get(features, k), centre);
    const bar = f64x2.mul(f64x2.add(gap, gap), get(distanceBars, k));
    add(adjoints, k, bar);
    sum = f64x2.sub(sum, bar);
  } while ((k += 16) < 8 * count);
  return total(sum);
}
