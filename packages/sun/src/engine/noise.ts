import type { Matrix } from '@finetti/core';
import { type MatrixData, copyOf, diagonal } from '@finetti/core/internal';
import {
  addScaled,
  factorChecked,
  inverseTranspose,
  multiply,
  multiplyRows,
  rowGram,
  rowSquares,
  scaleColumns,
  scaleRows,
} from '@finetti/linalg/internal';

/** The noise of a unit's latent values, once each is multiplied by its rate. That changes no sign, and so no answer. */
export interface Noise {
  readonly rates: Float64Array;
  /** At least the identity, as the engine expects, and equal to it if the noises are independent. */
  readonly cov: Matrix;
  readonly precision: Matrix;
  readonly independent: boolean;
}

/** @throws InputError unless `given`, which is called `name`, is positive definite. */
export function standardizeNoise(name: string, given: MatrixData): Noise {
  factorChecked(name, copyOf(given));
  const independent = given.data.every((x, k) => x === 0 || k % (given.rows + 1) === 0);
  const scaled = (rates: Float64Array): Matrix => scaleColumns(scaleRows(copyOf(given), rates), rates);
  const inverseRoot = (cov: Matrix): Matrix => inverseTranspose(factorChecked(name, copyOf(cov)));
  const unit = diagonal(given).map((variance) => 1 / Math.sqrt(variance));
  // The trace of the inverse is above the reciprocal of the least eigenvalue.
  const trace = independent ? 1 : rowSquares(inverseRoot(scaled(unit))).reduce((sum, x) => sum + x);
  const rates = unit.map((rate) => rate * Math.sqrt(trace));
  const cov = scaled(rates);
  return { rates, cov, precision: rowGram(inverseRoot(cov)), independent };
}

/** What tells a variational method of the noise of each unit. */
export function noisePrecisionsOf(noises: readonly Noise[]): MatrixData[] | undefined {
  return noises.every(({ independent }) => independent)
    ? undefined
    : noises.map(({ precision }) => precision);
}

/** A·C·Aᵀ + N. */
export function propagateCov(a: MatrixData, cov: MatrixData, noise: MatrixData): Matrix {
  const out = multiplyRows(multiply(a, cov), a);
  // Over thousands of steps, rounding would part the two triangles.
  for (let i = 0, n = out.rows; i < n; i++)
    for (let j = 0; j < i; j++) out.data[j * n + i] = out.data[i * n + j];
  addScaled(out.data, 1, noise.data);
  return out;
}
