import { InputError, Matrix } from '@finetti/core';
import { type MatrixData, checkNumber, meanAndSd, suggest, toVector } from '@finetti/core/internal';

export interface MeasureData {
  readonly atoms: MatrixData;
  readonly weights: Float64Array;
  /** For each replicate, the row after its last atom. */
  readonly ends: Float64Array;
}

export interface MeasureEstimate {
  estimate: number;
  standardError: number;
}

/** Weighted values of h, some of the weights negative, whose sums estimate expectations with no bias. */
export class SignedMeasure {
  /** A value of h in each row. */
  readonly atoms: Matrix;
  /** They sum to 1. */
  readonly weights: Float64Array;
  readonly #ends: Float64Array;
  readonly #names: readonly string[];

  /** @internal */
  constructor({ atoms, weights, ends }: MeasureData, names: readonly string[]) {
    this.atoms = new Matrix(atoms.rows, atoms.columns, atoms.data);
    this.weights = weights;
    this.#ends = ends;
    this.#names = names;
    Object.freeze(this);
  }

  /** The expectation of a function of h's values. */
  expectation(f: (values: Float64Array) => number | boolean): MeasureEstimate {
    const { columns, data } = this.atoms;
    const row = new Float64Array(columns);
    return this.#average((i) => {
      for (let j = 0; j < columns; j++) row[j] = data[i * columns + j];
      const value = f(row);
      return typeof value === 'boolean' ? +value : checkNumber('f(values)', value);
    });
  }

  /** P(h ≤ x) for one value of h, by name or index. The estimate may fall outside [0, 1]. */
  cdf(x: number, parameter: string | number = 0): MeasureEstimate {
    checkNumber('x', x, { infinite: true });
    const values = this.#column(parameter);
    return this.#average((i) => +(values[i] <= x));
  }

  /** The probability of each bin, from above one edge up to the next. */
  histogram(
    edges: ArrayLike<number>,
    parameter: string | number = 0,
  ): ({ lower: number; upper: number } & MeasureEstimate)[] {
    const [cuts, values] = [toVector('edges', edges, { infinite: true }), this.#column(parameter)];
    if (cuts.length < 2 || cuts.some((cut, k) => cut <= cuts[k - 1])) {
      throw new InputError('edges must be at least two increasing numbers');
    }
    return Array.from(cuts.subarray(1), (upper, k) => ({
      lower: cuts[k],
      upper,
      ...this.#average((i) => +(values[i] > cuts[k] && values[i] <= upper)),
    }));
  }

  /** Where the estimated cdf first reaches p. It is consistent, but not unbiased. Its error is Woodruff's (1952). */
  quantile(p: number, parameter: string | number = 0): MeasureEstimate {
    checkNumber('p', p, { above: 0, below: 1 });
    const values = this.#column(parameter);
    const order = Uint32Array.from(values, (_, i) => i).sort((i, j) => values[i] - values[j]);
    const invert = (level: number): number => {
      let mass = 0;
      const reached = order.find(
        (i, k) => (mass += this.weights[i]) >= level && values[order[k + 1]] !== values[i],
      );
      return values[reached ?? order[order.length - 1]];
    };
    const estimate = invert(p);
    const error = this.cdf(estimate, parameter).standardError;
    return { estimate, standardError: (invert(p + error) - invert(p - error)) / 2 };
  }

  #column(parameter: string | number): Float64Array {
    const index = typeof parameter === 'string' ? this.#names.indexOf(parameter) : parameter;
    if (typeof parameter !== 'string' || index >= 0) return this.atoms.column(index);
    throw new InputError(`there is no parameter '${parameter}'; ${suggest(parameter, this.#names)}`);
  }

  #average(valueOf: (atom: number) => number): MeasureEstimate {
    const replicates = this.#ends.length;
    let i = 0;
    const sums = this.#ends.map((end) => {
      let sum = 0;
      for (; i < end; i++) sum += this.weights[i] * valueOf(i);
      return sum * replicates;
    });
    const { mean, sd } = meanAndSd(sums);
    return { estimate: mean, standardError: sd / Math.sqrt(replicates) };
  }
}
