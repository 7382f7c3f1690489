import { type Plan, mapRound } from '@finetti/core/internal';
import { GRID_COST, GRID_ROWS } from '../../grid/extend.js';
import { type FittedOrder, GRADIENT_COST, type Setup, type Trial, orderTask } from '../task.js';

// Past this share of the work that was expected, a search's progress slows down so as never to end.
const STEADY = 0.8;
// About a minute's work.
const MANY_UPDATES = 5e9;

/**
 * Runs the rounds of one order of the columns. All the rounds of a fit make one stage, each in proportion to its
 * work, so the first report already tells how long the whole will take.
 */
export class Runner {
  #stage: string = 'fitting';
  #tuning: number = 0;
  #total: number = 1;
  #spent: number = 0;
  #reached: number = 0;

  /** This is order `index` of `count`. */
  constructor(
    readonly setup: Setup,
    readonly index: number,
    readonly count: number,
  ) {}

  /** Whether orders of so many rows are fitted on a grid. */
  isLinear(rows: number): boolean {
    return this.setup.mayInterpolate && rows >= GRID_ROWS;
  }

  /** The pairs of rows that these orders visit, or of a row and a node. */
  countPairs(orders: readonly Int32Array[]): number {
    return orders.reduce(
      (sum, { length }) => sum + length * (this.isLinear(length) ? GRID_COST : (length + 1) / 2),
      0,
    );
  }

  /** The pairs that the search is expected to visit, and those of the fit that follows it. */
  expect(tuning: number, fitting: number): void {
    this.#tuning = tuning;
    this.#total = tuning + fitting;
    const updates = this.#total * this.setup.scores.columns * this.count;
    const size =
      updates > MANY_UPDATES ? ` (about ${updates.toExponential(0).replace('+', '')} updates)` : '';
    this.#stage = (tuning > 0 ? 'tuning and fitting' : 'fitting') + size;
  }

  /** A round of the search. */
  try(trial: Omit<Trial, 'setup'>, orders: readonly Int32Array[]): Plan<FittedOrder[]> {
    this.#spent += this.countPairs(orders) * (trial.gradient ? GRADIENT_COST : 1);
    const share = this.#spent / this.#tuning;
    const slowed = share <= STEADY ? share : 1 - (1 - STEADY) ** 2 / (share + 1 - 2 * STEADY);
    return this.#run(trial, orders, (slowed * this.#tuning) / this.#total);
  }

  /** The last round. */
  finish(trial: Omit<Trial, 'setup'>, orders: readonly Int32Array[]): Plan<FittedOrder[]> {
    return this.#run(trial, orders, 1);
  }

  #run(trial: Omit<Trial, 'setup'>, parts: readonly Int32Array[], to: number): Plan<FittedOrder[]> {
    const span = [(this.index + this.#reached) / this.count, (this.index + to) / this.count] as const;
    this.#reached = to;
    return mapRound({
      task: orderTask,
      shared: { ...trial, setup: this.setup },
      parts,
      stage: this.#stage,
      span,
    });
  }
}
