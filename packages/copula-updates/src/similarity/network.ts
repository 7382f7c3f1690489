import type { Matrix } from '@finetti/core';
import type { Rng } from '@finetti/dists';
import { DenseLayer } from '@finetti/linalg/internal';
import type { KernelForm } from './option.js';

/**
 * The features of ARnet-BP (Ghalebikesabi et al. 2023, section 3.3), with the shared weights of NADE (Larochelle and
 * Murray 2011): column r has Vᵣ·tanh(b + W₀x₀ + … + Wᵣxᵣ). The parameters are b, then W and V of each column.
 */
export class Network {
  readonly size: number;
  readonly #hidden: number;
  readonly #outputs: number;
  readonly #bias: DenseLayer;
  readonly #layers: { into: DenseLayer; out: DenseLayer }[] = [];

  constructor({ hidden = 1, outputs }: KernelForm, inputs: number) {
    this.#hidden = hidden;
    this.#outputs = outputs;
    this.#bias = new DenseLayer(1, hidden, 0);
    this.size = this.#bias.end;
    for (let r = 0; r < inputs; r++) {
      const into = new DenseLayer(1, hidden, this.size);
      const out = new DenseLayer(hidden, outputs, into.end);
      this.#layers.push({ into, out });
      this.size = out.end;
    }
  }

  /** Random weights, under which the distance over all columns is about 1, so that no kernel starts at 0. */
  initialize(rng: Rng): Float64Array {
    const parameters = new Float64Array(this.size);
    const normal = (): number => rng.normal();
    const inputs = this.#layers.length;
    this.#bias.initialize(parameters, normal);
    for (const { into, out } of this.#layers) {
      into.initialize(parameters, normal, inputs);
      out.initialize(parameters, normal, this.#hidden * this.#outputs * inputs);
    }
    return parameters;
  }

  /** The hidden units after each column. */
  #units(parameters: Float64Array, values: Matrix): Float64Array[] {
    const sums = new Float64Array(values.rows * this.#hidden);
    this.#bias.forward(parameters, new Float64Array(values.rows).fill(1), sums);
    return this.#layers.slice(0, values.columns).map(({ into }, r) => {
      into.forward(parameters, values.column(r), sums);
      const units = new Float64Array(sums.length);
      // Several times faster than Math.tanh, and only absolute accuracy matters.
      for (let k = 0; k < units.length; k++) units[k] = 1 - 2 / (1 + Math.exp(2 * sums[k]));
      return units;
    });
  }

  embed(parameters: Float64Array, values: Matrix): Float64Array[] {
    return this.#units(parameters, values).map((units, r) => {
      const features = new Float64Array(values.rows * this.#outputs);
      this.#layers[r].out.forward(parameters, units, features);
      return features;
    });
  }

  gradient(parameters: Float64Array, values: Matrix, featureBars: Float64Array[]): Float64Array {
    const gradient = new Float64Array(this.size);
    const all = this.#units(parameters, values);
    const sumBars = new Float64Array(values.rows * this.#hidden);
    const unitBars = new Float64Array(sumBars.length);
    for (let r = all.length - 1; r >= 0; r--) {
      const units = all[r];
      this.#layers[r].out.backward(parameters, units, featureBars[r], gradient, unitBars.fill(0));
      for (let k = 0; k < units.length; k++) sumBars[k] += unitBars[k] * (1 - units[k] * units[k]);
      this.#layers[r].into.backward(parameters, values.column(r), sumBars, gradient);
    }
    this.#bias.backward(parameters, new Float64Array(values.rows).fill(1), sumBars, gradient);
    return gradient;
  }
}
