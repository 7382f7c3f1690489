import { type Encoding, InputError, Matrix, type MatrixLike, type Table } from '@finetti/core';
import {
  checkChoice,
  checkOptions,
  copyMatrix,
  describeValue,
  formatList,
  isArrayLike,
  range,
  toNewRows,
  toRegression,
} from '@finetti/core/internal';
import { isMatrixList } from '../engine/matrices.js';

export type Label = string | number | boolean;

export const MODELS = ['classEffects', 'attributes', 'sequential'] as const;
export type ChoiceModel = (typeof MODELS)[number];

/** Units, and the class that each chose. `design` builds this from a table. */
export interface MultinomialProbitData {
  /** A row for each unit; or for attributes, a list with a matrix for each unit, whose rows are the classes. */
  X: MatrixLike | readonly MatrixLike[];
  y: ArrayLike<Label>;
  /** A name for each column. */
  names?: readonly string[];
  encoding?: Encoding;
  droppedRows?: readonly number[];
}

export interface ChoiceData {
  readonly model: ChoiceModel;
  /** For attributes, the units' matrices one above another. */
  readonly X: Matrix;
  readonly classes: readonly Label[];
  /** For each unit, the index of its class. */
  readonly chosen: Int32Array;
  readonly columns: readonly string[];
  readonly encoding?: Encoding;
}

function stackAttributes(list: readonly unknown[], shape?: readonly [number, number]): Matrix {
  const units = Array.from(list, (each, i) => copyMatrix(`X[${i}]`, each));
  const [rows, columns] = shape ?? [units[0].rows, units[0].columns];
  const X = new Matrix(units.length * rows, columns);
  units.forEach((unit, i) => {
    if (unit.rows !== rows || unit.columns !== columns)
      throw new InputError(
        `X[${i}] must be ${rows} × ${columns}, with a row for each class, got ${unit.rows} × ${unit.columns}`,
      );
    X.data.set(unit.data, i * unit.data.length);
  });
  return X;
}

function toLabels(name: string, values: unknown): Label[] {
  if (!isArrayLike(values))
    throw new InputError(`${name} must be an array of labels, got ${describeValue(values)}`);
  return Array.from(values, (label, i) => {
    if (typeof label === 'string' || typeof label === 'boolean' || Number.isFinite(label))
      return label as Label;
    throw new InputError(
      `${name}[${i}] must be a string, a number or a boolean, got ${describeValue(label)}`,
    );
  });
}

/** @param count - Of the rows of a unit's attributes, if it has any. */
function defaultClasses(labels: readonly Label[], count?: number): Label[] {
  const numeric = labels.every((label) => typeof label === 'number');
  const seen = [...new Set(labels)].sort((a, b) => (numeric ? +a - +b : String(a) < String(b) ? -1 : 1));
  if (count === undefined) return seen;
  const indices: Label[] = [...range(count)];
  if (seen.every((label) => indices.includes(label))) return indices;
  if (numeric && seen.length === count) return seen;
  throw new InputError(`give classes: the labels of the ${count} rows of each X[i], in their order`);
}

export function toChoiceData(data: MultinomialProbitData, wanted: unknown, listed: unknown): ChoiceData {
  if (Array.isArray(data))
    throw new InputError('fitMultinomialProbit takes { X, y }; build it with design(rows, { response })');
  checkOptions('the data of fitMultinomialProbit', data, ['X', 'y', 'names', 'encoding', 'droppedRows']);
  const model = checkChoice(
    'model',
    wanted ?? (isMatrixList(data.X) ? 'attributes' : 'classEffects'),
    MODELS,
  );
  if (isMatrixList(data.X) !== (model === 'attributes')) {
    const need =
      model === 'attributes' ? 'a list with a matrix for each unit, whose rows are the classes' : 'a matrix';
    throw new InputError(`for model '${model}', X must be ${need}`);
  }
  const given = isMatrixList(data.X) ? stackAttributes(data.X) : copyMatrix('X', data.X);
  const { X, names, encoding } = toRegression('fitMultinomialProbit', {
    ...data,
    X: given,
    y: new Float64Array(given.rows),
  });
  const units = isMatrixList(data.X) ? data.X.length : X.rows;
  const levels =
    encoding?.response.type === 'categorical' ? (encoding.response.levels as readonly Label[]) : undefined;
  const labels = toLabels('y', data.y).map((label) =>
    levels && typeof label === 'number' ? (levels[label] ?? label) : label,
  );
  if (labels.length !== units)
    throw new InputError(`y has ${labels.length} labels, but X has ${units} units`);

  const count = model === 'attributes' ? X.rows / units : undefined;
  const classes =
    listed === undefined ? [...(levels ?? defaultClasses(labels, count))] : toLabels('classes', listed);
  if (new Set(classes.map(String)).size < classes.length)
    throw new InputError('classes must all differ, also as text');
  if (classes.length < 2)
    throw new InputError(
      `there must be two classes or more, got ${formatList(classes.map(String))}; list those that y lacks in classes`,
    );
  if (count !== undefined && count !== classes.length)
    throw new InputError(`each X[i] has ${count} rows, but there are ${classes.length} classes`);
  const index = new Map(classes.map((label, l) => [label, l]));
  const chosen = Int32Array.from(labels, (label, i) => {
    if (index.has(label)) return index.get(label)!;
    throw new InputError(
      `y[${i}] is ${describeValue(label)}, which is not among the classes ${formatList(classes.map(describeValue))}`,
    );
  });
  return { model, X, classes, chosen, columns: names, encoding };
}

/** New units, in the form of `X` of the checked data. */
export function toNewUnits(
  { model, X, classes, encoding }: ChoiceData,
  rows: MatrixLike | readonly MatrixLike[] | Table,
): Matrix {
  if (model !== 'attributes') return toNewRows(rows as MatrixLike, X.columns, encoding);
  if (Array.isArray(rows) && (rows.length === 0 || isMatrixList(rows)))
    return stackAttributes(rows, [classes.length, X.columns]);
  throw new InputError('new units must be a list with a matrix for each, whose rows are the classes');
}
