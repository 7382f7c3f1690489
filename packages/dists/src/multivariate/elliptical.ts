import { InputError, Matrix, type MatrixLike } from '@finetti/core';
import {
  broadcast,
  copyMatrix,
  copyOf,
  formatList,
  formatNumber,
  isArrayLike,
  isMatrixLike,
  toSymmetric,
  toVector,
} from '@finetti/core/internal';
import {
  addToRows,
  dot,
  factorChecked,
  forwardSolve,
  forwardSolveRows,
  logDetOfFactor,
  lowerTimesRows,
  scaleRows,
} from '@finetti/linalg/internal';
import { checkSampleSize, seal } from '../distributions/define.js';
import { type Rng, resolveRng } from '../random/rng.js';

/** A density: a number for one point, and a vector for a matrix with a point in each row. */
export interface Density {
  (point: ArrayLike<number>): number;
  (points: MatrixLike): Float64Array;
}

/** The distribution of a vector. `Missing` is `undefined` for a family whose moments may not exist. */
export interface MultivariateDistribution<Missing extends undefined = never> {
  readonly dimension: number;
  readonly mean: Float64Array | Missing;
  readonly cov: Matrix | Missing;
  readonly pdf: Density;
  readonly logPdf: Density;
  /** Independent draws, one in each row. Pass `createRng(seed)` to make them repeatable. */
  readonly sample: (n: number, rng?: Rng) => Matrix;
}

/** The checked centre and matrix of an elliptical distribution, and the matrix's Cholesky factor. */
export interface Ellipse {
  center: Float64Array;
  matrix: Matrix;
  lower: Matrix;
}

/** What sets one elliptical family apart. */
interface Family<Missing extends undefined> {
  name: string;
  mean: Float64Array | Missing;
  cov: Matrix | Missing;
  /** The log density at this distance from 0, when the matrix is the identity. */
  logDensity(radius: number): number;
  /** What multiplies a normal vector to make a draw. */
  stretch?(rng: Rng): number;
}

export function toEllipse(centerName: string, center: unknown, matrixName: string, value: unknown): Ellipse {
  const matrix = toSymmetric(matrixName, value);
  if (matrix.rows === 0) throw new InputError(`${matrixName} must have at least one row`);
  return {
    center: broadcast(centerName, center, matrix.rows),
    matrix,
    lower: factorChecked(matrixName, copyOf(matrix)),
  };
}

/** The length of `size` elements from `start`. A NaN can only be the mark of an overflow. */
export function lengthOf(z: Float64Array, start: number = 0, size: number = z.length): number {
  const square = dot(z, z, size, start, start);
  if (square < Infinity) return Math.sqrt(square);
  return z.subarray(start, start + size).reduce((sum, x) => Math.hypot(sum, x), 0) || Infinity;
}

/** A density that `logPdfAt` gives from lower⁻¹(x − center), which lies in z from `start` and may be overwritten. */
export function whitenedDensities(
  center: Float64Array,
  lower: Matrix,
  logPdfAt: (z: Float64Array, start: number) => number,
): { pdf: Density; logPdf: Density } {
  const dimension = center.length;

  function logPdf(x: unknown): number | Float64Array {
    if (isArrayLike(x) && x.length === 0) return new Float64Array(0);
    if (!isMatrixLike(x)) {
      const z = toVector('x', x, { length: dimension, infinite: true });
      for (let j = 0; j < dimension; j++) z[j] -= center[j];
      return logPdfAt(forwardSolve(lower, z), 0);
    }
    const z = copyMatrix('x', x);
    if (z.columns !== dimension) {
      throw new InputError(`x must have ${dimension} columns, with a point in each row, got ${z.columns}`);
    }
    forwardSolveRows(lower, addToRows(z, center, -1));
    return new Float64Array(z.rows).map((_, i) => logPdfAt(z.data, i * dimension));
  }

  function pdf(x: unknown): number | Float64Array {
    const value = logPdf(x);
    return typeof value === 'number' ? Math.exp(value) : value.map(Math.exp);
  }

  return { pdf: pdf as Density, logPdf: logPdf as Density };
}

export function defineElliptical<Missing extends undefined>(
  { center: given, lower }: Ellipse,
  { name, mean, cov, logDensity, stretch }: Family<Missing>,
): MultivariateDistribution<Missing> {
  // The caller may hand out its own as the mean.
  const center = given.slice();
  const dimension = center.length;
  const logVolume = logDetOfFactor(lower) / 2;
  const logPdfAt = (z: Float64Array, start: number): number =>
    logDensity(lengthOf(z, start, dimension)) - logVolume;

  function sample(n: number, rng?: Rng): Matrix {
    const z = new Matrix(checkSampleSize(n, dimension), dimension);
    const stream = resolveRng(rng);
    const factors = new Float64Array(stretch ? n : 0);
    for (let i = 0, k = 0; i < n; i++) {
      for (let j = 0; j < dimension; j++) z.data[k++] = stream.normal();
      if (stretch) factors[i] = stretch(stream);
    }
    const x = lowerTimesRows(lower, z);
    return addToRows(stretch ? scaleRows(x, factors) : x, center);
  }

  return seal(
    { dimension, mean, cov, ...whitenedDensities(center, lower, logPdfAt), sample },
    () => `${name}, centred at [${formatList(Array.from(center, (x) => formatNumber(x)))}]`,
  );
}
