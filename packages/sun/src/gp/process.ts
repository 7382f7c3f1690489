// A probit Gaussian process: zᵢ = ±(f(xᵢ) + εᵢ) is positive, with the sign of the label.
import { InputError, Matrix } from '@finetti/core';
import {
  type MatrixData,
  broadcast,
  checkNumber,
  checkOptions,
  copyOf,
  describeValue,
  isRecord,
  range,
  select,
  selectRows,
} from '@finetti/core/internal';
import {
  type Kernel,
  gatherEntries,
  kernelEntries,
  kernelVariances,
  scaleColumns,
  scaleRows,
  termsOf,
  times,
  tryFactor,
} from '@finetti/linalg/internal';
import type { LatentMoments } from '../engine/conditioner.js';

/** The mean x·β, with independent normal priors on β. */
export interface LinearMean {
  type: 'linear';
  /** For all the coefficients, or for each; 0 by default. */
  mean?: number | ArrayLike<number>;
  /** The same for their variances; 25 by default. */
  variance?: number | ArrayLike<number>;
}

/** The mean of the process: a number, your own function of a location, or `linearMean()`. */
export type MeanFunction = number | ((x: Float64Array) => number) | LinearMean;

/** A mean that is linear in the columns of X, whose coefficients are inferred with the process. */
export function linearMean(options: Omit<LinearMean, 'type'> = {}): LinearMean {
  checkOptions('linearMean', options, ['mean', 'variance']);
  return { type: 'linear', ...options };
}

export interface Slopes {
  readonly type: 'linear';
  readonly mean: Float64Array;
  readonly variance: Float64Array;
}

export interface Process {
  readonly X: Matrix;
  /** 1 where y is 1, and −1 where it is 0. */
  readonly signs: Float64Array;
  readonly kernel: Kernel;
  readonly mean: Exclude<MeanFunction, LinearMean> | Slopes;
}

export function toMean(given: unknown, columns: number): Process['mean'] {
  if (typeof given === 'function') return given as Process['mean'];
  if (typeof given === 'number') return checkNumber('mean', given);
  if (!isRecord(given) || given.type !== 'linear')
    throw new InputError(`mean must be a number, a function or linearMean(), got ${describeValue(given)}`);
  checkOptions('linearMean', given, ['type', 'mean', 'variance']);
  return {
    type: 'linear',
    mean: broadcast('mean.mean', given.mean ?? 0, columns),
    variance: broadcast('mean.variance', given.variance ?? 25, columns, { above: 0 }),
  };
}

/** The prior mean of f at each row. */
export function meanAt({ mean }: Process, points: MatrixData): Float64Array {
  if (typeof mean === 'number') return new Float64Array(points.rows).fill(mean);
  if (typeof mean === 'object') return times(points, mean.mean);
  const copy = copyOf(points);
  return Float64Array.from(range(points.rows), (i) => checkNumber(`mean(x) for row ${i}`, mean(copy.row(i))));
}

/** The prior covariance of f, a linear mean included. */
export function wholeKernel({ kernel, mean }: Process): Kernel {
  if (typeof mean !== 'object') return kernel;
  return { type: 'sum', kernels: [kernel, { type: 'linear', variance: mean.variance }] };
}

/** The covariances of f at `points`, one to a row, with f at `others`. */
export function crossKernel(process: Process, points: MatrixData, others: MatrixData): Matrix {
  const both = new Matrix(points.rows + others.rows, points.columns);
  both.data.set(points.data);
  both.data.set(others.data, points.data.length);
  const all = range(both.rows);
  return gatherEntries(
    kernelEntries(wholeKernel(process), both),
    all.subarray(0, points.rows),
    all.subarray(points.rows),
  );
}

export function variancesAt(process: Process, points: MatrixData): Float64Array {
  const variances = kernelVariances(kernelEntries(wholeKernel(process), points), range(points.rows));
  return variances.every((variance) => variance >= 0) ? variances : refuseKernel();
}

export function refuseKernel(): never {
  throw new InputError(
    'kernel is not a covariance: its matrix on these locations is indefinite, or not symmetric',
  );
}

export const hasCallback = (kernel: Kernel): boolean =>
  termsOf(kernel).some((term) => typeof term === 'function');

// A user's kernel is tried on at most this many rows.
const TRIED = 300;

export function checkKernel(process: Process): void {
  const n = Math.min(process.X.rows, hasCallback(process.kernel) ? TRIED : 1);
  const some = selectRows(
    process.X,
    range(n).map((i) => Math.floor((i * process.X.rows) / n)),
  );
  const matrix = crossKernel(process, some, some);
  const slack = 1e-8 * matrix.data.reduce((most, x) => Math.max(most, Math.abs(x)), 1e-300);
  if (matrix.data.some((x, k) => Math.abs(x - matrix.data[(k % n) * n + Math.floor(k / n)]) > slack))
    refuseKernel();
  for (let i = 0; i < n; i++) matrix.data[i * (n + 1)] += n * slack;
  if (tryFactor(matrix) >= 0) refuseKernel();
}

/** The law of z. The noise makes it regular, whatever the kernel and however often a location repeats. */
export function latentOf(process: Process): LatentMoments {
  const { X, signs } = process;
  const cov = gatherEntries(kernelEntries(wholeKernel(process), X), range(X.rows));
  for (let i = 0; i < X.rows; i++) cov.data[i * (X.rows + 1)] += 1;
  return {
    mean: meanAt(process, X).map((m, i) => m * signs[i]),
    cov: scaleColumns(scaleRows(cov, signs), signs),
  };
}

export function selectProcess(process: Process, rows: Int32Array): Process {
  return { ...process, X: selectRows(process.X, rows), signs: select(process.signs, rows) };
}
