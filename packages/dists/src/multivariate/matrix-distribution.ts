import { Matrix, type MatrixLike, NumericalError } from '@finetti/core';
import { toSymmetric } from '@finetti/core/internal';
import { checkSampleSize } from '../distributions/define.js';
import { type Rng, resolveRng } from '../random/rng.js';

/** The distribution of a positive definite matrix. `Missing` is `undefined` for a family whose moments may not exist. */
export interface MatrixDistribution<Missing extends undefined = never> {
  /** The number of rows, and of columns. */
  readonly dimension: number;
  readonly mean: Matrix | Missing;
  /** The variance of each entry. */
  readonly variance: Matrix | Missing;
  /** The density of a symmetric matrix, which is 0 unless it is positive definite. */
  readonly pdf: (x: MatrixLike) => number;
  readonly logPdf: (x: MatrixLike) => number;
  /** Independent draws. Pass `createRng(seed)` to make them repeatable. */
  readonly sample: (n: number, rng?: Rng) => Matrix[];
}

/** What a small matrix costs besides its entries, in doubles. */
const OVERHEAD = 32;

export function matrixDensities(
  size: number,
  logPdfAt: (x: Matrix) => number,
): Pick<MatrixDistribution, 'pdf' | 'logPdf'> {
  const logPdf = (x: MatrixLike): number => logPdfAt(toSymmetric('x', x, size));
  return { pdf: (x) => Math.exp(logPdf(x)), logPdf };
}

export function matrixSampler(size: number, draw: (rng: Rng) => Matrix): MatrixDistribution['sample'] {
  return (n, rng) => {
    const length = checkSampleSize(n, size * size + OVERHEAD);
    const stream = resolveRng(rng);
    return Array.from({ length }, () => {
      const x = draw(stream);
      if (x.data.every(Number.isFinite)) return x;
      throw new NumericalError(
        'a draw is too large for a double; rescale, or move df away from its lower limit',
      );
    });
  };
}

/** A symmetric matrix like `a`, from its entries on and below the diagonal. */
export function mapEntries(a: Matrix, entry: (value: number, i: number, j: number) => number): Matrix {
  const size = a.rows;
  const out = new Matrix(size, size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++)
      out.data[i * size + j] = out.data[j * size + i] = entry(a.data[i * size + j], i, j);
  }
  return out;
}
