import { isArrayLike, toVector } from '../checks/arrays.js';
import { checkOptions } from '../checks/options.js';
import { InputError } from '../errors.js';
import { Matrix, type MatrixLike, copyMatrix, toMatrix } from '../matrix.js';
import { type Encoding, checkEncoding, columnNames, designMatrix } from './encoding.js';
import { type Table, isTable } from './table.js';

/** A matrix of predictors, used exactly as given, and a response. `design` builds one from a table. */
export interface RegressionData {
  X: MatrixLike;
  y: ArrayLike<number> | ArrayLike<boolean>;
  /** A name for each column of X. By default `x0`, `x1`, …. */
  names?: readonly string[];
  encoding?: Encoding;
  droppedRows?: readonly number[];
}

export interface Regression {
  X: Matrix;
  y: Float64Array;
  names: string[];
  encoding?: Encoding;
}

/** A checked copy of regression data, for the fit called `owner` to keep. */
export function toRegression(owner: string, data: RegressionData): Regression {
  if (Array.isArray(data))
    throw new InputError(`${owner} takes { X, y }; build it with design(rows, { response })`);
  checkOptions(`the data of ${owner}`, data, ['X', 'y', 'names', 'encoding', 'droppedRows']);
  const X = copyMatrix('X', data.X);
  if (X.rows === 0 || X.columns === 0) throw new InputError(`X is empty (${X.rows} × ${X.columns})`);
  const unboxed = (values: ArrayLike<unknown>): unknown[] =>
    Array.from(values, (v) => (typeof v === 'boolean' ? +v : v));
  const y = toVector('y', isArrayLike(data.y) ? unboxed(data.y) : data.y);
  if (y.length !== X.rows) throw new InputError(`y has ${y.length} values, but X has ${X.rows} rows`);
  if (data.encoding) checkEncoding(data.encoding, X.columns);
  const names =
    data.names ??
    (data.encoding ? columnNames(data.encoding) : Array.from({ length: X.columns }, (_, j) => `x${j}`));
  if (!Array.isArray(names) || names.length !== X.columns || new Set(names.map(String)).size !== X.columns) {
    throw new InputError(`names must be ${X.columns} different strings, one for each column of X`);
  }
  return { X, y, names: names.map(String), encoding: data.encoding && structuredClone(data.encoding) };
}

/** The predictors of new cases: raw rows if the fit has an encoding, or rows like those of its X. */
export function toNewRows(rows: MatrixLike | Table, columns: number, encoding?: Encoding): Matrix {
  if (isTable(rows)) {
    if (encoding) return designMatrix(rows, encoding);
    throw new InputError(
      'this fit was given a plain X, so new rows must be a matrix; fit a design() to use raw rows',
    );
  }
  const X = toMatrix('X', rows);
  if (X.rows === 0) return new Matrix(0, columns);
  if (X.columns !== columns)
    throw new InputError(`X must have the ${columns} columns of the fit, got ${X.columns}`);
  return X;
}
