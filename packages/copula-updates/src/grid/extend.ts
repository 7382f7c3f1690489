// The fit of one column in linear time. Only a grid takes each step, and each datum is read from it in its turn.
import { clamp } from '@finetti/core/internal';
import { advanceInLogs } from '../recursion/log-path.js';
import type { Model } from '../recursion/model.js';
import type { Steps } from '../recursion/steps.js';
import { advanceRows } from '../recursion/stretch.js';
import { cross, follow } from './epoch.js';
import { Grid, countNodes } from './grid.js';
import { STENCIL } from './stencil.js';

/** With fewer rows than this a grid does not pay. */
export const GRID_ROWS = 2000;
/** The usual cost of a row, in updates. */
export const GRID_COST = 500;

// Of each epoch's log density.
const TOLERANCE = 3e-8;
// A grid reaches this far, and further if its data do.
const REACH = 6;
const FURTHEST = 16;
// Nodes in one sd of the copula, √(1 − ρ²).
const COARSEST = 4;
const FIRST = 12;
// Sorted rows spoil any grid within tens of steps, so refining stops here unless no step succeeds.
const FINEST = 32;
const MOST_NODES = 2 ** 15;
// The cost of one interpolation, in updates.
const INTERPOLATION_COST = 8;
// Tables with more nodes than this for each of their steps are not worth their memory.
const NODES_KEPT = 16;
const DIRECT_STEPS = 32;

export function suitsGrid(model: Model, rows: number): boolean {
  return model.plain && model.columns === 1 && rows >= GRID_ROWS;
}

/** Rows that wait for their turn, with their present scores and log ratios. */
interface Waiting {
  scores: Float64Array;
  logs: Float64Array;
}

/**
 * Adds steps for the first `limit` rows, or as many as the grid stays smooth for.
 *
 * @returns The sum of their log ratios.
 */
function learnOnGrid(grid: Grid, { scores, logs }: Waiting, limit: number): number {
  const { steps, start } = grid;
  const [point, log] = [new Float64Array(1), new Float64Array(1)];
  let total = 0;
  for (let p = 0; p < limit;) {
    // Checks come more rarely as an epoch lasts. The steps since the last good one are dropped.
    const end = Math.min(p + clamp(p >> 2, clamp(start >> 4, 1, 16), 512), limit);
    for (log[0] = 0; p < end; p++) {
      point[0] = scores[p];
      log[0] += logs[p];
      if (!grid.carry(point, log)) log[0] += advanceInLogs(steps, grid.at, point, undefined, start);
      steps.push(point);
      grid.step();
    }
    if (!grid.check(TOLERANCE)) break;
    total += log[0];
  }
  steps.length = grid.epoch?.end ?? start;
  return total;
}

/** Adds the steps of the first `count` rows, and takes all the others through them one by one. */
function learnDirectly(steps: Steps, { scores, logs }: Waiting, count: number): number {
  const start = steps.length;
  let total = 0;
  for (let p = 0; p < count; p++) {
    total += logs[p];
    steps.push(scores, p);
    advanceRows(steps, scores.subarray(p + 1, count), logs.subarray(p + 1, count), start + p);
  }
  advanceRows(steps, scores.subarray(count), logs.subarray(count), start);
  return total;
}

/** As `extend`, for a model that `suitsGrid`. It leaves its tables in `steps.epochs`. */
export function extendOnGrid(
  steps: Steps,
  initial: Float64Array,
  report?: (fraction: number) => void,
): number {
  if (steps.rho[0] === 0) {
    // Every step is the identity, which the tables of a fit at this ρ hold exactly.
    const start = steps.length;
    initial.forEach((_, p) => steps.push(initial, p));
    const scores = new Float64Array(countNodes(-FURTHEST, FURTHEST, 1));
    const origin = (1 - scores.length) / 2;
    const tables = { scores: scores.map((_, k) => origin + k), logRatios: scores };
    steps.epochs.push({ start, end: steps.length, origin, spacing: 1, ...tables });
    return 0;
  }
  const { scores, logRatios } = follow(steps, initial);
  const first = steps.length;
  let fineness = FIRST;
  let spoilt = false;
  let total = 0;
  while (steps.length - first < scores.length) {
    const start = steps.length;
    const waiting = { scores: scores.subarray(start - first), logs: logRatios.subarray(start - first) };
    const left = waiting.scores.length;
    // One outlier can spoil a grid, and the finer one that follows should not outlast the need.
    const limit = Math.min(left, 3 * start + 64, spoilt ? 512 + (left >> 5) : Infinity);
    let [lower, upper] = [-REACH, REACH];
    for (const z of waiting.scores.subarray(0, limit)) {
      if (Math.abs(z) > FURTHEST) continue;
      lower = Math.min(lower, z);
      upper = Math.max(upper, z);
    }
    const spacing = 1 / (fineness * steps.gains[0]);
    const nodes = countNodes(lower, upper, spacing);
    if (nodes > Math.min(Math.max(left, GRID_ROWS), MOST_NODES)) {
      total += learnDirectly(steps, waiting, Math.min(DIRECT_STEPS, left));
      fineness = Math.max(fineness / 1.5, COARSEST);
    } else {
      const grid = new Grid(steps, start, lower, upper, spacing);
      total += learnOnGrid(grid, waiting, limit);
      const taken = steps.length - start;
      if (grid.epoch) {
        if (taken * NODES_KEPT >= nodes) steps.epochs.push(grid.epoch);
        cross(steps, grid.epoch, waiting.scores.subarray(taken), waiting.logs.subarray(taken));
      }
      // A finer grid lasts longer. Balance its steps against the interpolation of all later rows, which ends it.
      const balance = (taken * nodes) / (INTERPOLATION_COST * (left + 4 * nodes));
      spoilt = taken < limit;
      if (taken === 0) fineness *= 1.5;
      else if (spoilt) fineness = Math.min(balance < 1 ? 1.5 * fineness : fineness, FINEST);
      else if (balance > 0.5) fineness /= clamp((TOLERANCE / grid.error) ** (1 / STENCIL), 1, 2);
      fineness = Math.max(fineness, COARSEST);
    }
    report?.((steps.length - first) / scores.length);
  }
  return total;
}
