import { type Plan, broadcast } from '@finetti/core/internal';
import type { FittedOrder } from '../task.js';
import type { Runner } from './runner.js';

/** With ties the likelihood grows without bound as ρ nears 1, so searches stop here. */
export const LARGEST_RHO = 0.999;

// With more cell updates than this in a trial, one order does the scans.
const CHEAP_TRIAL = 2e5;
// On a grid, that order is thinned to this many rows. The climb from its peaks uses them all.
const PILOT_ROWS = 20_000;

/** Searches work on the angle atanh ρ, in which the likelihood is nearer to a parabola. */
export function toRho(angle: number): number {
  return angle >= Math.atanh(LARGEST_RHO) ? LARGEST_RHO : Math.tanh(angle);
}

/** The data of one order of the columns, and the orders of its rows. */
export interface Problem {
  runner: Runner;
  /** The kernel's, which stay as they are. */
  parameters: Float64Array;
  orders: Int32Array[];
}

export interface Limits {
  tolerance: number;
  maxIterations: number;
}

export interface Tried {
  rho: Float64Array;
  /** The mean over orders of the log likelihood, less a constant. */
  value: number;
  fitted: FittedOrder[];
}

/** Tries bandwidths on the same orders, a round for each, and keeps the best fit so that it need not be repeated. */
export class Trials {
  count: number = 0;
  best: Tried | undefined;
  readonly #values = new Map<string, number>();
  #pilot: Trials | undefined;

  constructor(readonly problem: Problem) {}

  get columns(): number {
    return this.problem.runner.setup.scores.columns;
  }

  /** Trials that are cheap enough to scan with: these, or those of the first order alone. */
  get pilot(): Trials {
    const { orders, runner } = this.problem;
    const rows = orders[0].length;
    const gap = runner.isLinear(rows) ? Math.ceil(rows / PILOT_ROWS) : 1;
    if ((orders.length === 1 && gap === 1) || runner.countPairs(orders) * this.columns <= CHEAP_TRIAL)
      return this;
    return (this.#pilot ??= new Trials({
      ...this.problem,
      orders: [orders[0].filter((_, k) => k % gap === 0)],
    }));
  }

  *run(rho: Float64Array, gradient: boolean): Plan<Tried> {
    const { runner, parameters, orders } = this.problem;
    this.count++;
    const fitted = yield* runner.try({ rho, parameters, gradient }, orders);
    const tried = {
      rho,
      fitted,
      value: fitted.reduce((sum, { logRatio }) => sum + logRatio / fitted.length, 0),
    };
    this.#values.set(rho.join(), tried.value);
    if (!this.best || tried.value > this.best.value) this.best = tried;
    return tried;
  }

  /** The value at one ρ for all columns, or one for each. None is computed twice. */
  *value(rho: number | Float64Array): Plan<number> {
    const each = broadcast('rho', rho, this.columns);
    return this.#values.get(each.join()) ?? (yield* this.run(each, false)).value;
  }
}
