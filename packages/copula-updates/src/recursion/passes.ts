import { lazyKernel } from '@finetti/core/internal';
import {
  TABLES_END,
  TAIL_LIMIT,
  installNormalTables,
  millsRatio,
  standardPdf,
  standardQuantile,
} from '@finetti/dists/internal';
import { WASM } from '../wasm.generated.js';
import { LARGEST_PRODUCT, LEAST_ODDS, ODDS, RECORD, RESIDUAL, SLOPE, TAIL } from './layout.js';

/**
 * Loops over an even, positive `count` of points. Other integers are places in memory, in doubles. With s = √(1 − ρ²) and
 * the datum's score w, `gain` is 1/s and `shift` is ρw/s, so that t = gain·z − shift.
 */
export interface Passes {
  fill(start: number, count: number, value: number): void;
  /** Records Φ⁻¹(q) and 1/φ(z), and returns the least q. Those of a q below QUANTILE_LIMIT are left to the caller. */
  score(tails: number, records: number, count: number): number;
  /** u ← (u + O·Φ(t))/(1 + O), and then O ← O·c, where c = φ(t)/(s·φ(z)) is the Gaussian copula density. */
  update(tails: number, odds: number, records: number, count: number, shift: number, gain: number): void;
  /** Multiplies each product by 1 + O. */
  accumulate(odds: number, products: number, logs: number, count: number): void;
  /**
   * Undoes `update`, and carries back the objective's derivatives in u (`adjoints`) and in log O (`shares`).
   * `earlier` are the records of the column before. With t̄ the derivative in t, it leaves Σt̄, Σt̄z and the sum of
   * the incoming shares at `sums`.
   */
  reverse(
    tails: number,
    adjoints: number,
    shares: number,
    records: number,
    earlier: number,
    count: number,
    shift: number,
    gain: number,
    sums: number,
  ): void;
}

/** Passes, and the memory that they work on, which is free from `start` on. */
export interface Workspace {
  readonly passes: Passes;
  readonly memory: Float64Array;
  readonly start: number;
}

/** Where point p's first field lies, from the start of the records. */
export function recordOffset(p: number): number {
  return RECORD * (p & ~1) + (p & 1);
}

/** What `score` does for point p, at any q. */
export function recordScore(memory: Float64Array, records: number, p: number, q: number): void {
  const at = records + recordOffset(p) + (p & 1);
  memory[at] = standardQuantile(q);
  memory[at + 1] = 1 / standardPdf(memory[at]);
}

/** The twin of kernels/index.ts. */
class PlainPasses implements Passes {
  constructor(readonly memory: Float64Array) {}

  fill(start: number, count: number, value: number): void {
    this.memory.fill(value, start, start + count);
  }

  score(tails: number, records: number, count: number): number {
    const m = this.memory;
    let least = 1;
    for (let p = 0; p < count; p++) {
      const q = Math.abs(m[tails + p]);
      least = Math.min(least, q);
      recordScore(m, records, p, q);
    }
    return least;
  }

  update(tails: number, odds: number, records: number, count: number, shift: number, gain: number): void {
    const m = this.memory;
    for (let p = 0; p < count; p++) {
      const record = records + recordOffset(p);
      // From a point's two values to a field's two points.
      if (p % 2 === 0) [m[record + 1], m[record + 2]] = [m[record + 2], m[record + 1]];
      const tail = m[tails + p];
      const side = tail > 0 ? 1 : -1;
      const t = (m[record + RESIDUAL] = m[record + RESIDUAL] * gain + side * shift);
      const slope = (m[record + SLOPE] *= gain);
      const distance = Math.min(Math.abs(t), TAIL_LIMIT);
      const density = standardPdf(distance);
      const small = density * millsRatio(distance);
      const entering = m[odds + p];
      const near = side * tail + entering * (t > 0 ? 1 - small : small);
      const far = 1 - side * tail + entering * (t > 0 ? small : 1 - small);
      m[tails + p] = (side * (far < near ? -far : near)) / (1 + entering);
      m[record + TAIL] = tail;
      m[record + ODDS] = m[odds + p] = Math.max(entering * (density * slope), LEAST_ODDS);
    }
  }

  accumulate(odds: number, products: number, logs: number, count: number): void {
    const m = this.memory;
    for (let p = 0; p < count; p++) {
      m[products + p] *= 1 + m[odds + p];
      if (m[products + p] > LARGEST_PRODUCT) {
        m[logs + p] += Math.log(m[products + p]);
        m[products + p] = 1;
      }
    }
  }

  reverse(
    tails: number,
    adjoints: number,
    shares: number,
    records: number,
    earlier: number,
    count: number,
    shift: number,
    gain: number,
    sums: number,
  ): void {
    const m = this.memory.fill(0, sums, sums + 3);
    for (let p = 0; p < count; p++) {
      const record = records + recordOffset(p);
      const before = m[record + TAIL];
      const after = m[tails + p];
      const t = before > 0 ? -m[record + RESIDUAL] : m[record + RESIDUAL];
      const z = (t + shift) / gain;
      // The change in u, without the rounding of 1 − q.
      const moved = Number(after > 0) - Number(before > 0) + (before - after);
      const kept = m[adjoints + p] / (1 + m[earlier + recordOffset(p) + ODDS]);
      const share = m[shares + p];
      // The entering odds times φ(t).
      const pull = m[record + ODDS] / m[record + SLOPE];
      const tBar = kept * pull - share * t;
      m[adjoints + p] = kept + ((share * z) / gain + tBar) * m[record + SLOPE];
      m[shares + p] += kept * moved;
      m[tails + p] = before;
      m[sums] += tBar;
      m[sums + 1] += tBar * z;
      m[sums + 2] += share;
    }
  }
}

const getKernel = /* @__PURE__ */ lazyKernel<Passes>(WASM, { initialize: installNormalTables });

/** Room for `doubles`, holding anything. It is shared: the next call takes it over. */
export function workspace(doubles: number): Workspace {
  const kernel = getKernel();
  if (kernel)
    return { passes: kernel.exports, memory: kernel.reserve(TABLES_END + doubles), start: TABLES_END };
  const memory = new Float64Array(doubles);
  return { passes: new PlainPasses(memory), memory, start: 0 };
}
