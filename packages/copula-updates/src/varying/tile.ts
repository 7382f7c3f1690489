import { DiscreteCell, MASSES } from '../recursion/discrete.js';
import { BY_SHAPE, LEAST_ODDS, RECORD } from '../recursion/layout.js';
import type { Model } from '../recursion/model.js';
import type { Steps } from '../recursion/steps.js';
import { Tile } from '../recursion/tile.js';

/**
 * A tile for a model with a kernel, covariates or discrete columns. Each number of the points' rows takes the place
 * of a column of tails. A step writes a *page*, which holds all that is needed to undo it: the odds that leave,
 * and for each column its cell, and unless it is a covariate, the odds that enter and its records.
 */
export class VaryingTile extends Tile {
  readonly model: Model;
  /** Squared distances from the datum, over the columns so far. */
  readonly distances: number;
  /** The page of a step that is not kept. */
  readonly page: number;
  /** The start of the caller's `extra` doubles. */
  readonly free: number;
  readonly cell: DiscreteCell = new DiscreteCell();
  /** Where each column's part of a page begins; the last element is the size of a page. */
  readonly #parts: Int32Array;
  /** The cells of constant bandwidths, and their size. */
  readonly #cells: number;
  readonly #cellSize: number;
  readonly #logOdds: number;
  /** As the products and logs of 1 + O, for the odds that leave the covariates. */
  readonly #baseProducts: number;
  readonly #rows: Float64Array;

  /** The places in a page, for each point. */
  static pageParts({ columns, covariates, kernel }: Model): Int32Array {
    const parts = new Int32Array(columns + 1).fill(1);
    for (let j = 0; j < columns; j++) {
      parts[j + 1] =
        parts[j] + (kernel && j > 0 ? cellFields(kernel.shape) : 0) + (j < covariates ? 0 : 1 + RECORD);
    }
    return parts;
  }

