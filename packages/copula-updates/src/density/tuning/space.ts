import { clamp, meanAndSd, range, submatrix } from '@finetti/core/internal';
import { LARGEST_SHAPE } from '../../similarity/option.js';
import type { Bandwidths, FittedOrder, Setup } from '../task.js';
import { LARGEST_RHO, toRho } from './trials.js';

/** Bandwidths, of which some are only a start. */
export interface Wanted extends Bandwidths {
  /** For each column, −1 if its ρ is given. Columns with the same other number share one tuned ρ. */
  ties: Int32Array;
  /** The kernel's parameters that are to be tuned. */
  free: Int32Array;
}

// In sds of the column.
const SHORTEST_SCALE = 1e-3;
const LONGEST_SCALE = 1e4;

/** What is tuned, as a vector in a box: atanh ρ, and then a network's weights or the logs of other parameters. */
export class Space {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly isNetwork: boolean;
  /** How many coordinates are of ρ. */
  readonly #angles: number;
  /** The coordinate of each column's ρ, or −1. */
  readonly #places: Int32Array;
  /** For each free parameter, the sd of its column if it is a length scale. */
  readonly #units: (number | undefined)[];

  constructor(
    readonly setup: Setup,
    readonly wanted: Wanted,
  ) {
    const { kernel, scores } = setup;
    const distinct = [...new Set(wanted.ties)].filter((tie) => tie >= 0);
    this.#angles = distinct.length;
    this.#places = wanted.ties.map((tie) => distinct.indexOf(tie));
    this.isNetwork = kernel?.form.type === 'network' && wanted.free.length > 0;
    this.#units = Array.from(wanted.free, (k) => {
      if (!kernel || this.isNetwork || k === scores.columns - 1) return undefined;
      return meanAndSd(submatrix(kernel.values, range(scores.rows), [k]).data).sd || 1;
    });
    const bound = (angle: number, scale: number, shape: number, weight: number): Float64Array =>
      Float64Array.from([
        ...distinct.map(() => angle),
        ...this.#units.map((unit) => (this.isNetwork ? weight : Math.log(unit ? unit * scale : shape))),
      ]);
    this.lower = bound(0, SHORTEST_SCALE, 2 / LARGEST_SHAPE, -Infinity);
    this.upper = bound(Math.atanh(LARGEST_RHO), LONGEST_SCALE, LARGEST_SHAPE / 2, Infinity);
  }

  /** The point with one ρ for the last column and one for the others, and length scales of this many sds. */
  point(rho: number, lastRho: number, lengthScale: number): Float64Array {
    const { wanted } = this;
    const x = new Float64Array(this.lower.length);
    this.#places.forEach((place, j) => {
      if (place >= 0) x[place] = Math.atanh(j + 1 === wanted.rho.length ? lastRho : rho);
    });
    wanted.free.forEach((k, m) => {
      const unit = this.#units[m];
      x[this.#angles + m] = this.isNetwork
        ? wanted.parameters[k]
        : Math.log(unit ? unit * lengthScale : wanted.parameters[k]);
    });
    return x;
  }

  /** Moves a point back into the box. */
  confine(x: Float64Array): void {
    for (let k = 0; k < x.length; k++) x[k] = clamp(x[k], this.lower[k], this.upper[k]);
  }

  bandwidths(x: Float64Array): Bandwidths {
    const { rho, free } = this.wanted;
    const parameters = this.wanted.parameters.slice();
    free.forEach(
      (k, m) => (parameters[k] = this.isNetwork ? x[this.#angles + m] : Math.exp(x[this.#angles + m])),
    );
    return {
      rho: rho.map((given, j) => (this.#places[j] < 0 ? given : toRho(x[this.#places[j]]))),
      parameters,
    };
  }

  /** The gradient of the loss, which is minus the mean log likelihood of the orders. */
  gradient({ rho, parameters }: Bandwidths, fitted: readonly FittedOrder[]): Float64Array {
    const sum = new Float64Array(this.lower.length);
    for (const { gradient } of fitted) {
      this.#places.forEach((place, j) => {
        if (place >= 0) sum[place] += (1 - rho[j] ** 2) * gradient!.rho[j];
      });
      this.wanted.free.forEach((k, m) => {
        sum[this.#angles + m] += (this.isNetwork ? 1 : parameters[k]) * gradient!.parameters[k];
      });
    }
    // Near the bound of ρ, ties make the likelihood so rough that its slope can overflow.
    return sum.map((slope) => (Math.abs(slope) < 1e100 ? -slope / fitted.length : 0));
  }
}
