import { Matrix } from '@finetti/core';
import type { MatrixData } from '@finetti/core/internal';
import { addScaled, dot, rowSquares, times } from './vectors.js';

/**
 * A ≈ leftᵀ·right, by Gram-Schmidt on the rows of A with pivoting. Row i is matched to within `tolerances[i]` in
 * length, and the rows of `right` are orthonormal, so what is dropped is orthogonal to what is kept. Overwrites A.
 */
export function compressRows(a: MatrixData, tolerances: Float64Array): { left: Matrix; right: Matrix } {
  const { rows, columns, data } = a;
  const squares = rowSquares(a);
  const [lefts, rights]: Float64Array[][] = [[], []];
  while (rights.length < Math.min(rows, columns)) {
    let [worst, most] = [-1, 1];
    for (let i = 0; i < rows; i++) {
      const excess = squares[i] / tolerances[i] ** 2;
      if (excess > most) [worst, most] = [i, excess];
    }
    if (worst < 0) break;
    const direction = data.slice(worst * columns, (worst + 1) * columns);
    const length = Math.sqrt(squares[worst]);
    for (let j = 0; j < columns; j++) direction[j] /= length;
    const shares = times(a, direction);
    for (let i = 0; i < rows; i++) {
      addScaled(data, -shares[i], direction, columns, i * columns);
      const rest = squares[i] - shares[i] * shares[i];
      // A running sum is good enough until it is about to matter.
      squares[i] =
        rest > 0.1 * squares[i] && rest > 1e-6 * tolerances[i]
          ? rest
          : dot(data, data, columns, i * columns, i * columns);
    }
    lefts.push(shares);
    rights.push(direction);
  }
  const stack = (vectors: Float64Array[], size: number): Matrix => {
    const out = new Matrix(vectors.length, size);
    vectors.forEach((vector, k) => out.data.set(vector, k * size));
    return out;
  };
  return { left: stack(lefts, rows), right: stack(rights, columns) };
}
