import type { Matrix } from '@finetti/core';
import { range, rowBlock, standardError } from '@finetti/core/internal';
import { logSumExp, standardCdf } from '@finetti/dists/internal';
import type { Predictive } from '../density/predictive.js';
import type { Outcome } from '../recursion/conditional.js';
import { toScores } from '../recursion/margins.js';
import { Mixture, blockSize } from '../recursion/mixture.js';

/** The distribution of the response at a few rows of predictors, order by order and on average. */
export class Responses {
  readonly mixture: Mixture;
  readonly points: Int32Array;
  /** At each point, the share of each order. They are equal unless the method is joint. */
  readonly #shares: Float64Array[];

  /** The last column of `rows` is ignored. */
  constructor(predictive: Predictive, rows: Matrix) {
    const scores = toScores(predictive.margins, rows);
    const mixture = (this.mixture = new Mixture(predictive.unshuffled(), rows.rows));
    for (let j = 0; j + 1 < rows.columns; j++) mixture.orders.forEach((order) => order.fix(scores.column(j)));
    this.points = range(rows.rows);
    this.#shares = Array.from(this.points, (p) => {
      const logs = Float64Array.from(mixture.orders, ({ logRatios }) => logRatios[p]);
      const top = logs.reduce((most, log) => Math.max(most, log));
      const total = logSumExp(logs.map((log) => log - top));
      return logs.map((log) => Math.exp(log - top - total));
    });
  }

  /** Each order's outcome at an initial score for each point. Its ratios are of the response alone. */
  byOrder(scores: Float64Array): Outcome[] {
    return this.mixture.orders.map((order) => {
      const outcome = order.evaluate(this.points, scores);
      return { ...outcome, logRatios: outcome.logRatios.map((ratio, p) => ratio - order.logRatios[p]) };
    });
  }

  /** The average at point p of a number from each order. */
  average(p: number, value: (order: number) => number): number {
    return this.#shares[p].reduce((sum, share, m) => sum + share * value(m), 0);
  }

  /** The Monte Carlo error of that average, as of a ratio estimate; 0 for one order. */
  error(p: number, value: (order: number) => number): number {
    const shares = this.#shares[p];
    const mean = this.average(p, value);
    return shares.length > 1
      ? standardError(shares.map((share, m) => shares.length * share * (value(m) - mean)))
      : 0;
  }

  /** The probability above an initial score for each point, and its error. */
  above(scores: Float64Array): { value: Float64Array; error: Float64Array; outcomes: Outcome[] } {
    const outcomes = this.byOrder(scores);
    const tail = (p: number) => (m: number) => standardCdf(-outcomes[m].scores[p]);
    return {
      value: scores.map((_, p) => this.average(p, tail(p))),
      error: scores.map((_, p) => this.error(p, tail(p))),
      outcomes,
    };
  }
}

/** Gathers the named vectors that `describe` gives for each block of the rows. */
export function byBlock<Name extends string>(
  predictive: Predictive,
  rows: Matrix,
  names: readonly Name[],
  describe: (responses: Responses) => Partial<Record<Name, Float64Array>>,
): Record<Name, Float64Array> {
  const out = Object.fromEntries(names.map((name) => [name, new Float64Array(rows.rows)])) as Record<
    Name,
    Float64Array
  >;
  const size = blockSize(predictive.unshuffled());
  for (let start = 0; start < rows.rows; start += size) {
    const block = describe(new Responses(predictive, rowBlock(rows, start, start + size)));
    for (const name of names) out[name].set(block[name] ?? [], start);
  }
  return out;
}
