import { InputError, Matrix } from '@finetti/core';
import { type MatrixData, broadcast, copyOf, describeValue } from '@finetti/core/internal';
import { addScaled, dot, scaleColumns } from '../dense/vectors.js';
import { type Kernel, type MaternKernel, type RbfKernel, termsOf } from './kernels.js';

/** A matrix that is never formed: it writes the entries of row i in the given columns to `out`, from `at` on. */
export type Entries = (i: number, columns: Int32Array, out: Float64Array, at: number) => void;

/** Replaces squared distances by covariances. */
function applyProfile(
  kernel: RbfKernel | MaternKernel,
  values: Float64Array,
  from: number,
  to: number,
): void {
  const { variance = 1 } = kernel;
  if (kernel.type === 'rbf') {
    // Cut off before the subnormals, on which arithmetic is very slow.
    for (let k = from; k < to; k++) values[k] = values[k] > 600 ? 0 : variance * Math.exp(-values[k] / 2);
    return;
  }
  const { smoothness } = kernel;
  const [linear, quadratic] = [Number(smoothness > 1), Number(smoothness > 2) / 3];
  for (let k = from; k < to; k++) {
    const r = Math.sqrt(2 * smoothness * values[k]);
    values[k] = r > 300 ? 0 : variance * (1 + r * (linear + r * quadratic)) * Math.exp(-r);
  }
}

function sumEntries([first, ...rest]: readonly Entries[]): Entries {
  let term = new Float64Array(0);
  return (i, columns, out, at) => {
    if (term.length < columns.length) term = new Float64Array(columns.length);
    first(i, columns, out, at);
    for (const entries of rest) {
      entries(i, columns, term, 0);
      addScaled(out, 1, term, columns.length, at);
    }
  };
}

/** The kernel matrix of some locations, which have a row each. */
export function kernelEntries(kernel: Kernel, locations: MatrixData): Entries {
  const { rows, columns: size } = locations;
  if (typeof kernel === 'function') {
    const copy = copyOf(locations);
    const points = Array.from({ length: rows }, (_, i) => copy.row(i));
    return (i, columns, out, at) => {
      for (let k = 0; k < columns.length; k++) {
        const value = (out[at + k] = kernel(points[i], points[columns[k]]));
        if (Number.isFinite(value)) continue;
        throw new InputError(
          `kernel must return a finite number, got ${describeValue(value)} for locations ${i} and ${columns[k]}`,
        );
      }
    };
  }
  if (kernel.type === 'sum') return sumEntries(kernel.kernels.map((term) => kernelEntries(term, locations)));
  if (kernel.type === 'linear') {
    const sds = broadcast('variance', kernel.variance ?? 1, size).map(Math.sqrt);
    const { data } = scaleColumns(copyOf(locations), sds);
    return (i, columns, out, at) =>
      columns.forEach((j, k) => (out[at + k] = dot(data, data, size, i * size, j * size)));
  }
  const { data: x } = scaledLocations(kernel, locations);
  return (i, columns, out, at) => {
    for (let k = 0; k < columns.length; k++) {
      let square = 0;
      for (let a = i * size, b = columns[k] * size, end = a + size; a < end; a++, b++)
        square += (x[a] - x[b]) * (x[a] - x[b]);
      out[at + k] = square;
    }
    applyProfile(kernel, out, at, at + columns.length);
  };
}

/** A copy in units of the length scales, if the kernel has any. */
export function scaledLocations(kernel: Kernel, locations: MatrixData): Matrix {
  const [given] = termsOf(kernel).flatMap((term) => ('lengthScales' in term ? [term.lengthScales] : []));
  const scales = broadcast('lengthScales', given ?? 1, locations.columns);
  return scaleColumns(
    copyOf(locations),
    scales.map((scale) => 1 / scale),
  );
}

/** The diagonal entries at the given indices. */
export function kernelVariances(entries: Entries, indices: Int32Array): Float64Array {
  const out = new Float64Array(indices.length);
  indices.forEach((i, k) => entries(i, indices.subarray(k, k + 1), out, k));
  return out;
}

/** The given rows and columns. */
export function gatherEntries(entries: Entries, rows: Int32Array, columns: Int32Array = rows): Matrix {
  const out = new Matrix(rows.length, columns.length);
  rows.forEach((i, k) => entries(i, columns, out.data, k * columns.length));
  return out;
}
