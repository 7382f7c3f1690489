import { Matrix } from '@finetti/core';
import { type MatrixData, clamp, range, submatrix } from '@finetti/core/internal';
import type { Similarity } from '../similarity/similarity.js';
import { MASSES } from './discrete.js';

// Sums of squares of numbers this large stay finite.
const LARGEST = 1e100;

export interface ModelParts {
  /** How many leading columns only weigh the steps, and have no distribution of their own. */
  covariates?: number;
  /** For each discrete column, the initial probabilities of its values. */
  probabilities?: readonly (Float64Array | undefined)[];
  kernel?: Similarity;
  /** The value that the kernel sees, from an initial score in column j. */
  toValue?(j: number, score: number): number;
}

/**
 * What the columns are, and how a point is laid out for the recursion. Its *row* holds, column after column, the
 * column's state and then the features that the kernel compares. The state is a normal score, or the masses of a
 * discrete column, whose "initial score" is the index of its value. The leading columns are a prefix of the row.
 */
export class Model {
  readonly covariates: number;
  readonly probabilities: readonly (Float64Array | undefined)[];
  readonly kernel: Similarity | undefined;
  /** Where each column begins in a row; the last element is the length of a row. */
  readonly starts: Int32Array;
  /** Where each column's features begin. They end where the next column begins. */
  readonly features: Int32Array;
  /** Whether all columns are continuous with constant bandwidths, so that a row is just its scores. */
  readonly plain: boolean;
  readonly #masses: (number[][] | undefined)[];
  readonly #toValue: (j: number, score: number) => number;

  constructor(
    readonly columns: number,
    { covariates = 0, probabilities = [], kernel, toValue = (_, score) => score }: ModelParts = {},
  ) {
    this.covariates = covariates;
    this.probabilities = probabilities;
    this.kernel = columns > 1 ? kernel : undefined;
    this.#masses = probabilities.map((each) => each && initialMasses(each));
    this.#toValue = toValue;
    this.starts = new Int32Array(columns + 1);
    this.features = new Int32Array(columns);
    for (let j = 0; j < columns; j++) {
      this.features[j] = this.starts[j] + (probabilities[j] ? MASSES : 1);
      this.starts[j + 1] = this.features[j] + (kernel && j + 1 < columns ? kernel.width : 0);
    }
    this.plain = covariates === 0 && this.starts[columns] === columns;
  }

  /** The columns of `values` that have features. */
  #seen(values: MatrixData): Matrix {
    const seen = submatrix(values, range(values.rows), range(Math.min(values.columns, this.columns - 1)));
    seen.data.set(seen.data.map((x) => clamp(x, -LARGEST, LARGEST)));
    return seen;
  }

  /** Writes the state of column j, from its initial score. */
  writeState(j: number, score: number, rows: Float64Array, at: number): void {
    const masses = this.#masses[j];
    if (masses) rows.set(masses[Math.max(score, 0)], at);
    else rows[at] = j < this.covariates ? clamp(score, -LARGEST, LARGEST) : score;
  }

  /** The rows of points with these initial scores, in some leading columns. `values` saves recovering them. */
  encode(scores: MatrixData, values?: MatrixData): Float64Array {
    if (this.plain) return scores.data;
    const { rows, columns, data } = scores;
    const { starts, kernel } = this;
    const stride = starts[columns];
    const out = new Float64Array(rows * stride);
    for (let p = 0; p < rows; p++) {
      for (let j = 0; j < columns; j++)
        this.writeState(j, data[p * columns + j], out, p * stride + starts[j]);
    }
    if (!kernel) return out;
    const seen = this.#seen(
      values ??
        new Matrix(
          rows,
          columns,
          data.map((z, k) => this.#toValue(k % columns, z)),
        ),
    );
    kernel.embed(seen).forEach((features, j) => {
      for (let k = 0; k < features.length; k++) {
        out[Math.floor(k / kernel.width) * stride + this.features[j] + (k % kernel.width)] = clamp(
          features[k],
          -LARGEST,
          LARGEST,
        );
      }
    });
    return out;
  }

  /** The derivatives in the kernel's parameters, from those in the rows of these `values` and in the log shape. */
  kernelGradient(values: MatrixData, rowBars: Float64Array, shapeBar: number): Float64Array {
    const { kernel, columns } = this;
    if (!kernel?.gradient) return new Float64Array();
    const bars = { rows: values.rows, columns: this.starts[columns], data: rowBars };
    const byColumn = Array.from(
      this.features.subarray(0, -1),
      (first) =>
        submatrix(
          bars,
          range(values.rows),
          range(kernel.width).map((m) => first + m),
        ).data,
    );
    return kernel.gradient(this.#seen(values), byColumn, shapeBar);
  }

  /** The squared distance between two rows over the columns up to j, from that over the columns before j. */
  separate(
    distance: number,
    j: number,
    a: Float64Array,
    aStart: number,
    b: Float64Array,
    bStart: number,
  ): number {
    const { features, kernel } = this;
    if (!kernel || j + 1 === this.columns) return distance;
    if (kernel.compare) {
      const [x, y] = [new Float64Array(j + 1), new Float64Array(j + 1)];
      for (let r = 0; r <= j; r++) {
        x[r] = a[aStart + features[r]];
        y[r] = b[bStart + features[r]];
      }
      return -Math.log(kernel.compare(x, y));
    }
    for (let k = features[j]; k < this.starts[j + 1]; k++) distance += (a[aStart + k] - b[bStart + k]) ** 2;
    return distance;
  }
}

/** The state of each value of a discrete column. */
function initialMasses(probabilities: Float64Array): number[][] {
  const states = Array.from(probabilities, (mass) => [0, mass, 0]);
  for (let k = 1; k < states.length; k++) states[k][0] = states[k - 1][0] + probabilities[k - 1];
  for (let k = states.length - 2; k >= 0; k--) states[k][2] = states[k + 1][2] + probabilities[k + 1];
  return states;
}
