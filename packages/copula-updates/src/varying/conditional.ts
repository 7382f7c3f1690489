import { Matrix } from '@finetti/core';
import { range } from '@finetti/core/internal';
import type { Conditioned, Outcome } from '../recursion/conditional.js';
import { advanceInLogs } from '../recursion/log-path.js';
import { scoreOfTails } from '../recursion/margins.js';
import type { Steps } from '../recursion/steps.js';
import { Tile } from '../recursion/tile.js';
import { VaryingTile } from './tile.js';

/** What leaves the fixed columns, step after step. The odds are in the form of a tile's `watched`. */
interface Leaving {
  odds: Float64Array;
  distances: Float64Array | undefined;
}

/** A `Conditional` for a model that is not plain. It also keeps each point's distance from each datum. */
export class VaryingConditional implements Conditioned {
  logRatios: Float64Array;
  readonly #steps: Steps;
  readonly #count: number;
  readonly #fixed: Float64Array[] = [];
  /** The points' rows, in the fixed columns. */
  #rows: Float64Array = new Float64Array();
  #leaving: Leaving | undefined;
  /** What the covariates add to the sum of log(1 + O). */
  readonly #logBases: Float64Array;
  readonly #far: Uint8Array;

  constructor(steps: Steps, count: number) {
    this.#steps = steps;
    this.#count = count;
    this.#far = new Uint8Array(count);
    this.#logBases = new Float64Array(count);
    this.logRatios = new Float64Array(count);
  }

  evaluate(points: Int32Array, scores: Float64Array): Outcome {
    const { model } = this.#steps;
    const j = this.#fixed.length;
    const [known, stride] = [model.starts[j], model.starts[j + 1]];
    // A column's own features play no part in its update, so they stay 0.
    const rows = new Float64Array(points.length * stride);
    points.forEach((point, p) => {
      rows.set(this.#rows.subarray(point * known, (point + 1) * known), p * stride);
      model.writeState(j, scores[p], rows, p * stride + known);
    });
    return this.#run(points, scores, rows, undefined);
  }

  fix(scores: Float64Array): Outcome {
    const { model, length } = this.#steps;
    const fixed = [...this.#fixed, scores];
    let outcome: Outcome = { scores, logRatios: this.logRatios };
    // The covariates go through together, with the last of them.
    if (fixed.length >= model.covariates) {
      const all = new Matrix(this.#count, fixed.length);
      fixed.forEach((column, j) => column.forEach((z, p) => (all.data[p * fixed.length + j] = z)));
      const room = (): Float64Array => new Float64Array(length * this.#count);
      const leaving =
        fixed.length < model.columns
          ? (this.#leaving ?? { odds: room(), distances: model.kernel && room() })
          : undefined;
      this.#rows = model.encode(all);
      outcome = this.#run(range(this.#count), scores, this.#rows, leaving);
      this.#leaving = leaving;
    }
    this.#fixed.push(scores);
    this.logRatios = outcome.logRatios;
    return outcome;
  }

  #run(points: Int32Array, scores: Float64Array, rows: Float64Array, leaving: Leaving | undefined): Outcome {
    const steps = this.#steps;
    const { starts, covariates, probabilities } = steps.model;
    const entering = this.#leaving;
    const j = this.#fixed.length;
    const count = points.length;
    const tile = new VaryingTile(steps, rows, entering ? j : 0, j + 1);
    const { memory, odds, distances, watched } = tile;
    for (let i = 0, row = 0; i < steps.length; i++, row += this.#count) {
      const watch = Tile.needsWatching(steps, i);
      if (entering) {
        // The point that fills up an odd tile must not drift.
        memory[odds + tile.width - 1] = watched[tile.width - 1] = steps.odds[i];
        for (let p = 0; p < count; p++)
          memory[odds + p] = Math.abs((watched[p] = entering.odds[row + points[p]]));
        const known = entering.distances;
        if (known) for (let p = 0; p < count; p++) memory[distances + p] = known[row + points[p]];
        tile.resume(steps, i);
      } else tile.step(steps, i);
      if (!leaving) continue;
      for (let p = 0; p < count; p++) leaving.odds[row + p] = watch ? watched[p] : memory[odds + p];
      leaving.distances?.set(memory.subarray(distances, distances + count), row);
    }

    const outcome = { scores: new Float64Array(count), logRatios: new Float64Array(count) };
    const state = new Float64Array(starts[j + 1]);
    points.forEach((point, p) => {
      if (this.#far[point] || tile.isFar(p)) {
        state.set(rows.subarray(p * state.length, (p + 1) * state.length));
        outcome.logRatios[p] = advanceInLogs(steps, steps.length, state);
        if (leaving) this.#far[point] = 1;
      } else {
        tile.read(p, state);
        outcome.logRatios[p] = tile.logRatio(steps, p) - this.#logBases[point];
        if (j < covariates) this.#logBases[point] = tile.logBase(steps, p);
      }
      const at = starts[j];
      if (!probabilities[j]) outcome.scores[p] = state[at];
      else if (scores[p] < 0) outcome.scores[p] = -Infinity;
      else outcome.scores[p] = scoreOfTails(Math.log(state[at] + state[at + 1]), Math.log(state[at + 2]));
    });
    return outcome;
  }
}
