import { lookUpQuantile, lookUpTail, normalTables } from '@finetti/dists/internal';
import { LARGEST_PRODUCT, LEAST_ODDS, ODDS, RECORD, RESIDUAL, SLOPE, TAIL } from './layout.js';
import { type Passes, recordOffset } from './passes.js';

/** The twin of kernels/index.ts. */
export class PlainPasses implements Passes {
  readonly #pair = new Float64Array(2);
  readonly #tables = normalTables();

  constructor(readonly memory: Float64Array) {}

  fill(start: number, count: number, value: number): void {
    this.memory.fill(value, start, start + count);
  }

  score(tails: number, records: number, count: number): number {
    const m = this.memory;
    const tables = this.#tables;
    let least = 1;
    for (let p = 0; p < count; p++) {
      const q = Math.abs(m[tails + p]);
      if (q < least) least = q;
      lookUpQuantile(tables, q, m, records + recordOffset(p) + (p & 1));
    }
    return least;
  }

  update(tails: number, odds: number, records: number, count: number, shift: number, gain: number): void {
    this.regroup(records, count);
    for (let p = 0; p < count; p++)
      this.updatePoint(tails + p, odds + p, records + recordOffset(p), shift, gain);
  }

  /** From a point's two values to a field's two points. */
  protected regroup(records: number, count: number): void {
    const m = this.memory;
    for (let record = records; record < records + RECORD * count; record += 2 * RECORD) {
      const held = m[record + 1];
      m[record + 1] = m[record + 2];
      m[record + 2] = held;
    }
  }

  protected updatePoint(at: number, odds: number, record: number, shift: number, gain: number): void {
    const m = this.memory;
    const pair = this.#pair;
    const tail = m[at];
    // Signs are as good as random, so arithmetic on them beats a branch.
    const side = 2 * Number(tail > 0) - 1;
    const t = (m[record + RESIDUAL] = m[record + RESIDUAL] * gain + side * shift);
    const slope = (m[record + SLOPE] *= gain);
    lookUpTail(this.#tables, Math.abs(t), pair, 0);
    const above = Number(t > 0);
    const signed = (1 - 2 * above) * pair[0];
    const entering = m[odds];
    const near = side * tail + entering * (above + signed);
    const far = 1 - side * tail + entering * (1 - above - signed);
    m[at] = (side * (far < near ? -far : near)) / (1 + entering);
    m[record + TAIL] = tail;
    const leaving = entering * (pair[1] * slope);
    m[record + ODDS] = m[odds] = leaving > LEAST_ODDS ? leaving : LEAST_ODDS;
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
      const z = (this.residual(record) + shift) / gain;
      const share = m[shares + p];
      const entering = m[earlier + recordOffset(p) + ODDS];
      const tBar = this.reversePoint(tails + p, adjoints + p, shares + p, record, entering, z / gain);
      m[sums] += tBar;
      m[sums + 1] += tBar * z;
      m[sums + 2] += share;
    }
  }

  /** The t of a point's record. */
  protected residual(record: number): number {
    const m = this.memory;
    return m[record + TAIL] > 0 ? -m[record + RESIDUAL] : m[record + RESIDUAL];
  }

  /** Undoes `updatePoint`, and returns the derivative in t. `scaled` is s·z. */
  protected reversePoint(
    at: number,
    adjoint: number,
    shares: number,
    record: number,
    entering: number,
    scaled: number,
  ): number {
    const m = this.memory;
    const before = m[record + TAIL];
    const after = m[at];
    // The change in u, without the rounding of 1 − q.
    const moved = Number(after > 0) - Number(before > 0) + (before - after);
    const kept = m[adjoint] / (1 + entering);
    const share = m[shares];
    // The entering odds times φ(t).
    const pull = m[record + ODDS] / m[record + SLOPE];
    const tBar = kept * pull - share * this.residual(record);
    m[adjoint] = kept + (share * scaled + tBar) * m[record + SLOPE];
    m[shares] += kept * moved;
    m[at] = before;
    return tBar;
  }
}
