// Searches for all the bandwidths at once, on the exact gradient.
import { type Plan, range } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { logMeanExp, shuffle } from '@finetti/dists/internal';
import { Adam, dot, quasiNewtonMinimum } from '@finetti/linalg/internal';
import { average } from '../sets.js';
import type { Runner } from './runner.js';
import type { Space } from './space.js';
import type { Limits } from './trials.js';

export interface Found {
  x: Float64Array;
  trials: number;
  converged: boolean;
}

const START_RHO = [0.3, 0.6, 0.82, 0.94, 0.985];
const START_RHO_X = [0.12, ...START_RHO];
const START_RHO_RESPONSE = [0.55, 0.87];
// In sds, for one earlier column. Distances grow with the square root of their number.
const START_SCALES = [0.3, 1, 4];
// Among more columns than this, the shortest scale leaves a row with no neighbours.
const FEW_COLUMNS = 3;

/**
 * Points to start from. With too narrow a bandwidth no row updates another: the likelihood is that of the initial
 * distribution, which can beat a poor start, and it is flat. So the grid keeps off that plateau.
 */
export function startingGrid(space: Space, rows: number): Float64Array[] {
  const { scores, covariates } = space.setup;
  const seen = scores.columns - 1;
  const scales = START_SCALES.slice(seen > FEW_COLUMNS ? 1 : 0).map((scale) => scale * Math.sqrt(seen));
  // Covariates divide the rows among about (1 − ρ²)^(−d/2) neighbourhoods, which this holds to √n.
  const narrowest = Math.sqrt(-Math.expm1(-Math.log(rows) / covariates));
  const pairs =
    covariates > 0
      ? START_RHO_X.flatMap((rho) =>
          START_RHO_RESPONSE.map((response) => [Math.min(rho, narrowest), response]),
        )
      : START_RHO.map((rho) => [rho, rho]);
  const grid = pairs.flatMap(([rho, last]) => scales.map((scale) => space.point(rho, last, scale)));
  return [...new Map(grid.map((point) => [point.join(), point])).values()];
}

/** The best point of a grid, on one order. */
export function* chooseStart(
  runner: Runner,
  space: Space,
  grid: Float64Array[],
  order: Int32Array,
): Plan<Float64Array> {
  let best = { x: grid[0], value: -Infinity };
  for (const x of grid) {
    const [{ logRatio }] = yield* runner.try({ ...space.bandwidths(x), gradient: false }, [order]);
    if (logRatio > best.value) best = { x, value: logRatio };
  }
  return best.x;
}

// Length scales can drift for ever along a flat ridge. So the search also ends when this many trials together
// have raised the log likelihood by less than this multiple of the tolerance: 0.1 by default.
const STALLED_TRIALS = 8;
const STALLED_GAIN = 50;

/** L-BFGS, on the same orders at every trial. */
export function* searchByLbfgs(
  runner: Runner,
  space: Space,
  start: Float64Array,
  orders: readonly Int32Array[],
  { tolerance, maxIterations }: Limits,
): Plan<Found> {
  const { lower, upper } = space;
  const search = quasiNewtonMinimum({
    start,
    lower,
    upper,
    patience: 1,
    longestStep: 1,
    tolerance,
    maxIterations,
  });
  const least: number[] = [];
  let best = { x: start, value: Infinity };
  let step = search.next();
  while (!step.done) {
    const bandwidths = space.bandwidths(step.value);
    const fitted = yield* runner.try({ ...bandwidths, gradient: true }, orders);
    const value = -average(fitted.map(({ logRatio }) => logRatio));
    if (value < best.value) best = { x: step.value, value };
    const trials = least.push(best.value);
    if (least[trials - 1 - STALLED_TRIALS] - best.value < STALLED_GAIN * tolerance) {
      return { x: best.x, trials, converged: true };
    }
    step = search.next({ value, gradient: space.gradient(bandwidths, fitted) });
  }
  // A discrete column puts kinks in the likelihood, at which no line search settles.
  const atKink = runner.setup.probabilities.some(Boolean) && step.value.iterations < maxIterations;
  return { x: best.x, trials: least.length, converged: step.value.converged || atKink };
}

