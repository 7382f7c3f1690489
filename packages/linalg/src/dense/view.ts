import type { MatrixData } from '@finetti/core/internal';

/** A window on a matrix: element (i, j) is `data[offset + i * rowStride + j * columnStride]`. */
export interface View extends MatrixData {
  readonly offset: number;
  readonly rowStride: number;
  readonly columnStride: number;
}

function view(
  data: Float64Array,
  offset: number,
  rows: number,
  columns: number,
  rowStride: number,
  columnStride: number,
): View {
  return { data, offset, rows, columns, rowStride, columnStride };
}

export function viewOf({ rows, columns, data }: MatrixData): View {
  return view(data, 0, rows, columns, columns, 1);
}

export function transposed(a: View): View {
  return view(a.data, a.offset, a.columns, a.rows, a.columnStride, a.rowStride);
}

/** At most `rows` × `columns` elements, from (row, column) on. */
export function block(
  a: View,
  row: number,
  column: number,
  rows: number = a.rows,
  columns: number = a.columns,
): View {
  const offset = a.offset + row * a.rowStride + column * a.columnStride;
  return view(
    a.data,
    offset,
    Math.min(rows, a.rows - row),
    Math.min(columns, a.columns - column),
    a.rowStride,
    a.columnStride,
  );
}

/** Rows and columns in reverse order, which makes an upper triangle a lower one. */
export function reversed(a: View): View {
  const offset = a.offset + (a.rows - 1) * a.rowStride + (a.columns - 1) * a.columnStride;
  return view(a.data, offset, a.rows, a.columns, -a.rowStride, -a.columnStride);
}
