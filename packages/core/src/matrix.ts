import { isArrayLike } from './checks/arrays.js';
import { checkAllocation, checkCount, checkNumber } from './checks/numbers.js';
import { isRecord } from './checks/options.js';
import { InputError } from './errors.js';
import { INSPECT, describeValue, formatNumber } from './format.js';

/** A matrix as plain data, which is also what is left of a `Matrix` that has crossed to another thread. */
export interface MatrixData {
  readonly rows: number;
  readonly columns: number;
  /** Row after row: element (i, j) is `data[i * columns + j]`. */
  readonly data: Float64Array;
}

/** What any function accepts as a matrix: a `Matrix`, an ml-matrix matrix, or an array of rows. */
export type MatrixLike =
  | MatrixData
  | { readonly rows: number; readonly columns: number; get(row: number, column: number): number }
  | ArrayLike<ArrayLike<number>>;

const BRAND = /* @__PURE__ */ Symbol.for('finetti.matrix');

/** A dense row-major matrix of doubles. Rows are observations or draws, and indices start at 0. */
export class Matrix implements MatrixData {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;

  /** Wraps `data` without copying it. Without `data`, a matrix of zeros. */
  constructor(rows: number, columns: number, data?: Float64Array) {
    this.rows = checkCount('rows', rows, 0);
    this.columns = checkCount('columns', columns, 0);
    if (data === undefined) {
      checkAllocation(`a ${rows} × ${columns} matrix`, rows * columns, 'work on a part at a time');
    } else if (!isFloat64Array(data) || data.length !== rows * columns) {
      throw new InputError(`data must be a Float64Array of length ${rows} × ${columns}`);
    }
    this.data = data ?? new Float64Array(rows * columns);
  }

  /**
   * A copy of an array of rows or of another matrix.
   *
   * @throws InputError if the rows differ in length, or an element is not a finite number.
   */
  static from(values: MatrixLike): Matrix {
    return copyMatrix('matrix', values);
  }

  static identity(size: number): Matrix {
    const out = new Matrix(size, size);
    for (let i = 0; i < size; i++) out.data[i * (size + 1)] = 1;
    return out;
  }

  get(row: number, column: number): number {
    return this.data[
      checkIndex('row', row, this.rows) * this.columns + checkIndex('column', column, this.columns)
    ];
  }

  /** A copy of one row. */
  row(index: number): Float64Array {
    const start = checkIndex('row', index, this.rows) * this.columns;
    return this.data.slice(start, start + this.columns);
  }

  /** A copy of one column. */
  column(index: number): Float64Array {
    checkIndex('column', index, this.columns);
    const out = new Float64Array(this.rows);
    for (let i = 0; i < out.length; i++) out[i] = this.data[i * this.columns + index];
    return out;
  }

  transpose(): Matrix {
    return transpose(this);
  }

  to2DArray(): number[][] {
    return Array.from({ length: this.rows }, (_, i) => Array.from(this.row(i)));
  }

  /** `JSON.stringify` writes the rows, which `Matrix.from` reads back. */
  toJSON(): number[][] {
    return this.to2DArray();
  }

