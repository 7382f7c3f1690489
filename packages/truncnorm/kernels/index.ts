// The tilted proposal of src/tilting/tilt.ts for a batch at a time. Its twin is src/tilting/plain.ts.
import { log } from '../../dists/kernels/log';
import { STEP_COST } from '../src/tilting/layout';
import { advance, copyRows, resetWeights } from './advance';
import { payToll } from './limits';
import {
  apart,
  batch,
  details,
  dimension,
  generator,
  slopes,
  starts,
  stretches,
  toll,
  weights,
} from './memory';
import { fillRandom } from './uniforms';

export { copyRows, resetWeights } from './advance';
export { addResiduals, applyProducts, drawSparse, drawTriangle } from './blocks';
export { configure, varyLimits } from './memory';

let spent: f64 = 0;

function addStarts(): void {
  for (let at: usize = 0; details && at < usize(8 * batch); at += 16)
    v128.store(weights + at, f64x2.add(v128.load(weights + at), v128.load(starts + at)));
}

/** Makes the proposals of `count` lattice points from `first` on, with their log weights. */
export function weigh(first: f64, count: i32): void {
  resetWeights();
  addStarts();
  for (let start = 0; start < dimension; start += 4)
    advance(slopes, 0, start, min(start + 4, dimension), true, first, count);
  if (toll) payToll(toll, count);
}

/**
 * Makes a batch of random proposals, and returns how many are accepted; they come first. Each starts with an
 * exponential credit. Its log weight can only fall, so it is dropped as soon as the credit is used up.
 */
export function accept(): i32 {
  resetWeights();
  fillRandom(generator, weights, batch);
  for (let at = weights; at < weights + usize(8 * batch); at += 16)
    v128.store(at, f64x2.neg(log(v128.load(at))));
  addStarts();
  let live = batch;
  spent = 0;
  for (let start = 0; start < dimension && live > 0; start += 4) {
    advance(slopes, 0, start, min(start + 4, dimension), true, -1, live);
    if (toll && start + 4 >= dimension) payToll(toll, live);
    spent += 4 * f64(live) * f64(start + 2 * STEP_COST);
    for (let i = live - 1; i >= 0; i--) {
      if (f64.load(weights + usize(8 * i)) > 0 || i === --live) continue;
      f64.store(weights + usize(8 * i), f64.load(weights + usize(8 * live)));
      if (details) f64.store(stretches + usize(8 * i), f64.load(stretches + usize(8 * live)));
      copyRows(live, i, 0, start + 4, apart);
    }
  }
  return live;
}

/** The work of the last `accept`, in multiplications. */
export function work(): f64 {
  return spent;
}
