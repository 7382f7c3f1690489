// The future continues from the average of the orders, so points enter it with their states under that average.
import type { Matrix } from '@finetti/core';
import { range, rowBlock } from '@finetti/core/internal';
import { standardCdf } from '@finetti/dists/internal';
import { Mixture, blockSize } from '../recursion/mixture.js';
import type { Steps } from '../recursion/steps.js';

/** The masses below, at and above a level of a mixture's next column, for each point in turn. */
export function massesOf(mixture: Mixture, levels: Float64Array, probabilities: Float64Array): number[][] {
  const points = range(levels.length);
  const before = mixture.evaluate(
    points,
    levels.map((level) => Math.max(level - 1, -1)),
  ).scores;
  const { scores, logRatios } = mixture.evaluate(points, levels);
  return Array.from(levels, (level, p) => [
    standardCdf(before[p]),
    probabilities[Math.max(level, 0)] * Math.exp(logRatios[p]),
    standardCdf(-scores[p]),
  ]);
}

/** Rows as from `Model.encode`, with the states that the average of the orders gives these initial scores. */
export function averageRows(orders: readonly Steps[], scores: Matrix): Float64Array {
  const { model } = orders[0];
  const stride = model.starts[scores.columns];
  const rows = model.encode(scores).slice();
  const size = blockSize(orders);
  for (let start = 0; start < scores.rows; start += size) {
    const block = rowBlock(scores, start, start + size);
    const mixture = new Mixture(orders, block.rows);
    for (let j = 0; j < scores.columns; j++) {
      const probabilities = model.probabilities[j];
      const masses = probabilities && massesOf(mixture, block.column(j), probabilities);
      const fixed = mixture.fix(block.column(j)).scores;
      if (j < model.covariates) continue;
      fixed.forEach((z, p) => rows.set(masses?.[p] ?? [z], (start + p) * stride + model.starts[j]));
    }
  }
  return rows;
}
