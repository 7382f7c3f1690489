import { Matrix } from '@finetti/core';
import { type MatrixData, copyOf, rowBlock } from '@finetti/core/internal';
import { addScaled, addToRows, columnGram, dot, scaleRows, transposeTimes } from '@finetti/linalg/internal';
import { SETS } from './lattice.js';
import { sumWeights } from './weights.js';

/** Points with weights that sum to 1. The rows fall into `SETS` consecutive, independent sets of one size. */
export interface WeightedSample {
  readonly states: MatrixData;
  readonly weights: Float64Array;
}

/** An expectation, with its Monte Carlo standard error. */
export interface Average {
  readonly value: number;
  readonly error: number;
}

export function normalize(logWeights: Float64Array): Float64Array {
  const { logSum } = sumWeights(logWeights);
  return logWeights.map((logWeight) => Math.exp(logWeight - logSum));
}

/** The error of a weighted mean, from each set's weighted sum of deviations from it. */
function errorOf(deviations: ArrayLike<number>): number {
  return Math.hypot(...Array.from(deviations)) * Math.sqrt(SETS / (SETS - 1));
}

/** The expectation of a quantity that has one value for each point. */
export function average(weights: Float64Array, values: Float64Array): Average {
  const value = dot(weights, values);
  const size = weights.length / SETS;
  const deviations = new Float64Array(SETS);
  for (let set = 0, i = 0; set < SETS; set++) {
    let sum = 0;
    for (const end = i + size; i < end; i++) sum += weights[i] * (values[i] - value);
    deviations[set] = sum;
  }
  return { value, error: errorOf(deviations) };
}

/** The mean of the states, their variances, and a row for each set that `errorsOf` turns into errors. */
export function stateMeans({ states, weights }: WeightedSample): {
  mean: Float64Array;
  variance: Float64Array;
  deviations: Matrix;
} {
  const { rows, columns: k, data } = states;
  const mean = transposeTimes(states, weights);
  const variance = new Float64Array(k);
  const deviations = new Matrix(SETS, k);
  for (let i = 0; i < rows; i++) {
    const at = Math.floor((i * SETS) / rows) * k;
    for (let j = 0; j < k; j++) {
      const deviation = data[i * k + j] - mean[j];
      deviations.data[at + j] += weights[i] * deviation;
      variance[j] += weights[i] * deviation * deviation;
    }
  }
  return { mean, variance, deviations };
}

/** An error for each column of the `deviations` of `stateMeans`, or of a linear map of them. */
export function errorsOf(deviations: Matrix): Float64Array {
  return Float64Array.from({ length: deviations.columns }, (_, j) => errorOf(deviations.column(j)));
}

const BLOCK = 2048;

export function stateCovariance({ states, weights }: WeightedSample, mean: Float64Array): Matrix {
  const cov = new Matrix(states.columns, states.columns);
  for (let start = 0; start < states.rows; start += BLOCK) {
    const centered = addToRows(copyOf(rowBlock(states, start, start + BLOCK)), mean, -1);
    addScaled(
      cov.data,
      1,
      columnGram(scaleRows(centered, weights.slice(start, start + BLOCK).map(Math.sqrt))).data,
    );
  }
  return cov;
}
