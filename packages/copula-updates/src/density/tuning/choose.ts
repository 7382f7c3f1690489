import { type Plan, broadcast } from '@finetti/core/internal';
import type { Settings } from '../options.js';
import { tunePerColumn } from './per-column.js';
import { tuneShared } from './shared.js';
import { type Limits, type Problem, type Tried, Trials } from './trials.js';

/** For one row, whose likelihood does not depend on ρ. */
export const UNTUNED_RHO = 0.9;

/** Fits the orders at the given ρ, which follows the problem's order of columns, or at the best one. */
export function* fitOrders(
  problem: Problem,
  rho: Settings['rho'],
  limits: Limits,
): Plan<Tried & { trials: number; converged: boolean }> {
  const { rows, columns } = problem.scores;
  const trials = new Trials(problem);
  let converged = true;
  if (typeof rho !== 'string' || rows === 1) {
    yield* trials.run(
      broadcast('rho', typeof rho === 'string' ? UNTUNED_RHO : rho, columns),
      false,
      'fitting',
    );
  } else {
    converged = yield* (rho === 'perColumn' && columns > 1 ? tunePerColumn : tuneShared)(trials, limits);
  }
  return { ...trials.best!, trials: trials.count, converged };
}
