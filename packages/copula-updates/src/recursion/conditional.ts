import { range } from '@finetti/core/internal';
import { follow } from '../grid/epoch.js';
import { advanceInLogs } from './log-path.js';
import type { Steps } from './steps.js';
import { Tile } from './tile.js';

/** What the steps make of a value in one column. */
export interface Outcome {
  /** Φ⁻¹ of its cdf, given the earlier columns. */
  scores: Float64Array;
  /** log(pₙ/p₀) of the columns up to and including this one. */
  logRatios: Float64Array;
}

/** Points whose leading columns are fixed, one after another. */
export interface Conditioned {
  readonly logRatios: Float64Array;
  evaluate(points: Int32Array, scores: Float64Array): Outcome;
  fix(scores: Float64Array): Outcome;
}

/**
 * A few points whose leading columns are fixed. It keeps the odds that leave those columns at each step, so a
 * trial value in the next column costs one column, however many came before.
 */
export class Conditional implements Conditioned {
  /** log(pₙ/p₀) of the fixed columns. */
  logRatios: Float64Array;
  readonly #steps: Steps;
  readonly #count: number;
  /** The initial scores of each fixed column. */
  readonly #fixed: Float64Array[] = [];
  /** Step after step, in the form of a tile's `watched`. */
  #odds: Float64Array | undefined;
  readonly #far: Uint8Array;

  constructor(steps: Steps, count: number) {
    this.#steps = steps;
    this.#count = count;
    this.#far = new Uint8Array(count);
    this.logRatios = new Float64Array(count);
  }

  /** Tries an initial score in the next column of each of the given points. */
  evaluate(points: Int32Array, scores: Float64Array): Outcome {
    return this.#run(points, scores, undefined);
  }

  /** Fixes the next column of every point. */
  fix(scores: Float64Array): Outcome {
    const more = this.#fixed.length + 1 < this.#steps.columns;
    const odds = more ? (this.#odds ?? new Float64Array(this.#steps.length * this.#count)) : undefined;
    const outcome = this.#run(range(this.#count), scores, odds);
    this.#fixed.push(scores);
    this.#odds = odds;
    this.logRatios = outcome.logRatios;
    return outcome;
  }

  #run(points: Int32Array, scores: Float64Array, leaving: Float64Array | undefined): Outcome {
    const steps = this.#steps;
    if (steps.epochs.length > 0) return follow(steps, scores);
    const entering = this.#odds;
    const column = this.#fixed.length;
    const count = points.length;
    const tile = Tile.of(scores, 1);
    const { memory, odds, watched } = tile;
    for (let i = 0, row = 0; i < steps.length; i++, row += this.#count) {
      const watch = Tile.needsWatching(steps, i);
      tile.passes.fill(odds, tile.width, steps.odds[i]);
      if (entering) for (let p = 0; p < count; p++) memory[odds + p] = Math.abs(entering[row + points[p]]);
      if (watch) for (let p = 0; p < count; p++) watched[p] = entering?.[row + points[p]] ?? steps.odds[i];
      tile.updateColumn(0, steps.shift(i, column), steps.gains[column]);
      if (watch) tile.watchOdds();
      tile.accumulate();
      if (leaving) for (let p = 0; p < count; p++) leaving[row + p] = watch ? watched[p] : memory[odds + p];
    }

    const outcome = { scores: new Float64Array(count), logRatios: new Float64Array(count) };
    points.forEach((point, p) => {
      if (this.#far[point] || tile.isFar(p)) {
        const row = Float64Array.of(...this.#fixed.map((fixed) => fixed[point]), scores[p]);
        outcome.logRatios[p] = advanceInLogs(steps, steps.length, row);
        outcome.scores[p] = row[column];
        if (leaving) this.#far[point] = 1;
      } else {
        outcome.logRatios[p] = tile.logRatio(steps, p);
        outcome.scores[p] = tile.score(p, 0);
      }
    });
    return outcome;
  }
}
