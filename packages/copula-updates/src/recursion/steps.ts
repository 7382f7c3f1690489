import type { Epoch } from '../grid/epoch.js';
import { gainOf } from './cell.js';
import { Model } from './model.js';

type Derived = Pick<Steps, 'odds' | 'logKept'>;

// All the orders of a fit have the same weights, and share what follows from them.
const DERIVED = /* @__PURE__ */ new WeakMap<Float64Array, Derived>();

function derive(weights: Float64Array): Derived {
  let derived = DERIVED.get(weights);
  if (!derived) {
    const logKept = new Float64Array(weights.length + 1);
    weights.forEach((weight, i) => (logKept[i + 1] = logKept[i] + Math.log1p(-weight)));
    DERIVED.set(weights, (derived = { odds: weights.map((weight) => weight / (1 - weight)), logKept }));
  }
  return derived;
}

/**
 * The steps of one order of the data: all that the recursion remembers (Ghalebikesabi et al. 2023, equation 5).
 *
 * This folder works on normal scores, z = Φ⁻¹(P₀(x)), under which every initial distribution is standard normal.
 */
export class Steps {
  readonly columns: number;
  /** The length of a row of `scores`. */
  readonly stride: number;
  /** 1/√(1 − ρ²) for each column. */
  readonly gains: Float64Array;
  /** Row i is w: the scores of datum i, each given the earlier columns, after the steps before it. See `Model`. */
  readonly scores: Float64Array;
  /** α/(1 − α) for each step. */
  readonly odds: Float64Array;
  /** Element i is the sum of log(1 − α) over the first i steps. */
  readonly logKept: Float64Array;
  /** For each step, the log of a bound on the odds, and on the factor by which they can grow. */
  readonly logGrowth: Float64Array;
  /** Runs of steps that a grid has tabulated, in order. */
  readonly epochs: Epoch[];
  readonly #logGains: number;
  length: number = 0;

  /** There is room for as many steps as `weights`. `scores` are those already known. */
  constructor(
    readonly rho: Float64Array,
    readonly weights: Float64Array,
    scores: Float64Array = new Float64Array(),
    readonly model: Model = new Model(rho.length),
    epochs: readonly Epoch[] = [],
  ) {
    this.epochs = [...epochs];
    this.columns = rho.length;
    this.stride = model.starts[rho.length];
    this.gains = rho.map(gainOf);
    this.#logGains = this.gains.reduce((sum, gain) => sum + Math.log(gain), 0);
    this.scores = new Float64Array(weights.length * this.stride);
    ({ odds: this.odds, logKept: this.logKept } = derive(weights));
    this.logGrowth = new Float64Array(weights.length);
    for (let at = 0; at < scores.length; at += this.stride) this.push(scores, at);
  }

  /** Adds the step of a datum whose scores begin at `scores[start]`. */
  push(scores: Float64Array, start: number = 0): void {
    const i = this.length++;
    const weight = this.weights[i];
    const { starts, probabilities } = this.model;
    for (let k = 0; k < this.stride; k++) this.scores[i * this.stride + k] = scores[start + k];
    // The copula density peaks at z = w/ρ, where it is exp(w²/2)/s. A discrete one is at most 1 over the datum's mass.
    let logGrowth = this.#logGains;
    for (let j = 0; j < this.columns; j++) {
      const at = start + starts[j];
      logGrowth += probabilities[j] ? -Math.log(scores[at + 1]) : 0.5 * scores[at] * scores[at];
    }
    this.logGrowth[i] = weight > 0.5 ? logGrowth + Math.log(this.odds[i]) : logGrowth;
  }

  /** ρw/s at step i and column j of a plain model. */
  shift(i: number, j: number): number {
    return this.rho[j] * this.scores[i * this.columns + j] * this.gains[j];
  }
}
