import { type Encoding, InputError, Matrix, type MatrixLike } from '@finetti/core';
import {
  checkOptions,
  checkShape,
  copyMatrix,
  describeValue,
  isArrayLike,
  isMatrixLike,
  range,
  rowBlock,
  toRegression,
} from '@finetti/core/internal';
import { asRows, isMatrixList, isVector, toShaped } from '../engine/matrices.js';
import { checkLabels } from '../probit/data.js';
import {
  type Gaussian,
  type MatrixName,
  type Outcome,
  SYSTEM_MATRICES,
  type SquareLike,
  type Step,
  toSigns,
  toSquare,
} from './system.js';

/** One or more binary series, with a row of `y` for each time. `design` builds one series from a table. */
export interface DynamicProbitData {
  y: ArrayLike<Outcome> | ArrayLike<ArrayLike<Outcome>> | MatrixLike;
  /**
   * F. For one series, a matrix with a row for each time. For several, a list with a matrix for each time, whose rows
   * are the series. Either may be given once for all times, and a single column as a vector. By default, each series
   * has a level of its own.
   */
  X?: ArrayLike<number> | MatrixLike | readonly MatrixLike[];
  /** A name for each state. */
  names?: readonly string[];
  encoding?: Encoding;
  droppedRows?: readonly number[];
}

/** Each system matrix, once or as a list with a matrix for each time. */
export type VaryingMatrices = { [Name in MatrixName]?: SquareLike | readonly MatrixLike[] };

/** A checked series. Each list has a matrix for each time, or one for all. */
export interface Series extends Record<MatrixName, readonly Matrix[]> {
  readonly design: readonly Matrix[];
  /** A row for each time. */
  readonly signs: Matrix;
  readonly initial: Gaussian;
}

function eachTime(
  name: string,
  list: readonly unknown[],
  times: number,
  read: (name: string, value: unknown) => Matrix,
): Matrix[] {
  if (list.length === times) return Array.from(list, (value, t) => read(`${name}[${t}]`, value));
  throw new InputError(`${name} must have a matrix for each of the ${times} times, got ${list.length}`);
}

export function toVarying(kind: MatrixName, value: unknown, size: number, times: number): Matrix[] {
  const read = (name: string, each: unknown): Matrix => toSquare(kind, name, each, size);
  return isMatrixList(value) ? eachTime(kind, value, times, read) : [read(kind, value)];
}

/** @param times - Undefined if X is to say. */
export function toDesigns(X: unknown, series: number, times?: number, size?: number): Matrix[] {
  if (isMatrixList(X)) {
    const columns = size ?? copyMatrix('X[0]', X[0]).columns;
    return eachTime('X', X, times ?? X.length, (name, value) => toShaped(name, value, series, columns));
  }
  const matrix = copyMatrix('X', isVector(X) && (size ?? 1) > 1 ? [X] : asRows(X));
  const columns = size ?? matrix.columns;
  if (series > 1 || matrix.rows === 1) return [toShaped('X', matrix, series, columns)];
  const { rows } = toShaped('X', matrix, times ?? matrix.rows, columns);
  return Array.from(range(rows), (t) => copyMatrix('X', rowBlock(matrix, t, t + 1)));
}

function toSignMatrix(y: unknown): Matrix {
  const given = isMatrixLike(y) && !isArrayLike(y) ? copyMatrix('y', y).to2DArray() : y;
  if (!isArrayLike(given) || given.length === 0)
    throw new InputError(`y must have an outcome, or a row of them, for each time, got ${describeValue(y)}`);
  const rows = Array.from(given, (row, t) => toSigns(`y[${t}]`, row));
  const ragged = rows.findIndex((row) => row.length !== rows[0].length);
  if (ragged >= 0)
    throw new InputError(
      `y[${ragged}] has ${rows[ragged].length} outcomes, but y[0] has ${rows[0].length}; mark a missing one with null`,
    );
  if (rows.every((row) => row.every((sign) => !sign)))
    throw new InputError('y has no outcome that is not missing');
  return Matrix.from(rows);
}

export function toOutcomes(
  data: DynamicProbitData,
): Pick<Series, 'design' | 'signs'> & { names: string[]; encoding?: Encoding } {
  if (Array.isArray(data)) throw new InputError('fitDynamicProbit takes { y, X }');
  checkOptions('the data of fitDynamicProbit', data, ['X', 'y', 'names', 'encoding', 'droppedRows']);
  if (data.droppedRows?.length)
    throw new InputError(
      'the design dropped rows, which would close up their times; give { X, y }, with null in y for each',
    );
  if (data.encoding) checkLabels(Float64Array.from(data.y as ArrayLike<number>), data.encoding);
  const signs = toSignMatrix(data.y);
  const design =
    data.X === undefined ? [Matrix.identity(signs.columns)] : toDesigns(data.X, signs.columns, signs.rows);
  const { names, encoding } = toRegression('fitDynamicProbit', { ...data, X: design[0], y: signs.row(0) });
  return { design, signs, names, encoding };
}

export function stepAt(series: Omit<Series, 'initial'>, t: number): Step {
  const at = (list: readonly Matrix[]): Matrix => list[Math.min(t, list.length - 1)];
  const { design, transition, stateNoise, noise, signs } = series;
  return {
    design: at(design),
    transition: at(transition),
    stateNoise: at(stateNoise),
    noise: at(noise),
    signs: signs.row(t),
  };
}

export function stepsOf(series: Omit<Series, 'initial'>): Step[] {
  return Array.from(range(series.signs.rows), (t) => stepAt(series, t));
}

/** For a format's `check`. */
export function checkSeries(series: Series, size: number): void {
  const { rows: times, columns: m } = series.signs;
  checkShape('signs', series.signs, [times, m]);
  checkShape('initial.mean', series.initial.mean, [size]);
  checkShape('initial.cov', series.initial.cov, [size, size]);
  for (const name of ['design', ...SYSTEM_MATRICES] as const) {
    if (![1, times].includes(series[name].length))
      throw new InputError(`${name} has the wrong number of times`);
    const shape = [name === 'design' || name === 'noise' ? m : size, name === 'noise' ? m : size] as const;
    for (const matrix of series[name]) checkShape(name, matrix, shape);
  }
}
