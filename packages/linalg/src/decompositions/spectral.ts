import type { Matrix, MatrixLike } from '@finetti/core';
import { range, submatrix, toSymmetric } from '@finetti/core/internal';
import { EigenvalueDecomposition, SingularValueDecomposition } from 'ml-matrix';
import { checkFinite, fromForeign, scaled, toDithered, toFilled, unitScale } from './adapter.js';

/** a = V diag(values) Vᵀ. */
export interface Eigen {
  /** In descending order. */
  readonly values: Float64Array;
  /** Column j is the unit vector of `values[j]`. Its largest element is positive. */
  readonly vectors: Matrix;
}

/** a = U diag(values) Vᵀ, for an m × n matrix, with k = min(m, n). */
export interface Svd {
  /** m × k, with orthonormal columns. */
  readonly u: Matrix;
  /** In descending order. */
  readonly values: Float64Array;
  /** n × k, with orthonormal columns. The largest element of each is positive. */
  readonly v: Matrix;
  /** How many values are above max(m, n) · ε times the largest. */
  readonly rank: number;
}

/** The sign of each column's largest element. */
function leadingSigns(vectors: Matrix): Float64Array {
  return Float64Array.from({ length: vectors.columns }, (_, j) =>
    Math.sign(vectors.column(j).reduce((x, y) => (Math.abs(y) > Math.abs(x) ? y : x))),
  );
}

/**
 * The eigenvalues and eigenvectors of a symmetric matrix.
 *
 * @throws InputError if a is not symmetric, naming the elements that differ.
 */
export function eigen(a: MatrixLike): Eigen {
  const matrix = toSymmetric('a', toFilled(a));
  const scale = unitScale(matrix.data);
  const factor = new EigenvalueDecomposition(toDithered(matrix, scale), { assumeSymmetric: true });
  const values = Float64Array.from(factor.realEigenvalues, (value) => value / scale).reverse();
  checkFinite('the eigenvalues', values);
  const vectors = submatrix(
    fromForeign(factor.eigenvectorMatrix),
    range(matrix.rows),
    range(matrix.rows).reverse(),
  );
  return Object.freeze({ values, vectors: scaled(vectors, { columns: leadingSigns(vectors) }) });
}

/** The thin singular value decomposition. */
export function svd(a: MatrixLike): Svd {
  const matrix = toFilled(a);
  const scale = unitScale(matrix.data);
  const factor = new SingularValueDecomposition(toDithered(matrix, scale), { autoTranspose: true });
  const values = Float64Array.from(factor.diagonal, (value) => value / scale);
  checkFinite('the singular values', values);
  const v = fromForeign(factor.rightSingularVectors);
  const columns = leadingSigns(v);
  const negligible = Math.max(matrix.rows, matrix.columns) * Number.EPSILON * values[0];
  return Object.freeze({
    u: scaled(fromForeign(factor.leftSingularVectors), { columns }),
    values,
    v: scaled(v, { columns }),
    rank: values.filter((value) => value > negligible).length,
  });
}
