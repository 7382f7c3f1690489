import type { Steps } from '../recursion/steps.js';
import { Tile } from '../recursion/tile.js';
import { type Epoch, covers } from './epoch.js';
import { SPARE, STENCIL, firstNode, interpolate, interpolationError } from './stencil.js';

/** The nodes of a grid for the scores from `lower` to `upper`. */
export function countNodes(lower: number, upper: number, spacing: number): number {
  return Math.ceil((upper - lower) / spacing) + 2 * SPARE + 1;
}

/** Evenly spaced scores that go through the steps in place of many points. It holds the newest `Tile`. */
export class Grid {
  /** The tables at the last check that passed. */
  epoch: Epoch | undefined;
  /** Their estimated error. */
  error: number = 0;
  /** The index of the next step. */
  at: number;
  readonly #origin: number;
  readonly #tile: Tile;
  readonly #scores: Float64Array;
  readonly #logs: Float64Array;

  constructor(
    readonly steps: Steps,
    readonly start: number,
    lower: number,
    upper: number,
    readonly spacing: number,
  ) {
    this.at = start;
    this.#origin = lower - SPARE * spacing;
    this.#logs = new Float64Array(countNodes(lower, upper, spacing));
    this.#scores = this.#logs.map((_, k) => this.#origin + k * spacing);
    this.#tile = Tile.of(this.#scores, 1);
  }

  step(): void {
    this.#tile.step(this.steps, this.at++);
  }

  #read(from: number, to: number): void {
    const tile = this.#tile;
    const logKept = this.steps.logKept[this.at] - this.steps.logKept[this.start];
    for (let k = from; k < to; k++) {
      this.#scores[k] = tile.score(k, 0);
      this.#logs[k] = tile.logProduct(k) + logKept;
    }
  }

  /** Moves `point[0]` from the start to the present, and adds to `log[0]`. False if it is off the grid. */
  carry(point: Float64Array, log: Float64Array): boolean {
    const position = (point[0] - this.#origin) / this.spacing;
    if (!covers(position, this.#scores.length)) return false;
    this.#read(firstNode(position), firstNode(position) + STENCIL);
    interpolate(position, this.#scores, this.#logs, point, log, 0);
    return true;
  }

  /** Whether the tables are still smooth enough for an error of `tolerance`. If so, they become the `epoch`. */
  check(tolerance: number): boolean {
    const [scores, logs] = [this.#scores, this.#logs];
    for (let k = 0; k < scores.length; k++) if (this.#tile.isFar(k)) return false;
    this.#read(0, scores.length);
    // An error in a score moves later log densities by about the gain times as much.
    const error = Math.max(interpolationError(logs), this.steps.gains[0] * interpolationError(scores));
    if (!(error <= tolerance)) return false;
    this.error = error;
    const { start, at: end, spacing } = this;
    this.epoch = {
      start,
      end,
      origin: this.#origin,
      spacing,
      scores: scores.slice(),
      logRatios: logs.slice(),
    };
    return true;
  }
}
