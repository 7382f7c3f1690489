// Two chains, one `lag` steps ahead of the other, run until they meet (Biswas, Jacob and Vanetti 2019).
import type { Stream } from '@finetti/dists/internal';
import { type Mover, type State, isSame } from '../kernels/mover.js';

/** Which steps of the leading chain X a replicate averages, from `first` to `last`. */
export interface Schedule {
  readonly lag: number;
  readonly first: number;
  readonly last: number;
  /** The most coupled steps of a pair. */
  readonly maxIterations: number;
}

/** Sees a run go by. The arrays are the chains' own. */
export interface Watcher {
  /** X at each time from `first` to `last`. */
  onChain?(x: Float64Array): void;
  /** X at t and Y at t − lag, at each time from the lag until just before they meet. */
  onPair?(t: number, x: Float64Array, y: Float64Array): void;
}

/** Runs from the states as loaded. Returns the meeting time on X's clock, or Infinity if the pair was cut off. */
export function runPair(
  mover: Mover,
  a: State,
  b: State,
  { lag, first, last, maxIterations }: Schedule,
  watcher: Watcher,
  rng: Stream,
): number {
  let meeting = Infinity;
  for (let t = 0, apart = true; ; t++) {
    if (t >= first && t <= last) watcher.onChain?.(a.x);
    if (apart && t >= lag) {
      if (isSame(a.x, b.x)) meeting = t;
      else watcher.onPair?.(t, a.x, b.x);
      apart = meeting > t && t - lag < maxIterations;
    }
    if (!apart && t >= last) return meeting;
    if (apart && t >= lag) mover.coupledStep(a, b, rng);
    else mover.step(a, rng);
  }
}

/** How many of the telescoping sums that start from `first` to `last` include the difference at time t. */
export function correctionCount(t: number, { lag, first, last }: Schedule): number {
  if (t < first + lag) return 0;
  return Math.floor((t - first) / lag) - Math.ceil(Math.max(lag, t - last) / lag) + 1;
}

/** Hands the atoms of the signed measure to `add`. Their weights are integers that sum to last − first + 1. */
export function watchAtoms(schedule: Schedule, add: (x: Float64Array, weight: number) => void): Watcher {
  return {
    onChain: (x) => add(x, 1),
    onPair(t, x, y) {
      const count = correctionCount(t, schedule);
      if (count === 0) return;
      add(x, count);
      add(y, -count);
    },
  };
}