  /** The points of `rows`, which hold the columns before `end`. Steps will move those from `first` on. */
  constructor(
    steps: Steps,
    rows: Float64Array,
    readonly first: number,
    readonly end: number,
    extra: number = 0,
  ) {
    const { model } = steps;
    const stride = model.starts[end];
    const count = rows.length / stride;
    const parts = VaryingTile.pageParts(model);
    const fields = cellFields(0);
    const own = 4 + parts[model.columns] + fields * end;
    // A user's kernel runs during the steps, and might itself use the shared workspace.
    super(count, stride, (count + (count & 1)) * own + extra, model.kernel?.compare !== undefined);
    const { width, passes, memory } = this;
    this.model = model;
    this.#rows = rows;
    this.#parts = parts.map((place) => place * width);
    this.distances = this.extra;
    this.#logOdds = this.distances + width;
    this.#baseProducts = this.#logOdds + width;
    this.#cells = this.#baseProducts + 2 * width;
    this.#cellSize = fields * width;
    this.page = this.#cells + end * this.#cellSize;
    this.free = this.page + this.pageSize;
    passes.fill(this.distances, 4 * width, 0);
    passes.fill(this.#baseProducts, width, 1);
    for (let j = first; j < end; j++) {
      passes.narrow(this.distances, this.#cells + j * this.#cellSize, width, width, steps.rho[j], 0);
      for (let k = model.starts[j]; k < model.starts[j + 1]; k++) {
        const isTail = k === model.starts[j] && this.isContinuous(j);
        for (let p = 0; p < count; p++) {
          const x = rows[p * stride + k];
          memory[this.tails + k * width + p] = isTail ? Tile.toTail(x) : x;
        }
      }
    }
  }

  get pageSize(): number {
    return this.#parts[this.model.columns];
  }

  /** Whether column j has a tail. */
  isContinuous(j: number): boolean {
    return j >= this.model.covariates && !this.model.probabilities[j];
  }

  cellOf(page: number, j: number): number {
    return this.model.kernel && j > 0 ? page + this.#parts[j] : this.#cells + j * this.#cellSize;
  }

  /** The odds that entered column j, which its records follow. */
  enteringOf(page: number, j: number): number {
    return page + this.#parts[j + 1] - (1 + RECORD) * this.width;
  }

  override step(steps: Steps, i: number, from: number = 0, page: number = this.page): void {
    this.passes.fill(this.odds + from, this.width - from, steps.odds[i]);
    this.passes.fill(this.distances + from, this.width - from, 0);
    if (Tile.needsWatching(steps, i)) this.watched.fill(steps.odds[i]);
    this.resume(steps, i, from, page);
  }

  /** The rest of step i, from the odds and the distances in memory, which are those that enter column `first`. */
  resume(steps: Steps, i: number, from: number = 0, page: number = this.page): void {
    const { passes, width, model, memory } = this;
    const { covariates, kernel, starts } = model;
    const count = width - from;
    const odds = this.odds + from;
    const watch = Tile.needsWatching(steps, i);
    const row = i * steps.stride;
    if (this.first < covariates) passes.fill(this.#logOdds + from, count, 0);
    for (let j = this.first; j < this.end; j++) {
      const rho = steps.rho[j];
      const w = steps.scores[row + starts[j]];
      const cell = this.cellOf(page, j) + from;
      const state = this.tails + starts[j] * width;
      if (kernel && j > 0) passes.narrow(this.distances + from, cell, width, count, rho, kernel.shape);
      if (j < covariates) {
        passes.weigh(state + from, this.#logOdds + from, odds, cell, width, count, rho, w);
        if (j + 1 === covariates) this.#leaveCovariates(from, watch);
      } else {
        const entering = this.enteringOf(page, j);
        const records = entering + width;
        if (model.probabilities[j]) {
          memory.copyWithin(entering + from, odds, odds + count);
          if (page !== this.page) memory.copyWithin(records, state, state + MASSES * width);
          this.#updateDiscrete(
            this.cell.setDatum(steps.scores, row + starts[j]),
            state,
            cell - from,
            rho,
            from,
          );
        } else {
          this.recordScores(state, records, from);
          passes.updateEach(
            state + from,
            odds,
            records + from * RECORD,
            entering + from,
            cell,
            width,
            count,
            rho,
            w,
          );
        }
        if (watch) this.watchOdds(from);
      }
      if (kernel) this.#separate(steps, row, j, from);
    }
    if (page === this.page) this.accumulate(from);
    else memory.copyWithin(page + from, odds, odds + count);
  }

  #leaveCovariates(from: number, watch: boolean): void {
    const count = this.width - from;
    const products = this.#baseProducts + from;
    this.passes.exponentiate(this.#logOdds + from, this.odds + from, count);
    if (watch) this.watchOdds(from);
    this.passes.accumulate(this.odds + from, products, products + this.width, count);
  }

  #updateDiscrete(update: DiscreteCell, state: number, cell: number, rho: number, from: number): void {
    const { memory, width, odds } = this;
    for (let p = from; p < width; p++) {
      const entering = memory[odds + p];
      const copula = update.update(
        memory,
        state + p,
        width,
        rho * memory[cell + p],
        entering / (1 + entering),
      );
      memory[odds + p] = Math.max(entering * copula, LEAST_ODDS);
    }
  }

  #separate(steps: Steps, row: number, j: number, from: number): void {
    const { model, width, distances, columns: stride } = this;
    if (model.kernel?.compare) {
      for (let p = from; p * stride < this.#rows.length; p++) {
        this.memory[distances + p] = model.separate(0, j, this.#rows, p * stride, steps.scores, row);
      }
      return;
    }
    for (let k = model.features[j]; k < model.starts[j + 1]; k++) {
      this.passes.separate(
        distances + from,
        this.tails + k * width + from,
        width - from,
        steps.scores[row + k],
      );
    }
  }

  override isFar(p: number): boolean {
    for (let j = this.first; j < this.end; j++) {
      if (this.isContinuous(j) && this.hasLeft(p, this.model.starts[j])) return true;
    }
    return this.far[p] === 1;
  }

  override read(p: number, row: Float64Array): void {
    const { starts } = this.model;
    for (let k = 0; k < row.length; k++) row[k] = this.memory[this.tails + k * this.width + p];
    for (let j = this.first; j < this.end; j++)
      if (this.isContinuous(j)) row[starts[j]] = this.score(p, starts[j]);
  }

  /** The part of the plain tile's log ratio that belongs to the covariates, if this tile has them. */
  logBase(steps: Steps, p: number): number {
    if (this.first >= this.model.covariates) return 0;
    const at = this.#baseProducts + p;
    return steps.logKept[steps.length] + (this.memory[at + this.width] + Math.log(this.memory[at]));
  }

  override logRatio(steps: Steps, p: number): number {
    return super.logRatio(steps, p) - this.logBase(steps, p);
  }
}

function cellFields(shape: number): number {
  return shape > 0 ? BY_SHAPE + 1 : BY_SHAPE;
}
