// Future rows with their values, which kernels and discrete columns need. Column j of a row depends on the columns up
// to j of the rows before it, so a block of rows is drawn a column at a time, side by side.
import { Matrix } from '@finetti/core';
import { range } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { sampleCategorical } from '@finetti/dists/internal';
import type { Outcome } from '../recursion/conditional.js';
import { invert } from '../recursion/invert.js';
import { Mixture, blockSize } from '../recursion/mixture.js';
import type { Steps } from '../recursion/steps.js';
import { readOut, tileOf } from '../recursion/stretch.js';
import { massesOf } from './average.js';

/** One of the rows, in proportion to the mass of the discrete state at `at`. */
export function pickLevel(rows: readonly Float64Array[], at: number, rng: Rng): Float64Array {
  return rows[
    sampleCategorical(
      Float64Array.from(rows, (row) => row[at + 1]),
      rng,
    )
  ];
}

/** Rows that join the future together. Until a column is drawn, the steps hold a harmless stand-in for it. */
class Block {
  readonly #first: number;
  readonly #mixture: Mixture;
  /** Each row as the future finds it, and as its own turn finds it. */
  readonly #entering: Float64Array[];
  readonly #data: Float64Array[];
  readonly #initial: Float64Array[] = [];
  /** Of the columns so far, through the future's steps before each row. */
  #logRatios: Float64Array;

  constructor(
    orders: readonly Steps[],
    readonly future: Steps,
    readonly count: number,
    readonly rng: Rng,
  ) {
    const { model, stride } = future;
    this.#first = future.length;
    this.#mixture = new Mixture(orders, count);
    this.#logRatios = new Float64Array(count);
    this.#entering = Array.from({ length: count }, () => new Float64Array(stride));
    this.#data = this.#entering.map(() => {
      const row = new Float64Array(stride);
      for (let j = 0; j < model.columns; j++)
        row.set(model.probabilities[j] ? [0, 1, 0] : [rng.normal()], model.starts[j]);
      return row;
    });
  }

  /** Takes the columns up to j of some trials through the steps before their `owners`, and visits each in turn. */
  #sweep(
    j: number,
    owners: Int32Array,
    stateOf: (trial: number) => ArrayLike<number>,
    visit: (trial: number, row: Float64Array, logRatio: number) => void,
  ): void {
    const { future } = this;
    const [known, stride] = future.model.starts.subarray(j);
    const rows = new Float64Array(owners.length * stride);
    owners.forEach((owner, k) => {
      rows.set(this.#entering[owner].subarray(0, known), k * stride);
      rows.set(stateOf(k), k * stride + known);
    });
    const tile = tileOf(future, rows, j + 1);
    future.length = this.#first;
    for (let k = 0, i = 0; k < owners.length; k++) {
      for (; i < this.#first + owners[k]; i++) {
        if (i === future.length) future.push(this.#data[i - this.#first]);
        tile.step(future, i, k & ~1);
      }
      const row = rows.slice(k * stride, (k + 1) * stride);
      visit(k, row, readOut(tile, k, future, 0, i, row));
    }
  }

  /** The initial scores of column j whose scores, when their turns come, are the normals already drawn. */
  #drawContinuous(j: number): Float64Array {
    const at = this.future.model.starts[j];
    const reached = new Float64Array(this.count);
    const evaluate = (points: Int32Array, scores: Float64Array): Outcome => {
      const outcome = { scores: scores.slice(), logRatios: scores.slice() };
      this.#sweep(
        j,
        points,
        (k) => [scores[k]],
        (k, row, logRatio) => {
          outcome.scores[k] = row[at];
          outcome.logRatios[k] = (reached[points[k]] = logRatio) - this.#logRatios[points[k]];
        },
      );
      return outcome;
    };
    const targets = Float64Array.from(this.#data, (row) => row[at]);
    const scores = invert(evaluate, targets, targets);
    scores.forEach((z, p) => (this.#entering[p][at] = z));
    this.#logRatios = reached;
    return invert((points, z) => this.#mixture.evaluate(points, z), scores, scores);
  }

  /** The levels of column j. Each row tries them all, and takes one in proportion to its mass. */
  #drawDiscrete(j: number, probabilities: Float64Array): Float64Array {
    const at = this.future.model.starts[j];
    const levels = probabilities.length;
    const chosen = new Float64Array(this.count);
    const masses = Array.from(probabilities, (_, level) =>
      massesOf(
        this.#mixture,
        chosen.map(() => level),
        probabilities,
      ),
    );
    const owners = range(this.count * levels).map((k) => Math.floor(k / levels));
    const tried: Float64Array[] = [];
    const logRatios: number[] = [];
    this.#sweep(
      j,
      owners,
      (k) => masses[k % levels][owners[k]],
      (k, row, logRatio) => {
        tried[k % levels] = row;
        logRatios[k % levels] = logRatio;
        if ((k + 1) % levels > 0) return;
        const p = owners[k];
        const level = (chosen[p] = tried.indexOf(pickLevel(tried, at, this.rng)));
        this.#data[p].set(tried[level].subarray(at), at);
        this.#entering[p].set(masses[level][p], at);
        this.#logRatios[p] = logRatios[level];
      },
    );
    return chosen;
  }

  /** Fixes the next column at these initial scores, and writes what the kernel sees of it. */
  #fix(j: number, initial: Float64Array): void {
    const { model } = this.future;
    this.#mixture.fix(initial);
    this.#initial.push(initial);
    if (!model.kernel) return;
    const scores = new Matrix(this.count, j + 1);
    this.#initial.forEach((column, r) => column.forEach((z, p) => (scores.data[p * (j + 1) + r] = z)));
    const encoded = model.encode(scores);
    const [from, stride] = [model.features[j], model.starts[j + 1]];
    for (let p = 0; p < this.count; p++) {
      const features = encoded.subarray(p * stride + from, (p + 1) * stride);
      this.#entering[p].set(features, from);
      this.#data[p].set(features, from);
    }
  }

  draw(): void {
    const { future } = this;
    const { columns, probabilities, kernel } = future.model;
    // No value is needed of continuous columns that neither a kernel nor a discrete column looks back on.
    let last = kernel ? columns - 2 : 0;
    for (let j = last; j < columns; j++) if (probabilities[j]) last = j;
    for (let j = 0; j <= last; j++) {
      const discrete = probabilities[j];
      const initial = discrete ? this.#drawDiscrete(j, discrete) : this.#drawContinuous(j);
      if (j + 1 < columns) this.#fix(j, initial);
    }
    future.length = this.#first;
    for (const row of this.#data) future.push(row);
  }
}

/** Fills the future of these orders' average with exact draws. It costs the square of its length. */
export function drawWholeRows(orders: readonly Steps[], future: Steps, rng: Rng): void {
  for (let left; (left = future.weights.length - future.length) > 0;)
    new Block(orders, future, Math.min(left, blockSize(orders)), rng).draw();
}
