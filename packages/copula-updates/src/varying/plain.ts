import { clamp } from '@finetti/core/internal';
import {
  byRho,
  copulaExponent,
  gainOf,
  similarityAt,
  similarityByDistance,
  similarityByShape,
} from '../recursion/cell.js';
import { BY_DISTANCE, BY_SHAPE, GAIN, LARGEST_PRODUCT, LEAST_ODDS } from '../recursion/layout.js';
import { recordOffset } from '../recursion/passes.js';
import { PlainPasses } from '../recursion/plain.js';
import type { VaryingPasses } from './passes.js';

/** The twin of kernels/varying.ts. */
export class PlainVaryingPasses extends PlainPasses implements VaryingPasses {
  separate(distances: number, features: number, count: number, datum: number): void {
    const m = this.memory;
    for (let p = 0; p < count; p++) m[distances + p] += (m[features + p] - datum) ** 2;
  }

  narrow(distances: number, cell: number, width: number, count: number, rho: number, shape: number): void {
    const m = this.memory;
    for (let p = 0; p < count; p++) {
      const distance = m[distances + p];
      const similarity = (m[cell + p] = similarityAt(distance, shape));
      m[cell + GAIN * width + p] = gainOf(rho * similarity);
      m[cell + BY_DISTANCE * width + p] = similarityByDistance(similarity, distance, shape);
      if (shape > 0) m[cell + BY_SHAPE * width + p] = similarityByShape(similarity, distance, shape);
    }
  }

  updateEach(
    tails: number,
    odds: number,
    records: number,
    entering: number,
    cell: number,
    width: number,
    count: number,
    rho: number,
    w: number,
  ): void {
    const m = this.memory.copyWithin(entering, odds, odds + count);
    this.regroup(records, count);
    for (let p = 0; p < count; p++) {
      const gain = m[cell + GAIN * width + p];
      this.updatePoint(tails + p, odds + p, records + recordOffset(p), rho * w * m[cell + p] * gain, gain);
    }
  }

  weigh(
    scores: number,
    logs: number,
    products: number,
    cell: number,
    width: number,
    count: number,
    rho: number,
    w: number,
  ): void {
    const m = this.memory;
    for (let p = 0; p < count; p++) {
      const gain = m[cell + GAIN * width + p];
      m[logs + p] += copulaExponent(m[scores + p], w, rho * m[cell + p], gain);
      m[products + p] *= gain;
      if (m[products + p] > LARGEST_PRODUCT) {
        m[logs + p] += Math.log(m[products + p]);
        m[products + p] = 1;
      }
    }
  }

  exponentiate(logs: number, odds: number, count: number): void {
    const m = this.memory;
    for (let p = 0; p < count; p++) {
      m[odds + p] = Math.max(Math.exp(clamp(m[logs + p] + Math.log(m[odds + p]), -500, 500)), LEAST_ODDS);
    }
  }

  addShares(shares: number, odds: number, joined: number, count: number, sign: number): void {
    const m = this.memory;
    for (let p = 0; p < count; p++) m[shares + p] += sign * m[joined + p] * (m[odds + p] / (1 + m[odds + p]));
  }

  reverseEach(
    tails: number,
    adjoints: number,
    shares: number,
    records: number,
    entering: number,
    rhoBars: number,
    cell: number,
    width: number,
    count: number,
    rho: number,
    w: number,
  ): number {
    const m = this.memory;
    let wBar = 0;
    for (let p = 0; p < count; p++) {
      const record = records + recordOffset(p);
      const r = rho * m[cell + p];
      const gain = m[cell + GAIN * width + p];
      const z = this.residual(record) / gain + r * w;
      const share = m[shares + p];
      const tBar = this.reversePoint(tails + p, adjoints + p, shares + p, record, m[entering + p], z / gain);
      m[rhoBars + p] = byRho(r, gain, z, w, tBar, share);
      wBar -= r * gain * tBar;
    }
    return wBar;
  }

  reverseWeigh(
    scores: number,
    shares: number,
    rhoBars: number,
    cell: number,
    width: number,
    count: number,
    rho: number,
    w: number,
  ): void {
    const m = this.memory;
    for (let p = 0; p < count; p++) {
      const z = m[scores + p];
      const r = rho * m[cell + p];
      const gain = m[cell + GAIN * width + p];
      m[rhoBars + p] = byRho(r, gain, z, w, m[shares + p] * gain * (r * w - z), m[shares + p]);
    }
  }

  dot(a: number, b: number, count: number): number {
    const m = this.memory;
    let sum = 0;
    for (let p = 0; p < count; p++) sum += m[a + p] * m[b + p];
    return sum;
  }

  addProducts(sums: number, a: number, b: number, count: number, factor: number): void {
    const m = this.memory;
    for (let p = 0; p < count; p++) m[sums + p] += factor * (m[a + p] * m[b + p]);
  }

  reverseSeparate(
    distanceBars: number,
    features: number,
    adjoints: number,
    count: number,
    datum: number,
  ): number {
    const m = this.memory;
    let sum = 0;
    for (let p = 0; p < count; p++) {
      const bar = 2 * (m[features + p] - datum) * m[distanceBars + p];
      m[adjoints + p] += bar;
      sum -= bar;
    }
    return sum;
  }
}
