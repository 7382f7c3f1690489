// What users pass as points, and the shapes in which answers go back.
import { InputError, Matrix, type MatrixLike } from '@finetti/core';
import {
  type NumberRule,
  checkNumber,
  checkOptions,
  formatCount,
  isArrayLike,
  isMatrixLike,
  toMatrix,
  toVector,
} from '@finetti/core/internal';

/** A matrix of rows. With one column, also a vector or a number; with more, also one point as a vector. */
export type Points = number | ArrayLike<number> | MatrixLike;

/** A number for a number, a vector for a vector, and a matrix for a matrix. */
export type Shaped<Input> = Input extends number
  ? number
  : Input extends ArrayLike<number>
    ? Float64Array
    : Matrix;

/** A number for a number, and otherwise one element for each point. */
export type PerPoint<Input> = Input extends number ? number : Float64Array;

export interface ConditionalOptions {
  /**
   * Values of the leading columns. The argument then holds values of the next column alone, given these: one
   * vector for all of them, or a matrix with a row for each. `[]` stands for the first column.
   */
  given?: ArrayLike<number> | MatrixLike;
}

function asColumn(values: Float64Array): Matrix {
  return new Matrix(values.length, 1, values);
}

/** Rows of exactly `columns` values. The rule binds numbers and vectors; a matrix is finite, and within its limits. */
export function toPoints(name: string, value: unknown, columns: number, rule: NumberRule): Matrix {
  if (isMatrixLike(value)) {
    const matrix = toMatrix(name, value);
    if (matrix.columns !== columns) {
      throw new InputError(`${name} must have ${formatCount(columns, 'column')}, got ${matrix.columns}`);
    }
    const bad = matrix.data.findIndex((x) => x < (rule.min ?? x) || x > (rule.max ?? x));
    if (bad >= 0)
      checkNumber(`${name}[${Math.floor(bad / columns)}][${bad % columns}]`, matrix.data[bad], rule);
    return matrix;
  }
  const values = isArrayLike(value)
    ? toVector(name, value, rule)
    : Float64Array.of(checkNumber(name, value, rule));
  if (values.length === 0 || columns === 1) return new Matrix(values.length, columns, values);
  if (values.length === columns) return new Matrix(1, columns, values);
  throw new InputError(
    `the fit has ${columns} columns, so ${name} must be a matrix of rows or one vector of length ${columns}, ` +
      `got ${isArrayLike(value) ? `length ${value.length}` : 'a number'}`,
  );
}

/** Rows of the first few of `columns` values. A number or a vector is of the first column. */
export function toLeadingPoints(value: unknown, columns: number): Matrix {
  const width = isMatrixLike(value) ? toMatrix('points', value).columns : 1;
  checkNumber('the number of columns in points', width, { min: 1, max: columns });
  return toPoints('points', value, width, { infinite: true });
}

/** Rows whose first `known` columns are given. The rest are asked about. */
export interface Query {
  points: Matrix;
  known: number;
}

export function toQuery(
  method: string,
  name: string,
  value: unknown,
  options: ConditionalOptions,
  columns: number,
  rule: NumberRule,
): Query {
  checkOptions(method, options, ['given']);
  const { given } = options;
  if (given === undefined) return { points: toPoints(name, value, columns, rule), known: 0 };
  const values = toPoints(name, value, 1, rule).data;
  const shared = isMatrixLike(given) ? undefined : toVector('given', given);
  const leading = shared ? new Matrix(1, shared.length, shared) : toMatrix('given', given);
  const known = leading.columns;
  if (known >= columns) {
    throw new InputError(
      `given must leave out at least one of the fit's ${columns} columns, but holds ${known}`,
    );
  }
  if (leading.rows !== 1 && leading.rows !== values.length) {
    throw new InputError(`given must have one row for each of ${values.length} values, got ${leading.rows}`);
  }
  const points = new Matrix(values.length, known + 1);
  values.forEach((x, i) => {
    points.data.set(leading.row(leading.rows === 1 ? 0 : i), i * (known + 1));
    points.data[i * (known + 1) + known] = x;
  });
  return { points, known };
}

export function perPoint<Input>(input: Input, values: Float64Array): PerPoint<Input> {
  return (typeof input === 'number' ? values[0] : values) as PerPoint<Input>;
}

/** The answers to a query, in the shape of its argument. */
export function shaped<Input>(input: Input, answers: Matrix, known: number): Shaped<Input> {
  const asked = known > 0 ? asColumn(answers.column(known)) : answers;
  return (isMatrixLike(input) ? asked : perPoint(input, asked.data)) as Shaped<Input>;
}
