import { InputError } from '../errors.js';
import { type Matrix, copyMatrix } from '../matrix.js';

// Wide enough for the rounding in a computed inverse, and far too narrow for a typing error.
const ASYMMETRY = 1e-8;

/** A checked, exactly symmetric copy of a square matrix. The test does not depend on units. */
export function toSymmetric(name: string, value: unknown, size?: number): Matrix {
  const matrix = copyMatrix(name, value);
  const { rows: n, columns, data } = matrix;
  if (n !== columns || (size !== undefined && n !== size)) {
    const wanted = size === undefined ? 'square' : `${size} × ${size}`;
    throw new InputError(`${name} must be ${wanted}, got ${n} × ${columns}`);
  }
  const scale = Float64Array.from({ length: n }, (_, i) => Math.sqrt(Math.abs(data[i * (n + 1)])));
  for (let i = 1; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const below = data[i * n + j];
      const above = data[j * n + i];
      if (below === above) continue;
      if (Math.abs(below - above) > ASYMMETRY * Math.max(scale[i] * scale[j], Math.abs(below))) {
        throw new InputError(
          `${name} must be symmetric, but ${name}[${i}][${j}] is ${below} and ${name}[${j}][${i}] is ${above}`,
        );
      }
      data[i * n + j] = data[j * n + i] = below / 2 + above / 2;
    }
  }
  return matrix;
}