export interface Schedule {
  steps: number;
  /** The rows of each step. */
  batch: number;
  rate: number;
  rng: Rng;
}

/** Takes Adam's steps on `x`, each on a fresh order of some of the rows (Ghalebikesabi et al. 2023, section 3.3). */
function stepper(
  runner: Runner,
  space: Space,
  x: Float64Array,
  rows: Int32Array,
  { batch, rng }: Schedule,
): (rate: number) => Plan<Float64Array> {
  const adam = new Adam(x.length);
  const size = Math.min(batch, rows.length);
  return function* (rate: number): Plan<Float64Array> {
    for (let k = 0; k < size; k++) {
      const other = k + Math.floor(rng.uniform() * (rows.length - k));
      [rows[k], rows[other]] = [rows[other], rows[k]];
    }
    const bandwidths = space.bandwidths(x);
    const fitted = yield* runner.try({ ...bandwidths, gradient: true }, [rows.slice(0, size)]);
    const gradient = space.gradient(bandwidths, fitted).map((slope) => slope / size);
    adam.step(x, gradient, rate);
    space.confine(x);
    return gradient;
  };
}

// Adam has converged if its last quarter of steps gained less than this in log likelihood, for each row.
const SLIGHT_GAIN = 0.01;

/** Adam, at a rate that falls to 0 over the second half of the steps. */
export function* searchByAdam(
  runner: Runner,
  space: Space,
  start: Float64Array,
  schedule: Schedule,
): Plan<Found> {
  const { steps, rate } = schedule;
  const x = start.slice();
  const step = stepper(runner, space, x, range(runner.setup.scores.rows), schedule);
  const last = Math.ceil(steps / 4);
  const slope = x.map(() => 0);
  let from = start;
  for (let left = steps; left > 0; left--) {
    if (left === last) from = x.slice();
    const gradient = yield* step(rate * Math.min((2 * left) / steps, 1));
    if (left <= last) gradient.forEach((g, k) => (slope[k] += g / last));
  }
  const gain = dot(
    slope,
    from.map((value, k) => value - x[k]),
  );
  return { x, trials: steps, converged: last > 1 && gain < SLIGHT_GAIN };
}

const HELD_OUT_SHARE = 0.2;
const MOST_HELD_OUT = 1000;
const CHECK_EVERY = 10;
const CHECK_ORDERS = 3;
const PATIENCE = 8;

/** Adam on most of the rows, until the density of the others stops rising. A network would overfit without this. */
export function* searchWithEarlyStop(
  runner: Runner,
  space: Space,
  start: Float64Array,
  schedule: Schedule,
): Plan<Found> {
  const { steps, rate, batch, rng } = schedule;
  const rows = shuffle(range(runner.setup.scores.rows), rng);
  const heldOut = rows.slice(0, Math.min(Math.ceil(HELD_OUT_SHARE * rows.length), MOST_HELD_OUT));
  const training = rows.slice(heldOut.length);
  const orders = Array.from({ length: CHECK_ORDERS }, () => shuffle(training, rng).slice(0, 2 * batch));
  const x = start.slice();
  const step = stepper(runner, space, x, training, schedule);
  let best = { x: start, value: -Infinity, trials: 0 };
  for (let trials = 0; ; trials++) {
    if (trials % CHECK_EVERY === 0 || trials === steps) {
      const fitted = yield* runner.try({ ...space.bandwidths(x), gradient: false, heldOut }, orders);
      const value = average(
        Array.from(heldOut, (_, p) => logMeanExp(fitted.map((order) => order.heldOut![p]))),
      );
      if (value > best.value) best = { x: x.slice(), value, trials };
      const converged = trials - best.trials >= PATIENCE * CHECK_EVERY;
      if (converged || trials === steps) return { x: best.x, trials, converged };
    }
    yield* step(rate);
  }
}
