import { InputError } from '../errors.js';
import { Matrix } from '../matrix.js';
import { type Table, toColumns } from './table.js';
import { type Variable, checkPresent, encodeCells } from './variables.js';

/** A numeric variable, or the dummy of one level of a categorical one. Both are indices. */
export interface Factor {
  readonly variable: number;
  readonly level?: number;
}

/** The recipe that turns raw rows into the columns of X. It is plain data, and fits save it. */
export interface Encoding {
  readonly response: Variable;
  readonly variables: readonly Variable[];
  /** Each column is the product of its factors, in order of variable. The intercept has none. */
  readonly columns: readonly (readonly Factor[])[];
}

function isVariable(v: Variable | undefined): boolean {
  if (typeof v?.name !== 'string') return false;
  if (v.type === 'numeric') return Number.isFinite(v.center) && v.scale > 0;
  return v.type === 'categorical' && Array.isArray(v.levels);
}

/** Checks an encoding from a user or a saved fit, and that it makes `width` columns. */
export function checkEncoding(encoding: Encoding, width?: number): void {
  const { response, variables, columns }: Partial<Encoding> = encoding ?? {};
  const isFactor = (factor: Factor | undefined): boolean => {
    const variable = factor && variables?.[factor.variable];
    if (variable?.type === 'numeric') return factor?.level === undefined;
    return typeof variable?.levels[factor?.level ?? -1] === 'string';
  };
  const sound =
    Array.isArray(variables) &&
    [response, ...variables].every(isVariable) &&
    Array.isArray(columns) &&
    columns.every((factors) => Array.isArray(factors) && factors.every(isFactor));
  if (!sound) throw new InputError('encoding must be the encoding property of a design or a fit');
  if (width !== undefined && columns.length !== width) {
    throw new InputError(`encoding does not describe the ${width} columns of X`);
  }
}

/** Names such as `(Intercept)`, `age`, `site[north]` and `age:site[north]`. */
export function columnNames({ variables, columns }: Encoding): string[] {
  const factorName = (factor: Factor): string => {
    const variable = variables[factor.variable];
    return variable.type === 'numeric'
      ? variable.name
      : `${variable.name}[${variable.levels[factor.level ?? 0]}]`;
  };
  return columns.map((factors) => factors.map(factorName).join(':') || '(Intercept)');
}

/** X, from each variable's encoded cells. */
export function multiplyOut({ columns }: Encoding, values: readonly Float64Array[], rows: number): Matrix {
  const X = new Matrix(rows, columns.length);
  for (let i = 0, k = 0; i < rows; i++) {
    for (const factors of columns) {
      let product = 1;
      for (const { variable, level } of factors) {
        const value = values[variable][i];
        product = level === undefined ? product * value : value === level ? product : 0;
      }
      X.data[k++] = product;
    }
  }
  return X;
}

/**
 * Replays a design on new rows, with the levels, centres and scales of the original data.
 *
 * @param table - Rows or columns that hold every predictor. Other columns are ignored.
 * @param encoding - The `encoding` of a design or of a fit.
 * @throws InputError for a missing value or an unseen level, naming its row and column.
 */
export function designMatrix(table: Table, encoding: Encoding): Matrix {
  checkEncoding(encoding);
  const source = toColumns(table);
  const rows = Array.from({ length: source.length }, (_, row) => row);
  const values = encoding.variables.map((variable) => {
    const cells = source.column(variable.name);
    for (const row of rows) checkPresent(variable.name, cells[row], row, 'fill it in or leave the row out');
    return encodeCells(variable, cells, rows);
  });
  return multiplyOut(encoding, values, rows.length);
}

/** A sparse linear combination of coefficients. */
export interface Combination {
  readonly indices: number[];
  readonly weights: number[];
}

/**
 * For each column, the combination of X's coefficients that is its coefficient on the unscaled variables.
 * Multiplying out ∏(x − center)/scale spreads a column over its lower-order terms, which `design` includes.
 */
export function originalUnits({ variables, columns }: Encoding): Combination[] {
  const keyOf = (factors: readonly Factor[]): string => factors.map((f) => `${f.variable}.${f.level}`).join();
  const combinations = new Map<string, Combination>(
    columns.map((c) => [keyOf(c), { indices: [], weights: [] }]),
  );
  columns.forEach((factors, index) => {
    let terms = [{ factors: [] as Factor[], weight: 1 }];
    for (const factor of factors) {
      const variable = variables[factor.variable];
      const { center, scale } = variable.type === 'numeric' ? variable : { center: 0, scale: 1 };
      terms = terms.flatMap((term) => [
        { factors: [...term.factors, factor], weight: term.weight / scale },
        ...(center === 0 ? [] : [{ factors: term.factors, weight: (-term.weight * center) / scale }]),
      ]);
    }
    for (const term of terms) {
      const combination = combinations.get(keyOf(term.factors));
      if (!combination) throw new InputError('encoding lacks a lower-order term; make it with design()');
      const { indices, weights } = combination;
      // A power reaches a lower term more than once.
      if (indices.at(-1) === index) weights[weights.length - 1] += term.weight;
      else {
        indices.push(index);
        weights.push(term.weight);
      }
    }
  });
  return [...combinations.values()];
}
