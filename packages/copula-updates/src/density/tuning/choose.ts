import { type Plan, range } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { shuffle } from '@finetti/dists/internal';
import { type Bandwidths, type FittedOrder, GRADIENT_COST } from '../task.js';
import { chooseStart, searchByAdam, searchByLbfgs, searchWithEarlyStop, startingGrid } from './descent.js';
import type { Optimizer, TuningSettings } from './options.js';
import { tunePerColumn } from './per-column.js';
import type { Runner } from './runner.js';
import { SCAN, tuneShared } from './shared.js';
import { Space, type Wanted } from './space.js';
import { Trials } from './trials.js';

/** For one row, whose likelihood does not depend on ρ. */
export const UNTUNED_RHO = 0.9;

export interface Tuning {
  readonly trials: number;
  readonly converged: boolean;
  readonly optimizer?: Optimizer | 'brent';
  /** The rows in each order of a trial. */
  readonly rows?: number;
}

interface Tuned extends Bandwidths {
  tuning?: Tuning;
  /** If the search has already fitted all the orders in full. */
  fitted?: FittedOrder[];
}

// The rows of an order in a trial, unless `subsample` says otherwise.
const LBFGS_ROWS = 1000;
const ADAM_ROWS = 256;
// L-BFGS takes one order, and as many more as make about this many updates. Long orders vary less.
const TRIAL_UPDATES = 1.5e6;
// A search on a grid takes as many orders as make about this many rows.
const GRID_TRIAL_ROWS = 3e4;
// The trials that searches usually take, for progress.
const USUAL = { brent: 11, perColumn: 25, lbfgs: 10, lbfgsPerParameter: 1.5, network: 250 };

/** Each order, cut down to a random subset of its rows. */
function thin(orders: Int32Array[], size: number, rng: Rng): Int32Array[] {
  if (size >= orders[0].length) return orders;
  return orders.map((order) =>
    shuffle(range(order.length), rng)
      .slice(0, size)
      .sort()
      .map((k) => order[k]),
  );
}

/** A search for ρ alone, one for all the columns or one for each, which looks for the highest of several peaks. */
function* scan(
  runner: Runner,
  { ties, parameters }: Wanted,
  all: Int32Array[],
  settings: TuningSettings,
  rng: Rng,
): Plan<Tuned> {
  const rows = Math.min(settings.subsample ?? Infinity, all[0].length);
  const enough = runner.isLinear(rows) ? Math.ceil(GRID_TRIAL_ROWS / rows) : Infinity;
  const orders = thin(enough < all.length ? all.slice(0, enough) : all, rows, rng);
  const trials = new Trials({ runner, parameters, orders });
  const shared = ties.every((tie) => tie === ties[0]);
  const scans =
    (SCAN.length + (shared ? 0 : 4 * ties.length)) * runner.countPairs(trials.pilot.problem.orders);
  const climbs = (shared ? USUAL.brent : USUAL.perColumn * GRADIENT_COST) * runner.countPairs(orders);
  runner.expect(scans + climbs, orders === all ? 0 : runner.countPairs(all));
  const converged = yield* (shared ? tuneShared : tunePerColumn)(trials, {
    ...settings,
    maxIterations: settings.maxIterations ?? 200,
  });
  const { rho, fitted } = trials.best!;
  const tuning: Tuning = {
    trials: trials.count,
    converged,
    optimizer: shared ? 'brent' : 'lbfgs',
    rows: orders[0].length,
  };
  return { rho, parameters, tuning, fitted: orders === all ? fitted : undefined };
}

function* descend(
  runner: Runner,
  wanted: Wanted,
  all: Int32Array[],
  settings: TuningSettings,
  rng: Rng,
): Plan<Tuned> {
  const space = new Space(runner.setup, wanted);
  const { isNetwork } = space;
  const optimizer = settings.optimizer ?? (isNetwork ? 'adam' : 'lbfgs');
  const rows = Math.min(settings.subsample ?? (optimizer === 'adam' ? ADAM_ROWS : LBFGS_ROWS), all[0].length);
  const more = optimizer === 'adam' ? 0 : Math.ceil((2 * TRIAL_UPDATES) / (rows ** 2 * wanted.rho.length));
  const orders = thin(all.slice(0, 1 + more), rows, rng);
  const maxIterations = settings.maxIterations ?? (isNetwork ? 1000 : 200);
  const grid = startingGrid(space, rows);
  const usual = Math.min(
    maxIterations,
    isNetwork
      ? USUAL.network
      : optimizer === 'adam'
        ? Infinity
        : USUAL.lbfgs + USUAL.lbfgsPerParameter * space.lower.length,
  );
  runner.expect(
    runner.countPairs(orders) * (grid.length / orders.length + usual * GRADIENT_COST),
    runner.countPairs(all),
  );
  const start = yield* chooseStart(runner, space, grid, orders[0]);
  const schedule = {
    steps: maxIterations,
    batch: rows,
    rate: settings.learningRate ?? (isNetwork ? 0.02 : 0.05),
    rng,
  };
  const { x, trials, converged } = yield* optimizer === 'lbfgs'
    ? searchByLbfgs(runner, space, start, orders, { ...settings, maxIterations })
    : (isNetwork ? searchWithEarlyStop : searchByAdam)(runner, space, start, schedule);
  return { ...space.bandwidths(x), tuning: { trials, converged, optimizer, rows } };
}

/** Tunes what is wanted, and fits the orders. */
export function* fitOrders(
  runner: Runner,
  wanted: Wanted,
  orders: Int32Array[],
  settings: TuningSettings,
  rng: Rng,
): Plan<Tuned & { fitted: FittedOrder[] }> {
  const { scores, covariates } = runner.setup;
  const { ties, free } = wanted;
  const isWanted = free.length > 0 || ties.some((tie) => tie >= 0);
  let tuned: Tuned = { ...wanted, tuning: isWanted ? { trials: 0, converged: true } : undefined };
  if (isWanted && scores.rows > 1) {
    const onlyRho = !settings.optimizer && covariates === 0 && free.length === 0 && !ties.includes(-1);
    const search = onlyRho && [1, ties.length].includes(new Set(ties).size) ? scan : descend;
    tuned = yield* search(runner, wanted, orders, settings, rng);
  } else runner.expect(0, runner.countPairs(orders));
  const { rho, parameters, tuning } = tuned;
  // With nothing left to fit, a round of no rows brings the progress to its end.
  const last = yield* runner.finish(
    { rho, parameters, gradient: false },
    tuned.fitted ? [new Int32Array()] : orders,
  );
  return { rho, parameters, tuning, fitted: tuned.fitted ?? last };
}
