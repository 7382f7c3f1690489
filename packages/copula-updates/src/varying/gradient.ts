import { standardPdf } from '@finetti/dists/internal';
import type { Adjoints } from '../recursion/adjoints.js';
import { BY_DISTANCE, BY_SHAPE, RECORD } from '../recursion/layout.js';
import { reverseInLogs } from '../recursion/log-path.js';
import { VaryingTile } from './tile.js';

/** A tile of data with a page for each step, and the derivatives that go back through them. */
class Replay {
  readonly tile: VaryingTile;
  readonly #sum: Adjoints;
  // Places in memory. The adjoints lie as the points' rows do.
  readonly #adjoints: number;
  readonly #joined: number;
  readonly #shares: number;
  readonly #distanceBars: number;
  readonly #rhoBars: number;

  constructor(sum: Adjoints, rows: Float64Array, pages: number) {
    const { model, stride, columns } = sum.steps;
    const count = rows.length / stride;
    const width = count + (count & 1);
    const room = width * (stride + 4 + pages * VaryingTile.pageParts(model)[columns]);
    this.#sum = sum;
    this.tile = new VaryingTile(sum.steps, rows, 0, columns, room);
    this.#adjoints = this.tile.free;
    this.#joined = this.#adjoints + stride * width;
    this.#shares = this.#joined + width;
    this.#distanceBars = this.#shares + width;
    this.#rhoBars = this.#distanceBars + width;
    // A point whose adjoints and share are 0 adds nothing.
    this.tile.passes.fill(this.#adjoints, (stride + 1) * width, 0);
  }

  pageOf(i: number): number {
    return this.#rhoBars + this.tile.width + i * this.tile.pageSize;
  }

  /** Point p, which is datum k, takes over the derivatives in its row. */
  join(p: number, k: number): void {
    const { steps, scores } = this.#sum;
    const { memory, width, model } = this.tile;
    const row = k * steps.stride;
    memory[this.#joined + p] = 1;
    for (let at = 0; at < steps.stride; at++) memory[this.#adjoints + at * width + p] = scores[row + at];
    for (let j = 0; j < steps.columns; j++) {
      const at = model.starts[j];
      if (this.tile.isContinuous(j))
        memory[this.#adjoints + at * width + p] /= standardPdf(steps.scores[row + at]);
    }
  }

  /** It hands them back, with what its features owe to the steps before it. */
  leave(p: number, k: number): void {
    const { steps, scores } = this.#sum;
    const { memory, width } = this.tile;
    if (memory[this.#joined + p] === 0) return;
    for (let at = 0; at < steps.stride; at++)
      scores[k * steps.stride + at] = memory[this.#adjoints + at * width + p];
  }

  /** Undoes step i for the points from `from` on. */
  reverse(i: number, from: number): void {
    const sum = this.#sum;
    const { steps } = sum;
    const { tile } = this;
    const { passes, width, model } = tile;
    const { kernel, starts, covariates } = model;
    const page = this.pageOf(i);
    const count = width - from;
    const row = i * steps.stride;
    const shares = this.#shares + from;
    const rhoBars = this.#rhoBars + from;
    const distanceBars = this.#distanceBars + from;
    const tails = tile.tails + from;
    const adjoints = this.#adjoints + from;
    passes.fill(this.#shares, 2 * width, 0);
    passes.addShares(shares, page + from, this.#joined + from, count, 1);
    for (let j = steps.columns - 1; j >= 0; j--) {
      const rho = steps.rho[j];
      const w = steps.scores[row + starts[j]];
      const cell = tile.cellOf(page, j) + from;
      const state = starts[j] * width;
      if (j < covariates) passes.reverseWeigh(tails + state, shares, rhoBars, cell, width, count, rho, w);
      else {
        const entering = tile.enteringOf(page, j);
        if (model.probabilities[j]) this.#reverseDiscrete(row, j, entering, cell - from, from);
        else {
          const records = entering + width + from * RECORD;
          sum.scores[row + starts[j]] += passes.reverseEach(
            tails + state,
            adjoints + state,
            shares,
            records,
            entering + from,
            rhoBars,
            cell,
            width,
            count,
            rho,
            w,
          );
        }
        if (j === covariates && j > 0)
          passes.addShares(shares, entering + from, this.#joined + from, count, -1);
      }
      sum.rho[j] += passes.dot(rhoBars, cell, count);
      if (!kernel?.gradient || j === 0) continue;
      if (kernel.shape > 0) sum.shape += rho * passes.dot(rhoBars, cell + BY_SHAPE * width, count);
      passes.addProducts(distanceBars, rhoBars, cell + BY_DISTANCE * width, count, rho);
      for (let k = model.features[j - 1]; k < starts[j]; k++) {
        sum.scores[row + k] += passes.reverseSeparate(
          distanceBars,
          tails + k * width,
          adjoints + k * width,
          count,
          steps.scores[row + k],
        );
      }
    }
  }

  #reverseDiscrete(row: number, j: number, entering: number, cell: number, from: number): void {
    const { steps, scores } = this.#sum;
    const { memory, width, model } = this.tile;
    const update = this.tile.cell.setDatum(steps.scores, row + model.starts[j]);
    const adjoints = this.#adjoints + model.starts[j] * width;
    const masses = entering + width;
    for (let p = from; p < width; p++) {
      const weight = memory[entering + p] / (1 + memory[entering + p]);
      const rho = steps.rho[j] * memory[cell + p];
      memory[this.#rhoBars + p] = update.reverse(
        memory,
        masses + p,
        memory,
        adjoints + p,
        width,
        rho,
        weight,
        memory[this.#shares + p],
      );
      memory[this.#shares + p] = update.share;
    }
    update.flush(scores, row + model.starts[j]);
  }
}

/** As the plain `reverseTile`: replays data `start` to `end`, and runs them backwards. */
export function reverseVaryingTile(sum: Adjoints, rows: Float64Array, start: number, end: number): void {
  const { steps } = sum;
  const { stride } = steps;
  const replay = new Replay(sum, rows.subarray(start * stride, end * stride), end - 1);
  const firstPair = (i: number): number => Math.max(i + 1 - start, 0) & ~1;
  for (let i = 0; i < end - 1; i++) replay.tile.step(steps, i, firstPair(i), replay.pageOf(i));
  for (let k = end - 1; k > 0; k--) {
    if (k >= start) {
      if (replay.tile.isFar(k - start)) reverseInLogs(sum, k, rows.subarray(k * stride, (k + 1) * stride));
      else replay.join(k - start, k);
    }
    replay.reverse(k - 1, firstPair(k - 1));
  }
  for (let k = start; k < end; k++) replay.leave(k - start, k);
}
