// In one column, any run of steps is one smooth increasing map of the score, with a change in the log density.
import { select } from '@finetti/core/internal';
import { standardLogCdf, standardQuantileOfLog } from '@finetti/dists/internal';
import type { Steps } from '../recursion/steps.js';
import { advanceRows } from '../recursion/stretch.js';
import { SPARE, interpolate } from './stencil.js';

/** The steps from `start` to `end`, as tables over the score at their start. Node k is at `origin + k·spacing`. */
export interface Epoch {
  readonly start: number;
  readonly end: number;
  readonly origin: number;
  readonly spacing: number;
  readonly scores: Float64Array;
  readonly logRatios: Float64Array;
}

type Advance = (steps: Steps, scores: Float64Array, logs: Float64Array, from: number, to: number) => void;

// A share of the density or of the tail this small, in logs, is below the error of the tables.
const NEGLIGIBLE_LOG = -23;

/** Whether a grid of so many nodes can be read at a position. */
export function covers(position: number, nodes: number): boolean {
  return position >= SPARE - 1 && position < nodes - SPARE;
}

/** The score beyond which these steps add no mass, on a side of ±1, so that they only shrink the tail. */
function quietBeyond(steps: Steps, start: number, end: number, side: number): number {
  const [rho, gain] = [steps.rho[0], steps.gains[0]];
  let [w, odds] = [0, 0];
  for (let i = start; i < end; i++) {
    w = Math.max(w, side * steps.scores[i]);
    odds += steps.odds[i];
  }
  // log c = log gain + w²/2 − gain²(ρz − w)²/2, which beyond ρz = w grows with w and falls with z.
  return (w + Math.sqrt(w * w + 2 * Math.max(Math.log(odds * gain) - NEGLIGIBLE_LOG, 0)) / gain) / rho;
}

/** Takes scores through an epoch in place, and adds to their `logs`. Those off the grid take the steps themselves. */
export function cross(
  steps: Steps,
  epoch: Epoch,
  scores: Float64Array,
  logs: Float64Array,
  advance: Advance = advanceRows,
): void {
  const { start, end, origin, spacing } = epoch;
  const logKept = steps.logKept[end] - steps.logKept[start];
  const outside: number[] = [];
  const quiet: number[] = [];
  for (let p = 0; p < scores.length; p++) {
    const position = (scores[p] - origin) / spacing;
    if (covers(position, epoch.scores.length)) {
      interpolate(position, epoch.scores, epoch.logRatios, scores, logs, p);
      continue;
    }
    const side = scores[p] > 0 ? 1 : -1;
    if (side * scores[p] > (quiet[side + 1] ??= quietBeyond(steps, start, end, side))) {
      const logTail = standardLogCdf(-side * scores[p]) + logKept;
      if (logTail > -Infinity) scores[p] = -side * standardQuantileOfLog(logTail);
      logs[p] += logKept;
    } else outside.push(p);
  }
  const indices = Int32Array.from(outside);
  const [moved, added] = [select(scores, indices), select(logs, indices)];
  advance(steps, moved, added, start, end);
  indices.forEach((p, k) => {
    scores[p] = moved[k];
    logs[p] = added[k];
  });
}

/** Takes initial scores through all the steps, by the epochs where there are any. The ratios are log(pₙ/p₀). */
export function follow(
  steps: Steps,
  initial: Float64Array,
): { scores: Float64Array; logRatios: Float64Array } {
  const scores = initial.slice();
  const logRatios = new Float64Array(scores.length);
  let reached = 0;
  for (const epoch of steps.epochs) {
    advanceRows(steps, scores, logRatios, reached, epoch.start);
    cross(steps, epoch, scores, logRatios);
    reached = epoch.end;
  }
  advanceRows(steps, scores, logRatios, reached);
  return { scores, logRatios };
}
