import { Matrix } from '@finetti/core';
import { clamp, range, rowBlock } from '@finetti/core/internal';
import { logSumExp, standardLogCdf } from '@finetti/dists/internal';
import { VaryingConditional } from '../varying/conditional.js';
import { Conditional, type Conditioned, type Outcome } from './conditional.js';
import { invert, searchLevels } from './invert.js';
import { scoreOfTails } from './margins.js';
import type { Steps } from './steps.js';
import { TILE } from './tile.js';

// The most that the orders of a block of points may keep as odds.
const ODDS_DOUBLES = 2 ** 23;

/**
 * The average of several orders, at a few points whose leading columns are fixed. Its conditional distribution
 * weights each order by that order's density of those columns.
 */
export class Mixture {
  readonly orders: readonly Conditioned[];

  constructor(orders: readonly Steps[], count: number) {
    this.orders = orders.map(
      (steps) => new (steps.model.plain ? Conditional : VaryingConditional)(steps, count),
    );
  }

  /** As a `Conditional` does, but the ratios are of the next column alone, given the fixed ones. */
  evaluate(points: Int32Array, scores: Float64Array): Outcome {
    return this.#combine(points, (order) => order.evaluate(points, scores));
  }

  fix(scores: Float64Array): Outcome {
    return this.#combine(range(scores.length), (order) => order.fix(scores));
  }

  #combine(points: Int32Array, run: (order: Conditioned) => Outcome): Outcome {
    const logWeights = this.orders.map((order) => order.logRatios);
    const outcomes = this.orders.map(run);
    const out = { scores: new Float64Array(points.length), logRatios: new Float64Array(points.length) };
    const [weight, below, above, ratio] = [0, 1, 2, 3].map(() => new Float64Array(outcomes.length));
    points.forEach((point, p) => {
      if (outcomes.length === 1) {
        out.scores[p] = outcomes[0].scores[p];
        out.logRatios[p] = outcomes[0].logRatios[p] - logWeights[0][point];
        return;
      }
      // Weights relative to the largest keep their digits when the ratios are huge.
      const top = logWeights.reduce((most, values) => Math.max(most, values[point]), -Infinity);
      outcomes.forEach(({ scores, logRatios }, m) => {
        weight[m] = logWeights[m][point] - top;
        below[m] = weight[m] + standardLogCdf(scores[p]);
        above[m] = weight[m] + standardLogCdf(-scores[p]);
        ratio[m] = logRatios[p] - top;
      });
      const total = logSumExp(weight);
      out.scores[p] = scoreOfTails(logSumExp(below) - total, logSumExp(above) - total);
      out.logRatios[p] = logSumExp(ratio) - total;
    });
    return out;
  }
}

/** How many points a mixture of these orders may hold. */
export function blockSize(orders: readonly Steps[]): number {
  const { columns, length, model } = orders[0];
  const room = Math.floor(ODDS_DOUBLES / (orders.length * length * (model.kernel ? 2 : 1)));
  return columns === 1 ? TILE : clamp(room, 2, TILE);
}

/** Replaces each column of `values` in turn by what `next` makes of it, a block of rows at a time. */
function byColumn(
  orders: readonly Steps[],
  values: Matrix,
  next: (mixture: Mixture, column: Float64Array, j: number) => Float64Array,
): Matrix {
  const { rows, columns } = values;
  const size = blockSize(orders);
  const out = new Matrix(rows, columns);
  for (let start = 0; start < rows; start += size) {
    const block = rowBlock(values, start, start + size);
    const mixture = new Mixture(orders, block.rows);
    for (let j = 0; j < columns; j++) {
      next(mixture, block.column(j), j).forEach((x, p) => (out.data[(start + p) * columns + j] = x));
    }
  }
  return out;
}

/** From rows of initial scores, Φ⁻¹ of the cdf of each column given the earlier ones (Rosenblatt 1952). */
export function conditionalScores(orders: readonly Steps[], scores: Matrix): Matrix {
  return byColumn(orders, scores, (mixture, column) => mixture.fix(column).scores);
}

/** The inverse of `conditionalScores`. The first `known` columns of `targets` are initial scores already. */
export function initialScores(orders: readonly Steps[], targets: Matrix, known: number = 0): Matrix {
  const { probabilities } = orders[0].model;
  const guess = known === 0 && !probabilities[0] ? tabulate(orders, targets.rows) : undefined;
  return byColumn(orders, targets, (mixture, column, j) => {
    const start = j === 0 && guess ? column.map(guess) : column;
    const evaluate = mixture.evaluate.bind(mixture);
    const levels = probabilities[j]?.length;
    let scores = column;
    if (j >= known)
      scores = levels ? searchLevels(evaluate, column, levels) : invert(evaluate, column, start);
    if (j + 1 < targets.columns) mixture.fix(scores);
    return scores;
  });
}

const REACH = 4.5;

/** A rough inverse for the first column, which all rows share. It pays only for many rows. */
function tabulate(orders: readonly Steps[], rows: number): ((target: number) => number) | undefined {
  if (rows <= TILE) return undefined;
  const points = range(TILE);
  const spacing = (2 * REACH) / (TILE - 1);
  const targets = Float64Array.from(points, (k) => k * spacing - REACH);
  const mixture = new Mixture(orders, TILE);
  const roots = invert((active, z) => mixture.evaluate(active, z), targets, targets);
  return (target) => {
    const position = clamp((target + REACH) / spacing, 0, TILE - 1);
    const k = Math.min(Math.floor(position), TILE - 2);
    return roots[k] + (position - k) * (roots[k + 1] - roots[k]);
  };
}
