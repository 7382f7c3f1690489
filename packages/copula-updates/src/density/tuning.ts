import { type MatrixData, type Plan, mapRound } from '@finetti/core/internal';
import { brentMinimum, quasiNewtonMinimum } from '@finetti/linalg/internal';
import type { Settings } from './options.js';
import { type FittedOrder, orderTask } from './task.js';

/** With ties the likelihood grows without bound as ρ nears 1, so searches stop here. */
export const LARGEST_RHO = 0.999;
/** For one row, whose likelihood does not depend on ρ. */
export const UNTUNED_RHO = 0.9;

// About evenly spaced in atanh ρ, the scale of all searches. The likelihood can peak at either end too.
const SCAN = [0, 0.3, 0.55, 0.75, 0.87, 0.94, 0.975, 0.993, LARGEST_RHO];
// With more cell updates than this in a trial, one order does the scan.
const CHEAP_TRIAL = 1e6;

function toRho(angle: number): number {
  return angle >= Math.atanh(LARGEST_RHO) ? LARGEST_RHO : Math.tanh(angle);
}

/** The data of one order of the columns, and the orders of its rows. */
export interface Problem {
  scores: MatrixData;
  weights: Float64Array;
  orders: Int32Array[];
  /** Added to the stage in progress reports. */
  label: string;
}

export interface Tuned {
  rho: Float64Array;
  fitted: FittedOrder[];
  trials: number;
  converged: boolean;
}

/** Tries bandwidths on the same orders, a round for each, and keeps the best fit so that none is repeated. */
class Trials {
  count: number = 0;
  best: { value: number; rho: Float64Array; fitted: FittedOrder[] } | undefined;
  readonly #shared = new Map<number, number>();

  constructor(readonly problem: Problem) {}

  /** The mean over orders of the log likelihood, less a constant, and the orders' fits. */
  *run(rho: Float64Array, stage: string, gradient: boolean): Plan<{ value: number; fitted: FittedOrder[] }> {
    const { scores, weights, orders, label } = this.problem;
    const shared = { scores, weights, rho, gradient };
    const fitted = yield* mapRound({ task: orderTask, shared, parts: orders, stage: stage + label });
    const value = fitted.reduce((sum, { logRatio }) => sum + logRatio / fitted.length, 0);
    if (!this.best || value > this.best.value) this.best = { value, rho, fitted };
    return { value, fitted };
  }

  /** The value with one ρ for all columns. */
  *at(angle: number): Plan<number> {
    let value = this.#shared.get(angle);
    if (value === undefined) {
      const rho = new Float64Array(this.problem.scores.columns).fill(toRho(angle));
      ({ value } = yield* this.run(rho, `tuning rho, trial ${++this.count}`, false));
      this.#shared.set(angle, value);
    }
    return value;
  }
}

/** The places in the scan that may lie beside the highest peak. */
function* scan(trials: Trials, angles: number[]): Plan<number[]> {
  const { problem } = trials;
  const { rows, columns } = problem.scores;
  const cheap = (problem.orders.length * rows * rows * columns) / 2 <= CHEAP_TRIAL;
  const pilot =
    cheap || problem.orders.length === 1
      ? trials
      : new Trials({ ...problem, orders: problem.orders.slice(0, 1), label: ` of a scan${problem.label}` });
  const values: number[] = [];
  for (const angle of angles) values.push(yield* pilot.at(angle));
  const top = Math.max(...values);
  return values.flatMap((value, k) => {
    const beside = [values[k - 1] ?? value, values[k + 1] ?? value];
    // Between even steps, a parabola rises by at most an eighth of its larger drop.
    return value >= Math.max(...beside) && value + (value - Math.min(...beside)) / 4 >= top ? [k] : [];
  });
}

/** Moves along the scan from place k until both neighbours are lower. */
function* climb(trials: Trials, angles: number[], k: number): Plan<number> {
  for (const direction of [1, -1]) {
    while (
      k + direction in angles &&
      (yield* trials.at(angles[k + direction])) > (yield* trials.at(angles[k]))
    ) {
      k += direction;
    }
  }
  return k;
}

/** Finds the peak between the neighbours of place k, and says whether it converged. */
function* refine(trials: Trials, angles: number[], k: number, settings: Settings): Plan<boolean> {
  const { tolerance, maxIterations } = settings;
  const [lower, start, upper] = [angles[k - 1] ?? angles[k], angles[k], angles[k + 1] ?? angles[k]];
  if (start === lower || start === upper) {
    const inside = start === lower ? start + tolerance : start - tolerance;
    if ((yield* trials.at(start)) >= (yield* trials.at(inside))) return true;
  }
  // Brent's tolerance is relative to the smaller of |x| and the width, so keep x the larger.
  const offset = 4;
  const search = brentMinimum({
    lower: lower + offset,
    upper: upper + offset,
    start: start + offset,
    tolerance: tolerance / (upper - lower),
    maxIterations,
  });
  search.next();
  let step = search.next(-(yield* trials.at(start)));
  while (!step.done) step = search.next(-(yield* trials.at(step.value - offset)));
  return step.value.converged;
}

/** One ρ for each column, from the best so far, by quasi-Newton steps on the exact gradient. */
function* separate(
  trials: Trials,
  start: Float64Array,
  { tolerance, maxIterations }: Settings,
): Plan<boolean> {
  const upper = Math.atanh(LARGEST_RHO);
  const search = quasiNewtonMinimum({ start, lower: 0, upper, tolerance, longestStep: 0.5, maxIterations });
  let step = search.next();
  while (!step.done) {
    const rho = step.value.map(toRho);
    const { value, fitted } = yield* trials.run(rho, `tuning rho, trial ${++trials.count}`, true);
    const gradient = rho.map(
      (r, j) => (-(1 - r * r) * fitted.reduce((sum, order) => sum + order.gradient![j], 0)) / fitted.length,
    );
    step = search.next({ value: -value, gradient });
  }
  return step.value.converged;
}

/** Fits the orders at the given ρ, which follows the problem's order of columns, or at the best one. */
export function* fitOrders(problem: Problem, rho: Settings['rho'], settings: Settings): Plan<Tuned> {
  const { rows, columns } = problem.scores;
  const trials = new Trials(problem);
  let converged = true;
  if (typeof rho !== 'string' || rows === 1) {
    const given = typeof rho === 'string' ? UNTUNED_RHO : rho;
    yield* trials.run(
      typeof given === 'number' ? new Float64Array(columns).fill(given) : given,
      'fitting',
      false,
    );
  } else {
    const angles = SCAN.map(Math.atanh);
    const each = rho === 'perColumn' && columns > 1;
    for (const place of yield* scan(trials, angles)) {
      const k = yield* climb(trials, angles, place);
      if (!each) converged = (yield* refine(trials, angles, k, settings)) && converged;
    }
    if (each) converged = yield* separate(trials, trials.best!.rho.map(Math.atanh), settings);
  }
  return { rho: trials.best!.rho, fitted: trials.best!.fitted, trials: trials.count, converged };
}