  /** The shape and the top left corner. */
  toString(): string {
    const lines = Array.from({ length: Math.min(this.rows, 8) }, (_, i) => {
      const cells = Array.from(this.row(i).subarray(0, 8), (x) => formatNumber(x).padStart(11));
      return cells.join('') + (this.columns > 8 ? ' …' : '');
    });
    return [`Matrix ${this.rows} × ${this.columns}`, ...lines, ...(this.rows > 8 ? ['…'] : [])].join('\n');
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** @internal */
  get [BRAND](): boolean {
    return true;
  }

  /** @internal Recognises a Matrix from another copy of this module. Subclasses keep the usual test. */
  static [Symbol.hasInstance](value: unknown): boolean {
    if (this !== Matrix) return Function.prototype[Symbol.hasInstance].call(this, value);
    return isRecord(value) && BRAND in value;
  }
}

function checkIndex(name: string, index: number, size: number): number {
  if (Number.isInteger(index) && index >= 0 && index < size) return index;
  return checkNumber(name, index, { integer: true, min: 0, below: size });
}

/** Unlike `instanceof`, true for an array from another realm, such as a notebook's. */
export function isFloat64Array(value: unknown): value is Float64Array {
  return ArrayBuffer.isView(value) && Reflect.get(value, Symbol.toStringTag) === 'Float64Array';
}

export function isMatrixData(value: unknown): value is MatrixData {
  return (
    isRecord(value) &&
    typeof value.rows === 'number' &&
    typeof value.columns === 'number' &&
    isFloat64Array(value.data) &&
    value.data.length === value.rows * value.columns
  );
}

/** Tells a matrix from a vector or a number, for arguments that may be any of them. */
export function isMatrixLike(value: unknown): value is MatrixLike {
  if (isArrayLike(value)) return isArrayLike(value[0]);
  return isRecord(value) && typeof value.rows === 'number' && typeof value.columns === 'number';
}

function refuseElement(name: string, value: unknown, i: number, j: number): never {
  throw new InputError(
    `${name} must hold finite numbers, but row ${i}, column ${j} is ${describeValue(value)}`,
  );
}

function fromRows(name: string, rows: ArrayLike<unknown>): Matrix {
  const columns = isArrayLike(rows[0]) ? rows[0].length : 0;
  const out = new Matrix(rows.length, columns);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (!isArrayLike(row)) {
      throw new InputError(
        `${name} must be an array of rows of numbers, but row ${i} is ${describeValue(row)}`,
      );
    }
    if (row.length !== columns) {
      throw new InputError(
        `${name} is ragged: row ${i} has length ${row.length}, but row 0 has length ${columns}`,
      );
    }
    for (let j = 0; j < columns; j++) {
      const x = row[j];
      out.data[i * columns + j] = Number.isFinite(x) ? (x as number) : refuseElement(name, x, i, j);
    }
  }
  return out;
}

/** A checked matrix of finite numbers. It may share the caller's memory: read it, and do not keep it. */
export function toMatrix(name: string, value: unknown): Matrix {
  if (isMatrixData(value)) {
    const { rows, columns, data } = value;
    for (let k = 0; k < data.length; k++) {
      if (!Number.isFinite(data[k])) refuseElement(name, data[k], Math.floor(k / columns), k % columns);
    }
    return new Matrix(rows, columns, data);
  }
  if (isArrayLike(value)) return fromRows(name, value);
  if (!isMatrixLike(value) || !('get' in value)) {
    throw new InputError(`${name} must be a Matrix or an array of rows, got ${describeValue(value)}`);
  }
  const out = new Matrix(value.rows, value.columns);
  for (let i = 0; i < out.rows; i++) {
    for (let j = 0; j < out.columns; j++) {
      const x = value.get(i, j);
      out.data[i * out.columns + j] = Number.isFinite(x) ? x : refuseElement(name, x, i, j);
    }
  }
  return out;
}

/** As `toMatrix`, but always in fresh memory, so it can be changed or kept. */
export function copyMatrix(name: string, value: unknown): Matrix {
  const matrix = toMatrix(name, value);
  return isMatrixData(value) ? copyOf(matrix) : matrix;
}

/** A copy of a matrix that needs no checks. */
export function copyOf({ rows, columns, data }: MatrixData): Matrix {
  return new Matrix(rows, columns, data.slice());
}

export function transpose({ rows, columns, data }: MatrixData): Matrix {
  const out = new Matrix(columns, rows);
  const target = out.data;
  // Strips of rows keep both sides in cache.
  for (let start = 0; start < rows; start += 16) {
    const end = Math.min(start + 16, rows);
    for (let j = 0; j < columns; j++) {
      for (let i = start; i < end; i++) target[j * rows + i] = data[i * columns + j];
    }
  }
  return out;
}
