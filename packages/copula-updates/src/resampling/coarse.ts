// Late steps are slight, so in one column a coarse grid can take them in place of the points.
import { cross } from '../grid/epoch.js';
import { Grid, countNodes } from '../grid/grid.js';
import type { Steps } from '../recursion/steps.js';
import { advanceRows } from '../recursion/stretch.js';
import { advanceTails } from './tails.js';

// Of each epoch's log density. The Monte Carlo error of a band is far larger.
const TOLERANCE = 1e-4;
// Nodes in one sd of the copula.
const FINENESS = 2.5;
// Beyond this score a single step can be heavy beside the tail, so points there take the steps themselves.
const REACH = 2.5;
// Heavier steps would spoil such a grid at once.
const HEAVIEST = 0.013;
const FIRST_CHECK = 64;
const MOST_UNCHECKED = 512;

/** As `advanceRows` through all the steps, for one plain column, but faster when there are many scores. */
export function advanceCoarsely(steps: Steps, scores: Float64Array, logs: Float64Array): void {
  const spacing = 1 / (FINENESS * steps.gains[0]);
  let at = steps.weights.findIndex((weight) => weight < HEAVIEST);
  if (at < 0) at = steps.length;
  advanceRows(steps, scores, logs, 0, at);
  while (at < steps.length) {
    const lower = Math.max(
      scores.reduce((a, b) => Math.min(a, b), REACH),
      -REACH,
    );
    const upper = Math.min(
      scores.reduce((a, b) => Math.max(a, b), lower),
      REACH,
    );
    if (countNodes(lower, upper, spacing) > 0.7 * scores.length) return advanceRows(steps, scores, logs, at);
    const grid = new Grid(steps, at, lower, upper, spacing);
    do {
      const end = Math.min(
        grid.at + Math.min(FIRST_CHECK + ((grid.at - at) >> 1), MOST_UNCHECKED),
        steps.length,
      );
      while (grid.at < end) grid.step();
    } while (grid.check(TOLERANCE) && grid.at < steps.length);
    if (grid.epoch) cross(steps, grid.epoch, scores, logs, advanceTails);
    else advanceRows(steps, scores, logs, at, grid.at);
    at = grid.epoch?.end ?? grid.at;
  }
}
