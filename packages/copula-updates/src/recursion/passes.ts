import { standardPdf, standardQuantile } from '@finetti/dists/internal';
import { RECORD } from './layout.js';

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
