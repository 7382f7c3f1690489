import { QUANTILE_LIMIT, standardCdf, standardQuantile } from '@finetti/dists/internal';
import type { VaryingPasses } from '../varying/passes.js';
import { LEAST_ODDS, RECORD } from './layout.js';
import { recordScore } from './passes.js';
import type { Steps } from './steps.js';
import { workspace } from './workspace.js';

/** Points in a tile. With their records they take a small part of the first-level cache. */
export const TILE = 240;

// Plain doubles serve while q is above LEAST_TAIL (|z| < 20.2), where 1/φ(z) < 1e89. The passes then err in two
// ways, both upwards: odds stop at LEAST_ODDS, and |t| stops at 37, where c < LEAST_ODDS. Odds that cannot grow by
// 1e80 stay below NEGLIGIBLE after either, so they move no q, and nor do they overflow. Other steps are watched.
const LEAST_TAIL = 1e-90;
const SAFE_LOG_GROWTH = 184;
const NEGLIGIBLE = 1e-110;
const LARGEST_ODDS = 1e200;

/**
 * A few points that go through the steps side by side. One that leaves the range of doubles becomes *far*: its
 * numbers here mean nothing, and the caller takes it through log-path.ts. No point's bits depend on another's.
 *
 * Only the newest tile is valid, so a user's callback must never run while one is in use.
 */
export class Tile {
  readonly passes: VaryingPasses;
  readonly memory: Float64Array;
  /** The number of points, rounded up to a whole pair. */
  readonly width: number;
  // Places in memory.
  readonly tails: number;
  readonly odds: number;
  readonly records: number;
  /** The start of the `extra` doubles that the caller asked for. */
  readonly extra: number;
  readonly #products: number;
  readonly #logs: number;
  /** In a watched step, the odds that entered the column; negated where they are only an upper bound. */
  readonly watched: Float64Array;
  protected readonly far: Uint8Array;

  constructor(
    count: number,
    readonly columns: number,
    extra: number = 0,
    ownMemory: boolean = false,
  ) {
    const width = (this.width = count + (count & 1));
    const { passes, memory, start } = workspace(width * (columns + 3 + RECORD) + extra, ownMemory);
    this.passes = passes;
    this.memory = memory;
    this.records = start;
    this.odds = this.records + width * RECORD;
    this.#products = this.odds + width;
    this.#logs = this.#products + width;
    this.tails = this.#logs + width;
    this.extra = this.tails + width * columns;
    this.watched = new Float64Array(width);
    this.far = new Uint8Array(width);
    passes.fill(this.odds, 2 * width, 1);
    passes.fill(this.#logs, width, 0);
    passes.fill(this.tails, width * columns, 0.5);
  }

  /** A tile of the points whose initial scores are the rows in `scores`. */
  static of(scores: Float64Array, columns: number, extra?: number): Tile {
    const tile = new Tile(scores.length / columns, columns, extra);
    for (let p = 0, k = 0; k < scores.length; p++) {
      for (let j = 0; j < columns; j++, k++)
        tile.memory[tile.tails + j * tile.width + p] = Tile.toTail(scores[k]);
    }
    return tile;
  }

  protected static toTail(score: number): number {
    const q = Math.max(standardCdf(-Math.abs(score)), LEAST_TAIL / 2);
    return score > 0 ? q : -q;
  }

  /** Whether the odds of step i might overflow, or come back from a bound to a size that matters. */
  static needsWatching(steps: Steps, i: number): boolean {
    return steps.logGrowth[i] > SAFE_LOG_GROWTH;
  }

  /**
   * Applies step i to the points from `from` on, which must be even.
   *
   * @param tape - Where to keep each column's records, one column after another, for the gradient.
   */
  step(steps: Steps, i: number, from: number = 0, tape?: number): void {
    const watch = Tile.needsWatching(steps, i);
    this.passes.fill(this.odds + from, this.width - from, steps.odds[i]);
    if (watch) this.watched.fill(steps.odds[i]);
    for (let j = 0; j < this.columns; j++) {
      const records = tape === undefined ? this.records : tape + j * this.width * RECORD;
      this.updateColumn(j, steps.shift(i, j), steps.gains[j], from, records);
      if (watch) this.watchOdds(from);
    }
    this.accumulate(from);
  }

  /** One column of a step, from the odds in memory. */
  updateColumn(
    j: number,
    shift: number,
    gain: number,
    from: number = 0,
    records: number = this.records,
  ): void {
    const tails = this.tails + j * this.width;
    const count = this.width - from;
    this.recordScores(tails, records, from);
    this.passes.update(tails + from, this.odds + from, records + from * RECORD, count, shift, gain);
  }

  /** The pass `score`, completed for the points that are beyond its table. */
  protected recordScores(tails: number, records: number, from: number): void {
    if (this.passes.score(tails + from, records + from * RECORD, this.width - from) >= QUANTILE_LIMIT) return;
    const { memory } = this;
    for (let p = from; p < this.width; p++) {
      const q = Math.abs(memory[tails + p]);
      if (q >= QUANTILE_LIMIT) continue;
      if (q < LEAST_TAIL) {
        this.far[p] = 1;
        memory[tails + p] = 0.5;
      }
      recordScore(memory, records, p, Math.abs(memory[tails + p]));
    }
  }

  /** Follows `updateColumn` in a step that needs watching. */
  watchOdds(from: number = 0): void {
    const { memory, watched } = this;
    for (let p = from; p < this.width; p++) {
      let odds = memory[this.odds + p];
      const bound = watched[p] < 0 || odds <= LEAST_ODDS * Math.max(watched[p], 1);
      if (odds > (bound ? NEGLIGIBLE : LARGEST_ODDS)) {
        this.far[p] = 1;
        odds = memory[this.odds + p] = LEAST_ODDS;
      }
      watched[p] = bound ? -odds : odds;
    }
  }

  /** Ends a step: multiplies each density by 1 + O. */
  accumulate(from: number = 0): void {
    this.passes.accumulate(this.odds + from, this.#products + from, this.#logs + from, this.width - from);
  }

  isFar(p: number): boolean {
    for (let j = 0; j < this.columns; j++) {
      if (this.hasLeft(p, j)) return true;
    }
    return this.far[p] === 1;
  }

  protected hasLeft(p: number, j: number): boolean {
    return Math.abs(this.memory[this.tails + j * this.width + p]) < LEAST_TAIL;
  }

  /** Copies point p, as a row of `Steps.scores`. */
  read(p: number, row: Float64Array): void {
    for (let j = 0; j < this.columns; j++) row[j] = this.score(p, j);
  }

  /** Point p's score in column j. */
  score(p: number, j: number): number {
    const tail = this.memory[this.tails + j * this.width + p];
    return tail > 0 ? -standardQuantile(tail) : standardQuantile(-tail);
  }

  /** log(pₙ/p₀) at point p, which has been through all the steps. */
  logRatio(steps: Steps, p: number): number {
    return steps.logKept[steps.length] + this.logProduct(p);
  }

  /** The sum of log(1 + O) over the steps that point p has had. */
  logProduct(p: number): number {
    return this.memory[this.#logs + p] + Math.log(this.memory[this.#products + p]);
  }
}
